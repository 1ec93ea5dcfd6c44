package org.encoderua.drivers.cia406;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.encoderua.drivers.core.CommandQueue.Work;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.core.Signal;
import org.encoderua.drivers.core.Step;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.core.Update;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.PdoMapping;

/** An identified device: starts its process data, and keeps their values and quality fresh. */
sealed class Device<F extends Family> permits PolledDevice {
  private static final long STORES_BY_ITSELF = 1 << 1;

  private final Identity identity;
  private final F family;
  private final Dictionary dictionary;
  private final Transport<F> transport;
  private final ProcessData data;
  private final SpeedUnit speedUnit;
  private final Timebase time;
  private final Alarms alarms;
  private final boolean storesByItself;
  private final Map<List<Address>, Map<Address, Long>> standIns = new HashMap<>();
  private List<PdoMapping> pdos = List.of();
  private List<Diagnosis> notices = List.of();
  private Alarms.Verdict verdict = new Alarms.Verdict(Quality.GOOD, 0, List.of());
  private List<Diagnosis> positions = List.of();
  private boolean measuringUnseen;

  Device(
      Identity identity,
      F family,
      Dictionary dictionary,
      Transport<F> transport,
      ProcessData data,
      SpeedUnit speedUnit,
      Timebase time)
      throws DeviceException {
    this.identity = identity;
    this.family = family;
    this.dictionary = dictionary;
    this.transport = transport;
    this.data = data;
    this.speedUnit = speedUnit;
    this.time = time;
    alarms = new Alarms(dictionary, family.harmlessWarnings());
    storesByItself = (dictionary.find(Cia406.STORE).orElse(0) & STORES_BY_ITSELF) != 0;
  }

  Identity identity() {
    return identity;
  }

  F family() {
    return family;
  }

  Dictionary dictionary() {
    return dictionary;
  }

  boolean storesByItself() {
    return storesByItself;
  }

  /** Whether a preset outlasts a power cycle, as far as the device goes. */
  boolean keepsPresets() {
    return storesByItself || family.storesPresets();
  }

  List<PdoMapping> pdos() {
    return pdos;
  }

  Settings readSettings() throws DeviceException {
    return Scaling.read(identity, family, dictionary);
  }

  /** The conversion under the settings that the device has now. */
  Conversion readConversion() throws DeviceException {
    return conversionUnder(readSettings());
  }

  Conversion conversionUnder(Settings settings) throws DeviceException {
    ValueRules rules = transport.rules(family, dictionary);
    return Conversion.of(
        settings,
        family,
        dictionary,
        pdos,
        rules,
        quantity -> family.step(quantity, settings, speedUnit, dictionary));
  }

  /** Takes a paused device into operation. */
  void start() throws DeviceException {
    prepare();
    go();
  }

  /** The first half of a start, after which the diagnoses are known but no value is out yet. */
  void prepare() throws DeviceException {
    pdos = transport.prepare(family, dictionary, storesByItself);
    readAlarms(true);
    reopen();
  }

  void go() throws DeviceException {
    transport.start();
    refresh();
  }

  /** Publishes under the device's present settings from now on. */
  void reopen() throws DeviceException {
    Conversion conversion = readConversion();
    noteNotices(conversion);
    standIns.clear();
    data.open(conversion, pdos);
  }

  /** Runs a client's command. */
  <T> T commanded(Work<T> command) throws DeviceException {
    return command.run();
  }

  /** Refuses an entry that only another master may write. A command asks before its first write. */
  void requireWritable(Address address) throws DeviceException {}

  /** Where emergencies do not come by themselves. */
  void fetchEmergencies() throws DeviceException {}

  long nanosUntilDue() {
    return data.nanosUntilDue();
  }

  /** Does work during which process data would have no sure meaning. */
  <T> T paused(Work<T> work) throws DeviceException {
    data.close(Quality.CHANGING);
    transport.pause();
    T result;
    try {
      result = work.run();
    } catch (DeviceException e) {
      if (!e.isSilence()) {
        start();
      }
      throw e;
    }
    start();
    return result;
  }

  /** Does the work of writing an entry, with the device paused if the entry needs that. */
  <T> T whenWritable(Address address, Work<T> work) throws DeviceException {
    if (!dictionary.needsPause(address)) {
      return work.run();
    }
    if (!measuringUnseen) {
      return paused(work);
    }
    transport.pause();
    T result = work.run();
    pdos = transport.prepare(family, dictionary, storesByItself);
    return result;
  }

  void write(Address address, long value) throws DeviceException {
    whenWritable(address, Step.asWork(() -> dictionary.write(address, value)));
  }

  /** Within a pause, does work that needs the position to be live. No value gets out meanwhile. */
  <T> T measuring(Work<T> work) throws DeviceException {
    if (!transport.isCyclic()) {
      return work.run();
    }
    measuringUnseen = true;
    try {
      pdos = transport.prepare(family, dictionary, storesByItself);
      return work.run();
    } finally {
      measuringUnseen = false;
      transport.pause();
    }
  }

  /** Reads the pushed values that no PDO has confirmed lately. */
  void refresh() throws DeviceException {
    for (ProcessData.Refresh refresh : data.due()) {

      Map<Address, Long> values = new HashMap<>();
      // The position usually comes first in a PDO, and should be the youngest.
      for (Address source : Lists.reverse(refresh.group().addresses)) {
        dictionary.find(source).ifPresent(value -> values.put(source, value));
      }
      // PDOs also stop when a device has restarted unnoticed, with other settings. It still answers
      // SDOs, so the settings must hold after a value that stands in for a PDO and is news.
      boolean isNews = !values.equals(standIns.put(refresh.group().addresses, values));
      if (refresh.group().mapping != null && (isNews || refresh.afterPdo()) && !settingsHold()) {
        return;
      }
      data.refreshed(refresh, values);
    }
  }

  /** Looks whether the settings have changed behind our back, and returns false if so. */
  boolean settingsHold() throws DeviceException {
    Settings known = data.requireOpen().settings();
    Settings now = readSettings();
    if (!now.sameScale(known)) {
      data.lose("its scaling has changed; has it restarted, or is there another master?");
    } else if (!now.equals(known)) {
      reopen();
    }
    return now.equals(known);
  }

  void readAlarms(boolean afterEmergency) throws DeviceException {
    long doubts = data.doubts();
    verdict = alarms.read(afterEmergency);
    data.warn(verdict.warnings());
    data.judge(verdict.sensor(), doubts);
    Optional<Address> flags = family.warningPositionFlags();
    positions = flags.isPresent() ? alarms.positions(flags.get()) : List.of();
  }

  Alarms.Verdict verdict() {
    return verdict;
  }

  List<Diagnosis> diagnoses() {
    List<Diagnosis> all = new ArrayList<>(verdict.diagnoses());
    all.addAll(positions);
    all.addAll(notices);
    data.doubtOnVelocity().ifPresent(all::add);
    return all;
  }

  Update.Sample read(Signal signal) throws DeviceException {
    Address source =
        data.requireOpen()
            .sourceOf(signal)
            .orElseThrow(
                () ->
                    new DeviceException(
                        DeviceException.Kind.NOT_SUPPORTED, "the device has no " + signal));
    Parameter entry = dictionary.entry(source);
    if (entry.type().bytes() == 0) {
      String text = dictionary.readText(source);
      return new Update.Sample(time.now(), List.of(new Reading(entry, Quality.GOOD, text)));
    }
    return readNumber(source);
  }

  Update.Sample readNumber(Address source) throws DeviceException {
    return data.sample(source, dictionary.read(source));
  }

  void noteNotices(Conversion conversion) throws DeviceException {
    List<String> texts = new ArrayList<>(conversion.rules().notices());
    Optional<String> remainder = Scaling.remainder(conversion.settings());
    if (conversion.settings().countsPerRevolution() == 0) {
      texts.add("The device tells no counts per revolution, so only Counts has a value");
    } else if (remainder.isPresent()) {
      texts.add(remainder.get() + ", so " + family.consequenceOfRemainder(dictionary));
    }
    notices = texts.stream().map(text -> new Diagnosis(Diagnosis.Severity.NOTICE, text)).toList();
  }
}

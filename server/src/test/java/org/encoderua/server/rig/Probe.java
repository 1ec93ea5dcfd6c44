package org.encoderua.server.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Signal;
import org.encoderua.drivers.core.Update;

/** An encoder, with all that it has published. */
public final class Probe implements Consumer<Update> {
  public final Encoder encoder;
  private final Map<Signal, Reading> latest = new HashMap<>();
  private final List<Reading> history = new ArrayList<>();
  private Quality outage = Quality.WAITING;
  private Update.Identified identified;
  private Set<Signal> pushed = Set.of();
  private List<Diagnosis> diagnoses = List.of();

  Probe(Encoder encoder) {
    this.encoder = encoder;
    encoder.deliverTo(this);
  }

  @Override
  public synchronized void accept(Update update) {
    if (update instanceof Update.Sample sample) {
      sample.readings().forEach(reading -> latest.put(reading.signal(), reading));
      history.addAll(sample.readings());
    } else if (update instanceof Update.Outage gone) {
      latest.clear();
      outage = gone.quality();
      history.add(new Reading(Quantity.COUNTS, outage, null));
    } else if (update instanceof Update.Identified now) {
      identified = now;
    } else if (update instanceof Update.Started started) {
      pushed = started.pushed();
    } else if (update instanceof Update.Diagnosed diagnosed) {
      diagnoses = diagnosed.active();
    }
  }

  public synchronized Reading latest(Signal signal) {
    return latest.getOrDefault(signal, new Reading(signal, outage, null));
  }

  public synchronized List<Reading> history(Signal signal) {
    return history.stream().filter(reading -> reading.signal().equals(signal)).toList();
  }

  public synchronized Update.Identified identified() {
    return identified;
  }

  public synchronized Set<Signal> pushed() {
    return pushed;
  }

  public synchronized List<String> diagnoses() {
    return diagnoses.stream().map(each -> each.severity() + " " + each.text()).toList();
  }

  public Parameter entry(String id) {
    return identified().model().parameters().stream()
        .filter(parameter -> parameter.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  public Object read(Signal signal) {
    return encoder.read(signal).join().readings().stream()
        .filter(reading -> reading.signal().equals(signal))
        .findFirst()
        .orElseThrow()
        .value();
  }

  public void write(String id, long value) throws DeviceException {
    encoder.write(entry(id), value);
  }

  public void scale(long countsPerRevolution, long range) throws DeviceException {
    encoder.change(
        new Encoder.AxisChange(
            Optional.empty(), OptionalLong.of(countsPerRevolution), OptionalLong.of(range)));
  }

  public Probe await(Quality quality) {
    eventually(() -> assertThat(latest(Quantity.COUNTS).quality()).isEqualTo(quality));
    return this;
  }

  public void awaitCounts(long counts) {
    eventually(
        () ->
            assertThat(latest(Quantity.COUNTS))
                .isEqualTo(new Reading(Quantity.COUNTS, Quality.GOOD, counts)));
  }

  public void awaitReconnects(long count) {
    eventually(() -> assertThat(encoder.connection().reconnects()).isGreaterThanOrEqualTo(count));
    await(Quality.GOOD);
  }

  /** Waits until so many more positions have been published. */
  public void awaitSamples(int more) {
    int wanted = history(Quantity.COUNTS).size() + more;
    eventually(() -> assertThat(history(Quantity.COUNTS).size()).isGreaterThanOrEqualTo(wanted));
  }
}

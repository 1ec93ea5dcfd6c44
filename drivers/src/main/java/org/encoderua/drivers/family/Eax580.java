package org.encoderua.drivers.family;

import static java.util.Map.entry;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.Identity;
import org.encoderua.drivers.cia406.SpeedUnit;
import org.encoderua.drivers.cia406.ValueRules;
import org.encoderua.drivers.cia406.ethercat.EthercatFamily;
import org.encoderua.drivers.cia406.ethercat.Operation;
import org.encoderua.drivers.cia406.ethercat.Sync;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Encoder.Restored;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.Emergency;
import org.encoderua.drivers.sdo.PdoMapping;
import org.encoderua.drivers.sdo.SdoChannel;

/** The Baumer EAL580 and EAM580 with EtherCAT. Section numbers are those of their manual. */
public final class Eax580 implements EthercatFamily {
  private static final long VENDOR = 0xEC;
  private static final Map<Long, String> MODELS = Map.of(0x200L, "EAL580", 0x300L, "EAM580");
  private static final Address LATCH_TIME = Address.of(0x2000);
  private static final Address GEAR_MODE = new Address(0x2001, 1);
  private static final Address NUMERATOR = new Address(0x2001, 2);
  private static final Address DENOMINATOR = new Address(0x2001, 3);
  private static final Address SPEED_MODE = new Address(0x2002, 1);
  private static final Address SPEED_UNIT = new Address(0x2002, 2);
  private static final Address UPDATE_TIME = new Address(0x2002, 3);
  private static final Address FILTER_DEPTH = new Address(0x2002, 4);
  private static final Address SHORT_POSITION = Address.of(0x2003);
  private static final Address SPEED = Address.of(0x2004);
  private static final Address TEMPERATURE = Address.of(0x2120);
  private static final Address EXPECTED_CYCLE = Address.of(0x2201);
  private static final Address RAW_POSITION = Address.of(0x600C);
  private static final long NO_TEMPERATURE = 1 << 15;
  private static final int RAW_PDO = 0x1A03;
  private static final int FULL_PDO = 0x1A04;
  private static final Duration LONGEST_RAW_CYCLE = Duration.ofNanos(100_000);
  private static final Duration SHORTEST_CYCLE = Duration.ofNanos(62_500);

  /** 7.6.14. The gear is checked against the range, so it comes after, and is switched on last. */
  private static final List<Address> REFERENCE_ENTRIES =
      List.of(
          Cia406.OPERATING_PARAMETERS,
          Cia406.TOTAL_RANGE,
          Cia406.COUNTS_PER_REVOLUTION,
          NUMERATOR,
          DENOMINATOR,
          GEAR_MODE);

  /** By the value of 2002.02. */
  private static final Map<Long, SpeedUnit> SPEED_UNITS =
      Map.of(
          0L, SpeedUnit.COUNTS_PER_SECOND,
          1L, SpeedUnit.COUNTS_PER_100_MS,
          2L, SpeedUnit.COUNTS_PER_10_MS,
          3L, SpeedUnit.RPM);

  /** 7.7.2. */
  private static final Map<Integer, String> EMERGENCIES =
      Map.ofEntries(
          entry(0xFF02, "The light control has no reserve left"),
          entry(0xFF04, "Internal CRC error"),
          entry(0xFF05, "Internal frame error"),
          entry(0xFF06, "The shaft turns too fast"),
          entry(0xFF07, "The electronic device label is corrupt"),
          entry(0xFF0C, "The run-time data are corrupt"),
          entry(0xFF0E, "The parameters are corrupt"),
          entry(0xFF10, "The battery is low"),
          entry(0xFF11, "Magnetic sampling has failed"),
          entry(0xFF12, "Magnetic sampling is weak"),
          entry(0xFF14, "The cyclic CRC check has failed"),
          entry(0xFFF0, "The checksum of the SII is wrong"));

  private static final Set<Integer> MERE_WARNINGS = Set.of(0xFF10, 0xFF12);

  @Override
  public String id() {
    return "baumer-eax580";
  }

  @Override
  public String typeName() {
    return "BaumerEax580";
  }

  @Override
  public boolean matches(Identity identity) {
    return identity.vendor() == VENDOR && MODELS.containsKey(identity.product());
  }

  @Override
  public String manufacturer(Identity identity) {
    return "Baumer";
  }

  /** Both have the same device name. */
  @Override
  public String model(Identity identity) {
    return MODELS.getOrDefault(identity.product(), identity.name());
  }

  @Override
  public Map<Address, Parameter> entries() {
    return Eax580Objects.ALL;
  }

  @Override
  public Dictionary dictionary(SdoChannel sdo) {
    return new Dictionary(sdo, entries(), true, Set.of(SPEED_MODE, SPEED_UNIT));
  }

  @Override
  public Map<Quantity, Address> measurements() {
    return Map.of(Quantity.VELOCITY, SPEED, Quantity.TEMPERATURE, TEMPERATURE);
  }

  @Override
  public double step(
      Quantity quantity, Settings settings, SpeedUnit configured, Dictionary dictionary)
      throws DeviceException {
    if (quantity == Quantity.TEMPERATURE) {
      return 1;
    }
    SpeedUnit unit = SPEED_UNITS.get(dictionary.read(SPEED_UNIT));
    return unit == null ? Double.NaN : unit.step(settings.countsPerRevolution());
  }

  @Override
  public Set<Address> referenceEntries() {
    return Set.copyOf(REFERENCE_ENTRIES);
  }

  @Override
  public Comparator<Address> writeOrder() {
    return Comparator.comparing((Address address) -> !REFERENCE_ENTRIES.contains(address))
        .thenComparing(REFERENCE_ENTRIES::indexOf)
        .thenComparing(Comparator.naturalOrder());
  }

  /** With the gear, the range is one turn of its output, and 6001 is ignored (7.6.8). */
  @Override
  public Settings adjust(Settings byProfile, Dictionary dictionary) throws DeviceException {
    if (!isGeared(dictionary)) {
      return byProfile;
    }
    Settings.Gear gear =
        new Settings.Gear(
            Math.max(1, dictionary.read(NUMERATOR)), Math.max(1, dictionary.read(DENOMINATOR)));
    return byProfile.withScale(byProfile.range(), byProfile.range(), Optional.of(gear));
  }

  private static boolean isGeared(Dictionary dictionary) throws DeviceException {
    return dictionary.read(GEAR_MODE) != 0
        && (dictionary.read(Cia406.OPERATING_PARAMETERS) & Cia406.SCALING_ON) != 0;
  }

  /** 7.6.12. */
  @Override
  public String consequenceOfRemainder(Dictionary dictionary) {
    return "endless operation is in use: if the shaft turns without power, preset it again";
  }

  @Override
  public boolean storesPresets() {
    return true;
  }

  @Override
  public boolean mayStorePresets() {
    return true;
  }

  /** It only notes the wish, which cannot be read back (7.3.8). */
  @Override
  public Restored confirmRestore(Dictionary dictionary, boolean changed) {
    return new Restored(false, true);
  }

  @Override
  public Optional<Diagnosis> meaningOf(Emergency emergency) {
    return Optional.ofNullable(EMERGENCIES.get(emergency.code()))
        .map(text -> new Diagnosis(Diagnosis.Severity.NOTICE, text));
  }

  /** By the table in 7.7.2, all but these two come with an alarm. */
  @Override
  public boolean spoilsPosition(Emergency emergency) {
    return EMERGENCIES.containsKey(emergency.code()) && !MERE_WARNINGS.contains(emergency.code());
  }

  /** 7.3.10 to 7.3.16. */
  @Override
  public Map<Integer, PdoMapping> fixedPdos() {
    return Map.of(
        0x1A00,
        PdoMapping.of(0x6004_0020),
        0x1A01,
        PdoMapping.of(0x6004_0020, 0x2004_0020),
        0x1A02,
        PdoMapping.of(0x6004_0020, 0x2004_0020, 0x2000_0020, 0x6503_0010, 0x6505_0010),
        RAW_PDO,
        PdoMapping.of(0x600C_0020),
        FULL_PDO,
        PdoMapping.of(0x6004_0020, 0x2004_0020, 0x2000_0020, 0x6503_0010, 0x6505_0010, 0x2120_0020),
        0x1A05,
        PdoMapping.of(0x6004_0020, 0x6505_0010, 0x2000_0020),
        0x1A06,
        PdoMapping.of(0x2003_0010));
  }

  @Override
  public boolean scalesAtOnce() {
    return true;
  }

  /** So its speed does not depend on how evenly our frames come. */
  @Override
  public Optional<Sync> usualSync() {
    return Optional.of(Sync.FREE_RUN);
  }

  @Override
  public Optional<String> objection(Operation operation) {
    if (givesZeros(operation) && !operation.pdo().equals(Optional.of(RAW_PDO))) {
      return Optional.of(
          "at a cycle of %s an EAx580 sends zeros for position and speed; choose more than 100us, sync: free-run, or the raw pdo: 1A03"
              .formatted(operation.cycleText()));
    }
    if (operation.is(Sync.SM3)
        && operation.cycle().toNanos() % 1000 != 0
        && !operation.cycle().equals(SHORTEST_CYCLE)) {
      return Optional.of("with sync: sm3 an EAx580 needs a cycle of whole microseconds");
    }
    return Optional.empty();
  }

  /** 6.8. */
  private static boolean givesZeros(Operation operation) {
    return !operation.is(Sync.FREE_RUN) && operation.cycle().compareTo(LONGEST_RAW_CYCLE) <= 0;
  }

  @Override
  public Optional<Integer> usualPdo(Operation operation, Dictionary dictionary) {
    return Optional.of(FULL_PDO);
  }

  @Override
  public Set<Address> cycleEntries() {
    return Set.of(EXPECTED_CYCLE);
  }

  /** In the other modes the firmware sets it. It keeps only whole microseconds (7.4.10). */
  @Override
  public void followCycle(Operation operation, Dictionary dictionary, SdoChannel sdo)
      throws DeviceException {
    long nanos = operation.cycle().toNanos();
    long kept = nanos - (nanos % 1000);
    if (operation.is(Sync.SM3) && dictionary.read(EXPECTED_CYCLE) != kept) {
      dictionary.write(EXPECTED_CYCLE, nanos);
      dictionary.confirm(EXPECTED_CYCLE, kept);
    }
  }

  @Override
  public Optional<Address> latchTime() {
    return Optional.of(LATCH_TIME);
  }

  @Override
  public ValueRules rules(Operation operation, PdoMapping mapping, Dictionary dictionary)
      throws DeviceException {
    Set<Address> meaningless = new HashSet<>();
    List<String> notices = List.of();
    if (givesZeros(operation)) {
      meaningless.addAll(List.of(Cia406.POSITION, SHORT_POSITION, SPEED));
      notices = List.of("At this cycle only the raw position, 600C, has a value");
    } else if (dictionary.read(SPEED_MODE) == 0) {
      meaningless.add(SPEED);
    }
    return new ValueRules(
        Set.of(SHORT_POSITION, RAW_POSITION, SPEED),
        meaningless,
        Map.of(),
        Map.of(TEMPERATURE, NO_TEMPERATURE),
        Optional.of(SHORT_POSITION).filter(entry -> mapping.bitsOf(entry) > 0),
        // The manual does not say on which side of the gear the speed is.
        isGeared(dictionary),
        Duration.ofMillis(dictionary.read(UPDATE_TIME) * (dictionary.read(FILTER_DEPTH) + 1)),
        notices);
  }
}

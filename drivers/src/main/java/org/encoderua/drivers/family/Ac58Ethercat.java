package org.encoderua.drivers.family;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.Identity;
import org.encoderua.drivers.cia406.SpeedUnit;
import org.encoderua.drivers.cia406.ValueRules;
import org.encoderua.drivers.cia406.ethercat.EthercatFamily;
import org.encoderua.drivers.cia406.ethercat.Operation;
import org.encoderua.drivers.cia406.ethercat.Sync;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Diagnosis.Severity;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.ethercat.AlStatusCode;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.Emergency;
import org.encoderua.drivers.sdo.PdoMapping;
import org.encoderua.drivers.sdo.SdoChannel;

/** The Hengstler ACURO AC58 with EtherCAT. Section numbers are those of its manual. */
public final class Ac58Ethercat extends Ac58 implements EthercatFamily {
  private static final long VENDOR = 0x2004_1961;
  private static final long PRODUCT = 0x547;
  private static final int WARNING_POSITIONS = 0x2000;
  private static final int ERROR_COUNTERS = 0x4400;
  private static final long WARNING_IS_ON = 0b11L << 30;
  private static final long MISSED_CYCLES = 1 << 14;
  private static final long HAS_TEMPERATURE = 1 << 15;
  private static final Address SUPPORTED_WARNINGS = Address.of(0x6506);
  private static final Address CYCLE_TIME = new Address(0x1C33, 2);
  private static final Address LATCH_TIME = Address.of(0x2009);
  private static final Address TEMPERATURE = new Address(0x2120, 4);
  private static final int PDO_WITH_FLAGS = 0x1A01;
  private static final int PDO_WITH_SPEED = 0x1A02;
  private static final int PDO_WITH_TIME = 0x1A03;

  /** Those that it takes only in PRE-OP, the preset (6.2.4), and what the speed depends on. */
  private static final Set<Address> PAUSED =
      Stream.of(
              "2000.01", "2000.02", "2000.03", "2000.04", "2002.01", "2002.02", "2002.03",
              "2120.02", "2120.03", "4402", "6003")
          .map(id -> Address.parse(id).orElseThrow())
          .collect(Collectors.toUnmodifiableSet());

  /** By the first of the vendor's bytes (10.1). */
  private static final Map<Long, Diagnosis> EMERGENCIES =
      Map.of(
          0xF1L, new Diagnosis(Severity.NOTICE, "The sensor reports an error"),
          0xF2L, new Diagnosis(Severity.OUT_OF_SPECIFICATION, "The sensor reports a warning"),
          0x02L, new Diagnosis(Severity.NOTICE, "The watchdog has reset the device"),
          0x03L, new Diagnosis(Severity.NOTICE, "The operating time is over its limit"),
          0x04L, new Diagnosis(Severity.NOTICE, "The master has missed 50 cycles"),
          0x05L, new Diagnosis(Severity.NOTICE, "The bus cover cannot read the sensor"));

  private static final int SPEED_EMERGENCY = 0xFF00;

  @Override
  public String typeName() {
    return "HengstlerAc58Ethercat";
  }

  @Override
  public Optional<Address> warningPositionFlags() {
    return Optional.of(WARNING_FLAGS);
  }

  /** Its device type is 0, and says nothing. */
  @Override
  public boolean matches(Identity identity) {
    return identity.vendor() == VENDOR && identity.product() == PRODUCT;
  }

  @Override
  public Map<Address, Parameter> entries() {
    return Ac58EthercatObjects.ALL;
  }

  @Override
  public Dictionary dictionary(SdoChannel sdo) {
    return new Dictionary(sdo, entries(), true, PAUSED);
  }

  @Override
  public Map<Quantity, Address> measurements() {
    return Map.of(Quantity.VELOCITY, Ac58Speed.ACTUAL, Quantity.TEMPERATURE, TEMPERATURE);
  }

  @Override
  public double step(
      Quantity quantity, Settings settings, SpeedUnit configured, Dictionary dictionary)
      throws DeviceException {
    return quantity == Quantity.VELOCITY ? Ac58Speed.step(dictionary) : 1;
  }

  @Override
  public long shift(Dictionary dictionary) throws DeviceException {
    return isScaled(dictionary) ? dictionary.read(SHIFT) : 0;
  }

  private static boolean isScaled(Dictionary dictionary) throws DeviceException {
    return (dictionary.read(Cia406.OPERATING_PARAMETERS) & Cia406.SCALING_ON) != 0;
  }

  /** The position also wraps where the sensor does (object 6004). */
  @Override
  public Settings adjust(Settings byProfile, Dictionary dictionary) {
    long counts = byProfile.countsPerRevolution();
    long sensor = counts * Math.max(1, byProfile.revolutions());
    long range = byProfile.range() == 0 ? sensor : Math.min(byProfile.range(), sensor);
    return byProfile.withScale(counts, range, Optional.empty());
  }

  @Override
  public boolean isSetting(Address address) {
    return address.index() != ERROR_COUNTERS;
  }

  @Override
  public boolean zeroIsFullRange() {
    return true;
  }

  /** Table 11. A single-turn encoder has no residual value compensation. */
  @Override
  public Optional<String> objectionToPreset(Settings settings, Dictionary dictionary)
      throws DeviceException {
    boolean multiTurn = settings.revolutions() > 1;
    long operating = dictionary.read(Cia406.OPERATING_PARAMETERS);
    if (!isScaled(dictionary)
        || (multiTurn && (operating & RESIDUAL_COMPENSATION) != 0)
        || (Long.bitCount(settings.countsPerRevolution()) == 1
            && Long.bitCount(dictionary.read(Cia406.TOTAL_RANGE)) <= 1)) {
      return Optional.empty();
    }
    return Optional.of(
        "an AC58 takes a preset only if resolution and range are both powers of two; choose such"
            + (multiTurn ? ", or set bit 12 of 6000, Store, and power-cycle the encoder" : ""));
  }

  @Override
  public String consequenceOfRemainder(Dictionary dictionary) throws DeviceException {
    return dictionary.read(Cia406.REVOLUTIONS) > 1
        ? super.consequenceOfRemainder(dictionary)
            + ". It holds only if the shaft turns at most 1020 times without power, and power then"
            + " stays on for 11 s"
        : "the position jumps once in each turn; choose a range that does";
  }

  @Override
  public boolean restartsOnRestore() {
    return true;
  }

  @Override
  public Optional<Diagnosis> meaningOf(Emergency emergency) {
    return emergency.code() == SPEED_EMERGENCY
        ? Optional.of(new Diagnosis(Severity.NOTICE, "The speed is beyond its limits"))
        : Optional.ofNullable(EMERGENCIES.get(emergency.detail() & 0xFF));
  }

  @Override
  public boolean spoilsPosition(Emergency emergency) {
    return emergency.code() != SPEED_EMERGENCY
        && Set.of(0xF1L, 0x05L).contains(emergency.detail() & 0xFF);
  }

  @Override
  public Map<Integer, PdoMapping> fixedPdos() {
    return Map.of(
        0x1A00,
        PdoMapping.of(0x6004_0020),
        PDO_WITH_FLAGS,
        PdoMapping.of(0x6004_0020, 0x2004_0008),
        PDO_WITH_SPEED,
        PdoMapping.of(0x6004_0020, 0x2002_0610, 0x2003_0610),
        PDO_WITH_TIME,
        PdoMapping.of(0x6004_0020, 0x2009_0020));
  }

  @Override
  public long harmlessWarnings() {
    return MISSED_CYCLES;
  }

  /** Table 14. */
  @Override
  public List<AlStatusCode> alStatusCodes() {
    return List.of(
        new AlStatusCode(0x8100, Kind.CONFIGURATION, "its firmware does not suit its hardware"),
        new AlStatusCode(0x8101, Kind.CONFIGURATION, "its stored parameters are corrupt"),
        new AlStatusCode(0x8102, Kind.SENSOR_FAILURE, "its stored residual value is corrupt"),
        new AlStatusCode(0x8103, Kind.SENSOR_FAILURE, "it cannot store residual values in time"),
        new AlStatusCode(0x8104, Kind.SENSOR_FAILURE, "the bus cover cannot read the sensor"),
        new AlStatusCode(0x8105, Kind.SENSOR_FAILURE, "the sensor's position may be wrong"));
  }

  @Override
  public Optional<Sync> usualSync() {
    return Optional.of(Sync.SM3);
  }

  @Override
  public Optional<String> objection(Operation operation) {
    return operation.is(Sync.FREE_RUN)
        ? Optional.of("an AC58 cannot run free; choose sync: sm3 or dc")
        : Optional.empty();
  }

  /** One PDO has only one thing beside the position, and a velocity can be had without. */
  @Override
  public Optional<Integer> usualPdo(Operation operation, Dictionary dictionary)
      throws DeviceException {
    for (int sub = 1; sub <= 4; sub++) {
      if ((dictionary.read(new Address(WARNING_POSITIONS, sub)) & WARNING_IS_ON) != 0) {
        return Optional.of(PDO_WITH_FLAGS);
      }
    }
    return Optional.of(operation.is(Sync.DC) ? PDO_WITH_TIME : PDO_WITH_SPEED);
  }

  /** Table 5 has a cycle time for SM3 that the dictionary lacks, so the device decides. */
  @Override
  public void followCycle(Operation operation, Dictionary dictionary, SdoChannel sdo)
      throws DeviceException {
    if (operation.is(Sync.SM3)) {
      byte[] cycle = Bytes.of(operation.cycle().toNanos(), 4);
      DeviceException.unlessRefused(
          () -> {
            if (!Arrays.equals(sdo.upload(CYCLE_TIME), cycle)) {
              sdo.download(CYCLE_TIME, cycle);
            }
            return cycle;
          });
    }
  }

  @Override
  public Map<Address, Long> betterDefaults(Dictionary dictionary) throws DeviceException {
    return Ac58Speed.divider(dictionary);
  }

  @Override
  public Optional<Address> latchTime() {
    return Optional.of(LATCH_TIME);
  }

  @Override
  public ValueRules rules(Operation operation, PdoMapping mapping, Dictionary dictionary)
      throws DeviceException {
    Set<Address> meaningless = new HashSet<>(Set.of(new Address(0x2003, 6)));
    Stream.of(Ac58Speed.ACTUAL, WARNING_FLAGS, LATCH_TIME)
        .filter(entry -> mapping.bitsOf(entry) == 0)
        .forEach(meaningless::add);
    if ((dictionary.read(SUPPORTED_WARNINGS) & HAS_TEMPERATURE) == 0) {
      meaningless.add(TEMPERATURE);
    }
    boolean derives =
        meaningless.contains(Ac58Speed.ACTUAL) || !Ac58Speed.isSure(operation.cycle(), dictionary);
    return new ValueRules(
        Set.of(Ac58Speed.ACTUAL, WARNING_FLAGS),
        meaningless,
        Map.of(Ac58Speed.ACTUAL, Ac58Speed.MARKERS),
        Map.of(),
        Optional.empty(),
        derives,
        Ac58Speed.integrationTime(dictionary).multipliedBy(2),
        derives ? List.of() : Ac58Speed.notices(dictionary));
  }

  @Override
  public boolean takesFirmwareInPreOp() {
    return true;
  }
}

package org.encoderua.drivers.family;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.Identity;
import org.encoderua.drivers.cia406.SpeedUnit;
import org.encoderua.drivers.cia406.can.CanopenFamily;
import org.encoderua.drivers.cia406.can.NodeOptions;
import org.encoderua.drivers.cia406.can.NodeOptions.Transmission;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.Emergency;
import org.encoderua.drivers.sdo.PdoMapping;
import org.encoderua.drivers.sdo.PdoMapping.Field;

/** The Hengstler ACURO AC58 with CANopen. Section numbers are those of its manual. */
public final class Ac58Can extends Ac58 implements CanopenFamily {
  private static final long VENDOR = 8;
  private static final long PRODUCT = 2;
  private static final int LAST_NODE_ID = 31;

  private static final Address SPEED = Address.of(0x2002);
  private static final Address ACCELERATION = Address.of(0x2003);

  private static final Address LAYOUT = Address.of(0x2005);

  private static final double SPEED_PERIODS_PER_SECOND = 200;

  /** It has no mapping objects, but three fixed layouts (5.1.3.6). */
  private static final List<PdoMapping> LAYOUTS =
      List.of(
          new PdoMapping(List.of(new Field(Cia406.POSITION, 32))),
          new PdoMapping(List.of(new Field(Cia406.POSITION, 32), new Field(WARNING_FLAGS, 8))),
          new PdoMapping(
              List.of(
                  new Field(Cia406.POSITION, 32),
                  new Field(SPEED, 16),
                  new Field(ACCELERATION, 16))));

  private static final long LAYOUT_WITH_SPEED = 2;

  /** The least timer in milliseconds, by bit rate (5.1.4.6). */
  private static final Map<Integer, Integer> LEAST_TIMER =
      Map.of(10_000, 14, 20_000, 10, 50_000, 4);

  @Override
  public String typeName() {
    return "HengstlerAc58Canopen";
  }

  @Override
  public Optional<Address> warningPositionFlags() {
    return Optional.of(WARNING_FLAGS);
  }

  /** The manual gives the product code only as an example, so the name counts too. */
  @Override
  public boolean matches(Identity identity) {
    return identity.isEncoder()
        && identity.vendor() == VENDOR
        && (identity.product() == PRODUCT || identity.name().equals("AC58CAN"));
  }

  @Override
  public Map<Address, Parameter> entries() {
    return Ac58CanObjects.ALL;
  }

  @Override
  public Map<Quantity, Address> measurements() {
    return Map.of(Quantity.VELOCITY, SPEED, Quantity.ACCELERATION, ACCELERATION);
  }

  /** Both are in unscaled steps, and positive when clockwise whatever the direction (5.1.3.3). */
  @Override
  public double step(
      Quantity rate, Settings settings, SpeedUnit configured, Dictionary dictionary) {
    double speed = SPEED_PERIODS_PER_SECOND / settings.physicalResolution();
    double step = rate == Quantity.VELOCITY ? speed : speed * SPEED_PERIODS_PER_SECOND;
    return settings.counterclockwise() ? -step : step;
  }

  @Override
  public long shift(Dictionary dictionary) throws DeviceException {
    return dictionary.read(SHIFT);
  }

  @Override
  public List<Pdo> pdos(Dictionary dictionary) throws DeviceException {
    int layouts = (int) dictionary.read(LAYOUT);
    if ((layouts & 0x0F) >= LAYOUTS.size() || layouts >> 4 >= LAYOUTS.size()) {
      throw new DeviceException(
          DeviceException.Kind.CONFIGURATION,
          "2005 holds 0x%02X, which is no layout".formatted(layouts));
    }
    return List.of(
        new Pdo(0x1800, LAYOUTS.get(layouts & 0x0F), Optional.of(Cia406.CYCLIC_TIMER)),
        new Pdo(0x1802, LAYOUTS.get(layouts >> 4), Optional.empty()));
  }

  @Override
  public Map<Integer, PdoMapping> fixedPdos() {
    return Map.of(0, LAYOUTS.get(0), 1, LAYOUTS.get(1), 2, LAYOUTS.get(2));
  }

  /** With bit 12, each pass through the sensor's zero writes the EEPROM (object 6002). */
  @Override
  public String consequenceOfRemainder(Dictionary dictionary) throws DeviceException {
    return dictionary.read(Cia406.REVOLUTIONS) > 1
        ? super.consequenceOfRemainder(dictionary)
            + ". Each wrap then writes its EEPROM, which lasts 1000000 writes"
        : "the position jumps once in each turn; choose a range that does. With bit 12 of 6000 each"
            + " turn writes its EEPROM, which lasts 1000000 writes";
  }

  /** 1010 does not save it (5.1.2.13). */
  @Override
  public boolean forgetsGuardTime() {
    return true;
  }

  /** Its alarms come with this code, and its warnings with others (5.1.4.10 and 5.1.4.12). */
  @Override
  public boolean spoilsPosition(Emergency emergency) {
    return emergency.code() == 0x1000;
  }

  @Override
  public Set<Address> layoutEntries() {
    return Set.of(LAYOUT);
  }

  @Override
  public Map<Address, Long> preferredLayout(Dictionary dictionary) throws DeviceException {
    return Map.of(LAYOUT, (dictionary.read(LAYOUT) & 0xF0) | LAYOUT_WITH_SPEED);
  }

  /** Here it is the inhibit time that adds sending on change to the timer (5.1.2.17). */
  @Override
  public boolean timerNeedsInhibitTime() {
    return false;
  }

  @Override
  public Optional<String> objection(NodeOptions node, int bitrate) {
    int leastTimer = LEAST_TIMER.getOrDefault(bitrate, 1);
    if (node.nodeId() > LAST_NODE_ID) {
      return Optional.of("an AC58 has a node-id from 1 to 31; check its DIP switches");
    }
    if (bitrate == 100_000) {
      return Optional.of("an AC58 cannot run at 100000 bit/s; check its DIP switches");
    }
    if (node.transmission() == Transmission.CHANGE && bitrate < 125_000) {
      return Optional.of("an AC58 sends on change only from 125000 bit/s; use the timer");
    }
    if (node.transmission() == Transmission.TIMER && node.interval().toMillis() < leastTimer) {
      return Optional.of(
          "an AC58 at " + bitrate + " bit/s needs an interval of " + leastTimer + "ms or more");
    }
    return Optional.empty();
  }
}

package org.encoderua.server.types;

import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.server.config.Axis;

/** Engineering units, by their UNECE codes where they have one (OPC 10000-8, 5.6.3). */
public final class Units {
  private static final String UNECE = "http://www.opcfoundation.org/UA/units/un/cefact";
  private static final EUInformation RPM = unece("RPM", "r/min", "revolutions per minute");
  private static final EUInformation DEGREES_PER_S2 =
      unece("M45", "°/s²", "degree per second squared");

  private Units() {}

  public static EUInformation of(Axis.Unit unit, Quantity quantity) {
    List<EUInformation> units =
        switch (unit) {
          case DEG -> List.of(unece("DD", "°", "degree"), RPM, DEGREES_PER_S2);
          case REV -> List.of(unece("M44", "rev", "revolution"), RPM, DEGREES_PER_S2);
          case RAD -> withRates("rad", "radian", "C81", "2A", "2B");
          case MM -> withRates("mm", "millimetre", "MMT", "C16", "M41");
          case CM -> withRates("cm", "centimetre", "CMT", "2M", "M39");
          case M -> withRates("m", "metre", "MTR", "MTS", "MSK");
          case IN -> withRates("in", "inch", "INH", "IU", "IV");
        };
    return switch (quantity) {
      case COUNTS -> of(Parameter.Unit.COUNTS);
      case TEMPERATURE -> of(Parameter.Unit.CELSIUS);
      case POSITION -> units.get(0);
      case VELOCITY -> units.get(1);
      case ACCELERATION -> units.get(2);
    };
  }

  static EUInformation of(Parameter.Unit unit) {
    return switch (unit) {
      case NONE -> unece("C62", "1", "one");
      case MILLISECONDS -> unece("C26", "ms", "millisecond");
      case NANOSECONDS -> unece("C47", "ns", "nanosecond");
      case CELSIUS -> unece("CEL", "°C", "degree Celsius");
      case COUNTS -> own(1, "counts", "steps of the position");
      case TENTHS_OF_MILLISECONDS -> own(2, "0.1 ms", "tenth of a millisecond");
      case TENTHS_OF_HOURS -> own(3, "0.1 h", "tenth of an hour");
    };
  }

  private static List<EUInformation> withRates(String symbol, String name, String... codes) {
    return List.of(
        unece(codes[0], symbol, name),
        unece(codes[1], symbol + "/s", name + " per second"),
        unece(codes[2], symbol + "/s²", name + " per second squared"));
  }

  private static EUInformation unece(String code, String symbol, String name) {
    int id = code.chars().reduce(0, (packed, letter) -> (packed << 8) | letter);
    return new EUInformation(UNECE, id, LocalizedText.english(symbol), LocalizedText.english(name));
  }

  private static EUInformation own(int id, String symbol, String name) {
    return new EUInformation(
        Namespace.MODEL.uri(), id, LocalizedText.english(symbol), LocalizedText.english(name));
  }
}

package org.encoderua.server.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.KeyValuePair;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Memory;
import org.encoderua.drivers.core.Settings;
import org.encoderua.server.model.CommandPath.Origin;
import org.encoderua.server.security.Role;
import org.encoderua.server.space.Caller;
import org.encoderua.server.space.Instance;
import org.encoderua.server.space.Method.Outcome;
import org.encoderua.server.space.Variable;
import org.encoderua.server.types.Enumerations;
import org.encoderua.server.types.Pnenc.ConfigResult;
import org.jspecify.annotations.Nullable;

/** The methods with which OPC 30143 changes a channel's configuration: all of it, or nothing. */
final class ConfigMethods {
  private static final String TAG_KEY = "application-tag";
  private static final int LONGEST_TAG = 256;
  private static final String CODE_SEQUENCE = "CodeSequence";
  private static final String SCALING_FACTOR = "PositionScalingFactor";

  private final Encoder encoder;
  private final CommandPath path;
  private final Memory memory;
  private final ChannelNodes nodes;

  ConfigMethods(Encoder encoder, CommandPath path, Memory memory, ChannelNodes nodes) {
    this.encoder = encoder;
    this.path = path;
    this.memory = memory;
    this.nodes = nodes;
  }

  void addTo(Instance channel) {
    Variable tag = channel.variable("ApplicationTag");
    tag.setGood(memory.recall(encoder.name(), TAG_KEY).orElse(""));
    channel.method(
        "SetApplicationTag",
        Role.ENGINEER,
        (caller, arguments) ->
            path.run(
                caller,
                Origin.CHANNEL_METHOD,
                "SetApplicationTag",
                () -> setTag(tag, (String) arguments.get(0))));
    channel.child("AxisConfig").method("SetAxisConfig", Role.ENGINEER, this::setAxis);
    channel.child("SensorConfig").method("SetSensorConfig", Role.ENGINEER, this::setSensor);
  }

  private Outcome setTag(Variable variable, String tag) throws DeviceException {
    if (tag.length() > LONGEST_TAG || tag.chars().anyMatch(Character::isISOControl)) {
      throw new DeviceException(
          Kind.INVALID_VALUE, "a tag is one line of up to " + LONGEST_TAG + " characters");
    }
    if (!memory.remember(encoder.name(), TAG_KEY, tag)) {
      throw new DeviceException(Kind.DEVICE_FAILURE, "the data directory cannot be written");
    }
    variable.setGood(tag);
    return Outcome.good();
  }

  /** All that the sensor's configuration shows is a fact of the hardware. */
  private Outcome setSensor(Caller caller, List<Object> arguments) throws UaException {
    List<KeyValuePair> pairs = pairs(caller, arguments);
    List<KeyValuePair> refused =
        pairs.stream().map(pair -> unchangeable(pair, ChannelNodes.SENSOR_KEYS)).toList();
    return path.run(
        caller, Origin.CHANNEL_METHOD, "SetSensorConfig" + keys(pairs), () -> outcome(refused));
  }

  private Outcome setAxis(Caller caller, List<Object> arguments) throws UaException {
    List<KeyValuePair> pairs = pairs(caller, arguments);
    return path.run(
        caller, Origin.CHANNEL_METHOD, "SetAxisConfig" + keys(pairs), () -> setAxis(pairs));
  }

  private Outcome setAxis(List<KeyValuePair> pairs) throws DeviceException {
    Settings now =
        nodes
            .settings()
            .orElseThrow(() -> new DeviceException(Kind.NO_COMMUNICATION, "it is not online"));
    Optional<Boolean> counterclockwise = Optional.empty();
    OptionalLong counts = OptionalLong.empty();
    List<KeyValuePair> refused = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (KeyValuePair pair : pairs) {
      Object value = pair.getValue().value();
      boolean valid = seen.add(keyOf(pair));
      if (keyOf(pair).equals(CODE_SEQUENCE)) {
        valid &= Objects.equals(value, 0) || Objects.equals(value, 1);
        counterclockwise = Optional.of(Objects.equals(value, 1));
      } else if (keyOf(pair).equals(SCALING_FACTOR)) {
        counts = countsFor(value, now.physicalResolution());
        valid &= counts.isPresent() && now.gear().isEmpty();
      } else {
        refused.add(unchangeable(pair, ChannelNodes.AXIS_KEYS));
        continue;
      }
      if (!valid) {
        refused.add(result(pair, ConfigResult.INVALID));
      }
    }
    if (!refused.isEmpty() || pairs.isEmpty()) {
      return outcome(refused);
    }
    try {
      encoder.change(new Encoder.AxisChange(counterclockwise, counts, rangeFor(counts, now)));
      return outcome(List.of());
    } catch (DeviceException e) {
      ConfigResult why =
          switch (e.kind()) {
            case INVALID_VALUE -> ConfigResult.INVALID;
            case NOT_SUPPORTED -> ConfigResult.NOT_SUPPORTED;
            case NOT_WRITABLE -> ConfigResult.READ_ONLY;
            default -> throw e;
          };
      encoder.connection().noteError("SetAxisConfig failed: " + e.getMessage());
      return outcome(pairs.stream().map(pair -> result(pair, why)).toList());
    }
  }

  /** The resolution that a factor stands for, if that is a whole number of counts. */
  private static OptionalLong countsFor(@Nullable Object factor, long physical) {
    if (!(factor instanceof Float || factor instanceof Double) || physical == 0) {
      return OptionalLong.empty();
    }
    float wanted = ((Number) factor).floatValue();
    long counts = Math.round((double) wanted * physical);
    boolean exact = Math.abs((float) ((double) counts / physical) - wanted) <= 2 * Math.ulp(wanted);
    return exact && counts >= 1 && counts <= physical
        ? OptionalLong.of(counts)
        : OptionalLong.empty();
  }

  /** The range keeps its number of revolutions. */
  private static OptionalLong rangeFor(OptionalLong counts, Settings now) {
    if (counts.isEmpty() || now.countsPerRevolution() == 0) {
      return OptionalLong.empty();
    }
    double revolutions = (double) now.range() / now.countsPerRevolution();
    return OptionalLong.of(Math.round(revolutions * counts.getAsLong()));
  }

  private static List<KeyValuePair> pairs(Caller caller, List<Object> arguments)
      throws UaException {
    EncodingContext context = caller.session().getServer().getStaticEncodingContext();
    try {
      return Stream.of((ExtensionObject[]) arguments.get(0))
          .map(each -> (KeyValuePair) each.decode(context))
          .toList();
    } catch (RuntimeException e) {
      throw new UaException(StatusCodes.Bad_InvalidArgument, "give an array of KeyValuePair", e);
    }
  }

  private static String keyOf(KeyValuePair pair) {
    return Objects.requireNonNullElse(pair.getKey().name(), "");
  }

  private static List<String> keys(List<KeyValuePair> pairs) {
    return pairs.stream()
        .limit(8)
        .map(pair -> keyOf(pair) + "=" + pair.getValue().value())
        .toList();
  }

  private static KeyValuePair unchangeable(KeyValuePair pair, List<String> shown) {
    return result(
        pair, shown.contains(keyOf(pair)) ? ConfigResult.READ_ONLY : ConfigResult.NOT_SUPPORTED);
  }

  private static KeyValuePair result(KeyValuePair pair, ConfigResult why) {
    return new KeyValuePair(pair.getKey(), new Variant(Enumerations.number(why)));
  }

  private static Outcome outcome(List<KeyValuePair> refused) {
    Object results = refused.toArray(KeyValuePair[]::new);
    return new Outcome(
        refused.isEmpty() ? StatusCode.GOOD : StatusCode.UNCERTAIN, List.of(results));
  }
}

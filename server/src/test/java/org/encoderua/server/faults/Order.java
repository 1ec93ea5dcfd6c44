package org.encoderua.server.faults;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.server.rig.Client;

/**
 * A command to an encoder.
 *
 * @param value the preset, or the counts in a revolution
 */
record Order(Verb verb, long value) {
  static final Order STORE = new Order(Verb.STORE, 0);
  static final Order RESTORE = new Order(Verb.RESTORE, 0);

  enum Verb {
    PRESET,
    SCALE,
    STORE,
    RESTORE
  }

  enum Outcome {
    DONE,
    /** It is said to have changed nothing. */
    REFUSED,
    /** It is said that it may have changed something. */
    UNKNOWN
  }

  /**
   * What the caller is told.
   *
   * @param active whether the effect is said to be in force now
   * @param lasting whether it is said to be so after a power cycle
   */
  record Answer(Outcome outcome, boolean active, boolean lasting, String text) {
    static Answer done(boolean active, boolean lasting) {
      return new Answer(Outcome.DONE, active, lasting, "");
    }

    static Answer failed(boolean mayHaveRun, String text) {
      return new Answer(mayHaveRun ? Outcome.UNKNOWN : Outcome.REFUSED, false, false, text);
    }

    boolean isDone() {
      return outcome == Outcome.DONE;
    }
  }

  static Order preset(long counts) {
    return new Order(Verb.PRESET, counts);
  }

  static Order scale(long countsPerRevolution) {
    return new Order(Verb.SCALE, countsPerRevolution);
  }

  static Order any(Random random) {
    return switch (random.nextInt(8)) {
      case 0, 1 -> scale(256L << random.nextInt(4));
      case 2, 3 -> STORE;
      case 4 -> RESTORE;
      default -> preset(random.nextInt(60_000));
    };
  }

  /** The range that goes with a scaling. */
  long range() {
    return 256 * value;
  }

  /** What a scaling leaves. */
  Truth.Datum scaling() {
    return new Truth.Datum(value, range(), 0);
  }

  Answer giveTo(Encoder encoder) {
    try {
      return switch (verb) {
        case PRESET -> Answer.done(true, encoder.preset(value));
        case SCALE -> {
          encoder.change(
              new Encoder.AxisChange(
                  Optional.empty(), OptionalLong.of(value), OptionalLong.of(range())));
          yield Answer.done(true, false);
        }
        case STORE -> {
          encoder.store();
          yield Answer.done(true, true);
        }
        case RESTORE -> {
          Encoder.Restored restored = encoder.restore();
          yield Answer.done(restored.active(), restored.stored());
        }
      };
    } catch (DeviceException e) {
      return Answer.failed(
          e.kind() == Kind.OUTCOME_UNKNOWN || e.kind() == Kind.NOT_CONFIRMED,
          e.kind() + ": " + e.getMessage());
    }
  }

  Answer giveTo(Client client, String encoder) {
    List<Object> result;
    try {
      result =
          switch (verb) {
            case PRESET -> client.call(encoder + ".Preset", ulong(value));
            case SCALE -> client.call(encoder + ".SetScaling", ulong(value), ulong(range()));
            case STORE -> client.call(encoder + ".Store");
            case RESTORE -> client.call(encoder + ".Restore");
          };
    } catch (UaException e) {
      throw new AssertionError("the server has not answered " + this, e);
    }
    String status = (String) result.get(0);
    if (!status.equals("Good")) {
      return Answer.failed(
          status.equals("Bad_UnknownResponse") || status.equals("Bad_DeviceFailure"), status);
    }
    return Answer.done(
        verb != Verb.RESTORE || result.get(1).equals(true),
        verb == Verb.STORE || result.get(result.size() - 1).equals(true));
  }
}

package org.encoderua.drivers.profidrive;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.hostile.Script;
import org.encoderua.hostile.Target;
import org.encoderua.server.rig.StillTime;

/** A start-up record, and then the responses to reads of P979 and P65001 and to a change. */
class ParameterFuzzTest extends Target {
  @Override
  protected List<byte[]> seeds() {
    return List.of(
        Script.ofHex(
            "2a 00000000000003e8 00000000003e8000 01 00 453b8000 0000000000000000",
            "810001 4401 0019",
            "010101 0706 00005112 80000002 00002000 00000000 00000000 00001000",
            "010101 4313 00120102 0000002a 00000000 00000001 00000000 00000002 00000402 00000000"
                + " 003d0ad1 000003e8 003e8000 00000000 453b8000 00000000 000003e8 00000000"
                + " 003e8000 00000000 003d0ad1",
            "010101 0401 00000000",
            "020101",
            "010101 0401 00000005",
            "010101 0904 03656e63"));
  }

  @Override
  protected boolean run(byte[] input) {
    Deque<byte[]> messages = Script.split(input);
    byte[] record = messages.isEmpty() ? input : messages.remove();
    Tuning.readAsIs(record)
        .ifPresent(tuning -> assertThat(Tuning.readAsIs(tuning.toRecord())).contains(tuning));
    RecordedScale.read(record)
        .ifPresent(
            scale -> assertThat(Tuning.read(record).orElseThrow().get(Setting.RANGE)).isPositive());
    ParameterAccess access =
        new ParameterAccess(new ParameterChannel(new Responses(messages), new StillTime()));
    try {
      Sensor sensor = Sensor.read(access);
      assertThat(sensor.shift1()).isBetween(0, 31);
      assertThat(sensor.shift2()).isBetween(0, 31);
      assertThat(sensor.range()).isPositive();
      assertPrintable(Setup.of(sensor, Setup.Status.read(access)).settings(0).describe());
      access.write(Pnu.PRESET, 5);
      assertPrintable("name " + access.read(ParameterChannel.Target.of(61000)).text());
      return true;
    } catch (DeviceException e) {
      assertPrintable(e.getMessage());
      return false;
    }
  }

  /** Puts the request's reference before each response. */
  private static final class Responses implements Records {
    private final Deque<byte[]> left;
    private byte reference;

    Responses(Deque<byte[]> left) {
      this.left = left;
    }

    @Override
    public byte[] read(int index, int most) throws DeviceException {
      if (left.isEmpty()) {
        throw new DeviceException(DeviceException.Kind.NO_COMMUNICATION, "it is gone");
      }
      byte[] response = Bytes.concat(new byte[] {reference}, left.remove());
      return Arrays.copyOf(response, Math.min(most, response.length));
    }

    @Override
    public void write(int index, byte[] data) {
      reference = data[0];
    }

    @Override
    public void writeOnce(int index, byte[] data) {
      write(index, data);
    }
  }
}

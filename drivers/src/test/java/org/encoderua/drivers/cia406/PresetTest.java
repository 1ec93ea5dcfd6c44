package org.encoderua.drivers.cia406;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.encoderua.drivers.core.ManualTime;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.SdoChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A shaft with 8192 counts a revolution, on a bus where each transfer takes 2 ms. */
class PresetTest implements SdoChannel {
  private static final long RANGE = 8192L * 4096;

  private final ManualTime time = new ManualTime();
  private final long start = time.nanos();
  private long range = RANGE;
  private long shift;
  private double rpm;
  private long delayMillis;
  private long error;
  private long offset;
  private long offsetFrom = Long.MAX_VALUE;

  private long raw() {
    return 1_000_000 + Math.round(rpm / 60e9 * 8192 * (time.nanos() - start));
  }

  @Override
  public byte[] upload(Address address) {
    time.advance(1);
    long position = Math.floorMod(raw() + (time.nanos() >= offsetFrom ? offset : 0), range);
    time.advance(1);
    return ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt((int) position).array();
  }

  @Override
  public void download(Address address, byte[] data) {
    time.advance(1);
    offset = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).getInt() - raw() + error;
    offsetFrom = time.nanos() + delayMillis * 1_000_000;
    time.advance(1);
  }

  private Preset preset() {
    Map<Address, Parameter> entries =
        new Entries().copy(StandardObjects.ALL, 0x6003, 0x6004).build();
    Settings settings =
        new Settings(
            8192, 4096, 8192, range, shift, false, 0, OptionalLong.of(0), Optional.empty());
    Dictionary dictionary = new Dictionary(this, entries, true);
    return new Preset(
        dictionary,
        new Conversion(entries, settings, Cia406.POSITION, List.of(), ValueRules.NONE),
        value -> dictionary.write(Cia406.PRESET, value),
        Duration.ofMillis(5),
        time);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.5, 0", "3000, 0", "-3000, 0", "0, 20", "-600, 20"})
  void isConfirmedOnATurningShaftAcrossTheWrapAndOnASlowDevice(double speed, long delay)
      throws Exception {
    rpm = speed;
    delayMillis = delay;
    preset().set(0);
    assertThat(time.nanos()).isGreaterThanOrEqualTo(offsetFrom);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 10", "60, 0, 1000", "0, 20, 100", "0, 60000, 0", "3000, 60000, 0"})
  void isNotConfirmedWhenThePositionEndsUpElsewhere(double speed, long delay, long wrongBy) {
    rpm = speed;
    delayMillis = delay;
    error = wrongBy;
    assertThatThrownBy(() -> preset().set(0)).hasMessageContaining("but its position reads");
  }

  @Test
  void aShaftTooFastForItsRangeIsRefusedBeforeAnyWrite() {
    range = 8192;
    rpm = 1500;
    assertThatThrownBy(() -> preset().set(0)).hasMessageContaining("too fast");
    assertThat(offsetFrom).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void aDeviceThatAllowsForItsShiftItselfEndsUpAtTheCountToo() throws Exception {
    shift = 100;
    preset().set(500);
    assertThat(raw() + offset).isEqualTo(500);
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, RANGE, 0xFFFF_FFFFL, 1L << 32})
  void aValueOutsideTheRangeIsRefusedBeforeTheDeviceSeesIt(long count) {
    assertThatThrownBy(() -> preset().requirePossible(count)).hasMessageContaining("0 to 33554431");
  }
}

package org.encoderua.drivers.cia406.ethercat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.encoderua.drivers.ethercat.Passage;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.PdoMapping;
import org.junit.jupiter.api.Test;

class LatchesTest {
  private static final long MS = 1_000_000;
  private static final Address TIME = Address.of(0x2009);

  /** The clocks wrap 10 ms after the timebase's zero. */
  private static final long TO_SYSTEM_TIME = (7L << 32) - 10 * MS;

  private static Latches latches(Sync sync) {
    PdoMapping mapping = new PdoMapping(List.of(new PdoMapping.Field(TIME, 32)));
    return new Latches(
        "E", sync, Duration.ofMillis(2), Duration.ofMillis(800), mapping, Optional.of(TIME));
  }

  private static Optional<Long> millis(Latches latches, long sentMillis, long latchTime) {
    Passage passage = new Passage(sentMillis * MS, sentMillis * MS + 50_000, 0, TO_SYSTEM_TIME);
    return latches.of(Bytes.of(latchTime, 4), passage).map(latch -> latch.time().toEpochMilli());
  }

  @Test
  void aLatchTimeFromBeforeTheWrapIsDatedBeforeIt() {
    Latches latches = latches(Sync.DC);

    assertThat(millis(latches, 11, (1L << 32) - MS)).hasValue(9L);
    assertThat(millis(latches, 13, MS)).hasValue(11L);
  }

  @Test
  void inputsWhoseLatchTimeStandsStillAreNoSample() {
    Latches latches = latches(Sync.DC);

    assertThat(millis(latches, 13, MS)).isPresent();
    assertThat(millis(latches, 15, MS)).isEmpty();
  }

  @Test
  void inFreeRunThatHoldsOnceTheTimeHasBeenSeenToRun() {
    Latches latches = latches(Sync.FREE_RUN);

    assertThat(Stream.of(0, 0, 5, 5).map(time -> millis(latches, 1, time).isPresent()))
        .containsExactly(true, true, true, false);
  }

  @Test
  void aLatchTimeOnAnotherClockIsNotBelieved() {
    assertThat(millis(latches(Sync.DC), 1001, 2_000 * MS).orElseThrow()).isBetween(999L, 1001L);
  }

  @Test
  void withSm3TheInputsAreAsOldAsTheReadBefore() {
    Latches latches = latches(Sync.SM3);

    assertThat(millis(latches, 100, 0)).isEmpty();
    assertThat(millis(latches, 400, 0)).hasValue(100L);
  }
}

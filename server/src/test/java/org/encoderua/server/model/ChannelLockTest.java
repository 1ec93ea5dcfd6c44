package org.encoderua.server.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.encoderua.server.rig.StillTime;
import org.junit.jupiter.api.Test;

class ChannelLockTest {
  private static final ChannelLock.Holder A = new ChannelLock.Holder("a", "urn:a", "anna");
  private static final ChannelLock.Holder B = new ChannelLock.Holder("b", "urn:b", "ben");

  private final StillTime time = new StillTime();
  private final ChannelLock lock = new ChannelLock(time);

  @Test
  void expiresAMinuteAfterItsLastUse() throws Exception {
    lock.init(A);
    time.pause(Duration.ofSeconds(59));
    lock.enter(A, true);
    lock.leave();
    time.pause(Duration.ofSeconds(59));
    assertThat(lock.remaining()).hasSeconds(1);
    assertThat(lock.init(B)).isFalse();
    time.pause(Duration.ofSeconds(1));
    assertThatThrownBy(() -> lock.enter(A, true)).hasMessageContaining("InitLock");
    assertThat(lock.init(B)).isTrue();
  }

  @Test
  void aCommandUnderWayKeepsOthersOutEvenPastABreak() throws Exception {
    lock.enter(A, false);
    lock.release();
    assertThatThrownBy(() -> lock.enter(B, false)).hasMessageContaining("anna");
    lock.leave();
    assertThat(lock.holder()).isEmpty();
  }
}

package org.encoderua.drivers.link.ethernet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EchoesTest {
  @Test
  void eachFrameIsTakenForAnEchoOnce() {
    Echoes echoes = new Echoes(true);
    echoes.sending(new byte[] {1, 2, 9}, 2);

    assertThat(echoes.isEcho(new byte[] {1, 3})).isFalse();
    assertThat(echoes.isEcho(new byte[] {1, 2})).isTrue();
    assertThat(echoes.isEcho(new byte[] {1, 2})).isFalse();
  }
}

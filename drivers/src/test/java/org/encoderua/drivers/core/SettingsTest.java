package org.encoderua.drivers.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class SettingsTest {
  @Test
  void theStoredWordsForAReferenceStayThoseOfFormatOne() {
    Settings geared =
        new Settings(
            8192,
            4096,
            1000,
            64_000,
            -5,
            true,
            7,
            OptionalLong.empty(),
            Optional.of(new Settings.Gear(3, 2)));

    assertThat(geared.describe())
        .isEqualTo("1000 of 64000 counts ccw, gear 3/2, shift -5, preset 7");
    assertThat(geared.withOffset(OptionalLong.of(-9)).describe()).endsWith("shift -5, offset -9");
  }
}

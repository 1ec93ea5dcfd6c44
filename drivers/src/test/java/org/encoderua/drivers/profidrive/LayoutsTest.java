package org.encoderua.drivers.profidrive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.encoderua.drivers.core.ChannelSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
  @ParameterizedTest
  @CsvSource({
    "81, 4, 12",
    "82, 4, 14",
    "83, 4, 16",
    "84, 4, 20",
    "86, 4, 8",
    "87, 4, 4",
    "88, 8, 12",
    "89, 6, 10",
    "100, 4, 12",
    "101, 8, 16",
    "860, 4, 8"
  })
  void telegramsHaveTheLengthsOfTheFactSheet(int number, int out, int in) {
    Telegram telegram = Telegram.of(number).orElseThrow();

    assertThat(List.of(telegram.outputBytes(), telegram.inputBytes())).containsExactly(out, in);
  }

  @Test
  void signalsHaveTheirHighWordFirst() {
    Telegram.Values values =
        Telegram.T84.decode(
            HexFormat.of().parseHex("02002000" + "0000000300000001" + "80000001" + "fffffffe"));

    assertThat(values.get(ChannelSignal.G1_XIST3)).isEqualTo(0x3_0000_0001L);
    assertThat(values.get(ChannelSignal.G1_XIST2)).isEqualTo(0x8000_0001L);
    assertThat(values.get(ChannelSignal.NIST_B)).isEqualTo(-2);
    assertThat(
            Telegram.T89.encode(
                Map.of(
                    ChannelSignal.STW2_ENC, 0x0401L, ChannelSignal.G1_XIST_PRESET_B1, 0x01020304L)))
        .asHexString()
        .isEqualTo("040101020304");
  }

  @Test
  void theStartupRecordIsThatOfTable24() {
    Tuning tuning =
        new Tuning(
            Map.of(
                Setting.FUNCTIONS, 0x2BL,
                Setting.COUNTS_PER_REVOLUTION, 1000L,
                Setting.RANGE, 0x2_0000_0001L,
                Setting.SIGN_OF_LIFE, 1L,
                Setting.VELOCITY_UNIT, 4L,
                Setting.VELOCITY_REFERENCE, (long) Float.floatToIntBits(3000)));

    assertThat(tuning.toRecord())
        .asHexString()
        .isEqualTo(
            "2B"
                + "00000000000003E8"
                + "0000000200000001"
                + "0104"
                + "453B8000"
                + "0000000000000000");
    assertThat(Tuning.read(tuning.toRecord())).contains(tuning);
  }

  @ParameterizedTest
  @CsvSource({"5, 3, 5, 12884901893", "4294967295, 3, 5, 12884901893", "5, 0, 1000, 5"})
  void theUpperHalfOfARangeCountsOnlyWhereTheLowerAgrees(
      long narrow, long high, long low, long range) {
    List<Long> status = new ArrayList<>(Collections.nCopies(19, 0L));
    Map.of(1, 0x2AL, 9, 1L << 22, 10, narrow, 15, high, 16, low).forEach(status::set);

    Setup setup = Setup.of(new Sensor(false, 1 << 22, 4096, 0, 0), new Setup.Status(status));

    assertThat(setup.range()).isEqualTo(range);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void aSensorFormatBeyond32BitsIsRefused(int element) {
    List<Long> format = new ArrayList<>(List.of(0x5112L, 0L, 8192L, 0L, 0L, 4096L));
    format.set(element, -2L);
    assertThatThrownBy(() -> Sensor.of(format)).hasMessageContaining("describes no sensor");
  }
}

package org.encoderua.drivers.cia406;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Map;
import java.util.TreeMap;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.sdo.AbortCode;
import org.encoderua.drivers.sdo.Address;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterChangeTest {
  private static final Address COUNTS = Cia406.COUNTS_PER_REVOLUTION;
  private static final Address RANGE = Cia406.TOTAL_RANGE;

  private final TableDevice device = new TableDevice();

  @BeforeEach
  void checkEachWriteAgainstTheOtherEntry() {
    device.values.putAll(Map.of(COUNTS, 100L, RANGE, 800L));
    device.allowed =
        now -> now.get(RANGE) >= now.get(COUNTS) && now.get(RANGE) <= 16 * now.get(COUNTS);
  }

  private void change(long counts, long range) throws DeviceException {
    new ParameterChange(
            "E", device.dictionary(), new TreeMap<>(Map.of(COUNTS, counts, RANGE, range)))
        .apply();
  }

  @ParameterizedTest
  @CsvSource({"200, 3200", "10, 160", "1000, 1000", "50, 50"})
  void findsTheOrderThatTheDeviceTakes(long counts, long range) throws Exception {
    change(counts, range);
    assertThat(device.values).isEqualTo(Map.of(COUNTS, counts, RANGE, range));
  }

  @ParameterizedTest
  @CsvSource({"200, 6400", "10, 1600"})
  void whatNoOrderAllowsIsRolledBackAndToldAsARefusal(long counts, long range) {
    DeviceException failure =
        catchThrowableOfType(DeviceException.class, () -> change(counts, range));
    assertThat(failure.afterWrite().kind()).isEqualTo(Kind.INVALID_VALUE);
    assertThat(device.values).isEqualTo(Map.of(COUNTS, 100L, RANGE, 800L));
  }

  @Test
  void aRefusedReadAfterAWriteIsAnUnknownOutcome() {
    assertThat(AbortCode.refusal(Cia406.POSITION, 0x0800_0022).afterWrite().kind())
        .isEqualTo(Kind.OUTCOME_UNKNOWN);
  }
}

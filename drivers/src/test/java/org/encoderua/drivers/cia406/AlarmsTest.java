package org.encoderua.drivers.cia406;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.encoderua.drivers.core.Quality;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlarmsTest {
  @ParameterizedTest
  @CsvSource({
    "0x00, 0, 0, GOOD, 0", "0x01, 1, 0, SENSOR_FAILURE, 1", "0x00, 0x1000, 0, SENSOR_FAILURE, 1",
    "0x01, 0, 0, UNCONFIRMED, 1", "0x01, 0, 8, GOOD, 1", "0x11, 0, 0, GOOD, 1",
    "0x31, 0, 0, UNCONFIRMED, 3", "0x81, 0, 8, UNCONFIRMED, 3"
  })
  void aHarmlessErrorDoesNotHideAnother(
      long register, long alarms, long warnings, Quality sensor, int diagnoses) throws Exception {
    TableDevice device = new TableDevice();
    device.values.putAll(
        Map.of(Cia406.ERROR_REGISTER, register, Cia406.ALARMS, alarms, Cia406.WARNINGS, warnings));
    Alarms.Verdict verdict = new Alarms(device.dictionary(), 0).read(true);
    assertThat(verdict.sensor()).isEqualTo(sensor);
    assertThat(verdict.diagnoses()).hasSize(diagnoses);
  }
}

package org.encoderua.drivers.cia406;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.ManualTime;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.core.Signal;
import org.encoderua.drivers.core.Update;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.sdo.PdoMapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessDataTest {
  private static final Settings SETTINGS =
      new Settings(8192, 4096, 1000, 4000, 0, false, 0, OptionalLong.of(0), Optional.empty());
  private static final PdoMapping POSITION = mapping(0x6004_0020);

  private final ManualTime time = new ManualTime();
  private final List<Update> updates = new ArrayList<>();
  private ProcessData data =
      new ProcessData(updates::add, Duration.ofMillis(10), Duration.ofMillis(800), false, time);

  private static PdoMapping mapping(long... entries) {
    return new PdoMapping(LongStream.of(entries).mapToObj(PdoMapping.Field::decode).toList());
  }

  private void open(Settings settings, PdoMapping... pdos) throws DeviceException {
    data.judge(Quality.GOOD, 0);
    var speed = new Conversion.Measurement(Quantity.VELOCITY, Cia406.SPEED, 0.001, 16);
    data.open(
        new Conversion(
            StandardObjects.ALL, settings, Cia406.POSITION, List.of(speed), ValueRules.NONE),
        List.of(pdos));
    updates.clear();
  }

  private Reading last(Signal signal) {
    Update.Sample sample = (Update.Sample) updates.get(updates.size() - 1);
    return sample.readings().stream()
        .filter(each -> each.signal() == signal)
        .findFirst()
        .orElseThrow();
  }

  private void receive(long bits) {
    data.received(0, Bytes.of(bits, 8), Optional.empty());
  }

  @Test
  void onACyclicBusInputsThatWereLatchedDuringAFaultDoNotTurnGood() throws DeviceException {
    data = new ProcessData(updates::add, Duration.ofMillis(10), Duration.ofMillis(800), true, time);
    open(SETTINGS, POSITION);
    data.judge(Quality.SENSOR_FAILURE, 0);

    data.judge(Quality.GOOD, 0);

    assertThat(data.due()).as("no SDO stands in for a PDO").isEmpty();
    for (Quality expected : List.of(Quality.UNCONFIRMED, Quality.UNCONFIRMED, Quality.GOOD)) {
      receive(1);
      assertThat(last(Quantity.COUNTS).quality()).isEqualTo(expected);
    }
  }

  @Test
  void aValueThatNothingConfirmsIsReadAndThenExpires() throws Exception {
    open(SETTINGS, POSITION);
    receive(250);
    assertThat(last(Quantity.POSITION))
        .isEqualTo(new Reading(Quantity.POSITION, Quality.GOOD, 0.25));
    time.advance(299);
    assertThat(data.due()).isEmpty();
    time.advance(501);
    assertThat(data.due()).hasSize(1);
    assertThat(data.expire(time.nanos())).isFalse();
    time.advance(1);
    assertThat(data.expire(time.nanos())).isTrue();
    receive(251);
    assertThat(updates).last().isEqualTo(new Update.Outage(time.now(), Quality.NO_COMMUNICATION));
  }

  @Test
  void aReadThatAPdoHasOvertakenIsDropped() throws Exception {
    open(SETTINGS, POSITION);
    ProcessData.Refresh refresh = data.due().get(0);
    receive(2);
    data.refreshed(refresh, Map.of(Cia406.POSITION, 1L));
    assertThat(last(Quantity.COUNTS).value()).isEqualTo(2L);
  }

  @Test
  void anEmergencyDuringTheReadingOfAlarmsKeepsTheDoubt() throws Exception {
    open(SETTINGS, POSITION);
    long before = data.doubts();
    data.doubt();
    data.judge(Quality.GOOD, before);
    receive(1);
    assertThat(last(Quantity.COUNTS).quality()).isEqualTo(Quality.UNCONFIRMED);
    data.judge(Quality.GOOD, data.doubts());
    receive(1);
    assertThat(last(Quantity.COUNTS).quality()).isEqualTo(Quality.GOOD);
  }

  @Test
  void anAlarmInThePdoConcernsThatVerySample() throws Exception {
    open(SETTINGS, mapping(0x6004_0020, 0x6503_0010));
    receive(0x0001_0000_0005L);
    assertThat(last(Quantity.COUNTS))
        .isEqualTo(new Reading(Quantity.COUNTS, Quality.SENSOR_FAILURE, null));
    assertThat(last(StandardObjects.ALL.get(Cia406.ALARMS)).value()).isEqualTo(1L);
  }

  @Test
  void aPositionMappedWithTooFewBitsIsReadInstead() throws Exception {
    open(SETTINGS, mapping(0x6004_0010, 0x6030_0110));
    receive(0x0064_0005);
    assertThat(last(Quantity.VELOCITY).value()).isEqualTo(0.1);
    assertThatThrownBy(() -> last(Quantity.COUNTS)).isInstanceOf(NoSuchElementException.class);
    assertThat(data.due())
        .singleElement()
        .matches(due -> due.group().addresses.contains(Cia406.POSITION));
  }

  @ParameterizedTest
  @CsvSource({"0x7FFF, OUT_OF_RANGE", "0x8000, OUT_OF_RANGE", "0x7FFE, GOOD", "0xFFFF, GOOD"})
  void aSaturatedSpeedIsNoSpeed(int bits, Quality quality) throws Exception {
    open(SETTINGS, mapping(0x6030_0110));
    receive(bits);
    assertThat(last(Quantity.VELOCITY).quality()).isEqualTo(quality);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 3999, 3.999",
    "0, 4000,",
    "-500, 0xFFFFFF06, -0.25",
    "-500, 0xFFFFFD00,",
    "500, 4250, 4.25"
  })
  void aCountOutsideTheRangeGivesNoPosition(long lowest, long bits, Double turns) throws Exception {
    open(
        new Settings(
            8192, 4096, 1000, 4000, lowest, false, 0, OptionalLong.of(0), Optional.empty()),
        POSITION);
    receive(bits);
    assertThat(last(Quantity.POSITION).value()).isEqualTo(turns);
    assertThat(last(Quantity.COUNTS).value()).isEqualTo(bits);
  }

  @Test
  void aRestartDuringSetUpKeepsTheGateShut() {
    data.lose("it has restarted");
    assertThatThrownBy(() -> open(SETTINGS, POSITION)).hasMessage("it has restarted");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0xC0000000, 3072", "0xFFEFFFFF, 4094.999999", "0xFFF00000, -1"})
  void aRangeOf32BitsThatIsShiftedBelowZeroKeepsItsUpperHalf(long bits, double turns)
      throws Exception {
    open(
        new Settings(
            1 << 20,
            4096,
            1 << 20,
            1L << 32,
            -(1 << 20),
            false,
            0,
            OptionalLong.of(0),
            Optional.empty()),
        POSITION);
    receive(bits);
    assertThat((Double) last(Quantity.POSITION).value()).isCloseTo(turns, within(1e-6));
  }
}

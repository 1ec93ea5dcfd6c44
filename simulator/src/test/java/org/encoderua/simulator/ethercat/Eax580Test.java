package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.simulator.ethercat.Bench.MS;
import static org.encoderua.simulator.ethercat.Bench.PREOP;
import static org.encoderua.simulator.ethercat.Bench.number;
import static org.encoderua.simulator.ethercat.Bench.powerCycle;

import java.util.List;
import org.encoderua.simulator.ethercat.Eax580Slave.Event;
import org.encoderua.simulator.ethercat.Eax580Slave.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Eax580Test {
  private final Eax580Slave slave = new Eax580Slave(Variant.EAL580_ST13_MT16, 1);
  private final Bench bench = new Bench(slave).toPreOp();

  private long position() {
    return slave.peek(0x6004, 0);
  }

  private long speed(long cycle) {
    return (int) number(bench.cycle(8, cycle, 200).substring(8));
  }

  private void scale(long units, long range) {
    bench.set(0x6002, 0, 4, range);
    bench.set(0x6001, 0, 4, units);
  }

  @ParameterizedTest
  @CsvSource({
    "EAL580_ST13_MT16, 0x200, 536870912, 65536, 0xD013",
    "EAL580_ST18_MT13, 0x200, 2147483648, 8192, 0xD013",
    "EAM580_ST14_MT16, 0x300, 1073741824, 65536, 0xF011"
  })
  void variantsHaveTheirDefaults(
      Variant variant, long product, long range, long turns, long warnings) {
    Eax580Slave other = new Eax580Slave(variant, 1);
    assertThat(
            List.of(
                other.peek(0x1018, 2),
                other.peek(0x6002, 0),
                other.peek(0x6502, 0),
                other.peek(0x6506, 0)))
        .containsExactly(product, range, turns, warnings);
    new Bench(other).toPreOp().set(0x2001, 1, 2, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "0x6001, 0, 4, 3600, 0x06090030", "0x6001, 0, 4, 8193, 0x06090031",
        "0x6001, 0, 4, 0, 0x06090032",
    "0x6002, 0, 4, 536870913, 0x06090031", "0x6002, 0, 4, 0, 0x06090032",
        "0x6003, 0, 4, 536870912, 0x06090031",
    "0x2001, 1, 2, 2, 0x06090031", "0x2001, 2, 4, 75, 0x06090030",
        "0x2001, 3, 4, 65536, 0x06090031",
    "0x2002, 2, 1, 4, 0x06090031", "0x2002, 3, 1, 0, 0x06090032",
        "0x2201, 0, 4, 100500, 0x06090030",
    "0x2201, 0, 4, 62000, 0x06090032", "0x1C33, 1, 2, 3, 0x06090030", "0x1010, 1, 4, 1, 0x08000022"
  })
  void refusesAsTheManualSays(int index, int sub, int size, long value, long abortCode) {
    assertThat(bench.download(index, sub, size, value)).isEqualTo(abortCode);
  }

  @Test
  void aGrowingRangeNeedsTheResolutionFirst() {
    scale(100, 1000);
    assertThat(bench.download(0x6002, 0, 4, 536_870_912)).isEqualTo(0x06090030);
    bench.set(0x6001, 0, 4, 8192);
    bench.set(0x6002, 0, 4, 536_870_912);
  }

  /** The example of 7.6.8. */
  @Test
  void aGearOf75To10MakesOneTurnOf10000StepsFromSevenAndAHalf() {
    bench.set(0x6002, 0, 4, 10_000);
    bench.set(0x2001, 2, 4, 75);
    bench.set(0x2001, 3, 4, 10);
    bench.set(0x2001, 1, 2, 1);
    slave.moveTo(1);
    assertThat(position()).isEqualTo(1333);
    slave.moveTo(7.5);
    assertThat(position()).isZero();
    slave.moveTo(7.5 * 100_000_000 + 3.75);
    assertThat(position()).isEqualTo(5000);
  }

  /** The examples of 7.6.12. */
  @ParameterizedTest
  @CsvSource({"29491200, 0", "100000, 29600"})
  void passingThePhysicalZeroUnpoweredLosesTheRemainder(long range, long remainder) {
    scale(3600, range);
    bench.store();
    slave.moveTo(65_537);
    assertThat(position()).isEqualTo(remainder + 3600);
    powerCycle(slave);
    assertThat(position()).isEqualTo(remainder + 3600);

    slave.moveTo(65_535);
    slave.setPowered(false);
    slave.moveTo(65_537);
    slave.setPowered(true);
    assertThat(position()).isEqualTo(3600);
  }

  @Test
  void aPresetIsStoredAtOnceAndClearedByANewRange() {
    bench.set(0x6003, 0, 4, 7);
    powerCycle(slave);
    assertThat(position()).isEqualTo(7);
    assertThat(slave.nonVolatileWrites()).isOne();
    bench.toPreOp().set(0x6002, 0, 4, 8192);
    assertThat(position()).isEqualTo(2048);
  }

  @Test
  void theButtonPresetsOnlyInOp() {
    bench.set(0x2005, 0, 4, 99);
    slave.pressButton();
    assertThat(position()).isEqualTo(821_248);
    bench.toOp(4);
    slave.pressButton();
    assertThat(position()).isEqualTo(99);
  }

  @Test
  void restoreActsAtTheNextPowerOnAndLasts() {
    scale(3600, 100_000);
    bench.set(0x6003, 0, 4, 7);
    bench.restore();
    bench.store();
    assertThat(position()).isEqualTo(7);
    powerCycle(slave);
    powerCycle(slave);
    assertThat(position()).isEqualTo(821_248);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, -36000", "1, 1, -3600", "1, 2, -360", "1, 3, -600", "0, 3, 0"})
  void speedHasItsUnitAndTheSignOfTheCodeSequence(int active, int unit, long expected) {
    bench.set(0x6000, 0, 2, 5);
    scale(3600, 100_000);
    bench.set(0x2002, 1, 1, active);
    bench.set(0x2002, 2, 1, unit);
    bench.set(0x2002, 3, 1, 20);
    bench.assign(0x1A01);
    bench.toOp(8);
    slave.setRpm(600);
    assertThat(speed(MS)).isEqualTo(expected);
  }

  @Test
  void speedWithSm3IsWrongUnlessTheCycleWasToldInPreOp() {
    bench.assign(0x1A01);
    bench.set(0x1C33, 1, 2, 1);
    bench.toOp(8);
    slave.setRpm(600);
    bench.set(0x2201, 0, 4, 4 * MS);
    assertThat(speed(4 * MS)).isEqualTo(2400);
    bench.request(PREOP);
    bench.toOp(8);
    assertThat(speed(4 * MS)).isEqualTo(600);
  }

  @Test
  void atAHundredMicrosecondsOnlyTheRawPositionWorks() {
    bench.toOpWithSync0(4, 100_000);
    assertThat(bench.inputs(4)).isEqualTo(new Bench.Reply(0, "00000000", 1));
    assertThat(bench.download(0x6003, 0, 4, 1)).isEqualTo(0x08000022);
    bench.request(PREOP);
    bench.assign(0x1A03);
    bench.toOpWithSync0(4, 100_000);
    assertThat(bench.inputs(4).number()).isEqualTo(821_248);
    assertThat(slave.peek(0x2201, 0)).isEqualTo(100_000);
  }

  @Test
  void theLongestPdoCarriesAlarmsWarningsAndTemperature() {
    bench.assign(0x1A04);
    bench.toOp(20);
    slave.setTemperature(-10);
    slave.setPositionFault(true);
    assertThat(bench.cycle(20, MS, 1)).startsWith("00880c0000000000").endsWith("01100200f6ffffff");
  }

  @ParameterizedTest
  @CsvSource({
    "TEMPERATURE_SENSOR, 0x8000, 0, '', ''",
    "LIGHT_CONTROL_RESERVE, 0x0002, 0x1001, 02ff, 0102",
    "INTERNAL_CRC, 0, 0x2001, 04ff, 0104",
    "INTERNAL_FRAME, 0, 0x4001, 05ff, 0105",
    "SPEED_VIOLATION, 0x0001, 0x0001, 06ff, 0106",
    "DEVICE_LABEL, 0, 0x8002, 07ff, 0107",
    "OPERATION_HOURS_COUNTER, 0x4000, 0, '', ''",
    "RUNTIME_DATA, 0, 0x8000, 0cff, 010c",
    "PARAMETER_DATA, 0, 0x8000, 0eff, 010e",
    "LOW_BATTERY, 0x0010, 0, 10ff, 0110",
    "MAGNETIC_SAMPLING_ERROR, 0, 0x1001, 11ff, 0111",
    "MAGNETIC_SAMPLING_WARNING, 0x2000, 0, 12ff, 0112",
    "POSITION_TRIGGER, 0x1000, 0, '', ''",
    "CYCLIC_GROUP_CRC, 0, 0x8002, 14ff, 0114",
    "SII_CRC, 0, 0x8000, f0ff, 0200"
  })
  void eventsFollowTheMappingTable(
      Event event, long warnings, long alarms, String code, String data) {
    bench.toOp(4);
    slave.setEvent(event, true);
    assertThat(List.of(slave.peek(0x6505, 0), slave.peek(0x6503, 0)))
        .containsExactly(warnings, alarms);
    assertThat(bench.fetchData())
        .isEqualTo(code.isEmpty() ? "" : "0010" + code + "01000000" + data);
    slave.setEvent(event, false);
    assertThat(bench.fetchData()).isEqualTo(code.isEmpty() ? "" : "0010000000000000" + data);
  }

  @Test
  void speedIsNotCheckedInPreOp() {
    slave.setEvent(Event.SPEED_VIOLATION, true);
    assertThat(slave.peek(0x6503, 0)).isZero();
  }
}

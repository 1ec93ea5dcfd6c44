package org.encoderua.simulator.canopen;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ac58PositionTest {
  private static final String EXAMPLE_9_2_2 =
      """
      > 60A#23 0160 00 E8030000  < 58A#60 0160 00 00000000
      > 60A#23 0360 00 00000000  < 58A#60 0360 00 00000000
      > 60A#23 1010 01 73617665  < 58A#60 1010 01 00000000
      > 60A#40 0460 00 00000000  < 58A#43 0460 00 00000000
      """;

  private final Bench bench = Bench.ac58();
  private final SimulatedNode node = bench.node;

  @Test
  void theManualsExampleAloneLeavesScalingOff() {
    bench.play(EXAMPLE_9_2_2);
    node.setShaft(101.25);
    assertThat(bench.position()).isEqualTo(8192);
  }

  @Test
  void theManualsExampleWithScalingSurvivesAnUnpoweredTurn() {
    bench.play("> 60A#2B 0060 00 04000000  < 58A#60 0060 00 00000000" + EXAMPLE_9_2_2);
    node.setPowered(false);
    node.setRpm(60);
    bench.pass(1000);
    node.setPowered(true);
    bench.play("< 70A#00  > 60A#40 0460 00 00000000  < 58A#43 0460 00 E8030000");
    assertThat(node.peek(0x6509, 0)).isEqualTo(-100_250);
  }

  @Test
  void anUnstoredPresetIsLostWithThePower() {
    node.poke(0x6003, 0, 7);
    bench.powerCycle();
    assertThat(bench.position()).isEqualTo(821_248);
    assertThat(node.eepromWrites()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "0x6000, 1, 0",
    "0x6000, 4, 0",
    "0x6001, 8192, 0",
    "0x6002, 4096, 0",
    "0x6003, 0xFFFFFFFF, 0",
    "0x6000, 0x1002, -821241",
    "0x2001, 5, -821241"
  })
  void directionAndScalingEraseThePreset(int index, long value, long offsetAfter) {
    node.poke(0x6003, 0, 7);
    node.poke(index, 0, value);
    assertThat(node.peek(0x6509, 0)).isEqualTo(offsetAfter);
  }

  @Test
  void directionTurnsThePositionButNotTheSpeed() {
    node.poke(0x6000, 0, 1);
    node.poke(0x6003, 0, 10_000);
    node.setRpm(1500);
    bench.pass(10);
    assertThat(bench.position()).isEqualTo(10_000 - 2048);
    assertThat(node.peek(0x2002, 0)).isEqualTo(1024);
  }

  @Test
  void theOffsetShiftsTheWholeRange() {
    node.poke(0x2001, 0, -2);
    node.poke(0x6003, 0, 0);
    assertThat(bench.position()).isEqualTo(0xFFFF_FFFEL);
    assertThat(node.peek(0x650A, 0)).isEqualTo(-2);
  }

  @ParameterizedTest
  @CsvSource({"4000, 3500, 500", "3000, 500, 500"})
  void onlyAnOddRangeJumpsAtThePhysicalZero(long range, long before, long after) {
    scale(0x0004, range);
    node.setShaft(4095.5);
    assertThat(bench.position()).isEqualTo(before);
    node.setShaft(4096.5);
    assertThat(bench.position()).isEqualTo(after);
  }

  @Test
  void compensationNeedsAReset() {
    scale(0x1004, 3000);
    node.setShaft(4096.5);
    assertThat(bench.position()).isEqualTo(500);
  }

  @ParameterizedTest
  @CsvSource({"0x1004, 2000", "0x1005, 0"})
  void compensationRemovesTheJumpAndWearsTheEeprom(long operating, long after) {
    scale(operating, 3000);
    node.setShaft(4095.5);
    node.poke(0x6003, 0, 1000);
    bench.save();
    bench.play("> 000#810A  < 70A#00");
    node.setRpm(60);
    bench.pass(1000);
    bench.powerCycle();
    assertThat(bench.position()).isEqualTo(after);
    assertThat(node.eepromWrites()).isEqualTo(2);
  }

  @Test
  void warningFlagsComeInPairsOfAboveAndBelow() {
    node.poke(0x2000, 1, 0x8000_2000L);
    node.poke(0x2000, 4, 0x4000_2000L);
    node.setShaft(2);
    assertThat(node.peek(0x2004, 0)).isEqualTo(0x01);
    node.setShaft(1);
    assertThat(node.peek(0x2004, 0)).isEqualTo(0x81);
    node.setShaft(0.5);
    assertThat(node.peek(0x2004, 0)).isEqualTo(0x80);
  }

  private void scale(long operating, long range) {
    node.poke(0x6000, 0, operating);
    node.poke(0x6001, 0, 1000);
    node.poke(0x6002, 0, range);
  }
}

package org.encoderua.server.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.server.config.Axis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
  /** The identifiers are those of the OPC Foundation's UNECE_to_OPCUA.csv. */
  @ParameterizedTest
  @CsvSource({
    "DEG, 360, 17476, 5394509, 5059637, 60, 360",
    "DEG, 36, 17476, 5394509, 5059637, 6, 36",
    "REV, 1, 5059636, 5394509, 5059637, 60, 360",
    "RAD, 6.25, 4405297, 12865, 12866, 6.25, 6.25",
    "MM, 250, 5066068, 4403510, 5059633, 250, 250",
    "CM, 25, 4410708, 12877, 5059385, 25, 25",
    "M, 0.25, 5067858, 5067859, 5067595, 0.25, 0.25",
    "IN, 10, 4804168, 18773, 18774, 10, 10"
  })
  void eachQuantityHasItsOfficialUnitAndTheFactorToIt(
      Axis.Unit unit,
      double perRevolution,
      int position,
      int velocity,
      int acceleration,
      double velocityFactor,
      double accelerationFactor) {
    List<Quantity> quantities =
        List.of(Quantity.POSITION, Quantity.VELOCITY, Quantity.ACCELERATION);
    assertThat(quantities.stream().map(each -> Units.of(unit, each).getUnitId()))
        .containsExactly(position, velocity, acceleration);
    assertThat(quantities.stream().map(new Axis(unit, perRevolution)::factor))
        .containsExactly(perRevolution, velocityFactor, accelerationFactor);
  }
}

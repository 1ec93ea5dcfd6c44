package org.encoderua.server.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.encoderua.drivers.core.Feed;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Update;
import org.encoderua.server.rig.Client;
import org.encoderua.server.space.Variable;
import org.junit.jupiter.api.Test;

class SignalVariablesTest {
  @Test
  void droppedSamplesLeaveThePositionBadUntilTheNext() {
    Variable counts = new Variable();
    SignalVariables signals = new SignalVariables(null, new Feed(1));
    signals.bind(Quantity.COUNTS, counts, value -> value);
    signals.started(Set.of(Quantity.COUNTS));
    Update.Sample sample =
        new Update.Sample(Instant.EPOCH, List.of(new Reading(Quantity.COUNTS, Quality.GOOD, 5L)));

    signals.show(sample);
    signals.gap(Instant.EPOCH);
    assertThat(Client.name(counts.get().statusCode())).isEqualTo("Bad_DataLost");
    assertThat(counts.get().value().value()).isNull();
    signals.show(sample);
    assertThat(counts.get().statusCode()).isEqualTo(StatusCode.GOOD);
  }
}

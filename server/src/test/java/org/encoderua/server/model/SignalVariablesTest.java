package org.encoderua.server.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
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

    signals.show(List.of(sample));
    signals.gap(Instant.EPOCH);
    assertThat(Client.name(counts.get().statusCode())).isEqualTo("Bad_DataLost");
    assertThat(counts.get().value().value()).isNull();
    signals.show(List.of(sample));
    assertThat(counts.get().statusCode()).isEqualTo(StatusCode.GOOD);
  }

  @Test
  void whoFollowsGetsEveryValueAndTheOthersEveryChangeOfQuality() {
    Variable followed = new Variable();
    Variable unwatched = new Variable();
    List<Object> converted = new ArrayList<>();
    List<Object> kept = new ArrayList<>();
    SignalVariables signals = new SignalVariables(null, new Feed(1));
    signals.bind(Quantity.COUNTS, followed, value -> value);
    signals.bind(
        Quantity.COUNTS,
        unwatched,
        value -> {
          converted.add(value);
          return value;
        });
    followed.keepWith(value -> kept.add(value.value().value()));

    signals.show(
        LongStream.rangeClosed(1, 6)
            .mapToObj(
                n -> new Reading(Quantity.COUNTS, n == 3 ? Quality.UNCONFIRMED : Quality.GOOD, n))
            .map(reading -> new Update.Sample(Instant.EPOCH, List.of(reading)))
            .toList());

    assertThat(kept).containsExactly(1L, 2L, 3L, 4L, 5L, 6L);
    assertThat(converted).containsExactly(2L, 3L, 6L);
    assertThat(unwatched.statusChanges()).isEqualTo(followed.statusChanges()).isEqualTo(3);
  }
}

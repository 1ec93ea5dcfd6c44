package org.encoderua.server.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.encoderua.server.rig.Client;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private final Turns turns = new Turns(2, Duration.ofMillis(1));

  private String turnOf(String session) {
    try {
      return turns.take(session, () -> "Good");
    } catch (UaException e) {
      return Client.name(e.getStatusCode());
    }
  }

  @Test
  void aSessionHasOneTurnAtATimeAndAllTogetherTwo() throws Exception {
    assertThat(turns.take("a", () -> List.of(turnOf("a"), turnOf("b"))))
        .containsExactly("Bad_ServerTooBusy", "Good");
    assertThat(turns.take("a", () -> turns.take("b", () -> turnOf("c"))))
        .isEqualTo("Bad_ServerTooBusy");
    assertThat(Stream.of("a", "b", "c").map(this::turnOf)).containsOnly("Good");
  }
}

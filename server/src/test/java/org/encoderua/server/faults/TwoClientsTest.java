package org.encoderua.server.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.encoderua.server.faults.Order.Answer;
import org.encoderua.server.faults.Order.Outcome;
import org.encoderua.server.faults.Order.Verb;
import org.encoderua.server.rig.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two sessions command one encoder at the same moment, on every route. */
class TwoClientsTest {
  private static final int ROUNDS = Campaign.WIDE ? 60 : 4;

  @Test
  void eachCommandRunsWholeAndOnceOrNotAtAll(@TempDir Path directory) throws Exception {
    List<Route> routes =
        Stream.of(Route.values()).filter(route -> route != Route.EL6751_ITSELF).toList();
    try (Works works = new Works(routes, Campaign.SEED, "history: {enabled: false}", directory)) {
      List<Client> clients = List.of(works.server.connect(), works.server.connect());

      List<Integer> collisions = Campaign.run(works.segments, segment -> race(segment, clients));

      assertThat(collisions).anyMatch(count -> count > 0);
    }
  }

  /** Returns how often one of the two was locked out. */
  private static int race(Segment segment, List<Client> clients) {
    Random random = new Random(31 * Campaign.SEED + segment.route.ordinal());
    Drill drill = Works.drill(segment, clients.get(0));
    int collisions = 0;
    for (int round = 0; round < ROUNDS; round++) {
      drill.awaitTruth(segment.victim);
      List<Order> orders =
          switch (round) {
            case 0 -> List.of(Order.preset(1111), Order.preset(2222));
            case 1 -> List.of(Order.scale(512), Order.scale(2048));
            default -> List.of(Order.any(random), Order.any(random));
          };
      Truth before = segment.victim.oracle.look();
      // Calls of one session share its lock, and meet only in the encoder's queue.
      List<Client> callers = round % 4 == 3 ? List.of(clients.get(0), clients.get(0)) : clients;
      List<Answer> answers = atOnce(orders, callers, segment, drill);
      requireInTurn(orders, answers, before, segment.victim.oracle.look());
      collisions += answers.stream().anyMatch(TwoClientsTest::isLockedOut) ? 1 : 0;
    }
    drill.awaitTruth(segment.victim);
    drill.awaitTruth(segment.neighbour);
    return collisions;
  }

  private static List<Answer> atOnce(
      List<Order> orders, List<Client> callers, Segment segment, Drill drill) {
    Phaser start = new Phaser(orders.size());
    List<CompletableFuture<Answer>> answers =
        Streams.zip(
                orders.stream(),
                callers.stream(),
                (order, client) ->
                    CompletableFuture.supplyAsync(
                        () -> {
                          start.arriveAndAwaitAdvance();
                          return order.giveTo(client, segment.victim.name);
                        },
                        job -> new Thread(job).start()))
            .toList();
    drill.await("both are answered", () -> answers.stream().allMatch(CompletableFuture::isDone));
    return answers.stream().map(CompletableFuture::join).toList();
  }

  /** The device is as if those that were answered Good had run one after the other. */
  private static void requireInTurn(
      List<Order> orders, List<Answer> answers, Truth before, Truth after) {
    String story = "%s, answered %s, led from %s to %s".formatted(orders, answers, before, after);
    assertThat(answers).as(story).anyMatch(answer -> !isLockedOut(answer));
    // A busy machine can cause an outage, after which only the counts have a bound.
    boolean isCertain = answers.stream().noneMatch(each -> each.outcome() == Outcome.UNKNOWN);
    List<Order> ran =
        IntStream.range(0, orders.size())
            .filter(i -> answers.get(i).outcome() != Outcome.REFUSED)
            .mapToObj(orders::get)
            .toList();
    for (Verb verb : after.executed().keySet()) {
      int given = (int) ran.stream().filter(order -> order.verb() == verb).count();
      assertThat(after.count(verb) - before.count(verb))
          .as(story)
          .isBetween(isCertain ? given : 0, given);
    }
    List<Order> changes = ran.stream().filter(order -> order.verb() != Verb.STORE).toList();
    if (changes.isEmpty()) {
      assertThat(after.datum()).as(story).isEqualTo(before.datum());
    } else if (isCertain) {
      assertThat(changes).as(story).anyMatch(last -> mayBeLast(last, after));
    }
  }

  private static boolean mayBeLast(Order order, Truth after) {
    return switch (order.verb()) {
      case PRESET -> after.counts() == order.value();
      case SCALE -> after.datum().sameScale(order.scaling());
      case STORE, RESTORE -> true;
    };
  }

  private static boolean isLockedOut(Answer answer) {
    return answer.text().equals("Bad_Locked");
  }
}

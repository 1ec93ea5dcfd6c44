package org.encoderua.server.limits;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Decides what the items of one request get. Its longest queues are cut to one length. */
final class Grant {
  private Grant() {}

  /** An item that is wished for, with what it is charged so far if it exists. */
  record Wish(Charge asked, Optional<Charge> held) {
    long furtherWeight() {
      return Math.max(0, asked.weight() - held.map(Charge::weight).orElse(0));
    }
  }

  /** Empties the wishes for new items whose target the session has too many on. */
  static List<Optional<Wish>> withoutRepeats(List<Wish> wishes, List<Account> session) {
    Multiset<Charge.Target> added = HashMultiset.create();
    List<Optional<Wish>> kept = new ArrayList<>();
    for (Wish wish : wishes) {
      Charge.Target target = wish.asked().target();
      boolean fits =
          wish.held().isPresent()
              || added.add(target, 1)
                      + session.stream().mapToInt(each -> each.itemsOn(target)).sum()
                  < Budget.ITEMS_PER_TARGET;
      kept.add(fits ? Optional.of(wish) : Optional.empty());
    }
    return kept;
  }

  /** What these would take beyond what they hold. */
  static Amount wanted(List<Optional<Wish>> wishes) {
    return Charge.sum(present(wishes).map(Wish::asked)).minus(held(wishes));
  }

  /** A charge for each wish, or none for one that is refused. */
  static List<Optional<Charge>> fitting(Amount room, List<Optional<Wish>> wishes) {
    List<Optional<Wish>> taken = new ArrayList<>();
    long items = room.items();
    for (Optional<Wish> wish : wishes) {
      long weight = wish.map(Wish::furtherWeight).orElse(0L);
      taken.add(weight <= items ? wish : Optional.empty());
      items -= weight <= items ? weight : 0;
    }
    Amount free = room.plus(held(taken));
    List<Charge> asked = present(taken).map(Wish::asked).toList();
    int values = longestQueue(asked, sum -> sum.valueBytes() <= free.valueBytes());
    int events = longestQueue(asked, sum -> sum.eventBytes() <= free.eventBytes());
    return taken.stream()
        .map(
            wish ->
                wish.map(Wish::asked)
                    .map(each -> each.cutTo(each.target().isEvents() ? events : values)))
        .toList();
  }

  private static int longestQueue(List<Charge> asked, Predicate<Amount> fits) {
    int low = Charge.SHORTEST_QUEUE;
    int high = Budget.QUEUE_SIZE;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (fits.test(Charge.sum(asked.stream().map(each -> each.cutTo(middle))))) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private static Amount held(List<Optional<Wish>> wishes) {
    return Charge.sum(present(wishes).flatMap(wish -> wish.held().stream()));
  }

  private static Stream<Wish> present(List<Optional<Wish>> wishes) {
    return wishes.stream().flatMap(Optional::stream);
  }
}

package org.encoderua.server.faults;

import com.google.common.collect.ImmutableMap;
import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** What this process holds at one moment. */
record Footprint(long heapKilobytes, long threads, long files) {
  /** Caches fill, and pools and the history's buffers breathe; a leak outgrows this. */
  private static final Footprint LEEWAY = new Footprint(3 * 1024, 8, 4);

  /** The heap is what is alive after a full collection. */
  static Footprint measure() {
    System.gc();
    long heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
            .sum();
    var system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    return new Footprint(
        heap / 1024,
        ManagementFactory.getThreadMXBean().getThreadCount(),
        system.getOpenFileDescriptorCount());
  }

  /** What is more in the last quarter of a run than in its second. The first is for warming up. */
  static List<String> growth(List<Footprint> run) {
    int quarter = run.size() / 4;
    List<Footprint> early = run.subList(quarter, 2 * quarter);
    List<Footprint> late = run.subList(run.size() - quarter, run.size());
    Map<String, ToLongFunction<Footprint>> measures =
        ImmutableMap.of(
            "the heap in KiB", Footprint::heapKilobytes,
            "the number of threads", Footprint::threads,
            "the number of open files", Footprint::files);
    List<String> grown = new ArrayList<>();
    measures.forEach(
        (name, measure) -> {
          long from = median(early, measure);
          long to = median(late, measure);
          if (to - from > measure.applyAsLong(LEEWAY)) {
            grown.add("%s has grown from %d to %d".formatted(name, from, to));
          }
        });
    return grown;
  }

  private static long median(List<Footprint> some, ToLongFunction<Footprint> measure) {
    return some.stream().mapToLong(measure).sorted().toArray()[some.size() / 2];
  }
}

package org.wearout.benchmarks.speed;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Result;

/**
 * The most memory that a step holds beyond its inputs: the live heap after a full collection, at
 * its checks for cancelling and at its end. It runs in a JVM of its own, whose collector counts
 * exactly.
 */
public final class HeapPeak implements Progress {
  static final List<String> FLAGS =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:MarkSweepDeadRatio=0",
          "-XX:SoftRefLRUPolicyMSPerMB=0",
          "-Xmx4g",
          "-Djava.awt.headless=true");

  /** A place in the code is known by so many stack frames, and sampled so many times. */
  private static final int PLACE_DEPTH = 5;

  private static final int VISITS = 2;

  private final com.sun.management.ThreadMXBean threads =
      ManagementFactory.getPlatformMXBean(com.sun.management.ThreadMXBean.class);

  /** Some garbage takes two collections to go. */
  private final long before = Math.min(live(), live());

  private final Map<String, Integer> visits = new HashMap<>();
  private long allocatedAtLook;
  private long allocatedAtSample;
  private long sampled;
  private long peak;

  private HeapPeak() {}

  /**
   * Takes groups of a step, a method, rows and a multiple of those, and prints the bytes for each.
   */
  public static void main(String[] arguments) throws IOException {
    try (Workbench bench = new Workbench(1)) {
      LargeExamples examples = new LargeExamples(bench);
      for (int i = 0; i < arguments.length; i += 4) {
        LargeExamples.Variant variant = new LargeExamples.Variant(arguments[i], arguments[i + 1]);
        int times = Integer.parseInt(arguments[i + 3]);
        if (times == 1) {
          // What classes keep once they are loaded would count against the small run alone.
          Parallel.withThreads(1, () -> examples.load(variant, 1, 1).run(Progress.NONE));
        }
        LargeExamples.Loaded loaded =
            examples.load(variant, Integer.parseInt(arguments[i + 2]), times);
        System.out.println(Parallel.withThreads(1, () -> new HeapPeak().of(loaded)));
      }
    }
  }

  private long of(LargeExamples.Loaded loaded) {
    Result result = loaded.run(this);
    try {
      return Math.max(peak, live() - before);
    } finally {
      Reference.reachabilityFence(result);
    }
  }

  /** Collections are slow, so one is made only where enough has been allocated for a new peak. */
  @Override
  public void check() {
    long allocated = threads.getCurrentThreadAllocatedBytes();
    long notable = peak / 20;
    if (allocated - allocatedAtLook > notable
        && sampled + allocated - allocatedAtSample > peak + notable) {
      String place =
          StackWalker.getInstance()
              .walk(
                  frames ->
                      frames
                          .filter(frame -> !frame.getClassName().contains(".run."))
                          .limit(PLACE_DEPTH)
                          .map(Object::toString)
                          .collect(Collectors.joining()));
      if (visits.merge(place, 1, Integer::sum) <= VISITS) {
        sampled = live() - before;
        peak = Math.max(peak, sampled);
        allocatedAtSample = allocated;
      }
      allocatedAtLook = threads.getCurrentThreadAllocatedBytes();
    }
  }

  private static long live() {
    java.lang.management.MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }
}

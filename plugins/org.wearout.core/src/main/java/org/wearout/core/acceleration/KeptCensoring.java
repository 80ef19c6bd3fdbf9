package org.wearout.core.acceleration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.Ties;

/**
 * Censors resampled lives as the test censored the real ones, within groups of units that were
 * tested alike.
 *
 * <p>If every group's survivors were stopped at its last failure, a resampled group stops after as
 * many failures, unless failures are found at read-outs. Otherwise a survivor keeps its own stop,
 * and a failed unit draws one, later than its failure, from its group's product-limit curve of
 * stops.
 */
final class KeptCensoring {
  /** Conditions form the groups only if they hold this many units on average. */
  private static final int LEAST_MEAN_GROUP = 3;

  private static final int LEAST_NEIGHBOURS = 10;

  /** A cumulative hazard that no draw exceeds. */
  private static final double CERTAIN = 50;

  private final StressedUnits units;
  private final List<Group> groups = new ArrayList<>();
  private final boolean byCount;

  /**
   * @param logStops the distinct log ages at which survivors left
   * @param hazard the cumulative hazard of leaving, at each
   * @param passed for each member, that hazard before its own exit
   */
  private record Group(
      int[] members,
      int failures,
      boolean endsAtFailure,
      double[] logStops,
      double[] hazard,
      double[] passed) {}

  KeptCensoring(StressedUnits units) {
    this.units = units;
    for (int[] members : partition(units)) {
      Group group = group(members);
      if (group.failures() < members.length) {
        groups.add(group);
      }
    }
    byCount =
        units.lifetimes().truncated() == 0
            && !units.lifetimes().hasIntervals()
            && groups.stream().allMatch(Group::endsAtFailure);
  }

  /**
   * By stress and covariates together, or else by stress, or else in runs of neighbouring stresses.
   */
  private static List<int[]> partition(StressedUnits units) {
    int n = units.size();
    double[][] values = units.terms().values();
    int[] order = StressedUnits.sortedBy(n, List.of(values));
    int[] starts =
        IntStream.rangeClosed(0, n)
            .filter(
                i ->
                    i == 0
                        || i == n
                        || Arrays.stream(values).anyMatch(v -> v[order[i]] != v[order[i - 1]]))
            .toArray();
    if ((starts.length - 1L) * LEAST_MEAN_GROUP <= n) {
      return IntStream.range(1, starts.length)
          .mapToObj(k -> Arrays.copyOfRange(order, starts[k - 1], starts[k]))
          .toList();
    }
    int least =
        (long) units.levels().count() * LEAST_MEAN_GROUP <= n
            ? 1
            : Math.max(LEAST_NEIGHBOURS, (int) Math.sqrt(n));
    List<int[]> runs = new ArrayList<>();
    int from = 0;
    for (int to : units.levels().starts()) {
      if (to == n || (to - from >= least && n - to >= least)) {
        runs.add(IntStream.range(from, to).toArray());
        from = to;
      }
    }
    return runs;
  }

  private Group group(int[] members) {
    Lifetimes own = units.lifetimes().select(members);
    double[] exit = IntStream.range(0, own.size()).mapToDouble(own::exit).toArray();
    boolean[] left = new boolean[members.length];
    double lastFailure = 0;
    int failures = 0;
    for (int i = 0; i < exit.length; i++) {
      left[i] = !own.failed(i);
      if (own.failed(i)) {
        failures++;
        lastFailure = Math.max(lastFailure, exit[i]);
        // A failure comes before a stop at the same age.
        exit[i] -= 100 * Ties.TOLERANCE * (exit[i] - own.entry()[i]);
      }
    }
    if (failures == members.length) {
      return new Group(members, failures, true, new double[0], new double[0], new double[0]);
    }
    ProductLimit stops = ProductLimit.of(Lifetimes.ofExits(own.entry(), exit, left));
    double[] hazard = new double[stops.times().length];
    for (int k = 0; k < hazard.length; k++) {
      hazard[k] =
          (k == 0 ? 0 : hazard[k - 1])
              + Math.min(
                  CERTAIN, -Math.log1p(-Math.min(1, stops.failures()[k] / stops.atRisk()[k])));
    }
    double[] passed =
        Arrays.stream(exit)
            .mapToInt(age -> Ties.countUpTo(stops.times(), age))
            .mapToDouble(k -> k == 0 ? 0 : hazard[k - 1])
            .toArray();
    boolean endsAtFailure = hazard.length == 1 && Ties.same(stops.times()[0], lastFailure);
    return new Group(
        members,
        failures,
        endsAtFailure,
        Arrays.stream(stops.times()).map(Math::log).toArray(),
        hazard,
        passed);
  }

  /** Censors whole log lives, in place. */
  LogLives censor(double[] lives, SplittableRandom random) {
    boolean[] failed = new boolean[lives.length];
    Arrays.fill(failed, true);
    for (Group group : groups) {
      double common = byCount ? countedStop(group, lives) : Double.NaN;
      for (int m = 0; m < group.members().length; m++) {
        int i = group.members()[m];
        double stop;
        if (byCount) {
          stop = common;
        } else {
          stop =
              units.lives().failed()[i]
                  ? drawStop(group, m, random)
                  : units.lives().value()[i] + units.offset()[i];
        }
        if (lives[i] + units.offset()[i] > stop) {
          lives[i] = stop - units.offset()[i];
          failed[i] = false;
        }
      }
    }
    return new LogLives(lives, failed);
  }

  private double countedStop(Group group, double[] lives) {
    double[] ages = new double[group.members().length];
    Arrays.setAll(ages, m -> lives[group.members()[m]] + units.offset()[group.members()[m]]);
    return ages[Order.of(ages)[group.failures() - 1]];
  }

  private static double drawStop(Group group, int member, SplittableRandom random) {
    int k =
        Ties.countUpTo(group.hazard(), group.passed()[member] - Math.log1p(-random.nextDouble()));
    return k < group.logStops().length ? group.logStops()[k] : Double.POSITIVE_INFINITY;
  }
}

package org.wearout.core.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;

/**
 * The failures in the positions of one kind of unit. A position's first failure follows from its
 * unit's age, and each replacement is new, so the rest is a renewal process with the mean M = F + M
 * * dF. See Cox (1962), Renewal Theory.
 */
final class KindDemand {
  private static final int CELLS_PER_SPREAD = 60;
  private static final int LEAST_CELLS = 96;
  private static final int MOST_CELLS = 1500;
  private static final int MOST_RENEWALS = 200;

  /** The step in the log hazard by which its effect on the demand is found. */
  private static final double NUDGE = 1e-3;

  /** Units of nearly one age, with their mean chance of failing within the horizon. */
  record Cohort(double age, double units, double chance) {}

  private final WholeLife life;
  private final List<Cohort> cohorts;
  private final double horizon;
  private final int periods;
  private final int cells;
  private final double step;
  private final Lattice fresh;
  private final List<Lattice> firsts;

  /**
   * Means and variances of the count up to the end of each period from 0, and the variance within
   * each.
   */
  private final double[] mean;

  private final double[] variance;
  private final double[] ownVariance;

  KindDemand(WholeLife life, List<Cohort> cohorts, double horizon, int periods, Progress progress) {
    this.life = life;
    this.cohorts = cohorts;
    this.horizon = horizon;
    this.periods = periods;
    double spreads = horizon / spread(life, horizon);
    if (spreads > MOST_CELLS / 4.0) {
      throw new RefusalException(
          "The horizon is hundreds of times the spread of the units' lives. Give it in the model's unit of time, or take a shorter one.");
    }
    cells =
        periods
            * (int)
                Math.ceil(
                    Math.max(LEAST_CELLS, Math.min(MOST_CELLS, CELLS_PER_SPREAD * spreads))
                        / periods);
    step = horizon / cells;
    fresh = Lattice.of(life::hazard, step, cells, true);
    firsts = cohorts.stream().map(this::first).toList();
    mean = new double[periods + 1];
    variance = new double[periods + 1];
    ownVariance = new double[periods + 1];
    progress.check();
    addMoments();
  }

  /**
   * The distance between the quartiles of life, or the horizon if that is shorter or they are not
   * known.
   */
  static double spread(WholeLife life, double horizon) {
    double spread = life.curve().quantile(0.75) - life.curve().quantile(0.25);
    return spread > 0 ? Math.min(horizon, spread) : horizon;
  }

  /**
   * The hazard is scaled to give the cohort's own chance, so that gathering units loses no first
   * failure.
   */
  private Lattice first(Cohort cohort) {
    double met = life.hazard(cohort.age());
    double whole = life.hazard(cohort.age() + horizon) - met;
    double due = -Math.log1p(-cohort.chance());
    if (!(whole > 0) || !Double.isFinite(met)) {
      return Lattice.of(time -> Math.min(due, 50) * time / horizon, step, cells, false);
    }
    double factor = due < 10 && whole < 10 ? due / whole : 1;
    return Lattice.of(
        time -> factor * (life.hazard(cohort.age() + time) - met), step, cells, cohort.age() == 0);
  }

  private int point(int period) {
    return period * (cells / periods);
  }

  private void addMoments() {
    double[] renewals = fresh.renewed(fresh.failed());
    double[] pairs =
        fresh.renewed(Arrays.stream(fresh.fold(renewals)).map(value -> 2 * value).toArray());
    for (int c = 0; c < cohorts.size(); c++) {
      Lattice first = firsts.get(c);
      double units = cohorts.get(c).units();
      double before = 0;
      for (int k = 1; k <= periods; k++) {
        double later = first.fold(renewals, point(k));
        double own = first.failed()[point(k)] + later;
        mean[k] += units * own;
        variance[k] +=
            units * Math.max(0, 2 * later + first.fold(pairs, point(k)) + own - own * own);
        ownVariance[k] += units * (own - before) * (1 - own + before);
        before = own;
      }
    }
    // Within a period, each failure makes a pair with every renewal that follows it there.
    Lattice all = pooled(chance -> chance);
    double[] later = all.fold(renewals);
    for (int k = 1; k <= periods; k++) {
      for (int n = point(k - 1) + 1; n <= point(k); n++) {
        ownVariance[k] +=
            (all.failed()[n] + later[n] - all.failed()[n - 1] - later[n - 1])
                * (renewals[point(k) - n] + renewals[point(k) - n + 1]);
      }
    }
  }

  /** The first failures of all units, with each chance changed. */
  private Lattice pooled(DoubleUnaryOperator change) {
    Lattice all = new Lattice(new double[cells + 1], new double[cells + 1]);
    for (int c = 0; c < cohorts.size(); c++) {
      for (int n = 1; n <= cells; n++) {
        all.failed()[n] += cohorts.get(c).units() * change.applyAsDouble(firsts.get(c).failed()[n]);
        all.means()[n] += cohorts.get(c).units() * change.applyAsDouble(firsts.get(c).means()[n]);
      }
    }
    return all;
  }

  WholeLife life() {
    return life;
  }

  double mean(int period) {
    return mean[period];
  }

  double variance(int period) {
    return variance[period];
  }

  double ownVariance(int period) {
    return period == 1 ? variance[1] : Math.max(0, ownVariance[period]);
  }

  double firstFailures() {
    return IntStream.range(0, cohorts.size())
        .mapToDouble(c -> cohorts.get(c).units() * firsts.get(c).failed()[cells])
        .sum();
  }

  /** The derivative of the mean up to each period's end in the log of the hazard at all ages. */
  double[] sensitivity() {
    double factor = Math.exp(NUDGE);
    DoubleUnaryOperator raised = chance -> -Math.expm1(factor * Math.log1p(-Math.min(1, chance)));
    Lattice worse =
        new Lattice(
            Arrays.stream(fresh.failed()).map(raised).toArray(),
            Arrays.stream(fresh.means()).map(raised).toArray());
    double[] renewals = worse.renewed(worse.failed());
    Lattice all = pooled(raised);
    return IntStream.rangeClosed(0, periods)
        .mapToDouble(k -> (all.failed()[point(k)] + all.fold(renewals, point(k)) - mean[k]) / NUDGE)
        .toArray();
  }

  /**
   * The ages of the units that fail: the geometric mean, and those below which a tenth and nine
   * tenths lie.
   */
  double[] failureAges() {
    int stride = cells / LEAST_CELLS * 4;
    int parts = (cells + stride - 1) / stride;
    double[] ages = new double[(cohorts.size() + 1) * parts];
    double[] weights = new double[ages.length];
    double replacements =
        Math.max(0, mean[periods] - firstFailures())
            / Math.max(Double.MIN_NORMAL, fresh.failed()[cells]);
    double logs = 0;
    for (int i = 0; i < ages.length; i++) {
      Cohort cohort =
          i / parts < cohorts.size() ? cohorts.get(i / parts) : new Cohort(0, replacements, 0);
      double[] failed = (i / parts < cohorts.size() ? firsts.get(i / parts) : fresh).failed();
      int from = i % parts * stride;
      int to = Math.min(cells, from + stride);
      ages[i] = cohort.age() + step * (from + to) / 2;
      weights[i] = cohort.units() * (failed[to] - failed[from]);
      logs += weights[i] * Math.log(ages[i]);
    }
    double total = Arrays.stream(weights).sum();
    double[] found = {Math.exp(logs / total), 0, 0};
    double passed = 0;
    for (int i : Order.of(ages)) {
      found[1] = passed <= 0.1 * total ? Math.max(0, ages[i] - step * stride / 2) : found[1];
      found[2] = passed <= 0.9 * total ? ages[i] + step * stride / 2 : found[2];
      passed += weights[i];
    }
    return found;
  }

  /**
   * The whole distribution of the count within the horizon; empty if positions are renewed too
   * often for that.
   */
  Optional<Tally> tally(Progress progress) {
    List<double[]> further = new ArrayList<>(List.of(fresh.failed()));
    while (further.get(further.size() - 1)[cells] > 1e-13) {
      if (further.size() == MOST_RENEWALS) {
        return Optional.empty();
      }
      progress.check();
      further.add(fresh.fold(further.get(further.size() - 1)));
    }
    Tally sum = Tally.NONE;
    for (int c = 0; c < cohorts.size(); c++) {
      double[] chances = new double[further.size() + 1];
      double atLeast = 1;
      for (int k = 0; k < chances.length; k++) {
        double more =
            k == 0 ? firsts.get(c).failed()[cells] : firsts.get(c).fold(further.get(k - 1), cells);
        chances[k] = Math.max(0, atLeast - more);
        atLeast = more;
      }
      sum = sum.plus(new Tally(0, chances).times(Math.round(cohorts.get(c).units())));
    }
    return Optional.of(sum);
  }
}

package org.wearout.core.kernel;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.LifeCurve;

/**
 * The survival curve at one point, with pointwise likelihood-ratio limits. It is NaN where the
 * point has no neighbour, and after the last age at which one was watched unless it has reached 0.
 */
public final class KernelCurve implements LifeCurve {
  /**
   * A step of fewer effective failures is rounding error, such as a unit at the kernel's very edge
   * leaves.
   */
  private static final double NEGLIGIBLE = 1e-14;

  private final KernelModel model;
  private final Neighbourhood neighbourhood;
  private final boolean outside;
  private final double[] atRisk;
  private final double[] ages;
  private final double[] survivors;
  private final double[] failures;
  private final double[] survival;
  private @Nullable LikelihoodBand band;

  /** The counts are effective ones, at each of the model's times. */
  KernelCurve(
      KernelModel model,
      Neighbourhood neighbourhood,
      boolean outside,
      double[] atRisk,
      double[] failing) {
    this.model = model;
    this.neighbourhood = neighbourhood;
    this.outside = outside;
    this.atRisk = atRisk;
    int[] steps = IntStream.range(0, failing.length).filter(k -> failing[k] > NEGLIGIBLE).toArray();
    ages = Order.take(model.sample().times(), steps);
    failures = Order.take(failing, steps);
    survivors = new double[steps.length];
    survival = new double[steps.length + 1];
    survival[0] = 1;
    for (int s = 0; s < steps.length; s++) {
      double all = atRisk[steps[s]];
      survivors[s] = Ties.before(failures[s], all) ? all - failures[s] : 0;
      survival[s + 1] = survival[s] * (survivors[s] / (survivors[s] + failures[s]));
    }
  }

  public Neighbourhood neighbourhood() {
    return neighbourhood;
  }

  /** Whether the point lies outside the range of a covariate in the data. */
  public boolean outside() {
    return outside;
  }

  /** The ages at which the curve steps down. */
  public double[] ages() {
    return ages;
  }

  /** Whether the data tell survival at an age. */
  public boolean reaches(double time) {
    return !neighbourhood.empty()
        && !Double.isNaN(time)
        && (!Ties.before(neighbourhood.lastAge(), time) || survival[ages.length] == 0);
  }

  @Override
  public double survival(double time) {
    return reaches(time) ? survival[Ties.countUpTo(ages, time)] : Double.NaN;
  }

  @Override
  public double logSurvival(double time) {
    return Math.log(survival(time));
  }

  @Override
  public double quantile(double share) {
    return firstAgeAtOrBelow(1 - share, steps -> survival[steps]);
  }

  /** The life that a unit is expected to lose before the model's horizon. */
  @Override
  public double riskScore() {
    return neighbourhood.empty()
        ? Double.NaN
        : area(new double[0], new double[] {1}, model.horizon());
  }

  /** The area between two curves up to an age. A curve that ends sooner is held level. */
  public double areaTo(KernelCurve other, double horizon) {
    return neighbourhood.empty() || other.neighbourhood.empty()
        ? Double.NaN
        : area(other.ages, other.survival, horizon);
  }

  private double area(double[] otherAges, double[] otherSurvival, double horizon) {
    double area = 0;
    int mine = 0;
    int theirs = 0;
    for (double age = 0; age < horizon; ) {
      double myNext = mine < ages.length ? ages[mine] : horizon;
      double theirNext = theirs < otherAges.length ? otherAges[theirs] : horizon;
      double next = Math.min(horizon, Math.min(myNext, theirNext));
      area += (next - age) * Math.abs(survival[mine] - otherSurvival[theirs]);
      mine += myNext == next ? 1 : 0;
      theirs += theirNext == next ? 1 : 0;
      age = next;
    }
    return area;
  }

  @Override
  public Limits survivalLimits(double time, double level) {
    if (!reaches(time) || model.thinned()) {
      return Limits.NONE;
    }
    if (!Ties.before(Math.max(model.start(), neighbourhood.firstAge()), time)) {
      return new Limits(1, 1);
    }
    int steps = Ties.countUpTo(ages, time);
    return steps == 0 ? withoutFailures(time, level) : after(steps, Normal.critical(level));
  }

  /** With no failure seen, the likelihood ratio still allows a step among those at risk. */
  private Limits withoutFailures(double time, double level) {
    double[] times = model.sample().times();
    int next = Math.min(times.length - 1, Ties.countUpTo(times, time));
    double critical = Normal.critical(level);
    return new Limits(Math.exp(-critical * critical / (2 * atRisk[next])), 1);
  }

  private Limits after(int steps, double critical) {
    if (band == null) {
      band = new LikelihoodBand(survivors, failures, 0, ages.length);
    }
    return band.after(steps, critical);
  }

  /** The ages at which the two edges of the band cross the share. */
  @Override
  public Limits quantileLimits(double share, double level) {
    if (model.thinned()) {
      return Limits.NONE;
    }
    double critical = Normal.critical(level);
    return new Limits(
        firstAgeAtOrBelow(1 - share, steps -> after(steps, critical).lower()),
        firstAgeAtOrBelow(1 - share, steps -> after(steps, critical).upper()));
  }

  private double firstAgeAtOrBelow(double level, IntToDoubleFunction afterSteps) {
    int low = 0;
    int high = ages.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Ties.before(level, afterSteps.applyAsDouble(middle + 1))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < ages.length ? ages[low] : Double.NaN;
  }

  /**
   * From the steps within the horizon alone, so that a curve that fell to 0 earlier does no harm.
   */
  @Override
  public double failureChance(double age, double horizon) {
    if (!watched(age, horizon)) {
      return Double.NaN;
    }
    double lasting = 1;
    int to = Ties.countUpTo(ages, age + horizon);
    for (int s = Ties.countUpTo(ages, age); s < to; s++) {
      lasting *= survivors[s] / (survivors[s] + failures[s]);
    }
    return 1 - lasting;
  }

  @Override
  public Limits failureChanceLimits(double age, double horizon, double level) {
    if (!watched(age, horizon) || model.thinned()) {
      return Limits.NONE;
    }
    int from = Ties.countUpTo(ages, age);
    int to = Ties.countUpTo(ages, age + horizon);
    Limits lasting =
        from >= to
            ? withoutFailures(age + horizon, level)
            : new LikelihoodBand(survivors, failures, from, to)
                .after(to - from, Normal.critical(level));
    return lasting.map(chance -> 1 - chance);
  }

  private boolean watched(double age, double horizon) {
    boolean allFailed =
        ages.length > 0
            && survivors[ages.length - 1] == 0
            && Ties.before(age, ages[ages.length - 1]);
    return reaches(age + horizon)
        && Ties.before(Math.max(model.start(), neighbourhood.firstAge()), age + horizon)
        && (allFailed || !Ties.before(neighbourhood.lastAge(), age + horizon));
  }

  @Override
  public Optional<String> caution() {
    if (neighbourhood.empty()) {
      return Optional.of("no unit in the training data is like it");
    } else if (!model.sound()) {
      return Optional.of("the model's estimator is biased on its training data");
    } else if (neighbourhood.fragile()) {
      return Optional.of("its curve drops early, where very few units were under watch");
    } else if (neighbourhood.small()) {
      return Optional.of("few units or failures in the training data are like it");
    } else if (model.wellAfter(neighbourhood.borrowedUntil(), 0)) {
      return Optional.of("no unit like it was watched while young");
    }
    return Optional.empty();
  }
}

package org.wearout.core.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.StepLife;

/**
 * The survival curve at one point, with pointwise likelihood-ratio limits. It is NaN where the
 * point has no neighbour, and after the last age at which one was watched unless it has reached 0.
 */
public final class KernelCurve extends StepLife {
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
  private final Footing footing;
  private @Nullable LikelihoodBand band;
  private @Nullable Grain grain;

  /** The counts are effective ones, at each of the model's times. */
  KernelCurve(
      KernelModel model,
      Neighbourhood neighbourhood,
      boolean outside,
      double[] atRisk,
      double[] failing) {
    this(
        model,
        neighbourhood,
        outside,
        atRisk,
        failing,
        IntStream.range(0, failing.length).filter(k -> failing[k] > NEGLIGIBLE).toArray());
  }

  private KernelCurve(
      KernelModel model,
      Neighbourhood neighbourhood,
      boolean outside,
      double[] atRisk,
      double[] failing,
      int[] steps) {
    super(Order.take(model.sample().times(), steps), model.start(), neighbourhood.lastAge());
    this.model = model;
    this.neighbourhood = neighbourhood;
    this.outside = outside;
    this.atRisk = atRisk;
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
    footing =
        new Footing(
            Grain.NONE, neighbourhood.size(), lastWith(ThinRisk.FEW), lastWith(Footing.BARE));
  }

  /** The age of the last step with so many units at risk in effect, or 0. */
  private double lastWith(double units) {
    int step = ages.length - 1;
    while (step >= 0 && Ties.before(survivors[step] + failures[step], units)) {
      step--;
    }
    return step < 0 ? 0 : ages[step];
  }

  @Override
  protected Footing footing() {
    return footing;
  }

  @Override
  protected Grain grain() {
    if (grain == null) {
      Grain all = Grain.ofSteps(model.sample().times());
      grain = all.coarse() ? all : Grain.of(ages, failures);
    }
    return grain;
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

  /**
   * The conditional cumulative hazard at each of some ages: the sum of the steps' failing weight
   * over their weight at risk. NaN where the data do not tell.
   */
  public double[] cumulativeHazard(double[] times) {
    double[] sums = new double[ages.length + 1];
    for (int s = 0; s < ages.length; s++) {
      sums[s + 1] = sums[s] + failures[s] / (survivors[s] + failures[s]);
    }
    return Arrays.stream(times)
        .map(time -> tells(time) ? sums[passed(time)] : Double.NaN)
        .toArray();
  }

  /** Whether the data tell survival at an age. */
  public boolean reaches(double time) {
    return tells(time);
  }

  @Override
  protected double survivalAfter(int steps) {
    return survival[steps];
  }

  /** From the steps alone where the curve fell to 0 before them. */
  @Override
  protected double hazard(int from, int to) {
    if (survival[from] > Double.MIN_NORMAL) {
      return Math.log(survival[from] / survival[to]);
    }
    return IntStream.range(from, to).mapToDouble(s -> Math.log1p(failures[s] / survivors[s])).sum();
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
  protected Limits hazardLimits(int from, int to, double level) {
    if (model.thinned()) {
      return Limits.NONE;
    }
    double critical = Normal.critical(level);
    Limits lasting =
        from == 0
            ? after(to, critical)
            : new LikelihoodBand(survivors, failures, from, to).after(to - from, critical);
    return lasting.map(share -> 0 - Math.log(share));
  }

  @Override
  protected double atRisk(int next, double age) {
    double[] times = model.sample().times();
    return model.thinned()
        ? Double.NaN
        : atRisk[Math.min(times.length - 1, Ties.countUpTo(times, age))];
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
        ageOf(first(k -> !Ties.before(1 - share, after(k + 1, critical).lower()))),
        ageOf(first(k -> !Ties.before(1 - share, after(k + 1, critical).upper()))));
  }

  /** There is no chance over ages at which no neighbour was watched yet. */
  @Override
  protected boolean watchedBy(double age) {
    return Ties.before(neighbourhood.firstAge(), age);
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

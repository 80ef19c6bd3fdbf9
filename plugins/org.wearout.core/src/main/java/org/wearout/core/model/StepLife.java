package org.wearout.core.model;

import java.util.function.IntPredicate;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.AgeZero;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.core.lifetimes.Ties;

/**
 * A life whose survival falls in steps. An estimator gives the hazard of a run of steps and its
 * limits; the rules for reading the curve are here, and are the same for all.
 *
 * <ul>
 *   <li>It tells nothing before its start, nor after its end unless it has reached 0.
 *   <li>A quantile is the first age at which the share has failed, or the middle of a rest at just
 *       that share. There is none if it takes a large step among the last two units.
 *   <li>Over a horizon, the hazard of coarse ages is spread as {@link Grain#spread} says.
 *   <li>Over ages without a failure, the limit is the exact binomial one of the units at risk.
 * </ul>
 *
 * <p>The steps may lie on a scale other than age. "After k steps" counts them from the first.
 */
public abstract class StepLife implements LifeCurve {
  /** Survival this close to a share is at that share, as a product of fractions may miss it. */
  private static final double ROUNDING = 1e-9;

  /** A fall is large from this share of the units that work. */
  private static final double LARGE_FALL = 0.05;

  /** A fall counts only if it is more than this many units of the sample would make. */
  private static final double UNITS_OF_FALL = 2.5;

  /** A fall that may or may not have come by an age is notable from this size. */
  private static final double NOTABLE_FALL = 0.01;

  private final double[] times;
  private final double start;
  private final double end;

  /** The places of the steps, ascending, and the span that the curve covers, all on its scale. */
  protected StepLife(double[] times, double start, double end) {
    this.times = times;
    this.start = start;
    this.end = end;
  }

  /**
   * The hazard of steps {@code from} to {@code to - 1}, at least one. It may be infinite or NaN.
   */
  protected abstract double hazard(int from, int to);

  protected abstract Footing footing();

  protected Grain grain() {
    return footing().grain();
  }

  /** The limits of a {@link #hazard} that is above 0. */
  protected Limits hazardLimits(int from, int to, double level) {
    return Limits.NONE;
  }

  /** How many such units are in effect at risk at an age, which lies before the given step. */
  protected double atRisk(int next, double age) {
    return Double.NaN;
  }

  /** Whether any unit had come under watch by an age. */
  protected boolean watchedBy(double age) {
    return true;
  }

  protected double survivalAfter(int steps) {
    return Math.exp(-accumulated(0, steps));
  }

  protected int steps() {
    return times.length;
  }

  /** Where a step lies on the scale. */
  protected double place(int step) {
    return times[step];
  }

  /** How many steps lie at or before a place. */
  protected int stepsUpTo(double place) {
    return Ties.countUpTo(times, place);
  }

  /** Where the unit is on the scale at an age; NaN if that is not known. */
  protected double placeAt(double age) {
    return age;
  }

  protected double ageAt(double place) {
    return place;
  }

  /** The age of a step; NaN for the one after the last. */
  protected final double ageOf(int step) {
    return step < steps() ? AgeZero.shown(ageAt(place(step))) : Double.NaN;
  }

  /** The first step that passes a test which all later ones pass too, or the number of steps. */
  protected final int first(IntPredicate test) {
    int low = 0;
    int high = steps();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** How many steps have come by an age. */
  public final int passed(double age) {
    return stepsUpTo(AgeZero.passed(placeAt(age)));
  }

  /** Whether the curve has a value at an age. */
  public final boolean tells(double age) {
    double place = placeAt(age);
    return begun(place) && (!Ties.before(end, place) || survivalAfter(steps()) == 0);
  }

  private boolean begun(double place) {
    return end > start && !Double.isNaN(place) && !Ties.before(Math.max(0, place), start);
  }

  private double accumulated(int from, int to) {
    return to > from ? hazard(from, to) : 0;
  }

  @Override
  public double survival(double time) {
    return tells(time) ? survivalAfter(passed(time)) : Double.NaN;
  }

  @Override
  public double logSurvival(double time) {
    return tells(time) ? 0 - accumulated(0, passed(time)) : Double.NaN;
  }

  @Override
  public double quantile(double share) {
    int step = reaching(share);
    return step < steps() && leaps(step, footing().bareFrom(), 1) ? Double.NaN : crossing(share);
  }

  /** The quantile, however few units it rests on. */
  public final double crossing(double share) {
    int reached = reaching(share);
    if (reached == steps()) {
      return Double.NaN;
    }
    double below = (1 - share) * (1 - ROUNDING);
    int left = survivalAfter(reached + 1) <= below ? reached : firstAtMost(below);
    return (ageOf(reached) + (left == steps() ? ageAt(end) : ageOf(left))) / 2;
  }

  private int reaching(double share) {
    int step = firstAtMost((1 - share) * (1 + ROUNDING));
    return step < steps() && Double.isNaN(survivalAfter(step + 1)) ? steps() : step;
  }

  /** The first step after which survival is at most a value, or not known. */
  protected final int firstAtMost(double survival) {
    return first(step -> !(survivalAfter(step + 1) > survival));
  }

  @Override
  public double failureChance(double age, double horizon) {
    return 0 - Math.expm1(-spread(age, age + horizon));
  }

  private double spread(double from, double to) {
    if (!watchedBy(to)) {
      return Double.NaN;
    }
    Grain grain = grain();
    double last = ageAt(end);
    return grain.coarse() && last >= ageAt(start)
        ? grain.spread(from, to, new AgeRange(ageAt(start), last), this::between)
        : between(from, to);
  }

  /** The hazard of the steps in (from, to], so that an earlier fall to 0 does no harm. */
  private double between(double from, double to) {
    if (!begun(placeAt(from)) || !begun(placeAt(to))) {
      return Double.NaN;
    }
    double hazard = accumulated(passed(from), passed(to));
    return Ties.before(end, placeAt(to)) && Double.isFinite(hazard) ? Double.NaN : hazard;
  }

  @Override
  public Limits survivalLimits(double time, double level) {
    if (!tells(time)) {
      return Limits.NONE;
    }
    int steps = passed(time);
    if (steps == 0 && !Ties.before(start, placeAt(time))) {
      return new Limits(1, 1);
    }
    return limits(0, steps, time, level).map(hazard -> Math.exp(-hazard));
  }

  /** Where the hazard is spread, its limits keep their ratio to it. */
  @Override
  public Limits failureChanceLimits(double age, double horizon, double level) {
    double hazard = spread(age, age + horizon);
    int from = passed(age);
    int to = passed(age + horizon);
    if (hazard > 0 && to == from) {
      to = passed(grain().cellEnd(age + horizon));
    }
    double plain = accumulated(from, to);
    double part = hazard == plain ? 1 : hazard / plain;
    return part > 0
        ? limits(from, to, age + horizon, level).map(limit -> 0 - Math.expm1(-part * limit))
        : Limits.NONE;
  }

  private Limits limits(int from, int to, double age, double level) {
    if (to > from) {
      return hazardLimits(from, to, level);
    }
    double least = lowerWithoutFailures(atRisk(to, age), level);
    return Double.isNaN(least) ? Limits.NONE : new Limits(0, -Math.log(least));
  }

  /** Clopper and Pearson's lower limit of survival when none of so many units failed. */
  public static double lowerWithoutFailures(double units, double level) {
    return Math.pow((1 - level) / 2, 1 / units);
  }

  @Override
  public final Roughness survivalRoughness(double time) {
    if (leapsWithin(0, passed(time), footing().fewFrom())) {
      return Roughness.THIN;
    }
    Grain grain = grain();
    if (grain.holds(time)) {
      return Roughness.NONE;
    }
    double cellEnd = grain.cellEnd(time);
    double due = (survival(time) - survival(cellEnd)) * (1 - (cellEnd - time) / grain.step());
    return due > fall(NOTABLE_FALL) ? Roughness.COARSE : Roughness.NONE;
  }

  @Override
  public final Roughness quantileRoughness(double share) {
    int step = reaching(share);
    if (step == steps()) {
      return Roughness.NONE;
    }
    if (leaps(step, footing().fewFrom(), 1)) {
      return Roughness.THIN;
    }
    return survivalAfter(step) - survivalAfter(step + 1) > fall(0)
            && ageOf(step) > 0
            && RoundedAges.matters(RoundedAges.shareOfAge(grain().step(), ageOf(step)), 0)
        ? Roughness.COARSE
        : Roughness.NONE;
  }

  @Override
  public final Roughness failureChanceRoughness(double age, double horizon) {
    return leapsWithin(passed(age), passed(grain().cellEnd(age + horizon)), footing().fewFrom())
        ? Roughness.THIN
        : Roughness.NONE;
  }

  /** The age from which the last two units alone carry the curve far down; NaN if they do not. */
  public final double bareFrom() {
    double bare = footing().bareFrom();
    return leapsWithin(0, steps(), bare) ? ageAt(bare) : Double.NaN;
  }

  /** Whether one of a run of steps lies after a place and is large for the units that begin it. */
  private boolean leapsWithin(int from, int to, double after) {
    for (int step = to - 1; step >= from && Ties.before(after, place(step)); step--) {
      if (leaps(step, after, survivalAfter(from))) {
        return true;
      }
    }
    return false;
  }

  private boolean leaps(int step, double after, double working) {
    return Ties.before(after, place(step))
        && survivalAfter(step) - survivalAfter(step + 1) > working * fall(LARGE_FALL);
  }

  /** The least fall that counts: one that a unit or two of a small sample make does not. */
  private double fall(double least) {
    return Math.max(least, UNITS_OF_FALL / footing().units());
  }
}

package org.wearout.core.accuracy;

import java.util.List;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.LifeCurve;

/**
 * What became of a row's units between their entry and the horizon, beside what a model said.
 *
 * @param chance the model's chance of failing within the horizon, for a unit that works at entry
 * @param time how long after entry the spell ended; the horizon, if the units outlived it
 * @param expected the model's hazard over the time watched, whose mean is the mean of {@code
 *     failed} if the model is right, whoever leaves early
 * @param shared whether this is part of a failure that may lie on either side of the horizon
 */
public record Spell(
    double entry,
    double weight,
    double chance,
    double time,
    boolean failed,
    double expected,
    boolean shared) {
  /** A step curve that falls to 0 has an infinite hazard, which would outweigh all other units. */
  private static final double MOST_CHANCE = 0.999;

  /**
   * A row's spell; none if the curve does not reach the horizon. A failure that may lie on either
   * side of the horizon makes two, which share its weight as the horizon divides its interval.
   */
  public static List<Spell> of(
      Lifetimes lifetimes, int row, Grain grain, LifeCurve curve, double horizon) {
    double entry = lifetimes.entry()[row];
    double weight = lifetimes.weight()[row];
    double chance = curve.failureChance(entry, horizon);
    if (Double.isNaN(chance)) {
      return List.of();
    }
    double end = entry + horizon;
    double upper = lifetimes.upper()[row];
    double lower = lifetimes.lower()[row];
    if (lower == upper && grain.coarse() && grain.holds(upper)) {
      lower = Math.max(entry, upper - grain.step());
    }
    boolean within = !Ties.before(end, upper);
    double whole = hazard(chance);
    if (!within && !Ties.before(lower, end)) {
      return List.of(new Spell(entry, weight, chance, horizon, false, whole, false));
    }
    double before = hazard(curve, entry, lower, whole);
    if (!lifetimes.failed(row)) {
      return List.of(new Spell(entry, weight, chance, lower - entry, false, before, false));
    }
    if (within) {
      double last = lower == upper ? 0 : untilFailure(hazard(curve, entry, upper, whole) - before);
      double time = Math.min(horizon, upper - entry);
      return List.of(new Spell(entry, weight, chance, time, true, before + last, false));
    }
    double share = (end - lower) / (upper - lower);
    double expected = before + untilFailure(whole - before);
    return List.of(
        new Spell(entry, weight * share, chance, horizon, true, expected, true),
        new Spell(entry, weight * (1 - share), chance, horizon, false, whole, true));
  }

  private static double hazard(LifeCurve curve, double from, double to, double most) {
    double hazard = Ties.before(from, to) ? hazard(curve.failureChance(from, to - from)) : 0;
    return hazard < most ? hazard : most;
  }

  private static double hazard(double chance) {
    return -Math.log1p(-Math.min(chance, MOST_CHANCE));
  }

  /** The mean hazard that a unit meets before it fails, within an interval that holds so much. */
  private static double untilFailure(double hazard) {
    return hazard < 1e-6 ? Math.max(0, hazard) / 2 : 1 - hazard / Math.expm1(hazard);
  }
}

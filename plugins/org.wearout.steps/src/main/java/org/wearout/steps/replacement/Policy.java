package org.wearout.steps.replacement;

import org.wearout.core.model.LifeCurve;
import org.wearout.core.policy.CostCurve;
import org.wearout.core.policy.Costs;
import org.wearout.core.policy.PolicyDoubt;
import org.wearout.core.policy.WholeLife;
import org.wearout.steps.table.Layout;

/**
 * What is best for one kind of unit.
 *
 * @param age infinite for running to failure
 * @param failing the share of units that fail before that age
 * @param stepped whether the curve is flat just before that age, as one of steps is
 */
record Policy(
    double age,
    double cost,
    double runToFailure,
    double failing,
    boolean stepped,
    PolicyDoubt doubt) {
  /** For a row that the model cannot tell of. */
  static final Policy NONE =
      new Policy(Double.NaN, Double.NaN, Double.NaN, Double.NaN, false, PolicyDoubt.UNKNOWN);

  static final Layout<Policy> LAYOUT =
      Layout.<Policy>of()
          .text(
              "decision",
              policy ->
                  !policy.known() ? "" : policy.early() ? "replace early" : "do not replace early")
          .number("replacement_age", policy -> finite(policy.age()))
          .number("age_lower", policy -> finite(policy.doubt().age().lower()))
          .number("age_upper", policy -> finite(policy.doubt().age().upper()))
          .number("cost_rate", Policy::cost)
          .number("run_to_failure_cost_rate", Policy::runToFailure)
          .number("saving", Policy::saving)
          .number("saving_lower", policy -> policy.doubt().saving().lower())
          .number("saving_upper", policy -> policy.doubt().saving().upper())
          .number("share_failing", Policy::failing);

  static Policy of(WholeLife life, Costs costs, double level) {
    if (Double.isNaN(life.curve().riskScore())
        || life.curve().caution().filter(LifeCurve.NOT_FINITE::equals).isPresent()) {
      return NONE;
    }
    CostCurve curve = new CostCurve(life, costs);
    double age = curve.bestAge();
    boolean early = Double.isFinite(age);
    return new Policy(
        age,
        early ? curve.cost(age) : curve.runToFailure(),
        curve.runToFailure(),
        early ? -Math.expm1(-life.hazard(age)) : Double.NaN,
        early && life.hazard(age * (1 - 2e-6)) == life.hazard(age * (1 - 1e-6)),
        PolicyDoubt.of(life, costs, curve, age, level));
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  boolean known() {
    return !Double.isNaN(age);
  }

  boolean early() {
    return Double.isFinite(age);
  }

  /** The share of the cost of running to failure that is saved. */
  double saving() {
    return early() ? 1 - cost / runToFailure : known() ? 0 : Double.NaN;
  }

  /** Whether the model's limits hold both decisions. */
  boolean undecided() {
    return Double.isFinite(doubt.age().lower()) && Double.isInfinite(doubt.age().upper());
  }
}

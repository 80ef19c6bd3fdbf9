package org.wearout.steps.testplan;

import org.wearout.core.RefusalException;
import org.wearout.core.demonstration.Demonstration;
import org.wearout.steps.option.Settings;

/**
 * A demonstration test with its unknown solved for.
 *
 * @param trueLife the mean life whose chance of passing was asked for, or NaN
 */
record SolvedPlan(
    Demonstration rule, double units, double testTime, double reliability, double trueLife) {
  /** Refuses a plan that cannot be met. */
  static SolvedPlan of(Settings settings) {
    double mission = settings.get(PlanOptions.MISSION).orElse(1);
    double shape = settings.get(PlanOptions.SHAPE).orElse(1);
    if (shape < 0.01 || shape > 1000) {
      throw new RefusalException(
          PlanOptions.SHAPE.cite() + " must be from 0.01 to 1000. Most are from 0.5 to 10.");
    }
    int allowed = settings.get(PlanOptions.FAILURES);
    Demonstration rule =
        new Demonstration(settings.get(PlanOptions.CONFIDENCE), allowed, shape, mission);
    PlanOptions.Unknown unknown = settings.get(PlanOptions.SOLVE_FOR);
    double units = settings.get(PlanOptions.UNITS);
    double time = settings.get(PlanOptions.TEST_TIME).orElse(mission);
    double reliability = settings.get(PlanOptions.RELIABILITY);
    if (unknown != PlanOptions.Unknown.UNITS && units <= allowed) {
      throw new RefusalException(
          "A test that may lose all its units shows nothing. "
              + PlanOptions.UNITS.cite()
              + " must be above "
              + PlanOptions.FAILURES.cite()
              + ".");
    }
    switch (unknown) {
      case UNITS -> units = rule.units(reliability, time);
      case TEST_TIME -> time = rule.testTime(reliability, units);
      case RELIABILITY -> reliability = rule.reliability(units, time);
    }
    if (Double.isInfinite(units)) {
      throw new RefusalException(
          "That would take more than a billion units. Raise "
              + PlanOptions.TEST_TIME.cite()
              + ", or lower "
              + PlanOptions.RELIABILITY.cite()
              + ".");
    }
    if (!(time > 0 && Double.isFinite(time) && reliability > 0 && reliability < 1)) {
      throw new RefusalException(
          "The test time and the mission are too far apart for this shape to give a usable answer. Check that "
              + PlanOptions.MISSION.cite()
              + " is in the unit of the test time, and check "
              + PlanOptions.SHAPE.cite()
              + ".");
    }
    return new SolvedPlan(
        rule, units, time, reliability, settings.get(PlanOptions.TRUE_LIFE).orElse(Double.NaN));
  }

  /** The chance that a product of the given reliability over the mission passes. */
  double passChance(double trueReliability) {
    return rule.passChance(units, testTime, trueReliability);
  }

  /** The reliability over the mission that passes with the given chance. */
  double reliabilityToPass(double chance) {
    return rule.reliabilityToPass(units, testTime, chance);
  }

  /** The same rule under another shape or allowance. */
  Demonstration with(int failures, double shape) {
    return new Demonstration(rule.confidence(), failures, shape, rule.mission());
  }
}

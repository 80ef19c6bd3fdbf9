package org.wearout.core.demonstration;

import java.util.function.DoublePredicate;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;

/**
 * A test that is passed if at most so many units fail. A unit of reliability R over the mission
 * outlives the test with the chance R^((test time / mission)^shape), and the test shows R if such
 * units pass with a chance of at most 1 - confidence.
 *
 * <p>The chance of passing is binomial. For the plan with a known Weibull shape, see Meeker and
 * Escobar (1998), Statistical Methods for Reliability Data.
 */
public record Demonstration(double confidence, int failuresAllowed, double shape, double mission) {
  /** No plan has more units than this. */
  public static final int MOST_UNITS = 1_000_000_000;

  /** The fewest units that show a reliability; infinite if there would be too many. */
  public double units(double reliability, double testTime) {
    // A plan made from a solved time or reliability must not gain a unit by rounding.
    DoublePredicate enough =
        units -> passChance(units, testTime, reliability) <= (1 - confidence) * (1 + 1e-10);
    if (!enough.test(MOST_UNITS)) {
      return Double.POSITIVE_INFINITY;
    }
    int few = failuresAllowed;
    int many = MOST_UNITS;
    while (many - few > 1) {
      int middle = (few + many) >>> 1;
      if (enough.test(middle)) {
        many = middle;
      } else {
        few = middle;
      }
    }
    return many;
  }

  /** The time for which so many units must run to show a reliability. */
  public double testTime(double reliability, double units) {
    return mission * Math.pow(hazardShown(units) / -Math.log(reliability), 1 / shape);
  }

  /** The reliability over the mission that a passed test shows. */
  public double reliability(double units, double testTime) {
    return Math.exp(-hazardShown(units) / wear(testTime));
  }

  /** The chance that a product of the given true reliability over the mission passes. */
  public double passChance(double units, double testTime, double reliability) {
    return passChance(units, -Math.log(reliability) * wear(testTime));
  }

  /** The true reliability over the mission that passes with the given chance. */
  public double reliabilityToPass(double units, double testTime, double chance) {
    return new Demonstration(1 - chance, failuresAllowed, shape, mission)
        .reliability(units, testTime);
  }

  /** The mean life of a product of the given reliability over the mission. */
  public double meanLife(double reliability) {
    return mission
        * Math.exp(Gamma.logGamma(1 + 1 / shape) - Math.log(-Math.log(reliability)) / shape);
  }

  /** The reliability over the mission of a product of the given mean life. */
  public double reliabilityOf(double meanLife) {
    return Math.exp(
        -Math.exp(shape * (Math.log(mission / meanLife) + Gamma.logGamma(1 + 1 / shape))));
  }

  private double wear(double testTime) {
    return Math.pow(testTime / mission, shape);
  }

  /** The binomial sum, in logarithms, for a cumulative hazard over the test. */
  private double passChance(double units, double hazard) {
    if (Double.isInfinite(hazard)) {
      return 0;
    }
    double logOdds = hazard + Math.log(-Math.expm1(-hazard));
    double logTerm = -units * hazard;
    double sum = Math.exp(logTerm);
    for (int k = 1; k <= failuresAllowed; k++) {
      logTerm += logOdds + Math.log((units - k + 1) / k);
      sum += Math.exp(logTerm);
    }
    return Math.min(1, sum);
  }

  /** The cumulative hazard over the test at which the chance of passing is 1 - confidence. */
  private double hazardShown(double units) {
    return Math.exp(
        new BrentSolver(1e-15, 1e-14, 0)
            .solve(1000, x -> passChance(units, Math.exp(x)) - (1 - confidence), -60, 5));
  }
}

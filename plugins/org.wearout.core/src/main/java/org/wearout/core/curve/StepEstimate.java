package org.wearout.core.curve;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.Ties;

/**
 * A step curve with what lies behind each of its steps.
 *
 * @param failures the failures seen at each step; NaN where their ages are not known
 * @param hazard the cumulative hazard
 */
public record StepEstimate(
    StepCurve curve, double[] atRisk, double[] failures, double[] hazard, double[] hazardError) {
  /** The product-limit curve with Greenwood's error, and the Nelson-Aalen cumulative hazard. */
  public static StepEstimate productLimit(Watch watch) {
    ProductLimit product = ProductLimit.of(watch.lifetimes());
    int steps = product.times().length;
    double[] logError = new double[steps];
    double[] hazard = new double[steps];
    double[] hazardError = new double[steps];
    double sum = 0;
    double variance = 0;
    for (int k = 0; k < steps; k++) {
      double rate = product.failures()[k] / product.atRisk()[k];
      sum += rate;
      variance += rate / product.atRisk()[k];
      hazard[k] = sum;
      hazardError[k] = Math.sqrt(variance);
      logError[k] = product.survival()[k] > 0 ? Math.sqrt(product.greenwood()[k]) : Double.NaN;
    }
    StepCurve curve =
        new StepCurve(
            watch.start(), watch.end(), product.times(), product.survival(), logError, true);
    return new StepEstimate(curve, product.atRisk(), product.failures(), hazard, hazardError);
  }

  /** Survival as the exponential of minus the Nelson-Aalen cumulative hazard. */
  public static StepEstimate nelsonAalen(Watch watch) {
    StepEstimate product = productLimit(watch);
    double[] survival = Arrays.stream(product.hazard).map(hazard -> Math.exp(-hazard)).toArray();
    StepCurve curve =
        new StepCurve(
            watch.start(), watch.end(), product.curve.times(), survival, product.hazardError, true);
    return new StepEstimate(
        curve, product.atRisk, product.failures, product.hazard, product.hazardError);
  }

  /**
   * The age of the last step that rests on fewer than {@code few} units although more come under
   * watch later, or that ends the curve at 0 before the last unit has entered. Such a step scales
   * the whole curve after it.
   */
  public OptionalDouble lastThinStep(Watch watch, double few) {
    double[] times = curve.times();
    if (watch.lastEntry() <= watch.start()) {
      return OptionalDouble.empty();
    }
    int peak = 0;
    for (int k = 1; k < times.length; k++) {
      peak = atRisk[k] > atRisk[peak] ? k : peak;
    }
    for (int k = times.length - 1; k >= 0; k--) {
      if (atRisk[k] < few && !Ties.before(watch.lastEntry(), times[k])) {
        boolean swamps = k < peak && atRisk[peak] >= 2 * atRisk[k];
        boolean ends = curve.survival()[k] == 0 && (k == 0 || curve.survival()[k - 1] > 0);
        if (swamps || ends) {
          return OptionalDouble.of(times[k]);
        }
      }
    }
    return OptionalDouble.empty();
  }
}

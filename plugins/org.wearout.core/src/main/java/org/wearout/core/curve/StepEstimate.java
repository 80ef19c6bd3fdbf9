package org.wearout.core.curve;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.Weights;

/**
 * A step curve with what lies behind each of its steps.
 *
 * <p>Where d of Y units at risk fail, the cumulative hazard rises by d / Y and its variance by d /
 * Y^2: Nelson (1972), Technometrics 14, and Aalen (1978), Annals of Statistics 6. Survival is that
 * of {@link ProductLimit}, or exp(-hazard).
 *
 * @param failures the failures seen at each step; NaN where their ages are not known
 * @param hazard the cumulative hazard
 */
public record StepEstimate(
    StepCurve curve, double[] atRisk, double[] failures, double[] hazard, double[] hazardError) {
  /**
   * The product-limit curve with Greenwood's error, and the Nelson-Aalen cumulative hazard. With
   * weights that are not counts, both errors are robust.
   */
  public static StepEstimate productLimit(Watch watch) {
    RiskSets sets = RiskSets.of(watch.lifetimes());
    ProductLimit product = ProductLimit.of(sets, watch.lifetimes().weight());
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
    if (!Weights.areCounts(watch.lifetimes().weight())) {
      double[] ofLog = robustError(sets, product, k -> product.atRisk()[k] - product.failures()[k]);
      Arrays.setAll(logError, k -> product.survival()[k] > 0 ? ofLog[k] : Double.NaN);
      hazardError = robustError(sets, product, k -> product.atRisk()[k]);
    }
    StepCurve curve =
        StepCurve.of(
            watch,
            Grain.of(product.times(), product.failures()),
            product.times(),
            product.survival(),
            logError,
            true);
    return new StepEstimate(curve, product.atRisk(), product.failures(), hazard, hazardError);
  }

  /** The error of a sum whose terms rise by one over a divisor with a failure's weight. */
  private static double[] robustError(
      RiskSets sets, ProductLimit product, IntToDoubleFunction divisor) {
    double[] byFailure =
        IntStream.range(0, product.times().length)
            .mapToDouble(k -> 1 / divisor.applyAsDouble(k))
            .toArray();
    double[] byRisk =
        IntStream.range(0, byFailure.length)
            .mapToDouble(k -> byFailure[k] * product.failures()[k] / product.atRisk()[k])
            .toArray();
    return Arrays.stream(RobustVariance.of(sets, byFailure, byRisk)).map(Math::sqrt).toArray();
  }

  /** Survival as the exponential of minus the Nelson-Aalen cumulative hazard. */
  public static StepEstimate nelsonAalen(Watch watch) {
    StepEstimate product = productLimit(watch);
    double[] survival = Arrays.stream(product.hazard).map(hazard -> Math.exp(-hazard)).toArray();
    StepCurve curve =
        new StepCurve(
            watch.start(),
            watch.end(),
            product.curve.times(),
            survival,
            product.hazardError,
            true,
            product.curve.footing());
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
    IntPredicate early = k -> !Ties.before(watch.lastEntry(), times[k]);
    double[] survival = curve.survival();
    IntStream ending =
        IntStream.range(0, times.length)
            .filter(k -> survival[k] == 0)
            .limit(1)
            .filter(k -> atRisk[k] < few && early.test(k));
    return IntStream.concat(ThinRisk.lastThin(atRisk, few, early).stream(), ending)
        .mapToDouble(k -> times[k])
        .max();
  }
}

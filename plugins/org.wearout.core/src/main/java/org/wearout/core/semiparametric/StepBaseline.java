package org.wearout.core.semiparametric;

import java.util.List;
import java.util.Optional;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.FewerSteps;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.StepLife;

/**
 * The product-limit curve of residual ages.
 *
 * @param times the ages at which it steps down, ascending
 * @param survival its value from each of those ages on
 * @param watched the residual ages that the data span
 */
public record StepBaseline(double[] times, double[] survival, AgeRange watched, Footing footing) {
  public StepBaseline {
    if (times.length == 0 || times.length != survival.length) {
      throw new IllegalArgumentException("The baseline's ages and values do not pair up");
    }
    for (int k = 0; k < times.length; k++) {
      boolean later = times[k] > (k == 0 ? 0 : times[k - 1]) && Double.isFinite(times[k]);
      if (!(later && survival[k] >= 0 && survival[k] <= (k == 0 ? 1 : survival[k - 1]))) {
        throw new IllegalArgumentException("The baseline is not a survival curve");
      }
    }
  }

  /** A baseline of whose data only the steps are known. */
  public StepBaseline(double[] times, double[] survival, AgeRange watched) {
    this(times, survival, watched, Footing.ofSteps(times));
  }

  /** The same steps on another footing. */
  public StepBaseline on(Footing other) {
    return new StepBaseline(times, survival, watched, other);
  }

  /**
   * Where all at risk fail but others enter later, the step is Nelson and Aalen's, exp(-1): a curve
   * at 0 could say nothing of those others.
   */
  static StepBaseline of(ProductLimit curve, AgeRange watched) {
    int count = curve.times().length;
    double[] survival = new double[count];
    double product = 1;
    for (int k = 0; k < count; k++) {
      boolean emptied = !Ties.before(curve.failures()[k], curve.atRisk()[k]);
      if (emptied) {
        product *= Ties.before(curve.times()[k], watched.last()) ? Math.exp(-1) : 0;
      } else {
        product *= 1 - curve.failures()[k] / curve.atRisk()[k];
      }
      survival[k] = product;
    }
    double[] hazard = FewerSteps.hazard(survival);
    int[] kept = FewerSteps.of(List.of(hazard)).kept(hazard);
    return new StepBaseline(Order.take(curve.times(), kept), Order.take(survival, kept), watched);
  }

  /** The chance of outliving a residual age; NaN past the last one watched, unless it is 0. */
  public double survivalAt(double time) {
    return life(0, "").survival(time);
  }

  /** The residual age by which a share has failed, by the rule of {@link StepLife}. */
  public double quantile(double share) {
    return life(0, "").quantile(share);
  }

  /** The life of a unit with the given log time ratio, and a caution unless that is blank. */
  StepLife life(double logRatio, String caution) {
    double ratio = Math.exp(logRatio);
    return new StepLife(times, 0, watched.last()) {
      @Override
      protected Footing footing() {
        return footing;
      }

      @Override
      protected double placeAt(double age) {
        return age <= 0 ? age : age / ratio;
      }

      @Override
      protected double ageAt(double place) {
        return place * ratio;
      }

      @Override
      protected double survivalAfter(int steps) {
        return steps == 0 ? 1 : survival[steps - 1];
      }

      @Override
      protected double hazard(int from, int to) {
        return Math.log(survivalAfter(from) / survivalAfter(to));
      }

      @Override
      public double riskScore() {
        return -logRatio;
      }

      @Override
      public Optional<String> caution() {
        return caution.isEmpty() ? Optional.empty() : Optional.of(caution);
      }
    };
  }
}

package org.wearout.core.semiparametric;

import java.util.Arrays;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.Ties;

/**
 * The product-limit curve of residual ages.
 *
 * @param times the ages at which it steps down, ascending
 * @param survival its value from each of those ages on
 * @param watched the residual ages that the data span
 */
public record StepBaseline(double[] times, double[] survival, AgeRange watched) {
  /** A longer curve keeps evenly spaced steps, which bounds the size of a model file. */
  static final int MAX_STEPS = 50_000;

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
    int steps = Math.min(count, MAX_STEPS);
    int[] kept = new int[steps];
    Arrays.setAll(kept, k -> (int) (k * (count - 1L) / Math.max(1, steps - 1)));
    return new StepBaseline(Order.take(curve.times(), kept), Order.take(survival, kept), watched);
  }

  /** The chance of outliving a residual age; NaN past the last one watched, unless it is 0. */
  public double survivalAt(double time) {
    int count = Ties.countUpTo(times, time);
    double value = count == 0 ? 1 : survival[count - 1];
    return Double.isNaN(time) || (value > 0 && Ties.before(watched.last(), time))
        ? Double.NaN
        : value;
  }

  /**
   * The first residual age by which the share has failed, or the middle of a stretch at exactly
   * that share; NaN if the curve does not fall so far.
   */
  public double quantile(double share) {
    int low = 0;
    int high = times.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Ties.before(1 - share, survival[middle])) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low == times.length) {
      return Double.NaN;
    }
    double next = low + 1 < times.length ? times[low + 1] : watched.last();
    return Ties.same(survival[low], 1 - share) ? (times[low] + next) / 2 : times[low];
  }
}

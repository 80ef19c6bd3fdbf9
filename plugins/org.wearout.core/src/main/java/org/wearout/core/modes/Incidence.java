package org.wearout.core.modes;

import java.util.Arrays;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.Ties;

/**
 * The Aalen-Johansen estimate of the chance of failing from one mode by each age, with the other
 * modes at work. Its variance is by the delta method, like Greenwood's.
 *
 * <p>Where d of Y units at risk fail from the mode, the incidence rises by S d / Y, with S the
 * product-limit curve of all modes just before: Aalen and Johansen (1978), Scandinavian Journal of
 * Statistics 5.
 *
 * @param times the ages at which a unit failed from that mode
 */
public record Incidence(double[] times, double[] incidence, double[] stdError) {
  /**
   * The curve of one mode.
   *
   * @param all the product-limit curve of all modes together
   * @param failing the failures from this mode at each of its times
   */
  static Incidence of(ProductLimit all, double[] failing) {
    int size = (int) Arrays.stream(failing).filter(count -> count > 0).count();
    Incidence curve = new Incidence(new double[size], new double[size], new double[size]);
    double total = 0;
    // The variance at F is the sum of u + 2 v (F - F_i) + w (F - F_i)^2 over earlier times i.
    double variance = 0;
    double linear = 0;
    double square = 0;
    int next = 0;
    for (int k = 0; k < failing.length; k++) {
      double atRisk = all.atRisk()[k];
      double each = (k == 0 ? 1 : all.survival()[k - 1]) / atRisk;
      double rise = each * failing[k];
      total += rise;
      variance += rise * (2 * linear + rise * square) + each * rise * (1 - failing[k] / atRisk);
      linear += rise * square;
      double left = atRisk - all.failures()[k];
      if (left > 1e-9 * atRisk) {
        linear -= rise / atRisk;
        square += all.failures()[k] / (atRisk * left);
      }
      if (failing[k] > 0) {
        curve.times[next] = all.times()[k];
        curve.incidence[next] = Math.min(1, total);
        curve.stdError[next++] = Math.sqrt(Math.max(0, variance));
      }
    }
    return curve;
  }

  /** The position of the last step at or before an age, or -1. */
  public int stepAt(double age) {
    return Ties.countUpTo(times, age) - 1;
  }

  /** Normal limits for the log of -log(1 - incidence). */
  public Limits limits(int step, double level) {
    double hazard = -Math.log1p(-incidence[step]);
    double error = stdError[step] / ((1 - incidence[step]) * hazard);
    return Limits.wald(Math.log(hazard), error, level).map(v -> -Math.expm1(-Math.exp(v)));
  }
}

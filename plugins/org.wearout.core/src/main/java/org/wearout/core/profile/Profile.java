package org.wearout.core.profile;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wearout.core.fit.Curvature;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Newton;
import org.wearout.core.run.Progress;

/**
 * The profile likelihood of any smooth function g of the parameters, around a maximum.
 *
 * <p>Whatever maximises the log-likelihood less k (g - v)^2 / 2 has the greatest likelihood among
 * the points with its own g, so it lies on the profile, whose slope there is k (g - v). The anchor
 * v is moved by Newton's method until the profile has fallen far enough. No model needs to be
 * written in terms of g.
 *
 * <p>For limits from a profile, see Meeker and Escobar (1998), Statistical Methods for Reliability
 * Data.
 */
public final class Profile {
  /** The penalty's curvature over the profile's. */
  private static final double STIFFNESS = 30;

  /** The error in the signed root at which a last linear step, which squares it, is enough. */
  private static final double CLOSE = 1e-4;

  /** A limit further off than so many standard errors counts as infinite. */
  private static final double FARTHEST = 1e4;

  private static final int MOST_STEPS = 40;

  /** The evaluations allowed for one anchor, and the anchors that may use them all up. */
  private static final int MOST_EVALUATIONS = 30;

  private static final int MOST_STALLS = 5;

  private final Surface surface;
  private final double[] top;
  private final double height;
  private final double[][] covariance;

  /** The usual parameters must be those of a maximum. */
  public Profile(Surface surface, double[] usual) {
    this.surface = surface;
    this.top = surface.point(usual);
    Evaluation there = surface.apply(top);
    this.height = there.value();
    boolean finite =
        Double.isFinite(height)
            && Arrays.stream(there.information())
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite);
    this.covariance = finite ? Curvature.of(there.information()).inverse() : new double[0][];
  }

  /**
   * The value of a function of the usual parameters at which twice the fall of the profile is the
   * square of {@code root}: above the estimate for a positive root, below it for a negative one. It
   * is infinite if the profile is not found to fall that far, and NaN if the estimate is not
   * finite.
   */
  public double limit(ToDoubleFunction<double[]> quantity, double root) {
    if (covariance.length == 0) {
      return Double.NaN;
    }
    double sign = root < 0 ? -1 : 1;
    ToDoubleFunction<double[]> g = point -> sign * quantity.applyAsDouble(surface.usual(point));
    double estimate = g.applyAsDouble(top);
    double error =
        Math.sqrt(
            Matrices.quadratic(covariance, Differences.gradient(g, top, surface.scales(top))));
    if (!Double.isFinite(estimate + error)) {
      return Double.NaN;
    }
    double goal = Math.abs(root);
    boolean near = goal < 100 * CLOSE || error == 0;
    return sign * (near ? estimate + goal * error : walk(g, estimate, error, goal));
  }

  private double walk(ToDoubleFunction<double[]> g, double estimate, double error, double goal) {
    double inside = estimate;
    double outside = Double.POSITIVE_INFINITY;
    double[] from = top;
    double pace = error;
    double aim = estimate + goal * error;
    int stalls = 0;
    for (int step = 0;
        step < MOST_STEPS && stalls < MOST_STALLS && inside - estimate < FARTHEST * error;
        step++) {
      double stiffness = STIFFNESS / (pace * pace);
      double anchor = aim + goal * pace / STIFFNESS;
      int[] used = {0};
      Optional<Newton.Maximum> found =
          Newton.tryToMaximise(
              point ->
                  used[0]++ < MOST_EVALUATIONS
                      ? tied(g, point, anchor, stiffness)
                      : Evaluation.OUTSIDE,
              from,
              Progress.NONE);
      if (found.isEmpty()) {
        break;
      }
      double value = g.applyAsDouble(found.get().point());
      double slope = stiffness * (anchor - value);
      double fall = height - found.get().value() - 0.5 * slope * (anchor - value);
      double reached = Math.sqrt(2 * Math.max(0, fall));
      if (!found.get().converged()) {
        // The search met the family's edge or a long bend. Its end bounds the profile from below.
        stalls++;
        if (reached < goal && value > inside) {
          inside = value;
          from = found.get().point();
        }
        aim = inside + 0.5 * Math.abs(aim - inside);
        continue;
      }
      double reach = 2 * (Math.max(value, aim) - estimate);
      pace = slope > 0 && reached > 0 ? Math.min(reached / slope, reach) : reach;
      aim = value + (goal - reached) * pace;
      if (Math.abs(goal - reached) < CLOSE) {
        return aim;
      }
      if (reached < goal) {
        inside = Math.max(inside, value);
        from = found.get().point();
      } else {
        outside = Math.min(outside, value);
        from = reached < 1.2 * goal ? found.get().point() : from;
      }
      if (!(aim > inside && aim < outside)) {
        aim = Double.isFinite(outside) ? 0.5 * (inside + outside) : estimate + reach;
      }
    }
    return outside;
  }

  private Evaluation tied(
      ToDoubleFunction<double[]> g, double[] point, double anchor, double stiffness) {
    Evaluation free = surface.apply(point);
    if (!Double.isFinite(free.value())) {
      return Evaluation.OUTSIDE;
    }
    Evaluation tie = Differences.evaluate(g, point, surface.scales(point));
    if (!Double.isFinite(tie.value())) {
      return Evaluation.OUTSIDE;
    }
    double pull = stiffness * (anchor - tie.value());
    // Far from the anchor the pull is many times what it will be, and so would be g's own bend.
    double most = 5 * Math.sqrt(stiffness / STIFFNESS);
    double bending = Math.abs(pull) < most ? pull : 0;
    int p = point.length;
    double[] gradient = new double[p];
    double[][] information = new double[p][p];
    for (int j = 0; j < p; j++) {
      gradient[j] = free.gradient()[j] + pull * tie.gradient()[j];
      for (int k = 0; k < p; k++) {
        information[j][k] =
            free.information()[j][k]
                + stiffness * tie.gradient()[j] * tie.gradient()[k]
                + bending * tie.information()[j][k];
      }
    }
    return new Evaluation(
        free.value() - 0.5 * pull * (anchor - tie.value()), gradient, information);
  }
}

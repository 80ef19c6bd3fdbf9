package org.wearout.core.semiparametric;

import java.util.Arrays;
import org.wearout.core.fit.Matrices;

/**
 * Descends Gehan's piecewise linear objective to its corner by BFGS with a weak Wolfe line search,
 * which unlike a library's smooth optimisers keeps converging at kinks. Without late entry the
 * objective is convex and this is its minimum; with late entry it is the nearest local one.
 */
final class GehanDescent {
  private static final int MAX_TRIALS = 40;

  /** The descent ends once several steps in a row gain less than this share of the objective. */
  private static final double NEGLIGIBLE = 1e-12;

  private final RankFunction function;
  private final RankSlope slope;
  private final double[] origin;

  /** A point in standard errors from the origin, with the objective and its gradient there. */
  private record Spot(double[] offset, double value, double[] gradient) {}

  private GehanDescent(RankFunction function, RankSlope slope, double[] origin) {
    this.function = function;
    this.slope = slope;
    this.origin = origin;
  }

  /** The lowest point found, going no farther than {@code leash} standard errors. */
  static double[] from(double[] start, RankFunction function, RankSlope slope, double leash) {
    return slope.moved(start, new GehanDescent(function, slope, start).descend(leash), 1);
  }

  private double[] descend(double leash) {
    int rank = slope.whitening().length;
    double[][] inverse = Arrays.stream(slope.slope()).map(double[]::clone).toArray(double[][]::new);
    Spot here = spot(new double[rank]);
    int idle = 0;
    for (int iteration = 0; iteration < 200 + 50 * rank && idle < 3 + rank; iteration++) {
      Spot next = search(here, Matrices.times(inverse, here.gradient()));
      if (!(next.value() < here.value())
          || Matrices.dot(next.offset(), next.offset()) > leash * leash) {
        break;
      }
      idle = here.value() - next.value() < NEGLIGIBLE * here.value() ? idle + 1 : 0;
      update(
          inverse,
          less(next.offset(), 1, here.offset()),
          less(next.gradient(), 1, here.gradient()));
      here = next;
    }
    return here.offset();
  }

  /** Goes against the given direction until the objective has fallen and its slope has eased. */
  private Spot search(Spot here, double[] uphill) {
    double fall = Matrices.dot(uphill, here.gradient());
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = 1;
    Spot best = here;
    for (int trial = 0; trial < MAX_TRIALS && length * fall > 1e-15 * here.value(); trial++) {
      Spot there = spot(less(here.offset(), length, uphill));
      if (!(there.value() < here.value() - 1e-4 * length * fall)) {
        high = length;
      } else if (Matrices.dot(uphill, there.gradient()) > 0.5 * fall) {
        low = length;
        best = there;
      } else {
        return there;
      }
      length = Double.isFinite(high) ? (low + high) / 2 : 2 * length;
    }
    return best;
  }

  private static void update(double[][] inverse, double[] step, double[] change) {
    double curvature = Matrices.dot(step, change);
    if (curvature > 0) {
      double[] image = Matrices.times(inverse, change);
      double stretch = 1 + Matrices.dot(change, image) / curvature;
      for (int i = 0; i < step.length; i++) {
        for (int j = 0; j < step.length; j++) {
          inverse[i][j] +=
              (stretch * step[i] * step[j] - image[i] * step[j] - step[i] * image[j]) / curvature;
        }
      }
    }
  }

  private Spot spot(double[] offset) {
    RankFunction.At at = function.at(slope.moved(origin, offset, 1));
    return new Spot(
        offset, at.objective(), Matrices.times(slope.inverse(), slope.standardised(at.score())));
  }

  private static double[] less(double[] from, double multiple, double[] other) {
    double[] result = new double[from.length];
    Arrays.setAll(result, j -> from[j] - multiple * other[j]);
    return result;
  }
}

package org.wearout.core.timescale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The joint confidence region of two measures' shares, (14) of Duchesne and Lawless: where the
 * criterion exceeds its least by no more than the chi-square quantile on two degrees of freedom.
 * The shares of any further measures are profiled out.
 *
 * @param outline in order around the estimate, where rays from it leave the region
 */
public record JointRegion(int first, int second, Point estimate, List<Point> outline) {
  /** Rays to start from. They run along every edge of the possible shares. */
  private static final int[][] RAYS = {
    {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}
  };

  private static final int POINTS = 48;

  /** A profile over further measures is dear, so its outline is coarser. */
  private static final int PROFILED_POINTS = 24;

  /** The shares of the two measures. */
  public record Point(double x, double y) {}

  /**
   * Traces the region.
   *
   * @param criterion of the shares of age and each measure; chi-square at the true ones
   * @param weights its minimum
   */
  static JointRegion of(
      ToDoubleFunction<double[]> criterion,
      double[] weights,
      int first,
      int second,
      double level,
      Progress progress) {
    int[] others =
        IntStream.range(0, weights.length).filter(j -> j != first + 1 && j != second + 1).toArray();
    double rest = Arrays.stream(others).mapToDouble(j -> weights[j]).sum();
    double[] start =
        Arrays.stream(others)
            .mapToDouble(j -> rest > 0 ? weights[j] / rest : j == 0 ? 1 : 0)
            .toArray();
    double least = criterion.applyAsDouble(weights);
    ToDoubleFunction<Point> excess =
        point -> {
          ToDoubleFunction<double[]> given =
              parts -> {
                double[] all = new double[weights.length];
                all[first + 1] = point.x;
                all[second + 1] = point.y;
                for (int j = 0; j < others.length; j++) {
                  all[others[j]] = parts[j] * Math.max(0, 1 - point.x - point.y);
                }
                return criterion.applyAsDouble(all);
              };
          return new ShareSearch(given, start, ShareSearch.COARSE).refine(1).value() - least;
        };
    Tracer tracer =
        new Tracer(
            new Point(weights[first + 1], weights[second + 1]),
            excess,
            Math.sqrt(-2 * Math.log1p(-level)));
    return new JointRegion(
        first,
        second,
        tracer.centre,
        tracer.outline(others.length == 1 ? POINTS : PROFILED_POINTS, progress));
  }

  /** The same region, with its measures numbered among more. */
  JointRegion among(int[] measures) {
    return new JointRegion(measures[first], measures[second], estimate, outline);
  }

  private record Tracer(Point centre, ToDoubleFunction<Point> excess, double radius) {
    /**
     * New rays go through the middles of the sides, so a long thin region is followed to its tips.
     */
    List<Point> outline(int count, Progress progress) {
      List<Point> points =
          new ArrayList<>(Parallel.map(RAYS.length, progress, r -> edge(RAYS[r][0], RAYS[r][1])));
      while (2 * points.size() <= count) {
        List<Point> middles = Parallel.map(points.size(), progress, side -> middle(points, side));
        for (int side = middles.size() - 1; side >= 0; side--) {
          points.add(side + 1, middles.get(side));
        }
      }
      while (points.size() < count) {
        progress.check();
        int widest =
            IntStream.range(0, points.size())
                .boxed()
                .max(Comparator.comparingDouble(side -> sector(points, side)))
                .orElseThrow();
        points.add(widest + 1, middle(points, widest));
      }
      return points.stream().distinct().toList();
    }

    private double sector(List<Point> points, int side) {
      Point a = points.get(side);
      Point b = points.get((side + 1) % points.size());
      return Math.abs((a.x - centre.x) * (b.y - centre.y) - (a.y - centre.y) * (b.x - centre.x));
    }

    private Point middle(List<Point> points, int side) {
      Point a = points.get(side);
      Point b = points.get((side + 1) % points.size());
      return sector(points, side) > 1e-14
          ? edge((a.x + b.x) / 2 - centre.x, (a.y + b.y) / 2 - centre.y)
          : a;
    }

    /** Where a ray leaves the region, or the possible shares. */
    private Point edge(double dx, double dy) {
      double far =
          Math.min(
              room(1 - centre.x - centre.y, dx + dy),
              Math.min(room(centre.x, -dx), room(centre.y, -dy)));
      UnivariateFunction outside =
          part ->
              part == 0
                  ? -radius
                  : Math.sqrt(Math.max(0, excess.applyAsDouble(along(dx, dy, part * far))))
                      - radius;
      if (far == 0 || outside.value(1) <= 0) {
        return along(dx, dy, far);
      }
      double part = new BrentSolver(1e-3, 1e-5, 0.005).solve(Integer.MAX_VALUE, outside, 0, 1);
      return along(dx, dy, part * far);
    }

    private static double room(double distance, double speed) {
      return speed > 0 ? Math.max(0, distance) / speed : Double.POSITIVE_INFINITY;
    }

    private Point along(double dx, double dy, double length) {
      return new Point(Math.max(0, centre.x + length * dx), Math.max(0, centre.y + length * dy));
    }
  }
}

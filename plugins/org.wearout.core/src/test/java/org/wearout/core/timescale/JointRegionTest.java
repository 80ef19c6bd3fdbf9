package org.wearout.core.timescale;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.wearout.core.run.Progress;

/** Regions of quadratic criteria, which are ellipses of known area. */
public class JointRegionTest {
  /** The 95% point of chi-square on two degrees of freedom. */
  private static final double CRITICAL = 5.991465;

  private static double quadratic(double u, double v, double correlation) {
    return (u * u - 2 * correlation * u * v + v * v) / (1 - correlation * correlation);
  }

  private static double area(JointRegion region) {
    List<JointRegion.Point> points = region.outline();
    double sum = 0;
    for (int i = 0; i < points.size(); i++) {
      JointRegion.Point next = points.get((i + 1) % points.size());
      sum += points.get(i).x() * next.y() - points.get(i).y() * next.x();
    }
    return sum / 2;
  }

  @Test
  public void aLongThinEllipseIsFollowedToItsTips() {
    for (double correlation : new double[] {0, 0.7, -0.99}) {
      JointRegion region =
          JointRegion.of(
              w -> 7 + quadratic((w[1] - 0.3) / 0.05, (w[2] - 0.2) / 0.02, correlation),
              new double[] {0.5, 0.3, 0.2},
              0,
              1,
              0.95,
              Progress.NONE);
      double exact = Math.PI * CRITICAL * 0.05 * 0.02 * Math.sqrt(1 - correlation * correlation);
      assertEquals(1, area(region) / exact, 0.02);
    }
  }

  @Test
  public void anEstimateOnTheBoundaryHasHalfAnEllipse() {
    JointRegion region =
        JointRegion.of(
            w -> quadratic((w[1] - 0.3) / 0.05, w[2] / 0.02, 0),
            new double[] {0.7, 0.3, 0},
            0,
            1,
            0.95,
            Progress.NONE);
    assertEquals(1, area(region) / (Math.PI * CRITICAL * 0.05 * 0.02 / 2), 0.02);
    assertTrue(region.outline().stream().allMatch(point -> point.y() >= 0));
  }

  /** The third share is correlated with the first, which leaves the first two's own errors. */
  @Test
  public void aThirdMeasureIsProfiledOut() {
    JointRegion region =
        JointRegion.of(
            w ->
                quadratic((w[1] - 0.2) / 0.03, (w[3] - 0.2) / 0.03, -0.8)
                    + Math.pow((w[2] - 0.2) / 0.02, 2),
            new double[] {0.4, 0.2, 0.2, 0.2},
            0,
            1,
            0.95,
            Progress.NONE);
    assertEquals(1, area(region) / (Math.PI * CRITICAL * 0.03 * 0.02), 0.03);
  }
}

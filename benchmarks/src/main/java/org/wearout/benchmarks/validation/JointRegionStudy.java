package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.SplittableRandom;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.core.timescale.JointRegion;
import org.wearout.core.timescale.RankWeight;
import org.wearout.core.timescale.ScaleForm;
import org.wearout.core.timescale.ScaleMethod;
import org.wearout.core.timescale.ScaleRequest;
import org.wearout.core.timescale.ScaleSample;
import org.wearout.core.timescale.TimeScaleFit;
import org.wearout.core.timescale.TimeScaleSearch;
import org.wearout.core.timescale.UsagePaths;

/** How often the outline of the joint region holds the true shares of two correlated measures. */
@AutoService(Study.class)
public final class JointRegionStudy implements Study {
  private static final int UNITS = 150;
  private static final int REPLICATES = 400;
  private static final double[] WEIGHTS = {0.4, 0.35, 0.25};

  @Override
  public String id() {
    return "joint-region";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(UNITS + " units, " + REPLICATES + " replicates", "method", "coverage at 95%");
    for (ScaleMethod method : List.of(ScaleMethod.RANK, ScaleMethod.WEIBULL)) {
      double[] means =
          HazardSample.means(
              Resampler.run(SEED, REPLICATES, Progress.NONE, random -> covers(method, random)));
      sheet.row(method.name(), sheet.held(means[0], 3, 0.92, 0.98));
    }
  }

  private static double[] covers(ScaleMethod method, SplittableRandom random) {
    double[] exit = new double[UNITS];
    double[][] totals = new double[2][UNITS];
    boolean[] failed = new boolean[UNITS];
    for (int i = 0; i < UNITS; i++) {
      double busy = 0.5 * random.nextGaussian();
      double first = Math.exp(busy + 0.3 * random.nextGaussian());
      double second = Math.exp(busy + 0.3 * random.nextGaussian());
      double life =
          10
              * Math.cbrt(random.nextExponential())
              / (WEIGHTS[0] + WEIGHTS[1] * first + WEIGHTS[2] * second);
      exit[i] = Math.min(life, random.nextDouble(5, 20));
      failed[i] = exit[i] == life;
      totals[0][i] = first * exit[i];
      totals[1][i] = second * exit[i];
    }
    ScaleSample sample =
        new ScaleSample(
            Lifetimes.ofExits(new double[UNITS], exit, failed),
            UsagePaths.ofTotals(exit, totals),
            ScaleForm.LINEAR);
    ScaleRequest request = new ScaleRequest(method, RankWeight.AVERAGE_RATE, 0.95, 0, 0, SEED);
    TimeScaleFit fit = TimeScaleSearch.fit(sample, request, Progress.NONE);
    List<JointRegion.Point> points =
        TimeScaleSearch.regions(sample, request, fit, Progress.NONE).get(0).outline();
    Path2D outline = new Path2D.Double();
    outline.moveTo(points.get(0).x(), points.get(0).y());
    points.forEach(point -> outline.lineTo(point.x(), point.y()));
    double x = WEIGHTS[1] * sample.fleetRate(0);
    double y = WEIGHTS[2] * sample.fleetRate(1);
    double all = WEIGHTS[0] + x + y;
    return new double[] {outline.contains(x / all, y / all) ? 1 : 0};
  }
}

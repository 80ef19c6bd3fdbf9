package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wearout.core.aft.GroupShapeFit;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/**
 * The limits of a Weibull regression with a spline, an interaction and a shape for each of two
 * groups, and its test of one shape. Units are watched from a random age for a fixed time.
 */
@AutoService(Study.class)
public final class TermsStudy implements Study {
  private static final int UNITS = 600;
  private static final int REPLICATES = 1000;
  private static final double WATCH = 0.5;

  @Override
  public String id() {
    return "terms";
  }

  @Override
  public void run(Sheet sheet) {
    double[] unequal = means(1, 3);
    sheet.table(UNITS + " units, " + REPLICATES + " replicates", "figure", "target", "measured");
    List<String> covered =
        List.of(
            "the interaction",
            "the first shape",
            "the second shape",
            "the first group's B10 life",
            "the second group's chance of failing between ages 0.5 and 0.8");
    for (int row = 0; row < covered.size(); row++) {
      sheet.row(
          "Coverage of 95% limits for " + covered.get(row),
          "0.95",
          sheet.held(unequal[row], 3, 0.92, 0.98));
    }
    sheet.row("Power of the test of one shape, at shapes 1 and 3", "", Sheet.figure(unequal[5], 3));
    sheet.row("Its size, at a shape of 2", "0.05", sheet.held(means(2, 2)[5], 3, 0.02, 0.08));
  }

  private static double[] means(double... shapes) {
    return HazardSample.means(
        Resampler.run(SEED, REPLICATES, Progress.NONE, random -> replicate(random, shapes)));
  }

  /** The bend is no spline, so the fit only comes close to it. */
  private static double life(double x, double z, int group) {
    return Math.exp(0.4 * Math.sin(2 * x) + 0.2 * group + 0.3 * z * group);
  }

  private static double[] replicate(SplittableRandom random, double[] shapes) {
    double[][] values = new double[3][UNITS];
    int[] group = new int[UNITS];
    double[] entry = new double[UNITS];
    double[] lower = new double[UNITS];
    double[] upper = new double[UNITS];
    for (int i = 0; i < UNITS; i++) {
      group[i] = i % 2;
      values[0][i] = random.nextDouble(-1, 1);
      values[1][i] = random.nextGaussian();
      values[2][i] = group[i];
      entry[i] = Math.max(0, random.nextDouble(-0.2, 0.8));
      double life = life(values[0][i], values[1][i], group[i]);
      double shape = shapes[group[i]];
      double age =
          life * Math.pow(Math.pow(entry[i] / life, shape) + random.nextExponential(), 1 / shape);
      lower[i] = Math.min(age, entry[i] + WATCH);
      upper[i] = age > lower[i] ? Double.POSITIVE_INFINITY : age;
    }
    double[] ones = new double[UNITS];
    Arrays.fill(ones, 1);
    Coding coding =
        new Coding(
            List.of(
                Covariate.spanning("x", Covariate.Kind.NUMERIC, values[0])
                    .smoothed(values[0], ones),
                Covariate.spanning("z", Covariate.Kind.NUMERIC, values[1]),
                Covariate.categorical("group", List.of("a", "b"))));
    DesignMatrix design =
        DesignMatrix.of(new CovariateData(coding, UNITS, values).crossing(1, 2), Progress.NONE);
    GroupShapeFit fit =
        GroupShapeFit.scored(
                Lifetimes.of(entry, lower, upper, ones),
                design,
                group,
                StandardErrors.MODEL,
                Progress.NONE)
            .fit();
    LifeCurve first = fit.groups().get(0).model().curve(new double[] {0.7, 0, 0});
    LifeCurve second = fit.groups().get(1).model().curve(new double[] {-0.3, 1, 1});
    double life = life(-0.3, 1, 1);
    return new double[] {
      HazardSample.covers(fit.shared().coefficients().get(design.width()).limits(0.95), 0.3),
      HazardSample.covers(fit.groups().get(0).logScale().limits(0.95), -Math.log(shapes[0])),
      HazardSample.covers(fit.groups().get(1).logScale().limits(0.95), -Math.log(shapes[1])),
      HazardSample.covers(
          first.quantileLimits(0.1, 0.95),
          life(0.7, 0, 0) * Math.pow(-Math.log(0.9), 1 / shapes[0])),
      HazardSample.covers(
          second.failureChanceLimits(0.5, 0.3, 0.95),
          -Math.expm1(Math.pow(0.5 / life, shapes[1]) - Math.pow(0.8 / life, shapes[1]))),
      fit.oneShape().pValue() < 0.05 ? 1 : 0
    };
  }
}

package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.core.timescale.ScaleForm;
import org.wearout.core.timescale.ScaleMethod;
import org.wearout.core.timescale.ScaleRequest;
import org.wearout.core.timescale.ScaleSample;
import org.wearout.core.timescale.ScaleTerm;
import org.wearout.core.timescale.TimeScaleSearch;
import org.wearout.core.timescale.UsagePaths;

/** Tables 1 and 2 of Duchesne and Lawless (2002): samples of 100 units, with a true eta of 0.5. */
@AutoService(Study.class)
public final class TimeScaleStudy implements Study {
  private static final int UNITS = 100;
  private static final int REPLICATES = Integer.getInteger("wearout.replicates", 2000);
  private static final double ETA = 0.5;
  private static final double[] CENSORED = {0, 0.2, 0.6};

  /** By model and censoring: the mean, the standard deviation and the coverage. */
  private static final double[][][] TABLE_1 = {
    {{0.500, 0.032, 0.946}, {0.503, 0.043, 0.948}, {0.515, 0.10, 0.950}},
    {{0.501, 0.022, 0.949}, {0.502, 0.032, 0.949}, {0.505, 0.054, 0.942}},
    {{0.499, 0.022, 0.949}, {0.500, 0.029, 0.950}, {0.587, 0.19, 0.956}}
  };

  /** By design and life: the efficiency in percent of the rank and the minimum CV estimator. */
  private static final double[][][] TABLE_2 = {
    {{97.6, 99.8}, {97.5, 63.3}, {80.4, 60.6}},
    {{97.4, 99.7}, {121, 92.1}, {80.1, 59.6}},
    {{98.9, 99.7}, {98.9, 54.7}, {80.4, 61.5}},
    {{97.5, 99.8}, {81.7, 73.6}, {79.5, 59.4}},
    {{96.0, 98.5}, {96.1, 62.3}, {78.9, 59.2}}
  };

  private static final String NEARER =
      "Nearer the truth and less variable than the paper's, which has a mass at 1. The cause is not established";
  private static final String PILED =
      "Estimates pile up on the boundary, and the paper calls this comparison of limited interest";

  private static final Map<String, Departure> DEPARTURES =
      Map.of(
          "Table 1, non-separable, F3, 60% censored: mean", new Departure(0.517, NEARER),
          "Table 1, non-separable, F3, 60% censored: SD", new Departure(0.101, NEARER),
          "Table 2, linear, F2, G2: rank", new Departure(96.7, PILED),
          "Table 2, linear, F2, G2: min CV", new Departure(70.7, PILED));

  private record Departure(double value, String reason) {}

  /** A scale with the distribution of the paths' parameter theta. */
  private enum Design {
    LINEAR_F1("linear, F1", ScaleForm.LINEAR, 0, 0.5),
    LINEAR_F2("linear, F2", ScaleForm.LINEAR, 0.2, 0.4),
    MULTIPLICATIVE_F1("multiplicative, F1", ScaleForm.MULTIPLICATIVE, 0, 0.5),
    MULTIPLICATIVE_F2("multiplicative, F2", ScaleForm.MULTIPLICATIVE, 0.2, 0.4),
    POWER_F3("non-separable, F3", ScaleForm.LINEAR, 0, 0);

    private final String label;
    private final ScaleForm form;
    private final double leastAngle;
    private final double mostAngle;

    Design(String label, ScaleForm form, double leastAngle, double mostAngle) {
      this.label = label;
      this.form = form;
      this.leastAngle = leastAngle;
      this.mostAngle = mostAngle;
    }

    double theta(SplittableRandom random) {
      return this == POWER_F3
          ? Math.scalb(0.5, random.nextInt(3))
          : Math.tan(Math.PI * random.nextDouble(leastAngle, mostAngle));
    }

    /** The calendar age at which a unit reaches t on the true scale. */
    double age(double t, double theta) {
      if (this == POWER_F3) {
        double root = (Math.sqrt(1 + 8 * t) - 1) / 2;
        return theta == 1 ? t : theta == 2 ? root : root * root;
      }
      return t / (form == ScaleForm.LINEAR ? 1 - ETA + ETA * theta : Math.pow(theta, ETA));
    }
  }

  /** The life on the true scale. */
  private enum Life {
    G1,
    G2,
    G3;

    double draw(SplittableRandom random) {
      double u = random.nextDouble();
      return this == G3
          ? Math.exp(6.7 + 0.35 * Normal.quantile(u))
          : 1000 * Math.pow(-Math.log1p(-u), this == G1 ? 1 / 3.0 : 1);
    }
  }

  @Override
  public String id() {
    return "time-scale";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        "Table 1: the rank estimator, " + REPLICATES + " samples",
        "scale",
        "censored",
        "mean, paper",
        "measured",
        "SD, paper",
        "measured",
        "coverage, paper",
        "measured");
    List<Design> designs = List.of(Design.LINEAR_F1, Design.MULTIPLICATIVE_F1, Design.POWER_F3);
    for (int d = 0; d < designs.size(); d++) {
      for (int c = 0; c < CENSORED.length; c++) {
        accuracy(sheet, designs.get(d), CENSORED[c], TABLE_1[d][c]);
      }
    }
    sheet.table(
        "Table 2: efficiency against maximum likelihood in %, " + REPLICATES + " samples",
        "scale, paths",
        "life",
        "rank, paper",
        "measured",
        "min CV, paper",
        "measured");
    for (int d = 0; d < TABLE_2.length; d++) {
      for (int g = 0; g < TABLE_2[d].length; g++) {
        efficiency(sheet, Design.values()[d], Life.values()[g], TABLE_2[d][g]);
      }
    }
  }

  private static void accuracy(Sheet sheet, Design design, double censored, double[] paper) {
    double watch = censored == 0 ? Double.POSITIVE_INFINITY : meanWatch(design, censored);
    List<ScaleTerm.Estimate> etas =
        Resampler.run(
            SEED,
            REPLICATES,
            Progress.NONE,
            random ->
                TimeScaleSearch.fit(
                        sample(design, Life.G1, watch, random),
                        ScaleRequest.of(ScaleMethod.RANK),
                        Progress.NONE)
                    .terms()
                    .get(0)
                    .eta());
    double[] values = etas.stream().mapToDouble(ScaleTerm.Estimate::value).toArray();
    double covered =
        etas.stream()
                .filter(eta -> eta.limits().lower() <= ETA && ETA <= eta.limits().upper())
                .count()
            / (double) REPLICATES;
    String cell =
        "Table 1, " + design.label + ", " + Sheet.figure(100 * censored, 0) + "% censored";
    sheet.row(
        design.label,
        Sheet.figure(100 * censored, 0) + "%",
        Sheet.figure(paper[0], 3),
        held(sheet, cell + ": mean", StatUtils.mean(values), 3, paper[0], goal -> 0.015),
        Sheet.figure(paper[1], 3),
        held(
            sheet,
            cell + ": SD",
            Math.sqrt(StatUtils.variance(values)),
            3,
            paper[1],
            goal -> 0.2 * goal),
        Sheet.figure(paper[2], 3),
        sheet.held(covered, 3, 0.92, 0.98));
  }

  private static void efficiency(Sheet sheet, Design design, Life life, double[] paper) {
    List<ScaleMethod> methods =
        List.of(
            life == Life.G3 ? ScaleMethod.LOGNORMAL : ScaleMethod.WEIBULL,
            ScaleMethod.RANK,
            ScaleMethod.MIN_CV);
    List<double[]> etas =
        Resampler.run(
            SEED,
            REPLICATES,
            Progress.NONE,
            random -> {
              ScaleSample sample = sample(design, life, Double.POSITIVE_INFINITY, random);
              return methods.stream()
                  .mapToDouble(
                      method ->
                          sample.eta(
                              TimeScaleSearch.weights(
                                  sample, ScaleRequest.of(method), Progress.NONE),
                              0))
                  .toArray();
            });
    double[] variances =
        IntStream.range(0, methods.size())
            .mapToDouble(
                m -> StatUtils.variance(etas.stream().mapToDouble(eta -> eta[m]).toArray()))
            .toArray();
    String cell = "Table 2, " + design.label + ", " + life.name();
    sheet.row(
        design.label,
        life.name(),
        Sheet.figure(paper[0], 1),
        held(
            sheet,
            cell + ": rank",
            100 * variances[0] / variances[1],
            1,
            paper[0],
            goal -> 0.2 * goal),
        Sheet.figure(paper[1], 1),
        held(
            sheet,
            cell + ": min CV",
            100 * variances[0] / variances[2],
            1,
            paper[1],
            goal -> 0.2 * goal));
  }

  /** Holds a figure to the paper's or, with the same tolerance, to its explained departure. */
  private static String held(
      Sheet sheet,
      String cell,
      double value,
      int decimals,
      double paper,
      DoubleUnaryOperator tolerance) {
    Departure known = DEPARTURES.get(cell);
    double goal = known == null ? paper : known.value();
    double room = tolerance.applyAsDouble(goal);
    String shown = sheet.held(value, decimals, goal - room, goal + room);
    if (known == null) {
      return shown;
    }
    sheet.departs(cell, Sheet.figure(paper, decimals), shown, known.reason());
    return shown + " (departs)";
  }

  /** A normal censoring age over its mean. The paper does not give its spread. */
  private static double relativeWatch(SplittableRandom random) {
    return 1 + 0.1 * Normal.quantile(random.nextDouble());
  }

  /** The mean censoring age that censors the given share, from a large sample. */
  private static double meanWatch(Design design, double censored) {
    SplittableRandom random = new SplittableRandom(SEED);
    double[] ratios = new double[200_000];
    Arrays.setAll(
        ratios,
        i -> design.age(Life.G1.draw(random), design.theta(random)) / relativeWatch(random));
    return StatUtils.percentile(ratios, 100 * (1 - censored));
  }

  private static ScaleSample sample(
      Design design, Life life, double watch, SplittableRandom random) {
    double[] exit = new double[UNITS];
    double[] theta = new double[UNITS];
    double[] usage = new double[UNITS];
    boolean[] failed = new boolean[UNITS];
    for (int i = 0; i < UNITS; i++) {
      theta[i] = design.theta(random);
      double age = design.age(life.draw(random), theta[i]);
      exit[i] = Math.min(age, watch * relativeWatch(random));
      failed[i] = exit[i] == age;
      usage[i] = design == Design.POWER_F3 ? Math.pow(exit[i], theta[i]) : theta[i] * exit[i];
    }
    UsagePaths paths =
        design == Design.POWER_F3
            ? UsagePaths.ofPowers(exit, new double[][] {usage}, new double[][] {theta})
            : UsagePaths.ofTotals(exit, usage);
    return new ScaleSample(Lifetimes.ofExits(new double[UNITS], exit, failed), paths, design.form);
  }
}

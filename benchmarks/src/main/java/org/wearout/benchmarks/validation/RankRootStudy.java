package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.core.semiparametric.RankEstimator;
import org.wearout.core.semiparametric.RankFit;
import org.wearout.core.semiparametric.RankWeight;

/**
 * Rank fits where the rank equation has several roots: simulated networks watched for a few years,
 * in which many units cannot fail and one covariate is tied to the era of laying.
 */
@AutoService(Study.class)
public final class RankRootStudy implements Study {
  private static final int UNITS = 5000;
  private static final int NETWORKS = 40;

  /**
   * An estimate this many standard errors from the truth is a wrong root, as is one without an
   * error.
   */
  private static final double WRONG = 4;

  /**
   * The lives of those that can fail are Weibull; {@code era} is the true slope of the tied term.
   */
  private record Design(double immune, double scale, double shape, double window, double era) {}

  private record Verdict(boolean wrong, boolean warned) {}

  private static final List<Design> TUNING =
      List.of(
          new Design(0.7, 10, 1, 6, 0),
          new Design(0.7, 25, 2, 6, 0),
          new Design(0.5, 20, 3, 3, -0.5),
          new Design(0.8, 30, 3, 6, 0.5));

  private static final List<Design> JUDGING =
      List.of(
          new Design(0.6, 15, 1.5, 4, 0.3),
          new Design(0.85, 20, 2.5, 8, 0),
          new Design(0.4, 30, 4, 2, 0),
          new Design(0.75, 35, 2.5, 5, -0.7),
          new Design(0.6, 12, 2, 5, 0.8),
          new Design(0, 80, 2, 6, 0.3));

  @Override
  public String id() {
    return "rank-roots";
  }

  @Override
  public void run(Sheet sheet) {
    table(sheet, "Designs on which the search was tuned", TUNING);
    table(sheet, "Designs on which it is judged", JUDGING);
  }

  private static void table(Sheet sheet, String title, List<Design> designs) {
    sheet.table(
        title + ", counts of " + NETWORKS + " networks",
        "never fail, %",
        "scale",
        "shape",
        "years watched",
        "era's slope",
        "right",
        "right, with a warning",
        "wrong, with a warning",
        "wrong, with none");
    for (Design design : designs) {
      List<Verdict> all =
          Resampler.run(SEED, NETWORKS, Progress.NONE, random -> judge(design, random));
      BiFunction<Boolean, Boolean, Integer> count =
          (wrong, warned) -> Collections.frequency(all, new Verdict(wrong, warned));
      sheet.row(
          Sheet.figure(100 * design.immune(), 0),
          Sheet.figure(design.scale(), 0),
          Sheet.figure(design.shape(), 1),
          Sheet.figure(design.window(), 0),
          Sheet.figure(design.era(), 1),
          count.apply(false, false).toString(),
          count.apply(false, true).toString(),
          count.apply(true, true).toString(),
          sheet.held(count.apply(true, false), 0, 0, NETWORKS / 20.0));
    }
  }

  /** Half of the networks are fitted with each weighting. */
  private static Verdict judge(Design design, SplittableRandom random) {
    double[] entry = new double[UNITS];
    double[] exit = new double[UNITS];
    boolean[] failed = new boolean[UNITS];
    double[][] x = new double[2][UNITS];
    double[] truth = {0.5, design.era()};
    for (int i = 0; i < UNITS; ) {
      double age = random.nextDouble(0.01, 66);
      x[0][i] = random.nextInt(2);
      x[1][i] = age + 8 * random.nextGaussian() < 33 ? 1 : 0;
      double life =
          random.nextDouble() < design.immune()
              ? Double.POSITIVE_INFINITY
              : design.scale()
                  * Math.pow(random.nextExponential(), 1 / design.shape())
                  * Math.exp(truth[0] * x[0][i] + truth[1] * x[1][i]);
      entry[i] = Math.max(0, age - design.window());
      exit[i] = Math.min(age, life);
      failed[i] = life <= age;
      i += life > entry[i] ? 1 : 0;
    }
    RankFit fit =
        RankEstimator.fit(
            Lifetimes.ofExits(entry, exit, failed),
            DesignMatrix.of(CovariateData.numeric(UNITS, x), Progress.NONE),
            random.nextBoolean() ? RankWeight.GEHAN : RankWeight.LOG_RANK,
            Progress.NONE);
    boolean wrong =
        IntStream.range(0, truth.length)
            .anyMatch(
                j ->
                    !(Math.abs(fit.coefficients().get(j).estimate() - truth[j])
                        < WRONG * fit.coefficients().get(j).stdError()));
    return new Verdict(
        wrong,
        !fit.root().found()
            || !fit.rival().isEmpty()
            || fit.fading()
            || fit.coefficients().stream()
                .anyMatch(c -> c.status() == Coefficient.Status.NOT_FINITE));
  }
}

package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.EqualSpread;
import org.wearout.core.aft.ErrorLaw;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.interval.Farrington;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.core.semiparametric.RankEstimator;
import org.wearout.core.semiparametric.RankWeight;

/** How often the checks of proportional hazards and of the AFT assumption raise an alarm. */
@AutoService(Study.class)
public final class AssumptionStudy implements Study {
  private static final int REPLICATES = 300;

  /**
   * A way of living and being watched.
   *
   * @param spread the factor on the scale of log life for the units of one level
   * @param rare whether that level holds a twentieth of the units, and not half
   * @param once whether intervals come from one inspection per unit, and not from whole years
   */
  private record Setting(
      String name,
      ErrorLaw law,
      int units,
      boolean late,
      double spread,
      boolean once,
      boolean rare) {
    Setting(String name, ErrorLaw law, int units, boolean late, double spread, boolean once) {
      this(name, law, units, late, spread, once, false);
    }
  }

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting("Weibull, 60 units", LifeDistribution.WEIBULL.law(), 60, false, 1, false),
          new Setting(
              "Weibull, one inspection", LifeDistribution.WEIBULL.law(), 400, false, 1, true),
          new Setting("Weibull, late entry", LifeDistribution.WEIBULL.law(), 600, true, 1, false),
          new Setting("log-logistic", ErrorLaw.LOGISTIC, 400, false, 1, false),
          new Setting(
              "Weibull, one level twice as spread",
              LifeDistribution.WEIBULL.law(),
              600,
              false,
              2,
              false),
          new Setting(
              "Weibull, a rare level three times as spread",
              LifeDistribution.WEIBULL.law(),
              3000,
              false,
              3,
              false,
              true));

  @Override
  public String id() {
    return "assumptions";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        "Share of samples with an alarm", "lives", "Farrington", "log-rank", "Gehan", "parametric");
    for (Setting setting : SETTINGS) {
      List<boolean[]> alarms =
          Resampler.run(SEED, REPLICATES, Progress.NONE, random -> draw(random, setting));
      IntFunction<String> share =
          m -> {
            double rate = alarms.stream().filter(alarm -> alarm[m]).count() / (double) REPLICATES;
            // Log-logistic hazards are not proportional.
            boolean holds = setting.spread == 1 && (m > 0 || setting.law != ErrorLaw.LOGISTIC);
            return holds ? sheet.held(rate, 3, 0, 0.01) : Sheet.figure(rate, 3);
          };
      sheet.row(setting.name, share.apply(0), share.apply(1), share.apply(2), share.apply(3));
    }
  }

  private static boolean[] draw(SplittableRandom random, Setting setting) {
    int n = setting.units;
    double[][] x = new double[3][n];
    double[] entry = new double[n];
    double[] exit = new double[n];
    double[] lower = new double[n];
    double[] upper = new double[n];
    boolean[] failed = new boolean[n];
    for (int i = 0; i < n; ) {
      x[0][i] = random.nextInt(2);
      x[1][i] = Math.exp(random.nextGaussian());
      x[2][i] = random.nextDouble() < 0.05 ? 1 : 0;
      double scale = 0.5 * (x[setting.rare ? 2 : 0][i] == 1 ? setting.spread : 1);
      double life =
          Math.exp(
              3
                  + 0.4 * x[0][i]
                  - 0.05 * x[1][i]
                  + scale * setting.law.quantile(random.nextDouble()));
      entry[i] = setting.late ? random.nextInt(25) : 0;
      double end = setting.late ? entry[i] + 6 : 1 + random.nextInt(50);
      exit[i] = Math.min(life, end);
      failed[i] = life <= end;
      lower[i] = !failed[i] ? end : setting.once ? 0 : Math.floor(life);
      upper[i] = !failed[i] ? Double.POSITIVE_INFINITY : setting.once ? end : lower[i] + 1;
      i += life > entry[i] ? 1 : 0;
    }
    Progress none = Progress.NONE;
    DesignMatrix design = DesignMatrix.of(CovariateData.numeric(n, x), none);
    Lifetimes exact = Lifetimes.ofExits(entry, exit, failed);
    Lifetimes spans = Lifetimes.of(entry, lower, upper, exact.weight());
    Lifetimes seen = setting.once ? spans : exact;
    LifeDistribution family =
        setting.law == ErrorLaw.LOGISTIC ? LifeDistribution.LOGLOGISTIC : LifeDistribution.WEIBULL;
    ParametricAft model = AftEstimator.fit(seen, design, family, none).model();
    return new boolean[] {
      !Farrington.of(spans, design, none).allKnots(none).departures(none).isEmpty(),
      !RankEstimator.fit(exact, design, RankWeight.LOG_RANK, none).departures().isEmpty(),
      !RankEstimator.fit(exact, design, RankWeight.GEHAN, none).departures().isEmpty(),
      !EqualSpread.departures(seen, design, model, none).isEmpty()
    };
  }
}

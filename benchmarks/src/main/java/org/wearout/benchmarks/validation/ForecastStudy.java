package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/**
 * Whether the limits of the four nodes that forecast and plan hold what then happens, and stocks
 * their level.
 */
@AutoService(Study.class)
public final class ForecastStudy implements Study {
  private static final int REPLICATES = 400;

  private static final String STEP_CURVE = "Kaplan-Meier of 400 units, 1,000 in service";

  @Override
  public String id() {
    return "forecasts";
  }

  @Override
  public void run(Sheet sheet) {
    start(
        sheet, "Warranty Forecast", "returns within the limits", "90% reserve suffices", "doubts");
    row(
        sheet,
        "12 lots of 300, shape 1.3",
        random -> ForecastTrials.warranty(random, 12, 300, 1.3, 150, 0),
        0.9);
    row(
        sheet,
        "24 lots of 2,000, shape 1.5",
        random -> ForecastTrials.warranty(random, 24, 2000, 1.5, 80, 0),
        0.9);
    row(
        sheet,
        "18 lots of 500, shape 0.7",
        random -> ForecastTrials.warranty(random, 18, 500, 0.7, 900, 0),
        0.9);
    row(
        sheet,
        "18 lots of 1,000, a limit on use",
        random -> ForecastTrials.warranty(random, 18, 1000, 1.5, 80, 15),
        0.9);
    start(sheet, "Repair History", "repairs within the limits", "says worse or better", "doubts");
    row(
        sheet,
        "1 unit, steady, about 40 repairs",
        random -> ForecastTrials.repairs(random, 1, 1, 0.25, 1, 0),
        Double.NaN);
    row(
        sheet,
        "60 units that differ, steady",
        random -> ForecastTrials.repairs(random, 60, 1, 2, 1, 0.6),
        Double.NaN);
    row(
        sheet,
        "60 units, ageing",
        random -> ForecastTrials.repairs(random, 60, 1.6, 4, 1, 0),
        Double.NaN);
    row(
        sheet,
        "40 units, Kijima 1 with q = 0.3",
        random -> ForecastTrials.repairs(random, 40, 2.5, 2, 0.3, 0),
        Double.NaN);
    start(
        sheet,
        "Spares Forecast",
        "demand within the limits",
        "95% stock suffices",
        "without the model's uncertainty");
    row(
        sheet,
        "Weibull fitted to 80 units, 1,000 in service",
        random -> ForecastTrials.spares(random, "aft-regression", 80, 1000, 0.2, false),
        0.95);
    row(
        sheet,
        "The same over three lives, 100 in service",
        random -> ForecastTrials.spares(random, "aft-regression", 80, 100, 3, false),
        0.95);
    row(
        sheet,
        "With a covariate, fitted to 400 units, 300 in service",
        random -> ForecastTrials.spares(random, "aft-regression", 400, 300, 0.3, true),
        0.95);
    row(
        sheet,
        STEP_CURVE,
        random -> ForecastTrials.spares(random, "survival-curve", 400, 1000, 0.2, false),
        0.95);
    start(
        sheet,
        "Replacement Age",
        "best age within the limits",
        "its saving within the limits",
        "mean excess cost");
    row(sheet, "Weibull of 80 units", random -> ForecastTrials.replacement(random, 80), Double.NaN);
    row(
        sheet,
        "Weibull of 400 units",
        random -> ForecastTrials.replacement(random, 400),
        Double.NaN);
  }

  private static void start(Sheet sheet, String node, String... figures) {
    sheet.table(
        node + ", " + REPLICATES + " replicates",
        Stream.concat(Stream.of("case"), Stream.of(figures)).toArray(String[]::new));
  }

  /**
   * The second figure is held to a level, less two standard errors of the simulation, if one is
   * given.
   */
  private static void row(
      Sheet sheet, String name, Function<SplittableRandom, double[]> trial, double level) {
    double[] means = HazardSample.means(Resampler.run(SEED, REPLICATES, Progress.NONE, trial));
    sheet.row(
        name,
        name.equals(STEP_CURVE)
            ? sheet.departingCoverage(
                "Spares: " + name,
                means[0],
                0.983,
                "Above the target by less than the simulation's standard error")
            : sheet.held(means[0], 3, 0.92, 0.98),
        Double.isNaN(level)
            ? Sheet.figure(means[1], 3)
            : sheet.held(means[1], 3, level - 2 * Math.sqrt(level * (1 - level) / REPLICATES), 1),
        Sheet.figure(means[2], 3));
  }
}

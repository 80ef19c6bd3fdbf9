package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.core.timescale.RankWeight;
import org.wearout.core.timescale.ScaleForm;
import org.wearout.core.timescale.ScaleMethod;
import org.wearout.core.timescale.ScaleRequest;
import org.wearout.core.timescale.ScaleSample;
import org.wearout.core.timescale.ScaleTerm;
import org.wearout.core.timescale.TimeScaleFit;
import org.wearout.core.timescale.TimeScaleSearch;
import org.wearout.core.timescale.UsagePaths;

/**
 * What the paper on time scales does not simulate: readings, late entry, two meters, and the other
 * methods' limits.
 */
@AutoService(Study.class)
public final class TimeScaleFleetStudy implements Study {
  private static final int UNITS = 150;
  private static final int REPLICATES = 500;
  private static final double ETA = 0.3;

  /**
   * A kind of fleet. Each unit has its own usual rates, and is read once per unit of age.
   *
   * @param metered whether the rates change between readings
   * @param windowed whether units enter late and leave censored
   */
  private record Fleet(
      String label, ScaleForm form, int measures, boolean metered, boolean windowed) {}

  @Override
  public String id() {
    return "time-scale-fleet";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        "Coverage of 95% limits, "
            + REPLICATES
            + " samples of "
            + UNITS
            + " units, true eta "
            + ETA,
        "fleet",
        "method",
        "mean",
        "SD",
        "coverage",
        "warned of misfit");
    Fleet linear = new Fleet("readings, linear", ScaleForm.LINEAR, 1, true, true);
    Fleet multiplicative =
        new Fleet("readings, multiplicative", ScaleForm.MULTIPLICATIVE, 1, true, true);
    for (Fleet fleet : List.of(linear, multiplicative)) {
      row(
          sheet,
          fleet,
          "rank, average rate",
          new ScaleRequest(ScaleMethod.RANK, RankWeight.AVERAGE_RATE, 0.95, 0, 0, SEED));
      row(sheet, fleet, "rank, current rate", ScaleRequest.of(ScaleMethod.RANK));
      row(sheet, fleet, "Weibull", ScaleRequest.of(ScaleMethod.WEIBULL));
    }
    row(
        sheet,
        new Fleet("two totals, linear", ScaleForm.LINEAR, 2, false, true),
        "rank",
        ScaleRequest.of(ScaleMethod.RANK));
    row(
        sheet,
        new Fleet("one total, all failed", ScaleForm.LINEAR, 1, false, false),
        "minimum CV",
        ScaleRequest.of(ScaleMethod.MIN_CV));
  }

  private static void row(Sheet sheet, Fleet fleet, String method, ScaleRequest request) {
    List<TimeScaleFit> fits =
        Resampler.run(
            SEED,
            REPLICATES,
            Progress.NONE,
            random -> TimeScaleSearch.fit(sample(fleet, random), request, Progress.NONE));
    List<ScaleTerm.Estimate> etas = fits.stream().map(fit -> fit.terms().get(0).eta()).toList();
    org.apache.commons.math3.stat.descriptive.SummaryStatistics values =
        new org.apache.commons.math3.stat.descriptive.SummaryStatistics();
    etas.forEach(eta -> values.addValue(eta.value()));
    double covered =
        etas.stream()
            .filter(eta -> eta.limits().lower() <= ETA && ETA <= eta.limits().upper())
            .count();
    double warned = fits.stream().filter(fit -> fit.misfit() || fit.slowsDown()).count();
    sheet.row(
        fleet.label(),
        method,
        sheet.held(values.getMean(), 3, ETA - 0.015, ETA + 0.015),
        Sheet.figure(values.getStandardDeviation(), 3),
        sheet.held(covered / REPLICATES, 3, 0.92, 0.98),
        sheet.held(warned / REPLICATES, 3, 0, 0.02));
  }

  private static double onScale(Fleet fleet, double age, double[] usage) {
    return fleet.form() == ScaleForm.LINEAR
        ? (1 - ETA * usage.length) * age + ETA * Arrays.stream(usage).sum()
        : Math.pow(age, 1 - ETA) * Math.pow(usage[0], ETA);
  }

  private static double[] ahead(double[] usage, double[] rates, double time) {
    return IntStream.range(0, usage.length).mapToDouble(k -> usage[k] + time * rates[k]).toArray();
  }

  /** One unit's knots, each its age and then its usage, until it fails or its watch ends. */
  private static List<double[]> path(Fleet fleet, double watch, SplittableRandom random) {
    double life = 6 * Math.cbrt(-Math.log1p(-random.nextDouble()));
    double[] usual = random.doubles(fleet.measures(), -1.5, 1.5).map(Math::exp).toArray();
    List<double[]> knots = new ArrayList<>();
    double[] usage = new double[usual.length];
    boolean working = true;
    for (double age = 0; working && age < watch; ) {
      double[] rates =
          Arrays.stream(usual)
              .map(rate -> fleet.metered() ? rate * random.nextDouble(0.3, 1.7) : rate)
              .toArray();
      double step = Math.min(fleet.metered() ? 1 : 100, watch - age);
      working = onScale(fleet, age + step, ahead(usage, rates, step)) < life;
      for (double half = step / 2; !working && half > 1e-9; half /= 2) {
        step -=
            onScale(fleet, age + step - half, ahead(usage, rates, step - half)) >= life ? half : 0;
      }
      usage = ahead(usage, rates, step);
      age = working && step == watch - age ? watch : age + step;
      knots.add(DoubleStream.concat(DoubleStream.of(age), Arrays.stream(usage)).toArray());
    }
    return knots;
  }

  private static ScaleSample sample(Fleet fleet, SplittableRandom random) {
    double[] entry = new double[UNITS];
    double[] exit = new double[UNITS];
    boolean[] failed = new boolean[UNITS];
    int[] start = new int[UNITS + 1];
    List<double[]> knots = new ArrayList<>();
    for (int i = 0; i < UNITS; ) {
      double watch = fleet.windowed() ? random.nextDouble(1, 9) : Double.POSITIVE_INFINITY;
      List<double[]> path = path(fleet, watch, random);
      entry[i] = fleet.windowed() ? Math.max(0, watch - 4) : 0;
      exit[i] = path.get(path.size() - 1)[0];
      failed[i] = exit[i] < watch;
      if (exit[i] > entry[i]) {
        knots.addAll(path);
        start[++i] = knots.size();
      }
    }
    double[][] columns =
        IntStream.rangeClosed(0, fleet.measures())
            .mapToObj(c -> knots.stream().mapToDouble(knot -> knot[c]).toArray())
            .toArray(double[][]::new);
    return new ScaleSample(
        Lifetimes.ofExits(entry, exit, failed),
        UsagePaths.ofReadings(start, columns[0], Arrays.copyOfRange(columns, 1, columns.length)),
        fleet.form());
  }
}

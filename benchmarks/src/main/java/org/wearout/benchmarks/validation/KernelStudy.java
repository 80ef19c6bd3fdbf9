package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.Limits;
import org.wearout.core.kernel.CovariateKernel;
import org.wearout.core.kernel.KernelCurve;
import org.wearout.core.kernel.KernelData;
import org.wearout.core.kernel.KernelFit;
import org.wearout.core.kernel.KernelMethod;
import org.wearout.core.kernel.KernelModel;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/**
 * Bias and band coverage of the kernel estimators. X is uniform on (0, 1), life is exponential with
 * rate exp(X - 0.5), and survival is estimated at X = 0.5 and the age at which it is 0.75.
 */
@AutoService(Study.class)
public final class KernelStudy implements Study {
  private static final int UNITS = 1000;
  private static final double TRUTH = 0.75;
  private static final double AGE = -Math.log(TRUTH);
  private static final double BANDWIDTH = 0.2;
  private static final int REPLICATES = 2000;
  private static final int SEARCHED_REPLICATES = 500;

  /**
   * A way of watching units.
   *
   * @param rate that of exponential censoring, counted from entry
   * @param lastEntry half of the units enter at an age uniform up to this
   */
  private record Watch(String name, double rate, double lastEntry, double cutOff) {}

  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final List<Watch> CENSORING =
      List.of(
          new Watch("0%", 0, 0, NEVER),
          new Watch("30%", 0.42, 0, NEVER),
          new Watch("90%", 9.3, 0, NEVER));
  private static final Watch LATE = new Watch("30%, late entry", 0.42, 0.5, NEVER);
  private static final Watch WARRANTY = new Watch("warranty cut-off", 0.42, 0, 0.4);

  private record Draw(double censored, double error, Limits limits, boolean sound) {}

  @Override
  public String id() {
    return "kernel";
  }

  @Override
  public void run(Sheet sheet) {
    table(sheet, "Beran, bandwidth " + BANDWIDTH);
    Stream.concat(CENSORING.stream(), Stream.of(LATE, WARRANTY))
        .forEach(watch -> row(sheet, watch, KernelMethod.BERAN, BANDWIDTH));
    table(sheet, "Beran, bandwidth by cross-validation");
    CENSORING.forEach(watch -> row(sheet, watch, KernelMethod.BERAN, Double.NaN));
    table(sheet, "Iglesias-Perez and de Una-Alvarez");
    Stream.concat(CENSORING.stream(), Stream.of(WARRANTY))
        .forEach(watch -> row(sheet, watch, KernelMethod.IGLESIAS_PEREZ, BANDWIDTH));
    table(sheet, "Gebauer");
    CENSORING.forEach(watch -> row(sheet, watch, KernelMethod.GEBAUER, BANDWIDTH));
  }

  private static void table(Sheet sheet, String title) {
    sheet.table(
        title, "censoring", "share censored", "estimated", "bias", "coverage", "warned of bias");
  }

  /**
   * Only Beran's figures are held to a tolerance. Samples with no estimate are counted, and left
   * out.
   */
  private static void row(Sheet sheet, Watch watch, KernelMethod method, double bandwidth) {
    List<Draw> all =
        Resampler.run(
            SEED,
            Double.isNaN(bandwidth) ? SEARCHED_REPLICATES : REPLICATES,
            Progress.NONE,
            random -> draw(random, watch, method, bandwidth));
    List<Draw> draws = all.stream().filter(draw -> !Double.isNaN(draw.error)).toList();
    double bias = mean(draws, Draw::error);
    double coverage =
        mean(draws, draw -> draw.limits.lower() <= TRUTH && TRUTH <= draw.limits.upper() ? 1 : 0);
    boolean held = method == KernelMethod.BERAN;
    sheet.row(
        watch.name,
        Sheet.figure(mean(all, Draw::censored), 3),
        draws.size() + " of " + all.size(),
        held ? sheet.held(bias, 4, -0.01, 0.01) : Sheet.figure(bias, 4),
        held ? sheet.held(coverage, 3, 0.92, 0.98) : Sheet.figure(coverage, 3),
        Sheet.figure(mean(all, draw -> draw.sound ? 0 : 1), 3));
  }

  private static double mean(List<Draw> draws, ToDoubleFunction<Draw> value) {
    return draws.stream().mapToDouble(value).average().orElse(Double.NaN);
  }

  private static Draw draw(
      SplittableRandom random, Watch watch, KernelMethod method, double bandwidth) {
    double[] x = random.doubles(UNITS).toArray();
    double[] entry = new double[UNITS];
    double[] exit = new double[UNITS];
    boolean[] failed = new boolean[UNITS];
    for (int i = 0; i < UNITS; i++) {
      // An exponential life has no memory, so a unit that reaches its entry age starts afresh.
      entry[i] = Math.max(0, watch.lastEntry * (2 * random.nextDouble() - 1));
      double life = entry[i] - Math.log(random.nextDouble()) / Math.exp(x[i] - 0.5);
      exit[i] =
          Math.min(
              life, Math.min(watch.cutOff, entry[i] - Math.log(random.nextDouble()) / watch.rate));
      failed[i] = exit[i] == life;
    }
    Lifetimes lifetimes = Lifetimes.ofExits(entry, exit, failed);
    KernelData data = KernelData.of(lifetimes, CovariateData.numeric(UNITS, x), Progress.NONE);
    KernelModel model =
        KernelFit.of(
                data,
                method,
                CovariateKernel.EPANECHNIKOV,
                new double[] {bandwidth},
                0,
                AGE,
                Progress.NONE)
            .model();
    KernelCurve curve = model.curve(new double[] {0.5});
    return new Draw(
        1 - lifetimes.failures() / UNITS,
        curve.survival(AGE) - TRUTH,
        curve.survivalLimits(AGE, 0.95),
        model.sound());
  }
}

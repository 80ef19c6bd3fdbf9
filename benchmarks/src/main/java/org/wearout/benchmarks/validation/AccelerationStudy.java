package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wearout.core.acceleration.AccelerationRequest;
import org.wearout.core.acceleration.LawTest;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.lifetimes.Lifetimes;

/** The coverage, size and power tables of Liero and Liero (2006). */
@AutoService(Study.class)
public final class AccelerationStudy implements Study {
  private static final int SAMPLES = 1000;
  private static final double SLOPE = 2;
  private static final Optional<LifeDistribution> EXPONENTIAL =
      Optional.of(LifeDistribution.EXPONENTIAL);

  /** A row of the paper, with its counts out of 100. */
  private record Printed(String name, LawTest.Kind kind, String counts, boolean held) {}

  @Override
  public String id() {
    return "acceleration";
  }

  @Override
  public void run(Sheet sheet) {
    intervals(sheet);
    fit(sheet);
    bandwidths(sheet);
  }

  /** Exponential lives of mean 2 exp(2x), for x uniform on [2, 4]; the wrong law adds a sine. */
  private static LifeTestTrials trials(
      int n,
      boolean wrong,
      Optional<LifeDistribution> baseline,
      OptionalDouble bandwidth,
      int replicates) {
    return LifeTestTrials.run(
        SAMPLES,
        random -> {
          double[] x = random.doubles(n, 2, 4).toArray();
          double[] life =
              Arrays.stream(x)
                  .map(
                      v ->
                          2
                              * random.nextExponential()
                              * Math.exp(SLOPE * v + (wrong ? Math.sin(Math.PI * v / 2) : 0)))
                  .toArray();
          boolean[] failed = new boolean[n];
          Arrays.fill(failed, true);
          return new LifeTestTrials.Data(x, Lifetimes.ofExits(new double[n], life, failed));
        },
        seed ->
            new AccelerationRequest(
                baseline,
                SLOPE,
                LifeTestTrials.LEVEL,
                bandwidth,
                0.125,
                baseline.isPresent() && bandwidth.isPresent(),
                replicates,
                seed));
  }

  private static void intervals(Sheet sheet) {
    LifeTestTrials trials = trials(12, false, EXPONENTIAL, OptionalDouble.empty(), 399);
    sheet.table("95% intervals that miss the slope, in %, n = 12", "interval", "paper", "measured");
    for (Printed row :
        List.of(
            new Printed("Wald", LawTest.Kind.WALD, "8", true),
            new Printed("Likelihood ratio", LawTest.Kind.LIKELIHOOD_RATIO, "", true),
            new Printed("Bootstrap, naive", LawTest.Kind.BOOTSTRAP_NAIVE, "4", true),
            new Printed("Bootstrap, corrected normal", LawTest.Kind.BOOTSTRAP_NORMAL, "4", true),
            new Printed("Bootstrap, basic", LawTest.Kind.BOOTSTRAP_BASIC, "5", true),
            new Printed(
                "Least squares, normal limit (not held)", LawTest.Kind.LEAST_SQUARES, "11", false),
            new Printed(
                "Studentised, model-based", LawTest.Kind.STUDENTISED_MODEL_BASED, "9", true),
            new Printed("Studentised, cases", LawTest.Kind.STUDENTISED_CASES, "7", true))) {
      double missed = trials.missed(result -> result.test(row.kind()), SLOPE);
      sheet.row(
          row.name(),
          row.counts(),
          row.held() ? sheet.held(missed, 1, 2, 8) : Sheet.figure(missed, 1));
    }
  }

  private static void fit(Sheet sheet) {
    LifeTestTrials right = trials(100, false, EXPONENTIAL, OptionalDouble.of(0.2), 199);
    LifeTestTrials wrong = trials(100, true, EXPONENTIAL, OptionalDouble.of(0.2), 199);
    sheet.table(
        "L2 tests that reject at 5%, in %, n = 100, bandwidth 0.2",
        "test", "paper size / power", "size", "power");
    for (Printed row :
        List.of(
            new Printed(
                "Exponential, normal limit (not held)",
                LawTest.Kind.L2_NORMAL_PARAMETRIC,
                "1 / 22",
                false),
            new Printed("Exponential, resampled Q", LawTest.Kind.L2_Q_PARAMETRIC, "5 / 40", true),
            new Printed("Exponential, resampled T", LawTest.Kind.L2_T_PARAMETRIC, "3 / 30", true),
            new Printed(
                "Unspecified, normal limit (not held)",
                LawTest.Kind.L2_NORMAL_LEAST_SQUARES,
                "2 / 7",
                false),
            new Printed(
                "Unspecified, model-based Q", LawTest.Kind.L2_Q_MODEL_BASED, "5 / 30", true),
            new Printed(
                "Unspecified, model-based T", LawTest.Kind.L2_T_MODEL_BASED, "5 / 26", true),
            new Printed("Unspecified, cases Q (not held)", LawTest.Kind.L2_Q_CASES, "0 / 0", false),
            new Printed(
                "Unspecified, cases T (not held)", LawTest.Kind.L2_T_CASES, "6 / 0", false))) {
      double size = right.rejected(row.kind());
      double power = wrong.rejected(row.kind());
      sheet.row(
          row.name(),
          row.counts(),
          row.held() ? sheet.held(size, 1, 2, 8) : Sheet.figure(size, 1),
          row.held() ? sheet.held(power, 1, 35, 100) : Sheet.figure(power, 1));
    }
  }

  private static void bandwidths(Sheet sheet) {
    sheet.table("The summary's test by bandwidth, in %", "bandwidth", "size", "power");
    for (OptionalDouble bandwidth :
        List.of(OptionalDouble.of(0.1), OptionalDouble.empty(), OptionalDouble.of(0.35))) {
      double power = trials(100, true, Optional.empty(), bandwidth, 199).rejectedByMain();
      sheet.row(
          bandwidth.isEmpty() ? "automatic" : Sheet.figure(bandwidth.getAsDouble(), 2),
          sheet.held(
              trials(100, false, Optional.empty(), bandwidth, 199).rejectedByMain(), 1, 2, 8),
          bandwidth.isEmpty() ? sheet.held(power, 1, 35, 100) : Sheet.figure(power, 1));
    }
  }
}

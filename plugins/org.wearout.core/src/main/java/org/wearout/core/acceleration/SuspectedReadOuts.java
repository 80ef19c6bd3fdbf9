package org.wearout.core.acceleration;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Progress;

/**
 * A life test whose exact failure ages look like read-outs, analysed with each failure between its
 * age and the read-out before. Without a named baseline the Weibull is used.
 */
public record SuspectedReadOuts(StressedUnits units, AccelerationResult result) {
  /** In standard errors. */
  private static final double NOTABLE_SHIFT = 0.5;

  /** Empty unless the ages look rounded and that moves a parameter notably. */
  public static Optional<SuspectedReadOuts> of(
      StressedUnits given, AccelerationRequest request, Progress progress) {
    LifeDistribution baseline = request.baseline().orElse(LifeDistribution.WEIBULL);
    AccelerationRequest named =
        new AccelerationRequest(
            Optional.of(baseline),
            request.nullSlope(),
            request.level(),
            OptionalDouble.empty(),
            request.trim(),
            false,
            request.replicates(),
            request.seed());
    return RoundedAges.find(given.lifetimes())
        .map(rounded -> given.after(earlier(rounded)))
        .filter(read -> differ(fit(given, baseline, progress), fit(read, baseline, progress)))
        .map(read -> new SuspectedReadOuts(read, AccelerationResult.of(read, named, progress)));
  }

  /**
   * Read-outs are often unevenly spaced, so an age that failures share reaches back to the one
   * before it. The first age, and one with a single failure, reach back by the least step.
   */
  private static double[] earlier(RoundedAges rounded) {
    Lifetimes lifetimes = rounded.lifetimes();
    double[] ages = Arrays.stream(lifetimes.upper()).filter(Double::isFinite).sorted().toArray();
    double[] lower = lifetimes.lower().clone();
    for (int i = 0; i < lower.length; i++) {
      if (lifetimes.failed(i)) {
        int before = Ties.countUpTo(ages, lower[i] - rounded.step() / 2);
        boolean shared = Ties.countUpTo(ages, lower[i]) - before > 1;
        lower[i] =
            Math.max(
                lifetimes.entry()[i],
                shared && before > 0 ? ages[before - 1] : lower[i] - rounded.step());
      }
    }
    return lower;
  }

  private static ParametricAft fit(
      StressedUnits units, LifeDistribution baseline, Progress progress) {
    return AftEstimator.fit(units.levelled(), units.design(), baseline, progress.silent()).model();
  }

  private static boolean differ(ParametricAft exact, ParametricAft read) {
    double[] before = exact.predictor().parameters();
    double[] after = read.predictor().parameters();
    return exact.sound()
        && IntStream.range(0, before.length)
            .anyMatch(
                j ->
                    Math.abs(after[j] - before[j])
                        > NOTABLE_SHIFT * Math.sqrt(exact.predictor().covariance()[j][j]));
  }
}

package org.wearout.core.acceleration;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.fit.Limits;

/**
 * A resampled test of lack of fit, with what its charts show.
 *
 * @param resampled the statistic in each resample
 * @param points the stresses of the profile
 * @param profile the mean or smoothed residual of log life there
 * @param envelope the central share of the resampled profiles at each point
 */
public record MisfitEvidence(
    LawTest test,
    boolean byLevel,
    double[] resampled,
    double[] points,
    double[] profile,
    List<Limits> envelope) {
  /** The test by levels where there is one, or else by T. The kinds are in that order. */
  static MisfitEvidence of(
      MisfitGauge gauge,
      LawTest.Kind levels,
      LawTest.Kind smooth,
      MisfitGauge.Reading seen,
      List<MisfitGauge.Reading> resamples,
      double level) {
    boolean byLevel = gauge.byLevel().isPresent();
    ToDoubleFunction<MisfitGauge.Reading> statistic =
        byLevel ? MisfitGauge.Reading::between : MisfitGauge.Reading::standardised;
    double[] resampled = resamples.stream().mapToDouble(statistic).toArray();
    List<Limits> envelope =
        IntStream.range(0, seen.profile().length)
            .mapToObj(
                g ->
                    LawTest.central(
                        resamples.stream().mapToDouble(r -> r.profile()[g]).toArray(), level))
            .toList();
    return new MisfitEvidence(
        LawTest.ranked(byLevel ? levels : smooth, statistic.applyAsDouble(seen), resampled),
        byLevel,
        resampled,
        gauge.points(),
        seen.profile(),
        envelope);
  }

  /** The L2 tests by resampled Q and T. */
  static List<LawTest> distanceTests(
      LawTest.Kind q,
      LawTest.Kind t,
      MisfitGauge.Reading seen,
      List<MisfitGauge.Reading> resamples) {
    return List.of(
        LawTest.ranked(
            q,
            seen.distance(),
            resamples.stream().mapToDouble(MisfitGauge.Reading::distance).toArray()),
        LawTest.ranked(
            t,
            seen.standardised(),
            resamples.stream().mapToDouble(MisfitGauge.Reading::standardised).toArray()));
  }
}

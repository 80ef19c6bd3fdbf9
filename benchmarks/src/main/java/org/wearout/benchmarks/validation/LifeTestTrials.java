package org.wearout.benchmarks.validation;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.wearout.core.acceleration.AccelerationLaw;
import org.wearout.core.acceleration.AccelerationRequest;
import org.wearout.core.acceleration.AccelerationResult;
import org.wearout.core.acceleration.LawTest;
import org.wearout.core.acceleration.MisfitEvidence;
import org.wearout.core.acceleration.StressedUnits;
import org.wearout.core.acceleration.TemperatureUnit;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/** The Acceleration Test's results on many simulated life tests under the log-linear law. */
record LifeTestTrials(List<AccelerationResult> results) {
  static final double LEVEL = 0.95;

  /** One simulated life test. */
  record Data(double[] stress, Lifetimes lifetimes) {}

  static LifeTestTrials run(
      int samples,
      Function<SplittableRandom, Data> design,
      LongFunction<AccelerationRequest> request) {
    AccelerationLaw law =
        new AccelerationLaw(AccelerationLaw.Form.LOG_LINEAR, TemperatureUnit.CELSIUS);
    return new LifeTestTrials(
        Resampler.run(
            Study.SEED,
            samples,
            Progress.NONE,
            random -> {
              Data data = design.apply(random);
              StressedUnits units =
                  StressedUnits.of(
                      law,
                      "x",
                      data.lifetimes(),
                      data.stress(),
                      CovariateData.numeric(data.stress().length),
                      Progress.NONE);
              return AccelerationResult.of(units, request.apply(random.nextLong()), Progress.NONE);
            }));
  }

  /** Of the samples that have the chosen test, the percentage in which it rejects. */
  double rejected(Function<AccelerationResult, Optional<LawTest>> chosen) {
    return 100
        * results.stream()
            .map(chosen)
            .flatMap(Optional::stream)
            .mapToInt(test -> test.rejects(LEVEL) ? 1 : 0)
            .average()
            .orElse(Double.NaN);
  }

  double rejected(LawTest.Kind kind) {
    return rejected(result -> result.test(kind));
  }

  /** The same for the test that the summary reports. */
  double rejectedByMain() {
    return rejected(result -> result.misfit().map(MisfitEvidence::test));
  }

  /** The percentage of intervals that miss a slope; a missing interval misses. */
  double missed(Function<AccelerationResult, Optional<LawTest>> chosen, double slope) {
    return share(
        result ->
            chosen
                .apply(result)
                .filter(test -> test.limits().lower() <= slope && slope <= test.limits().upper())
                .isEmpty());
  }

  double share(Predicate<AccelerationResult> test) {
    return 100.0 * results.stream().filter(test).count() / results.size();
  }
}

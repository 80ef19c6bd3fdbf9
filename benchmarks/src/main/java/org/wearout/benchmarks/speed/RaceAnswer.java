package org.wearout.benchmarks.speed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.fit.Coefficient;

/** Estimates with their standard errors. */
record RaceAnswer(double[] estimates, double[] errors) {
  static RaceAnswer of(List<Coefficient> terms, Coefficient... more) {
    List<Coefficient> all = Stream.concat(terms.stream(), Stream.of(more)).toList();
    return new RaceAnswer(
        all.stream().mapToDouble(Coefficient::estimate).toArray(),
        all.stream().mapToDouble(Coefficient::stdError).toArray());
  }

  /** The largest distance from a reference's estimates, in its standard errors. */
  double estimateGap(RaceAnswer reference) {
    return largest(reference, j -> (estimates[j] - reference.estimates[j]) / reference.errors[j]);
  }

  /** The largest relative difference from a reference's standard errors. */
  double errorGap(RaceAnswer reference) {
    return largest(reference, j -> errors[j] / reference.errors[j] - 1);
  }

  private double largest(RaceAnswer reference, java.util.function.IntToDoubleFunction gap) {
    return estimates.length != reference.estimates.length
        ? Double.NaN
        : IntStream.range(0, estimates.length)
            .mapToDouble(gap)
            .map(Math::abs)
            .max()
            .orElse(Double.NaN);
  }

  boolean sameBits(RaceAnswer other) {
    return Arrays.equals(estimates, other.estimates) && Arrays.equals(errors, other.errors);
  }
}

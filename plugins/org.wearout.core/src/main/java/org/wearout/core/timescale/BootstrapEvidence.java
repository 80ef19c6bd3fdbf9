package org.wearout.core.timescale;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.wearout.core.RefusalException;
import org.wearout.core.fit.Limits;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/** The minimum CV estimate, with percentile limits and tests from resampling the failed units. */
record BootstrapEvidence(FailureVariation variation, double[] weights, List<double[]> replicates)
    implements ScaleEvidence {
  /** The most units that are resampled. */
  static final int MAX_UNITS = 10_000_000;

  static BootstrapEvidence of(
      FailureVariation variation, double[] weights, int replicates, long seed, Progress progress) {
    double[] cumulative = variation.counts().clone();
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    double total = cumulative[cumulative.length - 1];
    if (total > MAX_UNITS) {
      throw new RefusalException(
          "The minimum CV method resamples at most 10,000,000 failed units, weights included. Use the rank method.");
    }
    boolean weighted = Arrays.stream(variation.counts()).anyMatch(count -> count != 1);
    return new BootstrapEvidence(
        variation,
        weights,
        Resampler.run(
            seed,
            replicates,
            progress,
            random -> {
              double[] counts = new double[cumulative.length];
              if (weighted) {
                for (long unit = Math.round(total); unit > 0; unit--) {
                  int found =
                      Arrays.binarySearch(
                          cumulative, 0, counts.length - 1, total * random.nextDouble());
                  counts[found < 0 ? -found - 1 : found]++;
                }
              } else {
                Resampler.drawCounts(random, counts);
              }
              return new ShareSearch(variation.objective(counts), weights, 1e-6).refine(1).shares();
            }));
  }

  @Override
  public Limits limits(ShareContrast contrast, double level) {
    Percentile percentile = new Percentile();
    percentile.setData(replicates.stream().mapToDouble(contrast::of).toArray());
    return new Limits(percentile.evaluate(50 * (1 - level)), percentile.evaluate(50 * (1 + level)));
  }

  @Override
  public double pValue(ShareContrast contrast, double value) {
    long below = replicates.stream().filter(shares -> contrast.of(shares) <= value).count();
    long above = replicates.stream().filter(shares -> contrast.of(shares) >= value).count();
    return Math.min(1, 2 * (Math.min(below, above) + 1.0) / (replicates.size() + 1));
  }

  /** Bonferroni's bound over the measures. */
  @Override
  public double ageAlone() {
    double least =
        IntStream.range(1, weights.length)
            .mapToDouble(j -> pValue(ShareContrast.share(weights.length, j), 0))
            .min()
            .orElseThrow();
    return Math.min(1, least * (weights.length - 1));
  }

  @Override
  public double criterion(ShareContrast contrast, double value) {
    java.util.function.ToDoubleFunction<double[]> objective =
        variation.objective(variation.counts());
    return variation.cvOf(
        new ShareSearch(
                others -> objective.applyAsDouble(contrast.weights(value, others)),
                contrast.others(weights),
                ShareSearch.COARSE)
            .refine(1)
            .value());
  }

  @Override
  public boolean gaps(ShareContrast contrast, double level) {
    return false;
  }
}

package org.wearout.core.life;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.aft.LocationScaleSurface;
import org.wearout.core.profile.Differences;
import org.wearout.core.profile.Surface;
import org.wearout.core.run.Progress;

/**
 * The likelihood of the Weibull with a threshold, maximised over its other parameters. It always
 * rises without bound just before the first exact failure, so only a local maximum can serve.
 */
public final class ThresholdProfile {
  private static final int EVEN_STEPS = 50;
  private static final int CLOSING_STEPS = 12;
  private static final int SLICES = 8;

  private final LifeSample sample;
  private final Progress progress;
  private final double first;

  /** Thresholds from 0, in even steps and then ever closer to the first failure. */
  private final double[] grid = new double[EVEN_STEPS + CLOSING_STEPS];

  /**
   * The best Weibull beyond one threshold.
   *
   * @param parameters its location and log scale, then the threshold
   * @param surface the likelihood of the first two
   */
  public record Slice(double[] parameters, double logLikelihood, Surface surface) {}

  public ThresholdProfile(LifeSample sample, Progress progress) {
    this.sample = sample;
    this.progress = progress;
    this.first = sample.firstFailure();
    Arrays.setAll(
        grid,
        i ->
            first
                * (i < EVEN_STEPS
                    ? i / (double) EVEN_STEPS
                    : 1 - Math.pow(10, -2 - 0.5 * (i - EVEN_STEPS))));
  }

  /** The parameters of the highest local maximum, which may be at a threshold of 0. */
  Optional<double[]> peak() {
    double[] slopes = Arrays.stream(grid).map(this::slope).toArray();
    DoubleStream inner =
        IntStream.range(1, grid.length)
            .filter(i -> slopes[i - 1] > 0 && slopes[i] < 0)
            .mapToDouble(i -> Numerics.root(this::slope, grid[i - 1], grid[i]));
    return DoubleStream.concat(slopes[0] <= 0 ? DoubleStream.of(0) : DoubleStream.empty(), inner)
        .mapToObj(this::at)
        .flatMap(Optional::stream)
        .max(Comparator.comparingDouble(Slice::logLikelihood))
        .map(Slice::parameters);
  }

  /**
   * Slices across the thresholds around a peak whose likelihood is above a floor, both ends
   * included. Towards the first failure they stop where the likelihood begins its false rise.
   */
  public List<Slice> above(double peak, double floor) {
    double low =
        edge(peak, floor, IntStream.range(0, grid.length).map(i -> grid.length - 1 - i), -1);
    double high = edge(peak, floor, IntStream.range(0, grid.length), 1);
    return IntStream.rangeClosed(-SLICES, SLICES)
        .mapToDouble(
            k -> peak + ((k < 0 ? peak - low : high - peak) * Math.sin(0.5 * Math.PI * k / SLICES)))
        .map(threshold -> Math.max(0, threshold))
        .distinct()
        .mapToObj(this::at)
        .flatMap(Optional::stream)
        .toList();
  }

  private double edge(double peak, double floor, IntStream steps, int direction) {
    double last = peak;
    double lastHeight = height(peak);
    for (int i : steps.filter(i -> (grid[i] - peak) * direction > 0).toArray()) {
      double height = height(grid[i]);
      if (height < floor && lastHeight >= floor) {
        return Numerics.root(
            at -> height(at) - floor, Math.min(last, grid[i]), Math.max(last, grid[i]));
      }
      if (Double.isNaN(height) || (direction > 0 && height > lastHeight + 1e-9)) {
        break;
      }
      last = grid[i];
      lastHeight = height;
    }
    return last;
  }

  private double height(double threshold) {
    return at(threshold).map(Slice::logLikelihood).orElse(Double.NaN);
  }

  /** At the best location and scale, the profile's slope is that in the threshold alone. */
  private double slope(double threshold) {
    return at(threshold)
        .map(
            slice ->
                Differences.gradient(
                    this::logLikelihood,
                    slice.parameters(),
                    new double[] {0, 0, first - threshold})[2])
        .orElse(Double.NaN);
  }

  private Optional<Slice> at(double threshold) {
    LocationScaleSurface surface = sample.lines(Paper.WEIBULL, threshold, Double.NaN, progress);
    return LifeFitter.highest(surface, List.of(surface.start()), progress)
        .map(top -> surface.usual(top.point()))
        .map(usual -> new double[] {usual[0], usual[1], threshold})
        .map(parameters -> new Slice(parameters, logLikelihood(parameters), surface));
  }

  private double logLikelihood(double[] parameters) {
    return sample.logLikelihood(LifeFamily.WEIBULL_THRESHOLD.life(parameters));
  }
}

package org.wearout.core.recurrent;

import java.util.Arrays;
import java.util.Optional;
import org.wearout.core.design.Blocks;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Sets the failures against the fitted process where it assumes most: in age, and after a repair.
 */
public final class ProcessChecks {
  /** Where the bands of age start. */
  private static final double[] BANDS = {0, 2, 10, 25, 50, 75};

  /** In standard errors, a gap that chance gives once in a thousand times. */
  private static final double BEYOND_CHANCE = 3.3;

  /** The same for the one test of repairs: once in a hundred times. */
  private static final double TOO_FEW = 2.33;

  /** A count that is off by this factor matters. */
  private static final double TELLING = 1.3;

  /** The time after a repair is judged until so many failures are due in it. */
  private static final double SOON = 0.3;

  private final RepeatedFailures data;
  private final double shape;
  private final double spread;
  private final double[] scale;

  /** The failures seen and those that the model expects. */
  public record Misfit(double seen, double expected) {}

  /** A misfit from one age to another, which may be infinite. */
  public record Band(double from, double to, Misfit misfit) {}

  public ProcessChecks(ProcessFit fit, RepeatedFailures data) {
    this.data = data;
    shape = fit.shape();
    spread = fit.frailtyVariance();
    scale = new double[data.size()];
    Blocks.linear(fit.design().columns(), fit.point()[0], fit.point(), 1, 0, scale.length, scale);
    Arrays.setAll(scale, unit -> Math.exp(scale[unit]) / shape);
    // Matching the total stands in for the trend and the raise.
    double total = 0;
    for (int unit = 0; unit < scale.length; unit++) {
      total += expected(unit, data.entry()[unit], data.exit()[unit]);
    }
    double factor = data.ages().length / total;
    Arrays.setAll(scale, unit -> scale[unit] * factor);
  }

  private double expected(int unit, double from, double to) {
    return to > from ? scale[unit] * (Math.pow(to, shape) - Math.pow(from, shape)) : 0;
  }

  private static double end(int band) {
    return band + 1 < BANDS.length ? BANDS[band + 1] : Double.POSITIVE_INFINITY;
  }

  /** The band of age that one power of age fits worst, if that is beyond chance. */
  public Optional<Band> age(Progress progress) {
    double[] sums =
        Parallel.sum(
            data.size(),
            3 * BANDS.length,
            progress,
            () ->
                (from, to, totals) -> {
                  for (int unit = from; unit < to; unit++) {
                    addBands(unit, totals);
                  }
                });
    Optional<Band> worst = Optional.empty();
    double most = BEYOND_CHANCE;
    for (int band = 0; band < BANDS.length; band++) {
      double seen = sums[3 * band];
      double expected = sums[3 * band + 1];
      double errors =
          errors(seen, expected) / Math.sqrt(1 + spread * sums[3 * band + 2] / expected);
      if (errors > most && Math.abs(Math.log(seen / expected)) > Math.log(TELLING)) {
        most = errors;
        worst = Optional.of(new Band(BANDS[band], end(band), new Misfit(seen, expected)));
      }
    }
    return worst;
  }

  private void addBands(int unit, double[] sums) {
    for (int band = 0; band < BANDS.length; band++) {
      double expected =
          expected(
              unit,
              Math.max(BANDS[band], data.entry()[unit]),
              Math.min(end(band), data.exit()[unit]));
      sums[3 * band + 1] += expected;
      sums[3 * band + 2] += expected * expected;
      for (int j = data.starts()[unit]; j < data.starts()[unit + 1]; j++) {
        sums[3 * band] += data.ages()[j] > BANDS[band] && data.ages()[j] <= end(band) ? 1 : 0;
      }
    }
  }

  /**
   * The repeats soon after a repair, if they are too few for a repair that leaves a unit as old as
   * it was. The frailty is left out, since it could only make more of them due.
   */
  public Optional<Misfit> repair() {
    double seen = 0;
    double expected = 0;
    for (int unit = 0; unit < data.size(); unit++) {
      int end = data.starts()[unit + 1];
      for (int j = data.starts()[unit]; j < end; j++) {
        double due =
            expected(unit, data.ages()[j], j + 1 < end ? data.ages()[j + 1] : data.exit()[unit]);
        seen += j + 1 < end && due <= SOON ? 1 : 0;
        expected += Math.min(due, SOON);
      }
    }
    return TELLING * seen < expected && errors(seen, expected) > TOO_FEW
        ? Optional.of(new Misfit(seen, expected))
        : Optional.empty();
  }

  /** The root of the Poisson deviance. */
  private static double errors(double seen, double expected) {
    return Math.sqrt(2 * (expected - seen + (seen > 0 ? seen * Math.log(seen / expected) : 0)));
  }
}

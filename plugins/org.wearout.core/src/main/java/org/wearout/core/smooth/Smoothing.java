package org.wearout.core.smooth;

import java.util.Arrays;
import java.util.Optional;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.fit.Matrices;

/**
 * How a curve is smoothed.
 *
 * @param logAge whether lines are fitted in the logarithm of age, not in age
 * @param bandwidth the kernel's half-width on that scale
 */
public record Smoothing(SmoothingKernel kernel, boolean logAge, double bandwidth) {
  /** The interquartile range of a standard normal. */
  private static final double NORMAL_QUARTILES = 1.349;

  public Smoothing {
    if (!(bandwidth > 0 && Double.isFinite(bandwidth))) {
      throw new IllegalArgumentException("The bandwidth must be above 0");
    }
  }

  /**
   * The normal reference rule, with the failure ages weighted by the curve's falls. Empty if the
   * curve falls at fewer than two ages.
   */
  public static Optional<Smoothing> reference(
      SmoothingKernel kernel, boolean logAge, StepCurve steps, double failures) {
    // Failures on arrival make a step that is not smoothed.
    int instants = steps.start() == 0 ? steps.life().passed(0) : 0;
    double top = instants == 0 ? 1 : steps.survival()[instants - 1];
    double[] survival = Arrays.copyOfRange(steps.survival(), instants, steps.times().length);
    if (survival.length < 2 || survival[0] == 0) {
      return Optional.empty();
    }
    double[] place =
        Arrays.stream(steps.times())
            .skip(instants)
            .map(age -> logAge ? Math.log(age) : age)
            .toArray();
    double fall = top - survival[survival.length - 1];
    double[] share = new double[survival.length];
    Arrays.setAll(share, k -> ((k == 0 ? top : survival[k - 1]) - survival[k]) / fall);
    double mean = Matrices.dot(share, place);
    double variance = 0;
    for (int k = 0; k < share.length; k++) {
      variance += share[k] * (place[k] - mean) * (place[k] - mean);
    }
    double low = steps.life().crossing(1 - top + fall / 4);
    double high = steps.life().crossing(1 - top + 3 * fall / 4);
    double quartiles = (logAge ? Math.log(high / low) : high - low) / NORMAL_QUARTILES;
    double spread = quartiles > 0 ? Math.min(Math.sqrt(variance), quartiles) : Math.sqrt(variance);
    double bandwidth = kernel.referenceFactor() * spread / Math.cbrt(failures);
    return bandwidth > 0 && Double.isFinite(bandwidth)
        ? Optional.of(new Smoothing(kernel, logAge, bandwidth))
        : Optional.empty();
  }

  /** Where an age lies on the scale of smoothing. */
  double place(double age) {
    return logAge ? Math.log(age) : age;
  }

  double age(double place) {
    return logAge ? Math.exp(place) : place;
  }
}

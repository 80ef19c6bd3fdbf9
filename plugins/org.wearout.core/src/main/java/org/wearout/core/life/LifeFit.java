package org.wearout.core.life;

import java.util.Arrays;
import org.wearout.core.fit.Matrices;
import org.wearout.core.profile.Surface;
import org.wearout.core.run.Progress;

/**
 * A maximum of the likelihood of one sample.
 *
 * @param parameters as the family orders them
 * @param covariance theirs, from the observed information; 0 for one that is fixed or on a bound
 * @param knownShape whether the Weibull shape was given. With no failure, the parameters are then
 *     those that one failure would give, which is a lower bound at 63% confidence.
 */
public record LifeFit(
    LifeFamily family,
    double[] parameters,
    double[][] covariance,
    boolean knownShape,
    LifeSample sample) {

  public LifeFit {
    if (parameters.length != family.size()
        || !Arrays.stream(parameters).allMatch(Double::isFinite)
        || (knownShape && family != LifeFamily.WEIBULL)) {
      throw new IllegalArgumentException("The parameters do not fit the distribution");
    }
    Matrices.requireSquare(covariance, parameters.length);
  }

  public Life life() {
    return family.life(parameters);
  }

  public boolean fixedScale() {
    return knownShape || family == LifeFamily.EXPONENTIAL;
  }

  /** How many parameters were estimated. */
  public int estimated() {
    return fixedScale() ? 1 : parameters.length;
  }

  /** On the time scale, with all constants. With no failure its supremum is 0. */
  public double logLikelihood() {
    return sample.failures() == 0 ? 0 : sample.logLikelihood(life());
  }

  /** The likelihood around the fit. */
  public Surface surface(Progress progress) {
    return family.straight()
        ? sample.lines(
            family.paper(), 0, fixedScale() ? Math.exp(parameters[1]) : Double.NaN, progress)
        : new CurvedSurface(family, sample, progress);
  }
}

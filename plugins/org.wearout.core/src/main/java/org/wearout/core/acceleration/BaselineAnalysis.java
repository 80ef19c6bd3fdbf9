package org.wearout.core.acceleration;

import java.util.List;
import java.util.Optional;
import org.wearout.core.fit.Coefficient;

/**
 * What one assumption on the baseline gives.
 *
 * @param location the mean of log life: an intercept and a slope per column of the design
 * @param scale the distribution's scale, or with none the deviation of the residuals
 * @param resampledSlopes the law's slope in resamples from the fit; empty if there are none
 */
public record BaselineAnalysis(
    AccelerationModel model,
    List<Coefficient> coefficients,
    double[] location,
    double scale,
    double logLikelihood,
    boolean converged,
    List<LawTest> tests,
    Optional<MisfitEvidence> misfit,
    double[] resampledSlopes) {
  /** Without resampled slopes. */
  public BaselineAnalysis(
      AccelerationModel model,
      List<Coefficient> coefficients,
      double[] location,
      double scale,
      double logLikelihood,
      boolean converged,
      List<LawTest> tests,
      Optional<MisfitEvidence> misfit) {
    this(
        model,
        coefficients,
        location,
        scale,
        logLikelihood,
        converged,
        tests,
        misfit,
        new double[0]);
  }
}

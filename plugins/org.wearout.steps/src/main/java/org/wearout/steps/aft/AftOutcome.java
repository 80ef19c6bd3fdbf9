package org.wearout.steps.aft;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wearout.core.aft.AftFit;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.model.AcceleratedModel;

/**
 * What the step shows of a fit by any method. A figure that the method does not have is NaN.
 *
 * @param findings sentences for the report, beyond the effects of the covariates
 */
record AftOutcome(
    AcceleratedModel model,
    List<Coefficient> coefficients,
    ChiSquare covariateTest,
    boolean converged,
    Optional<AftFit> parametric,
    double weightSum,
    double objective,
    List<String> findings) {

  /** A figure that only a likelihood gives. */
  double figure(ToDoubleFunction<AftFit> figure) {
    return parametric.map(figure::applyAsDouble).orElse(Double.NaN);
  }
}

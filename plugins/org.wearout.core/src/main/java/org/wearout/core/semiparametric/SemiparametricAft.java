package org.wearout.core.semiparametric;

import java.util.Arrays;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.model.LifeCurve;

/**
 * An AFT model whose baseline is a step curve. It gives no confidence limits, and nothing past the
 * last residual age watched.
 *
 * @param predictor the log time ratio, which is 0 at the centres, where the baseline holds; a
 *     variance that the fit could not measure is NaN
 * @param unsettled linear functions of the centred terms, each with its constant first, that are 0
 *     for every unit whose time ratio is finite
 */
public record SemiparametricAft(
    LinearPredictor predictor,
    double[][] unsettled,
    StepBaseline baseline,
    AgeRange ages,
    Doubt doubt)
    implements AcceleratedModel {

  /** The gravest reason to distrust every prediction of a model. */
  public enum Doubt {
    NONE(""),
    UNSETTLED("the fit found no clear estimate"),
    BIASED("the Stute weights do not stand for all lives"),
    THIN_START("the baseline rests on very few units at some ages"),
    LATE_START("the baseline leaves out failures before the youngest age watched");

    private final String caution;

    Doubt(String caution) {
      this.caution = caution;
    }
  }

  public SemiparametricAft {
    for (double[] function : unsettled) {
      if (function.length != predictor.parameters().length
          || !Arrays.stream(function).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException("The parameters do not fit the coding");
      }
    }
  }

  /** The same model with another reason to distrust it. */
  public SemiparametricAft doubted(Doubt reason) {
    return new SemiparametricAft(predictor, unsettled, baseline, ages, reason);
  }

  /** Whether a unit's time ratio rests on no term that lacks a finite estimate. */
  public boolean settles(double[] values) {
    for (double[] function : unsettled) {
      if (LinearPredictor.moves(Matrices.dot(function, predictor.gradient(values)))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public LifeCurve curve(double[] values) {
    return settles(values)
        ? baseline.life(logTimeRatio(values), doubt.caution)
        : baseline.life(Double.NaN, LifeCurve.NOT_FINITE);
  }
}

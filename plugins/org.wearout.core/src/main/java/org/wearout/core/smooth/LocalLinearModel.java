package org.wearout.core.smooth;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.wearout.core.curve.CurveDoubt;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.StepLife;

/**
 * A smooth baseline curve whose ages each unit's covariates multiply.
 *
 * @param predictor that of the model whose time ratios it keeps
 */
public record LocalLinearModel(
    LinearPredictor predictor, Pivots pivots, SmoothCurve baseline, AgeRange ages, CurveDoubt doubt)
    implements AcceleratedModel {
  /** A log time ratio with a larger error than this rests on a term that ran to infinity. */
  private static final double UNBOUNDED = 10;

  public LocalLinearModel {
    if (pivots.terms()[0].length != predictor.centres().length) {
      throw new IllegalArgumentException("The pivots do not fit the coding");
    }
  }

  @Override
  public Life curve(double[] values) {
    return life(coding().expand(values), Math.exp(logTimeRatio(values)));
  }

  /** The life of a unit at the mean of every term. */
  public Life baselineLife() {
    return life(predictor.centres(), 1);
  }

  private Life life(double[] terms, double ratio) {
    return new Life(baseline, ratio, age -> pivots.error(terms, age, predictor), doubt);
  }

  /**
   * The baseline, stretched by a time ratio.
   *
   * @param logRatioError for each baseline age, the error in log age that the slopes add
   */
  public record Life(
      SmoothCurve baseline, double ratio, DoubleUnaryOperator logRatioError, CurveDoubt doubt)
      implements LifeCurve {
    @Override
    public double survival(double time) {
      return baseline.survivalAt(time / ratio);
    }

    @Override
    public double logSurvival(double time) {
      return Math.log(survival(time));
    }

    @Override
    public double quantile(double share) {
      return ratio * baseline.quantile(share);
    }

    @Override
    public double riskScore() {
      return 0 - Math.log(ratio);
    }

    @Override
    public Limits survivalLimits(double time, double level) {
      return limitsAround(survival(time), time, level);
    }

    /**
     * Each side adds in squares the baseline's margin and the change that the time ratio's margin
     * makes.
     */
    public Limits limitsAround(double estimate, double time, double level) {
      double z = Normal.critical(level);
      double age = time / ratio;
      double stretch = Math.exp(Math.min(z * logRatioError.applyAsDouble(age), 700));
      double here = baseline.survivalAt(age);
      double up = baseline.survivalAt(Math.max(baseline.start(), age / stretch)) - here;
      double down = here - baseline.survivalAt(Math.min(baseline.end(), age * stretch));
      // At either end of the baseline one side is cut short, and the other stands in for it.
      double below = age * stretch > baseline.end() ? Math.max(up, down) : down;
      double above = age / stretch < baseline.start() ? Math.max(up, down) : up;
      double own = z * baseline.errorAt(age);
      double lower = estimate - Math.hypot(own, below);
      // Near 100% the error vanishes, but survival is no surer than if nothing had failed.
      double unfailed =
          age > baseline.start() && lower > 0.5
              ? StepLife.lowerWithoutFailures(baseline.unitsAtFirstFall(), level)
              : Double.NaN;
      return new Limits(
          clamp(unfailed < lower ? unfailed : lower), clamp(estimate + Math.hypot(own, above)));
    }

    private static double clamp(double share) {
      return Math.max(0, Math.min(1, share));
    }

    /**
     * Woodruff's limits on the baseline, widened in squares of log age by the time ratio's margin.
     */
    @Override
    public Limits quantileLimits(double share, double level) {
      double z = Normal.critical(level);
      double age = baseline.quantile(share);
      double margin = z * baseline.errorAt(age);
      double slopes = z * logRatioError.applyAsDouble(age);
      double early = Math.log(age / baseline.quantile(share - margin));
      double late = Math.log(baseline.quantile(share + margin) / age);
      return new Limits(
          share <= margin
              ? ratio * baseline.start()
              : ratio * age * Math.exp(-Math.hypot(early, slopes)),
          ratio * age * Math.exp(Math.hypot(late, slopes)));
    }

    @Override
    public Optional<String> caution() {
      return logRatioError.applyAsDouble(baseline.end()) > UNBOUNDED
          ? Optional.of(NOT_FINITE)
          : doubt.caution();
    }
  }
}

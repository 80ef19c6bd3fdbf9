package org.wearout.core.acceleration;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/**
 * The likelihood-ratio test of the law's slope, and the interval that inverts it. The statistic is
 * twice the fall of the log-likelihood when the slope is fixed and all else is fitted again, and is
 * referred to chi-square on one degree of freedom.
 */
final class SlopeProfile {
  /** The largest log ratio of lives that a fixed slope may put between two units. */
  private static final double REACH = 400;

  private final Lifetimes lifetimes;
  private final LifeDistribution distribution;
  private final Progress progress;
  private final DesignMatrix others;
  private final double[] term;
  private final double farthest;
  private final double maximum;

  SlopeProfile(
      Lifetimes lifetimes,
      DesignMatrix design,
      LifeDistribution distribution,
      double maximum,
      Progress progress) {
    this.lifetimes = lifetimes;
    this.distribution = distribution;
    this.progress = progress.silent();
    this.maximum = maximum;
    others = design.keep(IntStream.range(1, design.width()).toArray());
    term = Arrays.stream(design.columns()[0]).map(value -> value * design.scale(0)).toArray();
    farthest = REACH / (design.span(0) * design.scale(0));
  }

  LawTest test(Coefficient slope, AccelerationRequest request) {
    double statistic = deviance(tried(request), others);
    double critical = Normal.critical(request.level());
    return new LawTest(
        LawTest.Kind.LIKELIHOOD_RATIO,
        slope.estimate(),
        new Limits(limit(slope, -critical), limit(slope, critical)),
        statistic,
        1,
        new ChiSquare(statistic, 1).pValue(),
        Double.NaN);
  }

  /** The test that the law has the slope to try, and that no covariate has an effect. */
  ChiSquare joint(AccelerationRequest request) {
    return new ChiSquare(deviance(tried(request), others.keep(new int[0])), others.width() + 1);
  }

  /**
   * The profile falls away from its maximum, so a slope out of reach is at least as unlikely as the
   * edge.
   */
  private double tried(AccelerationRequest request) {
    return Math.max(-farthest, Math.min(farthest, request.nullSlope()));
  }

  private double deviance(double slope, DesignMatrix free) {
    double[] factor = Arrays.stream(term).map(value -> Math.exp(-slope * value)).toArray();
    double value =
        AftEstimator.fit(lifetimes.scaled(factor), free, distribution, progress).logLikelihood();
    for (int i = 0; i < term.length; i++) {
      value -= lifetimes.lower()[i] == lifetimes.upper()[i] ? slope * term[i] : 0;
    }
    return Math.max(0, 2 * (maximum - value));
  }

  /** The slope at which the signed root of the deviance is z; NaN if none is in reach. */
  private double limit(Coefficient slope, double z) {
    double step = z * slope.stdError();
    DoubleUnaryOperator excess =
        t -> Math.sqrt(deviance(slope.estimate() + t * step, others)) - Math.abs(z);
    for (double t = 1.5; t < 1e6 && Math.abs(slope.estimate() + t * step) < farthest; t *= 2) {
      if (excess.applyAsDouble(t) > 0) {
        return slope.estimate()
            + step
                * new BrentSolver(1e-9)
                    .solve(200, at -> at == 0 ? -Math.abs(z) : excess.applyAsDouble(at), 0, t, 1);
      }
    }
    return Double.NaN;
  }
}

package org.wearout.core.aft;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Newton;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.core.profile.Surface;
import org.wearout.core.run.Progress;

/**
 * Fits a parametric AFT model in which covariates set the rate at which life is used up, so that
 * their whole history counts. The model that it gives is that of covariates which stay the same.
 */
public final class CumulativeEstimator {
  private final Lifetimes lifetimes;
  private final DesignMatrix design;
  private final double[] offset;
  private final LifeDistribution distribution;
  private final CumulativeLikelihood likelihood;
  private final Progress progress;

  /**
   * @param order the rows of each unit, which must not overlap
   * @param offset each row's known part of log life
   */
  public CumulativeEstimator(
      Lifetimes lifetimes,
      UnitOrder order,
      DesignMatrix design,
      double[] offset,
      LifeDistribution distribution,
      Progress progress) {
    this.lifetimes = lifetimes;
    this.design = design;
    this.offset = offset;
    this.distribution = distribution;
    this.progress = progress;
    likelihood =
        new CumulativeLikelihood(
            lifetimes, order, design.columns(), offset, distribution, progress);
  }

  /**
   * The likelihood is not concave, so there are two searches: from the exponential fit, which has
   * no memory and is the same in this model, and from the fit in which only present values count.
   *
   * @param errors from the information, or by clusters that hold whole units
   */
  public AftFit fit(StandardErrors errors) {
    Lifetimes levelled = lifetimes.scaled(Arrays.stream(offset).map(v -> Math.exp(-v)).toArray());
    Progress quiet = progress.silent();
    AftFit present = AftEstimator.fit(levelled, design, distribution, quiet);
    AftFit flat = AftEstimator.fit(levelled, design, LifeDistribution.EXPONENTIAL, quiet);
    Newton.Maximum best =
        Newton.maximise(likelihood, point(flat.model().predictor().parameters()), progress);
    Newton.Maximum found =
        Newton.tryToMaximise(likelihood, point(present.model().predictor().parameters()), quiet)
            .filter(other -> other.value() > best.value() + (best.converged() ? 1e-7 : -1e-7))
            .orElse(best);
    int last = design.width() + 1;
    double[][] own = errors.covariance(found, () -> likelihood.scores(found), progress);
    double[][] covariance = new double[last + 1][];
    Arrays.setAll(
        covariance, j -> j < own.length ? Arrays.copyOf(own[j], last + 1) : new double[last + 1]);
    double[] usual = Arrays.copyOf(found.point(), last + 1);
    List<double[]> unsettled =
        found.unsettled().stream().map(d -> Arrays.copyOf(d, last + 1)).toList();
    LinearPredictor.Estimate estimate =
        LinearPredictor.estimate(design, true, usual, covariance, unsettled);
    Coefficient logScale =
        AftEstimator.logScale(distribution, usual[last], covariance[last][last], unsettled);
    boolean sound = found.converged() && logScale.status() == Coefficient.Status.ESTIMATED;
    return new AftFit(
        new ParametricAft(distribution, estimate.predictor(), lifetimes.ages(), sound),
        estimate.coefficients(),
        logScale,
        found.value(),
        Arrays.stream(offset).allMatch(v -> v == 0) ? present.nullLogLikelihood() : Double.NaN,
        design.width(),
        found.iterations(),
        found.converged());
  }

  private double[] point(double[] parameters) {
    double[] point = new double[design.width() + (distribution.freeScale() ? 2 : 1)];
    Arrays.setAll(
        point,
        j ->
            j == 0
                ? parameters[0]
                : j <= design.width()
                    ? parameters[1 + design.termOf(j - 1)] * design.scale(j - 1)
                    : parameters[parameters.length - 1]);
    return point;
  }

  /** The likelihood, whose usual parameters are those of the fit's predictor. */
  public Surface surface() {
    return new Surface() {
      @Override
      public Evaluation apply(double[] point) {
        return likelihood.apply(point);
      }

      @Override
      public double[] usual(double[] point) {
        double[] usual = new double[design.coding().termCount() + 2];
        usual[0] = point[0];
        for (int j = 0; j < design.width(); j++) {
          usual[1 + design.termOf(j)] = point[1 + j] / design.scale(j);
        }
        usual[usual.length - 1] = distribution.freeScale() ? point[point.length - 1] : 0;
        return usual;
      }

      @Override
      public double[] point(double[] usual) {
        return CumulativeEstimator.this.point(usual);
      }

      @Override
      public double[] scales(double[] point) {
        double scale = distribution.freeScale() ? Math.exp(point[point.length - 1]) : 1;
        return IntStream.range(0, point.length)
            .mapToDouble(j -> j <= design.width() ? scale : 1)
            .toArray();
      }
    };
  }

  /**
   * Each row's ages for a unit that had always had that row's covariates and has used as much life.
   * On these, the checks and charts of a model with constant covariates hold.
   *
   * @param logRatio each row's log time ratio, from any origin
   */
  public static Lifetimes equivalentAges(Lifetimes lifetimes, UnitOrder order, double[] logRatio) {
    double[] ratio =
        Arrays.stream(logRatio).map(v -> Math.exp(Math.max(-100, Math.min(100, v)))).toArray();
    return order
        .accumulated(lifetimes, Arrays.stream(ratio).map(v -> 1 / v).toArray())
        .scaled(ratio);
  }
}

package org.wearout.core.policy;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.estimate.LifeModel;
import org.wearout.core.fit.Matrices;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.profile.Differences;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The error that a model's uncertainty gives to the demand. Each kind's hazard errs by the factor
 * that its curve's limits allow at the ages of its failures. Groups that were fitted apart err
 * independently, and a parametric regression's kinds as its covariance says. Those of any other
 * model are taken to err together, which is on the safe side.
 */
final class DemandError {
  /** A smooth curve's error is read within this factor of the typical age. */
  private static final double NEAR = 1.05;

  private final SurvivalModel model;
  private final List<double[]> sensitivities;

  /**
   * For each kind, the standard error of its log hazard or, for a regression, the gradient of that.
   */
  private final List<double[]> loadings;

  DemandError(
      SurvivalModel model, List<KindDemand> demands, List<double[]> values, Progress progress) {
    this.model = model;
    sensitivities = Parallel.map(demands.size(), progress, kind -> demands.get(kind).sensitivity());
    loadings =
        Parallel.map(
            demands.size(), progress, kind -> loading(demands.get(kind), values.get(kind)));
  }

  private double[] loading(KindDemand demand, double[] values) {
    WholeLife life = demand.life();
    double[] ages = demand.failureAges();
    if (Double.isNaN(ages[0])) {
      return new double[0];
    }
    if (model instanceof ParametricAft aft) {
      return gradient(aft, life, values, ages[0]);
    }
    // A curve of steps has no limits over a short span, or wide ones that average out over all the
    // ages in use.
    double last = Double.isNaN(life.hazard(ages[2])) ? life.end(ages[1], ages[2]) : ages[2];
    OptionalDouble least =
        DoubleStream.of(life.error(ages[0] / NEAR, ages[0] * NEAR), life.error(ages[1], last))
            .filter(Double::isFinite)
            .min();
    return new double[] {least.orElseGet(() -> life.error(0, last))};
  }

  /**
   * Of the log hazard at an age, in the regression's parameters. The last of those is the log
   * scale.
   */
  private static double[] gradient(ParametricAft aft, WholeLife life, double[] values, double age) {
    double[] gradient = aft.predictor().gradient(values);
    double location = Matrices.dot(gradient, aft.predictor().parameters());
    double[] slopes =
        Differences.gradient(
            change -> {
              DoubleUnaryOperator hazard =
                  at ->
                      life.hazard(
                          Math.exp(
                              location
                                  + (Math.log(at) - location - change[0]) * Math.exp(-change[1])));
              return Math.log(hazard.applyAsDouble(age * NEAR) - hazard.applyAsDouble(age / NEAR));
            },
            new double[2],
            new double[] {aft.scale(), 1});
    Arrays.setAll(gradient, j -> j == gradient.length - 1 ? slopes[1] : slopes[0] * gradient[j]);
    return Double.isFinite(slopes[0] + slopes[1]) ? gradient : new double[0];
  }

  /** Whether every kind with failures has limits. The others add no error. */
  boolean known() {
    return loadings.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
  }

  /** The variance of the mean demand after one period's end and up to another's. */
  double variance(int from, int to) {
    double[] sum =
        new double[loadings.stream().mapToInt(loading -> loading.length).max().orElse(0)];
    double squares = 0;
    for (int kind = 0; kind < loadings.size(); kind++) {
      for (int j = 0; j < loadings.get(kind).length; j++) {
        double error =
            (sensitivities.get(kind)[to] - sensitivities.get(kind)[from]) * loadings.get(kind)[j];
        sum[j] += Double.isFinite(error) ? error : 0;
        squares += Double.isFinite(error) ? error * error : 0;
      }
    }
    if (model instanceof ParametricAft aft && sum.length > 0) {
      return Matrices.quadratic(aft.predictor().covariance(), sum);
    }
    return model instanceof LifeModel ? squares : Matrices.dot(sum, sum);
  }
}

package org.wearout.core.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;

/**
 * A failure rate that does not change with age, so that the time to the next failure is
 * exponential.
 *
 * @param predictor the log of the failures per unit of time
 * @param degrees for limits by Student's t; 0 for normal ones
 * @param sound false if the fit stopped short of a maximum
 */
public record ConstantRateModel(
    LinearPredictor predictor, AgeRange ages, double degrees, boolean sound)
    implements SurvivalModel {
  /** A log rate this uncertain rests on a term that ran to infinity. */
  private static final double UNBOUNDED = 300;

  public ConstantRateModel {
    if (predictor.parameters().length != predictor.centres().length + 1) {
      throw new IllegalArgumentException("The parameters do not fit the coding");
    }
    if (!(degrees >= 0 && Double.isFinite(degrees))) {
      throw new IllegalArgumentException("Impossible degrees of freedom");
    }
  }

  /** The same model with its rate multiplied by a size, which becomes its last covariate. */
  public ConstantRateModel times(String name, double[] sizes) {
    Covariate size = Covariate.spanning(name, Covariate.Kind.LOG, sizes);
    int term = coding().firstTerm(coding().covariates().size());
    List<double[]> covariance = new ArrayList<>();
    for (double[] row : predictor.covariance()) {
      covariance.add(inserted(row, 1 + term, 0));
    }
    covariance.add(1 + term, new double[covariance.size() + 1]);
    return new ConstantRateModel(
        new LinearPredictor(
            coding().beside(new Coding(List.of(size))),
            inserted(predictor.centres(), term, 0),
            inserted(predictor.parameters(), 1 + term, 1),
            covariance.toArray(double[][]::new)),
        ages,
        degrees,
        sound);
  }

  private static double[] inserted(double[] values, int at, double value) {
    double[] longer = Arrays.copyOf(values, values.length + 1);
    System.arraycopy(values, at, longer, at + 1, values.length - at);
    longer[at] = value;
    return longer;
  }

  @Override
  public Coding coding() {
    return predictor.coding();
  }

  @Override
  public LifeCurve curve(double[] values) {
    double[] gradient = predictor.gradient(values);
    return new Curve(
        Matrices.dot(gradient, predictor.parameters()),
        Math.sqrt(Matrices.quadratic(predictor.covariance(), gradient)),
        degrees,
        sound);
  }

  private record Curve(double riskScore, double error, double degrees, boolean sound)
      implements LifeCurve {
    private Limits rateLimits(double level) {
      return Limits.student(riskScore, error, level, degrees).map(Math::exp);
    }

    @Override
    public double logSurvival(double time) {
      return time <= 0 ? 0 : -Math.exp(riskScore) * time;
    }

    @Override
    public double failureChance(double age, double horizon) {
      return -Math.expm1(-Math.exp(riskScore) * horizon);
    }

    @Override
    public double quantile(double share) {
      return -Math.log1p(-share) / Math.exp(riskScore);
    }

    @Override
    public Limits survivalLimits(double time, double level) {
      return rateLimits(level).map(rate -> time <= 0 ? 1 : Math.exp(-rate * time));
    }

    @Override
    public Limits quantileLimits(double share, double level) {
      return rateLimits(level).map(rate -> -Math.log1p(-share) / rate);
    }

    @Override
    public Limits failureChanceLimits(double age, double horizon, double level) {
      return rateLimits(level).map(rate -> -Math.expm1(-rate * horizon));
    }

    @Override
    public Optional<String> caution() {
      return sound && error < UNBOUNDED ? Optional.empty() : Optional.of(NOT_FINITE);
    }
  }
}

package org.wearout.steps.aft;

import java.util.Arrays;
import java.util.Optional;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.CumulativeEstimator;
import org.wearout.core.aft.DistributionCheck;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Influence;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.history.CumulativeModel;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.run.Progress;
import org.wearout.core.semiparametric.Ageing;
import org.wearout.core.semiparametric.RankEstimator;
import org.wearout.core.semiparametric.RankFit;
import org.wearout.core.semiparametric.RankWeight;
import org.wearout.core.semiparametric.SemiparametricAft;
import org.wearout.steps.Call;
import org.wearout.steps.input.Sample;
import org.wearout.steps.input.UnitColumn;
import org.wearout.steps.regression.FitChecks;

/** A fit in which wear adds up along each unit's rows. */
final class CumulativeFindings {
  static final String MEANING =
      "Wear adds up: each time ratio says how much longer a unit takes to use the same part of its life while it has"
          + " that value. Give the Survival Predictor a unit's rows and the unit id to predict from its history.";

  private CumulativeFindings() {}

  /**
   * Fits by likelihood or by ranks, and warns. The outcome's model is that of steady covariates.
   */
  static AftOutcome fit(Call call, AftMethod method, Sample sample) {
    UnitOrder order = sample.histories(call);
    UnitColumn.warnOfGaps(call, sample, order);
    DesignMatrix design = sample.design(call.progress());
    Progress progress = call.progress().part(0.2, 0.9);
    Progress quiet = progress.silent();
    Lifetimes lifetimes = sample.lifetimes();
    AftOutcome outcome =
        method.parametric()
            ? ParametricFindings.of(
                call,
                parametric(method, lifetimes, order, design, progress),
                sample,
                sample.errors())
            : SemiparametricFindings.of(
                call, ranked(method, lifetimes, order, design, progress), sample.effective());
    Optional<Influence> influence =
        FitChecks.search(
                sample,
                design,
                outcome.coefficients(),
                (left, rest) -> {
                  UnitOrder part = UnitOrder.of(order.units().select(rest.rows()), left.entry());
                  return method.parametric()
                      ? parametric(method, left, part, rest.design(), quiet).coefficients()
                      : ranked(method, left, part, rest.design(), quiet).coefficients();
                })
            .byCovariates(quiet);
    influence.ifPresent(
        found -> FitChecks.warnOfInfluence(call, found, sample.rows(), sample.covariates()));
    if (influence.isEmpty() && outcome.model() instanceof ParametricAft model) {
      DistributionCheck.of(equivalent(call, sample, model).lifetimes(), design, model, quiet)
          .ifPresent(
              misfit ->
                  FitChecks.warnOfMisfit(
                      call,
                      misfit,
                      method.label(),
                      "Try another choice under " + AftRegression.METHOD.cite() + "."));
    }
    return outcome;
  }

  private static AftFit parametric(
      AftMethod method,
      Lifetimes lifetimes,
      UnitOrder order,
      DesignMatrix design,
      Progress progress) {
    return new CumulativeEstimator(
            lifetimes,
            order,
            design,
            new double[lifetimes.size()],
            LifeDistribution.valueOf(method.name()),
            progress)
        .fit(StandardErrors.byCluster(order.units().ofRows()));
  }

  private static RankFit ranked(
      AftMethod method,
      Lifetimes lifetimes,
      UnitOrder order,
      DesignMatrix design,
      Progress progress) {
    return RankEstimator.fit(
        Weights.effective(lifetimes),
        design,
        RankWeight.valueOf(method.name()),
        new Ageing(Optional.of(order.units()), Optional.of(order)),
        progress);
  }

  /** The sample with the ages on which a model of steady covariates can be judged. */
  static Sample equivalent(Call call, Sample sample, AcceleratedModel model) {
    double[] logRatio = new double[sample.lifetimes().size()];
    Arrays.setAll(logRatio, row -> model.logTimeRatio(sample.covariates().row(row)));
    return sample.with(
        CumulativeEstimator.equivalentAges(sample.lifetimes(), sample.histories(call), logRatio));
  }

  static CumulativeModel model(AcceleratedModel steady) {
    return steady instanceof SemiparametricAft ranked
        ? new CumulativeModel.Ranked(ranked)
        : new CumulativeModel.Parametric((ParametricAft) steady);
  }
}

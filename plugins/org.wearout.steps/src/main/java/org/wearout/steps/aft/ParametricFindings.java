package org.wearout.steps.aft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.DistributionCheck;
import org.wearout.core.aft.EqualSpread;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.estimate.ProfiledAft;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Departure;
import org.wearout.core.fit.Influence;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Aside;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.input.Sample;
import org.wearout.steps.life.Prose;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Departures;
import org.wearout.steps.regression.FitChecks;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** What a parametric fit has to tell its reader. */
final class ParametricFindings {
  /** Above this error of the log scale, the 95% limits of the scale are a factor of 50 apart. */
  private static final double VAGUE_SCALE = 1;

  /** In standard errors. */
  private static final double NOTABLE_SHIFT = 0.5;

  /**
   * Up to this many rows, a misfit is worth fits of the other distributions, to name one that does.
   */
  private static final int MOST_ROWS_TO_COMPARE = 100_000;

  private ParametricFindings() {}

  /** Fits a distribution, and checks it against the data. */
  static AftOutcome fit(Call call, AftMethod method, Sample sample, Progress progress) {
    Lifetimes lifetimes = sample.lifetimes();
    LifeDistribution distribution = LifeDistribution.valueOf(method.name());
    StandardErrors errors = sample.errors();
    AftEstimator estimator;
    DesignMatrix design;
    try (Aside<DesignMatrix> terms = Aside.of(() -> sample.design(progress))) {
      estimator = new AftEstimator(lifetimes, distribution, progress);
      design = terms.get();
    }
    ScoreResiduals.Scored<AftFit> scored = estimator.scored(design, errors);
    AftFit fit = scored.fit();
    Progress quiet = progress.silent();
    // Rounding would be blamed on the distribution, so rounded ages are checked as intervals.
    Optional<RoundedAges> rounded =
        RoundedAges.find(lifetimes).filter(ages -> !ages.fine() && fit.model().sound());
    Lifetimes read = rounded.map(RoundedAges::intervals).orElse(lifetimes);
    AftFit checked = rounded.isEmpty() ? fit : AftEstimator.fit(read, design, distribution, quiet);
    rounded.ifPresent(ages -> warnOfRounding(call, ages, estimates(fit), estimates(checked)));
    try (Aside<Optional<DistributionCheck.Misfit>> misfits =
        Aside.of(() -> DistributionCheck.of(read, design, checked.model(), quiet))) {
      // A row that decides a slope also spoils the fit, which would then take the blame.
      Optional<Influence> influence = FitChecks.influence(sample, design, scored, errors, quiet);
      if (influence.isPresent()) {
        FitChecks.warnOfInfluence(call, influence.get(), sample.rows(), sample.covariates());
      } else {
        warnOfDepartures(call, EqualSpread.departures(read, design, checked.model(), quiet));
        misfits
            .get()
            .ifPresent(
                misfit ->
                    FitChecks.warnOfMisfit(
                        call, misfit, method.label(), advice(checked, read, design, quiet)));
      }
    }
    return of(call, fit, sample, errors);
  }

  private static String advice(
      AftFit fit, Lifetimes lifetimes, DesignMatrix design, Progress progress) {
    String option = AftRegression.METHOD.cite();
    return Stream.of(
            LifeDistribution.WEIBULL, LifeDistribution.LOGNORMAL, LifeDistribution.LOGLOGISTIC)
        .filter(
            other ->
                other != fit.model().distribution() && lifetimes.size() <= MOST_ROWS_TO_COMPARE)
        .map(other -> AftEstimator.fit(lifetimes, design, other, progress))
        .filter(
            other ->
                other.model().sound()
                    && other.aic() < fit.aic()
                    && DistributionCheck.of(lifetimes, design, other.model(), progress).isEmpty())
        .min(Comparator.comparingDouble(AftFit::aic))
        .map(
            best ->
                "The "
                    + AftMethod.valueOf(best.model().distribution().name()).label()
                    + " distribution passes this check: choose it under "
                    + option
                    + ".")
        .orElse(
            "Try another choice under "
                + option
                + ", or "
                + (lifetimes.hasIntervals() ? "the Farrington Model" : "Cox Regression")
                + ", which assumes no distribution.");
  }

  static AftOutcome of(Call call, AftFit fit, Sample sample, StandardErrors errors) {
    warn(call, fit, sample);
    double level = call.get(Inference.LEVEL);
    AcceleratedModel model = AftLimits.model(call, fit, sample, errors);
    List<String> findings = new ArrayList<>();
    if (fit.model().sound() && fit.model().coding().covariates().isEmpty()) {
      findings.add(lives(model.curve(new double[0]), level));
    }
    if (fit.model().sound() && fit.model().distribution() == LifeDistribution.WEIBULL) {
      findings.add(shape(fit, model, level));
    }
    return new AftOutcome(
        model,
        fit.coefficients(),
        errors.covariateTest(fit.covariateTest(), fit.model().predictor(), fit.coefficients()),
        fit.converged(),
        Optional.of(fit),
        Double.NaN,
        Double.NaN,
        findings);
  }

  private static String lives(LifeCurve curve, double level) {
    return DoubleStream.of(0.1, 0.5)
        .mapToObj(
            share -> {
              Limits limits = curve.quantileLimits(share, level);
              return Words.percent(share)
                  + " fail by age "
                  + Words.number(curve.quantile(share))
                  + " "
                  + Words.limits(limits, level);
            })
        .collect(Collectors.joining(", and ", "", "."));
  }

  /** Warns if reading rounded failure ages as intervals moves an estimate. */
  static void warnOfRounding(
      Call call, RoundedAges rounded, List<Coefficient> before, List<Coefficient> after) {
    if (IntStream.range(0, before.size())
        .anyMatch(
            j ->
                Math.abs(after.get(j).estimate() - before.get(j).estimate())
                    > NOTABLE_SHIFT * before.get(j).stdError())) {
      call.warn(
          WarningCode.COARSE_AGES,
          "The failure ages come in steps of "
              + Words.number(rounded.step())
              + ", as with whole years. If they are rounded, that moves an estimate by more than half its standard error."
              + " Give them as intervals instead, as the Interval Builder does.");
    }
  }

  private static void warnOfDepartures(Call call, List<Departure> departures) {
    if (!departures.isEmpty()) {
      call.warn(
          WarningCode.EFFECT_VARIES,
          "The model assumes that covariates only multiply life, but the scale (the spread of lives) changes with "
              + Departures.named(departures)
              + ". Either no single time ratio describes the effect, or this distribution does not fit; predictions can be far off. Try another distribution, a Weibull shape for each group under "
              + ShapeByGroup.OPTION.cite()
              + ", or fit the groups separately.");
    }
  }

  private static List<Coefficient> estimates(AftFit fit) {
    return Stream.concat(fit.coefficients().stream(), Stream.of(fit.logScale())).toList();
  }

  private static void warn(Call call, AftFit fit, Sample sample) {
    CoefficientTable.warn(
        call,
        sample.covariates().coding(),
        fit.coefficients(),
        sample.effective().lifetimes().failures());
    warnOfScale(call, fit, "the scale (the spread of lives)");
  }

  static void warnOfScale(Call call, AftFit fit, String scale) {
    if (fit.logScale().status() == Coefficient.Status.NOT_FINITE) {
      call.warn(
          WarningCode.NO_FINITE_ESTIMATE,
          "There is no finite estimate for "
              + scale
              + ": it runs to 0 or to infinity, or the data"
              + " fit a whole range of values equally well. Do not predict from this model. Try the exponential method,"
              + " fewer covariates, or more failures at different ages.");
    } else if (!fit.converged()) {
      call.warn(
          WarningCode.NOT_CONVERGED,
          "The fit stopped before it reached the maximum of the likelihood, so its numbers may be wrong."
              + " Try another method or fewer covariates.");
    } else if (fit.logScale().stdError() > VAGUE_SCALE) {
      call.warn(
          WarningCode.WEAKLY_DETERMINED,
          "The data say very little about "
              + scale
              + ", so predictions at other ages are unreliable.");
    }
  }

  private static String shape(AftFit fit, AcceleratedModel model, double level) {
    Limits shape =
        (model instanceof ProfiledAft profiled
                ? profiled.profile().logScaleLimits(level)
                : fit.logScale().limits(level))
            .map(logScale -> Math.exp(-logScale));
    return "The Weibull shape is "
        + Words.number(1 / fit.scale())
        + " "
        + Words.limits(shape, level)
        + ": "
        + Prose.trend(shape)
        + ".";
  }
}

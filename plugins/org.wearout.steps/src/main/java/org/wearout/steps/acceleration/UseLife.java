package org.wearout.steps.acceleration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.acceleration.AccelerationLaw;
import org.wearout.core.aft.ErrorLaw;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.estimate.AftProfile;
import org.wearout.core.estimate.EstimatedLife;
import org.wearout.core.estimate.LimitMethod;
import org.wearout.core.estimate.ProfiledAft;
import org.wearout.core.estimate.Quantity;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.input.Sample;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.life.LimitChoice;
import org.wearout.steps.life.WaldDoubts;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Life at the condition in service, and at any other stress with the covariates in service. */
final class UseLife {
  static final Port PORT =
      Estimate.PORT.described(
          "Life in use",
          "The slopes, and the life at the condition in service, which the column group states, with limits that assume the law.");

  /** With fewer failures, likelihood-ratio limits miss clearly too often. */
  private static final int FEW = 10;

  private final LawRun run;
  private final double[] condition;
  private final LifeQuestions questions;
  private final Optional<ParametricAft> fit;
  private final Optional<AftProfile> profiled;

  UseLife(Call call, LawRun run) {
    this.run = run;
    condition = UseCondition.of(run);
    questions = LifeQuestions.of(call);
    fit = run.model().life() instanceof ParametricAft plain ? Optional.of(plain) : Optional.empty();
    Lifetimes lifetimes = run.sample().lifetimes();
    LimitChoice choice = call.get(LawOptions.LIMITS);
    boolean wanted =
        choice == LimitChoice.LIKELIHOOD_RATIO
            || (choice == LimitChoice.AUTO && lifetimes.failures() < LimitMethod.MANY_FAILURES);
    profiled =
        fit.filter(plain -> wanted && lifetimes.size() <= ProfiledAft.MOST_ROWS)
            .filter(plain -> ProfiledAft.settled(plain, run.result().fit().coefficients()))
            .map(
                plain -> {
                  if (run.steps().isPresent()) {
                    return new AftProfile(plain, run.steps().get());
                  }
                  Sample rows = run.asRegression();
                  return new ProfiledAft(plain, rows.lifetimes(), rows.covariates().values())
                      .profile();
                });
    if (profiled.isEmpty() && choice == LimitChoice.LIKELIHOOD_RATIO) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "The limits in use are Wald's, since the choice under "
              + LawOptions.LIMITS.cite()
              + " needs a finite estimate of every term, and at most "
              + Words.count(ProfiledAft.MOST_ROWS, "row")
              + ".");
    } else if (profiled.isEmpty()) {
      fit.ifPresent(
          plain ->
              WaldDoubts.warn(
                  call,
                  plain,
                  wanted
                      ? "Read them with care."
                      : "Leave " + LawOptions.LIMITS.cite() + " automatic."));
    } else if (lifetimes.failures() < FEW) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "With "
              + Words.count(lifetimes.failures(), "failure")
              + ", the limits in use miss somewhat more often than their level says.");
    }
  }

  double[] condition() {
    return condition;
  }

  LifeQuestions questions() {
    return questions;
  }

  /** The life at a stress, with the limits that were chosen. */
  LifeCurve curve(double stress) {
    return fit.<LifeCurve>map(plain -> life(plain, stress))
        .orElseGet(() -> run.model().curve(Conditions.at(stress, condition)));
  }

  private EstimatedLife life(ParametricAft plain, double stress) {
    AccelerationLaw law = run.units().law();
    double[] terms = Conditions.at(law.term(stress), condition);
    return profiled
        .map(model -> model.life(terms, law.offset(stress)))
        .orElseGet(() -> ProfiledAft.waldLife(plain, terms, law.offset(stress)));
  }

  /** Whether the fit can say anything of this condition. */
  boolean known() {
    return !Double.isNaN(run.slope())
        && !run.model().curve(condition).caution().equals(Optional.of(LifeCurve.NOT_FINITE));
  }

  List<Estimate> estimates(Progress progress) {
    if (!known()) {
      return List.of();
    }
    String group = run.condition(condition);
    Coding coding = run.model().coding();
    List<Covariate> ranges = coding.covariates();
    boolean tested =
        IntStream.range(0, condition.length)
                .allMatch(
                    c ->
                        condition[c] >= ranges.get(c).least()
                            && condition[c] <= ranges.get(c).most())
            && coding.interactions().stream().allMatch(pair -> pair.covers(coding, condition));
    AgeRange watched = tested ? run.model().ages() : new AgeRange(0, 0);
    List<Estimate> rows = new ArrayList<>();
    List<Coefficient> coefficients = run.result().fit().coefficients();
    for (Coefficient slope : coefficients.subList(1, coefficients.size())) {
      progress.check();
      String name =
          !rows.isEmpty()
              ? slope.term()
              : run.units().law().form().thermal() ? "activation_energy" : "slope";
      Limits limits =
          profiled
              .map(model -> model.limits(slope, run.level()))
              .orElse(
                  rows.isEmpty() && fit.isEmpty() ? run.slopeLimits() : slope.limits(run.level()));
      rows.add(new Estimate(group, name, slope.estimate(), limits, false));
    }
    if (fit.isEmpty()) {
      rows.addAll(questions.answersOf(group, curve(run.use()), watched));
      return rows;
    }
    EstimatedLife life = life(fit.get(), run.use());
    boolean weibull = fit.get().distribution().law() == ErrorLaw.EXTREME;
    Quantity spread =
        Quantity.spread(
            weibull ? "beta" : "sigma", fit.get().predictor().parameters().length - 1, weibull);
    Quantity location =
        new Quantity(
            weibull ? "eta" : "mu",
            Quantity.Kind.AGE,
            (p, line) -> Math.log(line.quantile(weibull ? -Math.expm1(-1) : 0.5)),
            v -> weibull ? Math.exp(v) : v);
    rows.add(
        fit.get().distribution().freeScale()
            ? questions.row(group, life, spread, value -> false)
            : new Estimate(group, spread.name(), 1, Limits.NONE, false));
    rows.add(questions.row(group, life, location, value -> !tested));
    rows.addAll(questions.answers(group, life, watched, progress));
    return rows;
  }
}

package org.wearout.steps.model;

import static org.wearout.steps.model.Forms.FLAG;
import static org.wearout.steps.model.Forms.NUMBERS;
import static org.wearout.steps.model.Forms.ROWS;
import static org.wearout.steps.model.Forms.choice;

import java.util.function.Function;
import org.wearout.core.acceleration.AccelerationLaw;
import org.wearout.core.acceleration.AccelerationModel;
import org.wearout.core.acceleration.TemperatureUnit;
import org.wearout.core.aft.GroupShapeModel;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.history.CumulativeModel;
import org.wearout.core.semiparametric.SemiparametricAft;
import org.wearout.core.semiparametric.StepBaseline;

/** How accelerated failure time models are stored, with and without a law of stress. */
final class AftParts {
  static final Part<ParametricAft> PARAMETRIC =
      new Part<>(
          "Parametric life",
          ParametricAft.class,
          f -> {
            var distribution =
                f.add(
                    "distribution",
                    choice(LifeDistribution.class, "WEIBULL LOGNORMAL LOGLOGISTIC EXPONENTIAL"),
                    ParametricAft::distribution,
                    "That of life");
            var predictor =
                f.add(
                    "predictor",
                    SharedParts.PREDICTOR,
                    ParametricAft::predictor,
                    "The location of log life; its further parameter is the log of the scale");
            var ages =
                f.add("ages", SharedParts.AGES, ParametricAft::ages, "The ages seen in training");
            var sound =
                f.add(
                    "sound",
                    FLAG,
                    ParametricAft::sound,
                    "False if the fit stopped short of a maximum");
            return in ->
                new ParametricAft(
                    in.get(distribution), in.get(predictor), in.get(ages), in.get(sound));
          });

  static final Part<GroupShapeModel> GROUP_SHAPES =
      new Part<>(
          "Shape by group",
          GroupShapeModel.class,
          f -> {
            var column =
                f.add(
                    "column", SharedParts.COVARIATE, GroupShapeModel::column, "That of the groups");
            var values =
                f.add(
                    "values",
                    NUMBERS,
                    GroupShapeModel::values,
                    "Its number, or the position of its level, in each group; ascending");
            var groups =
                f.add(
                    "groups",
                    Forms.list(PARAMETRIC),
                    GroupShapeModel::groups,
                    "Each group's model. They differ only in the scale and the ages");
            return in -> new GroupShapeModel(in.get(column), in.get(values), in.get(groups));
          });

  static final Part<StepBaseline> BASELINE =
      new Part<>(
          "Residual curve",
          StepBaseline.class,
          f -> {
            var times = f.add("times", NUMBERS, StepBaseline::times, "The ages at which it steps");
            var survival =
                f.add("survival", NUMBERS, StepBaseline::survival, "Its value from each on");
            var watched =
                f.add(
                    "watched",
                    SharedParts.AGES,
                    StepBaseline::watched,
                    "The residual ages that the data span");
            var footing = SharedParts.footing(f, StepBaseline::footing, times);
            return in ->
                new StepBaseline(
                    in.get(times), in.get(survival), in.get(watched), footing.apply(in));
          });

  static final Part<SemiparametricAft> SEMIPARAMETRIC =
      new Part<>(
          "Semiparametric life",
          SemiparametricAft.class,
          f -> {
            var predictor =
                f.add(
                    "predictor",
                    SharedParts.PREDICTOR,
                    SemiparametricAft::predictor,
                    "The log time ratio");
            var unsettled =
                f.add(
                    "unsettled",
                    ROWS,
                    SemiparametricAft::unsettled,
                    "Linear functions of the centred terms that are 0 wherever the time ratio is finite");
            var baseline =
                f.add("baseline", BASELINE, SemiparametricAft::baseline, "Survival at the centres");
            var ages =
                f.add(
                    "ages", SharedParts.AGES, SemiparametricAft::ages, "The ages seen in training");
            var doubt =
                f.add(
                    "doubt",
                    choice(
                        SemiparametricAft.Doubt.class,
                        "NONE UNSETTLED BIASED THIN_START LATE_START"),
                    SemiparametricAft::doubt,
                    "The gravest doubt of the fit");
            return in ->
                new SemiparametricAft(
                    in.get(predictor),
                    in.get(unsettled),
                    in.get(baseline),
                    in.get(ages),
                    in.get(doubt));
          });

  static final Part<AccelerationLaw> LAW =
      new Part<>(
          "Acceleration law",
          AccelerationLaw.class,
          f -> {
            var form =
                f.add(
                    "form",
                    choice(AccelerationLaw.Form.class, "LOG_LINEAR INVERSE_POWER ARRHENIUS EYRING"),
                    AccelerationLaw::form,
                    "How log life depends on the stress");
            var unit =
                f.add(
                    "unit",
                    choice(TemperatureUnit.class, "CELSIUS KELVIN FAHRENHEIT"),
                    AccelerationLaw::unit,
                    "That of a thermal stress");
            return in -> new AccelerationLaw(in.get(form), in.get(unit));
          });

  static final Part<AccelerationModel.Parametric> PARAMETRIC_LAW =
      new Part<>(
          "Parametric acceleration",
          AccelerationModel.Parametric.class,
          f -> {
            var law = f.add("law", LAW, AccelerationModel.Parametric::law, "The law");
            var stress =
                f.add(
                    "stress",
                    SharedParts.COVARIATE,
                    AccelerationModel.Parametric::stress,
                    "The stress as measured");
            var life =
                f.add(
                    "life",
                    PARAMETRIC,
                    AccelerationModel.Parametric::life,
                    "Life, with the law's term as its first covariate");
            var rejected =
                f.add(
                    "rejected",
                    FLAG,
                    AccelerationModel.Parametric::rejected,
                    "Whether the test of lack of fit rejected the law");
            return in ->
                new AccelerationModel.Parametric(
                    in.get(law), in.get(stress), in.get(life), in.get(rejected));
          });

  static final Part<AccelerationModel.Unspecified> UNSPECIFIED_LAW =
      new Part<>(
          "Unspecified acceleration",
          AccelerationModel.Unspecified.class,
          f -> {
            var law = f.add("law", LAW, AccelerationModel.Unspecified::law, "The law");
            var stress =
                f.add(
                    "stress",
                    SharedParts.COVARIATE,
                    AccelerationModel.Unspecified::stress,
                    "The stress as measured");
            var life =
                f.add(
                    "life",
                    SEMIPARAMETRIC,
                    AccelerationModel.Unspecified::life,
                    "Life, with the law's term as its first covariate");
            var rejected =
                f.add(
                    "rejected",
                    FLAG,
                    AccelerationModel.Unspecified::rejected,
                    "Whether the test of lack of fit rejected the law");
            return in ->
                new AccelerationModel.Unspecified(
                    in.get(law), in.get(stress), in.get(life), in.get(rejected));
          });

  static final Part<CumulativeModel.Parametric> PARAMETRIC_HISTORY =
      cumulative(
          "Parametric life by history",
          CumulativeModel.Parametric.class,
          PARAMETRIC,
          CumulativeModel.Parametric::steady,
          CumulativeModel.Parametric::new);

  static final Part<CumulativeModel.Ranked> RANKED_HISTORY =
      cumulative(
          "Semiparametric life by history",
          CumulativeModel.Ranked.class,
          SEMIPARAMETRIC,
          CumulativeModel.Ranked::steady,
          CumulativeModel.Ranked::new);

  private AftParts() {}

  private static <M, S> Part<M> cumulative(
      String name, Class<M> type, Part<S> part, Function<M, S> getter, Function<S, M> maker) {
    return new Part<>(
        name,
        type,
        f -> {
          var steady =
              f.add(
                  "steady",
                  part,
                  getter,
                  "Life under covariates that stay the same. Its time ratios set the rate at which life is used up");
          return in -> maker.apply(in.get(steady));
        });
  }
}

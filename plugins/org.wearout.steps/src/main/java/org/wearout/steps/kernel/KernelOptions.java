package org.wearout.steps.kernel;

import java.util.List;
import java.util.OptionalDouble;
import org.wearout.core.kernel.KernelMethod;
import org.wearout.steps.Port;
import org.wearout.steps.Setup;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.survival.SurvivalTable;

/** The options of Kernel Conditional Survival. */
final class KernelOptions {
  static final int MAX_COVARIATES = 20;
  static final int MAX_POINTS = 10_000;

  static final Port POINTS =
      Port.table(
              "points",
              "Points",
              "One row for each kind of unit whose curve is wanted, with a column for every covariate. At most 10,000 rows.")
          .asOptional();

  enum Estimator implements Choice {
    @Shown(
        label = "Beran",
        help =
            "The Kaplan-Meier curve of the similar units. It assumes the least, and is the usual choice.")
    BERAN,
    @Shown(
        label = "Iglesias-Pérez and de Uña-Álvarez",
        help =
            "Smoother, since a logistic model says which exits are failures. Biased if that model is wrong, as under a warranty cut-off.")
    IGLESIAS_PEREZ,
    @Shown(
        label = "Gebauer",
        help =
            "For comparison with the thesis only. It counts survivors as failures, so it is wrong if any unit still works.")
    GEBAUER
  }

  enum Weighting implements Choice {
    @Shown(label = "Epanechnikov", help = "Only units within one bandwidth count.")
    EPANECHNIKOV,
    @Shown(
        label = "Gaussian",
        help = "A bell whose standard deviation is the bandwidth. Smoother, and with fewer gaps.")
    GAUSSIAN,
    @Shown(
        label = "Cauchy",
        help =
            "The weight halves at one bandwidth, and far units still count, which flattens effects.")
    CAUCHY
  }

  static final Option<Estimator> METHOD =
      Options.choice(
              "method",
              "Method",
              "How a curve is estimated from the similar units.",
              Estimator.BERAN)
          .in("Smoothing");

  static final Option<Boolean> RECIPROCAL =
      Options.toggle(
              "reciprocalWeights",
              "Reciprocal weights",
              "The thesis's variant, which gives the most weight to the least similar units. For comparison only.",
              false)
          .in("Smoothing")
          .when(METHOD, Estimator.GEBAUER);

  static final Option<Weighting> KERNEL =
      Options.choice(
              "kernel",
              "Kernel",
              "How a unit's weight falls as it gets less similar.",
              Weighting.EPANECHNIKOV)
          .in("Smoothing");

  static final Option<String> BANDWIDTH =
      Options.text(
              "bandwidth",
              "Bandwidths",
              "How far a unit may differ and still count as similar, in the covariate's own units (in those of its natural"
                  + " logarithm, if that is taken). Leave it blank to choose by cross-validation. Give one number for all numeric"
                  + " covariates, one for each, or names such as speed=10,load=200; a covariate not named is cross-validated."
                  + " For a category it is the weight of the other levels, from 0 (only the same level counts, as with a list"
                  + " that covers only the numeric covariates) to 1. Inf ignores a covariate.",
              "")
          .in("Smoothing");

  static final Option<String> AT =
      Options.text(
              "at",
              "Points",
              "The kinds of unit whose curves are wanted, divided by semicolons, such as speed=40,fuel=diesel; speed=80,fuel=diesel."
                  + " Without names, values follow the order of the covariates; with one covariate, 50,60,70 is three points."
                  + " A covariate not named takes its mean or most common level. Leave it blank for that typical unit.",
              "")
          .in("Output")
          .whenConnected(POINTS, false);

  static final Option<double[]> TIMES =
      SurvivalTable.TIMES.described(
          "Ages to report",
          "The ages at which the curve table gives survival, divided by commas, such as 10,25,50. Leave it blank for the"
              + " whole curve, of which at most 1,000 steps are listed.");

  static final Option<Double> START =
      Options.decimal(
              "start",
              "Starting age",
              "Gives survival for units that still work at this age. Use it when too few units were watched while young.",
              0,
              Double.POSITIVE_INFINITY,
              0)
          .in("Output");

  static final Option<Double> SHIFT =
      Options.decimal(
              "shift",
              "Shift",
              "How many standard deviations a covariate is moved, down and up, to measure its influence.",
              0.1,
              10,
              1)
          .in("Influence");

  static final Option<double[]> SHIFTS =
      Options.numbers(
              "shifts",
              "Shifts to show",
              "The standard deviations by which each numeric covariate is moved for the table and the chart of shifts, divided by commas. They do not change the ranking.",
              -20,
              20,
              "-2,-1,1,2")
          .in("Influence")
          .asAdvanced();

  static final Option<OptionalDouble> HORIZON =
      Options.positiveOrAuto(
              "horizon",
              "Compare curves up to age",
              "Influence is the area between two curves up to this age. Leave it blank for the age by which 90% of the failures had happened, or less if the typical unit's curve ends sooner.")
          .in("Influence");

  static final Option<OptionalDouble> PROFILE_AGE =
      Options.positiveOrAuto(
              "profileAge",
              "Age of the profiles",
              "The profiles show survival to this age. Leave it blank for the age by which half of the failures had happened, or less if the typical unit's curve ends sooner.")
          .in("Influence");

  static final Option<Integer> REPLICATES =
      Inference.replicates(50)
          .described(
              "Replicates",
              "How many times the data are resampled to tell how sure the ranking by influence is.")
          .asAdvanced();

  static final List<Option<?>> ALL =
      Options.join(
          List.of(
              LifetimeOptions.EXACT,
              CovariateOptions.ALL,
              List.of(
                  METHOD,
                  RECIPROCAL,
                  KERNEL,
                  BANDWIDTH,
                  AT,
                  TIMES,
                  START,
                  SHIFT,
                  SHIFTS,
                  HORIZON,
                  PROFILE_AGE,
                  Inference.LEVEL,
                  REPLICATES,
                  Inference.SEED)));

  private KernelOptions() {}

  static KernelMethod method(Setup setup) {
    return setup.get(RECIPROCAL)
        ? KernelMethod.GEBAUER_RECIPROCAL
        : KernelMethod.valueOf(setup.get(METHOD).name());
  }
}

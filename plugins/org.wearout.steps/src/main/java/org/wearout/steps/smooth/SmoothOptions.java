package org.wearout.steps.smooth;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wearout.core.curve.StepEstimate;
import org.wearout.core.curve.Watch;
import org.wearout.core.smooth.SmoothingKernel;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Shown;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.survival.SurvivalTable;

/** The inputs and options of Local Linear Survival. */
final class SmoothOptions {
  private static final String SECTION = "Smoothing";

  /** The most profiles that may be given. */
  static final int MAX_PROFILES = 100;

  /** On the log scale a window this wide already spans a factor of 22,000 either way. */
  static final double MAX_LOG_BANDWIDTH = 10;

  static final Port MODEL =
      Ports.MODEL
          .asOptional()
          .described(
              "AFT model",
              "A model from AFT Regression, by any method. Its time ratios are kept, and its distribution is replaced by the smooth curve. Without one, the lifetimes are smoothed as they are.");

  static final Port PROFILES =
      Port.table(
              "profiles",
              "Profiles",
              "One row for each kind of unit whose curve is wanted, with a column for each of the model's covariates. At most "
                  + MAX_PROFILES
                  + " rows.")
          .asOptional();

  /** One value of a choice, standing for a value of the estimator. */
  record Pick<T>(String name, String label, String help, T value) implements Choice {}

  private static final List<Pick<SmoothingKernel>> KERNELS =
      List.of(
          new Pick<>(
              "EPANECHNIKOV",
              "Epanechnikov",
              "A parabola: the usual choice.",
              SmoothingKernel.EPANECHNIKOV),
          new Pick<>(
              "BIWEIGHT",
              "Biweight",
              "The parabola squared, for a smoother curve.",
              SmoothingKernel.BIWEIGHT),
          new Pick<>(
              "TRIWEIGHT",
              "Triweight",
              "The parabola cubed, for the smoothest curve.",
              SmoothingKernel.TRIWEIGHT),
          new Pick<>(
              "UNIFORM",
              "Uniform",
              "Every age within the bandwidth counts alike.",
              SmoothingKernel.UNIFORM));

  static final Option<Pick<SmoothingKernel>> KERNEL =
      Options.choice(
              "kernel",
              "Kernel",
              "How much less an age counts the further away it is. It matters far less than the bandwidth.",
              KERNELS,
              KERNELS.get(0))
          .in(SECTION);

  static final Option<OptionalDouble> BANDWIDTH =
      Options.positiveOrAuto(
              "bandwidth",
              "Bandwidth",
              "How far to either side of an age the smoothing reaches, in the units of age unless the scale is log age. Wider is smoother, but flattens real bends. Leave it blank to have it chosen from the data.")
          .in(SECTION);

  /** Each says whether the scale is log age, given whether the bandwidth is automatic. */
  private static final List<Pick<Predicate<Boolean>>> SCALES =
      List.of(
          new Pick<>(
              "AUTO",
              "Automatic",
              "Log age with an automatic bandwidth, and age with a given one.",
              automatic -> automatic),
          new Pick<>(
              "LOG_AGE",
              "Log age",
              "The window grows with age, which suits early failures and wear-out alike. A bandwidth of 0.1 reaches about 10% either way.",
              automatic -> true),
          new Pick<>(
              "AGE",
              "Age",
              "One width at all ages, as published. It blurs the steep start of a curve with many early failures.",
              automatic -> false));

  static final Option<Pick<Predicate<Boolean>>> SCALE =
      Options.choice(
              "scale",
              "Scale of smoothing",
              "The axis along which lines are fitted and the bandwidth is measured.",
              SCALES,
              SCALES.get(0))
          .in(SECTION);

  private static final List<Pick<Function<Watch, StepEstimate>>> ESTIMATES =
      List.of(
          new Pick<>(
              "PRODUCT_LIMIT",
              "Product-limit",
              "The Kaplan-Meier curve, with late entry.",
              StepEstimate::productLimit),
          new Pick<>(
              "NELSON_AALEN",
              "Nelson-Aalen",
              "Survival from the cumulative hazard. It never falls to 0.",
              StepEstimate::nelsonAalen));

  static final Option<Pick<Function<Watch, StepEstimate>>> STEPS =
      Options.choice(
              "stepEstimate",
              "Step estimate",
              "The step curve that is smoothed, and drawn beside the result.",
              ESTIMATES,
              ESTIMATES.get(0))
          .in(SECTION)
          .asAdvanced();

  static final Option<Boolean> MONOTONE =
      Options.toggle(
              "monotone",
              "Keep the curve falling, from 100% to 0",
              "Turned off, the table and chart show the estimate as published, which can rise or leave that range. The model always keeps it falling.",
              true)
          .in(SECTION)
          .asAdvanced();

  enum Rounding implements Choice {
    @Shown(
        label = "Automatic",
        help =
            "Spreads the failures of ages that look as the LTRC Builder makes them from whole years, and warns of other coarse ages.")
    AUTO,
    @Shown(
        label = "Rounded up",
        help = "Each failure came within the year, or other step, that ends at its age.")
    UP,
    @Shown(label = "Not rounded", help = "The ages are taken as they are.")
    NONE
  }

  static final Option<Rounding> ROUNDING =
      Options.choice(
              "rounding",
              "Rounded ages",
              "How to take failure ages that come in steps, such as whole years.",
              Rounding.AUTO)
          .in(SECTION)
          .asAdvanced();

  static final List<Option<?>> ALL =
      Options.join(
          List.of(
              List.of(
                  BANDWIDTH,
                  SCALE,
                  KERNEL,
                  SurvivalTable.START
                      .described(
                          SurvivalTable.START.label(),
                          SurvivalTable.START.help()
                              + " With a model it is an age of the baseline unit.")
                      .in(SECTION),
                  STEPS,
                  MONOTONE,
                  ROUNDING),
              LifetimeOptions.EXACT,
              List.of(SurvivalTable.TIMES, Inference.LEVEL)));

  private SmoothOptions() {}

  static boolean logAge(Settings settings) {
    return settings.get(SCALE).value().test(settings.get(BANDWIDTH).isEmpty());
  }
}

package org.wearout.steps.lifedata;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wearout.core.RefusalException;
import org.wearout.core.life.LifeFamily;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.life.Groups;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.life.LimitChoice;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Shown;
import org.wearout.steps.regression.Inference;

/** The options of Life Data Analysis. */
final class LifeDataOptions {
  private static final String SECTION = "Model";

  /** How the line is fitted. */
  enum Method implements Choice {
    @Shown(
        label = "Maximum likelihood",
        help = "Uses the age of every failure and every suspension.")
    LIKELIHOOD,
    @Shown(
        label = "Rank regression",
        help =
            "Least squares through the points of the probability plot. The limits are still the likelihood's.")
    RANK_REGRESSION
  }

  /** Where the failures are plotted. */
  enum Positions implements Choice {
    @Shown(
        label = "Median ranks",
        help =
            "Johnson's ranks with Benard's formula. Late entry and intervals always take the other choice.")
    JOHNSON,
    @Shown(label = "Kaplan-Meier", help = "The middle of each step of the survival curve.")
    KAPLAN_MEIER
  }

  /** Which errors a rank regression minimises. */
  enum Errors implements Choice {
    @Shown(label = "Time", help = "Regression of x on y, as most reliability software does.")
    TIME,
    @Shown(label = "Share failed", help = "Regression of y on x.")
    SHARE
  }

  static final Option<Distribution> DISTRIBUTION =
      Distribution.option(List.of(LifeFamily.values()));

  static final Option<OptionalDouble> SHAPE =
      Options.positiveOrAuto(
              "shape",
              "Known Weibull shape",
              "The shape (beta) from earlier tests. It gives an answer with few failures or none (Weibayes). Blank to estimate it.")
          .in(SECTION)
          .when(DISTRIBUTION, Distribution.AUTO, Distribution.WEIBULL);

  static final Option<Method> METHOD =
      Options.choice("method", "Method", "How the distribution is fitted.", Method.LIKELIHOOD)
          .in(SECTION);

  static final Option<Errors> ERRORS =
      Options.choice(
              "errorsIn", "Errors in", "The axis along which the squares are least.", Errors.TIME)
          .in(SECTION)
          .when(METHOD, Method.RANK_REGRESSION)
          .asAdvanced();

  static final Option<Positions> POSITIONS =
      Options.choice(
              "positions",
              "Plotting positions",
              "The share failed at which each failure is plotted.",
              Positions.JOHNSON)
          .in(SECTION)
          .asAdvanced();

  static final List<Option<?>> ALL =
      Options.join(
          List.of(
              LifetimeOptions.ANY,
              List.of(DISTRIBUTION, SHAPE, Groups.OPTION, METHOD, ERRORS, POSITIONS),
              List.of(
                  LifeQuestions.B_LIVES, LifeQuestions.TIMES, Inference.LEVEL, LifeQuestions.SIDES),
              LimitChoice.OPTIONS));

  private LifeDataOptions() {}

  static void validate(Settings settings) {
    Optional<LifeFamily> curved =
        settings.get(DISTRIBUTION).family().filter(family -> !family.straight());
    if (curved.isPresent() && settings.get(METHOD) == Method.RANK_REGRESSION) {
      throw new RefusalException(
          "The "
              + Distribution.noun(curved.get())
              + " distribution is no straight line on probability paper. Choose maximum likelihood under "
              + METHOD.cite()
              + ".");
    }
    double shape = settings.get(SHAPE).orElse(1);
    if (shape < 0.01 || shape > 1000) {
      throw new RefusalException(
          SHAPE.cite() + " must be from 0.01 to 1000. Most are from 0.5 to 10.");
    }
  }
}

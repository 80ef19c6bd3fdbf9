package org.wearout.steps.life;

import java.util.List;
import java.util.Locale;
import org.wearout.core.estimate.FittedLife;
import org.wearout.core.estimate.LimitMethod;
import org.wearout.core.life.LifeFit;
import org.wearout.steps.Call;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** The choice of a method for limits. */
public enum LimitChoice implements Choice {
  @Shown(
      label = "Automatic",
      help = "The quickest method that keeps its level with the number of failures at hand.")
  AUTO,
  @Shown(
      label = "Likelihood ratio",
      help = "The values that the likelihood does not reject. Good from about 10 failures.")
  LIKELIHOOD_RATIO,
  @Shown(
      label = "Wald",
      help =
          "The estimate plus and minus a multiple of its error (Fisher matrix). Too hopeful with few failures.")
  WALD,
  @Shown(
      label = "Simulated",
      help =
          "Likelihood-ratio limits, calibrated by simulating the test again. Good from 3 failures.")
  SIMULATED;

  /** With fewer failures than this, likelihood-ratio limits miss clearly too often. */
  private static final int FEW_FOR_RATIO = 10;

  public static final Option<LimitChoice> OPTION = option(List.of(values()), AUTO);

  /** The options of a step that fits single samples. */
  public static final List<Option<?>> OPTIONS =
      List.of(
          OPTION,
          Inference.replicates(FittedLife.REPLICATES)
              .described(
                  "Replicates", "How often the test is simulated again for simulated limits.")
              .asAdvanced(),
          Inference.SEED);

  public static Option<LimitChoice> option(List<LimitChoice> offered, LimitChoice fallback) {
    return Options.choice(
            "limitMethod", "Limits", "How the confidence limits are found.", offered, fallback)
        .in(Inference.LEVEL.section());
  }

  /** A method in the words of the option and of a summary. */
  public static String id(LimitMethod method) {
    return method.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * A fit with the limits that the {@link #OPTIONS} ask for, and a warning if those are poor.
   *
   * @param subject blank, or a phrase such as {@code for "A"} that names the sample
   */
  public static FittedLife apply(Call call, LifeFit fit, double[] parameters, String subject) {
    LimitChoice choice = call.get(OPTION);
    LimitMethod suited = LimitMethod.suitedTo(fit);
    LimitMethod method = choice == AUTO ? suited : LimitMethod.valueOf(choice.name());
    if (!method.serves(fit)) {
      method = suited;
      call.warn(
          WarningCode.SETTING_UNUSED,
          "The limits"
              + subject
              + " are by the "
              + id(suited)
              + " method, since the choice under "
              + OPTION.cite()
              + " needs "
              + (choice == SIMULATED
                  ? "a distribution that is straight on its paper, and from 1 to 999 failures at exact ages."
                  : "a failure."));
    }
    double failures = fit.sample().failures();
    if (method == LimitMethod.WALD
        ? failures < LimitMethod.FEW_FAILURES
        : method == LimitMethod.LIKELIHOOD_RATIO
            && failures < FEW_FOR_RATIO * (fit.estimated() - 1)) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "With "
              + Words.count(failures, "failure")
              + ", the "
              + (method == LimitMethod.WALD ? "Wald" : "likelihood-ratio")
              + " limits"
              + subject
              + " can miss more often than their level says, mostly by promising too long a life."
              + (method == suited ? "" : " Leave " + OPTION.cite() + " automatic."));
    }
    return new FittedLife(
        fit,
        parameters,
        method,
        call.get(Inference.replicates(FittedLife.REPLICATES)),
        call.get(Inference.SEED));
  }
}

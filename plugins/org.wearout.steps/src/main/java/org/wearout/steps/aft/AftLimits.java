package org.wearout.steps.aft;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.wearout.core.aft.AftFit;
import org.wearout.core.estimate.ProfiledAft;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.input.Sample;
import org.wearout.steps.life.LimitChoice;
import org.wearout.steps.life.WaldDoubts;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** The choice between Wald's and likelihood-ratio limits for a parametric fit. */
final class AftLimits {
  /** With fewer failures for each parameter, likelihood-ratio limits too miss clearly too often. */
  private static final int FEW = 5;

  private AftLimits() {}

  /** The model that gives the limits asked for, with a warning where those are poor. */
  static AcceleratedModel model(Call call, AftFit fit, Sample sample, StandardErrors errors) {
    String option = AftRegression.LIMITS.cite();
    Lifetimes lifetimes = sample.lifetimes();
    String lab =
        fit.slopes() == 0 ? " Life Data Analysis has limits that hold from 3 failures up." : "";
    String obstacle =
        errors.sandwich()
            ? "rows that are independent units, with whole weights"
            : lifetimes.size() > ProfiledAft.MOST_ROWS
                ? "at most " + Words.count(ProfiledAft.MOST_ROWS, "row")
                : ProfiledAft.settled(fit.model(), fit.coefficients())
                    ? ""
                    : "a finite estimate of every term";
    if (call.get(AftRegression.LIMITS) == LimitChoice.WALD) {
      WaldDoubts.warn(
          call,
          fit.model(),
          obstacle.isEmpty()
              ? "Choose likelihood-ratio limits under " + option + "." + lab
              : "Read them with care.");
      return fit.model();
    }
    if (!obstacle.isEmpty()) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "The limits are Wald's, since the choice under " + option + " needs " + obstacle + ".");
      return fit.model();
    }
    if (fit.model().distribution().freeScale() && lifetimes.failures() < FEW * (fit.slopes() + 2)) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "With "
              + Words.count(lifetimes.failures(), "failure")
              + ", even likelihood-ratio limits miss somewhat more often than their level says."
              + lab);
    }
    return new ProfiledAft(fit.model(), lifetimes, sample.covariates().values());
  }

  /** The limits of a model's coefficients, each found once. */
  static Function<Coefficient, Limits> ofCoefficients(
      AcceleratedModel model, double level, Progress progress) {
    Map<Coefficient, Limits> found = new HashMap<>();
    return coefficient -> {
      progress.check();
      return model instanceof ProfiledAft profiled
          ? found.computeIfAbsent(coefficient, key -> profiled.profile().limits(key, level))
          : coefficient.limits(level);
    };
  }
}

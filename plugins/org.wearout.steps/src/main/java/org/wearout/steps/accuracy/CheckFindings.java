package org.wearout.steps.accuracy;

import java.util.List;
import org.wearout.core.accuracy.Accuracy;
import org.wearout.core.accuracy.FailureCount;
import org.wearout.core.accuracy.RiskBand;
import org.wearout.core.fit.Limits;
import org.wearout.core.history.CumulativeModel;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** The Prediction Check in words. */
final class CheckFindings {
  /** Leaving out a smaller share of the units is routine. */
  private static final double MANY = 0.25;

  /** The same for units beyond the model's curve, which are the oldest and fail most. */
  private static final double FEW = 0.01;

  /** From this share of the failures on, those that straddle the horizon can move the answer. */
  private static final double MANY_SHARED = 0.1;

  private CheckFindings() {}

  static void warn(Call call, CheckRun run) {
    Accuracy found = run.accuracy();
    if (run.unreached() > 0) {
      call.warn(
          run.unreached() > FEW * run.sample().lifetimes().size()
              ? WarningCode.NO_RESULT
              : WarningCode.ROWS_LEFT_OUT,
          "The check leaves out "
              + Words.count(run.unreached(), "row")
              + " whose horizon lies outside the ages that the model's curve covers. Compare its Brier score only with a model that lacks the same rows.");
    }
    if (found.unwatched() > 0) {
      double share = found.unwatched() / (found.unwatched() + found.units());
      call.warn(
          share > MANY ? WarningCode.NO_RESULT : WarningCode.ROWS_LEFT_OUT,
          "The check leaves out "
              + Words.count(found.unwatched(), "unit")
              + " ("
              + Words.percent(share)
              + "), as none that came under watch at their age was watched for the whole horizon. These are often the units installed since the records began. A shorter horizon takes them in.");
    }
    if (found.heaviest() > 2 && ThinRisk.few(found.units() / found.heaviest())) {
      call.warn(
          WarningCode.THIN_RISK_SET,
          "So few units were watched for the whole horizon that one stands for "
              + Words.number(found.heaviest(), 2)
              + ". The Brier score and the shares that failed are rough. Take a shorter horizon.");
    }
    if (call.model(Ports.MODEL) instanceof CumulativeModel
        && run.sample().lifetimes().truncated() > 0) {
      call.warn(
          WarningCode.METHOD_BIASED,
          "In this model wear adds up, but the check takes each row's covariates to have held since the unit was new. It is wrong for rows whose unit ran under other values before. Keep only each unit's first row.");
    }
    if (found.selective()) {
      call.warn(
          WarningCode.METHOD_BIASED,
          "The units whose watch ended early differ in risk from those that stayed, as when risky units are renewed before they fail. That biases the Brier score and the overall share that failed. Go by the bands of risk and the counts of failures, which allow for it.");
    }
    if (found.shared() > MANY_SHARED * found.count().seen()) {
      call.warn(
          WarningCode.COARSE_AGES,
          Words.percent(found.shared() / found.count().seen())
              + " of the failures counted are known only to lie in a span of ages that the horizon divides, and were shared out evenly over it. Take a horizon that is a whole number of such spans.");
    }
    switch (found.verdict()) {
      case TRUSTED -> {}
      case UNDECIDED ->
          call.warn(
              WarningCode.FEW_FAILURES,
              "With "
                  + Words.count(found.count().seen(), "failure")
                  + " within the horizon, the check could miss a large error. Use more units or a longer horizon.");
      case TOO_LOW, TOO_HIGH ->
          call.warn(
              WarningCode.POOR_FIT,
              "The model's chances do not hold for these units: "
                  + seen(found.count())
                  + ". Check that the time unit is that of the training data, or fit the model to units and years more like these.");
      case UNEVEN ->
          call.warn(
              WarningCode.POOR_FIT,
              "The model's chances do not hold in every band of risk. Try fewer covariates, or another distribution or model.");
    }
  }

  private static String seen(FailureCount count) {
    return Words.number(count.seen())
        + " failed where the model expected "
        + Words.number(count.expected());
  }

  private static String verdict(Accuracy found) {
    String seen = seen(found.count());
    return switch (found.verdict()) {
      case TRUSTED ->
          "The chances can be trusted for units like these: "
              + seen
              + ", and no band of risk is clearly off.";
      case TOO_LOW -> "The chances are too low to be trusted: " + seen + ".";
      case TOO_HIGH -> "The chances are too high to be trusted: " + seen + ".";
      case UNEVEN -> {
        RiskBand band = found.worstBand().orElseThrow();
        yield "The chances cannot be trusted for single units, though their total is not clearly off: among those given about "
            + Words.percent(band.predicted())
            + ", "
            + seen(band.count())
            + ".";
      }
      case UNDECIDED -> {
        Limits ratio = found.count().limits(0.95);
        yield "There are too few failures to tell whether the chances can be trusted: "
            + seen
            + (Double.isFinite(ratio.upper())
                ? ", so the true failure rate may be "
                    + Words.number(ratio.lower(), 2)
                    + " to "
                    + Words.number(ratio.upper(), 2)
                    + " times the model's."
                : ".");
      }
    };
  }

  static void report(Report report, CheckRun run) {
    Accuracy found = run.accuracy();
    String within = " within " + run.span();
    report
        .paragraph(verdict(found))
        .figures(
            List.of(
                new Report.Figure(
                    Words.percent(found.predicted()), "were predicted to fail" + within),
                new Report.Figure(Words.percent(found.observed()), "did fail" + within),
                new Report.Figure(
                    Words.number(found.brier()),
                    "is the Brier score, against "
                        + Words.number(found.brierNull())
                        + " for giving every unit the same chance; lower is better")))
        .routine(run.sample().sentence())
        .routine(
            "The shares allow for units whose watch ended before the horizon, and the counts of failures cover the time watched. The check flatters a model that was fitted to these same units.");
  }
}

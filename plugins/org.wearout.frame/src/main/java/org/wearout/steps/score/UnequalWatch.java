package org.wearout.steps.score;

import org.wearout.core.roc.WatchAlone;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * A ROC curve asks whether a unit failed, so a score that follows the time under watch gains by it.
 */
public final class UnequalWatch {
  /** An area from the watch alone above this flatters a score notably. */
  private static final double FLATTERING = 0.54;

  /** Of risky units the survivors had short watches anyway, so the other side needs more. */
  private static final double HARMING = 0.4;

  /** In standard errors. */
  private static final double CLEAR = 3;

  private UnequalWatch() {}

  /**
   * Warns if the watch alone moves a score's area.
   *
   * @param risk the score, higher for a unit that is likelier to fail
   * @param advice whole sentences on what to use instead
   */
  public static void warn(
      Call call, String scoreName, double[] risk, double[] watch, double[] weight, String advice) {
    WatchAlone alone = WatchAlone.of(risk, watch, weight);
    if ((alone.area() > FLATTERING || alone.area() < HARMING)
        && Math.abs(alone.area() - 0.5) > CLEAR * alone.stdError()) {
      call.warn(
          WarningCode.UNEQUAL_WATCH,
          "Units that "
              + scoreName
              + " ranks as riskier were watched for "
              + (alone.area() > 0.5 ? "longer" : "less time")
              + ". That alone would give an area under the ROC curve of about "
              + Words.number(alone.area(), 2)
              + ", not 0.5, so the area does not measure the score. "
              + advice);
    }
  }
}

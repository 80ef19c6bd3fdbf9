package org.wearout.steps.input;

import java.util.function.Function;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * Counts the failures and the survivors that were kept and left out, and warns if the rest is
 * biased. Where nearly every unit survives, so do nearly all that are lost at random, so the loss
 * must move the odds of failure, and by more than chance would.
 */
public final class BiasedExclusion {
  /** A failure rate that is off by this factor is worth a warning. */
  public static final double TELLING_FACTOR = 1.1;

  /** In hypergeometric standard errors, the imbalance that is not put down to chance. */
  private static final double BEYOND_CHANCE = 2.5;

  private double kept;
  private double keptFailed;
  private double lost;
  private double lostFailed;

  public void add(boolean failed, boolean inUse, double units) {
    if (inUse) {
      kept += units;
      keptFailed += failed ? units : 0;
    } else {
      lost += units;
      lostFailed += failed ? units : 0;
    }
  }

  /** The function gives the main reason for which failures (true) or survivors were left out. */
  public void warn(Call call, Function<Boolean, String> mainReason) {
    double all = kept + lost;
    double share = (lostFailed + keptFailed) / all;
    double odds = keptFailed / (kept - keptFailed) / (share / (1 - share));
    double error = Math.sqrt(share * (1 - share) * lost * kept / (all - 1));
    boolean noSurvivorLeft = keptFailed == kept && lost > 1;
    if (!(Math.abs(Math.log(odds)) > Math.log(TELLING_FACTOR)
        && (noSurvivorLeft || Math.abs(lostFailed - share * lost) > BEYOND_CHANCE * error))) {
      return;
    }
    boolean survivors = odds > 1;
    call.warn(
        WarningCode.BIASED_EXCLUSION,
        "The units left out are unlike the rest: "
            + Words.number(survivors ? lost - lostFailed : lostFailed)
            + " of "
            + Words.number(lost)
            + (survivors ? " are survivors" : " are failures")
            + ", against "
            + Words.number(survivors ? kept - keptFailed : keptFailed)
            + " of the "
            + Words.number(kept)
            + " kept. The rest is therefore biased, and lives look too "
            + (survivors ? "short" : "long")
            + ". The main reason is: "
            + mainReason.apply(!survivors)
            + ". Fill in or correct those rows, if only with an estimate.");
  }
}

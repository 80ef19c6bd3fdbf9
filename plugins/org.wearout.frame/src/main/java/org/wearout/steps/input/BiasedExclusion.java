package org.wearout.steps.input;

import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * Counts the failures and the survivors that were kept and left out, and warns if those left out
 * are nearly all of one kind. Where nearly every unit survives, so do nearly all that are lost at
 * random: the two kinds must also lose clearly different shares, beyond chance.
 */
public final class BiasedExclusion {
  private static final double NEARLY_ALL = 0.8;
  private static final double SHARE_GAP = 0.1;

  /** The 1% point of chi-squared with one degree of freedom, for the G-test. */
  private static final double BEYOND_CHANCE = 6.63;

  /** Survivors, then failures. */
  private final double[] kept = new double[2];

  private final double[] lost = new double[2];

  public void add(boolean failed, boolean inUse, double units) {
    (inUse ? kept : lost)[failed ? 1 : 0] += units;
  }

  public void warn(Call call) {
    int kind = lost[1] > lost[0] ? 1 : 0;
    double allLost = lost[0] + lost[1];
    double[] all = {kept[0] + lost[0], kept[1] + lost[1]};
    if (lost[kind] < Math.max(2, NEARLY_ALL * allLost)
        || !(lost[kind] / all[kind] - lost[1 - kind] / all[1 - kind] >= SHARE_GAP)) {
      return;
    }
    double share = allLost / (all[0] + all[1]);
    double g = 0;
    for (int k = 0; k < 2; k++) {
      g += deviance(lost[k], all[k] * share) + deviance(kept[k], all[k] * (1 - share));
    }
    if (g > BEYOND_CHANCE || kept[kind] == 0) {
      call.warn(
          WarningCode.BIASED_EXCLUSION,
          "The units left out are "
              + (lost[1 - kind] == 0 ? "all " : "nearly all ")
              + (kind == 1 ? "failures: " : "survivors: ")
              + lostOf(kind, all)
              + ", against "
              + lostOf(1 - kind, all)
              + ". The rest is biased, and lives will seem too "
              + (kind == 1 ? "long" : "short")
              + ". Fill in or correct the rows that were left out.");
    }
  }

  private String lostOf(int kind, double[] all) {
    return Words.number(lost[kind])
        + " of "
        + Words.count(all[kind], kind == 1 ? "failure" : "survivor");
  }

  private static double deviance(double seen, double expected) {
    return seen == 0 ? 0 : 2 * seen * Math.log(seen / expected);
  }
}

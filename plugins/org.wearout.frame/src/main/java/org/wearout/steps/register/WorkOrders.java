package org.wearout.steps.register;

import java.util.BitSet;
import java.util.OptionalInt;
import org.wearout.core.fit.ChiSquare;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Merges the several records of one failure, or warns where a log seems to have such. */
final class WorkOrders {
  /** The gaps in days up to which bunching is looked for. */
  private static final int[] SPANS = {0, 3, 7, 14, 30, 60};

  /** A share of the failures that matters to any step, and even after merging. */
  static final double MANY = 0.05;

  static final String MERGED = "merged with an earlier record of the same failure";

  private static final int YEAR = 365;

  /** Real failures cluster too, so chance is granted this many times its due. */
  private static final double CLUSTERING = 4;

  /** A wider span is named only if it holds so many times the records of the narrower. */
  private static final double WIDER = 1.5;

  /** So many records lie up to so many days after another of their unit. */
  private record Bunch(int days, int records) {}

  private WorkOrders() {}

  /**
   * Leaves out each record that follows closely on its unit's last, even if that one lies before
   * the window.
   */
  static void merge(Call call, Register register, Dates dates, int[] units, Exclusions left) {
    OptionalInt within = call.get(RegisterOptions.MERGE_WITHIN);
    if (within.isEmpty()) {
      return;
    }
    int[] rows =
        LogOrder.of(
                register,
                dates,
                units,
                row ->
                    dates.kind(row) == Dates.Kind.DAY
                        && units[row] >= 0
                        && register.exclusions().inUse(units[row])
                        && register.installedBefore(units[row], dates.latest(row)))
            .rows();
    BitSet follows = new BitSet();
    for (int i = 1; i < rows.length; i++) {
      if (units[rows[i]] == units[rows[i - 1]]
          && dates.latest(rows[i]) - dates.latest(rows[i - 1]) <= within.getAsInt()) {
        follows.set(rows[i]);
      }
    }
    left.drop(follows::get, MERGED);
    int rough = dates.count(Dates.Kind.MONTH) + dates.count(Dates.Kind.YEAR);
    if (rough > 0) {
      call.warn(
          WarningCode.SETTING_UNUSED,
          RegisterOptions.MERGE_WITHIN.cite()
              + " is not applied to "
              + Words.count(rough, "record")
              + " known only by the month or the year.");
    }
  }

  /** Warns if at least the given share of the failures is bunched. */
  static void warn(Call call, FailureHistory history, double share) {
    Bunch bunch = bunch(history, history.register().window().end());
    boolean merged = call.get(RegisterOptions.MERGE_WITHIN).isPresent();
    if (bunch.records == 0 || bunch.records < (merged ? MANY : share) * history.total()) {
      return;
    }
    call.warn(
        WarningCode.BUNCHED_FAILURES,
        "Of the log's "
            + Words.count(history.total(), "failure")
            + ", "
            + Words.number(bunch.records)
            + (bunch.records == 1 ? " lies " : " lie ")
            + (bunch.days == 0 ? "on the same day as" : "within " + bunch.days + " days after")
            + " another of the same unit, which is more than chance explains. Each counts as a failure."
            + " If they are further work orders for one failure, set "
            + RegisterOptions.MERGE_WITHIN.cite()
            + " to "
            + bunch.days
            + ".");
  }

  /** Whether bunched records make up over a third of all repeats within a year. */
  static boolean distortGaps(FailureHistory history, int until) {
    return 3L * bunch(history, until).records > gaps(history, until, YEAR)[0];
  }

  private static Bunch bunch(FailureHistory history, int until) {
    Bunch found = new Bunch(0, 0);
    if (!history.anyRepeated()) {
      return found;
    }
    double inYear = gaps(history, until, YEAR)[0];
    for (int days : SPANS) {
      double[] gaps = gaps(history, until, days);
      // A risk that stays raised for a year is no bunching.
      double due =
          Math.max(CLUSTERING * gaps[1], 2 * (inYear - gaps[0]) * (days + 0.5) / (YEAR - days));
      // The Poisson chance of fewer gaps is a chi-square tail.
      if (gaps[0] > WIDER * found.records
          && new ChiSquare(2 * due, 2 * (int) gaps[0]).pValue() > (days == 0 ? 0.95 : 0.999)) {
        found = new Bunch(days, (int) gaps[0]);
      }
    }
    return found;
  }

  /**
   * The gaps of up to so many days, and how many are due if each unit's n failures fall evenly on
   * its T days: (n - 1)(1 - (1 - days / T)^n). However much units differ, that holds for each.
   */
  private static double[] gaps(FailureHistory history, int until, int days) {
    Register register = history.register();
    double[] gaps = new double[2];
    for (int unit = 0; unit < register.size(); unit++) {
      int count = history.count(unit);
      while (count > 1 && history.day(unit, count - 1) > until) {
        count--;
      }
      if (count < 2) {
        continue;
      }
      double watched =
          1.0
              + Math.min(until, register.until(unit))
              - Math.max(register.window().start(), register.installed().earliest(unit));
      double chance = 1 - Math.pow(Math.max(0, 1 - (days + 0.5) / watched), count);
      for (int k = 1; k < count; k++) {
        if (history.exact(unit, k) && history.exact(unit, k - 1)) {
          gaps[0] += history.day(unit, k) - history.day(unit, k - 1) <= days ? 1 : 0;
          gaps[1] += chance;
        }
      }
    }
    return gaps;
  }
}

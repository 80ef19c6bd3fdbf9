package org.wearout.steps.input;

import java.util.Arrays;
import java.util.Set;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Turns a table's lifetime columns into lifetimes, screening its rows on construction. */
final class LifetimeReader {
  private final LifetimeColumns columns;
  private final Rows rows;
  private final Set<LifetimeColumns.Need> needs;
  private final double[] entry;
  private final double[] lower;
  private final double[] upper;
  private final double[] weight;

  LifetimeReader(LifetimeColumns columns, Call call, Rows rows, Set<LifetimeColumns.Need> needs) {
    this.columns = columns;
    this.rows = rows;
    this.needs = needs;
    entry =
        columns.entry().isEmpty()
            ? new double[rows.size()]
            : Amounts.nonNegative(rows, columns.entry());
    if (columns.entry().isEmpty()) {
      call.schema(Ports.TABLE).names().stream()
          .filter("entry"::equalsIgnoreCase)
          .forEach(
              name ->
                  call.warn(
                      WarningCode.COLUMN_UNUSED,
                      "Units count as watched from new. If the column "
                          + Words.quote(name)
                          + " holds the age at which they came under watch, choose it under "
                          + LifetimeOptions.ENTRY.cite()
                          + "."));
    }
    weight = Amounts.positiveOrOnes(rows, columns.weight());
    if (columns.intervals()) {
      lower = rows.numbers(columns.lower()).clone();
      upper = rows.numbers(columns.upper()).clone();
      screenIntervals();
    } else {
      lower = Amounts.nonNegative(rows, columns.exit());
      upper = uppers(call, rows, columns, lower);
      rows.reject(
          i -> Ties.before(lower[i], entry[i]),
          Words.quote(columns.entry()) + " is after " + Words.quote(columns.exit()));
    }
    String last = Words.quote(columns.intervals() ? columns.upper() : columns.exit());
    if (needs.contains(LifetimeColumns.Need.POSITIVE) && columns.entry().isEmpty()) {
      rows.reject(
          i -> columns.intervals() ? upper[i] == 0 : lower[i] == 0,
          last + " is 0, and this model takes the logarithm of age");
    }
    rows.drop(
        i -> Ties.same(entry[i], Double.isFinite(upper[i]) ? upper[i] : lower[i]),
        "no time under watch, as entry equals exit");
  }

  private static double[] uppers(Call call, Rows rows, LifetimeColumns columns, double[] exit) {
    if (columns.event().isEmpty()) {
      call.warn(
          WarningCode.EVENT_CODING,
          "No event column was chosen, so every unit counts as failed. If some still work, choose "
              + LifetimeOptions.EVENT.cite()
              + ".");
      return exit;
    }
    double[] events = Events.read(call, rows.column(columns.event()), columns.eventValue());
    rows.drop(i -> Double.isNaN(events[i]), "no value in " + Words.quote(columns.event()));
    double[] uppers = new double[exit.length];
    Arrays.setAll(uppers, i -> events[i] == 1 ? exit[i] : Double.POSITIVE_INFINITY);
    return uppers;
  }

  private void screenIntervals() {
    String low = Words.quote(columns.lower());
    String high = Words.quote(columns.upper());
    rows.drop(
        i -> Double.isNaN(lower[i]) && Double.isNaN(upper[i]),
        "no value in either " + low + " or " + high);
    rows.reject(i -> lower[i] < 0, low + " is negative");
    rows.reject(i -> upper[i] < 0, high + " is negative");
    rows.reject(i -> Double.isInfinite(lower[i]), low + " is infinite");
    rows.reject(i -> Ties.before(upper[i], lower[i]), low + " is above " + high);
    rows.reject(
        i -> Ties.before(upper[i], entry[i]), Words.quote(columns.entry()) + " is after " + high);
    rows.reject(
        i -> lower[i] > 0 && Ties.before(lower[i], entry[i]),
        Words.quote(columns.entry()) + " is after " + low);
    for (int i = 0; i < lower.length; i++) {
      // A unit worked when it entered, so that is the lower bound of a left-censored one.
      lower[i] = lower[i] > entry[i] && !Ties.same(lower[i], entry[i]) ? lower[i] : entry[i];
      if (Double.isNaN(upper[i])) {
        upper[i] = Double.POSITIVE_INFINITY;
      } else if (Ties.same(lower[i], upper[i])) {
        lower[i] = upper[i];
      }
    }
  }

  Lifetimes lifetimes() {
    Lifetimes lifetimes =
        Lifetimes.of(rows.kept(entry), rows.kept(lower), rows.kept(upper), rows.kept(weight));
    if (needs.contains(LifetimeColumns.Need.EXACT) && lifetimes.hasIntervals()) {
      int row =
          Arrays.stream(rows.kept())
              .filter(i -> Double.isFinite(upper[i]) && lower[i] < upper[i])
              .min()
              .orElseThrow();
      throw new RefusalException(
          "This method needs exact failure ages, but in row "
              + (row + 1)
              + " "
              + Words.quote(columns.lower())
              + " is below "
              + Words.quote(columns.upper())
              + ". Use the LTRC Builder, or a method for intervals: a parametric"
              + " AFT Regression or the Farrington Model.");
    }
    if (needs.contains(LifetimeColumns.Need.FAILURES)) {
      if (lifetimes.failures() == 0 && Arrays.stream(upper).anyMatch(Double::isFinite)) {
        throw new RefusalException(
            "Every failed unit was left out, so there is nothing to learn from. "
                + String.join(" ", rows.leftOut()));
      }
      if (lifetimes.failures() == 0) {
        throw new RefusalException(
            "No unit failed, so there is nothing to learn from. Check the column "
                + Words.quote(columns.intervals() ? columns.upper() : columns.event())
                + ", or widen the observation window.");
      }
      if (lifetimes.size() < 2) {
        throw new RefusalException("Only one row can be used, which is too few to learn from.");
      }
    }
    return lifetimes;
  }
}

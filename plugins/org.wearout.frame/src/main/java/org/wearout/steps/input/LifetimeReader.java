package org.wearout.steps.input;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.AgeZero;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Turns a table's lifetime columns into lifetimes, screening its rows on construction. */
final class LifetimeReader {
  private final LifetimeColumns columns;
  private final Call call;
  private final Rows rows;
  private final Set<LifetimeColumns.Need> needs;
  private final double[] entry;
  private final double[] lower;
  private final double[] upper;
  private final double[] weight;

  /** Whether some units failed at age 0, and the method can count them. */
  private final boolean deadOnArrival;

  /**
   * 1 for a failure, 0 for a survivor and NaN if that is not known, whether or not the row is in
   * use.
   */
  private final double[] failed;

  LifetimeReader(LifetimeColumns columns, Call call, Rows rows, Set<LifetimeColumns.Need> needs) {
    this(columns, call, rows, needs, () -> events(call, rows, columns));
  }

  /** With another source of the events, for lifetimes that end at an exit age. */
  LifetimeReader(
      LifetimeColumns columns,
      Call call,
      Rows rows,
      Set<LifetimeColumns.Need> needs,
      Supplier<double[]> events) {
    this.columns = columns;
    this.call = call;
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
      failed = new double[upper.length];
      Arrays.setAll(
          failed, i -> Double.isFinite(upper[i]) ? 1 : Double.isNaN(lower[i]) ? Double.NaN : 0);
      screenIntervals();
    } else {
      lower = Amounts.nonNegative(rows, columns.exit());
      failed = events.get();
      upper = upperBounds(lower, failed);
    }
    deadOnArrival = !allWatched(entry, lower) && screenAges();
  }

  private static double[] upperBounds(double[] exit, double[] failed) {
    double[] upper = new double[exit.length];
    for (int i = 0; i < upper.length; i++) {
      upper[i] = failed[i] == 1 ? exit[i] : Double.POSITIVE_INFINITY;
    }
    return upper;
  }

  /** Whether every unit clearly outlived its entry, which spares a good table the tests by row. */
  private static boolean allWatched(double[] entry, double[] lower) {
    for (int i = 0; i < entry.length; i++) {
      if (!(lower[i] - entry[i] > Ties.TOLERANCE * lower[i])) {
        return false;
      }
    }
    return true;
  }

  /** Deals with the rows that did not, and says whether failures at age 0 are kept. */
  private boolean screenAges() {
    if (!columns.intervals()) {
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
    int[] dead = Order.where(upper.length, i -> upper[i] == 0 && rows.inUse(i));
    boolean kept = dead.length > 0 && !needs.contains(LifetimeColumns.Need.POSITIVE);
    if (dead.length > 0 && !kept) {
      call.warn(
          WarningCode.BIASED_EXCLUSION,
          "This model takes the logarithm of age, so it leaves out "
              + Words.count(dead.length, "row")
              + " that failed at age 0, and overstates survival from new. The Survival Curve counts them.");
    }
    rows.drop(
        i ->
            Ties.same(entry[i], Double.isFinite(upper[i]) ? upper[i] : lower[i])
                && !(kept && entry[i] == 0),
        "no time under watch, as entry equals exit");
    return kept;
  }

  /**
   * The kept rows' bounds. Those that leave at age 0 do so an instant later, so as to be at risk.
   */
  private double[] bounds(double[] ages) {
    if (!deadOnArrival) {
      return rows.kept(ages);
    }
    return Arrays.stream(rows.kept())
        .mapToDouble(
            i ->
                ages[i] == 0 && (upper[i] == 0 || Double.isInfinite(upper[i]))
                    ? AgeZero.INSTANT
                    : ages[i])
        .toArray();
  }

  private static double[] events(Call call, Rows rows, LifetimeColumns columns) {
    if (columns.event().isEmpty()) {
      call.warn(
          WarningCode.EVENT_CODING,
          "No event column was chosen, so every unit counts as failed. If some still work, choose "
              + LifetimeOptions.EVENT.cite()
              + ".");
      return Amounts.positiveOrOnes(rows, "");
    }
    return Events.read(call, rows, columns.event(), LifetimeOptions.EVENT_VALUE, false);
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

  /** A survivor that was never under watch says nothing, so losing it biases nothing. */
  private void warnOfBias() {
    BiasedExclusion bias = new BiasedExclusion();
    for (int i = 0; i < failed.length; i++) {
      boolean unwatched =
          failed[i] == 0
              && !rows.inUse(i)
              && Double.isFinite(lower[i])
              && Ties.same(entry[i], lower[i]);
      if (!Double.isNaN(failed[i]) && !unwatched && !rows.strays().has(i)) {
        bias.add(
            failed[i] == 1,
            rows.inUse(i),
            Double.isFinite(weight[i]) && weight[i] >= 0 ? weight[i] : 1);
      }
    }
    bias.warn(call, failures -> rows.mainReason(i -> failed[i] == (failures ? 1 : 0)));
  }

  Lifetimes lifetimes() {
    if (rows.excluded() > 0) {
      warnOfBias();
    }
    Lifetimes lifetimes =
        Lifetimes.of(rows.kept(entry), bounds(lower), bounds(upper), rows.kept(weight));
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
      boolean none = IntStream.range(0, lifetimes.size()).noneMatch(lifetimes::failed);
      if (none && Arrays.stream(failed).anyMatch(value -> value == 1)) {
        throw new RefusalException(
            "Every failed unit was left out, so there is nothing to learn from. "
                + String.join(" ", rows.leftOut()));
      }
      if (none) {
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

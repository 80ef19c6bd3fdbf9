package org.wearout.steps.life;

import java.util.List;
import java.util.Optional;
import org.wearout.core.fit.Limits;
import org.wearout.steps.Port;
import org.wearout.steps.input.UnitOfAge;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/**
 * A row of a table of estimates. What is unknown or infinite is NaN.
 *
 * @param extrapolated whether the figure is of an age outside those that were watched
 */
public record Estimate(
    String group, String quantity, double estimate, Limits limits, boolean extrapolated) {
  public static final Port PORT =
      Port.table(
          "estimates",
          "Estimates",
          "The parameters, the mean life, the B-lives and the survival at chosen ages, with their limits. A limit is"
              + " missing where the data set none.");

  public static final Layout<Estimate> LAYOUT =
      Layout.<Estimate>of()
          .text("group", Estimate::group)
          .text("quantity", Estimate::quantity)
          .number("estimate", Estimate::estimate)
          .number("lower", row -> row.limits().lower())
          .number("upper", row -> row.limits().upper())
          .flag("extrapolated", Estimate::extrapolated);

  public Estimate {
    estimate = finite(estimate);
    limits = new Limits(finite(limits.lower()), finite(limits.upper()));
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  public static Optional<Estimate> find(List<Estimate> rows, String quantity) {
    return rows.stream().filter(row -> row.quantity().equals(quantity)).findFirst();
  }

  /** The quantity in a reader's words, such as "B10 life". */
  public String label() {
    return quantity.replaceFirst("^b(?=\\d)", "B").replace('_', ' ');
  }

  /** A value of this quantity in a reader's words. */
  public String shown(double value) {
    boolean share = quantity.startsWith("survival") || quantity.startsWith("share");
    return share && !Double.isNaN(value) ? Words.percent(value) : Words.number(value);
  }

  /** "29.6 to 80.7" or "at least 29.6"; blank without limits. */
  public String range() {
    boolean lower = !Double.isNaN(limits.lower());
    if (Double.isNaN(limits.upper())) {
      return lower ? "at least " + shown(limits.lower()) : "";
    }
    return (lower ? shown(limits.lower()) + " to " : "at most ") + shown(limits.upper());
  }

  /** A headline figure: the estimate or, where there is only a bound, that. */
  public Report.Figure figure() {
    return figure(UnitOfAge.UNKNOWN);
  }

  /** The same, with the unit if this is an age. */
  public Report.Figure figure(UnitOfAge unit) {
    boolean age = quantity.endsWith("_life") || quantity.equals("eta");
    String label = label() + (age && unit.known() ? " in " + unit.name() : "");
    if (Double.isNaN(estimate) && !range().isEmpty()) {
      return new Report.Figure(range(), label);
    }
    return new Report.Figure(
        shown(estimate), label + (range().isEmpty() ? "" : " (" + range() + ")"));
  }
}

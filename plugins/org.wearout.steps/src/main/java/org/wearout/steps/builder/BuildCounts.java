package org.wearout.steps.builder;

import java.util.List;
import org.wearout.steps.register.AgeUnit;
import org.wearout.steps.register.Overview;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.NumberColumn;

/** What a builder made and left out. */
record BuildCounts(
    int rows, int events, int truncated, int excludedUnits, int excludedFailures, AgeUnit unit) {
  static final Layout<BuildCounts> LAYOUT =
      Layout.<BuildCounts>of()
          .whole("rows", BuildCounts::rows)
          .whole("events", BuildCounts::events)
          .whole("truncated", BuildCounts::truncated)
          .whole("excluded_units", BuildCounts::excludedUnits)
          .whole("excluded_failures", BuildCounts::excludedFailures)
          .text("time_unit", counts -> counts.unit.id());

  /** The same units, written as more rows. */
  BuildCounts asRows(int written, int failed) {
    return new BuildCounts(written, failed, truncated, excludedUnits, excludedFailures, unit);
  }

  static int positive(NumberColumn column) {
    int count = 0;
    for (double value : column.values()) {
      count += value > 0 ? 1 : 0;
    }
    return count;
  }

  /** Opens the report with what was understood. */
  void report(Report report, Overview overview) {
    report.figures(
        List.of(
            new Report.Figure(Words.number(rows), "units with a lifetime"),
            new Report.Figure(Words.number(events), "of them failed"),
            new Report.Figure(Words.number(rows - events), "survivors"),
            new Report.Figure(Words.number(excludedUnits), "units left out")));
    overview.report(report);
    report.paragraph(
        "Ages are in "
            + unit.id()
            + "."
            + (truncated == 0
                ? ""
                : " "
                    + Words.count(truncated, "unit")
                    + " came under watch late. Each counts only from the age that it had then, its entry, because earlier failures are unknown."));
  }
}

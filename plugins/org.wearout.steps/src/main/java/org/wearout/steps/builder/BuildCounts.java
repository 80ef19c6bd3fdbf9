package org.wearout.steps.builder;

import java.util.Arrays;
import java.util.List;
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

  static int positive(NumberColumn column) {
    return (int) Arrays.stream(column.values()).filter(value -> value > 0).count();
  }

  /** Opens the report. */
  void report(Report report) {
    report.figures(
        List.of(
            new Report.Figure(Words.number(rows), "units with a lifetime"),
            new Report.Figure(Words.number(events), "of them failed"),
            new Report.Figure(Words.number(truncated), "came under watch late"),
            new Report.Figure(Words.number(excludedUnits), "units left out")));
    report.paragraph(
        "Ages are in "
            + unit.id()
            + "."
            + (truncated == 0
                ? ""
                : " A unit that was installed before the window counts only from the age that it had then, its entry, because earlier failures are unknown."));
  }
}

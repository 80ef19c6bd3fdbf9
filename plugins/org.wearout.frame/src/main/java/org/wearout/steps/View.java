package org.wearout.steps;

import java.util.Optional;
import org.wearout.steps.report.Report;

/**
 * The view of a finished run.
 *
 * @param html one self-contained page
 * @param units the input rows that a reader can select on it
 */
public record View(String html, Optional<Report.Units> units) {
  /** The step's report, followed by the outputs that it has not placed. */
  public static View of(Step step, Result result) {
    Report report = result.report().copy();
    for (Port port : step.outputs()) {
      if (port.kind() == Port.Kind.CHART && result.has(port)) {
        report.output(port.name(), result.chart(port), port.help());
      }
    }
    for (Port port : step.outputs()) {
      if (port.kind() == Port.Kind.TABLE && result.has(port) && port.source() == null) {
        Optional<Report.Units> units =
            Optional.ofNullable(port.units())
                .map(input -> new Report.Units(input.name(), result.listed(port)));
        report.output(port.name(), port.label(), port.help(), result.table(port), units);
      }
    }
    return new View(report.page(step.name(), result.codedWarnings()), report.selectable());
  }
}

package org.wearout.steps;

import java.util.LinkedHashMap;
import java.util.Map;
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
      if (listed(port) && result.has(port)) {
        Optional<Report.Units> units =
            Optional.ofNullable(port.units())
                .map(input -> new Report.Units(input.name(), result.listed(port)));
        report.output(port.name(), port.label(), port.help(), result.table(port), units);
      }
    }
    return new View(report.page(step.name(), result.codedWarnings()), report.selectable());
  }

  /** The labels of the parts that a step's view can show alone, by name, in the order to offer. */
  public static Map<String, String> parts(Step step) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(Report.ANSWER, "The answer");
    if (step.outputs().stream().anyMatch(port -> listed(port) && port.units() != null)) {
      parts.put(Report.UNITS, "The units that it lists");
    }
    for (Port port : step.outputs()) {
      if (port.kind() == Port.Kind.CHART || listed(port)) {
        parts.put(port.name(), (listed(port) ? "Table: " : "Chart: ") + port.label());
      }
    }
    return parts;
  }

  /** An input with columns added is as long as the data, and stays off the page. */
  private static boolean listed(Port port) {
    return port.kind() == Port.Kind.TABLE && port.source() == null;
  }
}

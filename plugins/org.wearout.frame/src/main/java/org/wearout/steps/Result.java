package org.wearout.steps;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wearout.core.lifetimes.FewerSteps;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Glyphs;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Frame;
import org.wearout.steps.warning.Warning;
import org.wearout.steps.warning.WarningCode;

/** The outputs of a run. The step fills it and the front end reads it. */
public final class Result {
  private static final double NOTABLE_TOLERANCE = 0.001;

  private final Plan plan;
  private final Map<String, Frame> tables = new HashMap<>();
  private final Map<String, int[]> selections = new HashMap<>();
  private final Map<String, int[]> listings = new HashMap<>();
  private final Map<String, SurvivalModel> models = new HashMap<>();
  private final Map<String, Chart> charts = new HashMap<>();
  private final Report report = new Report();
  private List<Warning> warnings = List.of();

  Result(Plan plan) {
    this.plan = plan;
  }

  /** Sets a table; for a port that extends an input, the columns added to all of its rows. */
  public Result table(Port port, Frame frame) {
    boolean summary = port.name().equals(Ports.SUMMARY.name());
    tables.put(port.name(), summary ? frame : frame.as(plan.schema(port)));
    return this;
  }

  /** Sets the columns added to the given rows of an input, which ascend and may repeat. */
  public Result table(Port port, int[] inputRows, Frame added) {
    if (port.source() == null || inputRows.length != added.rows()) {
      throw new IllegalArgumentException("The rows do not fit the port " + port.name());
    }
    selections.put(port.name(), inputRows);
    return table(port, added);
  }

  /** Sets the table of a port that is {@link Port#listing} an input, and each row's row there. */
  public Result listed(Port port, int[] inputRows, Frame frame) {
    if (port.units() == null || port.source() != null || inputRows.length != frame.rows()) {
      throw new IllegalArgumentException("The rows do not fit the port " + port.name());
    }
    listings.put(port.name(), inputRows);
    return table(port, frame);
  }

  /** For a port that is {@link Port#listing} an input, each row's row there. */
  public int[] listed(Port port) {
    return output(listings, port);
  }

  /** A table, or the added columns, named as planned. */
  public Frame table(Port port) {
    return output(tables, port);
  }

  /** For a port that extends an input, the input's rows that it keeps; empty if it keeps all. */
  public Optional<int[]> selection(Port port) {
    return Optional.ofNullable(selections.get(port.name()));
  }

  /**
   * Sets a model. One with very many steps is shortened as the run ends, so that it can be stored.
   */
  public Result model(Port port, SurvivalModel model) {
    models.put(port.name(), model);
    return this;
  }

  public SurvivalModel model(Port port) {
    return output(models, port);
  }

  public Result chart(Port port, Chart chart) {
    charts.put(port.name(), chart);
    return this;
  }

  public Chart chart(Port port) {
    return output(charts, port);
  }

  /** The view. A step adds its findings; {@link Runner#html} adds the outputs it has not placed. */
  public Report report() {
    return report;
  }

  /**
   * Adds a table of units to the report. Its reader can select them, and KNIME then selects them in
   * its other views. The page holds the first thousand, so put the units that matter first.
   *
   * @param port an input, or an output that is already set and whose rows are an input's
   * @param rows for each row of {@code frame}, its row in that port's table, counted from 0
   * @param shown how many rows are seen until the reader asks for more
   */
  public Result units(Port port, int[] rows, Frame frame, int shown) {
    if (rows.length != frame.rows()) {
      throw new IllegalArgumentException("The rows do not fit the table of units");
    }
    Port input = Objects.requireNonNullElse(port.units(), port);
    int[] there =
        port.units() == null
            ? null
            : (port.source() == null ? listed(port) : selections.get(port.name()));
    report.units(
        new Report.Units(
            input.name(),
            there == null ? rows : Arrays.stream(rows).map(row -> there[row]).toArray()),
        frame,
        shown);
    return this;
  }

  /** Whether the step made this output. It makes every one that {@link Call#wants}. */
  public boolean has(Port port) {
    String name = port.name();
    return tables.containsKey(name) || models.containsKey(name) || charts.containsKey(name);
  }

  public List<Warning> codedWarnings() {
    return warnings;
  }

  /** The texts of {@link #codedWarnings}. */
  public List<String> warnings() {
    return warnings.stream().map(Warning::text).toList();
  }

  /** Ends a run. What the fonts lack is known only now, and matters only for an image. */
  void close(Call call) {
    models.replaceAll((name, model) -> storable(call, name, model));
    List<Chart> images =
        charts.keySet().stream().sorted().filter(call::wants).map(charts::get).toList();
    Glyphs.warning(images).ifPresent(text -> call.warn(WarningCode.GLYPHS_MISSING, text));
    close(call.codedWarnings());
  }

  private static SurvivalModel storable(Call call, String name, SurvivalModel model) {
    FewerSteps rule = FewerSteps.of(model.stepHazards());
    if (rule.tolerance() > NOTABLE_TOLERANCE) {
      call.warn(
          WarningCode.APPROXIMATION,
          "The model has so many curves that their steps were joined, so its predicted hazards may be up to "
              + Words.percent(rule.tolerance())
              + " low. The tables are exact. Use fewer strata or groups.");
    }
    return rule.tolerance() == 0 || !call.wants(name) ? model : model.with(rule);
  }

  void close(List<Warning> all) {
    warnings = all;
    Frame summary = table(Ports.SUMMARY).beside(Runner.WARNINGS.row(warnings));
    tables.put(Ports.SUMMARY.name(), summary.as(plan.schema(Ports.SUMMARY)));
  }

  private static <T> T output(Map<String, T> outputs, Port port) {
    return Objects.requireNonNull(outputs.get(port.name()), () -> "No output for " + port.name());
  }
}

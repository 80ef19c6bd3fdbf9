package org.wearout.steps;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Settings;
import org.wearout.steps.table.MatchedTable;
import org.wearout.steps.table.Table;
import org.wearout.steps.warning.Warning;
import org.wearout.steps.warning.WarningCode;

/** One run of a step: its setup, its data, its progress, and the warnings so far. */
public final class Call extends Setup {
  private final Map<String, Table> tables;
  private final Map<String, SurvivalModel> models;
  private final Progress progress;
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final Predicate<String> wanted;

  /** The maps are keyed by port name and hold the connected inputs only. */
  public Call(
      Settings settings,
      Map<String, ? extends Table> tables,
      Map<String, SurvivalModel> models,
      Progress progress) {
    this(settings, tables, models, progress, name -> true);
  }

  /** A run that makes only the outputs whose names pass the test, and the summary. */
  public Call(
      Settings settings,
      Map<String, ? extends Table> tables,
      Map<String, SurvivalModel> models,
      Progress progress,
      Predicate<String> wanted) {
    super(settings, shapes(tables, Table::schema), shapes(models, ModelSpec::of));
    this.tables = Map.copyOf(tables);
    this.models = Map.copyOf(models);
    this.progress = progress;
    this.wanted = wanted;
  }

  private static <A, B> Map<String, B> shapes(
      Map<String, ? extends A> inputs, Function<A, B> shape) {
    Map<String, B> shapes = new HashMap<>();
    inputs.forEach((name, input) -> shapes.put(name, shape.apply(input)));
    return shapes;
  }

  /** An input table, whose columns can be asked for in any case. */
  public Table table(Port port) {
    return new MatchedTable(input(tables, port));
  }

  public SurvivalModel model(Port port) {
    return input(models, port);
  }

  /**
   * Whether an output is wanted. A step skips the work for one that is not, and never lets that
   * change its summary or its warnings.
   */
  public boolean wants(Port output) {
    return wants(output.name());
  }

  boolean wants(String output) {
    return output.equals(Ports.SUMMARY.name()) || wanted.test(output);
  }

  public Progress progress() {
    return progress;
  }

  /** Adds a warning, in whole plain sentences. It reaches the node, the summary and the report. */
  public void warn(WarningCode code, String warning) {
    warnings.add(new Warning(code, warning));
  }

  /**
   * Adds a warning under {@link WarningCode#UNCODED}.
   *
   * @deprecated a workflow cannot branch on it; use {@link #warn(WarningCode, String)}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public void warn(String warning) {
    warn(WarningCode.UNCODED, warning);
  }

  /** The warnings so far, in the order in which they arose. */
  public List<Warning> codedWarnings() {
    return List.copyOf(warnings);
  }

  /** The texts of {@link #codedWarnings}. */
  public List<String> warnings() {
    return warnings.stream().map(Warning::text).toList();
  }
}

package org.wearout.steps;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Settings;
import org.wearout.steps.table.Table;

/** One run of a step: its setup, its data, its progress, and the warnings so far. */
public final class Call extends Setup {
  private final Map<String, Table> tables;
  private final Map<String, SurvivalModel> models;
  private final Progress progress;
  private final Set<String> warnings = new LinkedHashSet<>();

  /** The maps are keyed by port name and hold the connected inputs only. */
  public Call(
      Settings settings,
      Map<String, ? extends Table> tables,
      Map<String, SurvivalModel> models,
      Progress progress) {
    super(settings, shapes(tables, Table::schema), shapes(models, ModelSpec::of));
    this.tables = Map.copyOf(tables);
    this.models = Map.copyOf(models);
    this.progress = progress;
  }

  private static <A, B> Map<String, B> shapes(
      Map<String, ? extends A> inputs, Function<A, B> shape) {
    Map<String, B> shapes = new HashMap<>();
    inputs.forEach((name, input) -> shapes.put(name, shape.apply(input)));
    return shapes;
  }

  public Table table(Port port) {
    return input(tables, port);
  }

  public SurvivalModel model(Port port) {
    return input(models, port);
  }

  public Progress progress() {
    return progress;
  }

  /** Adds a warning, in whole plain sentences. It reaches the node, the summary and the report. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}

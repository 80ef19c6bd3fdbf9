package org.wearout.knime.dialog;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.wearout.knime.port.SurvivalModelPortObjectSpec;
import org.wearout.knime.table.Specs;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.OutcomeColumns;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.node.NodeOptions;
import org.wearout.steps.node.Proposal;
import org.wearout.steps.option.Hint;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Widget;
import org.wearout.steps.table.Schema;

/** What is known of a node's connected inputs before they have data, by port name. */
public record Inputs(Step step, Map<String, DataTableSpec> tables, Map<String, ModelSpec> models) {
  public static Inputs of(Step step, @Nullable PortObjectSpec[] specs) {
    Inputs inputs = new Inputs(step, new HashMap<>(), new HashMap<>());
    for (int i = 0; i < specs.length; i++) {
      String name = step.inputs().get(i).name();
      if (specs[i] instanceof DataTableSpec table) {
        inputs.tables.put(name, table);
      } else if (specs[i] instanceof SurvivalModelPortObjectSpec model) {
        inputs.models.put(name, model.modelSpec());
      }
    }
    return inputs;
  }

  /** The step's setup for stored values by settings key. */
  public Setup setup(Map<String, List<String>> stored) {
    return new Setup(Settings.of(NodeOptions.all(step), stored), schemas(), models);
  }

  public Proposal proposal() {
    return Proposal.of(step, schemas(), models);
  }

  private Map<String, Schema> schemas() {
    Map<String, Schema> schemas = new HashMap<>();
    tables.forEach((name, spec) -> schemas.put(name, Specs.schema(spec)));
    return schemas;
  }

  /** The name of the input whose columns an option is about. */
  String port(Option<?> option) {
    return Proposal.table(step, option, tables.keySet());
  }

  /** All columns of that input. */
  List<DataColumnSpec> columns(Option<?> option) {
    DataTableSpec table = tables.get(port(option));
    return table == null ? List.of() : table.stream().toList();
  }

  /** The columns that suit a column option, while the others have the given settings. */
  List<DataColumnSpec> offered(Option<?> option, Settings settings) {
    Set<String> outcome =
        option.hint(Hint.Explanatory.class).isPresent()
            ? outcome(port(option), settings)
            : Set.of();
    Widget.Columns picker = (Widget.Columns) option.widget();
    return columns(option).stream()
        .filter(column -> picker.types().contains(Specs.type(column.getType())))
        .filter(column -> !outcome.contains(column.getName()))
        .toList();
  }

  private Set<String> outcome(String port, Settings settings) {
    Set<String> names =
        new HashSet<>(OutcomeColumns.built(schemas().getOrDefault(port, new Schema(List.of()))));
    for (Option<?> option : step.options()) {
      if (option.hint(Hint.Outcome.class).isPresent()
          && port(option).equals(port)
          && settings.applies(option)) {
        names.addAll(named(option, settings));
      }
    }
    return names;
  }

  /** The columns that an option names or, with none chosen, the one that is called as it is. */
  static List<String> named(Option<?> option, Settings settings) {
    return settings.texts(option).isEmpty() ? List.of(option.key()) : settings.texts(option);
  }
}

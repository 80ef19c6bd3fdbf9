package org.wearout.knime.dialog;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.wearout.knime.table.ColumnLevels;
import org.wearout.steps.Port;
import org.wearout.steps.option.Hint;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;

/** The levels that a dialog offers: those of the columns that another option names. */
public abstract class LevelChoices implements StringChoicesProvider {
  private final Form form;
  private final Option<?> option;
  private final Option<?> source;
  private Function<Inputs, Settings> others = inputs -> inputs.setup(Map.of()).settings();
  private Supplier<?> chosen = () -> new String[0];

  protected LevelChoices(Form form, String key) {
    this.form = form;
    this.option = Fields.option(form.step(), key);
    this.source =
        option
            .hint(Hint.Level.class)
            .<Option<?>>map(Hint.Level::column)
            .or(() -> option.hint(Hint.Levels.class).map(Hint.Levels::columns))
            .orElseThrow();
  }

  @Override
  public final void init(StateProviderInitializer dialog) {
    dialog.computeBeforeOpenDialog();
    chosen = form.read(dialog, option.key());
    others =
        form.watch(
            dialog,
            other ->
                other.key().equals(source.key()) || other.hint(Hint.Outcome.class).isPresent());
  }

  /** What is chosen already stays on offer, since the input may not have its data yet. */
  @Override
  public final List<StringChoice> computeState(NodeParametersInput input) {
    Inputs inputs = form.inputs(input);
    List<String> names = Inputs.named(source, others.apply(inputs));
    List<DataColumnSpec> columns =
        inputs.columns(source).stream().filter(column -> names.contains(column.getName())).toList();
    int port = form.step().inputs().stream().map(Port::name).toList().indexOf(inputs.port(source));
    Optional<BufferedDataTable> table =
        columns.isEmpty() ? Optional.empty() : input.getInTable(port);
    boolean named = option.hint(Hint.Levels.class).isPresent();
    Set<String> offered = new LinkedHashSet<>();
    ColumnLevels.of(columns, table)
        .forEach(
            (name, levels) ->
                levels.forEach(level -> offered.add(named ? name + "=" + level : level)));
    offered.addAll(Fields.texts((String[]) chosen.get()));
    return offered.stream().map(level -> new StringChoice(level, level)).toList();
  }
}

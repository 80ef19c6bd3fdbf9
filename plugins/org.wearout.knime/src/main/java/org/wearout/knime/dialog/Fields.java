package org.wearout.knime.dialog;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.wearout.steps.Step;
import org.wearout.steps.node.NodeOptions;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Widget;

/** Turns the values of a dialog's fields into what {@link Settings} stores. */
final class Fields {
  private Fields() {}

  static Option<?> option(Step step, String key) {
    return NodeOptions.all(step).stream()
        .filter(known -> known.key().equals(key))
        .findFirst()
        .orElseThrow();
  }

  /** Both maps are by settings key. A filter's rule is applied to the columns that it offers. */
  static Map<String, List<String>> stored(Map<String, @Nullable Object> fields, Inputs inputs) {
    Map<String, List<String>> stored = new HashMap<>();
    Map<Option<?>, ColumnFilter> filters = new HashMap<>();
    for (Option<?> option : NodeOptions.all(inputs.step())) {
      Object field = fields.get(option.key());
      if (field instanceof ColumnFilter filter) {
        filters.put(option, filter);
      } else if (fields.containsKey(option.key())) {
        stored.put(option.key(), stored(option, field));
      }
    }
    Settings others = inputs.setup(stored).settings();
    filters.forEach(
        (option, filter) ->
            stored.put(
                option.key(), SavedFilter.chosen(filter, option, inputs.offered(option, others))));
    return stored;
  }

  /** The dialog and flow variables can leave a field null. */
  static List<String> stored(Option<?> option, @Nullable Object field) {
    if (field instanceof String[] texts) {
      List<String> present = texts(texts);
      return option.widget() instanceof Widget.Columns
          ? present
          : List.of(String.join(",", present));
    }
    return List.of(Objects.toString(field, ""));
  }

  static List<String> texts(@Nullable String @Nullable [] field) {
    return field == null ? List.of() : Arrays.stream(field).filter(Objects::nonNull).toList();
  }
}

package org.wearout.knime.node;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wearout.knime.dialog.StepFields;
import org.wearout.steps.option.Settings;

/** The dialog's fields for a step outside Wearout, which gives them as texts. */
public interface StepParameters extends StepFields {
  /** Each field's value by its settings key, as {@link Settings} stores it. */
  Map<String, List<String>> values();

  default Settings settings() {
    return Settings.of(step().options(), values());
  }

  @Override
  default Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new HashMap<>();
    values().forEach((key, texts) -> fields.put(key, texts.toArray(String[]::new)));
    return fields;
  }

  /** A text field's stored value. The dialog and flow variables can leave a field null. */
  static List<String> stored(@Nullable String text) {
    return List.of(Objects.requireNonNullElse(text, ""));
  }

  /** The stored value of a field that holds several columns. */
  static List<String> stored(@Nullable String @Nullable [] names) {
    return names == null ? List.of() : Arrays.stream(names).filter(Objects::nonNull).toList();
  }
}

package org.wearout.knime.node;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.wearout.core.RefusalException;
import org.wearout.steps.Step;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;

/** The dialog's fields for one step. Subclasses are generated from the step's options. */
public interface StepParameters extends NodeParameters {
  Step step();

  /** Each field's value by its settings key, as {@link Settings} stores it. */
  Map<String, List<String>> values();

  default Settings settings() {
    return Settings.of(step().options(), values());
  }

  /**
   * Refuses a value that cannot be read. What is merely not filled in yet is left for configuring
   * to report, so that a half-built workflow can be saved and opened.
   */
  @Override
  default void validate() throws InvalidSettingsException {
    Settings settings = settings();
    try {
      for (Option<?> option : step().options()) {
        if (!settings.texts(option).equals(option.fallback())) {
          settings.get(option);
        }
      }
    } catch (RefusalException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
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

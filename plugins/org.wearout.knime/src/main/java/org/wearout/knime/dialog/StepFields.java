package org.wearout.knime.dialog;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.wearout.core.RefusalException;
import org.wearout.steps.Step;
import org.wearout.steps.node.NodeOptions;
import org.wearout.steps.node.Wording;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;

/** The dialog's fields for one step. Subclasses are generated from the step's options. */
public interface StepFields extends NodeParameters {
  Step step();

  /** Each field's value by its settings key. */
  default Map<String, @Nullable Object> fields() {
    return Map.of();
  }

  /** Each field's value as {@link Settings} stores it. */
  default Map<String, List<String>> stored(Inputs inputs) {
    return Fields.stored(fields(), inputs);
  }

  /**
   * Refuses a value that cannot be read. What is merely not filled in yet is left for configuring
   * to report, so that a half-built workflow can be saved and opened.
   */
  @Override
  default void validate() throws InvalidSettingsException {
    List<Option<?>> options = NodeOptions.all(step());
    try {
      Settings settings = Settings.of(options, stored(new Inputs(step(), Map.of(), Map.of())));
      for (Option<?> option : options) {
        if (!settings.texts(option).equals(option.fallback())) {
          settings.get(option);
        }
      }
    } catch (RefusalException e) {
      throw new InvalidSettingsException(new Wording(step()).plain(String.valueOf(e.getMessage())));
    }
  }
}

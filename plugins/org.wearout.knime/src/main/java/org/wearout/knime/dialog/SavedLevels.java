package org.wearout.knime.dialog;

import java.util.Objects;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.wearout.steps.Step;
import org.wearout.steps.option.Hint;
import org.wearout.steps.option.Option;

/** Saves the levels chosen from a list as the line of text that the option reads. */
public abstract class SavedLevels implements NodeParametersPersistor<String[]> {
  private final Option<?> option;

  protected SavedLevels(Step step, String key) {
    this.option = Fields.option(step, key);
  }

  @Override
  public final String[] load(NodeSettingsRO settings) throws InvalidSettingsException {
    String text = Objects.toString(settings.getString(option.key()), "");
    // In column=level entries, a comma that no further column follows belongs to the level.
    String comma = option.hint(Hint.Levels.class).isPresent() ? ",(?=[^,=]*=)" : ",";
    return text.isEmpty() ? new String[0] : text.split(comma, -1);
  }

  @Override
  public final void save(String[] levels, NodeSettingsWO settings) {
    settings.addString(option.key(), String.join(",", Fields.texts(levels)));
  }

  @Override
  public final String[][] getConfigPaths() {
    return new String[][] {{option.key()}};
  }
}

package org.wearout.knime.inside;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.ConfigEntries;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Widget;

/** Writes plain values into KNIME's settings. */
final class Entries {
  private Entries() {}

  /** Sets a value at a path such as "settings/has_row_id", as the type that is there already. */
  static void put(NodeSettings settings, String path, Object value)
      throws InvalidSettingsException {
    String[] parts = path.split("/", 2);
    if (parts.length > 1) {
      put(child(settings, parts[0]), parts[1], value);
      return;
    }
    if (value instanceof List<?> list) {
      settings.addStringArray(path, list.stream().map(String::valueOf).toArray(String[]::new));
      return;
    }
    String text = String.valueOf(value);
    switch (settings.containsKey(path)
        ? settings.getEntry(path).getType()
        : ConfigEntries.xstring) {
      case xboolean -> settings.addBoolean(path, Boolean.parseBoolean(text));
      case xint -> settings.addInt(path, Integer.parseInt(text));
      case xlong -> settings.addLong(path, Long.parseLong(text));
      case xdouble -> settings.addDouble(path, Double.parseDouble(text));
      default -> settings.addString(path, text);
    }
  }

  static NodeSettings child(NodeSettings settings, String key) throws InvalidSettingsException {
    return settings.containsKey(key)
        ? settings.getNodeSettings(key)
        : (NodeSettings) settings.addNodeSettings(key);
  }

  /** An option's stored texts as the plain value that its dialog field holds. */
  static Object value(Option<?> option, List<String> texts) {
    String text = String.join(",", texts);
    Widget widget = option.widget();
    if (widget instanceof Widget.Columns picker && picker.several()) {
      return texts;
    }
    if (widget instanceof Widget.Decimal) {
      return Double.valueOf(text);
    }
    if (widget instanceof Widget.Whole) {
      return Integer.valueOf(text);
    }
    return widget instanceof Widget.Toggle ? Boolean.valueOf(text) : text;
  }

  static FlowVariable variable(String name, Object value) {
    if (value instanceof List<?> list) {
      return new FlowVariable(
          name, VariableType.StringArrayType.INSTANCE, list.toArray(String[]::new));
    }
    if (value instanceof Boolean flag) {
      return new FlowVariable(name, VariableType.BooleanType.INSTANCE, flag);
    }
    if (value instanceof Integer whole) {
      return new FlowVariable(name, whole);
    }
    return value instanceof Double number
        ? new FlowVariable(name, number)
        : new FlowVariable(name, (String) value);
  }
}

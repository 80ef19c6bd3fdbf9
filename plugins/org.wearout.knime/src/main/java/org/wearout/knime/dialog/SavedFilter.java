package org.wearout.knime.dialog;

import java.util.List;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.wearout.core.RefusalException;
import org.wearout.steps.option.Option;

/**
 * Saves KNIME's column filter. Columns chosen one by one are a list of names under the option's
 * key, which a flow variable can set. A pattern, a choice by type or "any unknown column" is saved
 * beside it, and counts while that list is empty.
 */
public abstract class SavedFilter implements NodeParametersPersistor<ColumnFilter> {
  private final String key;
  private final String ruleKey;

  protected SavedFilter(String key) {
    this.key = key;
    this.ruleKey = key + "Rule";
  }

  /** Lets KNIME save a filter in its own way. */
  static final class Rule implements NodeParameters {
    ColumnFilter filter = new ColumnFilter();

    @Override
    public void validate() {}
  }

  @Override
  public final ColumnFilter load(NodeSettingsRO settings) throws InvalidSettingsException {
    List<String> names =
        Fields.texts(settings.containsKey(key) ? settings.getStringArray(key) : null);
    return names.isEmpty() && settings.containsKey(ruleKey)
        ? NodeParametersUtil.loadSettings(settings.getNodeSettings(ruleKey), Rule.class).filter
        : new ColumnFilter(names.toArray(String[]::new));
  }

  @Override
  public final void save(ColumnFilter filter, NodeSettingsWO settings) {
    Optional<List<String>> names = listed(filter);
    settings.addStringArray(key, names.orElse(List.of()).toArray(String[]::new));
    if (names.isEmpty()) {
      saveRule(filter, settings.addNodeSettings(ruleKey));
    }
  }

  @Override
  public final String[][] getConfigPaths() {
    return new String[][] {{key}, {ruleKey}};
  }

  private static void saveRule(ColumnFilter filter, NodeSettingsWO settings) {
    Rule rule = new Rule();
    rule.filter = filter;
    NodeParametersUtil.saveSettings(Rule.class, rule, settings);
  }

  /** The names, in their order, unless the filter is a rule. Only its saved form is public. */
  static Optional<List<String>> listed(ColumnFilter filter) {
    NodeSettings saved = new NodeSettings("rule");
    saveRule(filter, saved);
    try {
      NodeSettingsRO all = saved.getNodeSettings("filter");
      NodeSettingsRO manual = all.getNodeSettings("manualFilter");
      return all.getString("mode").equals("MANUAL")
              && !manual.getBoolean("includeUnknownColumns", false)
          ? Optional.of(Fields.texts(manual.getStringArray("manuallySelected")))
          : Optional.empty();
    } catch (InvalidSettingsException e) {
      throw new IllegalStateException("KNIME saves its column filter in an unknown way", e);
    }
  }

  /** A listed column stays even if it is gone from the table, so that configuring names it. */
  static List<String> chosen(ColumnFilter filter, Option<?> option, List<DataColumnSpec> offered) {
    try {
      return listed(filter).orElseGet(() -> List.of(filter.filter(offered)));
    } catch (PatternSyntaxException e) {
      throw new RefusalException(
          "The pattern under " + option.cite() + " cannot be read: " + e.getDescription() + ".", e);
    }
  }
}

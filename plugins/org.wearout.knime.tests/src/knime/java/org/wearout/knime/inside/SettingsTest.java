package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.Test;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.wearout.steps.Step;
import org.wearout.steps.node.NodeOptions;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Widget;

/** Each node's settings: saving, loading and flow variables. */
public class SettingsTest extends EveryStep {
  static Map<String, Object> defaults(Step step) {
    return NodeOptions.all(step).stream()
        .collect(Collectors.toMap(Option::key, option -> Entries.value(option, option.fallback())));
  }

  /** Saved settings as plain values by key. */
  static Map<String, Object> values(Step step, NodeSettings settings)
      throws InvalidSettingsException {
    Map<String, Object> values = new HashMap<>();
    for (Option<?> option : NodeOptions.all(step)) {
      String key = option.key();
      values.put(
          key,
          option.widget() instanceof Widget.Columns picker && picker.several()
              ? List.of(settings.getStringArray(key))
              : Entries.value(option, List.of(settings.getEntry(key).toStringValue())));
    }
    Set<String> keys = new HashSet<>(settings.keySet());
    keys.remove(FlowNode.GUESSING);
    assertEquals(values.keySet(), keys);
    return values;
  }

  /** For every option, a readable value that is not its default. */
  static Map<String, Object> others(Step step) {
    return NodeOptions.all(step).stream()
        .collect(Collectors.toMap(Option::key, SettingsTest::other));
  }

  private static Object other(Option<?> option) {
    Widget widget = option.widget();
    String usual = String.join(",", option.fallback());
    if (widget instanceof Widget.Columns picker) {
      return picker.several() ? List.of("a, b", "<c>") : "a, <b>";
    }
    if (widget instanceof Widget.Choices choices) {
      return choices.choices().stream()
          .map(Choice::id)
          .filter(id -> !id.equals(usual))
          .findFirst()
          .orElse(usual);
    }
    if (widget instanceof Widget.Decimal range) {
      double value = Double.parseDouble(usual);
      return value < range.most() ? Math.nextUp(value) : Math.nextDown(value);
    }
    if (widget instanceof Widget.Whole range) {
      int value = Integer.parseInt(usual);
      return value < range.most() ? value + 1 : value - 1;
    }
    if (widget instanceof Widget.Toggle) {
      return !Boolean.parseBoolean(usual);
    }
    return usual + " ";
  }

  private Flow alone() throws Exception {
    Flow flow = Flow.create(Flow.newPlace().resolve("alone"));
    flow.add(id, Factories.create(id));
    return flow;
  }

  private Map<String, Object> afterReopening(Flow flow) throws Exception {
    try (flow) {
      flow.save();
    }
    return values(step(), closing(Flow.open(flow.folder())).node(id).effective());
  }

  @Test
  public void aNewNodeHasTheDefaultsAndCanBeSavedAsItIs() throws Exception {
    assertEquals(defaults(step()), afterReopening(alone()));
  }

  @Test
  public void everySettingSurvivesSavingAndOpening() throws Exception {
    Flow flow = alone();
    flow.node(id).set(others(step()));
    assertEquals(others(step()), afterReopening(flow));
  }

  @Test
  public void anAbsentKeyTakesItsDefault() throws Exception {
    FlowNode node = closing(alone()).node(id);
    node.set(others(step()));
    NodeSettings whole = node.effective();
    for (Option<?> absent : options()) {
      Map<String, Object> expected = new HashMap<>(others(step()));
      NodeSettings all = node.saved();
      NodeSettings older = (NodeSettings) all.addNodeSettings("model");
      whole.keySet().stream()
          .filter(key -> !key.equals(absent.key()))
          .forEach(key -> older.addEntry(whole.getEntry(key)));
      node.load(all);
      expected.put(absent.key(), Entries.value(absent, absent.fallback()));
      assertEquals(expected, values(step(), node.effective()));
    }
  }

  @Test
  public void everySettingObeysAFlowVariable() throws Exception {
    Flow flow = example();
    FlowNode node = flow.node(id);
    flow.variables(others(step()));
    flow.executeSources();
    node.set(defaults(step()));
    node.bind(options().stream().collect(Collectors.toMap(Option::key, Option::key)));
    assertEquals(node.message(), others(step()), values(step(), node.effective()));
  }

  @Test
  public void anUnknownChoiceOrANumberOutOfRangeIsRefusedByName() throws Exception {
    FlowNode node = closing(alone()).node(id);
    Settings usual = Settings.of(options(), Map.of());
    for (Option<?> option : options()) {
      Object bad =
          option.widget() instanceof Widget.Choices
              ? "no-such-choice"
              : option.widget() instanceof Widget.Decimal ? Double.NaN : null;
      if (bad != null && usual.applies(option)) {
        String message =
            assertThrows(InvalidSettingsException.class, () -> node.set(Map.of(option.key(), bad)))
                .getMessage();
        assertTrue(message, message.contains(option.label()));
      }
    }
    assertEquals(defaults(step()), values(step(), node.effective()));
  }

  @Test
  public void aColumnThatIsGoneIsNamedAtConfiguring() throws Exception {
    FlowNode node = example().node(id);
    Map<String, Object> good = values(step(), node.effective());
    Dialog dialog = new Dialog(node);
    for (Option<?> option : options()) {
      if (option.widget() instanceof Widget.Columns picker
          && dialog.settings(good).applies(option)
          && dialog.connected().contains(picker.port().name())) {
        node.set(Map.of(option.key(), picker.several() ? List.of("renamed") : "renamed"));
        assertTrue(
            option.key() + ": " + node.message(),
            node.state().isIdle() && node.message().contains("renamed"));
        node.set(good);
      }
    }
    assertTrue(node.message(), node.state().isConfigured());
  }
}

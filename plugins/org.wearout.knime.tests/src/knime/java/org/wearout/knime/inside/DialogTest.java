package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.knime.core.node.NodeFactory;
import org.wearout.steps.Port;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Widget;

/** Each node's dialog and description. */
public class DialogTest extends EveryStep {
  @Test
  public void theDialogOffersEveryOptionAndAppliesIt() throws Exception {
    FlowNode node = example().node(id);
    Dialog dialog = new Dialog(node);
    dialog.keep(id);
    Map<String, Object> example = SettingsTest.values(step(), node.effective());
    for (Option<?> option : options()) {
      assertEquals(option.label(), dialog.field(option.key()).path("title").asText());
      assertTrue(
          option.key(),
          dialog.field(option.key()).path("description").asText().length()
              >= option.help().length());
      List<String> offered = dialog.choices(option.key());
      if (option.widget() instanceof Widget.Choices choices) {
        assertEquals(choices.choices().stream().map(Choice::id).toList(), offered);
      } else if (option.widget() instanceof Widget.Columns picker) {
        assertTrue(
            option.key() + offered, offered.containsAll(dialog.settings(example).texts(option)));
        assertEquals(option.key(), !picker.several(), offered.contains(""));
      }
    }
    JsonNode answer = dialog.apply(SettingsTest.others(step()));
    assertTrue(answer.toString(), answer.path("isApplied").asBoolean());
    assertEquals(SettingsTest.others(step()), SettingsTest.values(step(), node.effective()));
    assertFalse(dialog.content().toString(), FLAG.matcher(dialog.content().toString()).find());
  }

  @Test
  public void exactlyTheOptionsThatApplyAreShown() throws Exception {
    Flow flow = example();
    for (FlowNode node : List.of(flow.node(id), flow.add("unconnected", Factories.create(id)))) {
      Dialog dialog = new Dialog(node);
      SplittableRandom random = new SplittableRandom(1);
      for (int trial = 0; trial < 300; trial++) {
        Map<String, Object> values = new HashMap<>(SettingsTest.defaults(step()));
        for (Option<?> option : options()) {
          if (option.widget() instanceof Widget.Choices choices) {
            values.put(
                option.key(), choices.choices().get(random.nextInt(choices.choices().size())).id());
          } else if (option.widget() instanceof Widget.Toggle) {
            values.put(option.key(), random.nextBoolean());
          }
        }
        Settings settings = dialog.settings(values);
        assertEquals(
            values.toString(),
            options().stream()
                .filter(settings::applies)
                .map(Option::key)
                .collect(Collectors.toSet()),
            dialog.shown(values));
      }
    }
  }

  @Test
  public void theDescriptionCoversEveryOptionAndPort() throws Exception {
    NodeFactory<?> factory = Factories.create(id);
    assertEquals(step().name(), factory.getNodeName());
    assertTrue(
        String.valueOf(factory.getIcon()), factory.getIcon().getPath().endsWith(id + ".png"));
    assertFalse(FLAG.matcher(text(factory.getXMLDescription())).find());
    String text = text(factory.getXMLDescription()).replaceAll("\\s+", "");
    Stream.of(
            Stream.of(step().purpose(), step().help()),
            options().stream().map(Option::help),
            step().inputs().stream().map(Port::help),
            step().outputs().stream().map(Port::help))
        .flatMap(helps -> helps)
        .forEach(
            help ->
                assertTrue(help, !help.isBlank() && text.contains(help.replaceAll("\\s+", ""))));
  }

  private static String text(org.w3c.dom.Node element) {
    StringBuilder text = new StringBuilder(Objects.requireNonNullElse(element.getNodeValue(), ""));
    for (org.w3c.dom.Node child = element.getFirstChild();
        child != null;
        child = child.getNextSibling()) {
      text.append(text(child));
    }
    return text.toString();
  }
}

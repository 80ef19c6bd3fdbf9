package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.wearout.steps.Port;
import org.wearout.steps.option.Settings;

/** A node's dialog as KNIME hands it to its front end: a schema, a layout with rules, and data. */
final class Dialog {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String FIELDS = "#/properties/model/properties/";

  private final FlowNode node;
  private final ObjectNode content;

  Dialog(FlowNode node) throws IOException {
    this.node = node;
    String answer = services().callInitialDataService(NodeWrapper.of(node.container()));
    JsonNode result = JSON.readTree(answer).get("result");
    assertTrue(answer, result != null);
    this.content = (ObjectNode) result;
  }

  private static DataServiceManager<NodeWrapper> services() {
    return NodeDialogManager.getInstance().getDataServiceManager();
  }

  JsonNode content() {
    return content;
  }

  JsonNode field(String key) {
    return content.at("/schema/properties/model/properties/" + key);
  }

  /** The ids of what a field offers. */
  List<String> choices(String key) {
    List<String> ids = new ArrayList<>();
    for (JsonNode update : content.path("initialUpdates")) {
      if (update.path("scope").asText().equals(FIELDS + key)
          && update.path("providedOptionName").asText().equals("possibleValues")) {
        update.at("/values/0/value").forEach(choice -> ids.add(choice.get("id").asText()));
      }
    }
    return ids;
  }

  /** The keys of the fields that the layout's rules show for the given values. */
  Set<String> shown(Map<String, Object> values) {
    Set<String> keys = new HashSet<>();
    collect(content.get("ui_schema"), JSON.valueToTree(values), keys);
    return keys;
  }

  private static void collect(JsonNode element, JsonNode values, Set<String> keys) {
    if (element.has("rule")) {
      assertEquals("SHOW", element.at("/rule/effect").asText());
      if (!holds(element.at("/rule/condition"), values)) {
        return;
      }
    }
    if (element.has("scope")) {
      keys.add(element.get("scope").asText().substring(FIELDS.length()));
    }
    element.path("elements").forEach(child -> collect(child, values, keys));
  }

  private static boolean holds(JsonNode condition, JsonNode values) {
    if (condition.has("conditions")) {
      List<Boolean> parts = new ArrayList<>();
      condition.get("conditions").forEach(part -> parts.add(holds(part, values)));
      return condition.get("type").asText().equals("AND")
          ? !parts.contains(false)
          : parts.contains(true);
    }
    return matches(
        condition.get("schema"), values.path(condition.path("scope").asText().replace(FIELDS, "")));
  }

  private static boolean matches(JsonNode schema, JsonNode value) {
    if (schema.isBoolean() || schema.isEmpty()) {
      return schema.asBoolean(true);
    }
    if (schema.has("not")) {
      return !matches(schema.get("not"), value);
    }
    assertTrue("Unknown rule " + schema, schema.has("const"));
    return schema.get("const").equals(value);
  }

  /** Presses Apply with the given values, and gives KNIME's answer. */
  JsonNode apply(Map<String, Object> values) throws IOException {
    ObjectNode request = JSON.createObjectNode();
    request.putObject("data").set("model", JSON.valueToTree(values));
    request.set("flowVariableSettings", content.get("flowVariableSettings"));
    return JSON.readTree(
        services().callApplyDataService(NodeWrapper.of(node.container()), request.toString()));
  }

  /** The names of the step's connected inputs. */
  Set<String> connected() {
    return node.step().orElseThrow().inputs().stream()
        .map(Port::name)
        .filter(
            port ->
                node.container()
                        .getParent()
                        .getIncomingConnectionFor(node.container().getID(), node.input(port))
                    != null)
        .collect(Collectors.toSet());
  }

  /** How the step itself reads the given values. */
  Settings settings(Map<String, Object> values) {
    Map<String, List<String>> stored = new HashMap<>();
    values.forEach(
        (key, value) ->
            stored.put(
                key,
                value instanceof List<?> list
                    ? list.stream().map(String::valueOf).toList()
                    : List.of(String.valueOf(value))));
    return Settings.of(node.step().orElseThrow().options(), stored).connected(connected());
  }
}

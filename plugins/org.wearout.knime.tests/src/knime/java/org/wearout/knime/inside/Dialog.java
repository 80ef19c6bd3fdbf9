package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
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
import org.wearout.steps.node.NodeOptions;
import org.wearout.steps.option.Settings;

/** A node's dialog as KNIME hands it to its front end: a schema, a layout with rules, and data. */
final class Dialog {
  /** Where the view's one setting stands, which is no option of the step. */
  static final String PART = "#/properties/view/properties/part";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String FIELDS = "#/properties/model/properties/";

  private final FlowNode node;
  private final ObjectNode content;
  private final Map<String, JsonNode> provided = new HashMap<>();
  private final List<JsonNode> received = new ArrayList<>();

  Dialog(FlowNode node) throws IOException {
    this.node = node;
    String answer = services().callInitialDataService(NodeWrapper.of(node.container()));
    JsonNode result = JSON.readTree(answer).get("result");
    assertTrue(answer, result != null);
    this.content = (ObjectNode) result;
    content.path("initialUpdates").forEach(this::take);
    for (JsonNode update : content.path("globalUpdates")) {
      if (update.path("triggerInitially").asBoolean()) {
        ask(update);
      }
    }
  }

  /** Changes a field, and asks KNIME for what follows from it, as the front end does. */
  void enter(String key, Object value) throws IOException {
    data().set(key, shaped(key, value));
    changed(key);
  }

  private void changed(String key) throws IOException {
    for (JsonNode update : content.path("globalUpdates")) {
      if (update.at("/trigger/scope").asText().equals(FIELDS + key)) {
        ask(update);
      }
    }
  }

  private void ask(JsonNode update) throws IOException {
    ObjectNode request =
        JSON.createObjectNode()
            .put("jsonrpc", "2.0")
            .put("id", 1)
            .put("method", "settings.update2");
    ObjectNode known = request.putArray("params").addNull().add(update.get("trigger")).addObject();
    for (JsonNode scope : update.get("dependencies")) {
      ObjectNode value = known.putArray(scope.asText()).addObject();
      value.putArray("indices");
      value.set("value", data().get(scope.asText().substring(FIELDS.length())));
    }
    JsonNode answer =
        JSON.readTree(
            services().callRpcDataService(NodeWrapper.of(node.container()), request.toString()));
    assertEquals(answer.toString(), "SUCCESS", answer.at("/result/state").asText());
    answer.at("/result/result").forEach(this::take);
    for (JsonNode result : answer.at("/result/result")) {
      if (!result.hasNonNull("providedOptionName")) {
        changed(result.get("scope").asText().substring(FIELDS.length()));
      }
    }
  }

  private void take(JsonNode update) {
    String key = update.path("scope").asText().replace(FIELDS, "");
    JsonNode value = update.at("/values/0/value");
    if (update.hasNonNull("providedOptionName")) {
      provided.put(
          update.get("providedOptionName").asText().equals("message") ? "message" : key, value);
    } else {
      data().set(key, value);
    }
    received.add(update);
  }

  /** The fields' values as they are shown. */
  ObjectNode data() {
    return (ObjectNode) content.at("/data/model");
  }

  /** The text of the notice at the top; blank if there is none. */
  String notice() {
    return provided("message").path("description").asText();
  }

  /** The list that a field offers. */
  JsonNode provided(String key) {
    return provided.getOrDefault(key, JSON.missingNode());
  }

  /** How a field is laid out. */
  JsonNode control(String key) {
    return content.get("ui_schema").findParents("scope").stream()
        .filter(
            control -> control.get("scope").asText().equals(FIELDS + key) && control.has("type"))
        .findFirst()
        .orElseThrow();
  }

  /** Shows a field as it is after "Show advanced settings". */
  void unfold(String key) {
    if (control(key).get("options") instanceof ObjectNode options) {
      options.remove("isAdvanced");
    }
  }

  /** Writes the dialog as it stands to the scratch folder, for KNIME's form renderer. */
  void keep(String name) throws IOException {
    ObjectNode copy = content.deepCopy();
    copy.putArray("initialUpdates").addAll(received);
    copy.remove("globalUpdates");
    Files.writeString(
        Files.createDirectories(Flow.SCRATCH.resolve("dialogs")).resolve(name + ".json"),
        copy.toPrettyString());
  }

  /** A saved value as its field holds it: a column filter's list, or levels as chosen. */
  private JsonNode shaped(String key, Object value) {
    JsonNode present = data().path(key);
    if (present.has("manualFilter") && value instanceof List<?>) {
      ObjectNode filter = present.deepCopy();
      ((ObjectNode) filter.get("manualFilter")).set("manuallySelected", JSON.valueToTree(value));
      return filter;
    }
    return JSON.valueToTree(
        present.isArray() && value instanceof String text ? List.of(text) : value);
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
    provided(key).forEach(choice -> ids.add(choice.get("id").asText()));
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
    if (element.path("scope").asText().startsWith(FIELDS)
        && !element.at("/options/format").asText().equals("textMessage")) {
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

  /** Chooses the part of the view to show. */
  Dialog show(String part) {
    ((ObjectNode) content.at("/data/view")).put("part", part);
    return this;
  }

  /** Presses Apply with the given values, and gives KNIME's answer. */
  JsonNode apply(Map<String, Object> values) throws IOException {
    ObjectNode request = JSON.createObjectNode();
    values.forEach((key, value) -> data().set(key, shaped(key, value)));
    request.set("data", content.get("data"));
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
    return Settings.of(NodeOptions.all(node.step().orElseThrow()), stored).connected(connected());
  }
}

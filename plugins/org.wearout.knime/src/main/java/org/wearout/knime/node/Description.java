package org.wearout.knime.node;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.util.Version;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;
import org.knime.node.impl.description.ViewDescription;
import org.knime.node.parameters.NodeParameters;
import org.wearout.steps.Port;

/**
 * What KNIME's description pane says about a node. The texts are plain, not markup.
 *
 * @param id the name of the node's icon
 * @param help paragraphs divided by a blank line
 * @param removable whether the user can add and remove an output
 */
public record Description(
    String id,
    String name,
    String purpose,
    String help,
    NodeType type,
    List<Port> inputs,
    List<Port> outputs,
    Predicate<Port> removable,
    List<String> keywords) {
  private static final List<String> KEYWORDS =
      List.of("Wearout", "survival", "reliability", "lifetime", "failure");

  /** A node with fixed ports and no keywords of its own. */
  public Description(
      String id,
      String name,
      String purpose,
      String help,
      NodeType type,
      List<Port> inputs,
      List<Port> outputs) {
    this(id, name, purpose, help, type, inputs, outputs, port -> false, List.of());
  }

  NodeDescription forKnime(
      Class<? extends NodeParameters> parameters, List<ViewDescription> views) {
    String paragraphs =
        Stream.concat(Stream.of(purpose), Arrays.stream(help.split("\n\n", -1)))
            .map(paragraph -> "<p>" + markup(paragraph) + "</p>")
            .collect(Collectors.joining());
    return DefaultNodeDescriptionUtil.createNodeDescription(
        name,
        "../icons/" + id + ".png",
        inputs.stream().map(Description::fixed).toList(),
        outputs.stream().map(port -> removable.test(port) ? group(port) : fixed(port)).toList(),
        markup(purpose),
        paragraphs,
        List.of(),
        parameters,
        views,
        type,
        Stream.concat(keywords.stream(), KEYWORDS.stream()).distinct().toList(),
        new Version(5, 8, 0));
  }

  private static PortDescription fixed(Port port) {
    return PortDescription.fixedPort(
        port.label(), markup((port.optional() ? "Optional. " : "") + port.help()));
  }

  private static PortDescription group(Port port) {
    return PortDescription.dynamicPort(PortGroups.id(port), port.label(), markup(port.help()));
  }

  private static String markup(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}

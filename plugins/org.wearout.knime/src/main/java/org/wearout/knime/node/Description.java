package org.wearout.knime.node;

import java.util.Arrays;
import java.util.List;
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
 * @param id the name of the node's icon, and a keyword
 * @param help paragraphs divided by a blank line
 */
public record Description(
    String id,
    String name,
    String purpose,
    String help,
    NodeType type,
    List<Port> inputs,
    List<Port> outputs) {
  private static final List<String> KEYWORDS =
      List.of("Wearout", "survival", "reliability", "lifetime", "failure");

  NodeDescription forKnime(
      Class<? extends NodeParameters> parameters, List<ViewDescription> views) {
    String paragraphs =
        Stream.concat(Stream.of(purpose), Arrays.stream(help.split("\n\n", -1)))
            .map(paragraph -> "<p>" + markup(paragraph) + "</p>")
            .collect(Collectors.joining());
    return DefaultNodeDescriptionUtil.createNodeDescription(
        name,
        "../icons/" + id + ".png",
        described(inputs),
        described(outputs),
        markup(purpose),
        paragraphs,
        List.of(),
        parameters,
        views,
        type,
        KEYWORDS,
        new Version(5, 8, 0));
  }

  private static List<PortDescription> described(List<Port> ports) {
    return ports.stream()
        .map(
            port ->
                PortDescription.fixedPort(
                    port.label(), markup((port.optional() ? "Optional. " : "") + port.help())))
        .toList();
  }

  private static String markup(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}

package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.knime.core.node.extension.CategoryExtensionManager;
import org.knime.core.node.extension.NodeFactoryExtension;
import org.knime.core.node.extension.NodeFactoryExtensionManager;
import org.knime.core.node.extension.NodeSpec;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;

/** The nodes as KNIME's node repository lists them. */
public class RepositoryTest extends InKnime {
  @Test
  public void everyNodeStandsInTheCategoryWithItsIcon() throws Exception {
    Set<String> names = new HashSet<>();
    for (NodeFactoryExtension node :
        NodeFactoryExtensionManager.getInstance().getNodeFactoryExtensions()) {
      if (node.getPlugInSymbolicName().equals("org.wearout.knime")) {
        assertTrue(
            CategoryExtensionManager.getInstance()
                .getCategoryExtensions()
                .containsKey(node.getCategoryPath()));
        assertTrue(node.getFactory().getIcon().getPath().contains("wearout"));
        assertTrue(
            node.getCategoryPath(), node.getCategoryPath().matches("/community/wearout/[a-z]+"));
        names.add(node.getFactory().getNodeName());
      }
    }
    assertEquals(
        Stream.concat(
                Steps.all().stream().map(Step::name),
                Stream.of("Survival Model Reader", "Survival Model Writer"))
            .collect(Collectors.toSet()),
        names);
  }

  /** KNIME's search reads the names and keywords of its node specifications, and nothing else. */
  @Test
  public void aMethodsNameFindsItsNode() {
    Map<String, NodeSpec> nodes = NodeSpecCollectionProvider.getInstance().getActiveNodes();
    Map.of(
            "weibull", "AFT Regression",
            "kaplan-meier", "Survival Curve",
            "hazard", "Cox Regression",
            "poisson", "Failure Rate Regression",
            "arrhenius", "Acceleration Test",
            "concordance", "C-Index")
        .forEach(
            (word, name) -> {
              List<String> found =
                  nodes.values().stream()
                      .map(NodeSpec::metadata)
                      .filter(
                          node ->
                              node.keywords().stream()
                                  .anyMatch(
                                      keyword -> keyword.toLowerCase(Locale.ROOT).contains(word)))
                      .map(NodeSpec.Metadata::nodeName)
                      .toList();
              assertTrue(word + " finds " + found, found.contains(name));
            });
  }
}

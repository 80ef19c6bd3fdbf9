package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.knime.core.node.extension.CategoryExtensionManager;
import org.knime.core.node.extension.NodeFactoryExtension;
import org.knime.core.node.extension.NodeFactoryExtensionManager;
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

  /** KNIME's search reads names and keywords, and nothing else. */
  @Test
  public void aMethodsNameFindsItsNode() throws Exception {
    Map<String, String> nodes =
        Map.of(
            "weibull", "aft-regression",
            "kaplan-meier", "survival-curve",
            "hazard", "cox-regression",
            "poisson", "failure-rate-regression",
            "arrhenius", "acceleration-test",
            "concordance", "c-index");
    for (Map.Entry<String, String> node : nodes.entrySet()) {
      String keywords = String.join(",", Factories.create(node.getValue()).getKeywords());
      assertTrue(keywords, keywords.toLowerCase(Locale.ROOT).contains(node.getKey()));
    }
  }
}

package org.wearout.knime.generator;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.wearout.steps.Step;

/** The class names of a step's node. The factory's is the node's id in every saved workflow. */
record NodeNames(Step step) {
  static final String PACKAGE = "org.wearout.knime.nodes";

  String factory() {
    return stem() + "NodeFactory";
  }

  String parameters() {
    return stem() + "NodeParameters";
  }

  private String stem() {
    return Arrays.stream(step.id().split("-", -1))
        .map(NodeNames::capital)
        .collect(Collectors.joining());
  }

  static String capital(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }
}

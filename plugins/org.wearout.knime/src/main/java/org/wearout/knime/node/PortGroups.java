package org.wearout.knime.node;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wearout.steps.Port;
import org.wearout.steps.Step;
import org.wearout.steps.StreamingStep;

/** A step's outputs as KNIME's port groups: one for each, which the user can add and remove. */
final class PortGroups {
  static final String INPUTS = "Inputs";

  /**
   * Release 1.0 had fixed ports, so its workflows do not say which they show. They show all that
   * there were: the first so many.
   */
  private static final Map<String, Integer> ONCE_FIXED =
      Map.ofEntries(
          Map.entry("acceleration-test", 7),
          Map.entry("aft-regression", 4),
          Map.entry("c-index", 3),
          Map.entry("covariate-screening", 6),
          Map.entry("cox-regression", 11),
          Map.entry("failure-rate-regression", 7),
          Map.entry("farrington-model", 11),
          Map.entry("interval-builder", 4),
          Map.entry("kernel-conditional-survival", 10),
          Map.entry("local-linear-survival", 4),
          Map.entry("ltrc-builder", 4),
          Map.entry("renewal-planner", 10),
          Map.entry("roc-analysis", 3),
          Map.entry("survival-curve", 7),
          Map.entry("survival-predictor", 2),
          Map.entry("time-scale-estimator", 7));

  private PortGroups() {}

  /** What KNIME's menu calls a port, and a saved workflow: the port's name, as words. */
  static String id(Port port) {
    String words = port.name().replaceAll("[-_]", " ");
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** A streamed table is the node's whole work, so its port cannot be removed. */
  static boolean fixed(Step step, Port output) {
    return step instanceof StreamingStep && output.equals(step.outputs().get(0));
  }

  /** The outputs of a saved node whose workflow is silent about them. */
  static List<Port> unlessSaved(Step step) {
    return step.outputs().subList(0, ONCE_FIXED.getOrDefault(step.id(), 0));
  }
}

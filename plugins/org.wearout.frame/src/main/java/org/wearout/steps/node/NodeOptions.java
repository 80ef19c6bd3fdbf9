package org.wearout.steps.node;

import java.util.List;
import org.wearout.steps.Step;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;

/** The options that every node has beside its step's. The command line has none of them. */
public final class NodeOptions {
  private static final String SECTION = "Loops and flow variables";

  public static final Option<Boolean> EMPTY_IF_REFUSED =
      Options.toggle(
              "emptyIfRefused",
              "Give empty results if the data are refused",
              "For loops that must not stop. Data that cannot be analysed, such as a group without failures, then give empty tables,"
                  + " an empty model and a summary with the warning empty-results. A node that is given an empty model passes it on"
                  + " in the same way. A fault in the settings still stops the node.",
              false)
          .in(SECTION)
          .asAdvanced();

  private NodeOptions() {}

  public static Option<String> variablePrefix(Step step) {
    return Options.parsed(
            "variablePrefix",
            "Prefix of flow variables",
            "Each column of the summary also leaves as a flow variable, under its name with this in front."
                + " Give two nodes of one kind different prefixes to keep the figures of both.",
            text -> {
              if (text.isEmpty() || text.startsWith("knime")) {
                throw Options.expected("a word that does not start with knime");
              }
              return text;
            },
            step.id().replace('-', '_') + "_")
        .in(SECTION)
        .asAdvanced();
  }

  /** The step's options, and then these. */
  public static List<Option<?>> all(Step step) {
    return Options.join(List.of(step.options(), List.of(EMPTY_IF_REFUSED, variablePrefix(step))));
  }
}

package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.After;

/**
 * A test inside KNIME. It fails if an error is logged that it did not take, or if a node names a
 * flag.
 */
public abstract class InKnime {
  /** The command line's outputs for each step's example, by the step's id. */
  static final Path COMMANDS = Flow.SCRATCH.resolve("commands");

  static final Pattern FLAG = Pattern.compile("[ (]--[a-z]");

  private final List<Flow> flows = new ArrayList<>();

  /** The workflow, which is closed after the test. */
  final Flow closing(Flow flow) {
    flows.add(flow);
    return flow;
  }

  @After
  public final void noErrorWasLogged() {
    List<String> flagged =
        flows.stream()
            .flatMap(flow -> flow.manager().getNodeContainers().stream())
            .map(node -> node.getNodeMessage().getMessage())
            .filter(message -> FLAG.matcher(message).find())
            .toList();
    flows.forEach(Flow::close);
    LoggedErrors.assertNone();
    assertEquals(List.of(), flagged);
  }
}

package org.wearout.knime.inside;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.After;

/** A test inside KNIME. It fails if an error is logged that it did not take. */
public abstract class InKnime {
  /** The command line's outputs for each step's example, by the step's id. */
  static final Path COMMANDS = Flow.SCRATCH.resolve("commands");

  private final List<Flow> flows = new ArrayList<>();

  /** The workflow, which is closed after the test. */
  final Flow closing(Flow flow) {
    flows.add(flow);
    return flow;
  }

  @After
  public final void noErrorWasLogged() {
    flows.forEach(Flow::close);
    LoggedErrors.assertNone();
  }
}

package org.wearout.knime.inside;

import java.nio.file.Path;
import java.util.List;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.node.NodeOptions;
import org.wearout.steps.option.Option;

/** Tests that run once for each step in the catalog. */
@RunWith(Parameterized.class)
public abstract class EveryStep extends InKnime {
  @Parameter public String id;

  @Parameters(name = "{0}")
  public static List<String> ids() {
    return Steps.all().stream().map(Step::id).toList();
  }

  final Step step() {
    return Steps.byId(id);
  }

  /** The node's options, which are the step's and those of every node. */
  final List<Option<?>> options() {
    return NodeOptions.all(step());
  }

  /** The step's example as a workflow, configured but not executed. */
  final Flow example() throws Exception {
    return closing(Maker.make(Recipe.ofExample(step()))).executeSources();
  }

  /** Where the executed example is saved for a later JVM. */
  final Path savedExample() {
    return Flow.SCRATCH.resolve("workflows/executed").resolve(id);
  }
}

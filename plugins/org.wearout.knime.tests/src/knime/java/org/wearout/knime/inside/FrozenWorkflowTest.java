package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.Test;
import org.wearout.core.model.SurvivalModel;
import org.wearout.knime.port.SurvivalModelPortObject;
import org.wearout.steps.model.ModelSpec;

/** Workflows that earlier releases saved still open, and still give the numbers of that time. */
public class FrozenWorkflowTest extends InKnime {
  @Test
  public void theyOpenWithTheirModelAndGiveTheSameNumbers() throws Exception {
    List<String> names = Library.names("frozen", ".knwf");
    assertFalse("Run test-workflows/remake frozen-1", names.isEmpty());
    for (String name : names) {
      Flow flow = closing(Flow.openCopy(Library.FOLDER.resolve("frozen/" + name + ".knwf")));
      FlowNode learner = flow.node("aft-regression");
      SurvivalModel saved = ((SurvivalModelPortObject) learner.result("model")).model();
      assertEquals(
          List.of("material", "diameter", "length", "soil"), ModelSpec.of(saved).covariates());
      assertTrue(learner.view().contains("material"));

      flow.manager().resetAndConfigureAll();
      FrozenNumbers frozen =
          FrozenNumbers.parse(
              Files.readAllLines(Library.FOLDER.resolve("frozen/" + name + ".txt")));
      assertFalse(frozen.columns().isEmpty());
      assertEquals(
          "These differ from " + name + ". Before its release only, remake it",
          List.of(),
          frozen.changedIn(FrozenNumbers.of(flow.execute())));
    }
  }
}

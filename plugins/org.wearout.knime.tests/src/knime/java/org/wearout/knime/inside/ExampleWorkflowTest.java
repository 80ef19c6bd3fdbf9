package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;

/** The exported examples open in another folder, run, and find what their descriptions expect. */
@RunWith(Parameterized.class)
public class ExampleWorkflowTest extends InKnime {
  @Parameter public String name;

  @Parameters(name = "{0}")
  public static List<String> names() throws IOException {
    return Library.names("descriptions", ".yaml");
  }

  @Test
  public void runsFromItsExport() throws Exception {
    Recipe recipe = Library.description(name);
    recipe.obstacle().ifPresent(reason -> assumeTrue(reason, false));
    Flow flow =
        closing(Flow.openCopy(Library.FOLDER.resolve("examples/" + name + ".knwf"))).execute();
    assertEquals("Run test-workflows/remake " + name, recipe.nodes().size(), flow.nodes().size());
    assertFalse(recipe.expect().isEmpty() || flow.manager().getWorkflowAnnotations().isEmpty());
    Tables.assertExpected(flow, recipe.expect());
  }
}

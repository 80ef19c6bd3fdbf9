package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.port.PortViewManager;
import org.wearout.knime.port.SurvivalModelPortObject;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.model.ModelFile;

/** The view of the model port, and that nothing which can fail waits until saving. */
public class ModelPortTest extends InKnime {
  /** The page that KNIME shows for the node's first output. */
  static String view(FlowNode node) throws IOException {
    try (InputStream page =
        PortViewManager.getInstance()
            .getPageResourceManager()
            .getPage(NodePortWrapper.of(node.container(), 1, 0))
            .getInputStream()) {
      return new String(page.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  public void everyLearnersModelHasAViewThatNamesItsColumns() throws Exception {
    Flow flow = closing(Maker.make(Recipe.parse("nodes: {read: {node: survival-model-reader}}")));
    FlowNode reader = flow.node("read");
    assertEquals(
        List.of(0),
        PortViewManager.getPortViews(reader.container().getOutPort(1).getPortType())
            .executedIndices());
    for (Step step : Steps.all()) {
      if (!step.modelKinds().isEmpty()) {
        reader.set(Map.of("file", COMMANDS.resolve(step.id() + "/model.json").toString()));
        String page = view(flow.execute().node("read"));
        Files.writeString(
            Files.createDirectories(Flow.SCRATCH.resolve("models")).resolve(step.id() + ".html"),
            page);
        assertTrue(step.id(), page.contains(step.name()) && page.contains("Still working"));
        for (String column :
            ((SurvivalModelPortObject) reader.result("1")).getSpec().modelSpec().covariates()) {
          assertTrue(step.id() + " " + column, page.contains(">" + column + "<"));
        }
      }
    }
  }

  private Flow groups(String level) throws Exception {
    Flow flow = closing(Flow.create(Flow.newPlace().resolve("groups")));
    flow.add(
        "lives",
        GivenTable.of(
            "life,kind",
            20,
            i -> new DataCell[] {new DoubleCell(1 + i), new StringCell(i % 2 == 0 ? "a" : level)}));
    Maker.extend(
        flow,
        Recipe.parse(
            "nodes: {fit: {node: aft-regression, in: {table: lives}, set: {exit: life, covariates: kind}}}"));
    return flow;
  }

  @Test
  public void aLevelStaysTextInTheView() throws Exception {
    String page = view(groups("<img src=x>").execute().node("fit"));
    assertTrue(page.contains("&lt;img src=x&gt;") && !page.contains("<img src=x>"));
  }

  @Test
  public void halfACharacterInALevelDoesNotFailTheSaving() throws Exception {
    Flow flow = groups("cut \ud83d").execute();
    flow.save();
    FlowNode reopened = closing(Flow.openCopy(flow.folder())).node("fit");
    assertTrue(reopened.state().isExecuted() && reopened.view().contains("cut "));
  }

  /** JSON spells a control character in six bytes, so this level alone fills a model file. */
  @Test
  public void aModelTooLargeToSaveFailsAtOnceAndTheSettingsAreKept() throws Exception {
    Flow flow = groups("\u0001".repeat(ModelFile.MAX_BYTES / 6));
    assertFalse(flow.manager().executeAllAndWaitUntilDone());
    assertTrue(LoggedErrors.take().contains("The model is larger than the limit"));
    flow.manager().resetAndConfigureAll();
    flow.save();
    assertEquals(
        "life", closing(Flow.openCopy(flow.folder())).node("fit").effective().getString("exit"));
  }

  @Test
  public void aFullHeapGetsAdvice() throws Exception {
    Flow flow = closing(Flow.create(Flow.newPlace().resolve("heap")));
    flow.add(
        "greedy",
        new GivenTable(
            new DataTableSpec(), 1, i -> new DataCell[new long[Integer.MAX_VALUE - 8].length]));
    assertFalse(flow.manager().executeAllAndWaitUntilDone());
    String logged = LoggedErrors.take();
    assertTrue(logged, logged.matches("(?s).*ran out of memory.*-Xmx\\d+g in knime.ini.*"));
  }
}

package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;

/** The Survival Model Reader and Writer. */
public class ModelFileTest extends InKnime {
  private static final Path MODEL = COMMANDS.resolve("aft-regression/model.json");

  private Flow copying() throws Exception {
    return closing(
        Maker.make(
            Recipe.parse(
                """
        nodes:
          read: {node: survival-model-reader}
          write: {node: survival-model-writer, in: {1: read}, set: {file: models/copy.json}}
        """)));
  }

  @Test
  public void everyModelOfTheCommandLineIsReadAndWrittenUnchanged() throws Exception {
    Flow flow = copying();
    flow.node("write").set(Map.of("overwrite", true));
    for (Step step : Steps.all()) {
      if (!step.modelKinds().isEmpty()) {
        Path file = COMMANDS.resolve(step.id() + "/model.json");
        flow.node("read").set(Map.of("file", file.toString()));
        assertEquals(
            -1, Files.mismatch(file, flow.execute().folder().resolve("data/models/copy.json")));
      }
    }
    assertEquals(
        List.of("copy.json"), List.of(flow.folder().resolve("data/models").toFile().list()));
  }

  @Test
  public void theCommandLinesModelPredictsTheSameInKnime() throws Exception {
    Recipe example = Recipe.ofExample(Steps.byId("survival-predictor"));
    example
        .nodes()
        .put(
            "aft-regression",
            Recipe.parse("nodes: {read: {node: survival-model-reader}}").nodes().get("read"));
    Flow flow = closing(Maker.make(example));
    Files.copy(MODEL, flow.folder().resolve("data/model.json"));
    Outputs.assertEqualCommandLine(flow.execute().node("survival-predictor"));
  }

  @Test
  public void anExistingFileIsKeptUnlessReplacingIsChosen() throws Exception {
    Flow flow = copying();
    flow.node("read").set(Map.of("file", MODEL.toString()));
    flow.execute().manager().resetAndConfigureAll();
    assertTrue(
        flow.node("write").message(),
        flow.node("write").state().isIdle() && flow.node("write").message().contains("exists"));
  }

  @Test
  public void anAbsentOrTruncatedFileFailsWithItsCause() throws Exception {
    Flow flow = copying();
    assertFalse(flow.manager().executeAllAndWaitUntilDone());
    assertTrue(LoggedErrors.take().contains("There is no model file"));
    Files.writeString(
        Files.createDirectories(flow.folder().resolve("data")).resolve("model.json"),
        Files.readString(MODEL).substring(0, 200));
    assertFalse(flow.manager().executeAllAndWaitUntilDone());
    assertTrue(LoggedErrors.take().contains("truncated"));
  }

  @Test
  public void bothHaveDialogs() throws Exception {
    for (FlowNode node : copying().nodes()) {
      assertEquals("Model file", new Dialog(node).field("file").path("title").asText());
    }
  }
}

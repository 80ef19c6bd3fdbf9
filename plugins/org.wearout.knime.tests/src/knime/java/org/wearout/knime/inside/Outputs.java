package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.knime.core.data.DataCell;
import org.knime.core.data.image.ImageValue;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.wearout.knime.port.SurvivalModelPortObject;
import org.wearout.steps.Port;
import org.wearout.steps.Step;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.node.Wording;

/**
 * Compares all that a step's node gives with the command line's files for the step's example, but
 * for their flags.
 */
final class Outputs {
  private Outputs() {}

  /** For a node that shows every output, since the view holds only what was computed. */
  static void assertEqualCommandLine(FlowNode node) throws IOException {
    assertPortsEqualCommandLine(node);
    Step step = node.step().orElseThrow();
    Path folder = InKnime.COMMANDS.resolve(step.id());
    assertTrue(
        "The view differs from report.html",
        new Wording(step)
            .plain(Files.readString(folder.resolve("report.html")))
            .equals(node.view()));
    assertFalse(Pattern.compile(" \\(--[a-z]").matcher(node.view()).find());
  }

  static void assertPortsEqualCommandLine(FlowNode node) throws IOException {
    Step step = node.step().orElseThrow();
    Path folder = InKnime.COMMANDS.resolve(step.id());
    Wording wording = new Wording(step);
    for (Port port : node.shown()) {
      PortObject result = node.result(port.name());
      if (result instanceof SurvivalModelPortObject model) {
        assertEquals(
            Files.readString(folder.resolve(port.name() + ".json")),
            new String(ModelFile.write(model.model()), StandardCharsets.UTF_8));
      } else if (result instanceof ImagePortObject image) {
        PNGImageContent png = (PNGImageContent) ((ImageValue) image.toDataCell()).getImageContent();
        assertTrue(
            "The chart differs",
            Arrays.equals(
                Files.readAllBytes(folder.resolve(port.name() + ".png")), png.getByteArray()));
      } else {
        Tables.assertEqualsFile(
            folder.resolve(port.name() + ".csv"), wording::plain, (BufferedDataTable) result);
      }
    }
    DataCell warnings = Tables.column(node.table("summary"), "warnings").get(0);
    assertEquals(
        warnings.isMissing() ? "" : warnings.toString(),
        node.message()
            .replaceAll("\n?No covariates are chosen, so the model.*$", "")
            .replace("\n", " | "));
  }
}

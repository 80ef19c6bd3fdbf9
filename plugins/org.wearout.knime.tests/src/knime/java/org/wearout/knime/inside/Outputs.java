package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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

/** Compares all that a step's node gives with the command line's files for the step's example. */
final class Outputs {
  private Outputs() {}

  static void assertEqualCommandLine(FlowNode node) throws IOException {
    Step step = node.step().orElseThrow();
    Path folder = InKnime.COMMANDS.resolve(step.id());
    for (Port port : step.outputs()) {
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
        Tables.assertEqualsFile(folder.resolve(port.name() + ".csv"), (BufferedDataTable) result);
      }
    }
    assertTrue(
        "The view differs from report.html",
        Files.readString(folder.resolve("report.html")).equals(node.view()));
    DataCell warnings = Tables.column(node.table("summary"), "warnings").get(0);
    assertEquals(
        warnings.isMissing() ? "" : warnings.toString(), node.message().replace("\n", " | "));
  }
}

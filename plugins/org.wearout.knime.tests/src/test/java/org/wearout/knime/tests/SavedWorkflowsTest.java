package org.wearout.knime.tests;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.Test;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;

/** The saved workflows are complete and fit to share. It needs no KNIME. */
public class SavedWorkflowsTest {
  private static final Pattern LOCAL =
      Pattern.compile("file:/|[\">](/(root|home|Users|tmp|work|var)/|[A-Z]:\\\\)");
  private static final Pattern PERSON =
      Pattern.compile("key=\"(authored-by|lastEdited-by)\" type=\"xstring\" value=\"(?!wearout\")");

  @Test
  public void everyStepHasATestWorkflow() {
    for (Step step : Steps.all()) {
      assertTrue(
          "Run test-workflows/remake " + step.id(),
          Files.exists(Built.WORKFLOWS.resolve("nodes/" + step.id() + "/workflow.knime")));
    }
  }

  @Test
  public void everyDescriptionHasItsExport() throws IOException {
    for (Path description : Folders.files(Built.WORKFLOWS.resolve("descriptions"), ".yaml")) {
      String name = description.getFileName().toString().replace(".yaml", "");
      assertTrue(
          "Run test-workflows/remake " + name,
          Files.exists(Built.WORKFLOWS.resolve("examples/" + name + ".knwf")));
    }
  }

  @Test
  public void noWorkflowNamesAMachineOrAUser() throws IOException {
    List<Path> files = new ArrayList<>(Folders.files(Built.WORKFLOWS, ""));
    for (Path export : Folders.files(Built.WORKFLOWS, ".knwf")) {
      files.addAll(
          Folders.files(
              Folders.unzip(export, Built.SCRATCH.resolve("exports").resolve(export.getFileName())),
              ""));
    }
    for (Path file : files) {
      if (file.toString().matches(".*\\.(xml|knime|json|html|csv)")) {
        String text = Files.readString(file);
        assertFalse(file.toString(), LOCAL.matcher(text).find() || PERSON.matcher(text).find());
      }
    }
  }
}

package org.wearout.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.wearout.steps.testing.Project;

/** {@code --outputs} writes the named files alone, and they are the same as without it. */
public class WantedFilesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path out(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private Command run(String step, String into, Object... flags) {
    Object[] start = {step, "--table", Project.reference("veteran.csv"), "--out", out(into)};
    Object[] all = Arrays.copyOf(start, start.length + flags.length);
    System.arraycopy(flags, 0, all, start.length, flags.length);
    return Command.run(all);
  }

  private void assertSameFiles(List<String> names) throws IOException {
    assertEquals(names, Arrays.stream(out("few").toFile().list()).sorted().toList());
    for (String name : names) {
      assertEquals(name, -1, Files.mismatch(out("all").resolve(name), out("few").resolve(name)));
    }
  }

  @Test
  public void aLearnerWritesWhatIsNamed() throws IOException {
    String flags = "--exit time --event status --covariates karno";
    run("cox-regression", "all", flags).assertPassed();
    run("cox-regression", "few", flags, "--outputs model.json,coefficients").assertPassed();
    assertSameFiles(List.of("coefficients.csv", "model.json"));
    run("cox-regression", "few", flags, "--outputs residual").assertRefused("schoenfeld-chart");
  }

  @Test
  public void aStreamedStepGivesItsSummaryAlone() throws IOException {
    run("aft-regression", "fit", "--exit time --event status --outputs model").assertPassed();
    Path model = out("fit").resolve("model.json");
    run("survival-predictor", "all", "--model", model).assertPassed();
    run("survival-predictor", "few", "--model", model, "--outputs summary").assertPassed();
    assertSameFiles(List.of("summary.csv"));
  }
}

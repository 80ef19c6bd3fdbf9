package org.wearout.steps.contract;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.Test;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.testing.Frames;

/** Released model files open and predict as they did, and released names and defaults stay. */
public class ReleaseTest {
  @Test
  public void everyKindOfModelOpensAndPredictsAsBefore() throws IOException {
    Set<String> kinds = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Release.FOLDER)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".json")).toList()) {
        SurvivalModel model = ModelFile.read(new ByteArrayInputStream(Files.readAllBytes(file)));
        kinds.add(ModelFile.kind(model));
        Frame before = Frames.read(Release.predictions(file));
        Frame now = Release.answers(model, before.load(model.coding().names(), Progress.NONE));
        for (Column column : now.columns()) {
          if (column instanceof NumberColumn numbers) {
            Outputs.assertClose(
                file.getFileName() + " " + column.name(),
                before.numbers(column.name()),
                numbers.values(),
                1e-9);
          }
        }
      }
    }
    assertEquals("See docs/extending.md to add a kind", ModelFile.kinds().keySet(), kinds);
  }

  @Test
  public void releasedNamesStay() throws IOException {
    Set<String> gone = new TreeSet<>(Files.readAllLines(Release.NAMES));
    assertFalse(gone.isEmpty());
    gone.removeAll(Release.names());
    assertEquals(Set.of(), gone);
  }
}

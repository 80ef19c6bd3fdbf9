package org.wearout.steps.model;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.Test;
import org.wearout.core.RefusalException;
import org.wearout.steps.testing.Project;

/** A model file with a number that would overflow in a prediction is refused as damaged. */
public class ExtremeValuesTest {
  private static void assertDamaged(String file, String key, String value) throws IOException {
    String json =
        Files.readString(Project.example("../released/format-1/" + file + ".json").normalize())
            .replaceFirst("(\"" + key + "\"[ :\\[]+)[\\d.]+", "$1" + value);
    String message =
        assertThrows(
                RefusalException.class,
                () ->
                    ModelFile.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8))))
            .getMessage();
    assertTrue(message, message.contains("damaged"));
  }

  @Test
  public void degreesOfFreedomNearZero() throws IOException {
    assertDamaged("failure-rate-regression", "degrees", "4.9e-324");
  }

  @Test
  public void aHugeWeight() throws IOException {
    assertDamaged("kernel-conditional-survival", "weight", "1e308");
  }
}

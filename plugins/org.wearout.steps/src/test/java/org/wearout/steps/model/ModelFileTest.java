package org.wearout.steps.model;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.RefusalException;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Trial;

/** A file that is not a whole model of this version is refused, with the reason. */
public class ModelFileTest {
  private final String file =
      new String(
          ModelFile.write(
              Trial.of("aft-regression", Frames.published("veteran"))
                  .with("--exit time --event status --covariates celltype,karno")
                  .run()
                  .model()),
          StandardCharsets.UTF_8);

  private static String refusal(byte[] bytes) {
    return assertThrows(
            RefusalException.class, () -> ModelFile.read(new ByteArrayInputStream(bytes)))
        .getMessage();
  }

  private static void assertRefused(String text, String fragment) {
    String message = refusal(text.getBytes(StandardCharsets.UTF_8));
    assertTrue(text + ": " + message, message.contains(fragment));
  }

  @Test
  public void everyPrefixIsTruncated() {
    IntStream.range(0, file.length())
        .forEach(length -> assertRefused(file.substring(0, length), "truncated"));
  }

  @Test
  public void foreignAndNewerFilesSaySo() {
    List.of("a,b\n1,2\n", "{\"format\":\"other\"}", "[\"wearout-model\"]", "\u00ac\u00ed\0\5sr")
        .forEach(text -> assertRefused(text, "not a Wearout model"));
    assertRefused(
        file.replaceFirst("\"version\":\\d+", "\"version\":" + (ModelFile.VERSION + 1)), "newer");
    assertRefused(file.replace("parametric-aft", "java.lang.Runtime"), "newer");
    assertRefused(file.replace("\"centres\":[", "\"centres\":[1,"), "damaged");
    assertRefused(file.replace("\"WEIBULL\"", "null"), "damaged");
  }

  @Test
  public void anEndlessFileStopsAtTheLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }

          @Override
          public int read(byte[] into, int from, int length) {
            return length;
          }
        };
    InputStream in =
        new java.io.SequenceInputStream(
            new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)), endless);
    assertTrue(
        assertThrows(RefusalException.class, () -> ModelFile.read(in))
            .getMessage()
            .contains("limit"));
  }
}

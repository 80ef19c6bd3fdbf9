package org.wearout.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.wearout.steps.testing.Project;

/** Level names that the fonts lack, and a computer without any font. */
public class FontsTest {
  /** Hardly a font has the last ideographs of Unicode 13. */
  private static final String RARE = Character.toString(0x31349);

  private static final String RARER = Character.toString(0x3134A);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path curves(String level, String... flags) throws IOException {
    Path table = folder.newFile().toPath();
    Files.writeString(table, "exit,event,g\n1,1,a\n2,1,a\n3,1,%1$s\n4,1,%1$s\n".formatted(level));
    Path out = folder.newFolder().toPath();
    Command.run(
            "survival-curve --table",
            table,
            "--out",
            out,
            ("--group g " + String.join(" ", flags)).strip())
        .assertPassed();
    return out;
  }

  private static byte[] chart(Path out) throws IOException {
    return Files.readAllBytes(out.resolve("chart.png"));
  }

  private static boolean warns(Path out) throws IOException {
    return Files.readString(out.resolve("summary.csv")).contains("glyphs-missing");
  }

  @Test
  public void levelsThatTheFontLacksAreToldApartWithAWarning() throws IOException {
    Path rare = curves("b" + RARE);
    assertTrue(warns(rare));
    assertArrayEquals(chart(curves("b[31349]")), chart(rare));
    assertFalse(Arrays.equals(chart(curves("b" + RARER)), chart(rare)));
  }

  @Test
  public void thereIsNoWarningWhereTheFontHasThemOrNoImageIsMade() throws IOException {
    assertFalse(warns(curves("Gu\u00dfeisen")));
    assertFalse(warns(curves(RARE, "--outputs summary,report")));
  }

  @Test
  public void withNoFontAtAllEverythingElseIsWritten() throws IOException, InterruptedException {
    assumeTrue(
        "Only Linux finds fonts by fontconfig", System.getProperty("os.name").equals("Linux"));
    Path table = Project.example("glyphs.csv");
    Path usual = folder.newFolder().toPath();
    Command.run("survival-curve --group g --table", table, "--out", usual).assertPassed();
    Path out = folder.newFolder().toPath();
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Duser.home=" + folder.newFolder(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "survival-curve",
            "--group",
            "g",
            "--table",
            table.toString(),
            "--out",
            out.toString());
    Path none = Files.writeString(folder.newFile().toPath(), "<fontconfig></fontconfig>");
    java.environment().put("FONTCONFIG_FILE", none.toString());
    Process process = java.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(printed, 0, process.waitFor());
    assertTrue(printed, printed.contains("Java finds no font") && !printed.contains("\tat "));
    assertTrue(warns(out));
    assertEquals(
        Files.readString(usual.resolve("curve.csv")), Files.readString(out.resolve("curve.csv")));
    assertTrue(Files.readString(out.resolve("report.html")).contains("data-chart"));
    assertNotNull(ImageIO.read(out.resolve("chart.png").toFile()));
  }
}

package org.wearout.cli;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.wearout.steps.model.ModelFile;

/** Input beyond a stated limit is refused by that limit, even with a small heap. */
public class MemoryCapTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path table;

  @Before
  public void writeTable() throws IOException {
    table = folder.newFile().toPath();
    String more = IntStream.range(0, 21).mapToObj(c -> ",x" + c).collect(Collectors.joining());
    Files.writeString(
        table,
        IntStream.range(0, 20_000)
            .mapToObj(
                row ->
                    (row + 1)
                        + ",1,U"
                        + row
                        + IntStream.range(0, 21)
                            .mapToObj(c -> "," + (row / (c + 1)) % 90)
                            .collect(Collectors.joining()))
            .collect(Collectors.joining("\n", "exit,event,id" + more + "\n", "\n")));
  }

  private void assertRefused(String fragment, String step, String... flags)
      throws IOException, InterruptedException {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                step,
                "--table",
                table.toString(),
                "--out",
                folder.newFolder().toString()));
    words.addAll(List.of(flags));
    Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    new Command(process.waitFor(), "", printed).assertRefused(fragment);
  }

  @Test
  public void levelsAndTerms() throws IOException, InterruptedException {
    assertRefused("at most 100 levels", "aft-regression", "--covariates", "id");
    assertRefused(
        "half of Java's memory",
        "aft-regression",
        "--covariates",
        "x0,x1,x2",
        "--categorical",
        "x0,x1,x2");
  }

  @Test
  public void replicatesKnotsAndSubsets() throws IOException, InterruptedException {
    assertRefused(
        "at most 100000", "aft-regression", "--method", "stute", "--replicates", "2000000000");
    assertRefused(
        "1000",
        "farrington-model",
        "--knots",
        IntStream.rangeClosed(1, 1001).mapToObj(String::valueOf).collect(Collectors.joining(",")));
    assertRefused(
        "20",
        "covariate-screening",
        "--covariates",
        IntStream.range(0, 21).mapToObj(c -> "x" + c).collect(Collectors.joining(",")));
  }

  @Test
  public void modelFile() throws IOException, InterruptedException {
    Path model = Files.writeString(folder.newFile().toPath(), "{\"format\":\"wearout-model\",");
    try (RandomAccessFile file = new RandomAccessFile(model.toFile(), "rw")) {
      file.setLength(ModelFile.MAX_BYTES + 1L);
    }
    assertRefused("limit of 256 MB", "survival-predictor", "--model", model.toString());
  }
}

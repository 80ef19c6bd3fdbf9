package org.wearout.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Project;

/** What a user of the command line sees: files, exit status and messages. */
public class MainTest {
  private static final String FIT = "--exit time --event status --covariates celltype,karno";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path path(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private Command fit(String flags) {
    return Command.run(
        "aft-regression --table", Project.reference("veteran.csv"), "--out", path("fit"), flags);
  }

  private List<String> files(String name) throws IOException {
    try (Stream<Path> files = Files.list(path(name))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  public void writesEveryPortAndMatchesR() throws IOException {
    fit("--exit time --event status --covariates trt,celltype,karno,age --replicates 100")
        .assertPassed();
    assertEquals(
        List.of("chart.png", "coefficients.csv", "model.json", "report.html", "summary.csv"),
        files("fit"));
    Expected.of("veteran", "survreg_weibull ~ trt+celltype+karno+age")
        .check("coef", 1e-6, Frames.read(path("fit/coefficients.csv")).numbers("estimate"));
  }

  @Test
  public void refusesPlainly() {
    fit("--exit tim").assertRefused("no column \"tim\"");
    fit(FIT + " --method gamma").assertRefused("one of weibull");
    fit(FIT + " --covariate a").assertRefused("--covariates");
    fit(FIT + " --errors jackknife").assertRefused("applies only with --method stute");
    fit(FIT + " --lower time").assertRefused("applies only with --lifetimes");
    Command.run("aft-regression --table", path("absent.csv"), "--out", path("fit"))
        .assertRefused("does not exist");
    Command.run("aft-regression --table", Project.reference("lung.csv")).assertRefused("--out");
    Command.run("aft-regresion").assertRefused("aft-regression");
  }

  @Test
  public void aFailureMidwayKeepsTheEarlierOutputs() throws IOException {
    fit(FIT).assertPassed();
    Files.writeString(path("good.csv"), "celltype,karno\nlarge,50\n");
    Files.writeString(
        path("bad.csv"), "celltype,karno\n" + "large,60\n".repeat(40_000) + "large,sixty\n");
    Function<String, Command> predict =
        name ->
            Command.run(
                "survival-predictor --table",
                path(name),
                "--model",
                path("fit/model.json"),
                "--out",
                path("next"));
    predict.apply("good.csv").assertPassed();
    String before = Files.readString(path("next/predictions.csv"));
    predict.apply("bad.csv").assertRefused("row 40001");
    assertEquals(before, Files.readString(path("next/predictions.csv")));
    assertEquals(List.of("predictions.csv", "report.html", "summary.csv"), files("next"));
    predict.apply("next/predictions.csv").assertRefused("would replace the input");
  }

  @Test
  public void aKilledRunKeepsTheEarlierOutputs() throws IOException, InterruptedException {
    fit(FIT).assertPassed();
    Files.createDirectory(path("next"));
    Files.writeString(path("next/predictions.csv"), "earlier");
    Files.writeString(path("many.csv"), "celltype,karno\n" + "large,60\n".repeat(2_000_000));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "survival-predictor",
                "--table",
                path("many.csv").toString(),
                "--model",
                path("fit/model.json").toString(),
                "--out",
                path("next").toString())
            .inheritIO()
            .start();
    while (process.isAlive()
        && (files("next").size() < 2 || files("next/" + files("next").get(0)).isEmpty())) {
      Thread.sleep(5);
    }
    process.destroyForcibly();
    assertNotEquals(0, process.waitFor());
    assertEquals("earlier", Files.readString(path("next/predictions.csv")));
  }

  @Test
  public void formulasStayTextAndComeBack() throws IOException {
    StringBuilder csv = new StringBuilder("time,status,=A1\n");
    for (int i = 1; i <= 30; i++) {
      csv.append(i).append(",1,").append(i % 2 == 0 ? "=SUM(1)" : "@x").append('\n');
    }
    Files.writeString(path("in.csv"), csv);
    Command.run(
            "aft-regression --table",
            path("in.csv"),
            "--out",
            path("fit"),
            "--exit time --event status --covariates =A1")
        .assertPassed();
    assertTrue(Files.readString(path("fit/coefficients.csv")).contains("\n'=A1=@x,"));
    Command.run(
            "survival-predictor --table",
            path("in.csv"),
            "--model",
            path("fit/model.json"),
            "--out",
            path("one"))
        .assertPassed();
    assertTrue(Files.readString(path("one/predictions.csv")).contains("\n2,1,'=SUM(1),"));
    Command.run(
            "survival-predictor --table",
            path("one/predictions.csv"),
            "--model",
            path("fit/model.json"),
            "--out",
            path("two"))
        .assertPassed();
    assertEquals(30, Frames.read(path("two/summary.csv")).numbers("predicted")[0], 0);
  }

  @Test
  public void theDemoEndsInTheRenewalReport() throws IOException {
    Command.run("demo --out", path("my demo")).assertPassed();
    assertTrue(
        Files.readString(path("my demo/report.html")).contains("<h1>Renewal Scenarios</h1>"));
    assertEquals(4000, Frames.read(path("my demo/renewal-planner/ranking.csv")).rows());
  }

  @Test
  public void everyCommandOfTheLaunchersRehearsalPasses() {
    assertEquals(0, Rehearsal.run(path("rehearsal")));
  }

  @Test
  public void helpNamesEveryFlag() {
    String overview = Command.run("--help").assertPassed().out();
    assertTrue(
        overview, overview.contains("  --version  ") && overview.contains("renewal-planner"));
    for (Step step : Steps.all()) {
      String help = Command.run(step.id() + " --help").assertPassed().out();
      assertFalse(help, help.contains("%n") || help.contains("%%"));
      step.options().forEach(option -> assertTrue(option.flag(), help.contains(option.flag())));
    }
  }
}

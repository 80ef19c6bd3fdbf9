package org.wearout.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Kitchener;
import org.wearout.steps.testing.Project;

/** The main job on Kitchener's water mains, from the files as published, against R. */
public class KitchenerCommandTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path filtered(Path file, Predicate<CSVRecord> keep) throws IOException {
    Path copy = folder.newFile().toPath();
    try (CSVParser rows =
            CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file));
        CSVPrinter out = CSVFormat.DEFAULT.print(copy, StandardCharsets.UTF_8)) {
      out.printRecord(rows.getHeaderNames());
      out.printRecords(rows.stream().filter(keep));
    }
    return copy;
  }

  @Test
  public void countsAndWeibullFit() throws IOException {
    Path breaks =
        filtered(
            Project.field("kitchener_breaks.csv"),
            row -> row.get("BREAK_TYPE").equals("MAIN") && !row.get("STATUS").equals("CANCELLED"));
    Path out = folder.newFolder().toPath();
    Command.run(
            "ltrc-builder --table",
            Project.field("kitchener_mains.csv"),
            "--failures",
            breaks,
            "--out",
            out,
            Kitchener.COLUMNS + " --window-end 2022-12-31")
        .assertPassed();
    Frame counts = Frames.read(out.resolve("summary.csv"));
    Expected.ofField("kitchener", "construction ltrc")
        .check(
            "rows",
            0,
            Stream.of("rows", "truncated", "events", "later_failures")
                .mapToDouble(name -> counts.numbers(name)[0])
                .toArray());

    Path modelled =
        filtered(
            out.resolve("lifetimes.csv"),
            row -> List.of("CI", "DI", "PVC").contains(row.get("MATERIAL")));
    Command.run(
            "aft-regression --table",
            modelled,
            "--out",
            out,
            "--covariates MATERIAL,PIPE_SIZE,Shape__Length --log PIPE_SIZE,Shape__Length --invalid-rows exclude")
        .assertPassed();
    Expected expected =
        Expected.ofField("kitchener", "ltrc_weibull ~ material+log(size)+log(length)");
    Frame summary = Frames.read(out.resolve("summary.csv"));
    expected.check("n", 0, summary.numbers("rows"));
    expected.check("scale", 1e-6, summary.numbers("scale"));
    expected.check("loglik", 1e-6, summary.numbers("log_likelihood"));
    expected.check("coef", 1e-6, Frames.read(out.resolve("coefficients.csv")).numbers("estimate"));
  }
}

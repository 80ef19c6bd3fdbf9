package org.wearout.steps.testing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.chart.Png;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.warning.WarningCode;

/** What a trial gave, read by port and column name. */
public record Outcome(Trial trial, Result result) {
  /** An output table as its user gets it, with any columns passed through. */
  public Frame table(String name) {
    Port port =
        trial.step().outputs().stream()
            .filter(output -> output.name().equals(name))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("No output " + name));
    if (port.source() == null) {
      return result.table(port);
    }
    Frame input = trial.tables().get(port.source().name());
    return result.selection(port).map(input::select).orElse(input).beside(result.table(port));
  }

  public double[] numbers(String table, String column) {
    return table(table).numbers(column);
  }

  public List<String> texts(String table, String column) {
    Column cells = table(table).column(column);
    return IntStream.range(0, cells.size()).mapToObj(cells::text).toList();
  }

  public double summary(String column) {
    return numbers("summary", column)[0];
  }

  /** A number from a term's row of the coefficients. */
  public double coefficient(String term, String column) {
    int row = texts("coefficients", "term").indexOf(term);
    assertTrue("No term " + term + " in " + texts("coefficients", "term"), row >= 0);
    return numbers("coefficients", column)[row];
  }

  /** The model after a trip through its file. */
  public SurvivalModel model() {
    try {
      return ModelFile.read(new ByteArrayInputStream(ModelFile.write(result.model(Ports.MODEL))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The page, less the script that every page ends with. */
  public String html() {
    String page = Runner.html(trial.step(), result);
    return page.substring(0, page.lastIndexOf("<script>"))
        + page.substring(page.lastIndexOf("</script>") + "</script>".length());
  }

  /** Asserts that each chart is on the page, and can be drawn as an image. */
  public Outcome assertDrawn() {
    String page = html();
    for (Port port : trial.step().outputs()) {
      if (port.kind() == Port.Kind.CHART) {
        assertTrue(port.name(), page.contains("<figure data-part=\"" + port.name() + "\">"));
        assertTrue(port.name(), Png.of(result.chart(port)).length > 0);
      }
    }
    return this;
  }

  /** Asserts that one warning holds all the fragments. */
  public Outcome assertWarns(String... fragments) {
    assertTrue(
        "No warning with " + List.of(fragments) + " in " + result.warnings(),
        result.warnings().stream()
            .anyMatch(warning -> Arrays.stream(fragments).allMatch(warning::contains)));
    return this;
  }

  /** Asserts that one warning of that code holds all the fragments. */
  public Outcome assertWarns(WarningCode code, String... fragments) {
    assertTrue(
        "No " + code + " with " + List.of(fragments) + " in " + result.codedWarnings(),
        result.codedWarnings().stream()
            .anyMatch(
                warning ->
                    warning.code() == code
                        && Arrays.stream(fragments).allMatch(warning.text()::contains)));
    return this;
  }

  public boolean warns(WarningCode code) {
    return result.codedWarnings().stream().anyMatch(warning -> warning.code() == code);
  }

  public Outcome assertNoWarnings() {
    assertEquals(List.of(), result.warnings());
    return this;
  }
}

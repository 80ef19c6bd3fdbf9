package org.wearout.steps.contract;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.core.fit.Coefficient;
import org.wearout.steps.input.Levels;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** What every step that takes covariates does with the covariates that users bring. */
@RunWith(Parameterized.class)
public class CovariateContractTest {
  @Parameterized.Parameter public Subject subject;

  @Parameterized.Parameters(name = "{0}")
  public static List<Subject> subjects() {
    return Subject.all().stream()
        .filter(subject -> subject.trial().values().containsKey("covariates"))
        .toList();
  }

  /** The example with further covariates; points given for its own covariates are dropped. */
  private Trial adding(Column... columns) {
    Frame table = subject.table();
    Map<String, List<String>> values = new HashMap<>(subject.trial().values());
    List<String> covariates = new ArrayList<>(values.get("covariates"));
    for (Column column : columns) {
      table = Frames.with(table, column);
      covariates.add(column.name());
    }
    values.put("covariates", covariates);
    values.keySet().removeAll(List.of("at", "bandwidth"));
    return new Trial(
        subject.trial().step(), subject.on(table).tables(), subject.trial().models(), values);
  }

  private NumberColumn numbers(String name, IntToDoubleFunction value) {
    return NumberColumn.of(
        name, IntStream.range(0, subject.table().rows()).mapToDouble(value).toArray());
  }

  private TextColumn texts(String name, IntFunction<String> value) {
    return TextColumn.of(name, IntStream.range(0, subject.table().rows()).mapToObj(value).toList());
  }

  private static double noise(int row) {
    return new SplittableRandom(row).nextDouble();
  }

  @Test
  public void aRowWithAMissingValueIsLeftOutAndCounted() {
    Outcome out =
        adding(numbers("gappy", row -> row == 3 || row == 9 ? Double.NaN : noise(row))).run();
    out.assertWarns("2 ", "gappy");
    assertEquals(subject.plain().summary("rows") - 2, out.summary("rows"), 0);
  }

  @Test
  public void aConstantIsNamedAndChangesNothing() {
    Outcome out = adding(numbers("same", row -> 4)).run().assertWarns("same");
    assertSameSlopes(adding().run(), out);
  }

  @Test
  public void aCollinearCovariateIsNamedAndChangesNothing() {
    Column first = numbers("first", CovariateContractTest::noise);
    Outcome out =
        adding(first, numbers("again", row -> 3 - 2 * noise(row))).run().assertWarns("again");
    assertSameSlopes(adding(first).run(), out);
  }

  @Test
  public void aCovariateTheSizeOfATimestampGivesTheSameFit() {
    Outcome small = adding(numbers("when", row -> Math.rint(1000 * noise(row)))).run();
    Outcome large =
        adding(numbers("when", row -> 1.7e12 + 86_400_000 * Math.rint(1000 * noise(row)))).run();
    assertEquals(small.result().warnings().size(), large.result().warnings().size());
    for (String term : slopes(small)) {
      assertEquals(
          term, small.coefficient(term, "p_value"), large.coefficient(term, "p_value"), 1e-4);
    }
  }

  @Test
  public void anIdIsRefusedByTheLimitOnLevels() {
    adding(texts("serial", row -> "U" + row)).assertRefused("serial", String.valueOf(Levels.MAX));
  }

  @Test
  public void aLevelWithNoFailuresIsNamed() {
    // Only a regression has an estimate to lose.
    if (subject.writes("coefficients")) {
      IntPredicate failed = failed();
      Outcome out =
          adding(texts("kind", row -> !failed.test(row) && noise(row) < 0.2 ? "sound" : "plain"))
              .run();
      out.assertWarns("kind=sound");
      assertTrue(Double.isNaN(out.coefficient("kind=sound", "estimate")));
      slopes(subject.plain())
          .forEach(term -> assertTrue(term, Double.isFinite(out.coefficient(term, "std_error"))));
    }
  }

  /** Steps without lifetimes are shown the example network, whose log says which pipes broke. */
  private IntPredicate failed() {
    if (subject.readsLifetimes()) {
      return subject.failed();
    }
    Set<String> broken =
        Set.copyOf(
            Frames.read(Examples.folder().resolve("data/breaks.csv"))
                .column("pipe_id")
                .asText()
                .levels());
    return row -> broken.contains(subject.table().column("pipe_id").text(row));
  }

  @Test
  public void markupInNamesAndLevelsStaysText() {
    Outcome out =
        adding(
                texts("<script>a", row -> noise(row) < 0.5 ? "<script>b" : "=SUM(1)"),
                numbers("<script>c", row -> 1))
            .run();
    assertFalse(out.html().contains("<script"));
    assertTrue(out.html().contains("&lt;script&gt;"));
  }

  private List<String> slopes(Outcome outcome) {
    return !subject.writes("coefficients")
        ? List.of()
        : outcome.texts("coefficients", "term").stream()
            .filter(
                term ->
                    !term.equals(Coefficient.INTERCEPT)
                        && Double.isFinite(outcome.coefficient(term, "std_error")))
            .toList();
  }

  private void assertSameSlopes(Outcome expected, Outcome actual) {
    for (String term : slopes(expected)) {
      assertEquals(
          term, expected.coefficient(term, "estimate"), actual.coefficient(term, "estimate"), 1e-6);
    }
  }
}

package org.wearout.steps.contract;

import static org.junit.Assert.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.steps.Port;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** What every step that takes a weight does with it. */
@RunWith(Parameterized.class)
public class WeightContractTest {
  /** These columns count rows, not units. */
  private static final Set<String> OF_ROWS =
      Set.of("rows", "truncated", "excluded", "predicted", "extrapolated");

  @Parameterized.Parameter public Subject subject;

  @Parameterized.Parameters(name = "{0}")
  public static List<Subject> subjects() {
    return Subject.all().stream().filter(subject -> subject.uses("weight")).toList();
  }

  private static int count(int row) {
    return 1 + row % 2 + (row % 7 == 0 ? 3 : 0);
  }

  private Trial weighted(IntToDoubleFunction weight) {
    return subject.on(Frames.with(subject.table(), "how_many", weight)).with("--weight how_many");
  }

  /**
   * Random draws depend on the layout of the rows, so Stute's errors come from the jackknife, and
   * the kernel's one resampled column is not compared. Meter readings cannot serve repeated rows.
   */
  private Trial withoutDraws(Trial trial) {
    if (trial.tables().containsKey("readings")) {
      Map<String, List<String>> values = new HashMap<>(trial.values());
      values.keySet().retainAll(Set.of("usage", "method", "weight"));
      return new Trial(
          trial.step(), Map.of("table", trial.tables().get("table")), Map.of(), values);
    }
    return subject.name().endsWith("stute") ? trial.with("--errors jackknife") : trial;
  }

  /** Compares the chosen columns, named as "table.column", of the tables that are not per row. */
  private void compare(
      Outcome expected, Outcome actual, double tolerance, Predicate<String> chosen) {
    for (Port port : subject.trial().step().outputs()) {
      if (port.kind() == Port.Kind.TABLE && port.source() == null) {
        for (Column column : expected.result().table(port).columns()) {
          String name = port.name() + "." + column.name();
          if (column instanceof NumberColumn numbers && chosen.test(name)) {
            Outputs.assertClose(
                name,
                numbers.values(),
                actual.result().table(port).numbers(column.name()),
                tolerance);
          }
        }
      }
    }
  }

  @Test
  public void aWholeWeightEqualsRepeatedRowsInEveryTableThatIsNotPerRow() {
    int[] rows =
        IntStream.range(0, subject.table().rows())
            .flatMap(row -> IntStream.range(0, count(row)).map(copy -> row))
            .toArray();
    Outcome expected = withoutDraws(subject.on(subject.table().select(rows))).run();
    Outcome actual = withoutDraws(weighted(WeightContractTest::count)).run();
    compare(
        expected,
        actual,
        1e-6,
        column ->
            !OF_ROWS.contains(column.substring(column.indexOf('.') + 1))
                && !column.equals("influence.std_error")
                && !column.startsWith("schoenfeld."));
    assertEquals(
        expected.texts("summary", "warning_codes"), actual.texts("summary", "warning_codes"));
  }

  @Test
  public void fractionalWeightsAreNotCounts() {
    if (Set.of("acceleration-test", "spares-forecast").contains(subject.trial().step().id())) {
      weighted(row -> count(row) + 0.3).assertRefused("how_many", "whole number");
      return;
    }
    Outcome small =
        weighted(row -> count(row) + 0.3)
            .run()
            .assertWarns(WarningCode.FRACTIONAL_WEIGHTS, "how_many", "row 1");
    Outcome large = weighted(row -> 64 * (count(row) + 0.3)).run();
    compare(
        small,
        large,
        1e-5,
        column -> column.matches(".*(std_error|p_value|lower|upper|[.]chi_square)"));
  }
}

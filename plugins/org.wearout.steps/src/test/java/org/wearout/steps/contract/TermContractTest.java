package org.wearout.steps.contract;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.core.design.Covariate;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.input.CodedRows;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** Every step that offers terms fits the same model as it does from columns made by hand. */
@RunWith(Parameterized.class)
public class TermContractTest {
  @Parameterized.Parameter public Subject subject;

  @Parameterized.Parameters(name = "{0}")
  public static List<Subject> subjects() {
    return Subject.all().stream().filter(subject -> subject.uses("interactions")).toList();
  }

  private static double x(int row) {
    return 2 + new SplittableRandom(row).nextDouble();
  }

  private Frame with(Frame table, String name, IntFunction<@Nullable String> text) {
    return Frames.with(
        table, TextColumn.of(name, IntStream.range(0, table.rows()).mapToObj(text).toList()));
  }

  /** The example on another table, with these covariates alone. */
  private Trial trial(Frame table, String covariates) {
    Map<String, List<String>> values = new HashMap<>(subject.trial().values());
    values.keySet().removeAll(List.of("log", "renewAs", "backtestFrom", "useAt"));
    Trial own = subject.on(table);
    return new Trial(own.step(), own.tables(), own.models(), values)
        .with("--covariates", covariates);
  }

  /** The risk of the first rows under the stored model, less that of the very first. */
  private static double[] risks(Outcome outcome, Frame table) {
    SurvivalModel model = outcome.model();
    double[][] columns = new CodedRows(model.coding()).read(table);
    List<Double> risks = new ArrayList<>();
    for (int row = 0; row < 12; row++) {
      int at = row;
      risks.add(
          model
              .curve(IntStream.range(0, columns.length).mapToDouble(c -> columns[c][at]).toArray())
              .riskScore());
    }
    assertTrue(risks.toString(), risks.stream().allMatch(Double::isFinite));
    return risks.stream().mapToDouble(risk -> risk - risks.get(0)).toArray();
  }

  @Test
  public void anInteractionEqualsAProductColumn() {
    Frame table =
        with(
            Frames.with(subject.table(), "x", TermContractTest::x),
            "g",
            row -> row % 3 == 0 ? "b" : "a");
    table = Frames.with(table, "product", row -> row % 3 == 0 ? x(row) : 0);
    Outcome byHand = trial(table, "x,g,product").run();
    Outcome asked = trial(table, "x,g").with("--interactions x:g").run();
    for (String column : List.of("estimate", "std_error")) {
      Map.of("x", "x", "g=b", "g=b", "product", "x:g=b")
          .forEach(
              (made, term) -> {
                double expected = byHand.coefficient(made, column);
                assertEquals(
                    term + " " + column,
                    expected,
                    asked.coefficient(term, column),
                    1e-6 * Math.abs(expected));
              });
    }
    Outputs.assertClose("risks", risks(byHand, table), risks(asked, table), 1e-6);
    assertTrue(asked.html().contains("Where g is b, raising x by"));
    assertFalse(asked.html().contains("Raising x by"));
  }

  /** On five values, the spline can take any shape. */
  @Test
  public void aSplineThroughEveryValueEqualsACategory() {
    Frame table = Frames.with(subject.table(), "x", row -> Math.pow(1 + row % 5, 2));
    Outcome levels = trial(table, "x").with("--categorical x --reference x=9").run();
    Outcome smooth = trial(table, "x").with("--smooth x").run();
    for (int value : new int[] {1, 4, 16, 25}) {
      double expected = levels.coefficient("x=" + value, "estimate");
      assertEquals(
          expected,
          smooth.coefficient("smooth(x) " + value + " vs 9", "estimate"),
          1e-6 * Math.abs(expected));
    }
    Outputs.assertClose("risks", risks(levels, table), risks(smooth, table), 1e-6);
    assertTrue(smooth.html().contains("How x changes the "));
  }

  @Test
  public void keptMissingLevelsEqualANamedLevelAndTheCommonestIsTheReference() {
    Frame named =
        with(subject.table(), "g", row -> row % 4 == 0 ? "a" : row % 4 == 1 ? "unsaid" : "b");
    Frame blank = with(subject.table(), "g", row -> row % 4 == 0 ? "a" : row % 4 == 1 ? null : "b");
    Outcome byHand = trial(named, "g").with("--reference g=b").run();
    Outcome kept =
        trial(blank, "g")
            .with("--missing-levels keep --default-reference most-common")
            .run()
            .assertWarns(WarningCode.VALUES_ASSUMED, "\"g\"", Covariate.MISSING);
    Outputs.assertSameNumbers(byHand, kept, 1e-9);
    assertEquals(
        byHand.coefficient("g=unsaid", "estimate"), kept.coefficient("g=(missing)", "estimate"), 0);
    Outputs.assertClose("risks", risks(byHand, named), risks(kept, blank), 1e-9);
  }
}

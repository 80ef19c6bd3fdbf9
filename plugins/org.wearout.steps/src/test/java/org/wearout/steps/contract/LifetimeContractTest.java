package org.wearout.steps.contract;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.core.fit.Coefficient;
import org.wearout.steps.Ports;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** What every step that reads lifetimes does with the lifetimes that users bring. */
@RunWith(Parameterized.class)
public class LifetimeContractTest {
  /** For results that must differ by rounding alone. */
  private static final double SAME = 1e-6;

  @Parameterized.Parameter public Subject subject;

  @Parameterized.Parameters(name = "{0}")
  public static List<Subject> subjects() {
    return Subject.all().stream().filter(Subject::readsLifetimes).toList();
  }

  private String last() {
    return subject.lifetimes().intervals()
        ? subject.lifetimes().lower()
        : subject.lifetimes().exit();
  }

  private List<String> ages() {
    LifetimeColumns columns = subject.lifetimes();
    return Stream.of(columns.entry(), columns.exit(), columns.lower(), columns.upper())
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private Outcome withoutRow(int row) {
    return subject.on(Frames.where(subject.table(), i -> i != row)).run();
  }

  private Frame mapAges(DoubleUnaryOperator change) {
    Frame table = subject.table();
    for (String name : ages()) {
      table =
          Frames.with(
              table,
              NumberColumn.of(name, Arrays.stream(table.numbers(name)).map(change).toArray()));
    }
    return table;
  }

  @Test
  public void eventsInWordsNeedTheirValue() {
    if (subject.lifetimes().intervals()) {
      // A survivor's upper age may be missing or Inf.
      double[] upper = subject.table().numbers(subject.lifetimes().upper());
      for (String open : List.of("", "Inf")) {
        Column text =
            TextColumn.of(
                subject.lifetimes().upper(),
                Arrays.stream(upper)
                    .mapToObj(v -> Double.isFinite(v) ? Numbers.text(v) : open)
                    .toList());
        Outputs.assertSameNumbers(
            subject.plain(), subject.on(Frames.with(subject.table(), text)).run(), 0);
      }
      return;
    }
    IntPredicate failed = subject.failed();
    BiFunction<String, String, Trial> coded =
        (yes, no) ->
            subject
                .on(
                    Frames.with(
                        subject.table(),
                        TextColumn.of(
                            "state",
                            IntStream.range(0, subject.table().rows())
                                .mapToObj(row -> failed.test(row) ? yes : no)
                                .toList())))
                .with("--exit", last())
                .with("--event state");
    Outputs.assertSameNumbers(subject.plain(), coded.apply("TRUE", "FALSE").run(), 0);
    coded.apply("2", "1").assertRefused("\"state\"", "\"1\", \"2\"", "--event-value");
    Outputs.assertSameNumbers(
        subject.plain(), coded.apply("Failed", "In use").with("--event-value Failed").run(), 0);
  }

  @Test
  public void impossibleAgesAreRefusedOrLeftOutButNeverShifted() {
    Outcome expected = withoutRow(6);
    Trial negative = subject.on(subject.withCell(last(), 6, -1));
    negative.assertRefused("row 7", last(), "--invalid-rows");
    Outputs.assertSameNumbers(
        expected,
        negative.with("--invalid-rows exclude").run().assertWarns("1 row left out", "negative"),
        SAME);
    if (!subject.lifetimes().entry().isEmpty()) {
      subject
          .on(subject.withCell(subject.lifetimes().entry(), 6, 1e9))
          .assertRefused("row 7", "is after");
    }
  }

  @Test
  public void aRowWithNoTimeUnderWatchIsLeftOutAndCounted() {
    int row =
        IntStream.range(0, subject.table().rows())
            .filter(subject.failed().negate())
            .findFirst()
            .orElse(0);
    Trial trial =
        subject.lifetimes().entry().isEmpty()
            ? subject.on(subject.withCell(last(), row, 0)).with("--invalid-rows exclude")
            : subject.on(
                subject.withCell(
                    subject.lifetimes().entry(), row, subject.table().numbers(last())[row]));
    Outputs.assertSameNumbers(withoutRow(row), trial.run().assertWarns("1 row left out"), SAME);
  }

  @Test
  public void noFailuresIsRefused() {
    IntPredicate failed = subject.failed();
    subject.on(Frames.where(subject.table(), failed.negate())).assertRefused("o unit failed");
  }

  @Test
  public void agesThatDifferByRoundingAreTied() {
    double step =
        Math.pow(
            2,
            Math.floor(
                Math.log(Arrays.stream(subject.table().numbers(last())).max().orElse(1) / 200)
                    / Math.log(2)));
    DoubleUnaryOperator coarse = age -> Math.ceil(age / step) * step;
    SplittableRandom random = new SplittableRandom(1);
    Frame noisy =
        mapAges(age -> coarse.applyAsDouble(age) * (1 + random.nextInt(-2, 3) * Math.ulp(1.0)));
    Outputs.assertSameNumbers(subject.on(mapAges(coarse)).run(), subject.on(noisy).run(), SAME);
  }

  /** Ages that the example gives in its own unit, such as --times, are dropped for this. */
  @Test
  public void theTimeUnitChangesNoTestAndNoSlope() {
    Map<String, List<String>> values = new HashMap<>(subject.trial().values());
    values.keySet().removeAll(List.of("times", "horizon", "startAge", "profileTime"));
    Trial trial =
        new Trial(
            subject.trial().step(), subject.trial().tables(), subject.trial().models(), values);
    Outcome expected = trial.run();
    // Steps that read ages from a second table would need that rescaled too.
    for (double unit :
        trial.tables().size() > 1 ? new double[] {1} : new double[] {31_557_600, 0.01}) {
      Outcome actual = trial.table(Ports.TABLE.name(), mapAges(age -> age * unit)).run();
      assertEquals(expected.summary("events"), actual.summary("events"), 0);
      for (String column : List.of("p_value", "c_index")) {
        if (expected.table("summary").schema().has(column)) {
          Outputs.assertClose(
              column, expected.numbers("summary", column), actual.numbers("summary", column), 1e-4);
        }
      }
      for (String term :
          subject.uses("covariates") && subject.writes("coefficients")
              ? expected.texts("coefficients", "term")
              : List.<String>of()) {
        // A slope on age itself, as in Dikta's logistic model, is per unit of time.
        if (!term.equals(Coefficient.INTERCEPT) && !ages().contains(term)) {
          assertEquals(
              term,
              expected.coefficient(term, "estimate"),
              actual.coefficient(term, "estimate"),
              1e-4);
        }
      }
      if (subject.writes("curve")) {
        Outputs.assertClose(
            "survival",
            expected.numbers("curve", "survival"),
            actual.numbers("curve", "survival"),
            SAME);
      }
    }
  }
}

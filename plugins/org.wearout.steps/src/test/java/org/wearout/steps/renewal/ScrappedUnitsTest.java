package org.wearout.steps.renewal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.steps.register.Days;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.SimulatedLives;
import org.wearout.steps.testing.Trial;

/** Simulated units whose first failure is their last. */
public class ScrappedUnitsTest {
  private static final int END = Days.endOfYear(2023);
  private static final SimulatedLives LIVES = SimulatedLives.of(3000, 2012, 2023, 1.2, 4);
  private static final Frame REGISTER = LIVES.register(END);
  private static final Trial UNLOGGED =
      Trial.of("renewal-planner", REGISTER)
          .with(
              "--installed laid --id id --failed failed --window-start 2012 --window-end 2023 --backtest-from 2020");
  private static final Trial LOGGED =
      UNLOGGED.table("failures", Frames.where(REGISTER, i -> LIVES.failed()[i] <= END));

  private static Trial removed(IntUnaryOperator day) {
    List<String> cells =
        IntStream.range(0, REGISTER.rows())
            .map(day)
            .mapToObj(gone -> gone > END ? "" : Days.text(gone))
            .toList();
    return LOGGED
        .table("table", Frames.with(REGISTER, TextColumn.of("gone", cells)))
        .with("--removed gone");
  }

  private static double hazard(int days) {
    return Math.pow(days / Days.PER_YEAR / 4, 1.2);
  }

  @Test
  public void theForecastIsTheSumOfTheTrueChances() {
    double truth =
        IntStream.range(0, REGISTER.rows())
            .filter(i -> LIVES.failed()[i] > END)
            .map(i -> END - LIVES.installed()[i])
            .mapToDouble(age -> -Math.expm1(hazard(age) - hazard(age + 1827)))
            .sum();
    for (Trial trial :
        List.of(
            UNLOGGED,
            LOGGED.with("--removed failed"),
            LOGGED.with("--failed failed_year --removed failed_year"),
            removed(i -> LIVES.failed()[i] + 14))) {
      Outcome plan = trial.run().assertWarns("end a unit's service");
      assertEquals(truth, plan.summary("expected_failures"), 0.05 * truth);
      assertArrayEquals(
          plan.numbers("ranking", "failure_probability"),
          plan.numbers("ranking", "expected_failures"),
          1e-12);
      assertTrue(
          plan.summary("backtest_lower") <= plan.summary("backtest_actual")
              && plan.summary("backtest_actual") <= plan.summary("backtest_upper"));
    }
  }

  @Test
  public void noLimitExceedsTheUnitsInService() {
    Outcome plan = UNLOGGED.with("--horizon 50 --budget 100").run();
    assertEquals(plan.summary("ranked_units"), plan.summary("upper"), 0);
    assertTrue(
        Arrays.stream(plan.numbers("forecast", "upper_with_renewals"))
            .allMatch(upper -> upper <= plan.summary("ranked_units")));
  }

  @Test
  public void theBacktestKnowsNothingOfLaterScrapping() {
    Outcome blind =
        UNLOGGED.with("--backtest-from", "").with("--window-end 2019 --horizon 4").run();
    assertEquals(
        blind.summary("expected_failures"),
        LOGGED.with("--removed failed").run().summary("backtest_expected"),
        1e-8);
  }

  @Test
  public void scrappingSomeUnitsIsWarnedOf() {
    removed(i -> i % 3 > 0 ? LIVES.failed()[i] : END + 1)
        .run()
        .assertWarns("too high", "Survival Predictor");
  }
}

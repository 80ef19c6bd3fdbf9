package org.wearout.steps.renewal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** Inputs on which a plan could mislead without a word. */
public class PlannerTrapsTest {
  private static final Trial PLAN = Examples.trial("renewal-planner").with("--backtest-from", "");
  private static final Frame PIPES = PLAN.tables().get("table");
  private static final Outcome PLAIN = PLAN.run();

  /** How a simulated unit fails: the age at its next failure, from its age now. */
  private interface Law {
    double next(double laid, double age, SplittableRandom random);
  }

  private static Trial simulated(int units, long seed, Law law) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder register = new StringBuilder("id,laid\n");
    StringBuilder log = new StringBuilder("id,date\n");
    for (int unit = 0; unit < units; unit++) {
      double laid = random.nextDouble(1960, 2024);
      register.append(unit + "," + day(laid) + "\n");
      for (double age = law.next(laid, 0, random);
          laid + age < 2025;
          age = law.next(laid, age, random)) {
        log.append(laid + age > 2005.01 ? unit + "," + day(laid + age).plusDays(1) + "\n" : "");
      }
    }
    return Trial.of("renewal-planner", Frames.parse(register.toString()))
        .table("failures", Frames.parse(log.toString()))
        .with("--id id --installed laid --failed date --window-start 2005 --window-end 2024");
  }

  private static LocalDate day(double year) {
    return LocalDate.ofEpochDay((long) Math.floor((year - 1970) * 365.25));
  }

  private static double wearing(double age, double life, SplittableRandom random) {
    return life * Math.sqrt(Math.pow(age / life, 2) + random.nextExponential());
  }

  /** A steady rate of 0.05 a year, times a factor of the calendar year that is at most 3. */
  private static Law calendar(DoubleUnaryOperator factor) {
    return (laid, age, random) -> {
      double next = age;
      do {
        next += random.nextExponential() / 0.15;
      } while (laid + next < 2025 && 3 * random.nextDouble() > factor.applyAsDouble(laid + next));
      return next;
    };
  }

  @Test
  public void aBudgetThatLooksLikeMoneyIsQuestioned() {
    PLAN.with("--budget 3000000")
        .run()
        .assertWarns(WarningCode.PLAN_DOUBTFUL, "is a length", "100%", "--cost");
  }

  @Test
  public void unknownConsequencesAndCostsLoseNoUnit() {
    Frame pipes =
        Frames.with(
            Frames.with(PIPES, "harm", i -> i < 500 ? Double.NaN : i < 600 ? -1 : i < 610 ? 0 : 4),
            "price",
            i -> i < 300 ? Double.NaN : 900 * PIPES.numbers("length")[i]);
    Outcome plan =
        PLAN.table("table", pipes).with("--consequence harm --cost price --budget 13500000").run();
    plan.assertWarns(WarningCode.VALUES_ASSUMED, "600 units", "4")
        .assertWarns(WarningCode.VALUES_ASSUMED, "300 units", "cost")
        .assertWarns(WarningCode.PLAN_DOUBTFUL, "is 0 for 10 units");
    assertArrayEquals(
        PLAIN.numbers("ranking", "expected_failures"),
        plan.numbers("ranking", "expected_failures"),
        0);
    assertEquals(
        PLAIN.numbers("ranking", "priority")[0] * 4 / 900,
        plan.numbers("ranking", "priority")[0],
        1e-15);
    assertEquals(
        900 * plan.numbers("shortlist", "length")[0], plan.numbers("shortlist", "cost")[0], 1e-6);
    assertEquals(4, plan.numbers("shortlist", "consequence")[0], 0);
  }

  @Test
  public void aMaterialWithNoBreaksGetsARange() {
    double[] past = PLAIN.numbers("ranking", "past_failures");
    for (String name : List.of("AC", "steel")) {
      List<String> material =
          IntStream.range(0, PIPES.rows())
              .mapToObj(i -> i < 200 && past[i] == 0 ? name : PIPES.column("material").text(i))
              .toList();
      Outcome plan =
          PLAN.table("table", Frames.with(PIPES, TextColumn.of("material", material)))
              .with("--horizon 15")
              .run();
      plan.assertWarns(WarningCode.NO_FAILURES, "never failed");
      int total = plan.texts("forecast", "group").lastIndexOf(name);
      // None in 20 years leaves about one in 20, which is 0.75 in 15, and more for ageing.
      assertEquals(name, 1, plan.numbers("forecast", "expected")[total], 0.35);
      assertEquals(0, plan.numbers("forecast", "lower")[total], 0);
      assertTrue(plan.numbers("forecast", "upper")[total] >= 3);
    }
  }

  @Test
  public void soDoesAMaterialWithNoBreaksInAnInteraction() {
    double[] past = PLAIN.numbers("ranking", "past_failures");
    List<String> material =
        IntStream.range(0, PIPES.rows())
            .mapToObj(i -> i < 200 && past[i] == 0 ? "steel" : PIPES.column("material").text(i))
            .toList();
    Outcome plan =
        PLAN.table("table", Frames.with(PIPES, TextColumn.of("material", material)))
            .with("--horizon 15 --interactions material:diameter")
            .run();
    plan.assertWarns(WarningCode.NO_FAILURES, "never failed");
    int total = plan.texts("forecast", "group").lastIndexOf("steel");
    assertEquals(1, plan.numbers("forecast", "expected")[total], 0.5);
    assertTrue(plan.numbers("forecast", "upper")[total] >= 3);
  }

  @Test
  public void theFailuresAvoidedHaveLimits() {
    double avoided = PLAIN.summary("failures_avoided");
    assertTrue(PLAIN.summary("failures_avoided_lower") < avoided - 1.9 * Math.sqrt(avoided));
    assertTrue(PLAIN.summary("failures_avoided_upper") > avoided + 1.9 * Math.sqrt(avoided));
    assertTrue(PLAIN.summary("failures_avoided_lower") > avoided / 2);
  }

  @Test
  public void aTrendFades() {
    Outcome plan =
        simulated(3000, 1, calendar(year -> Math.exp(-0.04 * (year - 2025))))
            .with("--horizon 50")
            .run();
    double trend = plan.coefficient("(Calendar year)", "estimate");
    assertEquals(-0.04, trend, 0.01);
    double[] expected = plan.numbers("forecast", "expected");
    assertEquals(9 * trend, Math.log(expected[49] / expected[0]), 0.1);
  }

  @Test
  public void theForecastStartsFromALevelThatHasMoved() {
    Outcome plan = simulated(8000, 1, calendar(year -> year > 2010 && year < 2019 ? 1.6 : 1)).run();
    assertEquals(5 * 0.05 * 8000, plan.summary("expected_failures"), 200);
    assertTrue(plan.html().contains("wanders, and has lately been"));
  }

  @Test
  public void earlyFailuresAndRenewingRepairsAreFoundAndPlainAgeingIsNot() {
    for (int seed = 0; seed < 3; seed++) {
      Outcome plain = simulated(2000, seed, (laid, age, random) -> wearing(age, 45, random)).run();
      assertFalse(plain.warns(WarningCode.POOR_FIT) || plain.warns(WarningCode.REPAIR_ASSUMED));
      simulated(
              2000,
              seed,
              (laid, age, random) ->
                  age == 0 && random.nextDouble() < 0.08
                      ? random.nextDouble()
                      : wearing(age, 45, random))
          .run()
          .assertWarns(WarningCode.POOR_FIT, "ages 0 to 2", "laying");
      simulated(500, seed, (laid, age, random) -> age + wearing(0, 25, random))
          .run()
          .assertWarns(WarningCode.REPAIR_ASSUMED, "seems to renew");
    }
  }

  @Test
  public void theModelGivesTheFirstFailureOfTheCoefficients() {
    LifeCurve curve = PLAIN.model().curve(new double[] {0, 150, 80, 0});
    double shape = PLAIN.summary("shape");
    double spread = PLAIN.summary("frailty_variance");
    double due =
        Math.exp(
                PLAIN.coefficient("(Intercept)", "estimate")
                    + PLAIN.coefficient("log(diameter)", "estimate") * Math.log(150)
                    + PLAIN.coefficient("log(length)", "estimate") * Math.log(80))
            * Math.pow(40, shape)
            / shape;
    double survival = Math.pow(1 + spread * due, -1 / spread);
    assertEquals(survival, curve.survival(40), 1e-10);
    assertEquals(40, curve.quantile(1 - survival), 1e-8);
    // The simulation's own: a life of exp(3.75) at 75 m, the shape 1.4, and a variance of 1.
    double truth = 1 / (1 + Math.pow(40 / Math.exp(3.75), 1.4) * 80 / 75);
    assertTrue(
        curve.survivalLimits(40, 0.95).lower() < truth
            && truth < curve.survivalLimits(40, 0.95).upper());
  }
}

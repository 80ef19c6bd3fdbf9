package org.wearout.steps.life;

import static org.junit.Assert.assertEquals;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.core.demonstration.Demonstration;
import org.wearout.steps.Steps;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** The Test Planner against R, and its impossible plans. */
public class TestPlannerTest {
  private static Trial planner(String flags) {
    return new Trial(Steps.byId("test-planner"), Map.of(), Map.of(), Map.of()).with(flags);
  }

  @Test
  public void everyReferencePlanMatches() {
    Frame plans = Frames.published("life/test_plans");
    Expected r = Expected.ofLifeTest("test_plans", "test_plan");
    Map<String, String> flags =
        Map.of("failures", "--failures-allowed", "beta", "--shape", "test_time", "--test-time");
    for (int row = 0; row < plans.rows(); row++) {
      Trial trial = planner("");
      String unknown = "";
      for (Column column : plans.columns().subList(1, plans.columns().size())) {
        if (column.missing(row)) {
          unknown = column.name();
        } else {
          trial =
              trial.with(flags.getOrDefault(column.name(), "--" + column.name()), column.text(row));
        }
      }
      String name = plans.column("case").text(row);
      Outcome out = trial.with("--solve-for", unknown.replace('_', '-')).run().assertNoWarnings();
      assertEquals(name, r.get(unknown, name), out.summary(unknown), 1e-9 * r.get(unknown, name));
      if (unknown.equals("units")) {
        assertEquals(
            name, r.get("achieved_confidence", name), out.summary("achieved_confidence"), 1e-9);
      }
    }
  }

  @Test
  public void eachUnknownGivesBackTheOthers() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 200; round++) {
      Demonstration rule =
          new Demonstration(
              random.nextDouble(0.5, 0.999), random.nextInt(6), random.nextDouble(0.5, 5), 100);
      int units = 6 + random.nextInt(2000);
      double reliability = 1 - Math.pow(10, -random.nextDouble(0.3, 5));
      double time = rule.testTime(reliability, units);
      assertEquals(units, rule.units(reliability, time), 0);
      assertEquals(reliability, rule.reliability(units, time), 1e-12);
    }
  }

  /** With shape 1, each of 22 units outlives one mission with the chance exp(-1/50). */
  @Test
  public void theChanceOfPassingIsBinomial() {
    assertEquals(
        Math.exp(-22 / 50.0), planner("--true-life 50").run().summary("pass_chance"), 1e-12);
    double survives = Math.exp(-1 / 50.0);
    assertEquals(
        Math.pow(survives, 38) + 38 * Math.pow(survives, 37) * (1 - survives),
        planner("--true-life 50 --failures-allowed 1").run().summary("pass_chance"),
        1e-12);
  }

  @Test
  public void impossiblePlansAreRefused() {
    planner("--solve-for test-time --units 2 --failures-allowed 2")
        .assertRefused("--units", "--failures-allowed");
    planner("--reliability 1").assertRefused("--reliability");
    planner("--test-time 1 --mission 1e6 --shape 4").assertRefused("billion");
    planner("--solve-for reliability --test-time 1 --mission 1e6 --shape 4")
        .assertRefused("--mission");
  }

  @Test
  public void aShapeLeftBlankIsFlaggedWhereItMatters() {
    planner("--mission 100").run().assertNoWarnings();
    planner("--mission 100 --test-time 50")
        .run()
        .assertWarns(WarningCode.ASSUMPTION_UNCHECKED, "wear out");
  }
}

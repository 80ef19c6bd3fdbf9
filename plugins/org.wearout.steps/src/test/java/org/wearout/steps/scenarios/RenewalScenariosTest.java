package org.wearout.steps.scenarios;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** The scenarios against the planner, the coefficients by hand, and exhaustive search. */
public class RenewalScenariosTest {
  private static final Trial PLANNER = Examples.trial("renewal-planner");
  private static final Outcome PLAN = PLANNER.with("--horizon 20").run();
  private static final Frame RANKING = PLAN.table("ranking");
  private static final Trial BASE =
      Trial.of("renewal-scenarios", RANKING)
          .model(PLAN.model())
          .with("--cost-per-length 500 --job-cost 10000");

  /** A unit's failures from one coming year to another, by the planner's coefficients. */
  private static double failures(Frame units, int unit, int renewedIn, int years) {
    double shape = PLAN.summary("shape");
    String material = units.column("material").text(unit);
    double common =
        Math.exp(
                PLAN.coefficient("(Intercept)", "estimate")
                    + PLAN.coefficient("log(diameter)", "estimate")
                        * Math.log(units.numbers("diameter")[unit])
                    + PLAN.coefficient("log(length)", "estimate")
                        * Math.log(units.numbers("length")[unit])
                    + (units.column("soil").text(unit).equals("sand")
                        ? PLAN.coefficient("soil=sand", "estimate")
                        : 0))
            / shape;
    double age = units.numbers("age")[unit];
    double old =
        units.numbers("frailty")[unit]
            * Math.exp(
                material.equals("CI") ? 0 : PLAN.coefficient("material=" + material, "estimate"))
            * (Math.pow(age + renewedIn, shape) - Math.pow(age, shape));
    return common
        * (old
            + Math.exp(PLAN.coefficient("material=PVC", "estimate"))
                * Math.pow(years - renewedIn, shape));
  }

  private static double best(double[][] gain, double[] cost, double[] room, int job) {
    if (job == cost.length) {
      return 0;
    }
    double best = best(gain, cost, room, job + 1);
    for (int year = 0; year < room.length; year++) {
      if (cost[job] <= room[year]) {
        room[year] -= cost[job];
        best = Math.max(best, gain[job][year] + best(gain, cost, room, job + 1));
        room[year] += cost[job];
      }
    }
    return best;
  }

  /** The customers' failures that a budget of a million avoids in five years. */
  private static double customersAvoided(Outcome plan) {
    double[] year = plan.numbers("units", "renewal_year_1000000");
    return IntStream.range(0, year.length)
        .filter(unit -> year[unit] > 0)
        .mapToDouble(
            unit ->
                RANKING.numbers("customers")[unit]
                    * (failures(RANKING, unit, 5, 5)
                        - failures(RANKING, unit, (int) year[unit] - 2025, 5)))
        .sum();
  }

  private static Frame of(Outcome outcome, String table, double budget) {
    double[] budgets = outcome.numbers(table, "budget");
    return Frames.where(outcome.table(table), row -> budgets[row] == budget);
  }

  private static double sum(Frame frame, String column) {
    return Arrays.stream(frame.numbers(column)).sum();
  }

  @Test
  public void doingNothingIsThePlannersForecast() {
    Trial rich = PLANNER.with("--horizon 20 --trend on --recent-failure on --backtest-from 2020");
    for (Outcome plan : List.of(PLAN, rich.run())) {
      Outcome nothing =
          Trial.of("renewal-scenarios", plan.table("ranking"))
              .model(plan.model())
              .with("--horizon 20")
              .run();
      assertEquals(
          plan.summary("expected_failures"), nothing.numbers("totals", "expected")[0], 1e-8);
      for (String column : List.of("expected", "lower", "upper")) {
        double[] planned = plan.numbers("forecast", column);
        for (int year = 0; year < 20; year++) {
          assertEquals(
              column,
              planned[year],
              nothing.numbers("scenarios", column)[year],
              1 + 0.005 * planned[year]);
        }
        assertEquals(column, planned[20], nothing.numbers("totals", column)[0], 0.01 * planned[20]);
      }
      assertEquals(2025, nothing.numbers("scenarios", "year")[0], 0);
    }
  }

  @Test
  public void renewedUnitsAgeAndFailAsTheCoefficientsSay() {
    Outcome plan = BASE.with("--budgets 4000000 --horizon 25").run();
    double[] year = plan.numbers("units", "renewal_year_4000000");
    double byHand =
        IntStream.range(0, year.length)
            .mapToDouble(
                unit ->
                    failures(
                        RANKING, unit, Double.isNaN(year[unit]) ? 25 : (int) year[unit] - 2025, 25))
            .sum();
    assertEquals(byHand, plan.numbers("totals", "expected")[1], 0.001 * byHand);
  }

  @Test
  public void smallCasesAreChosenAsByExhaustiveSearch() {
    SplittableRandom random = new SplittableRandom(1);
    int[][] sizes = {{9, 3}, {7, 6}, {12, 2}, {22, 1}, {5, 15}};
    for (int run = 0; run < 30; run++) {
      int count = sizes[run % sizes.length][0];
      int years = sizes[run % sizes.length][1];
      Frame few =
          RANKING.select(random.ints(0, RANKING.rows()).distinct().limit(count).sorted().toArray());
      double[] cost =
          Arrays.stream(few.numbers("length")).map(length -> 10_000 + 500 * length).toArray();
      double budget = Math.rint(Arrays.stream(cost).sum() * random.nextDouble(0.15, 0.4));
      double[][] gain = new double[count][years];
      for (int job = 0; job < count; job++) {
        for (int year = 0; year < years; year++) {
          gain[job][year] = failures(few, job, years, years) - failures(few, job, year, years);
        }
      }
      double[] room = new double[years];
      Arrays.fill(room, budget);
      double best = best(gain, cost, room, 0);
      Outcome plan =
          BASE.table("table", few).with("--budgets " + (long) budget + " --horizon " + years).run();
      double[] when = plan.numbers("units", "renewal_year_" + (long) budget);
      double found =
          IntStream.range(0, count)
              .filter(job -> when[job] > 0)
              .mapToDouble(job -> gain[job][(int) when[job] - 2025])
              .sum();
      assertEquals("run " + run, best, found, 0.002 * best);
    }
  }

  @Test
  public void theTablesAgreeOverACenturyOfJobsByStreet() {
    Frame streets =
        Frames.with(RANKING, "street", unit -> unit < 10 ? Double.NaN : Math.floor(unit / 4.0));
    Outcome plan =
        BASE.table("table", streets)
            .with(
                "--project street --budgets 6000000,2000000 --horizon 100 --failure-cost 9000 --discount-rate 0.04")
            .run();
    assertArrayEquals(new double[] {0, 2e6, 6e6}, plan.numbers("totals", "budget"), 0);
    assertEquals(10 + 998, plan.summary("jobs"), 0);
    Frame years = of(plan, "scenarios", 6e6);
    Frame jobs = of(plan, "programme", 6e6);
    double[] spent = new double[100];
    Map<String, Double> lengths = new HashMap<>();
    Map<String, Double> last = new HashMap<>();
    Column names = plan.table("units").column("job");
    for (int unit = 0; unit < RANKING.rows(); unit++) {
      lengths.merge(names.text(unit), RANKING.numbers("length")[unit], Double::sum);
    }
    for (int row = 0; row < jobs.rows(); row++) {
      String name = jobs.column("project").text(row);
      double year = jobs.numbers("year")[row];
      assertEquals(10_000 + 500 * lengths.getOrDefault(name, 0.0), jobs.numbers("cost")[row], 1e-6);
      assertTrue(year - last.getOrDefault(name, 0.0) >= 25);
      assertEquals(
          last.containsKey(name), jobs.column("reason").text(row).startsWith("renewed in"));
      last.put(name, year);
      spent[(int) year - 2025] += jobs.numbers("cost")[row];
    }
    assertTrue(jobs.rows() > last.size());
    assertArrayEquals(spent, years.numbers("spent"), 1e-6);
    assertTrue(Arrays.stream(spent).allMatch(amount -> amount <= 6e6 && amount > 5.9e6));
    double[] expected = plan.numbers("totals", "expected");
    assertEquals(expected[0] - expected[2], sum(jobs, "failures_avoided"), 1e-6);
    assertEquals(expected[0] - expected[2], plan.numbers("totals", "failures_avoided")[2], 1e-6);
    assertEquals(
        (spent[10] + 9000 * years.numbers("expected")[10]) / Math.pow(1.04, 10),
        years.numbers("present_value")[10],
        1e-4);
    double[] value = plan.numbers("totals", "present_value");
    double outlay =
        IntStream.range(0, 100).mapToDouble(year -> spent[year] / Math.pow(1.04, year)).sum();
    assertEquals(value[0] - value[2] + outlay, sum(jobs, "benefit"), 0.01);
    assertTrue(
        jobs.column("reason").text(0),
        jobs.column("reason")
            .text(0)
            .matches("CI of 19\\d\\d, soil \\w+, \\d+ failures, [\\d.]+ times its like"));
  }

  @Test
  public void theHoldingBudgetHoldsAndALesserOneDoesNot() {
    Trial trial = BASE.with("--horizon 40");
    Outcome first = trial.run();
    long holding = (long) first.summary("holding_budget");
    long lesser = Math.round(0.95 * holding);
    Outcome plan = trial.with("--budgets " + holding + "," + lesser).run();
    double today = first.summary("failures_today");
    assertTrue(
        Arrays.stream(of(plan, "scenarios", (double) holding).numbers("expected"))
            .allMatch(count -> count <= today + 1e-6));
    assertTrue(
        Arrays.stream(of(plan, "scenarios", (double) lesser).numbers("expected"))
            .anyMatch(count -> count > today));
    assertTrue(plan.html().contains("To hold them at today"));
  }

  @Test
  public void consequenceSteersTheChoiceAndKeepsTheAverageCost() {
    Outcome weighted = PLANNER.with("--consequence customers").run();
    Outcome plan =
        BASE.table("table", weighted.table("ranking"))
            .model(weighted.model())
            .with("--budgets 1000000 --horizon 5 --failure-cost 9000")
            .run();
    assertEquals(
        9000 * plan.numbers("totals", "expected")[0],
        plan.numbers("totals", "failure_cost")[0],
        1e-4);
    Outcome blind = BASE.with("--budgets 1000000 --horizon 5 --failure-cost 9000").run();
    assertTrue(customersAvoided(plan) > 1.1 * customersAvoided(blind));
    assertTrue(plan.numbers("totals", "expected")[1] > blind.numbers("totals", "expected")[1]);
    assertTrue(plan.html().contains("the usual consequence"));
  }

  @Test
  public void aRegistersOwnAgeColumnIsNotMistakenForThePlanners() {
    Outcome clash =
        PLANNER
            .table("table", Frames.with(PLANNER.tables().get("table"), "age", unit -> 1))
            .with("--horizon 20")
            .run();
    assertArrayEquals(
        BASE.run().numbers("scenarios", "expected"),
        BASE.table("table", clash.table("ranking"))
            .model(clash.model())
            .run()
            .numbers("scenarios", "expected"),
        0);
  }

  @Test
  public void whatCouldMisleadIsRefusedOrQuestioned() {
    BASE.with("--budgets 1,000,000").assertRefused("--budgets", "thousands");
    BASE.table("table", PLANNER.tables().get("table")).assertRefused("\"age\"", "ranking");
    BASE.model(Examples.trial("aft-regression").run().model()).assertRefused("Renewal Planner");
    BASE.with("--renew-as material=PE").assertRefused("--renew-as", "\"PVC\"");
    BASE.with("--budgets 3000000 --cost-per-length 0 --job-cost 0")
        .run()
        .assertWarns(WarningCode.PLAN_DOUBTFUL, "a length", "--cost-per-length");
    BASE.with("--budgets 3000000 --project zone")
        .run()
        .assertWarns(WarningCode.PLAN_DOUBTFUL, "4 jobs", "can never be done");
  }
}

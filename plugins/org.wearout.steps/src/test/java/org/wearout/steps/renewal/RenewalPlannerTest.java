package org.wearout.steps.renewal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The planner on the simulated network. */
public class RenewalPlannerTest {
  private static final Trial EXAMPLE = Examples.trial("renewal-planner");
  private static final Trial UNTESTED = EXAMPLE.with("--backtest-from", "");
  private static final Frame PIPES = EXAMPLE.tables().get("table");
  private static final Frame BREAKS = EXAMPLE.tables().get("failures");
  private static final Outcome PLAN = EXAMPLE.run();

  private static Frame rewritten(Frame frame, String name, IntFunction<String> cell) {
    return Frames.with(
        frame, TextColumn.of(name, IntStream.range(0, frame.rows()).mapToObj(cell).toList()));
  }

  private static double sum(Outcome plan, String column, boolean renewedOnly) {
    double[] values = plan.numbers("ranking", column);
    double[] renew = plan.numbers("ranking", "renew");
    return IntStream.range(0, values.length)
        .filter(i -> !renewedOnly || renew[i] == 1)
        .mapToDouble(i -> values[i])
        .sum();
  }

  @Test
  public void nothingAfterTheCutReachesTheFitOrTheChoiceOfTerms() {
    // The later failures become bursts on a few pipes, known only by year at the end. That changes
    // every fit that sees them.
    Column dates = BREAKS.column("break_date");
    IntPredicate later = i -> dates.text(i).compareTo("2020") > 0;
    Frame bursts =
        rewritten(
            BREAKS,
            "pipe_id",
            i ->
                later.test(i)
                    ? "P" + (10_001 + i % 25 + i / 125 * 25)
                    : BREAKS.column("pipe_id").text(i));
    Frame yearly = rewritten(bursts, "break_date", i -> later.test(i) ? "2024" : dates.text(i));
    Outcome blind =
        UNTESTED
            .table("failures", Frames.where(BREAKS, later.negate()))
            .with("--window-end 2019")
            .run();
    for (Frame log : List.of(bursts, yearly)) {
      Outcome other = EXAMPLE.table("failures", log).run();
      assertNotEquals(PLAN.summary("shape"), other.summary("shape"), 1e-3);
      assertEquals(
          log == bursts, other.texts("summary", "optional_terms").get(0).contains("recent"));
      assertEquals(
          blind.texts("summary", "optional_terms"),
          other.texts("summary", "backtest_optional_terms"));
      for (String column : List.of("expected", "lower", "upper")) {
        assertArrayEquals(
            PLAN.numbers("backtest_forecast", column),
            other.numbers("backtest_forecast", column),
            0);
        assertArrayEquals(
            Arrays.copyOf(blind.numbers("forecast", column), 6),
            other.numbers("backtest_forecast", column),
            1e-9);
      }
    }
    Frame ranking = blind.table("ranking");
    double[] length = ranking.numbers("length");
    Set<String> top = new HashSet<>();
    double room = 0.1 * Arrays.stream(length).sum();
    for (int i : Order.of(ranking.numbers("rank"))) {
      room -= length[i];
      if (room >= 0) {
        top.add(ranking.column("pipe_id").text(i));
      }
    }
    assertEquals(
        IntStream.range(0, BREAKS.rows())
            .filter(later)
            .filter(i -> top.contains(BREAKS.column("pipe_id").text(i)))
            .count(),
        PLAN.numbers("backtest", "failures")[2],
        0);
  }

  /**
   * At a given shape the counts are negative binomial. The values are those of MASS::glm.nb in R,
   * with the shape 1.47441158 in its offset.
   */
  @Test
  public void theFitIsANegativeBinomialRegressionAtItsShape() {
    PLAN.assertNoWarnings();
    assertEquals(List.of("none"), PLAN.texts("summary", "optional_terms"));
    assertEquals(1.47441158, PLAN.summary("shape"), 1e-6);
    assertArrayEquals(
        new double[] {
          -2.46584944, -0.634142805, -1.29119444, -1.38873175, 0.978935105, -0.42681809
        },
        Arrays.copyOf(PLAN.numbers("coefficients", "estimate"), 6),
        1e-6);
    assertEquals(1.06685839, PLAN.summary("frailty_variance"), 1e-6);
  }

  @Test
  public void theTablesAgree() {
    double[] expected = PLAN.numbers("forecast", "expected");
    assertEquals(expected[5], sum(PLAN, "expected_failures", false), 1e-8);
    assertEquals(expected[5], Arrays.stream(expected, 0, 5).sum(), 1e-8);
    assertEquals(expected[5], expected[11] + expected[17] + expected[23], 1e-8);
    assertEquals(1243, sum(PLAN, "past_failures", false), 0);
    assertEquals(PLAN.summary("budget_used"), sum(PLAN, "length", true), 0);
    assertTrue(PLAN.summary("budget_used") <= 15_000 && PLAN.summary("budget_used") >= 14_850);
    assertEquals(PLAN.summary("renewed_units"), PLAN.table("shortlist").rows(), 0);
  }

  @Test
  public void aNewUnitFollowsTheCoefficients() {
    Frame ranking = PLAN.table("ranking");
    double[] renew = ranking.numbers("renew");
    double shape = PLAN.summary("shape");
    double fresh =
        IntStream.range(0, renew.length)
                .filter(i -> renew[i] == 1)
                .mapToDouble(
                    i ->
                        Math.exp(
                            PLAN.coefficient("(Intercept)", "estimate")
                                + PLAN.coefficient("material=PVC", "estimate")
                                + PLAN.coefficient("log(diameter)", "estimate")
                                    * Math.log(ranking.numbers("diameter")[i])
                                + PLAN.coefficient("log(length)", "estimate")
                                    * Math.log(ranking.numbers("length")[i])
                                + (ranking.column("soil").text(i).equals("sand")
                                    ? PLAN.coefficient("soil=sand", "estimate")
                                    : 0)))
                .sum()
            * Math.pow(1826 / 365.25, shape)
            / shape;
    assertEquals(
        sum(PLAN, "expected_failures", true) - fresh, PLAN.summary("failures_avoided"), 1e-8);
  }

  @Test
  public void consequenceAndCostSetThePriority() {
    Outcome plan =
        UNTESTED
            .table("table", Frames.with(PIPES, "price", i -> 1000 + i))
            .with("--consequence customers --cost price --budget 50000")
            .run();
    assertEquals(
        plan.numbers("ranking", "expected_failures")[7] * PIPES.numbers("customers")[7] / 1007,
        plan.numbers("ranking", "priority")[7],
        1e-15);
    assertEquals(plan.summary("budget_used"), sum(plan, "price", true), 0);
    assertEquals(
        40, UNTESTED.with("--length", "").with("--budget 40").run().summary("renewed_units"), 0);
  }

  @Test
  public void theLengthJoinsTheCovariatesUnasked() {
    assertArrayEquals(
        PLAN.numbers("ranking", "expected_failures"),
        UNTESTED
            .with("--covariates material,diameter,soil --log diameter")
            .run()
            .numbers("ranking", "expected_failures"),
        1e-8);
  }

  @Test
  public void wholeYearsGiveMuchTheSamePlan() {
    Trial yearly =
        EXAMPLE
            .table(
                "table",
                rewritten(
                    PIPES, "installed", i -> PIPES.column("installed").text(i).substring(0, 4)))
            .table(
                "failures",
                rewritten(
                    BREAKS,
                    "break_date",
                    i -> BREAKS.column("break_date").text(i).substring(0, 4)));
    Outcome plan = yearly.with("--recent-failure on").run().assertWarns("known only by their year");
    assertEquals(PLAN.summary("expected_failures"), plan.summary("expected_failures"), 2);
    assertEquals(PLAN.summary("backtest_actual"), plan.summary("backtest_actual"), 0);
    yearly.with("--backtest-from 2020-07-01").assertRefused("whole year");
  }

  @Test
  public void removedUnitsTeachButAreNotRanked() {
    Outcome plan =
        EXAMPLE
            .table("table", rewritten(PIPES, "gone", i -> i < 1000 ? "2022-06-30" : ""))
            .with("--removed gone")
            .run();
    assertEquals(4000, plan.summary("rows"), 0);
    assertEquals(3000, plan.table("ranking").rows());
    double[] full = PLAN.numbers("backtest_forecast", "expected");
    double[] fewer = plan.numbers("backtest_forecast", "expected");
    assertEquals(full[1], fewer[1], 1e-9);
    assertEquals(0.75 * full[4], fewer[4], 0.05 * full[4]);
  }

  @Test
  public void unitsWithoutCovariatesAreListed() {
    Outcome plan =
        UNTESTED
            .table(
                "table", rewritten(PIPES, "soil", i -> i == 2 ? "" : PIPES.column("soil").text(i)))
            .run();
    assertEquals("no value in \"soil\"", plan.texts("excluded", "reason").get(0));
    assertEquals(3999, plan.table("ranking").rows());
  }

  @Test
  public void aLogOfFirstFailuresOnlyIsQuestioned() {
    Set<String> seen = new HashSet<>();
    UNTESTED
        .table("failures", Frames.where(BREAKS, i -> seen.add(BREAKS.column("pipe_id").text(i))))
        .run()
        .assertWarns("No unit fails twice", "--removed");
  }

  @Test
  public void settingsThatCannotWorkAreRefused() {
    EXAMPLE.with("--backtest-from 2005").assertRefused("--backtest-from", "inside the window");
    EXAMPLE.with("--backtest-from 2005-01-03").assertRefused("No unit failed by 2005-01-02");
    UNTESTED.with("--renew-as material=PE").assertRefused("--renew-as", "\"PVC\"");
    UNTESTED.with("--renew-as zone=North").assertRefused("not a covariate");
    UNTESTED.with("--group pipe_id").assertRefused("--group");
    UNTESTED
        .table("table", Frames.with(PIPES, "length", i -> i))
        .assertRefused("row 1", "\"length\" is 0 or less");
    UNTESTED
        .table("failures", Frames.where(BREAKS, i -> false))
        .assertRefused("No usable unit failed");
  }

  @Test
  public void smallOddEstatesArePlannedOrRefused() {
    SplittableRandom random = new SplittableRandom(1);
    Supplier<String> date =
        () ->
            random.nextInt(1998, 2011)
                + (random.nextInt(3) == 0 ? "" : "-0" + random.nextInt(1, 10) + "-15");
    int planned = 0;
    for (int run = 0; run < 300; run++) {
      int units = random.nextInt(1, 12);
      Frame register =
          Frames.parse(
              IntStream.range(0, units)
                  .mapToObj(
                      i ->
                          i
                              + ","
                              + (random.nextBoolean() ? "1960" : date.get())
                              + ","
                              + (random.nextInt(4) == 0 ? date.get() : "")
                              + ","
                              + random.nextInt(2)
                              + "\n")
                  .collect(Collectors.joining("", "id,laid,gone,x\n", "")));
      Frame log =
          Frames.parse(
              random
                  .ints(random.nextInt(1, 30), 0, units)
                  .mapToObj(i -> i + "," + date.get() + "\n")
                  .collect(Collectors.joining("", "id,date\n", "")));
      Trial trial =
          Trial.of("renewal-planner", register)
              .table("failures", log)
              .with(
                  "--installed laid --id id --removed gone --failed date --covariates x --budget 1 --window-start 2000 --window-end 2010-03-31")
              .with("--trend", run % 2 == 0 ? "on" : "auto")
              .with("--recent-failure", run % 3 == 0 ? "on" : "auto")
              .with("--backtest-from", run % 5 == 0 ? "2006" : "");
      try {
        Outcome plan = trial.run();
        planned++;
        assertTrue(
            "run " + run,
            Arrays.stream(plan.numbers("ranking", "failure_probability"))
                .allMatch(chance -> chance >= 0 && chance <= 1));
        assertTrue("run " + run, plan.summary("lower") <= plan.summary("upper"));
      } catch (RefusalException e) {
        assertTrue(e.getMessage(), e.getMessage().matches("No .*|.*only the year is known.*"));
      }
    }
    assertTrue(planned > 200);
  }

  @Test
  public void theLengthIsLoggedThoughListedAsACovariate() {
    Trial listed = UNTESTED.with("--log diameter");
    assertArrayEquals(
        PLAN.numbers("ranking", "expected_failures"),
        listed.run().numbers("ranking", "expected_failures"),
        1e-8);
    listed.with("--categorical length").assertRefused("logarithm", "--categorical");
  }

  @Test
  public void theFailuresMayBeAColumnOfARegisterWithoutIds() {
    Outcome plan =
        Trial.of(
                "renewal-planner",
                Frames.parse("laid,date\n1990,2001\n1991,2003\n1980,2005\n1992,\n"))
            .with("--installed laid --failed date --window-start 2000 --window-end 2006")
            .run();
    assertEquals(3, plan.summary("events"), 0);
    assertTrue(plan.texts("shortlist", "id").contains("row 4"));
  }
}

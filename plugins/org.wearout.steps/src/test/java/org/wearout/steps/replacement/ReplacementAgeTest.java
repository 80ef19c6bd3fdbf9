package org.wearout.steps.replacement;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Steps;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.KnownLife;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** The Replacement Age against R and hand calculations. */
public class ReplacementAgeTest {
  private static Trial of(SurvivalModel model, String costs) {
    return new Trial(Steps.byId("replacement-age"), Map.of(), Map.of(), Map.of())
        .model(model)
        .with(costs);
  }

  private static void matchR(Expected r, SurvivalModel model) {
    for (String term : r.terms("age").keySet()) {
      double[] given =
          Stream.of(term.split(";", -1))
              .mapToDouble(part -> Double.parseDouble(part.substring(part.indexOf('=') + 1)))
              .toArray();
      Outcome out =
          of(
                  model,
                  "--planned-cost "
                      + given[0]
                      + " --failure-cost "
                      + given[1]
                      + " --discount-rate "
                      + Math.expm1(given[2]))
              .run();
      Map.of(
              "age",
              "replacement_age",
              "cost_rate",
              "cost_rate",
              "run_to_failure_cost_rate",
              "run_to_failure_cost_rate")
          .forEach(
              (quantity, column) ->
                  assertEquals(
                      term + " " + quantity,
                      1,
                      out.numbers("policy", column)[0] / r.get(quantity, term),
                      1e-5));
    }
  }

  @Test
  public void agesAndCostsMatchR() {
    matchR(
        Expected.ofFleet("circuit_breaker", "age_replacement_weibull"),
        KnownLife.breakers("weibull"));
    matchR(
        Expected.ofFleet("circuit_breaker", "age_replacement_gompertz"),
        KnownLife.breakers("gompertz"));
    matchR(
        Expected.ofFleet("given", "age_replacement_weibull beta=2.5;eta=1000"),
        KnownLife.weibull(2.5, 1000));
  }

  @Test
  public void unitsThatDoNotWearOutAreNotReplacedEarly() {
    for (double beta : new double[] {0.5, 1}) {
      Outcome out = of(KnownLife.weibull(beta, 100), "--planned-cost 1 --failure-cost 50").run();
      assertEquals(List.of("do not replace early"), out.texts("policy", "decision"));
      assertEquals(List.of(""), out.texts("policy", "replacement_age"));
      assertEquals(beta == 1 ? 0.5 : 0.25, out.summary("cost_rate"), 1e-6);
      assertTrue(out.html().contains("Do not replace early"));
    }
    of(KnownLife.weibull(3, 100), "--planned-cost 5 --failure-cost 5")
        .run()
        .assertWarns(WarningCode.PLAN_DOUBTFUL);
  }

  private static SurvivalModel steps(String rows) {
    return Trial.of("survival-curve", Frames.parse("exit,event\n" + rows.replace(' ', '\n')))
        .run()
        .model();
  }

  /**
   * Just before the first failure the cost is 1 / 8; running to failure costs 10 over the mean life
   * of 10.
   */
  @Test
  public void aStepCurveIsUsedIfItEndsAndRefusedIfNot() {
    Outcome out =
        of(steps("8,1 9,1 11,1 12,1"), "--planned-cost 1 --failure-cost 10")
            .run()
            .assertWarns(WarningCode.LIMITS_ROUGH, "steps");
    assertEquals(8, out.summary("replacement_age"), 1e-3);
    assertEquals(0.125, out.summary("cost_rate"), 1e-5);
    assertEquals(1, out.summary("run_to_failure_cost_rate"), 1e-4);
    of(steps("8,1 9,1 11,0 12,0"), "--planned-cost 1 --failure-cost 10")
        .assertRefused("ends at age 12", "50%", "parametric");
  }

  @Test
  public void theLimitsNarrowWithTheRootOfTheData() {
    Frame table = Frames.read(Examples.folder().resolve("data/water-pumps.csv"));
    double[] widths =
        DoubleStream.of(1, 16)
            .map(
                copies -> {
                  SurvivalModel model =
                      Trial.of("aft-regression", Frames.with(table, "n", row -> copies))
                          .with("--exit km --event failed --weight n")
                          .run()
                          .model();
                  Outcome out = of(model, "--planned-cost 1 --failure-cost 5").run();
                  assertTrue(
                      out.summary("saving_lower") < out.summary("saving")
                          && out.summary("saving") < out.summary("saving_upper"));
                  return Math.log(out.summary("age_upper") / out.summary("age_lower"));
                })
            .toArray();
    assertEquals(4, widths[0] / widths[1], 0.4);
  }

  @Test
  public void eachRowGetsItsOwnPolicyHoweverManyThereAre() {
    Trial example = Examples.trial("replacement-age");
    Frame pipes = Frames.read(Examples.folder().resolve("data/pipes.csv"));
    Outcome all = example.table("table", pipes).run().assertWarns(WarningCode.APPROXIMATION);
    Outcome few = example.table("table", pipes.select(IntStream.range(0, 20).toArray())).run();
    assertFalse(few.warns(WarningCode.APPROXIMATION));
    for (int row = 0; row < 20; row++) {
      assertEquals(
          1,
          all.numbers("policy", "cost_rate")[row] / few.numbers("policy", "cost_rate")[row],
          0.03);
    }
    of(example.models().get("model"), "--planned-cost 1 --failure-cost 5")
        .assertRefused("--table", "material");
  }

  @Test
  public void aModelOfGroupsNeedsNoTable() {
    Outcome out =
        of(
                Examples.trial("life-data-analysis").with("--group design").run().model(),
                "--planned-cost 1 --failure-cost 10")
            .run();
    assertEquals(List.of("A", "B"), out.texts("policy", "design"));
  }
}

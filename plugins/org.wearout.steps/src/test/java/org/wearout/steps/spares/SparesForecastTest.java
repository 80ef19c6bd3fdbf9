package org.wearout.steps.spares;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.KnownLife;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** The Spares Forecast against R and closed forms. */
public class SparesForecastTest {
  private static Trial of(SurvivalModel model, Frame units, double horizon) {
    return Trial.of("spares-forecast", units).model(model).with("--age time --horizon " + horizon);
  }

  private static Frame fresh(int units) {
    return Frame.of(NumberColumn.of("time", new double[units]));
  }

  private static Frame breakers() {
    Frame all = Frames.read(Project.reference("life/circuit_breaker.csv"));
    return Frames.where(all, row -> all.numbers("status")[row] == 0);
  }

  private static void matchR(Expected r, SurvivalModel model, Frame units) {
    for (String term : r.terms("spares_exact").keySet()) {
      String time = term.substring(0, term.indexOf(';'));
      Outcome out =
          of(model, units, Double.parseDouble(time.substring(2)))
              .with(
                  "--parameter-error false --service-level "
                      + term.substring(term.lastIndexOf('=') + 1))
              .run();
      List.of("demand", "demand_sd", "first_failures")
          .forEach(
              name ->
                  assertEquals(term + " " + name, 1, out.summary(name) / r.get(name, time), 1e-4));
      assertEquals(term, r.get("spares_exact", term), out.summary("spares"), 0);
      assertEquals(term, r.get("achieved", term), out.summary("achieved"), 1e-4);
    }
  }

  @Test
  public void demandAndStockMatchR() {
    matchR(
        Expected.ofFleet("circuit_breaker", "spares_weibull in_service"),
        KnownLife.breakers("weibull"),
        breakers());
    matchR(
        Expected.ofFleet("given", "spares_weibull beta=2.5;eta=1000 new=20"),
        KnownLife.weibull(2.5, 1000),
        fresh(20));
    matchR(
        Expected.ofFleet("given", "spares_exponential mean=1000 new=20"),
        KnownLife.weibull(1, 1000),
        fresh(20));
  }

  @Test
  public void oneNewUnitGivesTheRenewalFunction() {
    SurvivalModel gamma =
        new KnownLife(
            LifeFamily.GAMMA.life(new double[] {Math.log(2), Math.log(2)}), new AgeRange(0, 9));
    Map.of(
            Expected.ofFleet("given", "renewal_gamma shape=2;scale=1"),
            gamma,
            Expected.ofFleet("given", "renewal_weibull beta=2.5;eta=1000"),
            KnownLife.weibull(2.5, 1000),
            Expected.ofFleet("circuit_breaker", "renewal_weibull"),
            KnownLife.breakers("weibull"))
        .forEach(
            (r, model) ->
                r.terms("M")
                    .forEach(
                        (term, renewals) ->
                            assertEquals(
                                r.name() + term,
                                1,
                                of(model, fresh(1), Double.parseDouble(term.substring(2)))
                                        .with("--parameter-error false")
                                        .run()
                                        .summary("demand")
                                    / renewals,
                                1e-4)));
  }

  /** Each period's count is then Poisson with mean 100, whose central 95% runs from 81 to 120. */
  @Test
  public void aSteadyRateGivesPoissonPeriodsAtAnyAge() {
    Outcome out =
        of(KnownLife.weibull(1, 10), Frames.with(fresh(100), "time", row -> row), 40)
            .with("--periods 4")
            .run()
            .assertWarns(WarningCode.LIMITS_ROUGH, "no limits");
    assertArrayEquals(new double[] {100, 100, 100, 100}, out.numbers("forecast", "expected"), 0.01);
    assertArrayEquals(new double[] {81, 81, 81, 81}, out.numbers("forecast", "period_lower"), 0);
    assertArrayEquals(
        new double[] {120, 120, 120, 120}, out.numbers("forecast", "period_upper"), 0);
  }

  /**
   * A steady rate from 204 failures is known to 1 / sqrt(204) of itself, however the model states
   * its limits.
   */
  @Test
  public void theModelsUncertaintyRaisesTheStock() {
    Frame all = Frames.read(Project.reference("life/circuit_breaker.csv"));
    for (SurvivalModel model :
        List.of(
            KnownLife.breakers("exponential"),
            Trial.of("aft-regression", all)
                .with("--entry entry --exit time --event status --method exponential")
                .run()
                .model())) {
      Trial trial = of(model, breakers(), 10);
      Outcome out = trial.run();
      assertEquals(1 / Math.sqrt(204), out.summary("model_sd") / out.summary("demand"), 0.003);
      assertTrue(
          out.summary("spares")
              > trial.with("--parameter-error false").run().summary("spares") + 5);
    }
  }

  @Test
  public void firstFailuresAreThePredictorsTotal() {
    assertEquals(
        1,
        Examples.trial("spares-forecast").run().summary("first_failures")
            / Examples.trial("survival-predictor").run().summary("expected_failures"),
        1e-9);
  }

  @Test
  public void aCurveThatEndsAndANegativeAgeAreRefusedByRow() {
    SurvivalModel steps =
        Trial.of("survival-curve", Frames.parse("exit,event\n3,1\n5,1\n9,0\n12,0")).run().model();
    of(steps, Frames.parse("time\n1\n10"), 4).assertRefused("row 2", "from 10 to 14");
    assertEquals(0.5, of(steps, Frames.parse("time\n2"), 4).run().summary("first_failures"), 1e-9);
    of(steps, Frames.parse("time\n1\n-1"), 4).assertRefused("row 2", "negative");
    of(steps, Frames.parse("time,x\n2,1\n,1"), 4)
        .run()
        .assertWarns(WarningCode.PARTIAL_TOTAL, "1 of 2");
  }
}

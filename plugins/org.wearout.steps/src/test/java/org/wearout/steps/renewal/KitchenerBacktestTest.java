package org.wearout.steps.renewal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Kitchener;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;

/** The backtests on Kitchener's mains, against an independent fit in R. */
public class KitchenerBacktestTest {
  private static Trial trial(int from) {
    return Kitchener.trial("renewal-planner", Kitchener.modelled(Kitchener.mains()))
        .with(Kitchener.COVARIATES + " --length length --backtest-from " + from);
  }

  @Test
  public void thePlainModelMatchesR() {
    Trial plain = trial(2017).with("--trend off --recent-failure off");
    Outcome plan = plain.run();
    assertEquals(
        List.of("model", "oldest", "past"),
        plan.texts("backtest", "ranking").stream().distinct().toList());
    assertArrayEquals(
        new double[] {37, 118, 189, 1, 38, 104, 23, 117, 185},
        plan.numbers("backtest", "failures"),
        0);
    assertEquals(439, plan.summary("backtest_actual"), 0);
    assertEquals(527.7791, plan.summary("backtest_expected"), 0.01);

    // R states the model in log life: its slopes are ours over minus the shape.
    Outcome fit = plain.with("--window-end 2016").with("--backtest-from", "").run();
    double shape = fit.summary("shape");
    assertEquals(12_475, fit.summary("rows"), 0);
    assertEquals(Math.exp(0.39149128), shape, 1e-4);
    assertEquals(Math.exp(0.37448455), fit.summary("frailty_variance"), 1e-4);
    assertArrayEquals(
        new double[] {0.87000522, 1.44405453, 0.72458310, -0.61032136},
        Arrays.stream(fit.numbers("coefficients", "estimate"), 1, 5)
            .map(slope -> -slope / shape)
            .toArray(),
        1e-4);
  }

  @Test
  public void theLimitsHoldCalgarysFallingCount() {
    Outcome plan =
        Trial.of("renewal-planner", Frames.read(Project.field("calgary_mains.csv")))
            .table("failures", Frames.read(Project.field("calgary_breaks.csv")))
            .with(
                "--installed year --id main --failed break_date --window-start 2000 --window-end 2012")
            .with("--covariates material,diam --log diam --horizon 12")
            .run();
    // 2,281 breaks followed from 2013 to 2024.
    assertTrue(
        plan.summary("lower") <= 2281 && plan.summary("upper") <= 2.2 * plan.summary("lower"));
  }

  @Test
  public void theDefaultFindsTheBreaksAndHoldsTheCount() {
    for (int from : new int[] {2009, 2013, 2017}) {
      Outcome plan = trial(from).run();
      assertTrue(
          from + ": " + plan.summary("backtest_failure_share"),
          plan.summary("backtest_failure_share") >= 0.42);
      assertEquals(
          from + ", the top 5%",
          1,
          plan.numbers("backtest", "expected_share")[1]
              / plan.numbers("backtest", "failure_share")[1],
          0.12);
      assertTrue(
          plan.summary("backtest_lower") <= plan.summary("backtest_actual")
              && plan.summary("backtest_actual") <= plan.summary("backtest_upper"));
    }
  }
}

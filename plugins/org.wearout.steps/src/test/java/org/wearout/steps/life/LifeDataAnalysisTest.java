package org.wearout.steps.life;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.core.life.Life;
import org.wearout.core.life.LifeFamily;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.testing.Estimates;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** Life Data Analysis as its user meets it. The fits themselves are in the reference test. */
public class LifeDataAnalysisTest {
  private static Trial of(Frame table) {
    return Trial.of("life-data-analysis", table).with("--exit time --event status");
  }

  private static Trial of(String rows) {
    return of(Frames.parse("time,status\n" + rows.replace(' ', '\n')));
  }

  private static Trial small() {
    return Trial.of("life-data-analysis", Frames.read(Project.example("small-weibull.csv")))
        .with("--exit hours --event failed");
  }

  private static Frame drawn(int units, long seed, Life life) {
    double[] ages = new SplittableRandom(seed).doubles(units).map(life::quantile).toArray();
    return Frames.with(Frame.of(NumberColumn.of("time", ages)), "status", row -> 1);
  }

  private static String text(Outcome out, String column) {
    return out.texts("summary", column).get(0);
  }

  /** The likelihood-ratio and Wald limits are R's, and the simulation's true B10 is 32.5. */
  @Test
  public void fewFailuresGetSimulatedLimitsWhichThePredictorRepeats() {
    Outcome out = small().run().assertNoWarnings();
    assertEquals("weibull", text(out, "distribution"));
    assertEquals("simulated", text(out, "limit_method"));
    double lower = Estimates.of(out).get("b10_life", "lower");
    assertTrue(lower + " is not below the likelihood ratio's", lower < 29.6);
    assertEquals(lower, out.model().curve(new double[0]).quantileLimits(0.1, 0.95).lower(), 0);
    assertEquals(0.9, out.model().curve(new double[0]).survivalLimits(lower, 0.95).lower(), 1e-3);
    Estimates.of(
            small()
                .with("--limit-method likelihood-ratio")
                .run()
                .assertWarns(WarningCode.LIMITS_ROUGH))
        .check("b10_life", "lower", 29.6, 2e-3)
        .check("b10_life", "upper", 80.7, 2e-3);
    Estimates.of(
            small().with("--limit-method wald").run().assertWarns(WarningCode.LIMITS_ROUGH, "Wald"))
        .check("b10_life", "lower", 41.5, 2e-3);
  }

  /** A complete normal sample has exact limits, by Student's t and by chi-square (from tables). */
  @Test
  public void simulatedLimitsAreTheExactOnesWhereThoseAreKnown() {
    Estimates normal =
        Estimates.of(
            of("98,1 99,1 100,1 101,1 102,1")
                .with("--distribution normal --replicates 40000")
                .run());
    assertEquals(100 - 2.776445 * Math.sqrt(0.5), normal.get("mu", "lower"), 0.05);
    assertEquals(100 + 2.776445 * Math.sqrt(0.5), normal.get("mu", "upper"), 0.05);
    normal
        .check("sigma", "lower", Math.sqrt(10 / 11.14329), 0.02)
        .check("sigma", "upper", Math.sqrt(10 / 0.484419), 0.03);
    Estimates.of(
            of("10,1 20,1 30,1 30,0 30,0")
                .with("--distribution exponential --replicates 40000")
                .run())
        .check("mean_life", "lower", 240 / 14.44938, 0.02)
        .check("mean_life", "upper", 240 / 1.237344, 0.03);
  }

  @Test
  public void theRankingIsRs() {
    Outcome out = of(Frames.published("life/shock")).run();
    List<String> order = new ArrayList<>(out.texts("distributions", "distribution"));
    order.removeAll(List.of("gompertz", "weibull-mixture", "weibull-limited"));
    Expected.ofLifeTest("shock", "ranking")
        .terms("rank_AICc")
        .forEach(
            (name, rank) ->
                assertEquals(
                    name,
                    rank,
                    order.indexOf(name.replace("sev", "extreme-value").replace("3", "-threshold"))
                        + 1,
                    0));
    assertEquals("weibull", text(out, "distribution"));
    assertTrue(out.html().contains("cannot tell it apart"));
  }

  @Test
  public void theAutomaticChoiceLeavesTheWeibullOnlyForClearEvidence() {
    assertEquals(
        "weibull-mixture", text(of(Frames.published("life/voltage")).run(), "distribution"));
    assertEquals(
        "weibull-limited",
        text(of(Frames.published("life/lfp1370")).with("--weight count").run(), "distribution"));
    Frame lognormal = drawn(400, 1, LifeFamily.LOGNORMAL.life(new double[] {5, 0}));
    assertEquals("lognormal", text(of(lognormal).run(), "distribution"));
    of(lognormal)
        .with("--distribution weibull")
        .run()
        .assertWarns(WarningCode.POOR_FIT, "lognormal");
    assertEquals(
        "weibull",
        text(of(drawn(30, 1, LifeFamily.WEIBULL.life(new double[] {5, 0}))).run(), "distribution"));
  }

  @Test
  public void aLikelihoodWithoutAMaximumIsSaidToHaveNone() {
    Trial early = of("1,1 1.1,1 2,1 9,1 40,1 300,1 2000,1");
    early.with("--distribution weibull-threshold").assertRefused("no maximum", "first failure");
    // From 150 starts R's optim finds nothing here but spikes and the single Weibull.
    of("12,1 31,1 47,1 68,1 95,1")
        .with("--distribution weibull-mixture")
        .assertRefused("no maximum");
    Frame row =
        new Estimates(early.run().table("distributions"))
            .where("distribution", "weibull-threshold")
            .table();
    assertTrue(row.column("rank").missing(0) && row.column("note").text(0).contains("no maximum"));
  }

  /** R's optim settles at shapes of 5.6 and 20.4, with a positive definite information. */
  @Test
  public void aMixtureOnFiveFailuresIsALocalMaximumAndIsDoubted() {
    Outcome outcome = small().with("--distribution weibull-mixture").run();
    assertEquals(-25.57606671, outcome.summary("log_likelihood"), 1e-7);
    outcome.assertWarns(WarningCode.POOR_FIT, "Weibull distribution fits clearly better");
  }

  /** With no failure, the 90% lower limit of eta^2 is the sum of age^2 over -log(0.1). */
  @Test
  public void noFailureNeedsAShapeAndGivesLowerLimits() {
    Trial none = of("300,0 400,0");
    none.assertRefused("No unit failed", "--shape");
    Outcome out =
        none.with("--shape 2 --sides lower --confidence 0.9 --times 100")
            .run()
            .assertWarns(WarningCode.NO_FAILURES);
    Estimates rows =
        Estimates.of(out)
            .check("eta", "lower", 500 / Math.sqrt(Math.log(10)), 1e-9)
            .check("survival_at_100", "lower", Math.pow(0.1, 1 / 25.0), 1e-9);
    assertTrue(Double.isNaN(rows.get("eta", "estimate")) && Double.isNaN(rows.get("eta", "upper")));
    assertTrue(out.assertDrawn().model().curve(new double[0]).caution().isPresent());
  }

  @Test
  public void degenerateSamplesGetAnAnswerOrARefusal() {
    of("5,1 5,1 5,1").assertRefused("no spread", "--shape");
    of("3,0 4,0 5,1").assertRefused("Only one unit failed", "--shape");
    of("3,1 4,0 5,0").run().assertWarns(WarningCode.NOT_IDENTIFIED, "1 failure").assertDrawn();
    of("3,1 4,1").run().assertWarns(WarningCode.FEW_FAILURES).assertDrawn();
    Estimates.of(of("5,1 5,1 5,1").with("--shape 3").run()).check("eta", "estimate", 5, 1e-9);
    of(Frames.published("life/alloy"))
        .with("--shape 1")
        .run()
        .assertWarns(WarningCode.POOR_FIT, "--shape");
  }

  @Test
  public void rankRegressionIsByJohnsonsRanksWithErrorsInTime() {
    Expected r = Expected.ofLifeTest("automotive", "rr_johnson_x_on_y_weibull");
    Outcome out =
        of(Frames.published("life/automotive"))
            .with("--method rank-regression --distribution weibull")
            .run();
    Estimates.of(out)
        .check("beta", "estimate", r.get("beta"), 1e-9)
        .check("b10_life", "estimate", r.get("B10"), 1e-9);
    r.check("r2", 1e-9, out.summary("r_squared"));
    small().with("--method rank-regression --distribution gamma").assertRefused("--method");
  }

  @Test
  public void groupsAreFittedApartAndTested() {
    Frame table = Frames.with(Frames.published("life/alloy"), "g", row -> row % 2);
    Trial trial = of(table).with("--distribution lognormal --limit-method wald");
    Outcome both = trial.with("--group g").run();
    double apart = 0;
    for (int g = 0; g < 2; g++) {
      int group = g;
      Outcome own = trial.table("table", Frames.where(table, row -> row % 2 == group)).run();
      Estimates.of(both)
          .where("group", "" + g)
          .check("mu", "lower", Estimates.of(own).get("mu", "lower"), 1e-12);
      apart += own.summary("log_likelihood");
    }
    // With 2 degrees of freedom, the p-value is the likelihood ratio itself.
    assertEquals(
        Math.exp(Expected.ofLifeTest("alloy", "ml_lognormal").get("loglik") - apart),
        both.summary("p_value"),
        1e-8);
    Outcome partial =
        of(Frames.parse("time,status,g\n1,1,a\n2,1,a\n4,1,a\n5,0,b\n6,0,b\n"))
            .with("--group g")
            .run();
    assertTrue(
        partial
            .assertWarns(WarningCode.NO_FAILURES, "\"b\"")
            .model()
            .curve(new double[] {1})
            .caution()
            .isPresent());
  }

  @Test
  public void intervalsAndLateEntryGiveAftRegressionsFit() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder("entry,lower,upper\n");
    for (int i = 0; i < 80; i++) {
      int entry = random.nextInt(4);
      double life = 10 * Math.sqrt(entry * entry / 100.0 - Math.log(random.nextDouble()));
      csv.append(entry)
          .append(life > 12 ? ",12," : "," + Math.floor(life) + "," + Math.ceil(life))
          .append('\n');
    }
    Frame table = Frames.parse(csv.toString());
    for (String family : List.of("weibull", "lognormal", "loglogistic", "exponential")) {
      Outcome out =
          Trial.of("life-data-analysis", table).with("--distribution", family).run().assertDrawn();
      Outcome aft = Trial.of("aft-regression", table).with("--method", family).run();
      assertEquals(aft.summary("log_likelihood"), out.summary("log_likelihood"), 1e-8);
      assertEquals("likelihood-ratio", text(out, "limit_method"));
    }
  }
}

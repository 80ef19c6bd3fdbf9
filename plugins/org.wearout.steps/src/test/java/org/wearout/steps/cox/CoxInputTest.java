package org.wearout.steps.cox;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** The step on what users bring. */
public class CoxInputTest {
  private static final Frame VETERAN = Frames.published("veteran");

  private static Trial veteran(Frame table, String flags) {
    return Trial.of("cox-regression", table).with("--exit time --event status " + flags);
  }

  private static Trial of(String csv, String flags) {
    return Trial.of("cox-regression", Frames.parse(csv)).with(flags);
  }

  private static void assertSameFit(Outcome expected, Outcome actual) {
    assertArrayEquals(
        expected.numbers("coefficients", "p_value"),
        actual.numbers("coefficients", "p_value"),
        1e-7);
    assertArrayEquals(
        expected.numbers("assumptions", "chi_square"),
        actual.numbers("assumptions", "chi_square"),
        1e-6);
    assertArrayEquals(
        expected.numbers("baseline", "lower"), actual.numbers("baseline", "lower"), 1e-7);
    assertEquals(expected.summary("log_likelihood"), actual.summary("log_likelihood"), 1e-7);
    assertEquals(expected.summary("c_index_std_error"), actual.summary("c_index_std_error"), 1e-9);
  }

  @Test
  public void aWholeWeightIsThatManyRows() {
    Frame copies =
        VETERAN.select(
            IntStream.range(0, VETERAN.rows())
                .flatMap(i -> IntStream.range(0, 1 + i % 3).map(copy -> i))
                .toArray());
    for (String transform : List.of("km", "rank")) {
      String flags = "--covariates celltype --strata trt --time-transform " + transform;
      assertSameFit(
          veteran(copies, flags).run(),
          veteran(Frames.with(VETERAN, "w", i -> 1 + i % 3), flags + " --weight w").run());
    }
  }

  @Test
  public void unitsDoNotMatter() {
    double[] time = VETERAN.numbers("time");
    double[] karno = VETERAN.numbers("karno");
    Frame rescaled =
        Frames.with(
            Frames.with(VETERAN, "time", i -> time[i] * 86_400),
            "karno",
            i -> 1.7e12 + 1000 * karno[i]);
    String flags = "--covariates karno,celltype --time-transform identity";
    assertSameFit(veteran(VETERAN, flags).run(), veteran(rescaled, flags).run());
  }

  @Test
  public void aLevelWithoutFailuresHasNoEstimateAndSparesTheOthers() {
    double[] status = VETERAN.numbers("status");
    Frame marked = Frames.with(VETERAN, "spared", i -> status[i] == 0 ? 1 : 0);
    Outcome outcome =
        veteran(marked, "--covariates karno,spared")
            .run()
            .assertWarns("no finite estimate", "spared");
    Outcome without =
        veteran(Frames.where(VETERAN, i -> status[i] == 1), "--covariates karno").run();
    assertEquals(
        without.coefficient("karno", "estimate"), outcome.coefficient("karno", "estimate"), 1e-8);
    assertEquals(
        without.coefficient("karno", "std_error"), outcome.coefficient("karno", "std_error"), 1e-8);
    assertEquals(List.of("karno", "GLOBAL"), outcome.texts("assumptions", "term"));
    assertArrayEquals(
        without.numbers("assumptions", "degrees"), outcome.numbers("assumptions", "degrees"), 0);
    SurvivalModel model = outcome.model();
    assertEquals(Optional.of(LifeCurve.NOT_FINITE), model.curve(new double[] {60, 1}).caution());
    assertEquals(Optional.empty(), model.curve(new double[] {60, 0}).caution());
    assertEquals(
        without.model().curve(new double[] {60}).survivalLimits(100, 0.95).lower(),
        model.curve(new double[] {60, 0}).survivalLimits(100, 0.95).lower(),
        1e-6);
  }

  @Test
  public void aReferenceLevelWithoutFailuresIsReplaced() {
    double[] status = VETERAN.numbers("status");
    Frame marked = Frames.with(VETERAN, "kind", i -> status[i] == 0 ? 0 : 1 + i % 2);
    Outcome outcome =
        veteran(marked, "--covariates karno,kind --categorical kind")
            .run()
            .assertWarns("no finite estimate", "kind=0");
    outcome.assertWarns(WarningCode.NO_FAILURES, "reference level is \"1\"");
    assertEquals(Optional.empty(), outcome.model().curve(new double[] {60, 0}).caution());
    assertTrue(outcome.coefficient("karno", "std_error") < 0.01);
  }

  @Test
  public void aCovariateThatOrdersAllFailuresHasNoEstimate() {
    double[] time = VETERAN.numbers("time");
    Frame distinct = Frames.with(VETERAN, "time", i -> time[i] + i / 200.0);
    Outcome outcome =
        veteran(Frames.with(distinct, "leak", i -> time[i] + i / 200.0), "--covariates leak")
            .run()
            .assertWarns("no finite estimate", "leak");
    assertEquals(
        Optional.of(LifeCurve.NOT_FINITE), outcome.model().curve(new double[] {50}).caution());
    outcome.assertDrawn();
  }

  @Test
  public void aTermLeftWithoutInformationByAnotherHasNoEstimate() {
    of("entry,exit,event,x,kind\n3,11,0,3,a\n0,5,1,5,b\n0,1,1,7,b\n", "--covariates x,kind")
        .run()
        .assertWarns("no finite estimate", "\"x\", \"kind=a\"");
  }

  @Test
  public void aCovariateThatTheStrataFixIsLeftOut() {
    double[] trt = VETERAN.numbers("trt");
    Frame table = Frames.with(Frames.with(VETERAN, "arm", i -> 0.3 * trt[i]), "same", i -> 7);
    Outcome outcome =
        veteran(table, "--covariates arm,karno,same --strata trt")
            .run()
            .assertWarns("the strata", "arm")
            .assertWarns("constant", "same");
    assertEquals(
        veteran(VETERAN, "--covariates karno --strata trt").run().coefficient("karno", "estimate"),
        outcome.coefficient("karno", "estimate"),
        1e-12);
  }

  @Test
  public void withoutCovariatesTheBaselineIsNelsonAalen() {
    Outcome outcome = of("exit,event\n1,1\n2,0\n3,1\n3,1\n4,0\n", "--ties breslow").run();
    assertArrayEquals(
        new double[] {0.2, 0.2 + 2.0 / 3}, outcome.numbers("baseline", "cumulative_hazard"), 1e-15);
    assertArrayEquals(new double[] {5, 3}, outcome.numbers("baseline", "at_risk"), 0);
    LifeCurve curve = outcome.model().curve(new double[0]);
    assertEquals(1, curve.survival(0.5), 0);
    assertEquals(3, curve.quantile(0.5), 0);
    assertTrue(Double.isNaN(curve.survival(4.1)) && Double.isNaN(curve.quantile(0.9)));
    assertTrue(outcome.html().contains("GLOBAL"));
  }

  @Test
  public void strataThatCannotPredictSaySo() {
    Outcome outcome =
        of("exit,event,a,b\n1,1,x,p\n2,1,x,p\n3,0,y,q\n", "--strata a,b")
            .run()
            .assertWarns("No unit failed", "a=y, b=q");
    SurvivalModel model = outcome.model();
    assertTrue(model.curve(new double[] {1, 1}).caution().orElseThrow().contains("no unit"));
    assertTrue(Double.isNaN(model.curve(new double[] {0, 1}).survival(1)));
    assertTrue(
        model.curve(new double[] {0, 0}).riskScore()
            > model.curve(new double[] {1, 1}).riskScore());
  }

  @Test
  public void aLateAndThinStartIsWarnedOf() {
    Trial.of("cox-regression", Frames.published("channing"))
        .with("--entry ageentry --exit age --event death --strata gender")
        .run()
        .assertWarns("No unit was watched before age 751")
        .assertWarns("781 in \"gender=1\"", "unsteady");
  }

  @Test
  public void failuresAtOneAgeCannotBeTested() {
    Outcome outcome =
        of("exit,event,x\n1,1,1\n1,1,3\n2,0,2\n2,0,4\n", "--covariates x")
            .run()
            .assertWarns("cannot be tested");
    assertTrue(Double.isNaN(outcome.summary("assumptions_p_value")));
    outcome.assertDrawn();
  }

  @Test
  public void schoenfeldRowsPointIntoTheResiduals() {
    Trial trial = of("exit,event,x\n5,1,\n3,1,1\n1,1,2\n4,0,3\n", "--covariates x");
    assertArrayEquals(new double[] {2, 1}, trial.run().numbers("schoenfeld", "residuals_row"), 0);
    assertEquals(0, trial.with("--list-schoenfeld false").run().table("schoenfeld").rows());
  }

  @Test
  public void refusals() {
    of("exit,event\n", "").assertRefused("no rows");
    of("exit,event\n1,0\n2,0\n", "").assertRefused("No unit failed");
    of("lower,upper\n1,2\n2,3\n", "").assertRefused("exact failure ages");
    veteran(VETERAN, "--covariates trt --strata trt").assertRefused("trt", "--strata");
    veteran(VETERAN, "--strata status").assertRefused("outcome");
    veteran(Frames.with(VETERAN, "id", i -> i), "--strata id").assertRefused("like an id");
  }
}

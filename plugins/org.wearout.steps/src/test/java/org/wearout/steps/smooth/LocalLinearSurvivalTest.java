package org.wearout.steps.smooth;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.curve.CurveDoubt;
import org.wearout.core.fit.Limits;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** Local Linear Survival as a user runs it. */
public class LocalLinearSurvivalTest {
  private static final String STEP = "local-linear-survival";
  private static final String EXIT = "--exit time --event status ";
  private static final Frame VETERAN = Frames.published("veteran");

  private static SurvivalModel weibull(Frame table) {
    return Trial.of("aft-regression", table)
        .with(EXIT + "--covariates karno,celltype")
        .run()
        .model();
  }

  private static Frame csv(String text) {
    return Frames.parse(text.replace(' ', '\n'));
  }

  /**
   * Two units fail at 1 and 3. Over (0, 2] the weights are 2 then 1, and the line through them has
   * height 17/22 at age 1.
   */
  @Test
  public void byHand() {
    Outcome fit =
        Trial.of(STEP, csv("exit,event 1,1 3,1"))
            .with("--kernel uniform --bandwidth 1 --times 1")
            .run()
            .assertWarns("only 2 failures");
    assertEquals(17.0 / 22, fit.numbers("curve", "survival")[0], 1e-12);
    assertEquals(0.5, fit.numbers("curve", "step_survival")[0], 0);
    assertEquals(List.of("age"), fit.texts("summary", "smoothing_scale"));
  }

  @Test
  public void reportedBandwidthRepeatsTheRunInAnyUnit() {
    Outcome auto = Trial.of(STEP, VETERAN).with(EXIT + "--times 10,100").run().assertNoWarnings();
    Frame hours = Frames.with(VETERAN, "time", i -> 24 * VETERAN.numbers("time")[i]);
    Trial rescaled = Trial.of(STEP, hours).with(EXIT + "--times 240,2400");
    for (Trial trial :
        List.of(
            rescaled, rescaled.with("--scale log-age --bandwidth " + auto.summary("bandwidth")))) {
      assertArrayEquals(
          auto.numbers("curve", "survival"), trial.run().numbers("curve", "survival"), 1e-10);
    }
  }

  @Test
  public void profilesAreTheSmoothedConvertedAges() {
    AcceleratedModel aft = (AcceleratedModel) weibull(VETERAN);
    List<String> levels = aft.coding().covariates().get(1).levels();
    double[] wanted = {80, levels.indexOf("large")};
    Frame converted =
        Frames.with(
            VETERAN,
            "time",
            i ->
                VETERAN.numbers("time")[i]
                    * Math.exp(
                        aft.logTimeRatio(wanted)
                            - aft.logTimeRatio(
                                new double[] {
                                  VETERAN.numbers("karno")[i],
                                  levels.indexOf(VETERAN.column("celltype").text(i))
                                })));
    Outcome direct = Trial.of(STEP, converted).with(EXIT + "--times 50,200").run();
    Outcome fit =
        Trial.of(STEP, VETERAN)
            .model(aft)
            .table("profiles", csv("karno,celltype 80,large"))
            .with(EXIT + "--times 50,200")
            .run()
            .assertNoWarnings();
    assertArrayEquals(direct.numbers("curve", "survival"), fit.numbers("curve", "survival"), 1e-9);
    assertEquals("karno=80, celltype=large", fit.texts("curve", "profile").get(0));
    assertTrue(
        "The slopes' errors widen the limits",
        fit.numbers("curve", "lower")[1] < direct.numbers("curve", "lower")[1] - 0.02);
    AcceleratedModel model = (AcceleratedModel) fit.model();
    assertEquals(aft.logTimeRatio(wanted), model.logTimeRatio(wanted), 1e-12);
    assertEquals(fit.numbers("curve", "survival")[1], model.curve(wanted).survival(200), 1e-4);
    Limits median = model.curve(wanted).quantileLimits(0.5, 0.95);
    assertEquals(0.5, model.curve(wanted).survivalLimits(median.lower(), 0.95).lower(), 0.03);
    assertEquals(0.5, model.curve(wanted).survivalLimits(median.upper(), 0.95).upper(), 0.03);
  }

  @Test
  public void rowsAndProfilesThatTheModelCannotTakeAreCounted() {
    SurvivalModel partial =
        weibull(Frames.where(VETERAN, i -> !VETERAN.column("celltype").text(i).equals("large")));
    Outcome fit =
        Trial.of(
                STEP,
                Frames.with(
                    VETERAN, "karno", i -> i == 0 ? Double.NaN : VETERAN.numbers("karno")[i]))
            .model(partial)
            .table("profiles", csv("karno,celltype 80,new 500,adeno"))
            .with(EXIT + "--times 50")
            .run()
            .assertWarns("27 rows left out", "\"large\"")
            .assertWarns("1 row left out", "karno")
            .assertWarns("No result", "\"new\"")
            .assertWarns("extrapolation");
    assertEquals(Double.NaN, fit.numbers("curve", "survival")[0], 0);
    assertEquals(109, fit.summary("rows"), 0);
    assertTrue(fit.html().contains("karno=500"));
  }

  @Test
  public void levelWithoutFailuresSpoilsOnlyItself() {
    Frame spared =
        Frames.with(
            VETERAN,
            "status",
            i ->
                VETERAN.column("celltype").text(i).equals("large")
                    ? 0
                    : VETERAN.numbers("status")[i]);
    Outcome fit =
        Trial.of(STEP, spared)
            .model(weibull(spared))
            .table("profiles", csv("karno,celltype 60,adeno 60,large"))
            .with(EXIT + "--times 50")
            .run()
            .assertWarns("Do not use", "celltype=large");
    fit.trial()
        .model(
            Trial.of("aft-regression", spared)
                .with(EXIT + "--covariates karno,celltype --method gehan")
                .run()
                .model())
        .run()
        .assertWarns("Do not use", "celltype=large");
    assertEquals(0.5, fit.numbers("curve", "survival")[0], 0.15);
    assertEquals(0.25, fit.numbers("curve", "upper")[0] - fit.numbers("curve", "lower")[0], 0.15);
  }

  @Test
  public void doubtsOfTheConnectedModelReachPredictions() {
    ParametricAft sound = (ParametricAft) weibull(VETERAN);
    Outcome fit =
        Trial.of(STEP, VETERAN)
            .with(EXIT)
            .model(new ParametricAft(sound.distribution(), sound.predictor(), sound.ages(), false))
            .run()
            .assertWarns("connected model has a doubt");
    assertEquals(CurveDoubt.INHERITED.caution(), fit.model().curve(new double[] {60, 0}).caution());
  }

  /**
   * The semiparametric models have a step baseline of their own, which the step estimate must
   * repeat.
   */
  @Test
  public void takesTheSemiparametricModels() {
    for (String method : List.of("stute", "gehan", "log-rank")) {
      SurvivalModel aft =
          Trial.of("aft-regression", VETERAN)
              .with(EXIT + "--covariates karno,age --method " + method)
              .run()
              .model();
      Outcome fit =
          Trial.of(STEP, VETERAN)
              .model(aft)
              .table("profiles", csv("karno,age 80,60"))
              .with(EXIT + "--times 100")
              .run();
      double steps = aft.curve(new double[] {80, 60}).survival(100);
      assertEquals(method, steps, fit.numbers("curve", "step_survival")[0], 1e-9);
      assertTrue(
          method,
          fit.numbers("curve", "lower")[0] < steps && steps < fit.numbers("curve", "upper")[0]);
    }
  }

  @Test
  public void publishedFormWarnsWhereItBreaks() {
    Trial trial = Trial.of(STEP, VETERAN).with(EXIT + "--bandwidth 600");
    Outcome raw =
        trial
            .with("--monotone false")
            .run()
            .assertWarns("rises, or leaves")
            .assertWarns("distorts");
    double[] free = raw.numbers("curve", "survival");
    assertTrue(IntStream.range(1, free.length).anyMatch(k -> free[k] > free[k - 1] || free[k] < 0));
    double[] kept = trial.run().numbers("curve", "survival");
    assertTrue(
        IntStream.range(1, kept.length).allMatch(k -> kept[k] <= kept[k - 1] && kept[k] >= 0));
  }

  @Test
  public void thinRiskSetsWarnAndAStartMendsThem() {
    Frame channing = Frames.published("channing");
    Trial men =
        Trial.of(STEP, Frames.where(channing, i -> channing.numbers("gender")[i] == 1))
            .with("--entry ageentry --exit age --event death --times 960");
    men.run().assertWarns("falls to 0", "--start");
    assertEquals(
        Expected.of("channing", "km_ltrc male given T>816").get("surv", "960"),
        men.with("--start 816").run().numbers("curve", "survival")[0],
        0.03);
  }

  @Test
  public void refusals() {
    Trial trial = Trial.of(STEP, VETERAN).with(EXIT);
    trial.table("profiles", VETERAN).assertRefused("need a model");
    trial.model(weibull(VETERAN)).table("profiles", VETERAN).assertRefused("137 rows", "100");
    trial.model(weibull(VETERAN)).table("profiles", csv("karno 1")).assertRefused("celltype");
    trial
        .model(Trial.of("survival-curve", VETERAN).with(EXIT).run().model())
        .assertRefused("no time ratios");
    trial.with("--scale log-age --bandwidth 50").assertRefused("logarithm");
    Trial.of(STEP, csv("exit,event 1,1 1,1 2,0")).assertRefused("one age only", "--bandwidth");
    Trial.of(STEP, csv("lower,upper 1,2 2,")).assertRefused("exact failure ages");
  }
}

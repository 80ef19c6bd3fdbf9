package org.wearout.steps.prediction;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Runner;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** The predictor against closed forms and R, and on the rows that it cannot predict. */
public class SurvivalPredictorTest {
  /** Four failures in 40 units of time, so the exponential rate is 0.1 with a log error of 1/2. */
  private static final Frame SMALL = Frames.parse("exit,event\n2,1\n5,1\n8,1\n10,1\n15,0\n");

  private static final double Z = 1.959963984540054;

  private static SurvivalModel exponential() {
    return Trial.of("aft-regression", SMALL).with("--method exponential").run().model();
  }

  private static SurvivalModel veteran() {
    return Trial.of("aft-regression", Frames.published("veteran"))
        .with("--exit time --event status --covariates celltype,karno --log karno")
        .run()
        .model();
  }

  private static Trial predict(SurvivalModel model, String csv) {
    return Trial.of("survival-predictor", Frames.parse(csv)).model(model);
  }

  private static void assertFirst(Outcome outcome, String column, double expected) {
    assertEquals(
        column, expected, outcome.numbers("predictions", column)[0], 1e-9 * Math.abs(expected));
  }

  @Test
  public void exponentialByHand() {
    Outcome out =
        predict(exponential(), "now\n4\n")
            .with("--times 5 --life-percentiles 10 --horizon 2 --age now")
            .run()
            .assertWarns(WarningCode.LIMITS_ROUGH, "Wald");
    assertEquals(1, out.summary("warning_count"), 0);
    assertFirst(out, "median_life", 10 * Math.log(2));
    assertFirst(out, "median_life_upper", 10 * Math.log(2) * Math.exp(Z / 2));
    assertFirst(out, "b10_life", -10 * Math.log(0.9));
    assertFirst(out, "survival_at_5", Math.exp(-0.5));
    assertFirst(out, "survival_at_5_lower", Math.exp(-0.5 * Math.exp(Z / 2)));
    assertFirst(out, "failure_chance", 1 - Math.exp(-0.2));
    assertFirst(out, "failure_chance_lower", 1 - Math.exp(-0.2 * Math.exp(-Z / 2)));
    assertEquals(1 - Math.exp(-0.2), out.summary("expected_failures"), 1e-9);
  }

  /**
   * R: the delta method, by numDeriv, on survreg(Surv(time, status) ~ celltype + log(karno),
   * veteran).
   */
  @Test
  public void weibullChanceAndLimitsMatchR() {
    Outcome out =
        predict(veteran(), "celltype,karno,now\nlarge,60,100\n")
            .with("--horizon 50 --age now --times 200")
            .run();
    double[] expected = {
      0.2937911275, 0.2093094813, 0.4026229373, 0.2583457150, 0.1365134138, 0.3985552680
    };
    List<String> columns =
        List.of(
            "failure_chance",
            "failure_chance_lower",
            "failure_chance_upper",
            "survival_at_200",
            "survival_at_200_lower",
            "survival_at_200_upper");
    assertArrayEquals(
        expected,
        columns.stream().mapToDouble(name -> out.numbers("predictions", name)[0]).toArray(),
        1e-7);
  }

  @Test
  public void failedUnitsGetNoChanceUnlessAnAgeIsChosen() {
    Trial trial = Trial.of("survival-predictor", SMALL).model(exponential()).with("--horizon 1");
    Outcome out = trial.run();
    assertEquals(List.of("", "", "", ""), out.texts("predictions", "failure_chance").subList(0, 4));
    assertEquals("already failed", out.texts("predictions", "prediction_note").get(0));
    out.assertWarns("Extrapolated for 1 row", "failure_chance", "15");
    assertEquals(
        5 * (1 - Math.exp(-0.1)),
        trial.with("--age exit").run().summary("expected_failures"),
        1e-9);
    predict(exponential(), "a\n1\n").with("--horizon 1").assertRefused("--age");
  }

  @Test
  public void removedUnitsGetNoChanceAndWeightsCountUnits() {
    Trial trial =
        predict(exponential(), "exit,event,in_service,n\n3,0,true,4\n3,0,false,9\n")
            .with("--horizon 1 --weight n");
    Outcome out = trial.run();
    assertEquals(4 * (1 - Math.exp(-0.1)), out.summary("expected_failures"), 1e-9);
    assertEquals(List.of("", "removed from service"), out.texts("predictions", "prediction_note"));
    predict(exponential(), "exit,event,n\n3,0,-1\n")
        .with("--horizon 1 --weight n")
        .assertRefused("row 1", "\"n\"");
  }

  @Test
  public void agesInAnotherUnitAreNoticed() {
    predict(exponential(), "now\n0.01\n0.04\n")
        .with("--horizon 5 --age now")
        .run()
        .assertWarns("same time unit");
    predict(exponential(), "now\n0\n0\n")
        .with("--horizon 5 --age now --limits false")
        .run()
        .assertNoWarnings();
  }

  @Test
  public void unusableRowsAreMissingAndNamed() {
    Outcome out =
        predict(veteran(), "celltype,karno\nlarge,60\n,60\n<b>odd,60\nlarge,0\nlarge,150\n").run();
    assertEquals(2, out.summary("predicted"), 0);
    assertEquals(
        List.of("false", "false", "false", "false", "true"),
        out.texts("predictions", "extrapolated"));
    out.assertWarns("1 row", "no value in \"celltype\"")
        .assertWarns("not seen in training", "<b>odd")
        .assertWarns("logarithm")
        .assertWarns("karno is outside the training range, 10 to 99");
    assertFalse(out.html().contains("<b>odd"));
    predict(veteran(), "celltype\nlarge\n").assertRefused("no column \"karno\"");
  }

  @Test
  public void aLateStartIsAnExtrapolationOfEarlyLife() {
    SurvivalModel model =
        Trial.of("aft-regression", Frames.published("channing"))
            .with("--entry ageentry --exit age --event death")
            .run()
            .model();
    predict(model, "now\n900\n").run().assertWarns("watched before age 733");
    predict(model, "now\n900\n")
        .with("--median false --horizon 12 --age now")
        .run()
        .assertNoWarnings();
  }

  @Test
  public void batchesGiveWhatOnePassGives() {
    Frame table =
        Frames.published("veteran").select(IntStream.range(0, 3000).map(i -> i % 137).toArray());
    Trial trial =
        Trial.of("survival-predictor", table).model(veteran()).with("--horizon 400 --age time");
    Outcome whole = trial.run();
    Runner.Streamed stream =
        Runner.stream(
            new SurvivalPredictor(),
            new Call(trial.settings(), trial.tables(), trial.models(), Progress.NONE));
    for (int from = 0; from < 3000; from += 1500) {
      int[] rows = IntStream.range(from, from + 1500).toArray();
      assertEquals(
          Frames.text(whole.result().table(SurvivalPredictor.PREDICTIONS).select(rows)),
          Frames.text(stream.next(table.select(rows))));
    }
    assertEquals(
        Frames.text(whole.table("summary")), Frames.text(stream.finish().table(Ports.SUMMARY)));
  }

  @Test
  public void newColumnsGetUniqueNamesAndAnEmptyTablePasses() {
    Outcome out = predict(exponential(), "risk_score\n").with("--median false").run();
    assertEquals(
        List.of("risk_score", "risk_score (#1)", "extrapolated", "prediction_note"),
        out.table("predictions").schema().names());
    assertEquals(0, out.summary("rows"), 0);
  }
}

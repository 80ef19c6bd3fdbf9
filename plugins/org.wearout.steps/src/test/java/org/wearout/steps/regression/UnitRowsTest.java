package org.wearout.steps.regression;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.cox.CoxBaseline;
import org.wearout.core.cox.CoxModel;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/**
 * Several rows for a unit. Unless a test says otherwise, values are from R's survival 3.5-3 with
 * {@code cluster}.
 */
public class UnitRowsTest {
  private static final Frame SPLIT = Frames.read(Project.example("split-rows.csv"));
  private static final Frame UNSPLIT = Frames.read(Project.example("split-rows-unsplit.csv"));
  private static final Frame REPEATS = Frames.read(Project.example("repeated-failures.csv"));
  private static final Frame KIDNEY = Frames.published("kidney");
  private static final String CATHETERS = "--exit time --event status --id id";

  private static Trial startStop(String step, String table, String covariates) {
    return Trial.of(step, Frames.published(table))
        .with("--entry start --exit stop --event status --id id --covariates " + covariates);
  }

  private static double[] errors(Trial trial) {
    return trial.run().numbers("coefficients", "std_error");
  }

  private static void assertNear(double[] actual, double... expected) {
    assertEquals(expected.length, actual.length);
    for (int j = 0; j < expected.length; j++) {
      assertEquals(expected[j], actual[j], 1e-6 * Math.abs(expected[j]));
    }
  }

  @Test
  public void parametricErrorsAreByUnit() {
    Trial kidney = Trial.of("aft-regression", KIDNEY).with(CATHETERS + " --covariates age,female");
    assertNear(errors(kidney), 0.702758920927433, 0.0097769249094647, 0.531218626941474);
    assertNear(
        errors(kidney.with("--method lognormal")),
        0.436177087716791,
        0.00838909634051619,
        0.384981253081758);
    Outcome heart = startStop("aft-regression", "heart", "age,year,surgery,transplant").run();
    assertNear(
        heart.numbers("coefficients", "estimate"),
        4.75777407103121,
        -0.0571602128976734,
        0.204958788189078,
        1.34222551122606,
        0.181640443326849);
    assertNear(
        heart.numbers("coefficients", "std_error"),
        0.560115290886578,
        0.0278096259187098,
        0.13364929908804,
        0.670244245183192,
        0.59916790212614);
  }

  @Test
  public void coxErrorsAreByUnit() {
    Trial bladder = startStop("cox-regression", "bladder2", "thiotepa,number,size");
    assertNear(errors(bladder), 0.265560811893434, 0.0630405431965558, 0.0776161126753128);
    assertNear(
        errors(bladder.with("--ties breslow")),
        0.258010487531262,
        0.0613141392646499,
        0.075547553395779);
    assertNear(
        errors(startStop("cox-regression", "heart", "age,year,surgery,transplant")),
        0.0138918929240808,
        0.0730798592393643,
        0.358210202384426,
        0.31688234906249);
    assertNear(
        errors(Trial.of("cox-regression", KIDNEY).with(CATHETERS + " --covariates age,female")),
        0.00808874704278407,
        0.48346378285226);
    Outcome noise = Trial.of("cox-regression", REPEATS).with("--covariates x --id id").run();
    assertNear(noise.numbers("coefficients", "p_value"), 0.116460889559);
    assertNear(noise.numbers("summary", "c_index_std_error"), 0.0294521561072);
  }

  /** R's robust error of the Nelson-Aalen hazard is the least that the baseline's may be. */
  @Test
  public void theCoxBaselineAllowsForRepeatedFailures() {
    CoxBaseline baseline =
        ((CoxModel) Trial.of("cox-regression", REPEATS).with("--id id").run().model())
            .baselines()
            .get(0);
    Map.of(1.0, 0.0630158710168, 3.0, 0.156831119361)
        .forEach(
            (age, robust) -> {
              double error =
                  Math.sqrt(baseline.variance()[Ties.countUpTo(baseline.times(), age) - 1]);
              assertTrue(error + " at " + age, error > robust - 1e-9 && error < 1.05 * robust);
            });
  }

  /** A constant rate is an exponential life, whose errors are checked against R above. */
  @Test
  public void ratesAndFarringtonsModelAreByUnit() {
    double[] entry = REPEATS.numbers("entry");
    double[] exit = REPEATS.numbers("exit");
    Trial rate =
        Trial.of("failure-rate-regression", Frames.with(REPEATS, "span", i -> exit[i] - entry[i]))
            .with("--count event --exposure span --covariates x");
    assertNear(
        errors(rate.with("--id id")),
        errors(
            Trial.of("aft-regression", REPEATS)
                .with("--method exponential --covariates x --id id")));
    rate.run().assertWarns(WarningCode.REPEATED_UNITS);
    assertEquals(
        0.251,
        errors(Trial.of("farrington-model", REPEATS).with("--covariates x --id id"))[0],
        0.02);
  }

  @Test
  public void thePredictorGivesEachUnitOnePrediction() {
    SurvivalModel model =
        Trial.of("aft-regression", SPLIT).with("--covariates x --id id").run().model();
    Function<Frame, Trial> predict =
        table -> Trial.of("survival-predictor", table).model(model).with("--horizon 2");
    Outcome whole = predict.apply(UNSPLIT).run();
    assertEquals(6.8, whole.summary("expected_failures"), 0.05);
    Frame shuffled =
        SPLIT.select(Order.of(new SplittableRandom(1).doubles(SPLIT.rows()).toArray()));
    for (Frame table : List.of(SPLIT, shuffled)) {
      Outcome split = predict.apply(table).with("--id id").run();
      assertEquals(whole.summary("expected_failures"), split.summary("expected_failures"), 1e-9);
      assertEquals(150, split.summary("predicted"), 0);
      assertEquals(
          150,
          Arrays.stream(split.numbers("predictions", "median_life"))
              .filter(Double::isFinite)
              .count());
      predict.apply(table).run().assertWarns(WarningCode.REPEATED_UNITS);
    }
    double[] entry = SPLIT.numbers("entry");
    predict
        .apply(Frames.with(SPLIT, "entry", i -> i == 1 ? 0.5 : entry[i]))
        .with("--id id")
        .assertRefused("Rows 1 and 2", "overlap");
    predict
        .apply(Frames.with(SPLIT, "entry", i -> i == 1 ? Double.NaN : entry[i]))
        .with("--id id")
        .assertRefused("missing");
  }

  /** By hand: rates of 1/2 until age 1 and of 1/10 after it, whether or not wear adds up. */
  @Test
  public void aPredictionFollowsTheUnitsHistory() {
    Frame lives = Frames.parse("id,exit,event,lined\n1,1,1,0\n2,3,1,0\n3,5,1,1\n4,15,1,1\n");
    Frame unit = Frames.parse("id,entry,exit,event,lined\n7,1,4,0,1\n7,0,1,0,0\n");
    for (String history : List.of("current", "cumulative")) {
      SurvivalModel model =
          Trial.of("aft-regression", lives)
              .with("--method exponential --covariates lined --id id --history " + history)
              .run()
              .model();
      Outcome found =
          Trial.of("survival-predictor", unit)
              .model(model)
              .with("--id id --horizon 2 --times 0.5,4")
              .run();
      assertEquals(Math.exp(-0.25), found.numbers("predictions", "survival_at_0.5")[0], 1e-8);
      assertEquals(Math.exp(-0.8), found.numbers("predictions", "survival_at_4")[0], 1e-8);
      assertEquals(
          1 + 10 * (Math.log(2) - 0.5), found.numbers("predictions", "median_life")[0], 1e-7);
      assertEquals(-Math.expm1(-0.2), found.summary("expected_failures"), 1e-8);
    }
  }

  @Test
  public void theCIndexAndTheRankTestAreByUnit() {
    assertNear(
        Trial.of("c-index", KIDNEY)
            .with(CATHETERS + " --score age")
            .run()
            .numbers("summary", "std_error"),
        0.0504260846969);
    // The robust score test of coxph with Breslow's ties, on 2 degrees.
    assertNear(
        Trial.of("aft-regression", KIDNEY)
            .with(CATHETERS + " --covariates age,female --method log-rank")
            .run()
            .numbers("summary", "p_value"),
        Math.exp(-3.33958613419 / 2));
  }

  /** A copy of every row adds nothing, where counting rows would shrink each error by 29%. */
  @Test
  public void copiesOfAUnitLeaveItsErrorsAlone() {
    Frame twice = UNSPLIT.select(IntStream.range(0, 2 * UNSPLIT.rows()).map(i -> i / 2).toArray());
    for (String method :
        List.of("log-rank", "gehan", "stute --errors jackknife", "stute --replicates 200")) {
      String flags = "--covariates x --id id --method " + method;
      double once =
          Trial.of("aft-regression", UNSPLIT).with(flags).run().coefficient("x", "std_error");
      assertEquals(
          method,
          once,
          Trial.of("aft-regression", twice).with(flags).run().coefficient("x", "std_error"),
          0.1 * once);
      double byRow =
          Trial.of("aft-regression", UNSPLIT)
              .with("--covariates x --method " + method)
              .run()
              .coefficient("x", "std_error");
      assertEquals(method, byRow, once, 0.25 * byRow);
    }
  }

  @Test
  public void splittingAWatchChangesNothing() {
    Map<String, String> flags =
        Map.of(
            "aft-regression", "--covariates x",
            "cox-regression", "--covariates x",
            "kernel-conditional-survival", "--covariates x",
            "survival-curve", "--confidence 0.9",
            "life-data-analysis", "--distribution weibull",
            "acceleration-test", "--stress x --replicates 50");
    flags.forEach(
        (step, own) -> {
          SurvivalModel whole = Trial.of(step, UNSPLIT).with(own + " --id id").run().model();
          Outcome split = Trial.of(step, SPLIT).with(own + " --id id").run();
          double[] unit = new double[whole.coding().covariates().size()];
          assertEquals(
              step, whole.curve(unit).survival(3), split.model().curve(unit).survival(3), 1e-7);
          assertEquals(
              step,
              whole.curve(unit).survivalLimits(3, 0.9).lower(),
              split.model().curve(unit).survivalLimits(3, 0.9).lower(),
              1e-7);
          assertEquals(step, 0, split.summary("excluded"), 0);
          assertFalse(step, split.warns(WarningCode.REPEATED_UNITS));
        });
  }

  @Test
  public void aStepOfOneLifetimeRefusesMoreByRow() {
    Trial.of("survival-curve", REPEATS)
        .with("--id id")
        .assertRefused("Rows 1 and 2", "after a failure");
    Trial.of("life-data-analysis", KIDNEY).with(CATHETERS).assertRefused("Rows 1 and 2", "overlap");
    Trial.of("survival-curve", Frames.where(SPLIT, i -> i != 1))
        .with("--id id")
        .assertRefused("Rows 1 and 2", "gap");
    startStop("kernel-conditional-survival", "heart", "transplant")
        .assertRefused("\"transplant\" changes");
    Trial.of("aft-regression", REPEATS)
        .with("--id id --method stute")
        .assertRefused("Rows 1 and 2", "Stute");
  }

  @Test
  public void tooFewUnitsAreNamed() {
    Trial.of("aft-regression", Frames.with(UNSPLIT, "id", i -> 1))
        .with("--id id")
        .assertRefused("same value");
    Trial.of("aft-regression", Frames.with(UNSPLIT, "id", i -> i % 8))
        .with("--id id")
        .run()
        .assertWarns(WarningCode.LIMITS_ROUGH, "8 units");
  }

  @Test
  public void rowsOfOneUnitAreSeenWithoutAnId() {
    Frame nameless = new Frame(SPLIT.rows(), SPLIT.columns().subList(1, 5));
    Frame shuffled =
        Frames.with(nameless, SPLIT.column("id").named("pump_id"))
            .select(Order.of(new SplittableRandom(1).doubles(SPLIT.rows()).toArray()));
    for (Frame table : List.of(REPEATS, nameless, shuffled)) {
      Trial.of("cox-regression", table)
          .with("--covariates x")
          .run()
          .assertWarns(WarningCode.REPEATED_UNITS, "--id");
    }
    Trial.of("survival-curve", KIDNEY)
        .with("--exit time --event status")
        .run()
        .assertWarns(WarningCode.REPEATED_UNITS, "38 values");
    assertFalse(Trial.of("survival-curve", UNSPLIT).run().warns(WarningCode.REPEATED_UNITS));
  }

  /**
   * Simulated registers in whole years, where a row often begins at its neighbour's exit by chance.
   */
  @Test
  public void wholeYearsAndStreetsAreNoHistories() {
    SplittableRandom random = new SplittableRandom(1);
    for (int table = 0; table < 40; table++) {
      StringBuilder csv = new StringBuilder("street_id,entry,exit,event\n");
      for (int row = 0; row < 50 << (table % 6); row++) {
        int entry = random.nextInt(5 + table);
        csv.append(
            row / 4
                + ","
                + entry
                + ","
                + (entry + random.nextInt(1, 6))
                + ","
                + random.nextInt(2)
                + "\n");
      }
      assertFalse(
          Trial.of("survival-curve", Frames.parse(csv.toString()))
              .run()
              .warns(WarningCode.REPEATED_UNITS));
    }
  }
}

package org.wearout.steps.accuracy;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.Test;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** The Prediction Check against R, hand calculations and simulated lives whose ends are known. */
public class PredictionCheckTest {
  /**
   * The cumulative hazard is rate * exp(slope * x) * age ^ shape, known up to the age {@code last}.
   */
  private record Weibull(double rate, double slope, double shape, double last)
      implements SurvivalModel {
    Weibull(double rate, double slope, double shape) {
      this(rate, slope, shape, Double.POSITIVE_INFINITY);
    }

    @Override
    public Coding coding() {
      return new Coding(List.of(new Covariate("x", Covariate.Kind.NUMERIC, List.of(), -9, 9)));
    }

    @Override
    public AgeRange ages() {
      return new AgeRange(0, Math.min(last, 1000));
    }

    @Override
    public LifeCurve curve(double[] values) {
      double scale = rate * Math.exp(slope * values[0]);
      return new LifeCurve() {
        @Override
        public double logSurvival(double time) {
          return time > last ? Double.NaN : -scale * Math.pow(time, shape);
        }

        @Override
        public double quantile(double share) {
          return Math.pow(-Math.log1p(-share) / scale, 1 / shape);
        }

        @Override
        public double riskScore() {
          return scale;
        }
      };
    }
  }

  private static final Weibull TRUTH = new Weibull(4e-4, 0.8, 2);

  /** Every unit has a chance of one half within 4, from any age. */
  private static final Weibull EVEN = new Weibull(Math.log(2) / 4, 0, 1);

  /** Simulated records of 8 years. A third of the units were installed within them. */
  private static Frame register(int n) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] cells = new double[5][n];
    for (int i = 0; i < n; i++) {
      boolean old = i % 3 > 0;
      double x = random.nextGaussian() * 0.7 + (old ? 0.3 : -0.5);
      double entry = old ? random.nextDouble(10, 80) : 0;
      LifeCurve curve = TRUTH.curve(new double[] {x});
      double life = curve.quantile(1 - curve.survival(entry) * random.nextDouble());
      double end = entry + (old ? 8 : random.nextDouble(8));
      cells[0][i] = x;
      cells[1][i] = entry;
      cells[2][i] = Math.min(life, end);
      cells[3][i] = life <= end ? 1 : 0;
      cells[4][i] = life;
    }
    return new Frame(
        n,
        List.of(
            NumberColumn.of("x", cells[0]),
            NumberColumn.of("entry", cells[1]),
            NumberColumn.of("exit", cells[2]),
            NumberColumn.of("event", cells[3]),
            NumberColumn.of("life", cells[4])));
  }

  private static Trial check(SurvivalModel model, Frame table, double horizon) {
    return Trial.of("prediction-check", table).model(model).with("--horizon " + horizon);
  }

  private static String verdict(Outcome out) {
    return out.texts("summary", "verdict").get(0);
  }

  @Test
  public void scoresAndBandsEqualThoseOfR() {
    Frame table = Frames.published("life/gbsg");
    String lifetimes = "--exit time --event status";
    String covariates = " --covariates age,size,nodes,pgr,hormon";
    Map.of(
            "weibull", Trial.of("aft-regression", table).with("--method weibull"),
            "cox_breslow", Trial.of("cox-regression", table).with("--ties breslow"))
        .forEach(
            (name, learner) -> {
              SurvivalModel model = learner.with(lifetimes + covariates).run().model();
              Expected r =
                  Expected.ofLifeTest("gbsg", "brier_" + name + " ~ age+size+nodes+pgr+hormon");
              for (int horizon : new int[] {730, 1825}) {
                Outcome out = check(model, table, horizon).with(lifetimes).run();
                String at = "t=" + horizon;
                for (String figure :
                    List.of("brier", "brier_null", "skill", "mean_predicted", "observed")) {
                  double value = r.get(figure, at);
                  assertEquals(name + figure + at, value, out.summary(figure), 1e-6 * value);
                }
                for (int b = 0; b < 5; b++) {
                  String band = at + ";group=" + (b + 1);
                  assertEquals(r.get("group_n", band), out.numbers("calibration", "units")[b], 0);
                  for (String column : List.of("predicted", "observed")) {
                    assertEquals(
                        name + column + band,
                        r.get("group_" + column, band),
                        out.numbers("calibration", column)[b],
                        1e-7);
                  }
                }
              }
            });
  }

  /** The unit that leaves after 2 hands its weight to the three that stay, but not to the first. */
  @Test
  public void aSmallCaseByHand() {
    Frame table =
        Frames.parse(
            "x,entry,exit,event\n0,7.3,9.3,1\n0,1,3,0\n0,5,8.1,1\n0,2,6,0\n0,3,9.7654321,1\n");
    Outcome out = check(new Weibull(-Math.log(0.8) / 4, 0, 1), table, 4).run().assertDrawn();
    double observed = (1 + 4.0 / 3) / 5;
    assertEquals(observed, out.summary("observed"), 1e-12);
    assertEquals(observed * 0.64 + (1 - observed) * 0.04, out.summary("brier"), 1e-12);
    assertEquals(observed * (1 - observed), out.summary("brier_null"), 1e-12);
    assertEquals(
        -Math.log(0.8) / 4 * (2 + 2 + 3.1 + 4 + 4), out.summary("expected_failures"), 1e-12);
    assertArrayEquals(new double[] {observed}, out.numbers("calibration", "observed"), 1e-12);
    assertEquals("undecided", verdict(out));
    out.assertWarns(WarningCode.FEW_FAILURES, "2 failures");
  }

  @Test
  public void underLateEntryTheScoreIsThatOfCompleteLives() {
    Frame table = register(20_000);
    double squares = 0;
    for (int i = 0; i < table.rows(); i++) {
      double entry = table.numbers("entry")[i];
      double chance = TRUTH.curve(new double[] {table.numbers("x")[i]}).failureChance(entry, 6);
      squares += Math.pow((table.numbers("life")[i] <= entry + 6 ? 1 : 0) - chance, 2);
    }
    Outcome out = check(TRUTH, table, 6).run().assertNoWarnings();
    assertEquals(1, out.summary("brier") / (squares / table.rows()), 0.03);
    assertEquals("trusted", verdict(out));
    assertTrue(out.html().contains("The chances can be trusted"));
  }

  @Test
  public void wrongModelsAreNamed() {
    Frame table = register(4000);
    // The steep model is scaled to expect just the failures seen.
    Outcome steep = check(new Weibull(1e-4, 1.8, 2), table, 6).run();
    double rate = 1e-4 * steep.summary("failures") / steep.summary("expected_failures");
    Map.of(
            "too-low", new Weibull(2.5e-4, 0.8, 2),
            "too-high", new Weibull(6e-4, 0.8, 2),
            "uneven", new Weibull(rate, 1.8, 2))
        .forEach(
            (expected, model) ->
                assertEquals(
                    expected,
                    verdict(check(model, table, 6).run().assertWarns(WarningCode.POOR_FIT))));
  }

  @Test
  public void unitsThatCannotBeJudgedAreCounted() {
    Frame table = register(900);
    assertEquals(
        600,
        check(TRUTH, table, 8.001)
            .run()
            .assertWarns(WarningCode.NO_RESULT, "300 units", "whole horizon")
            .summary("units"),
        0);
    check(TRUTH, table, 50).assertRefused("longest watch is 8", "--horizon");
    check(new Weibull(4e-4, 0.8, 2, 60), table, 5)
        .run()
        .assertWarns(WarningCode.NO_RESULT, "outside the ages");
    check(new Weibull(4e-4, 0.8, 2, 3), table, 5).assertRefused("no unit a chance");
    check(TRUTH, Frames.with(table, "x", i -> i == 4 ? Double.NaN : 0), 5)
        .run()
        .assertWarns(WarningCode.ROWS_LEFT_OUT, "1 row", "\"x\"");
  }

  @Test
  public void aFailureThatStraddlesTheHorizonIsSharedOut() {
    Frame table = Frames.parse("x,lower,upper\n0,0,2\n0,3,7\n0,5,\n0,4,9\n");
    Outcome out = check(EVEN, table, 4).run().assertWarns(WarningCode.COARSE_AGES, "20%");
    assertEquals(1.25, out.summary("failures"), 1e-12);
    assertEquals(1.25 / 4, out.summary("observed"), 1e-12);
  }

  /** Half of the units fail in each year, as the model says, and count at the year's end. */
  @Test
  public void wholeYearsDoNotInflateTheFailuresExpected() {
    Frame table = Frames.parse("x,exit,event,n\n0,4,1,400\n0,8,1,200\n0,12,1,100\n0,12,0,100\n");
    Outcome out = check(EVEN, table, 12).with("--weight n").run().assertNoWarnings();
    assertEquals(700, out.summary("expected_failures"), 1e-9);
  }

  @Test
  public void renewingTheRiskyUnitsEarlyIsNoticedAndDoesNotTurnTheVerdict() {
    Frame whole = register(4000);
    double[] exit = whole.numbers("exit");
    IntToDoubleFunction renewal =
        i -> whole.numbers("x")[i] > 0.5 && i % 2 == 0 ? whole.numbers("entry")[i] + 1 : exit[i];
    Frame table =
        Frames.with(
            Frames.with(whole, "exit", i -> Math.min(exit[i], renewal.applyAsDouble(i))),
            "event",
            i -> renewal.applyAsDouble(i) < exit[i] ? 0 : whole.numbers("event")[i]);
    assertEquals(
        "trusted", verdict(check(TRUTH, table, 6).run().assertWarns(WarningCode.METHOD_BIASED)));
  }

  @Test
  public void aUnitsRowsAreJoinedByItsId() {
    Frame split = Frames.read(Project.example("split-rows.csv"));
    Frame whole = Frames.read(Project.example("split-rows-unsplit.csv"));
    assertEquals(
        Frames.text(check(TRUTH, whole, 5).run().table("calibration")),
        Frames.text(check(TRUTH, split, 5).with("--id id").run().table("calibration")));
  }

  @Test
  public void aModelInWhichWearAddsUpIsNotJudgedOnLaterStepsInSilence() {
    Frame steps = Frames.read(Project.example("step-stress.csv"));
    SurvivalModel model =
        Trial.of("aft-regression", steps)
            .with("--covariates temp --id id --history cumulative")
            .run()
            .model();
    check(model, steps, 400).run().assertWarns(WarningCode.METHOD_BIASED, "wear adds up");
  }
}

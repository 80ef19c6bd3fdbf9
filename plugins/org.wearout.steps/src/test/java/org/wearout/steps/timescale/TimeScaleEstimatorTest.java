package org.wearout.steps.timescale;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Parallel;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The step as its users meet it. */
public class TimeScaleEstimatorTest {
  private static final String ID = "time-scale-estimator";

  /**
   * Failed units with rates of two measures, whose wear per unit of age is the given function of
   * them.
   */
  private static Frame fleet(int units, java.util.function.DoubleBinaryOperator wear) {
    SplittableRandom random = new SplittableRandom(1);
    double[] a = random.doubles(units, -1.5, 1.5).map(Math::exp).toArray();
    double[] b = random.doubles(units, -1.5, 1.5).map(Math::exp).toArray();
    double[] exit =
        IntStream.range(0, units)
            .mapToDouble(
                i ->
                    10
                        * Math.pow(-Math.log(random.nextDouble()), 0.2)
                        / wear.applyAsDouble(a[i], b[i]))
            .toArray();
    Frame frame = Frames.with(Frame.of(NumberColumn.of("exit", exit)), "event", i -> 1);
    return Frames.with(
        Frames.with(frame, "km", i -> a[i] * exit[i]), "starts", i -> b[i] * exit[i]);
  }

  private static Trial mixed(int units) {
    return Trial.of(ID, fleet(units, (a, b) -> 0.5 + 0.5 * a)).with("--usage km");
  }

  private static Frame table(Trial trial) {
    return Objects.requireNonNull(trial.tables().get("table"));
  }

  private static Trial changed(
      Trial trial, String column, java.util.function.IntToDoubleFunction value) {
    return trial.table("table", Frames.with(table(trial), column, value));
  }

  private static void assertCovers(Outcome outcome, String term, String column, double truth) {
    String prefix = column.isEmpty() ? "" : column + "_";
    double lower = outcome.coefficient(term, prefix + "lower");
    double upper = outcome.coefficient(term, prefix + "upper");
    assertTrue(
        term + " " + lower + " to " + upper, lower < truth && truth < upper && upper < 2 * truth);
  }

  @Test
  public void theExampleFindsWhatWasSimulated() {
    Outcome outcome = Examples.trial(ID).run().assertNoWarnings();
    assertCovers(outcome, "eta", "age_per_usage", SimulatedFleet.YEARS_PER_KM);
    assertEquals(List.of("both"), outcome.texts("summary", "wears_by"));
    assertTrue(
        outcome
            .texts("coefficients", "reading")
            .get(0)
            .matches("100,000 km ages a unit as much as [\\d.]+ years .*"));
    assertEquals(
        outcome.summary("events"),
        Arrays.stream(outcome.numbers("ages", "expected_failures")).sum(),
        1e-8);
  }

  @Test
  public void unitsOfUsageAndAgeDoNotChangeTheConclusion() {
    Trial base = mixed(60);
    double[] km = table(base).numbers("km");
    double[] exit = table(base).numbers("exit");
    for (String scale : List.of("linear", "multiplicative")) {
      for (String method : List.of("rank", "min-cv", "weibull", "lognormal")) {
        Trial trial = base.with("--scale " + scale + " --method " + method);
        Outcome one = trial.run();
        Outcome other =
            changed(changed(trial, "km", i -> 1e9 * km[i]), "exit", i -> exit[i] / 100).run();
        for (String column : List.of("share", "share_lower", "share_upper", "p_value")) {
          assertEquals(
              scale + " " + method + " " + column,
              one.coefficient("eta", column),
              other.coefficient("eta", column),
              1e-5);
        }
        assertEquals(
            one.numbers("ages", "scale_age")[0], 100 * other.numbers("ages", "scale_age")[0], 1e-4);
        assertEquals(one.result().warnings(), other.result().warnings());
      }
    }
  }

  @Test
  public void aWeightCountsIdenticalUnits() {
    Trial base = mixed(40);
    Frame twice = table(base).select(IntStream.range(0, 60).map(i -> i % 40).toArray());
    for (String method : List.of("rank", "min-cv", "weibull")) {
      Outcome weighted =
          changed(base, "n", i -> i < 20 ? 2 : 1).with("--weight n --method " + method).run();
      Outcome repeated = base.table("table", twice).with("--method", method).run();
      assertEquals(
          repeated.coefficient("eta", "estimate"), weighted.coefficient("eta", "estimate"), 1e-5);
      assertEquals(
          repeated.coefficient("eta", "lower"),
          weighted.coefficient("eta", "lower"),
          method.equals("min-cv") ? 0.02 : 1e-5);
    }
  }

  @Test
  public void theLimitsInvertTheTest() {
    for (String method : List.of("rank", "weibull")) {
      Trial trial = mixed(300).with("--method", method);
      String upper = Numbers.text(trial.run().coefficient("eta", "upper"));
      assertEquals(
          0.05, trial.with("--tested-eta", upper).run().coefficient("eta", "p_value"), 0.003);
    }
  }

  @Test
  public void twoMeasuresAreToldApart() {
    Trial trial =
        Trial.of(ID, fleet(120, (a, b) -> 0.4 + 0.35 * a + 0.25 * b))
            .with("--usage km,starts --confidence 0.999");
    for (String method : List.of("rank", "min-cv", "weibull")) {
      Outcome outcome =
          trial
              .with("--method " + method + (method.equals("min-cv") ? " --replicates 4000" : ""))
              .run()
              .assertNoWarnings();
      assertCovers(outcome, "eta(km)", "", 0.35);
      assertCovers(outcome, "eta(starts)", "", 0.25);
      assertCovers(outcome, "eta(km)", "age_per_usage", 0.35 / 0.4);
    }
    assertEquals(
        Frames.text(Parallel.withThreads(1, trial::run).table("coefficients")),
        Frames.text(Parallel.withThreads(3, trial::run).table("coefficients")));
  }

  @Test
  public void aPowerPathOfExponentOneIsAConstantRate() {
    Trial trial = changed(mixed(50), "p", i -> 1);
    assertEquals(
        trial.run().coefficient("eta", "estimate"),
        trial.with("--exponent p").run().coefficient("eta", "estimate"),
        1e-6);
    changed(trial, "p", i -> i == 3 ? 0 : 1)
        .with("--exponent p")
        .assertRefused("row 4", "exponent");
  }

  @Test
  public void boundariesAndMisfitsSaySo() {
    Outcome age =
        Trial.of(ID, fleet(80, (a, b) -> Math.pow(a, -0.3)))
            .with("--usage km")
            .run()
            .assertWarns("boundary", "\"km\" gets no weight")
            .assertWarns("does not fit");
    assertEquals(List.of("boundary"), age.texts("coefficients", "note"));
    assertEquals(1, age.summary("p_value"), 0);
    Outcome use =
        Trial.of(ID, fleet(80, (a, b) -> Math.pow(a, 1.1)))
            .with("--usage km --method weibull")
            .run()
            .assertWarns("boundary", "usage alone");
    assertEquals(1, use.coefficient("eta", "estimate"), 0);
    Trial bent =
        Trial.of(ID, fleet(600, (a, b) -> Math.sqrt(a) * (1 + 0.3 * Math.pow(Math.log(a), 2))))
            .with("--usage km --scale multiplicative");
    assertTrue(
        bent.run()
            .assertWarns("does not fit", "residual chart")
            .model()
            .curve(new double[] {1})
            .caution()
            .isPresent());
  }

  @Test
  public void equalRatesAreUnidentified() {
    Trial base = mixed(40);
    double[] exit = table(base).numbers("exit");
    double[] km = table(base).numbers("km");
    for (String method : List.of("rank", "min-cv", "weibull")) {
      for (double rate : new double[] {0, 0.3}) {
        Outcome outcome =
            changed(base, "km", i -> rate * exit[i])
                .with("--method", method)
                .run()
                .assertWarns("unidentified", "same rate");
        assertTrue(Double.isNaN(outcome.coefficient("eta", "estimate")));
        assertEquals(List.of("unidentified"), outcome.texts("summary", "wears_by"));
        assertTrue(outcome.html().contains("cannot tell"));
      }
    }
    changed(base, "km", i -> Math.rint(1e4 * exit[i]))
        .run()
        .assertWarns("unidentified", "do not rely");
    Outcome copy =
        changed(base, "miles", i -> km[i] / 1.609)
            .with("--usage km,miles")
            .run()
            .assertWarns("\"miles\" is unidentified");
    assertEquals(
        base.run().coefficient("eta", "share"), copy.coefficient("eta(km)", "share"), 1e-9);
  }

  @Test
  public void thePredictorGivesEachUnitItsOwnHazard() {
    for (String flags :
        List.of(
            "--method rank",
            "--method weibull --scale multiplicative",
            "--method lognormal --exponent p")) {
      Outcome outcome =
          changed(changed(mixed(40), "p", i -> 0.8 + i / 100.0), "km_rate", i -> -1)
              .with(flags)
              .run();
      SurvivalModel model = outcome.model();
      Frame ages = outcome.table("ages");
      for (int i = 0; i < ages.rows(); i++) {
        int row = i;
        LifeCurve curve =
            model.curve(
                model.coding().names().stream()
                    .mapToDouble(name -> ages.numbers(name)[row])
                    .toArray());
        assertEquals(
            ages.numbers("expected_failures")[i],
            -curve.logSurvival(ages.numbers("exit")[i]),
            1e-8);
        assertEquals(0.5, curve.survival(curve.quantile(0.5)), 0.03);
      }
      assertTrue(
          Trial.of("survival-predictor", ages).model(model).with("--times 5").run().summary("rows")
              > 0);
    }
    SurvivalModel steps = mixed(40).run().model();
    assertTrue(Double.isNaN(steps.curve(new double[] {1}).survival(1000)));
    assertTrue(Double.isNaN(steps.curve(new double[] {-1}).survival(1)));
  }

  @Test
  public void anEarlyFailureAmongFewLateEntriesWarns() {
    Trial base = mixed(40);
    double[] exit = table(base).numbers("exit");
    Trial late =
        changed(
            changed(base, "entry", i -> i == 0 ? 0 : exit[i] / 2),
            "exit",
            i -> i == 0 ? 0.01 : exit[i]);
    changed(late, "km", i -> i == 0 ? 0.01 : table(base).numbers("km")[i])
        .run()
        .assertWarns("fewer than 10", "from new");
  }

  @Test
  public void badInputIsRefusedPlainly() {
    Trial base = mixed(30);
    Trial.of(ID, table(base)).assertRefused("--usage");
    base.table("table", Frames.where(table(base), i -> false)).assertRefused("no rows");
    base.table("table", Frames.where(table(base), i -> i == 0)).assertRefused("one row");
    base.with("--method min-cv --replicates 20").assertRefused("--replicates", "at least 40");
    changed(base, "event", i -> 0).assertRefused("No unit failed");
    changed(base, "km", i -> i - 1).assertRefused("row 1", "\"km\" is negative");
    changed(base, "km", i -> i)
        .with("--scale multiplicative")
        .assertRefused("row 1", "multiplicative");
    changed(base, "km", i -> i == 2 ? Double.NaN : i).run().assertWarns("1 row left out", "\"km\"");
    changed(base, "entry", i -> 0.01)
        .with("--method min-cv")
        .assertRefused("late", "--failures-only");
    changed(base, "event", i -> i == 4 ? 1 : 0).run().assertWarns("only 1 failure");
  }

  private static Trial metered(String readings) {
    return Trial.of(ID, Frames.parse("id,exit,event,total\n1,4,1,\n2,6,1,90\n3,5,0,\n4,10,1,\n"))
        .table("readings", Frames.parse("id,age,km\n" + readings))
        .with("--id id --reading-age age --reading-usage km");
  }

  /**
   * Unit 1 is read around its exit, 2 has a total, 3 is reset after its exit, and 4 is last read at
   * half its life.
   */
  @Test
  public void readingsAreJoinedUpToTheExit() {
    Outcome outcome =
        metered("01,5,40\n1,3,20\n1,3,20\n2,0,7\n2,2,10\n3,6,1\n3,4.8,48\n4,5,100\nX,1,1\n4,6,\n")
            .with("--usage total")
            .run();
    assertArrayEquals(
        new double[] {30.0 / 4, 90.0 / 6, 10, 20}, outcome.numbers("ages", "km_rate"), 1e-12);
    outcome
        .assertWarns("1 meter reading left out", "names no unit")
        .assertWarns("1 meter reading left out", "no value in \"km\" of the meter readings")
        .assertWarns("above 0 at age 0")
        .assertWarns("1 unit (first in row 4)", "average rate");
  }

  @Test
  public void readingsWithDatesAreReadingsAtThoseAges() {
    Trial dated =
        Trial.of(
                ID,
                Frames.parse(
                    "id,exit,event,new\nA,20,1,2020-01-01\nB,40,1,2020/02/01\nC,5,1,9999\n"))
            .with("--id id --installed new --reading-date day --reading-usage km --time-unit days");
    Outcome outcome =
        dated
            .table(
                "readings",
                Frames.parse(
                    "id,day,km\nA,11.01.2020,50\nA,31.01.2020,250\nB,12.03.2020,80\nB,n/a,1\n"))
            .run();
    assertArrayEquals(
        new double[] {150.0 / 20, 80.0 / 40}, outcome.numbers("ages", "km_rate"), 1e-12);
    outcome
        .assertWarns("1 row left out", "no date in \"new\"")
        .assertWarns("1 meter reading left out", "\"day\" of the meter readings");
    dated
        .table("readings", Frames.parse("id,day,km\nA,03/04/2020,50\n"))
        .assertRefused("--date-format");
  }

  @Test
  public void impossibleReadingsAreNamed() {
    Trial falling = metered("1,4,20\n2,1,30\n2,2,10\n3,5,5\n4,10,70\n");
    falling.assertRefused("In row 2", "meter falls", "row 3 of the meter readings");
    assertEquals(
        3,
        falling.with("--invalid-rows exclude").run().assertWarns("meter falls").summary("rows"),
        0);
    metered("1,4,20\n2,6,10\n4,10,70\n").run().assertWarns("1 row left out", "no meter reading");
    metered("1,-4,20\n").assertRefused("In row 1", "before the unit was new");
    metered("").assertRefused("meter readings has no rows");
    metered("9,1,1\n").assertRefused("No meter reading can be used");
    changed(falling, "id", i -> i / 2 + 1).assertRefused("also another row's");
    Examples.trial(ID).with("--time-unit other").assertRefused("--time-unit");
  }
}

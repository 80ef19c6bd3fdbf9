package org.wearout.steps.kernel;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The step against R, and what it tells a user whose data or settings fall short. */
public class KernelConditionalSurvivalTest {
  private static final String ID = "kernel-conditional-survival";
  private static final Frame LUNG = Frames.published("lung");

  private static Trial lung(String flags) {
    return Trial.of(ID, LUNG)
        .with("--exit time --event status --event-value 2 --covariates age --replicates 20")
        .with(flags);
  }

  @Test
  public void beranMatchesR() {
    Frame stanford = Frames.published("stanford2");

    for (int age : new int[] {50, 60, 70}) {
      Outcome out = lung("--bandwidth 10 --times 100,200,365,500 --at " + age).run();
      Expected.of("lung", "beran age=" + age + " h=10")
          .check("surv", 1e-8, out.numbers("curve", "survival"));
    }
    for (int age : new int[] {30, 40, 50}) {
      Outcome out =
          Trial.of(ID, stanford)
              .with(
                  "--exit time --event status --covariates age --bandwidth 7 --times 30,100,365,1000,2000 --at "
                      + age)
              .run();
      Expected.of("stanford2", "beran age=" + age + " h=7")
          .check("surv", 1e-8, out.numbers("curve", "survival"));
    }
  }

  @Test
  public void aHugeBandwidthGivesTheProductLimitCurve() {
    for (String kernel : List.of("epanechnikov", "gaussian", "cauchy")) {
      Outcome out =
          lung("--covariates age,sex --categorical sex --bandwidth 1e9,1e9 --times 100,200,365,500,730 --kernel "
                  + kernel)
              .run();
      Expected.of("lung", "km").check("surv", 1e-10, out.numbers("curve", "survival"));
      assertEquals(228, out.summary("least_effective_size"), 1e-9);
    }
  }

  /** R 4.2.2: uniroot on -2 c log R = qchisq(0.95, 1), with c = 1 / sum(W^2). */
  @Test
  public void theBandMatchesR() {
    Outcome out = lung("--bandwidth 10 --at 60 --times 200,500").run().assertNoWarnings();
    assertEquals(129.709644741, out.numbers("curve", "effective_size")[0], 1e-8);
    assertArrayEquals(
        new double[] {0.568825431868, 0.236129829489}, out.numbers("curve", "lower"), 1e-7);
    assertArrayEquals(
        new double[] {0.733284323912, 0.423950736283}, out.numbers("curve", "upper"), 1e-7);
    assertEquals(0, out.table("logistic").rows());
  }

  /**
   * R 4.2.2: glm(failed ~ age + time, binomial), and the products (2.16) and (2.18) written out.
   */
  @Test
  public void theSemiparametricEstimatorsMatchR() {
    Trial trial = lung("--bandwidth 10 --at 60 --times 200,500");
    Outcome smooth = trial.with("--method iglesias-perez").run();
    assertArrayEquals(
        new double[] {0.686117071888, 0.293435909712}, smooth.numbers("curve", "survival"), 1e-9);
    assertEquals(List.of("(Intercept)", "age", "(Exit age)"), smooth.texts("logistic", "term"));
    assertArrayEquals(
        new double[] {-0.6772740569613, 0.03529209585856, -0.00168073633788},
        smooth.numbers("logistic", "estimate"),
        1e-9);
    assertArrayEquals(
        new double[] {0.5240041662536, 0.0350807914504, 0.0156051756331},
        smooth.numbers("logistic", "p_value"),
        1e-7);
    Outcome thesis =
        trial.with("--method gebauer").run().assertWarns("inconsistent", "63 censored");
    assertArrayEquals(
        new double[] {0.538451490908, 0.165604295744}, thesis.numbers("curve", "survival"), 1e-9);
    assertTrue(thesis.model().curve(new double[] {60}).caution().isPresent());
    Outcome reciprocal =
        trial
            .with("--method gebauer --reciprocal-weights true")
            .run()
            .assertWarns("inconsistent")
            .assertWarns("least similar");
    assertArrayEquals(
        new double[] {0.592468552978, 0.182107339362},
        reciprocal.numbers("curve", "survival"),
        1e-9);
    trial.with("--method beran --reciprocal-weights true").assertRefused("--method gebauer");
  }

  @Test
  public void withoutCensoringTheEstimatorsAgreeAndDoNotWarn() {
    Trial trial =
        lung("--bandwidth 10 --at 60 --times 200,500")
            .table("table", Frames.where(LUNG, i -> LUNG.numbers("status")[i] == 2));
    for (String method : List.of("iglesias-perez", "gebauer")) {
      assertArrayEquals(
          trial.run().numbers("curve", "upper"),
          trial.with("--method", method).run().assertNoWarnings().numbers("curve", "upper"),
          1e-10);
    }
  }

  @Test
  public void aCutOffBreaksTheLogisticModelAndIsReported() {
    Frame cut =
        Frames.with(
            Frames.with(LUNG, "status", i -> LUNG.numbers("time")[i] < 300 ? 2 : 1),
            "time",
            i -> Math.min(300, LUNG.numbers("time")[i]));
    Frame mixed = Frames.with(cut, "status", i -> i % 5 == 0 ? 1 : cut.numbers("status")[i]);
    lung("--bandwidth 10 --method iglesias-perez")
        .table("table", mixed)
        .run()
        .assertWarns("logistic model", "does not fit");
  }

  @Test
  public void thinMissingAndOutlyingNeighbourhoodsAreNamed() {
    for (String kernel : List.of("epanechnikov", "gaussian", "cauchy")) {
      Outcome out =
          lung("--bandwidth 2 --at 60,38,300 --times 200,5000 --kernel " + kernel)
              .run()
              .assertWarns("no estimate at point 3")
              .assertWarns("range", "point 2")
              .assertWarns("small at", "point 2");
      assertEquals(Double.NaN, out.numbers("curve", "survival")[4], 0);
      assertEquals(0, out.numbers("neighbours", "effective_size")[2], 0);
    }
    Outcome late = lung("--bandwidth 1e9 --times 5000").run().assertWarns("beyond the oldest");
    assertEquals(Double.NaN, late.numbers("curve", "survival")[0], 0);
  }

  @Test
  public void pointsComeTypedOrFromATableAndTheModelAgrees() {
    Trial trial = lung("--covariates age,sex --categorical sex --bandwidth 15 --times 365");
    Outcome typed = trial.with("--at 55,2; sex=1, age=70").run();
    Outcome listed =
        trial
            .table("points", Frames.parse("sex,age\n2,55\n1,70\n3,60\n1,\n"))
            .run()
            .assertWarns("\"3\"")
            .assertWarns("no value in \"age\"");
    double[] survival = typed.numbers("curve", "survival");
    assertArrayEquals(
        new double[] {survival[0], survival[1], Double.NaN, Double.NaN},
        listed.numbers("curve", "survival"),
        0);
    assertEquals(List.of("2", "1"), typed.texts("curve", "sex"));
    assertEquals(survival[0], typed.model().curve(new double[] {55, 1}).survival(365), 0);
    Frame women = Frames.where(LUNG, i -> LUNG.numbers("sex")[i] == 2);
    assertEquals(
        survival[0],
        lung("--bandwidth 15 --times 365 --at 55")
            .table("table", women)
            .run()
            .numbers("curve", "survival")[0],
        1e-12);
    Outcome none = trial.table("points", Frames.parse("sex,age\n")).run();
    assertEquals(0, none.table("curve").rows());
    none.assertDrawn();
  }

  @Test
  public void badSettingsAreRefused() {
    Trial two = lung("--covariates age,sex --categorical sex");
    two.with("--at 60").assertRefused("--at", "one value for each");
    two.with("--at height=3").assertRefused("height", "covariate=value");
    two.with("--at age=50,age=60").assertRefused("twice", "semicolons");
    two.with("--at 60,3").assertRefused("\"3\"", "one of \"1\", \"2\"");
    two.with("--bandwidth 1,2,3").assertRefused("--bandwidth");
    two.with("--bandwidth -1").assertRefused("--bandwidth", "negative");
    two.with("--bandwidth 0").assertRefused("above 0", "age");
    two.with("--start 2000").assertRefused("--start", "last failure");
    two.with("--horizon 2000").assertRefused("--horizon", "1022");
    two.table("points", Frames.parse("age\n60\n")).assertRefused("sex", "--points");
    two.table("points", Frames.parse("age,sex\n" + "60,1\n".repeat(10_001)))
        .assertRefused("limit is 10,000");
    lung("").with("--covariates", "").assertRefused("Survival Curve");
  }

  /** Two men are at risk at 777 months, and the curve falls to 0 at 781. */
  @Test
  public void anEarlyDropOnAThinRiskSetIsReportedAndAStartAvoidsIt() {
    Trial men =
        Trial.of(ID, Frames.published("channing"))
            .with(
                "--entry ageentry --exit age --event death --covariates gender --categorical gender --bandwidth 0 --at 1 --times 900");
    assertEquals(
        0,
        men.run()
            .assertWarns("early failures", "--start", "781")
            .assertWarns("while young")
            .numbers("curve", "survival")[0],
        0);
    assertTrue(men.with("--start 816").run().numbers("curve", "survival")[0] > 0.7);
  }

  /** In the simulated network, PVC is young and cast iron was old when the log began. */
  @Test
  public void aLevelDoesNotSilentlyBorrowAgesThatItWasNotWatchedAt() {
    Outcome out =
        Trial.of(ID, Examples.trial("ltrc-builder").run().table("lifetimes"))
            .with("--covariates material --bandwidth 0.1 --at PVC,CI --times 80")
            .run()
            .assertWarns("same level", "material CI")
            .assertWarns("beyond the oldest", "material PVC")
            .assertWarns("influence", "rough");
    assertEquals(Double.NaN, out.numbers("curve", "survival")[0], 0);
    assertTrue(out.numbers("curve", "survival")[1] > 0);
    double oldestPvc = out.numbers("neighbours", "last_age")[0];
    assertTrue(out.summary("horizon") <= oldestPvc && out.summary("profile_age") <= oldestPvc);
  }

  @Test
  public void influenceIsTheAreaBetweenTheCurves() {
    Outcome out = lung("--bandwidth 12 --horizon 400 --shift 1.5 --profile-age 365").run();
    double[] ages = LUNG.numbers("age");
    double mean = Arrays.stream(ages).average().orElseThrow();
    double deviation =
        Math.sqrt(
            Arrays.stream(ages).map(age -> (age - mean) * (age - mean)).average().orElseThrow());
    SurvivalModel model = out.model();
    LifeCurve centre = model.curve(new double[] {mean});
    double[] areas =
        DoubleStream.of(-1.5, 1.5)
            .mapToObj(z -> model.curve(new double[] {mean + z * deviation}))
            .mapToDouble(
                curve ->
                    IntStream.range(0, 400)
                        .mapToDouble(day -> Math.abs(curve.survival(day) - centre.survival(day)))
                        .sum())
            .toArray();
    assertEquals(areas[0], out.numbers("influence", "area_below")[0], 1e-9);
    assertEquals(areas[1], out.numbers("influence", "area_above")[0], 1e-9);
    assertEquals((areas[0] + areas[1]) / 2, out.numbers("influence", "area")[0], 1e-9);
    double value = out.numbers("profile", "value")[15];
    assertEquals((value - mean) / deviation, out.numbers("profile", "standardised")[15], 1e-12);
    assertEquals(
        model.curve(new double[] {value}).survival(365), out.numbers("profile", "survival")[15], 0);
  }

  @Test
  public void aCovariateOfTwoValuesIsMovedFromOneToTheOther() {
    Outcome numeric = lung("--covariates sex --bandwidth 0.2").run();
    Outcome category = lung("--covariates sex --categorical sex --bandwidth 0").run();
    assertEquals(
        category.numbers("influence", "area")[0], numeric.numbers("influence", "area")[0], 1e-9);
    assertArrayEquals(new double[] {1, 2}, numeric.numbers("profile", "value"), 0);
  }

  @Test
  public void weightsCountRowsAndTheirOrderIsImmaterial() {
    Trial trial = lung("--covariates age,ph.karno --times 200,500");
    Frame repeated =
        LUNG.select(
            IntStream.range(0, LUNG.rows())
                .map(i -> LUNG.rows() - 1 - i)
                .flatMap(i -> IntStream.generate(() -> i).limit(1 + i % 3))
                .toArray());
    Outcome weighted =
        trial
            .table("table", Frames.with(LUNG, "count", i -> 1 + i % 3))
            .with("--weight count")
            .run();
    Outcome expanded = trial.table("table", repeated).run();
    assertArrayEquals(
        expanded.numbers("influence", "bandwidth"),
        weighted.numbers("influence", "bandwidth"),
        1e-9);
    assertArrayEquals(expanded.numbers("curve", "lower"), weighted.numbers("curve", "lower"), 1e-9);
  }

  @Test
  public void aRankingThatIsChanceSaysSo() {
    SplittableRandom random = new SplittableRandom(1);
    Frame noise =
        Frames.with(
            Frames.with(
                Frames.with(LUNG, "a", i -> random.nextDouble()), "b", i -> random.nextDouble()),
            "c",
            i -> random.nextDouble());
    lung("--covariates a,b,c --bandwidth 0.5 --replicates 100")
        .table("table", noise)
        .run()
        .assertWarns("do not settle");
  }
}

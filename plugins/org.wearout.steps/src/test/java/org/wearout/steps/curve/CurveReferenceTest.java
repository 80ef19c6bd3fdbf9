package org.wearout.steps.curve;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.wearout.core.curve.CurveDoubt;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Kitchener;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The Survival Curve against R: survival 3.5-3 and glm. */
public class CurveReferenceTest {
  private static final String LUNG = "--exit time --event status --event-value 2 ";
  private static final String CHANNING = "--entry ageentry --exit age --event death ";

  private static Trial trial(String table, String flags) {
    return Trial.of("survival-curve", Frames.published(table)).with(flags);
  }

  private static Outcome check(Expected expected, Trial trial, String group) {
    Outcome fit = trial.with("--times", String.join(",", expected.terms("surv").keySet())).run();
    Frame curve =
        Frames.where(fit.table("curve"), i -> fit.texts("curve", "group").get(i).equals(group));
    // Before the first failure R's limits have no width; ours are exact binomial ones.
    double[] survival = curve.numbers("survival");
    double[] lower = curve.numbers("lower").clone();
    for (int i = 0; i < lower.length; i++) {
      if (survival[i] == 1 && lower[i] < 1) {
        assertEquals(0.025, Math.pow(lower[i], curve.numbers("at_risk")[i]), 1e-12);
        lower[i] = 1;
      }
    }
    Frame asInR = Frames.with(curve, "lower", i -> lower[i]);
    Map<String, String> columns =
        Map.of(
            "surv",
            "survival",
            "std.err",
            "std_error",
            "lower",
            "lower",
            "upper",
            "upper",
            "cumhaz",
            "cumulative_hazard");
    columns.forEach(
        (quantity, column) -> {
          if (expected.values().containsKey(quantity)) {
            expected.check(
                quantity,
                1e-6,
                Arrays.stream(asInR.numbers(column)).filter(Double::isFinite).toArray());
          }
        });
    int row = fit.texts("groups", "group").indexOf(group);
    if (expected.values().containsKey("loglik")) {
      expected.check("loglik", 1e-6, fit.numbers("groups", "log_likelihood")[row]);
    } else {
      assertEquals(
          expected.values().containsKey("median") ? expected.get("median") : Double.NaN,
          fit.numbers("groups", "median")[row],
          1e-6);
    }
    return fit;
  }

  @Test
  public void lung() {
    Outcome fit = check(Expected.of("lung", "km"), trial("lung", LUNG), "All").assertNoWarnings();
    assertEquals(
        Expected.of("lung", "km").get("surv", "365"),
        fit.model().curve(new double[0]).survival(365),
        1e-9);
  }

  @Test
  public void channing() {
    check(Expected.of("channing", "km_ltrc"), trial("channing", CHANNING), "All")
        .assertWarns("before age 733");
    Trial bySex = trial("channing", CHANNING + "--group gender");
    check(Expected.of("channing", "km_ltrc female"), bySex, "2");
    Outcome men =
        check(Expected.of("channing", "km_ltrc male"), bySex, "1")
            .assertWarns("At age 781", "\"1\" falls to 0", "1 unit", "--start");
    assertEquals(CurveDoubt.THIN.caution(), men.model().curve(new double[] {0}).caution());
    // The score test of coxph with exact ties is the log-rank test.
    assertEquals(3.3764607107, men.summary("chi_square"), 1e-8);
    Outcome later =
        check(Expected.of("channing", "km_ltrc male given T>816"), bySex.with("--start 816"), "1");
    // No step is thin any more, but only two men are under watch at 816 months.
    assertEquals(
        List.of("4 rows left out", "Fewer than 10 u", "From the chosen"),
        later.result().warnings().stream().map(warning -> warning.substring(0, 15)).toList());
  }

  @Test
  public void kitchener() {
    Frame pipes = Kitchener.lifetimes();
    check(Expected.ofField("kitchener", "km_ltrc"), Trial.of("survival-curve", pipes), "All");
    check(
        Expected.ofField("kitchener", "km_ignoring_truncation"),
        Trial.of("survival-curve", Frames.with(pipes, "entry", i -> 0)),
        "All");
  }

  @Test
  public void logRankAndQuantilesOfVeteran() {
    Outcome fit =
        trial("veteran", "--exit time --event status --group celltype").run().assertNoWarnings();
    assertEquals(25.4037003458, fit.summary("chi_square"), 1e-8);
    assertEquals(3, fit.summary("degrees_of_freedom"), 0);
    assertArrayEquals(
        new double[] {15.6937646144, 34.5494783863, 30.1020793268, 47.6546776725},
        fit.numbers("groups", "expected_events"),
        1e-8);
    assertArrayEquals(new double[] {51, 156, 51, 118}, fit.numbers("groups", "median"), 0);
    assertArrayEquals(new double[] {35, 105, 25, 82}, fit.numbers("groups", "median_lower"), 0);
    assertArrayEquals(new double[] {92, 231, 63, 314}, fit.numbers("groups", "median_upper"), 0);
    assertArrayEquals(new double[] {8, 19, 8, 10}, fit.numbers("groups", "b10"), 0);
    assertArrayEquals(new double[] {3, 12, 7, 1}, fit.numbers("groups", "b10_lower"), 0);
    assertArrayEquals(new double[] {24, 100, 18, 42}, fit.numbers("groups", "b10_upper"), 0);
    assertTrue(
        fit.model().curve(new double[] {0}).riskScore()
            > fit.model().curve(new double[] {3}).riskScore());
  }

  @Test
  public void nelsonAalen() {
    Outcome fit = trial("lung", LUNG + "--method nelson-aalen --times 100,365,730").run();
    assertArrayEquals(
        new double[] {0.8644565558385, 0.4113443526142, 0.1194278568484},
        fit.numbers("curve", "survival"),
        1e-9);
    assertArrayEquals(
        new double[] {0.8212112982178, 0.3468809636664, 0.0747399986258},
        fit.numbers("curve", "lower"),
        1e-9);
    assertArrayEquals(
        new double[] {0.0261844643689, 0.0869653876569, 0.2391355548935},
        fit.numbers("curve", "cumulative_hazard_std_error"),
        1e-9);
    assertArrayEquals(new double[] {196, 65, 13}, fit.numbers("curve", "at_risk"), 0);
  }

  /**
   * The curves are the product, formed in R, of one minus glm's fitted failures over the number at
   * risk.
   */
  @Test
  public void dikta() {
    Trial trial = trial("lung", LUNG + "--method dikta --times 100,365,730");
    Outcome plain = trial.run().assertNoWarnings();
    assertArrayEquals(
        new double[] {0.885369862558, 0.389259375930, 0.141819434737},
        plain.numbers("curve", "survival"),
        1e-8);
    assertEquals(-0.00173330058963, plain.coefficient("time", "estimate"), 1e-10);
    Outcome full = trial.with("--covariates age,sex --log-exit true").run();
    assertArrayEquals(
        new double[] {0.873265985359, 0.393941416197, 0.148445780748},
        full.numbers("curve", "survival"),
        1e-8);
    assertEquals(
        List.of("(Intercept)", "log(time)", "age", "sex"), full.texts("coefficients", "term"));
    assertArrayEquals(
        new double[] {0.01762640121366, 0.00543987853335, 0.10134649110886, 0.00255135285889},
        full.numbers("coefficients", "p_value"),
        1e-7);
    assertEquals(List.of(), full.model().coding().names());
  }

  @Test
  public void turnbull() {
    Trial trial = trial("bcdeter", "--lower lower --upper upper");
    assertEquals(
        List.of("turnbull"),
        check(Expected.of("bcdeter", "turnbull"), trial, "All").texts("summary", "method"));
    for (String arm : List.of("1", "2")) {
      check(Expected.of("bcdeter", "turnbull treat=" + arm), trial.with("--group treat"), arm)
          .assertWarns("middle of its interval");
    }
    Frame wheels = Frames.published("turbine");
    StringBuilder csv = new StringBuilder("lower,upper,count\n");
    for (int i = 0; i < wheels.rows(); i++) {
      double hours = wheels.numbers("hours")[i];
      double failed = wheels.numbers("failed")[i];
      csv.append(
          ","
              + hours
              + ","
              + failed
              + "\n"
              + hours
              + ",,"
              + (wheels.numbers("inspected")[i] - failed)
              + "\n");
    }
    check(
        Expected.of("turbine", "turnbull"),
        Trial.of("survival-curve", Frames.parse(csv.toString())).with("--weight count"),
        "All");
  }
}

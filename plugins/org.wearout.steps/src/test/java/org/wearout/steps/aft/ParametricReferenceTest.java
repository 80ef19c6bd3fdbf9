package org.wearout.steps.aft;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/**
 * Every parametric fit that R's survreg, or a direct maximisation in R, gave for the published
 * tables.
 */
@RunWith(Parameterized.class)
public class ParametricReferenceTest {
  private static final String EXIT = "--exit time --event status ";
  private static final String INTERVAL = "--lower lo --upper hi ";

  @Parameterized.Parameter public String method;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> methods() {
    return List.of("weibull", "lognormal", "loglogistic", "exponential");
  }

  private Outcome check(String dataset, String tag, String formula, Frame table, String flags) {
    Outcome fit = Trial.of("aft-regression", table).with(flags).with("--method", method).run();
    assertMatches(Expected.of(dataset, tag + "_" + method + " ~ " + formula), fit);
    return fit;
  }

  /** Estimates and likelihoods to 1e-6, and errors to 1e-4. */
  static void assertMatches(Expected expected, Outcome fit) {
    expected.check("coef", 1e-6, fit.numbers("coefficients", "estimate"));
    expected.check("scale", 1e-6, fit.summary("scale"));
    expected.check(
        "se",
        1e-4,
        DoubleStream.concat(
                Arrays.stream(fit.numbers("coefficients", "std_error")),
                DoubleStream.of(fit.summary("log_scale_std_error")).filter(Double::isFinite))
            .toArray());
    if (expected.all("loglik").length == 2) {
      expected.check(
          "loglik", 1e-6, fit.summary("null_log_likelihood"), fit.summary("log_likelihood"));
    } else {
      expected.check("loglik", 1e-6, fit.summary("log_likelihood"));
    }
    if (!fit.trial().values().containsKey("weight")) {
      expected.check("n", 0, fit.summary("rows"));
    }
  }

  private void checkQuantiles(
      String dataset, String formula, Frame table, String flags, double... at) {
    LifeCurve curve = check(dataset, "survreg", formula, table, flags).model().curve(at);
    Expected expected = Expected.of(dataset, "survreg_" + method + " ~ " + formula);
    expected.check("quantile", 1e-6, curve.quantile(0.1), curve.quantile(0.5));
    // R's error of a quantile is the quantile times the error of its logarithm.
    expected.check(
        "quantile_se",
        1e-4,
        DoubleStream.of(0.1, 0.5)
            .map(
                p ->
                    curve.quantile(p)
                        * Math.log(curve.quantileLimits(p, 0.95).upper() / curve.quantile(p))
                        / 1.959963984540054)
            .toArray());
  }

  private static double arrhenius(double celsius) {
    return 11604.518 / (celsius + 273.15);
  }

  @Test
  public void rightCensored() {
    check(
            "lung",
            "survreg",
            "age+sex+ph.ecog+wt.loss",
            Frames.published("lung"),
            EXIT + "--event-value 2 --covariates age,sex,ph.ecog,wt.loss")
        .assertWarns("14 rows left out", "wt.loss");
    check(
            "veteran",
            "survreg",
            "trt+celltype+karno+age",
            Frames.published("veteran"),
            EXIT + "--covariates trt,celltype,karno,age")
        .assertNoWarnings();
    check(
        "stanford2",
        "survreg",
        "age+t5",
        Frames.published("stanford2"),
        EXIT + "--covariates age,t5");
  }

  @Test
  public void lifeTestsAndTheirQuantiles() {
    Frame motors = Frames.published("imotor");
    checkQuantiles(
        "imotor",
        "I(11604.518/(temp+273.15))",
        Frames.with(motors, "x", i -> arrhenius(motors.numbers("temp")[i])),
        EXIT + "--covariates x",
        arrhenius(130));
    checkQuantiles(
        "ifluid",
        "log(voltage)",
        Frames.published("ifluid"),
        "--exit time --covariates voltage --log voltage",
        20);
    Frame capacitors = Frames.published("capacitor");
    checkQuantiles(
        "capacitor",
        "I(11604.518/(temperature+273.15))+log(voltage)",
        Frames.with(capacitors, "x", i -> arrhenius(capacitors.numbers("temperature")[i])),
        EXIT + "--covariates x,voltage --log voltage",
        arrhenius(150),
        150);
  }

  @Test
  public void intervalsAndWeights() {
    Frame breast = Frames.published("bcdeter");
    check(
        "bcdeter",
        "survreg",
        "chemo",
        breast,
        "--lower lower --upper upper --covariates treat --categorical treat");

    Frame wheels = Frames.published("turbine");
    StringBuilder csv = new StringBuilder("lo,hi,count\n");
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
              + ",Inf,"
              + (wheels.numbers("inspected")[i] - failed)
              + "\n");
    }
    check("turbine", "survreg", "1", Frames.parse(csv.toString()), INTERVAL + "--weight count");

    Frame cracks = Frames.published("cracks");
    csv = new StringBuilder("lo,hi,count\n0");
    for (int i = 0; i < cracks.rows(); i++) {
      csv.append(
          ","
              + cracks.numbers("days")[i]
              + ","
              + cracks.numbers("fail")[i]
              + "\n"
              + cracks.numbers("days")[i]);
    }
    check("cracks", "survreg", "1", Frames.parse(csv + ",,73\n"), INTERVAL + "--weight count");
  }

  @Test
  public void lateEntry() {
    Frame all = Frames.published("channing");
    Frame table = Frames.with(all, "male", i -> all.numbers("gender")[i] == 1 ? 1 : 0);
    String flags = "--entry ageentry --exit age --event death";
    check("channing", "ltrc", "1", table, flags)
        .assertWarns("4 rows left out", "entry equals exit");
    check("channing", "ltrc", "male", table, flags + " --covariates male");

    Frame watched =
        Frames.where(table, i -> table.numbers("age")[i] > table.numbers("ageentry")[i]);
    double[] entry = watched.numbers("ageentry");
    double[] exit = watched.numbers("age");
    double[] died = watched.numbers("death");
    IntToDoubleFunction yearEnd = i -> entry[i] + 12 * Math.ceil((exit[i] - entry[i]) / 12);
    Frame yearly =
        Frames.with(
            Frames.with(watched, "lo", i -> died[i] == 1 ? yearEnd.applyAsDouble(i) - 12 : exit[i]),
            "hi",
            i -> died[i] == 1 ? yearEnd.applyAsDouble(i) : Double.NaN);
    check(
        "channing",
        "ltrc_yearly_intervals",
        "male",
        yearly,
        INTERVAL + "--entry ageentry --covariates male");
  }
}

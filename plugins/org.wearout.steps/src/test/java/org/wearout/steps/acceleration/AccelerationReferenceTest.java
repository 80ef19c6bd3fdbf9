package org.wearout.steps.acceleration;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.Test;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;

/** The Acceleration Test against R, on published life tests. */
public class AccelerationReferenceTest {
  private static final double CLOSE = 1e-6;
  private static final List<String> DISTRIBUTIONS =
      List.of("weibull", "lognormal", "loglogistic", "exponential");
  private static final Frame R = Frames.read(Project.reference("../acceleration/laws.csv"));

  static Trial motors() {
    return Trial.of("acceleration-test", Frames.published("imotor"))
        .with("--exit time --event status --stress temp --function arrhenius --replicates 99");
  }

  static Trial fluid() {
    return Trial.of(
            "acceleration-test", Frames.with(Frames.published("ifluid"), "status", row -> 1))
        .with(
            "--exit time --event status --stress voltage --function inverse-power --replicates 99");
  }

  private static Trial capacitors() {
    return Trial.of("acceleration-test", Frames.published("capacitor"))
        .with("--exit time --event status --replicates 99");
  }

  /** A number from one test's row. */
  static double test(Outcome out, String test, String column) {
    int row = out.texts("tests", "test").indexOf(test);
    assertTrue("No test " + test, row >= 0);
    return out.numbers("tests", column)[row];
  }

  private static double r(String name, String quantity) {
    return Frames.where(
            R,
            i ->
                R.column("case").text(i).equals(name)
                    && R.column("quantity").text(i).equals(quantity))
        .numbers("value")[0];
  }

  private static void check(String name, String quantity, double actual) {
    assertEquals(
        name + " " + quantity, r(name, quantity), actual, CLOSE * Math.abs(r(name, quantity)));
  }

  private static void checkLaw(String data, String law, Trial trial) {
    for (String distribution : DISTRIBUTIONS) {
      String name = data + " " + law + " " + distribution;
      Outcome out = trial.with("--function", law).with("--method", distribution).run();
      check(name, "intercept", out.coefficient("(Intercept)", "estimate"));
      check(name, "slope", out.numbers("coefficients", "estimate")[1]);
      check(name, "std_error", out.numbers("coefficients", "std_error")[1]);
      check(name, "scale", out.summary("scale"));
      check(name, "log_likelihood", out.summary("log_likelihood"));
      check(name, "wald", test(out, "wald", "statistic"));
      check(name, "ratio", test(out, "likelihood-ratio", "statistic"));
      check(name, "lower", test(out, "likelihood-ratio", "lower"));
      check(name, "upper", test(out, "likelihood-ratio", "upper"));
      check(name, "levels", test(out, "levels-likelihood-ratio", "statistic"));
      check(name, "levels_p", test(out, "levels-likelihood-ratio", "p_value"));
    }
  }

  @Test
  public void motorsWithALevelThatNeverFailed() {
    checkLaw("imotor", "arrhenius", motors().with("--null-slope 0.7"));
    checkLaw("imotor", "eyring", motors().with("--null-slope 0.7"));
  }

  @Test
  public void insulatingFluid() {
    checkLaw("ifluid", "inverse-power", fluid().with("--null-slope -15"));
    checkLaw("ifluid", "log-linear", fluid().with("--null-slope -0.5"));
  }

  @Test
  public void capacitorsByVoltage() {
    checkLaw(
        "capacitor",
        "inverse-power",
        capacitors().with("--stress voltage --covariates temperature --null-slope -1"));
  }

  @Test
  public void capacitorsByTwoTemperaturesAreFittedButNotTested() {
    for (String distribution : DISTRIBUTIONS) {
      Outcome out =
          capacitors()
              .with(
                  "--stress temperature --function arrhenius --covariates voltage --log voltage --method "
                      + distribution)
              .run()
              .assertWarns("cannot be tested", "two stress levels");
      Expected expected =
          Expected.of(
              "capacitor",
              "survreg_" + distribution + " ~ I(11604.518/(temperature+273.15))+log(voltage)");
      expected.check("coef", CLOSE, out.numbers("coefficients", "estimate"));
      expected.check(
          "quantile",
          CLOSE,
          DoubleStream.of(0.1, 0.5)
              .map(out.model().curve(new double[] {150, 150})::quantile)
              .toArray());
      assertTrue(Double.isNaN(out.summary("p_value")));
      assertEquals(List.of("not testable"), out.texts("summary", "verdict"));
    }
  }

  @Test
  public void factorsAndTheModelFollowTheSlope() {
    String name = "imotor eyring weibull";
    Outcome out = motors().with("--function eyring --use-stress 130").run();
    DoubleUnaryOperator factor =
        energy -> 493.15 / 403.15 * Math.exp(energy * 11604.518 * (1 / 403.15 - 1 / 493.15));
    assertArrayEquals(new double[] {0, 7, 5, 5}, out.numbers("factors", "failures"), 0);
    assertEquals(
        1,
        factor.applyAsDouble(r(name, "slope")) / out.numbers("factors", "acceleration_factor")[3],
        CLOSE);
    assertEquals(
        1, factor.applyAsDouble(r(name, "lower")) / out.numbers("factors", "lower")[3], CLOSE);
    assertEquals(
        1, factor.applyAsDouble(r(name, "upper")) / out.numbers("factors", "upper")[3], CLOSE);
    double median =
        Math.exp(r(name, "intercept") + r(name, "slope") * 11604.518 / 403.15)
            / 403.15
            * Math.pow(Math.log(2), r(name, "scale"));
    LifeCurve curve = out.model().curve(new double[] {130});
    assertEquals(1, curve.quantile(0.5) / median, CLOSE);
    assertEquals(0.5, curve.survival(median), CLOSE);
  }

  @Test
  public void leastSquaresAndTheExactTest() {
    String name = "ifluid least squares";
    Outcome exact = fluid().with("--method lognormal --null-slope -15").run();
    check(name, "f", test(exact, "exact-f", "statistic"));
    check(name, "f_p", test(exact, "exact-f", "p_value"));
    check(name, "levels_f", test(exact, "levels-f", "statistic"));
    check(name, "levels_p", test(exact, "levels-f", "p_value"));
    check(name, "lower", exact.summary("slope_lower"));
    check(name, "upper", exact.summary("slope_upper"));
    Outcome free = fluid().with("--method unspecified").run();
    check(name, "slope", free.coefficient("log(voltage)", "estimate"));
    check(name, "std_error", free.coefficient("log(voltage)", "std_error"));
    check(name, "between", free.summary("statistic"));
  }

  /** Binning and the midpoint rule are good to a fraction of a percent. */
  @Test
  public void theL2StatisticsMatchQuadrature() {
    Frame all = Frames.published("stanford2");
    Outcome out =
        Trial.of("acceleration-test", Frames.where(all, i -> all.numbers("status")[i] == 1))
            .with(
                "--exit time --event status --stress age --method unspecified --bandwidth 4 --replicates 99")
            .run();
    assertEquals(1, test(out, "l2-q-model-based", "statistic") / r("stanford2 l2", "q"), 0.005);
    assertEquals(r("stanford2 l2", "t"), test(out, "l2-normal-least-squares", "statistic"), 0.01);
  }
}

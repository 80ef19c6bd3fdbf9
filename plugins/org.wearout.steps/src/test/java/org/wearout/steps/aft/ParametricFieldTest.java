package org.wearout.steps.aft;

import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Kitchener;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;

/** The parametric fits that R gave for the field data. */
public class ParametricFieldTest {
  private static final List<String> METHODS =
      List.of("weibull", "lognormal", "loglogistic", "exponential");

  private static void check(String dataset, String model, Frame table, String flags) {
    ParametricReferenceTest.assertMatches(
        Expected.ofField(dataset, model), Trial.of("aft-regression", table).with(flags).run());
  }

  @Test
  public void kitchenerThroughTheBuilder() {
    check("kitchener", "ltrc_weibull ~ 1", Kitchener.lifetimes(), "--method weibull");
    Frame pipes = Kitchener.regression();
    for (String method : METHODS) {
      check(
          "kitchener",
          "ltrc_" + method + " ~ material+log(size)+log(length)",
          pipes,
          Kitchener.COVARIATES + " --method " + method);
    }
  }

  @Test
  public void madison() {
    Frame buses = buses();
    Expected.ofField("madison", "construction")
        .check("rows", 0, buses.rows(), Arrays.stream(buses.numbers("event")).sum());
    for (String method : METHODS) {
      String flags = "--event event --method " + method;
      check("madison", "survreg_" + method + " ~ 1", buses, flags + " --exit months");
      check("madison", "survreg_miles_" + method + " ~ 1", buses, flags + " --exit miles");
      check(
          "madison",
          "survreg_" + method + " ~ log(rate)",
          buses,
          flags + " --exit months --covariates rate --log rate");
    }
    check("madison", "ltrc_weibull ~ 1", buses, "--entry begin --exit months --event event");
  }

  /**
   * R counts calendar months, and each bus has a window of its own, so no builder makes these ages.
   */
  private static Frame buses() {
    Frame buses = Frames.read(Project.field("madison_buses.csv"));
    Frame odometer = Frames.read(Project.field("madison_odometer.csv"));
    double[] owner = odometer.numbers("bus");
    StringBuilder csv = new StringBuilder("begin,months,miles,rate,event\n");
    for (int i = 0; i < buses.rows(); i++) {
      double bus = buses.numbers("bus")[i];
      double[] readings = Frames.where(odometer, row -> owner[row] == bus).numbers("odometer");
      boolean replaced = buses.numbers("repl1_year")[i] > 0;
      double begin = age(buses, "begin", i);
      double months = replaced ? age(buses, "repl1", i) : begin + readings.length - 1;
      double miles =
          (replaced ? buses.numbers("repl1_odometer")[i] : readings[readings.length - 1]) / 1000;
      csv.append(
          begin
              + ","
              + months
              + ","
              + miles
              + ","
              + miles / months
              + ","
              + (replaced ? 1 : 0)
              + "\n");
    }
    return Frames.parse(csv.toString());
  }

  private static double age(Frame buses, String what, int i) {
    return 12 * (buses.numbers(what + "_year")[i] - buses.numbers("purchase_year")[i])
        + buses.numbers(what + "_month")[i]
        - buses.numbers("purchase_month")[i];
  }
}

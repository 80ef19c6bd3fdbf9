package org.wearout.steps.aft;

import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Kitchener;
import org.wearout.steps.testing.Madison;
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
    Frame buses = Madison.buses();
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
}

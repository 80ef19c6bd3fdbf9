package org.wearout.steps.rate;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** Expected values are from R's glm with the quasipoisson family, and its anova with an F test. */
public class ScaledErrorsTest {
  @Test
  public void aSmallTableGetsStudentsT() {
    Outcome fit =
        Trial.of(
                "failure-rate-regression",
                Frames.parse("n,yrs,g\n3,10,a\n9,10,a\n14,10,b\n30,10,b\n8,10,a\n22,10,b\n"))
            .with("--count n --exposure yrs --covariates g --errors scaled")
            .run();
    assertEquals(0.0350968, fit.coefficient("g=b", "p_value"), 1e-5);
    assertEquals(0.135744, fit.coefficient("g=b", "lower"), 1e-4);
    assertEquals(2.252101, fit.coefficient("g=b", "upper"), 1e-4);
    assertEquals(0.0270080, fit.summary("p_value"), 1e-5);
    assertEquals(1.684617, fit.numbers("predictions", "failure_rate_upper")[0], 1e-4);
    assertEquals(
        Math.exp(-0.263825),
        fit.model().curve(new double[] {0}).survivalLimits(1, 0.95).upper(),
        1e-4);
    assertTrue(fit.html().contains("limits 1.15 to 9.51"));
  }
}

package org.wearout.steps.kernel;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/**
 * The cumulative hazard, the shifts and the comparison, on a table small enough to work by hand.
 */
public class KernelShiftsTest {
  /** x has the mean 0 and the standard deviation sqrt(2/3). */
  private static final Frame TABLE =
      Frames.parse(
          "x,exit,event\n-1,1,1\n-1,2,1\n-1,9,0\n0,3,1\n0,5,1\n0,9,0\n1,7,1\n1,9,0\n1,9,0\n");

  private static Trial trial(double bandwidth) {
    return Trial.of("kernel-conditional-survival", TABLE)
        .with("--covariates x --horizon 8 --profile-age 6 --bandwidth " + bandwidth);
  }

  /** At a bandwidth of 2 the units at x = 0 weigh 1, and the others 3/4. */
  @Test
  public void theCumulativeHazardSumsFailingWeightOverWeightAtRisk() {
    double[] steps = {0.75 / 7.5, 0.75 / 6.75, 1 / 6.0};
    assertArrayEquals(
        new double[] {0, steps[0], steps[0] + steps[1] + steps[2], Double.NaN},
        trial(2).with("--at x=0 --times 0.5,1,4,10").run().numbers("curve", "cumulative_hazard"),
        1e-12);
  }

  /** At a bandwidth of 1/2 each curve is that of one group of three. */
  @Test
  public void areasLieBetweenTheShiftedAndTheTypicalCurve() {
    Outcome out = trial(0.5).with("--shifts", "1,-1,5").run().assertDrawn();
    double deviation = Math.sqrt(2 / 3.0);
    assertArrayEquals(
        new double[] {-deviation, deviation, 5 * deviation}, out.numbers("shifts", "value"), 1e-12);
    assertArrayEquals(
        new double[] {(1 + 2 + 2) / 3.0, (2 + 4 + 1) / 3.0, Double.NaN},
        out.numbers("shifts", "area"),
        1e-12);
    assertArrayEquals(
        new double[] {1 / 3.0, 1, Double.NaN}, out.numbers("shifts", "survival"), 1e-12);
    assertEquals("no similar unit", out.texts("shifts", "note").get(2));
    for (String name : List.of("Iglesias-P", "Gebauer (biased here)", "Halved")) {
      assertTrue(name, out.html().contains(name));
    }
  }
}

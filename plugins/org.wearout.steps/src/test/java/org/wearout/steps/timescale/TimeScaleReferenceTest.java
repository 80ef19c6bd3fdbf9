package org.wearout.steps.timescale;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.Test;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Outcome;

/**
 * The likelihood methods against R on the simulated vans, by {@code reference/typed/time-scale.R}.
 */
public class TimeScaleReferenceTest {
  private static void check(
      String flags, double share, double lower, double upper, double logLikelihood) {
    Outcome outcome = Examples.trial("time-scale-estimator").with(flags).run();
    assertEquals(share, outcome.coefficient("eta", "share"), 1e-5);
    assertEquals(lower, outcome.coefficient("eta", "share_lower"), 1e-5);
    assertEquals(upper, outcome.coefficient("eta", "share_upper"), 1e-5);
    assertEquals(logLikelihood, outcome.summary("log_likelihood"), 1e-5);
  }

  @Test
  public void linearScale() {
    check("--method weibull", 0.5181387, 0.4426488, 0.5969687, -430.1199641);
    check("--method lognormal", 0.5458486, 0.4516712, 0.6411314, -447.6017566);
  }

  @Test
  public void multiplicativeScale() {
    check("--scale multiplicative --method weibull", 0.5425347, 0.4598538, 0.6267025, -434.2935632);
    check(
        "--scale multiplicative --method lognormal", 0.5373353, 0.4489595, 0.6277354, -448.9018847);
  }

  @Test
  public void shippedFilesAreTheSimulation() throws IOException {
    SimulatedFleet fleet = SimulatedFleet.simulate();
    assertEquals(fleet.vans(), Files.readString(Examples.folder().resolve("data/vans.csv")));
    assertEquals(
        fleet.readings(), Files.readString(Examples.folder().resolve("data/odometer.csv")));
  }
}

package org.wearout.steps.testing;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.Test;

/** The shipped example data are what the simulation gives. */
public class SimulatedNetworkTest {
  @Test
  public void shippedFilesAreTheSimulation() throws IOException {
    SimulatedNetwork network = SimulatedNetwork.simulate();
    assertEquals(network.pipes(), Files.readString(Examples.folder().resolve("data/pipes.csv")));
    assertEquals(network.breaks(), Files.readString(Examples.folder().resolve("data/breaks.csv")));
  }
}

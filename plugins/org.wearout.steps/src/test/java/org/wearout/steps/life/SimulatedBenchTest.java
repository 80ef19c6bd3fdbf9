package org.wearout.steps.life;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.steps.testing.Examples;

/** The shipped bench test is what its simulation gives. */
public class SimulatedBenchTest {
  /**
   * Pumps of two designs, run for 2,000 hours. Seals fail with a Weibull shape of 1.5 and bearings
   * with one of 4; design B has seals that last twice as long.
   */
  static String simulate() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder("unit_id,design,hours,failed,mode\n");
    for (int unit = 1; unit <= 48; unit++) {
      boolean better = unit > 24;
      double seal = life(random, better ? 4400 : 2200, 1.5);
      double bearing = life(random, 2200, 4);
      double hours = Math.min(2000, Math.min(seal, bearing));
      String mode = hours == seal ? "Seal" : hours == bearing ? "Bearing" : "";
      csv.append(
          String.format(
              Locale.ROOT,
              "P%02d,%s,%.0f,%d,%s\n",
              unit,
              better ? "B" : "A",
              hours,
              mode.isEmpty() ? 0 : 1,
              mode));
    }
    return csv.toString();
  }

  private static double life(SplittableRandom random, double eta, double beta) {
    return Math.ceil(eta * StrictMath.pow(-StrictMath.log1p(-random.nextDouble()), 1 / beta));
  }

  /** Writes the file anew. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Examples.folder().resolve("data/bench-test.csv"), simulate());
  }

  @Test
  public void theShippedFileIsTheSimulation() throws IOException {
    assertEquals(simulate(), Files.readString(Examples.folder().resolve("data/bench-test.csv")));
  }
}

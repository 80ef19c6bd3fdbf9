package org.wearout.steps.acceleration;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.steps.testing.Examples;

/** The shipped life test is what its simulation gives. */
public class SimulatedLifeTest {
  /**
   * Capacitors with Weibull lives of shape 2.5, an activation energy of 0.7 eV and a voltage
   * exponent of -2.5, run for 3,000 hours.
   */
  static String simulate() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder("unit_id,temperature,voltage,hours,failed\n");
    int unit = 0;
    for (int celsius : new int[] {105, 120, 135, 150}) {
      for (int volts : new int[] {50, 63}) {
        for (int i = 0; i < 15; i++) {
          double typical =
              6000
                  * StrictMath.exp(0.7 * 11604.518 * (1 / (celsius + 273.15) - 1 / 378.15))
                  * StrictMath.pow(volts / 50.0, -2.5);
          double life =
              Math.ceil(typical * StrictMath.pow(-StrictMath.log1p(-random.nextDouble()), 1 / 2.5));
          csv.append(
              String.format(
                  Locale.ROOT,
                  "C%03d,%d,%d,%.0f,%d\n",
                  ++unit,
                  celsius,
                  volts,
                  Math.min(life, 3000),
                  life <= 3000 ? 1 : 0));
        }
      }
    }
    return csv.toString();
  }

  /** Writes the file anew. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Examples.folder().resolve("data/life-test.csv"), simulate());
  }

  @Test
  public void theShippedFileIsTheSimulation() throws IOException {
    assertEquals(simulate(), Files.readString(Examples.folder().resolve("data/life-test.csv")));
  }
}

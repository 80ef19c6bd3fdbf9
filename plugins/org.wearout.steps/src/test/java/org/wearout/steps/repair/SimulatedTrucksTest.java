package org.wearout.steps.repair;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.steps.testing.Examples;

/** The shipped trucks, their work orders and their water pumps are what this simulation gives. */
public class SimulatedTrucksTest {
  private static final LocalDate START = LocalDate.of(2018, 1, 1);
  private static final LocalDate END = LocalDate.of(2024, 12, 31);

  /**
   * Repairs leave a truck as it was. Make A has 0.35 years^1.6 of them, make B a steady 1.2 a year,
   * and two trucks have three times their share. A water pump lasts a Weibull distance of shape 2.8
   * and scale 180,000 km.
   */
  static Map<String, String> simulate() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder trucks = new StringBuilder("truck_id,make,installed,km,pump_km\n");
    StringBuilder orders = new StringBuilder("truck_id,date,km,cost\n");
    StringBuilder pumps = new StringBuilder("km,failed\n");
    for (int truck = 1; truck <= 120; truck++) {
      String id = String.format(Locale.ROOT, "T%03d", truck);
      boolean ageing = truck % 3 > 0;
      LocalDate bought = END.minusDays(300 + random.nextInt(3600));
      double perDay = 60 + 80 * random.nextDouble();
      double level = (ageing ? 0.35 : 1.2) * (truck == 17 || truck == 63 ? 3 : 1);
      for (double met = exponential(random); ; met += exponential(random)) {
        long days = (long) Math.ceil(365.25 * StrictMath.pow(met / level, ageing ? 1 / 1.6 : 1));
        if (bought.plusDays(days).isAfter(END)) {
          break;
        }
        if (!bought.plusDays(days).isBefore(START)) {
          orders.append(
              String.format(
                  Locale.ROOT,
                  "%s,%s,%.0f,%.0f\n",
                  id,
                  bought.plusDays(days),
                  perDay * (double) days,
                  200 + 700 * exponential(random)));
        }
      }
      double km = perDay * (double) (END.toEpochDay() - bought.toEpochDay());
      double left = km;
      for (double life = pump(random); life < left; life = pump(random)) {
        pumps.append(String.format(Locale.ROOT, "%.0f,1\n", life));
        left -= life;
      }
      pumps.append(String.format(Locale.ROOT, "%.0f,0\n", left));
      trucks.append(
          String.format(
              Locale.ROOT, "%s,%s,%s,%.0f,%.0f\n", id, ageing ? "A" : "B", bought, km, left));
    }
    return Map.of(
        "trucks.csv",
        trucks.toString(),
        "work-orders.csv",
        orders.toString(),
        "water-pumps.csv",
        pumps.toString());
  }

  private static double pump(SplittableRandom random) {
    return 180_000 * StrictMath.pow(exponential(random), 1 / 2.8);
  }

  private static double exponential(SplittableRandom random) {
    return -StrictMath.log1p(-random.nextDouble());
  }

  /** Writes the files anew. */
  public static void main(String[] args) throws IOException {
    Examples.write(simulate());
  }

  @Test
  public void theShippedFilesAreTheSimulation() throws IOException {
    Examples.assertShipped(simulate());
  }
}

package org.wearout.steps.warranty;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.steps.testing.Examples;

/** The shipped sales, claims and chart of returns are what this simulation gives. */
public class SimulatedSalesTest {
  static final LocalDate END = LocalDate.of(2024, 12, 31);

  /**
   * Sales over three years, with 24 months of cover, and lives of Weibull shape 1.4 and scale 90
   * months. The chart is of another product: 12 months of cover, shape 1.3 and scale 140, but half
   * that for the lot of May 2024.
   */
  static Map<String, String> simulate() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder sales = new StringBuilder("unit_id,sold\n");
    StringBuilder claims = new StringBuilder("unit_id,claim_date,cost\n");
    for (int unit = 1; unit <= 5000; unit++) {
      LocalDate sold = END.minusDays(random.nextInt(1096));
      double months = life(random, 90, 1.4);
      LocalDate failed = sold.plusDays((long) (random.nextDouble() + months * 365.25 / 12));
      sales.append("U" + unit + "," + sold + "\n");
      if (months < 24 && !failed.isAfter(END)) {
        claims.append(
            "U" + unit + "," + failed + "," + Math.round(60 + life(random, 130, 1.5)) + "\n");
      }
    }
    YearMonth first = YearMonth.of(2023, 6);
    StringBuilder chart = new StringBuilder("lot,shipped");
    IntStream.rangeClosed(1, 18)
        .forEach(period -> chart.append(",").append(first.plusMonths(period)));
    for (int lot = 0; lot < 18; lot++) {
      int shipped = 900 + random.nextInt(400);
      int[] returns = new int[19];
      for (int unit = 0; unit < shipped; unit++) {
        int age = (int) Math.ceil(life(random, lot == 11 ? 70 : 140, 1.3));
        returns[age <= 12 && lot + age <= 18 ? lot + age : 0]++;
      }
      chart.append("\n" + first.plusMonths(lot) + "," + shipped);
      for (int period = 1; period <= 18; period++) {
        chart.append(period > lot && period <= lot + 12 ? "," + returns[period] : ",");
      }
    }
    return Map.of(
        "sales.csv",
        sales.toString(),
        "claims.csv",
        claims.toString(),
        "returns-chart.csv",
        chart + "\n");
  }

  static double life(SplittableRandom random, double eta, double beta) {
    return eta * StrictMath.pow(-StrictMath.log1p(-random.nextDouble()), 1 / beta);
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

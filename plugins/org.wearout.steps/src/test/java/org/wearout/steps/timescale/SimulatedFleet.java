package org.wearout.steps.timescale;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Locale;
import java.util.SplittableRandom;
import org.wearout.core.fit.Normal;
import org.wearout.steps.testing.Examples;

/**
 * The simulated fleet under {@code examples/data}: vans whose gearboxes wear by age and by
 * distance, with a log that began in 2015 and an odometer reading at the end of each year.
 */
public record SimulatedFleet(String vans, String readings) {
  /** The age in years that one kilometre is worth. */
  static final double YEARS_PER_KM = 1 / 20_000.0;

  private static final int VANS = 300;
  private static final long LOG_START = LocalDate.of(2014, 12, 31).toEpochDay();
  private static final long LOG_END = LocalDate.of(2024, 12, 31).toEpochDay();

  /** Rewrites the two files. */
  public static void main(String[] arguments) throws IOException {
    SimulatedFleet fleet = simulate();
    Files.writeString(Examples.folder().resolve("data/vans.csv"), fleet.vans());
    Files.writeString(Examples.folder().resolve("data/odometer.csv"), fleet.readings());
  }

  static SimulatedFleet simulate() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder vans = new StringBuilder("van_id,bought,entry,exit,event,km\n");
    StringBuilder readings = new StringBuilder("van_id,read_on,km\n");
    for (int van = 1; van <= VANS; ) {
      LocalDate bought = LocalDate.ofYearDay(2008 + random.nextInt(14), 1 + random.nextInt(360));
      double usualRate = 24_000 * Math.exp(0.6 * Normal.quantile(random.nextDouble()));
      double lifeLeft = 20 * Math.pow(-Math.log1p(-random.nextDouble()), 1 / 3.5);
      String id = "V" + (1000 + van);
      StringBuilder own = new StringBuilder();
      long day = bought.toEpochDay();
      double km = 0;
      for (int year = bought.getYear(); lifeLeft > 0 && day < LOG_END; year++) {
        double perDay = usualRate * Math.exp(0.25 * Normal.quantile(random.nextDouble())) / 365.25;
        double wearPerDay = 1 / 365.25 + YEARS_PER_KM * perDay;
        LocalDate yearEnd = LocalDate.of(year, 12, 31);
        long days = Math.min(yearEnd.toEpochDay() - day, (long) Math.ceil(lifeLeft / wearPerDay));
        day += days;
        km += days * perDay;
        lifeLeft -= days * wearPerDay;
        if (day == yearEnd.toEpochDay()) {
          own.append(id + "," + yearEnd + "," + Math.round(km) + "\n");
        }
      }
      // A van that failed before the log began is not on the register.
      if (day > LOG_START) {
        double entry = Math.max(0, LOG_START - bought.toEpochDay()) / 365.25;
        vans.append(
            String.format(
                Locale.ROOT,
                "%s,%s,%.4f,%.4f,%d,%d\n",
                id,
                bought,
                entry,
                Math.floor((day - bought.toEpochDay()) / 365.25 * 1e4) / 1e4,
                lifeLeft > 0 ? 0 : 1,
                Math.round(km)));
        readings.append(own);
        van++;
      }
    }
    return new SimulatedFleet(vans.toString(), readings.toString());
  }
}

package org.wearout.steps.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SplittableRandom;
import org.wearout.core.fit.Normal;
import org.wearout.steps.table.Numbers;

/**
 * The simulated warranty fleet under {@code examples/data}: 8,900 cars, of which about 3% had an
 * engine claim. Twelve covariates share three traits of use, and three of them shorten a Weibull
 * life in km. The watch ends with the warranty, at 100,000 km, or at the distance driven so far.
 */
public final class SimulatedFleet {
  /** The covariates with an effect, the strongest first. */
  public static final List<String> PLANTED = List.of("cold_starts", "load", "oil_temperature");

  private static final int CARS = 8900;
  private static final double SHAPE = 1.5;
  private static final double SCALE_KM = 600_000;
  private static final double WARRANTY_KM = 100_000;

  /**
   * A covariate with its loadings on town driving, hauling and a cold climate.
   *
   * @param effect the log hazard ratio per standard deviation
   */
  private record Measure(
      String name,
      double mean,
      double deviation,
      int decimals,
      double town,
      double hauling,
      double cold,
      double effect) {}

  private static final List<Measure> MEASURES =
      List.of(
          new Measure("speed", 52, 10, 0, -0.9, 0, 0, 0),
          new Measure("trip_length", 24, 5, 0, -0.8, 0.2, 0, 0),
          new Measure("cold_starts", 60, 13, 0, 0.7, 0, 0.45, 1.1),
          new Measure("idle_share", 18, 4, 0, 0.8, 0, 0.15, 0),
          new Measure("load", 320, 70, 0, 0, 0.85, 0, 0.5),
          new Measure("torque", 190, 25, 0, -0.3, 0.8, 0, 0),
          new Measure("fuel_use", 8, 1.2, 1, 0.55, 0.6, 0.2, 0),
          new Measure("engine_speed", 2100, 250, 0, -0.6, 0.4, 0, 0),
          new Measure("oil_temperature", 96, 6, 0, -0.3, 0.4, -0.4, 0.4),
          new Measure("air_temperature", 11, 5, 0, 0, 0, -0.9, 0),
          new Measure("braking", 40, 9, 0, 0.7, 0.25, 0, 0),
          new Measure("altitude", 700, 150, 0, -0.15, 0, 0.55, 0));

  private SimulatedFleet() {}

  /** Rewrites the file. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(Examples.folder().resolve("data/warranty.csv"), simulate(1));
  }

  public static List<String> covariates() {
    return MEASURES.stream().map(Measure::name).toList();
  }

  /** The fleet as CSV text. */
  public static String simulate(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder("car,km,claim," + String.join(",", covariates()) + "\n");
    for (int car = 1; car <= CARS; car++) {
      double town = normal(random);
      double hauling = normal(random);
      double cold = normal(random);
      double logHazard = 0;
      StringBuilder values = new StringBuilder();
      for (Measure m : MEASURES) {
        double own = Math.sqrt(1 - m.town * m.town - m.hauling * m.hauling - m.cold * m.cold);
        double z = m.town * town + m.hauling * hauling + m.cold * cold + own * normal(random);
        logHazard += m.effect * z;
        double unit = Math.pow(10, m.decimals);
        values
            .append(',')
            .append(Numbers.text(Math.round((m.mean + m.deviation * z) * unit) / unit));
      }
      double life =
          SCALE_KM * Math.pow(-Math.log1p(-random.nextDouble()) / Math.exp(logHazard), 1 / SHAPE);
      // Town cars cover less ground, so censoring depends on the covariates.
      double driven = Math.min(WARRANTY_KM, Math.exp(10.5 - 0.35 * town + 0.6 * normal(random)));
      text.append(car)
          .append(',')
          .append((long) Math.ceil(Math.min(life, driven)))
          .append(life <= driven ? ",1" : ",0")
          .append(values)
          .append('\n');
    }
    return text.toString();
  }

  private static double normal(SplittableRandom random) {
    return Normal.quantile(random.nextDouble());
  }
}

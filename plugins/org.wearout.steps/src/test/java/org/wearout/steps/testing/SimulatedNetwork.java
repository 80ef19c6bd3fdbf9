package org.wearout.steps.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.wearout.core.fit.Normal;

/**
 * The simulated water network under {@code examples/data}: a register, and a log of breaks that
 * began in 2005. Breaks follow a power-law process in age, with a gamma frailty for each pipe.
 */
public record SimulatedNetwork(String pipes, String breaks) {
  private static final int PIPES = 4000;
  private static final double SHAPE = 1.4;
  private static final long LOG_START = LocalDate.of(2005, 1, 1).toEpochDay();
  private static final long LOG_END = LocalDate.of(2024, 12, 31).toEpochDay();
  private static final int[] DIAMETERS = {100, 150, 150, 150, 200, 200, 300, 450};
  private static final List<String> ZONES = List.of("North", "East", "South", "West");

  /** Rewrites the two files. */
  public static void main(String[] arguments) throws IOException {
    SimulatedNetwork network = simulate();
    Files.writeString(Examples.folder().resolve("data/pipes.csv"), network.pipes());
    Files.writeString(Examples.folder().resolve("data/breaks.csv"), network.breaks());
  }

  public static SimulatedNetwork simulate() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder pipes =
        new StringBuilder(
            "pipe_id,installed,material,diameter,length,soil,pressure,zone,customers\n");
    List<String> breaks = new ArrayList<>();
    for (int i = 1; i <= PIPES; i++) {
      String id = "P" + (10_000 + i);
      LocalDate laid =
          LocalDate.ofYearDay(
              1930 + (int) (92 * Math.pow(random.nextDouble(), 0.75)), 1 + random.nextInt(365));
      double era = laid.getYear() + 7 * normal(random);
      String material = era < 1968 ? "CI" : era < 1992 ? "DI" : "PVC";
      int diameter = DIAMETERS[random.nextInt(DIAMETERS.length)];
      long length = Math.max(3, Math.round(Math.exp(4.3 + 0.7 * normal(random))));
      boolean clay = random.nextDouble() < 0.4;
      long pressure = Math.round(50 + 8 * normal(random));
      // Pressure and zone have no effect.
      double logLife =
          4.1
              + (material.equals("CI") ? 0 : material.equals("DI") ? 0.5 : 0.9)
              + 0.7 * Math.log(diameter / 150.0)
              - Math.log(length / 75.0) / SHAPE
              - (clay ? 0.35 : 0);
      pipes
          .append(
              String.join(
                  ",",
                  id,
                  laid.toString(),
                  material,
                  String.valueOf(diameter),
                  String.valueOf(length),
                  clay ? "clay" : "sand",
                  String.valueOf(pressure),
                  ZONES.get(random.nextInt(ZONES.size())),
                  String.valueOf(1 + random.nextInt(diameter / 4))))
          .append('\n');
      double frailty = exponential(random);
      for (double hazard = exponential(random); ; hazard += exponential(random)) {
        double day =
            laid.toEpochDay()
                + Math.ceil(365.25 * Math.exp(logLife) * Math.pow(hazard / frailty, 1 / SHAPE));
        if (day > LOG_END) {
          break;
        }
        if (day >= LOG_START) {
          breaks.add(LocalDate.ofEpochDay((long) day) + "," + id + "\n");
        }
      }
    }
    Collections.sort(breaks);
    return new SimulatedNetwork(pipes.toString(), "break_date,pipe_id\n" + String.join("", breaks));
  }

  private static double exponential(SplittableRandom random) {
    return -Math.log1p(-random.nextDouble());
  }

  private static double normal(SplittableRandom random) {
    return Normal.quantile(random.nextDouble());
  }
}

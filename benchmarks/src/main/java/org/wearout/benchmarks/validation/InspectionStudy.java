package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.interval.Farrington;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Farrington's model under each rule for knots, on simulated units that are inspected at irregular
 * ages.
 */
@AutoService(Study.class)
public final class InspectionStudy implements Study {
  private static final int UNITS = 300;
  private static final int REPLICATES = 1000;
  private static final double SLOPE = 0.5;

  @Override
  public String id() {
    return "inspections";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        "Irregular inspections",
        "inspections per unit",
        "all: bias",
        "all: coverage",
        "minimal: bias",
        "minimal: coverage");
    for (int inspections : new int[] {1, 3, 10}) {
      long[] seeds = new SplittableRandom(SEED).longs(REPLICATES).toArray();
      List<List<Coefficient>> fits =
          Parallel.map(
              REPLICATES,
              Progress.NONE,
              r -> {
                Farrington data = simulate(new SplittableRandom(seeds[r]), inspections);
                return List.of(
                    data.allKnots(Progress.NONE).coefficients().get(0),
                    data.minimalKnots(Progress.NONE).coefficients().get(0));
              });
      sheet.row(
          "" + inspections,
          Sheet.figure(bias(fits, 0), 3),
          sheet.held(coverage(fits, 0), 3, 0.92, 0.98),
          Sheet.figure(bias(fits, 1), 3),
          Sheet.figure(coverage(fits, 1), 3));
    }
  }

  private static double bias(List<List<Coefficient>> fits, int rule) {
    return fits.stream()
        .mapToDouble(fit -> fit.get(rule).estimate() - SLOPE)
        .average()
        .orElseThrow();
  }

  private static double coverage(List<List<Coefficient>> fits, int rule) {
    return fits.stream()
        .map(fit -> fit.get(rule).limits(0.95))
        .mapToDouble(limits -> limits.lower() <= SLOPE && SLOPE <= limits.upper() ? 1 : 0)
        .average()
        .orElseThrow();
  }

  /**
   * Weibull lives of scale 10 and shape 2, with one normal covariate. Half of the units enter late,
   * and each is inspected within 15 of its entry.
   */
  private static Farrington simulate(SplittableRandom random, int inspections) {
    double[] x = new double[UNITS];
    double[] entry = new double[UNITS];
    double[] lower = new double[UNITS];
    double[] upper = new double[UNITS];
    for (int i = 0; i < UNITS; i++) {
      x[i] = random.nextGaussian();
      entry[i] = random.nextBoolean() ? random.nextDouble(8) : 0;
      double life =
          Math.sqrt(entry[i] * entry[i] + 100 * random.nextExponential() / Math.exp(SLOPE * x[i]));
      double[] visits = random.doubles(inspections, entry[i], entry[i] + 15).toArray();
      lower[i] = Arrays.stream(visits).filter(age -> age < life).max().orElse(entry[i]);
      upper[i] =
          Arrays.stream(visits).filter(age -> age >= life).min().orElse(Double.POSITIVE_INFINITY);
    }
    Lifetimes lifetimes = Lifetimes.of(entry, lower, upper, Arrays.stream(x).map(v -> 1).toArray());
    return Farrington.of(
        lifetimes, DesignMatrix.of(CovariateData.numeric(UNITS, x), Progress.NONE), Progress.NONE);
  }
}

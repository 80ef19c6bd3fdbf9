package org.wearout.benchmarks.validation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;

/**
 * Simulated lives under one design of watch, sound or with one fault, as a table for the
 * regressions. A normal covariate and a yes-or-no one multiply life by exp(0.4) and exp(-0.3). The
 * median life is near 10.
 *
 * @param shape the Weibull's; the lognormal has the same spread of log life
 */
record CheckedSample(int units, Watch watch, double shape, boolean covariates) {
  /** How units are seen. */
  enum Watch {
    COMPLETE("all fail"),
    STOPPED("test stops at 15"),
    RANDOM("random censoring"),
    WINDOW("late entry"),
    NETWORK("late entry, few fail"),
    INSPECTED("inspections"),
    INSPECTED_WINDOW("late entry, inspections"),
    YEARS("whole years"),
    WEIGHTED("fractional weights");

    private final String words;

    Watch(String words) {
      this.words = words;
    }
  }

  /** What is wrong with the model that is fitted. */
  enum Fault {
    NONE,
    /** Weibull lives for a lognormal model, or the reverse. */
    DISTRIBUTION,
    /** 30% of the units never fail. */
    NEVER_FAIL,
    /** 15% fail early, with shape 0.8 and a tenth of the life. */
    EARLY,
    /** One unit has -999 for its normal covariate. */
    PLACEHOLDER
  }

  String name() {
    return units
        + ", "
        + watch.words
        + ", shape "
        + Sheet.figure(shape, 1)
        + (covariates ? "" : ", no covariates");
  }

  boolean intervals() {
    return watch == Watch.INSPECTED || watch == Watch.INSPECTED_WINDOW;
  }

  Frame draw(boolean weibull, Fault fault, SplittableRandom random) {
    double[][] table = new double[7][units];
    for (int i = 0; i < units; ) {
      double x = random.nextGaussian();
      int g = random.nextInt(2);
      double life =
          life(weibull != (fault == Fault.DISTRIBUTION), fault, random)
              * (covariates ? Math.exp(0.4 * x - 0.3 * g) : 1);
      boolean late = watch == Watch.WINDOW || watch == Watch.INSPECTED_WINDOW;
      double end =
          switch (watch) {
            case COMPLETE -> 1000;
            case STOPPED -> 15;
            case NETWORK -> random.nextDouble(0.01, 4);
            case YEARS -> random.nextInt(1, 40);
            default -> random.nextDouble(0.1, late ? 30 : 40);
          };
      double entry =
          watch == Watch.NETWORK ? Math.max(0, end - 0.6) : late ? Math.max(0, end - 8) : 0;
      if (life > entry) {
        boolean failed = life <= end;
        double exit = !failed ? end : watch == Watch.YEARS ? Math.ceil(life) : life;
        double visit = entry + 2 * Math.floor((life - entry) / 2);
        double[] row = {
          entry,
          failed && intervals() ? visit : exit,
          !failed ? Double.POSITIVE_INFINITY : intervals() ? Math.min(end, visit + 2) : exit,
          failed ? 1 : 0,
          fault == Fault.PLACEHOLDER && i == 0 ? -999 : x,
          g,
          watch == Watch.WEIGHTED ? 50 * Math.exp(random.nextGaussian() / 2) : 1
        };
        for (int c = 0; c < row.length; c++) {
          table[c][i] = row[c];
        }
        i++;
      }
    }
    List<String> names = List.of("entry", "age", "found", "failed", "x", "g", "w");
    return new Frame(
        units,
        IntStream.range(0, names.size())
            .<Column>mapToObj(c -> NumberColumn.of(names.get(c), table[c]))
            .toList());
  }

  private double life(boolean weibull, Fault fault, SplittableRandom random) {
    double kind = random.nextDouble();
    if (fault == Fault.NEVER_FAIL && kind < 0.3) {
      return Double.POSITIVE_INFINITY;
    }
    if (fault == Fault.EARLY && kind < 0.15) {
      return Math.pow(random.nextExponential(), 1 / 0.8);
    }
    double error =
        weibull
            ? Math.log(random.nextExponential() / Math.log(2))
            : random.nextGaussian() * Math.PI / Math.sqrt(6);
    return 10 * Math.exp(error / shape);
  }
}

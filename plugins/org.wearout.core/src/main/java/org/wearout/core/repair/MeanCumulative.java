package org.wearout.core.repair;

import java.util.Arrays;
import java.util.List;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Progress;

/**
 * Nelson's mean cumulative function, with the variance of Lawless and Nadeau (1995), which assumes
 * no Poisson process: the sum over units of the square of the sum over ages of (own amount - mean
 * amount) / units at risk.
 *
 * <p>The function itself sums, over the ages so far, the amount of the repairs over the units at
 * risk. The paper is Some simple robust methods for the analysis of recurrent events, Technometrics
 * 37.
 *
 * @param times the distinct ages of repair
 * @param cost its arrays are empty without costs
 * @param due for each unit, the rise of the mean count over its own watch
 * @param unwatched the length of the ages, up to the last repair, at which no unit was watched
 */
public record MeanCumulative(
    double[] times, double[] atRisk, Curve count, Curve cost, double[] due, double unwatched) {
  /**
   * The mean and its standard error at each time. The error is NaN while the units have not
   * differed.
   */
  public record Curve(double[] mean, double[] error) {
    /** Normal limits for the log of the mean. */
    public Limits limits(int step, double critical) {
      double factor = Math.exp(critical * error[step] / mean[step]);
      return new Limits(mean[step] / factor, mean[step] * factor);
    }
  }

  /** One sweep over the ages, which updates the sum of squares as each unit's term changes. */
  public static MeanCumulative of(Histories data, Progress progress) {
    int[] order = Order.of(data.ages());
    int[] owner = new int[order.length];
    for (int unit = 0; unit < data.units(); unit++) {
      Arrays.fill(owner, data.starts()[unit], data.starts()[unit + 1], unit);
    }
    progress.check();
    int[] entering = Order.of(data.entry());
    int[] leaving = Order.of(data.end());
    double[] ages = Order.take(data.ages(), order);
    boolean costed = data.costs().length > 0;
    Sweep count = new Sweep(data.units(), order.length);
    Sweep cost = new Sweep(costed ? data.units() : 0, data.costs().length);
    List<Sweep> sweeps = costed ? List.of(count, cost) : List.of(count);
    double[] times = new double[order.length];
    double[] atRisk = new double[order.length];
    double[] due = new double[data.units()];
    int steps = 0;
    int in = 0;
    int out = 0;
    for (int from = 0, to = 0; from < order.length; from = to) {
      if (steps % 65_536 == 0) {
        progress.check();
      }
      double age = ages[from];
      for (; in < entering.length && Ties.before(data.entry()[entering[in]], age); in++) {
        due[entering[in]] -= count.mean;
        for (Sweep sweep : sweeps) {
          sweep.enter(entering[in]);
        }
      }
      for (; out < leaving.length && Ties.before(data.end()[leaving[out]], age); out++) {
        due[leaving[out]] += count.mean;
        for (Sweep sweep : sweeps) {
          sweep.leave(leaving[out]);
        }
      }
      for (; to < order.length && Ties.same(age, ages[to]); to++) {
        count.add(owner[order[to]], 1, in - out);
        if (costed) {
          cost.add(owner[order[to]], data.costs()[order[to]], in - out);
        }
      }
      for (Sweep sweep : sweeps) {
        sweep.keep(steps);
      }
      times[steps] = age;
      atRisk[steps++] = in - out;
    }
    for (int i = in; i < entering.length; i++) {
      due[entering[i]] -= count.mean;
    }
    for (int i = out; i < leaving.length; i++) {
      due[leaving[i]] += count.mean;
    }
    return new MeanCumulative(
        Arrays.copyOf(times, steps),
        Arrays.copyOf(atRisk, steps),
        count.curve(steps),
        cost.curve(costed ? steps : 0),
        due,
        unwatched(data, entering, steps == 0 ? 0 : times[steps - 1]));
  }

  private static double unwatched(Histories data, int[] entering, double last) {
    double reached = 0;
    double sum = 0;
    for (int i = 0; i < entering.length && reached < last; i++) {
      sum += Math.max(0, data.entry()[entering[i]] - reached);
      reached = Math.max(reached, data.end()[entering[i]]);
    }
    return sum;
  }

  /** While a unit is at risk, its term is {@code own[unit] - shared}. */
  private static final class Sweep {
    private final double[] own;
    private final double[] means;
    private final double[] errors;
    private double shared;
    private double termsAtRisk;
    private double variance;
    private double added;
    private double mean;

    Sweep(int units, int steps) {
      own = new double[units];
      means = new double[steps];
      errors = new double[steps];
    }

    void enter(int unit) {
      own[unit] = shared;
    }

    void leave(int unit) {
      termsAtRisk -= own[unit] - shared;
    }

    void add(int unit, double amount, int atRisk) {
      double rise = amount / atRisk;
      double each = rise / atRisk;
      variance +=
          rise * (2 * (own[unit] - shared) + rise) - each * (2 * (termsAtRisk + rise) - rise);
      own[unit] += rise;
      shared += each;
      added += rise * rise;
      mean += rise;
    }

    void keep(int step) {
      means[step] = mean;
      errors[step] = variance > 1e-10 * added ? Math.sqrt(variance) : Double.NaN;
    }

    Curve curve(int steps) {
      return new Curve(Arrays.copyOf(means, steps), Arrays.copyOf(errors, steps));
    }
  }
}

package org.wearout.core.recurrent;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.design.Blocks;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Moves expected failures from the top of a ranking to its middle, keeping their order and total.
 *
 * <p>A unit whose rate per size is x times the average, with x above 1, gets 1 + c (x - 1) / (1 + k
 * (x - 1)) instead, where c keeps the total. The strength k is that with which the top of the list
 * would have been forecast rightly from three earlier days of the log.
 */
final class Tempering {
  private static final double TOP = 0.05;
  private static final int LEAST_YEARS = 6;

  /** The top must have been oversold by so many standard errors. */
  private static final double BEYOND_CHANCE = 1.645;

  private static final double STRONGEST = 1;
  private static final int HALVINGS = 16;

  private Tempering() {}

  /**
   * A forecast from an earlier day, and its outcome.
   *
   * @param watched each unit's size times its time under watch since
   * @param top the units with the highest rates
   */
  private record Trial(double[] expected, double[] watched, int[] top, double seen, double inTop) {
    /** The failures due in the top, of as many as were seen in all. */
    double due(double strength) {
      double[] factors = factors(expected, watched, strength);
      double total = Arrays.stream(expected).sum();
      return total > 0
          ? seen * Arrays.stream(top).mapToDouble(i -> expected[i] * factors[i]).sum() / total
          : 0;
    }
  }

  /** The factor on each unit's expected failures. */
  static double[] factors(double[] expected, double[] sizes, double strength) {
    double mean = Arrays.stream(expected).sum() / Arrays.stream(sizes).sum();
    double[] excess = new double[expected.length];
    double before = 0;
    double after = 0;
    for (int i = 0; i < excess.length; i++) {
      excess[i] = expected[i] > mean * sizes[i] ? expected[i] / (mean * sizes[i]) - 1 : 0;
      before += sizes[i] * excess[i];
      after += sizes[i] * excess[i] / (1 + strength * excess[i]);
    }
    double gain = after > 0 ? before / after : 1;
    Arrays.setAll(
        excess, i -> (1 + gain * excess[i] / (1 + strength * excess[i])) / (1 + excess[i]));
    return excess;
  }

  /** 0 if the log does not show that the top is oversold. */
  static double strength(ProcessFit fit, RepeatedFailures data, double[] sizes, Progress progress) {
    int years = data.years();
    if (years < LEAST_YEARS) {
      return 0;
    }
    int[] cuts = {Math.round(years / 3f), Math.round(years / 2f), Math.round(2 * years / 3f)};
    double[][] expected = new double[cuts.length][data.size()];
    Parallel.sum(data.size(), 0, progress, () -> forecaster(fit, data, cuts, expected));
    List<Trial> trials =
        IntStream.range(0, cuts.length)
            .mapToObj(c -> trial(data, cuts[c], expected[c], sizes))
            .toList();
    double seen = trials.stream().mapToDouble(Trial::inTop).sum();
    double due = due(trials, 0);
    // The trials overlap, so their errors are taken to add up in full.
    if (!(due - seen > BEYOND_CHANCE * Math.sqrt(due * cuts.length))) {
      return 0;
    }
    double low = 0;
    double high = STRONGEST;
    for (int i = 0; i < HALVINGS; i++) {
      progress.check();
      double middle = (low + high) / 2;
      if (due(trials, middle) > seen) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double due(List<Trial> trials, double strength) {
    return trials.stream().mapToDouble(trial -> trial.due(strength)).sum();
  }

  /** The years for which a unit that was under watch so many years ago has been since. */
  private static double watchedSince(RepeatedFailures data, int unit, int years) {
    double age = data.now()[unit] - years;
    return age > data.entry()[unit] ? Math.max(0, data.exit()[unit] - age) : 0;
  }

  /** A unit's failures in so many last years. */
  private static int failuresSince(RepeatedFailures data, int unit, int years) {
    int count = 0;
    for (int j = data.starts()[unit]; j < data.starts()[unit + 1]; j++) {
      count += data.now()[unit] - data.ages()[j] < years ? 1 : 0;
    }
    return count;
  }

  private static Parallel.BlockSum forecaster(
      ProcessFit fit, RepeatedFailures data, int[] cuts, double[][] expected) {
    ProcessParameters parameters = fit.parameters();
    UnitExposure exposure = new UnitExposure(data, parameters, data.years());
    double[] linear = new double[Parallel.BLOCK];
    double spread = parameters.variance();
    double raise = parameters.raise();
    return (from, to, sums) -> {
      Blocks.linear(fit.design().columns(), fit.point()[0], fit.point(), 1, from, to, linear);
      for (int unit = from; unit < to; unit++) {
        exposure.load(unit);
        double scale = Math.exp(linear[unit - from]);
        for (int c = 0; c < cuts.length; c++) {
          double watched = watchedSince(data, unit, cuts[c]);
          double since = 0;
          double raised = 0;
          for (int y = 0; y < cuts[c]; y++) {
            since += exposure.all[0][y];
            raised += exposure.raised[0][y];
          }
          double frailty =
              (1 + spread * (data.count(unit) - failuresSince(data, unit, cuts[c])))
                  / (1 + spread * scale * (exposure.total[0] - since));
          double quiet = frailty * scale * (since - raised * (1 - 1 / raise));
          expected[c][unit] =
              watched > 0 ? watched * RaisedCounts.steady(quiet / watched, raise) : 0;
        }
      }
    };
  }

  private static Trial trial(RepeatedFailures data, int years, double[] expected, double[] sizes) {
    double[] watched = new double[expected.length];
    Arrays.setAll(watched, unit -> sizes[unit] * watchedSince(data, unit, years));
    double[] rates = new double[expected.length];
    Arrays.setAll(rates, unit -> watched[unit] > 0 ? expected[unit] / watched[unit] : 0);
    int[] order = Gains.descending(rates);
    double room = TOP * Arrays.stream(watched).sum();
    int count = 0;
    for (; count < order.length && watched[order[count]] <= room; count++) {
      room -= watched[order[count]];
    }
    int[] later = new int[expected.length];
    Arrays.setAll(later, unit -> watched[unit] > 0 ? failuresSince(data, unit, years) : 0);
    int[] top = Arrays.copyOf(order, count);
    return new Trial(
        expected,
        watched,
        top,
        Arrays.stream(later).sum(),
        Arrays.stream(top).map(unit -> later[unit]).sum());
  }
}

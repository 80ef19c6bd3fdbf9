package org.wearout.core.repair;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.count.ComingCount;
import org.wearout.core.run.Progress;

/**
 * The repairs to expect of the units in service, each over a further stretch of age.
 *
 * <p>Under the power law, a unit with n repairs where e were due has its rate multiplied by (1 +
 * wn) / (1 + we), the mean of a gamma factor of variance w. Where repairs restore, the future is
 * simulated with a fixed seed, once for units in nearly the same state.
 *
 * @param byUnit NaN for a unit that is out of service
 */
public record NextRepairs(double[] byUnit, ComingCount total) {
  private static final int PATHS = 40_000;
  private static final int LEAST_PATHS = 100;
  private static final int MOST_REPAIRS = 100_000;
  private static final int CELLS_PER_E = 12;

  /** The sum over units, its variance by chance, and that of the simulation. */
  private record Sum(double[] byUnit, double mean, double chance, double noise) {}

  /** The variance is that of {@link UnitSpread}; only the power law uses it. */
  public static NextRepairs of(
      Histories data, RepairFit fit, double variance, double horizon, Progress progress) {
    boolean plain = fit.restoration() == Restoration.AS_OLD;
    Function<RepairFit, Sum> sums;
    if (plain) {
      sums = law -> powerLaw(data, law, variance, horizon);
    } else {
      double[][] states = states(data, fit);
      int[] leaders = leaders(data, states, horizon);
      sums =
          law ->
              simulated(
                  law, law.q() == fit.q() ? states : states(data, law), leaders, horizon, progress);
    }
    Sum sum = sums.apply(fit);
    double error = sum.noise();
    for (double[] axis : fit.axes()) {
      progress.check();
      double room = axis[2] == 0 ? 1 : Math.max(fit.q(), 1 - fit.q()) / axis[2];
      double step =
          Math.min(plain ? 0.001 : 0.3, Math.min(room, fit.beta() / Math.abs(axis[1])) / 2);
      double slope =
          Math.log(sums.apply(fit.moved(axis, fit.q() > 0.5 ? -step : step)).mean() / sum.mean())
              / step;
      error += Math.pow(sum.mean() * slope, 2);
    }
    return new NextRepairs(sum.byUnit(), ComingCount.of(sum.mean(), sum.chance(), error));
  }

  private static Sum powerLaw(Histories data, RepairFit law, double variance, double horizon) {
    CumulativeRate rate = new CumulativeRate(law, data.units());
    double[] byUnit = new double[data.units()];
    double mean = 0;
    double chance = 0;
    for (int unit = 0; unit < byUnit.length; unit++) {
      byUnit[unit] = Double.NaN;
      if (data.serving()[unit]) {
        double now = rate.at(data.end()[unit]);
        double seen = 1 + variance * data.count(unit);
        double own =
            (rate.at(data.end()[unit] + horizon) - now)
                * seen
                / (1 + variance * (now - rate.at(data.entry()[unit])));
        byUnit[unit] = own;
        mean += own;
        chance += own + own * own * variance / seen;
      }
    }
    return new Sum(byUnit, mean, chance, 0);
  }

  /** Each unit's virtual age after its last repair, and the run since. */
  private static double[][] states(Histories data, RepairFit fit) {
    double[][] states = new double[2][data.units()];
    fit.restoration()
        .walk(
            data,
            fit.q(),
            true,
            (unit, age, virtual, length, repaired) -> {
              states[0][unit] = virtual;
              states[1][unit] = length;
            });
    return states;
  }

  /** For each unit in service, the first that is in nearly the same state. */
  private static int[] leaders(Histories data, double[][] states, double horizon) {
    Map<Long, Integer> cells = new HashMap<>();
    int[] leaders = new int[data.units()];
    for (int unit = 0; unit < leaders.length; unit++) {
      long cell = 0;
      for (double[] state : states) {
        cell = 100_003 * cell + Math.round(CELLS_PER_E * Math.log(1 + 2 * state[unit] / horizon));
      }
      int own = unit;
      leaders[unit] = data.serving()[unit] ? cells.computeIfAbsent(cell, key -> own) : -1;
    }
    return leaders;
  }

  private static Sum simulated(
      RepairFit fit, double[][] states, int[] leaders, double horizon, Progress progress) {
    CumulativeRate rate = new CumulativeRate(fit, leaders.length);
    int cells =
        (int) IntStream.range(0, leaders.length).filter(unit -> leaders[unit] == unit).count();
    int paths = Math.max(LEAST_PATHS, PATHS / Math.max(1, cells));
    double[][] given = new double[leaders.length][];
    double[] firsts = new double[leaders.length];
    double[] byUnit = new double[leaders.length];
    double mean = 0;
    double chance = 0;
    for (int unit = 0; unit < leaders.length; unit++) {
      byUnit[unit] = Double.NaN;
      if (leaders[unit] >= 0) {
        double now = states[0][unit] + states[1][unit];
        double first = chanceOfAny(rate.at(now + horizon) - rate.at(now));
        if (leaders[unit] == unit) {
          progress.check();
          given[unit] = givenOne(fit, states[0][unit], states[1][unit], horizon, paths, unit);
        }
        byUnit[unit] = first * given[leaders[unit]][0];
        mean += byUnit[unit];
        chance += first * given[leaders[unit]][1] - byUnit[unit] * byUnit[unit];
        firsts[leaders[unit]] += first;
      }
    }
    double noise =
        IntStream.range(0, leaders.length)
            .filter(unit -> leaders[unit] == unit)
            .mapToDouble(unit -> firsts[unit] * firsts[unit] * given[unit][2])
            .sum();
    return new Sum(byUnit, mean, Math.max(0, chance), noise);
  }

  /** The slower expm1 is needed only where few repairs are due. */
  private static double chanceOfAny(double due) {
    return due > 0.1 ? 1 - Math.exp(-due) : -Math.expm1(-due);
  }

  /** Given at least one repair: the mean count, the mean square, and the variance of that mean. */
  private static double[] givenOne(
      RepairFit fit, double virtual, double run, double horizon, int paths, int seed) {
    SplittableRandom seeds = new SplittableRandom(seed);
    double met = fit.cumulative(virtual + run);
    double first = -Math.expm1(met - fit.cumulative(virtual + run + horizon));
    double sum = 0;
    double squares = 0;
    int done = 0;
    for (; done < paths && (done < 10 || sum < 20.0 * paths); done++) {
      SplittableRandom random = seeds.split();
      double length = fit.ageAt(met - Math.log1p(-first * random.nextDouble())) - virtual;
      double left = Math.max(0, horizon + run - length);
      double age = virtual;
      double count = 0;
      while (left >= 0) {
        if (++count > MOST_REPAIRS) {
          throw new RefusalException(
              "A unit would have over 100,000 repairs within the horizon. Give the horizon in the unit of the ages.");
        }
        age = fit.restoration().after(age, length, fit.q());
        length = fit.ageAt(fit.cumulative(age) - Math.log(1 - random.nextDouble())) - age;
        left -= length;
      }
      sum += count;
      squares += count * count;
    }
    return new double[] {
      sum / done, squares / done, Math.max(0, squares - sum * sum / done) / done / done
    };
  }
}

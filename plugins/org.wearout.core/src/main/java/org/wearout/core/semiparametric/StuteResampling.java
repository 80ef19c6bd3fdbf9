package org.wearout.core.semiparametric;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/**
 * The spread of the Stute estimate over bootstrap or jackknife samples.
 *
 * <p>The bootstrap's covariance is that of its estimates: Gross and Lai (1996), Statistica Sinica
 * 6. The jackknife's is (n - 1) / n times the sum of squares of the n leave-one-out estimates about
 * their mean: Stute (1996), Annals of Statistics 24.
 */
final class StuteResampling {
  /** Above this mean a Poisson count is drawn from the normal with the same two moments. */
  private static final double LARGE_COUNT = 50;

  private final StuteProblem problem;
  private final DesignMatrix design;
  private final double[] weight;

  /** The change in the intercept at 0 per unit of each parameter. */
  private final double[] atZero;

  /**
   * Resampled estimates: the intercept at 0 and a slope per column, NaN where a sample has none.
   *
   * @param counts how many samples each stands for
   * @param inflation what turns their mean square into a variance
   */
  record Draws(List<double[]> values, double[] counts, double inflation) {
    /** The covariance of some parameters, over the samples that have them all. */
    double[][] covariance(int... parameters) {
      int p = parameters.length;
      int[] usable = usable(parameters);
      double total = Arrays.stream(usable).mapToDouble(r -> counts[r]).sum();
      double[] mean = new double[p];
      for (int r : usable) {
        for (int j = 0; j < p; j++) {
          mean[j] += counts[r] * values.get(r)[parameters[j]] / total;
        }
      }
      double[][] covariance = new double[p][p];
      for (int j = 0; j < p && usable.length < 2; j++) {
        Arrays.fill(covariance[j], Double.NaN);
      }
      for (int r : usable) {
        double[] value = values.get(r);
        for (int j = 0; j < p; j++) {
          double part = (value[parameters[j]] - mean[j]) * counts[r] * inflation / total;
          for (int k = 0; k < p; k++) {
            covariance[j][k] += part * (value[parameters[k]] - mean[k]);
          }
        }
      }
      return covariance;
    }

    int[] usable(int... parameters) {
      return IntStream.range(0, counts.length)
          .filter(r -> has(values.get(r), parameters))
          .toArray();
    }

    private static boolean has(double[] value, int[] parameters) {
      for (int j : parameters) {
        if (Double.isNaN(value[j])) {
          return false;
        }
      }
      return true;
    }
  }

  StuteResampling(StuteProblem problem, DesignMatrix design) {
    this.problem = problem;
    this.design = design;
    weight = problem.sets().lifetimes().weight();
    double[] centres = design.centres();
    atZero = new double[design.width() + 1];
    Arrays.setAll(atZero, j -> j == 0 ? 1 : -centres[design.termOf(j - 1)] / design.scale(j - 1));
  }

  /**
   * Draws rows with replacement. With case weights it is units that are drawn: a row's count is
   * Poisson around its weight, which comes to the same since the estimate ignores the total.
   */
  Draws bootstrap(int replicates, long seed, Progress progress) {
    boolean plain = Arrays.stream(weight).allMatch(w -> w == 1);
    double[] none = plain ? weight : Arrays.stream(weight).map(w -> Math.exp(-w)).toArray();
    return bootstrap(
        replicates,
        seed,
        progress,
        (random, tally) -> {
          if (plain) {
            drawRows(random, tally, weight.length);
          } else {
            for (int i = 0; i < weight.length; i++) {
              tally.add(i, poisson(random, weight[i], none[i]));
            }
          }
        });
  }

  /** Draws units with replacement, each with all its rows. */
  Draws bootstrap(UnitOrder units, int replicates, long seed, Progress progress) {
    int count = units.units().count();
    return bootstrap(
        replicates,
        seed,
        progress,
        (random, tally) -> {
          for (int draw = 0; draw < count; draw++) {
            add(tally, units, random.nextInt(count), 1);
          }
        });
  }

  private void add(StuteProblem.Tally tally, UnitOrder units, int unit, int times) {
    for (int place = units.start(unit); place < units.start(unit + 1); place++) {
      tally.add(units.row(place), times * weight[units.row(place)]);
    }
  }

  private Draws bootstrap(
      int replicates,
      long seed,
      Progress progress,
      BiConsumer<SplittableRandom, StuteProblem.Tally> draw) {
    List<double[]> values =
        Resampler.runWith(
            seed,
            replicates,
            progress,
            () -> {
              StuteProblem.Tally tally = problem.new Tally();
              return random -> {
                tally.clear();
                draw.accept(random, tally);
                return reported(tally.solve());
              };
            });
    double[] ones = new double[replicates];
    Arrays.fill(ones, 1);
    return new Draws(values, ones, replicates / (replicates - 1.0));
  }

  /** Two rows from each random long, by multiplying: no row is favoured by more than n in 2^32. */
  private static void drawRows(SplittableRandom random, StuteProblem.Tally tally, int n) {
    int[] rows = new int[StuteProblem.BLOCK];
    for (int left = n - n % 2; left > 0; left -= rows.length) {
      int count = Math.min(left, rows.length);
      for (int i = 0; i < count; i += 2) {
        long bits = random.nextLong();
        rows[i] = (int) (((bits >>> 32) * n) >>> 32);
        rows[i + 1] = (int) (((bits & 0xFFFFFFFFL) * n) >>> 32);
      }
      tally.addEach(rows, count);
    }
    if (n % 2 == 1) {
      tally.add(random.nextInt(n), 1);
    }
  }

  private static double poisson(SplittableRandom random, double mean, double chanceOfNone) {
    if (mean > LARGE_COUNT) {
      return Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian()));
    }
    int count = 0;
    double chance = chanceOfNone;
    for (double left = random.nextDouble() - chance; left > 0 && chance > 0; left -= chance) {
      count++;
      chance *= mean / count;
    }
    return count;
  }

  /** Leaves out one unit at a time, or all of a row that weighs less than one. */
  Draws jackknife(Progress progress) {
    StuteProblem.Tally whole = problem.whole();
    double[] centre = reported(whole.solve());
    List<double[]> values =
        Parallel.mapWith(
            weight.length,
            progress,
            () -> {
              StuteProblem.Tally tally = problem.new Tally();
              return row -> {
                double removed = Math.min(1, weight[row]);
                tally.copy(whole);
                tally.add(row, -removed);
                double[] value = reported(tally.solve());
                Arrays.setAll(value, j -> (value[j] - centre[j]) / removed);
                return value;
              };
            });
    double units = problem.sets().lifetimes().units();
    return new Draws(values, weight, units > 1 ? units - 1 : Double.NaN);
  }

  /** Leaves out one unit at a time, with all its rows. */
  Draws jackknife(UnitOrder units, Progress progress) {
    StuteProblem.Tally whole = problem.whole();
    double[] ones = new double[units.units().count()];
    Arrays.fill(ones, 1);
    List<double[]> values =
        Parallel.mapWith(
            ones.length,
            progress,
            () -> {
              StuteProblem.Tally rest = problem.new Tally();
              return unit -> {
                rest.copy(whole);
                add(rest, units, unit, -1);
                return reported(rest.solve());
              };
            });
    return new Draws(values, ones, ones.length - 1);
  }

  private double[] reported(StuteProblem.Solution solution) {
    double[] value = solution.point().clone();
    value[0] = Matrices.dot(atZero, value);
    for (double[] direction : solution.unsettled()) {
      double shift = direction[0];
      for (int j = 1; j < value.length; j++) {
        if (LinearPredictor.moves(direction[j] * design.span(j - 1))) {
          value[j] = Double.NaN;
          shift += direction[j] * atZero[j];
        }
      }
      value[0] = LinearPredictor.moves(shift) ? Double.NaN : value[0];
    }
    return value;
  }
}

package org.wearout.core.acceleration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Blocks;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Progress;

/**
 * A life test under a law, with one row per unit. Rows are in order of stress and then of age, so
 * that resampling depends neither on the order of the input nor on its weights.
 *
 * @param lifetimes as measured
 * @param terms the law's term, then the covariates; the term is column 0 of {@code design}
 * @param offset the law's offset for each unit
 * @param lives at the exits, so at the upper end of an interval
 */
public record StressedUnits(
    AccelerationLaw law,
    String name,
    Lifetimes lifetimes,
    double[] stress,
    StressLevels levels,
    CovariateData terms,
    DesignMatrix design,
    double[] offset,
    LogLives lives) {
  /** The most units that weights may add to the rows. */
  public static final int MAX_ADDED_UNITS = 1_000_000;

  /** Weights must be whole, and every stress one that the law allows. */
  public static StressedUnits of(
      AccelerationLaw law,
      String name,
      Lifetimes rows,
      double[] stresses,
      CovariateData covariates,
      Progress progress) {
    if (rows.units() - rows.size() > MAX_ADDED_UNITS) {
      throw new RefusalException(
          "The weights add more than 1,000,000 units to the rows, which is the limit, since every unit is resampled. Use AFT Regression for such data.");
    }
    double[][] bounds =
        Ties.snap(rows.lower(), IntStream.range(0, rows.size()).mapToDouble(rows::exit).toArray());
    double[] exits = bounds[1];
    double[] levelled = Ties.snap(stresses)[0];
    double[] working =
        IntStream.range(0, rows.size()).mapToDouble(i -> rows.failed(i) ? 0 : 1).toArray();
    int[] sorted = sortedBy(rows.size(), List.of(bounds[0], working, exits, levelled));
    int[] order = new int[(int) Math.round(rows.units())];
    int next = 0;
    for (int row : sorted) {
      int end = next + (int) Math.round(rows.weight()[row]);
      Arrays.fill(order, next, end, row);
      next = end;
    }
    int n = order.length;
    double[] stress = Order.take(levelled, order);
    boolean[] failed = new boolean[n];
    for (int i = 0; i < n; i++) {
      failed[i] = rows.failed(order[i]);
    }
    Lifetimes ends =
        Lifetimes.ofExits(Order.take(rows.entry(), order), Order.take(exits, order), failed);
    double[] lower = new double[n];
    Arrays.setAll(lower, i -> Math.max(ends.entry()[i], bounds[0][order[i]]));
    Lifetimes lifetimes = Lifetimes.of(ends.entry(), lower, ends.upper(), ends.weight());
    double[] term = Arrays.stream(stress).map(law::term).toArray();
    CovariateData terms =
        CovariateData.single(
                Covariate.spanning(law.termName(name), Covariate.Kind.NUMERIC, term), term)
            .beside(covariates.select(order));
    DesignMatrix design = DesignMatrix.of(terms, progress);
    if (design.constant(0)) {
      throw new RefusalException(
          "Every unit has the same stress in \""
              + name
              + "\", so no law can be fitted. At least two levels are needed, and three to test the law.");
    }
    double[] offset = Arrays.stream(stress).map(law::offset).toArray();
    double[] logs = new double[n];
    Arrays.setAll(logs, i -> Math.log(lifetimes.exit(i)) - offset[i]);
    return new StressedUnits(
        law,
        name,
        lifetimes,
        stress,
        StressLevels.of(stress),
        terms,
        design,
        offset,
        new LogLives(logs, failed));
  }

  /** The rows sorted by the last key, ties by the one before it, and so on. */
  static int[] sortedBy(int rows, List<double[]> keys) {
    int[] order = IntStream.range(0, rows).toArray();
    for (double[] key : keys) {
      int[] before = order;
      order = Arrays.stream(Order.of(Order.take(key, before))).map(i -> before[i]).toArray();
    }
    return order;
  }

  /** The same units with other lower bounds on their lives. */
  StressedUnits after(double[] lower) {
    return new StressedUnits(
        law,
        name,
        Lifetimes.of(lifetimes.entry(), lower, lifetimes.upper(), lifetimes.weight()),
        stress,
        levels,
        terms,
        design,
        offset,
        lives);
  }

  /** The lifetimes without the law's offset. */
  Lifetimes levelled() {
    return lifetimes.scaled(Arrays.stream(offset).map(v -> Math.exp(-v)).toArray());
  }

  public int size() {
    return stress.length;
  }

  /** Whether every life was seen whole, from new to an exact failure age. */
  public boolean complete() {
    return lives.failures() == size() && lifetimes.truncated() == 0 && !lifetimes.hasIntervals();
  }

  public int failures(int level) {
    return (int)
        IntStream.range(levels.starts()[level], levels.starts()[level + 1])
            .filter(lifetimes::failed)
            .count();
  }

  /** How many stress levels have a failure. */
  public int failingLevels() {
    return (int) IntStream.range(0, levels.count()).filter(k -> failures(k) > 0).count();
  }

  /** The stress as a model asks for it. */
  Covariate covariate() {
    return Covariate.spanning(
        name,
        law.form() == AccelerationLaw.Form.INVERSE_POWER
            ? Covariate.Kind.LOG
            : Covariate.Kind.NUMERIC,
        stress);
  }

  /** The design's columns, followed by those that give each stress level its own location. */
  DesignMatrix designByLevel(Progress progress) {
    double[] codes =
        Arrays.stream(stress).map(value -> Arrays.binarySearch(levels.values(), value)).toArray();
    List<String> names = IntStream.range(0, levels.count()).mapToObj(String::valueOf).toList();
    return DesignMatrix.of(
        terms.beside(CovariateData.single(Covariate.categorical(name, names), codes)), progress);
  }

  /** Each unit's value of an intercept and slopes on the design's columns. */
  double[] fitted(double[] location) {
    double[] fitted = new double[size()];
    Blocks.linear(design.columns(), location[0], location, 1, 0, size(), fitted);
    return fitted;
  }

  /** The location of log life at a stress, with the covariates at their means. */
  public double logLife(double[] location, double at) {
    return location[0]
        + location[1] * (law.term(at) - design.centres()[0]) / design.scale(0)
        + law.offset(at);
  }

  /** Each unit's age at exit, or the middle of its interval, moved to the covariates' means. */
  public double[] adjustedExits(double[] location) {
    double[] others = location.clone();
    others[0] = 0;
    others[1] = 0;
    double[] exits = fitted(others);
    Arrays.setAll(exits, i -> (lifetimes.lower()[i] + lifetimes.exit(i)) / 2 * Math.exp(-exits[i]));
    return exits;
  }
}

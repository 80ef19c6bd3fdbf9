package org.wearout.core.lifetimes;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A random part of a large table, for a check or a chart that needs no more. It is the same in
 * every run.
 *
 * <p>The failed units, and then the survivors, are laid end to end, and one is drawn from each
 * equal stretch. So a row's chance follows its weight, and no pattern in the order of the rows can
 * slant the part. A row longer than a stretch is always taken, with its share of its weight.
 *
 * @param rows the failed rows, ascending, and then the surviving ones
 * @param lifetimes those of the rows, with their new weights
 */
public record Subsample(int[] rows, Lifetimes lifetimes) {
  private record Drawn(int[] rows, double[] weight) {}

  /** A share of the units, as if only those had been watched. */
  public static Subsample ofShare(Lifetimes all, double share) {
    return joined(all, draw(all, true, share, 1), draw(all, false, share, 1));
  }

  /** About so many rows of each kind at most, with weights raised to stand for all. */
  public static Subsample standingIn(Lifetimes all, int mostFailed, int mostSurviving) {
    int[] failed = all.failedRows();
    int surviving = all.size() - failed.length;
    return joined(
        all,
        failed.length > mostFailed ? standIns(all, true, mostFailed) : whole(all, failed),
        surviving > mostSurviving
            ? standIns(all, false, mostSurviving)
            : whole(all, Order.where(all.size(), i -> !all.failed(i))));
  }

  /** Of so many rows, a random one from each run of a given length. Weights play no part. */
  public static int[] oneOfEach(int rows, int run) {
    SplittableRandom random = new SplittableRandom(0);
    int[] drawn = new int[rows / run];
    Arrays.setAll(drawn, k -> k * run + random.nextInt(run));
    return drawn;
  }

  private static Drawn whole(Lifetimes all, int[] rows) {
    return new Drawn(rows, Order.take(all.weight(), rows));
  }

  /**
   * A row that is sure to be taken uses one place, so that a few heavy ones leave room for the
   * rest.
   */
  private static Drawn standIns(Lifetimes all, boolean failed, int most) {
    double[] upper = all.upper();
    double[] weight = all.weight();
    double share = 0;
    int sure = -1;
    int before;
    do {
      before = sure;
      sure = 0;
      double rest = 0;
      for (int i = 0; i < upper.length; i++) {
        if ((upper[i] != Double.POSITIVE_INFINITY) == failed) {
          if (weight[i] * share >= 1) {
            sure++;
          } else {
            rest += weight[i];
          }
        }
      }
      share = Math.max(share, (most - sure) / rest);
    } while (sure > before && sure < most);
    return draw(all, failed, share, 1 / share);
  }

  /** Each unit drawn gets the given weight. */
  private static Drawn draw(Lifetimes all, boolean failed, double share, double each) {
    double[] upper = all.upper();
    double[] weight = all.weight();
    int[] rows = new int[1024];
    double[] weights = new double[rows.length];
    int count = 0;
    SplittableRandom random = new SplittableRandom(failed ? 1 : 0);
    int stretch = 0;
    double next = random.nextDouble();
    double passed = 0;
    for (int i = 0; i < upper.length; i++) {
      if ((upper[i] != Double.POSITIVE_INFINITY) != failed) {
        continue;
      }
      double units = weight[i] * share;
      if (units < 1) {
        passed += units;
        for (units = 0; next < passed; units++) {
          next = ++stretch + random.nextDouble();
        }
      }
      if (units > 0) {
        if (count == rows.length) {
          rows = Arrays.copyOf(rows, 2 * count);
          weights = Arrays.copyOf(weights, 2 * count);
        }
        rows[count] = i;
        weights[count++] = units * each;
      }
    }
    return new Drawn(Arrays.copyOf(rows, count), Arrays.copyOf(weights, count));
  }

  private static Subsample joined(Lifetimes all, Drawn first, Drawn second) {
    int split = first.rows.length;
    int[] rows = Arrays.copyOf(first.rows, split + second.rows.length);
    System.arraycopy(second.rows, 0, rows, split, second.rows.length);
    double[] weight = Order.joined(List.of(first.weight, second.weight));
    return new Subsample(rows, all.select(rows, weight));
  }
}

package org.wearout.core.cox;

import java.util.Arrays;
import java.util.function.Function;
import org.wearout.core.design.Blocks;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Cox's log partial likelihood. The information's sum over risk sets is turned into one over rows,
 * each weighted by its expected failures, so no matrix is carried through time. It keeps the state
 * of the last point, for the residuals.
 */
final class PartialLikelihood implements Function<double[], Evaluation> {
  /** Beyond this linear predictor, a risk or the square of a hazard could overflow. */
  private static final double MOST_LOG_RISK = 300;

  private final CoxTimeline timeline;
  private final double[][] columns;
  private final HazardSteps steps;
  private final Progress progress;
  private final double[] ones;
  private final double[] weightedRisk;
  private final double[] expected;

  /** By column and time: the mean over the risk set, averaged over Efron's steps. */
  private final double[][] means;

  /** By column and tied time: the mean over the risk set less that over its failures. */
  private final double[][] gaps;

  /** Each thread borrows one, so that their scratch arrays last from point to point. */
  private final java.util.Queue<WatchSums> idle =
      new java.util.concurrent.ConcurrentLinkedQueue<>();

  private boolean wide;
  private double[] point = {Double.NaN};
  private Evaluation last = Evaluation.OUTSIDE;

  /** The columns are in the timeline's order of rows. */
  PartialLikelihood(CoxTimeline timeline, double[][] columns, CoxTies ties, Progress progress) {
    this.timeline = timeline;
    this.columns = columns;
    this.progress = progress.silent();
    steps = new HazardSteps(timeline, ties);
    ones = new double[timeline.rows()];
    Arrays.fill(ones, 1);
    weightedRisk = new double[timeline.rows()];
    expected = new double[timeline.rows()];
    means = new double[columns.length][timeline.times().length];
    gaps = new double[columns.length][steps.tied.length];
  }

  @Override
  public Evaluation apply(double[] slopes) {
    if (!Arrays.equals(slopes, point)) {
      point = slopes.clone();
      last = evaluate();
    }
    return last;
  }

  private Evaluation evaluate() {
    double numerator = risks();
    if (Double.isNaN(numerator)) {
      return Evaluation.OUTSIDE;
    }
    Parallel.map(
        columns.length + 1,
        progress,
        j -> {
          atRisk(
              weightedRisk,
              j < columns.length ? columns[j] : ones,
              j < columns.length ? means[j] : steps.totalRisk);
          return j;
        });
    double value = numerator - steps.update(weightedRisk, progress);
    Parallel.map(columns.length, progress, this::average);
    Evaluation derivatives = derivatives(ones);
    return new Evaluation(value, derivatives.gradient(), derivatives.information());
  }

  /**
   * Sets the rows' risks, and returns the failures' sum of the linear predictor, or NaN if it is
   * out of range.
   */
  private double risks() {
    Lifetimes lifetimes = timeline.lifetimes();
    double[] weight = lifetimes.weight();
    // Rows outside a band of the widest ratio are counted, since sums are all that come back from
    // the threads.
    double high = weight[0] * Math.sqrt(RunningWatchSums.WIDEST_RATIO);
    double low = high / RunningWatchSums.WIDEST_RATIO;
    double[] totals =
        Parallel.sum(
            timeline.rows(),
            2,
            progress,
            () -> {
              double[] linear = new double[Math.min(Parallel.BLOCK, timeline.rows())];
              return (from, to, sums) -> {
                Blocks.linear(columns, 0, point, 0, from, to, linear);
                double sum = 0;
                for (int i = from; i < to; i++) {
                  double eta = linear[i - from];
                  double failed = lifetimes.failed(i) ? weight[i] : 0;
                  boolean watched = timeline.first()[i] < timeline.end()[i];
                  weightedRisk[i] = watched ? weight[i] * Math.exp(eta) : 0;
                  sum += failed * eta;
                  if (watched && (weightedRisk[i] > high || weightedRisk[i] < low)) {
                    sums[1]++;
                    sum +=
                        eta > 2 * MOST_LOG_RISK || (eta < -MOST_LOG_RISK && failed > 0)
                            ? Double.NaN
                            : 0;
                  }
                }
                sums[0] += sum;
              };
            });
    if (wide != (totals[1] > 0)) {
      wide = !wide;
      idle.clear();
    }
    return totals[0];
  }

  private WatchSums borrow() {
    WatchSums sums = idle.poll();
    return sums != null
        ? sums
        : wide ? new TreeWatchSums(timeline) : new RunningWatchSums(timeline);
  }

  private void atRisk(double[] a, double[] b, double[] out) {
    WatchSums sums = borrow();
    sums.atRisk(a, b, out);
    idle.add(sums);
  }

  /** Turns a column's sums over the risk sets into means. */
  private int average(int j) {
    double[] mean = means[j];
    for (int k = 0; k < mean.length; k++) {
      mean[k] /= steps.totalRisk[k];
    }
    for (int t = 0; t < steps.tied.length; t++) {
      int k = steps.tied[t];
      int from = timeline.failFrom()[k];
      gaps[j][t] =
          mean[k]
              - Blocks.dot(columns[j], from, weightedRisk, from, timeline.failTo()[k] - from)
                  / steps.failingRisk[k];
      mean[k] += steps.shift[k] * gaps[j][t];
    }
    return j;
  }

  /**
   * The score and information at the last point with each time's term multiplied by a factor. The
   * value is 0.
   */
  Evaluation derivatives(double[] factor) {
    int p = columns.length;
    double[] weight = timeline.lifetimes().weight();
    int[] end = timeline.end();
    expect(factor, expected);
    double[] byRow =
        products(
            columns,
            timeline.rows(),
            (from, to, first, second) -> {
              for (int i = from; i < to; i++) {
                first[i - from] =
                    (timeline.lifetimes().failed(i) ? weight[i] : 0)
                            * factor[Math.max(0, end[i] - 1)]
                        - expected[i];
                second[i - from] = expected[i];
              }
            });
    double[] byTime =
        products(
            means,
            steps.hazard.length,
            (from, to, first, second) -> {
              for (int k = from; k < to; k++) {
                second[k - from] = factor[k] * steps.failures[k];
              }
            });
    double[] byTie =
        products(
            gaps,
            steps.tied.length,
            (from, to, first, second) -> {
              for (int t = from; t < to; t++) {
                second[t - from] = factor[steps.tied[t]] * steps.scatter[steps.tied[t]];
              }
            });
    Arrays.setAll(byRow, at -> byRow[at] - byTime[at] - byTie[at]);
    return Evaluation.ofSums(byRow, p);
  }

  /** Fills a block's weights for the sums of the columns, and for those of their products. */
  private interface Weights {
    void fill(int from, int to, double[] first, double[] second);
  }

  private double[] products(double[][] values, int count, Weights weights) {
    int p = values.length;
    return Parallel.sum(
        count,
        Evaluation.sumsLength(p),
        progress,
        () -> {
          double[][] scratch = new double[3][Math.min(Parallel.BLOCK, count)];
          return (from, to, sums) -> {
            weights.fill(from, to, scratch[0], scratch[1]);
            Blocks.addProducts(values, from, to, scratch[0], sums, 1);
            Blocks.addCrossProducts(values, from, to, scratch[1], scratch[2], sums, 1 + p, p);
          };
        });
  }

  private void expect(double[] factor, double[] out) {
    double[] hazard = steps.hazard.clone();
    for (int k = 0; k < hazard.length; k++) {
      hazard[k] *= factor[k];
    }
    WatchSums sums = borrow();
    sums.overWatch(hazard, out);
    idle.add(sums);
    for (int k : steps.tied) {
      double escaped = factor[k] * steps.escaped(k);
      for (int i = timeline.failFrom()[k]; i < timeline.failTo()[k]; i++) {
        out[i] -= escaped;
      }
    }
    for (int i = 0; i < out.length; i++) {
      out[i] *= weightedRisk[i];
    }
  }

  /** Each row's expected failures at the last point, times its weight. */
  double[] expected() {
    double[] out = new double[timeline.rows()];
    expect(ones, out);
    return out;
  }

  /** The weight at risk at each time. */
  double[] unitsAtRisk() {
    double[] out = new double[steps.hazard.length];
    atRisk(timeline.lifetimes().weight(), ones, out);
    return out;
  }

  /** Each row's linear predictor at the last point. */
  double[] linearPredictor() {
    double[] linear = new double[timeline.rows()];
    Blocks.linear(columns, 0, point, 0, 0, linear.length, linear);
    return linear;
  }

  /** How fast each step of the hazard falls as a column's slope rises. */
  double[] hazardDrift(int column) {
    double[] drift = new double[steps.hazard.length];
    Arrays.setAll(drift, k -> steps.hazard[k] * means[column][k]);
    for (int t = 0; t < steps.tied.length; t++) {
      int k = steps.tied[t];
      drift[k] += gaps[column][t] * steps.scatter[k] / steps.totalRisk[k];
    }
    return drift;
  }

  /** A failed row's value of a column, less the mean over its risk set. */
  double schoenfeld(int row, int column) {
    return columns[column][row] - means[column][timeline.end()[row] - 1];
  }

  /**
   * The rows' score residuals at the last point: a failure's Schoenfeld residual, less the row's
   * distance from the mean of each risk set times the failures expected of it there.
   */
  ScoreResiduals scores(double[][] inverse) {
    double[] weight = timeline.lifetimes().weight();
    double[] own = expected();
    double[][] drifts =
        Parallel.map(
                columns.length,
                progress,
                j -> {
                  double[] drift = new double[timeline.rows()];
                  WatchSums sums = borrow();
                  sums.overWatch(hazardDrift(j), drift);
                  idle.add(sums);
                  for (int t = 0; t < steps.tied.length; t++) {
                    int k = steps.tied[t];
                    double escaped =
                        steps.escaped(k) * means[j][k]
                            + gaps[j][t] * steps.scatter[k] / steps.failingRisk[k];
                    for (int i = timeline.failFrom()[k]; i < timeline.failTo()[k]; i++) {
                      drift[i] -= escaped;
                    }
                  }
                  return drift;
                })
            .toArray(double[][]::new);
    ScoreResiduals.Block block =
        (from, to, scores) -> {
          for (int j = 0; j < columns.length; j++) {
            for (int i = from; i < to; i++) {
              scores[j][i - from] =
                  (timeline.lifetimes().failed(i) ? schoenfeld(i, j) : 0)
                      + (weightedRisk[i] * drifts[j][i] - own[i] * columns[j][i]) / weight[i];
            }
          }
        };
    return new ScoreResiduals(inverse, weight, row -> timeline.order()[row], () -> block);
  }

  CoxTimeline timeline() {
    return timeline;
  }

  HazardSteps steps() {
    return steps;
  }
}

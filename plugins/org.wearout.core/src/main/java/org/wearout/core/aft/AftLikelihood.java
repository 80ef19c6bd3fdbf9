package org.wearout.core.aft;

import java.util.function.Function;
import org.wearout.core.design.Blocks;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Newton;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The log-likelihood of z = a y - g0 - x'g, with parameters (g0, g, a); a is absent, and 1, when
 * the scale is fixed. Without late entry it is concave in these, unlike in the usual ones. The
 * value leaves out the constant that turns a density of y into one of time.
 */
final class AftLikelihood implements Function<double[], Evaluation> {
  /** Below this width in z, an interval's area is its density times its width, to 1e-9. */
  private static final double NARROW = 1e-4;

  private final LogTimes times;
  private final double[][] columns;
  private final LifeDistribution distribution;
  private final Progress progress;

  AftLikelihood(
      LogTimes times, double[][] columns, LifeDistribution distribution, Progress progress) {
    this.times = times;
    this.columns = columns;
    this.distribution = distribution;
    this.progress = progress;
  }

  @Override
  public Evaluation apply(double[] point) {
    double slope = distribution.freeScale() ? point[columns.length + 1] : 1;
    if (!(slope > 0)) {
      return Evaluation.OUTSIDE;
    }
    int length = Evaluation.sumsLength(point.length);
    double[] sums =
        Parallel.sum(times.lower().length, length, progress, () -> new Block(point, slope));
    return Evaluation.ofSums(sums, point.length);
  }

  /** The rows' scores at a maximum. */
  ScoreResiduals scores(Newton.Maximum found) {
    double[] point = found.point();
    double slope = distribution.freeScale() ? point[columns.length + 1] : 1;
    return new ScoreResiduals(
        found.covariance(), times.weight(), row -> row, () -> new Block(point, slope));
  }

  private final class Block implements Parallel.BlockSum, ScoreResiduals.Block {
    private final int size = Math.min(Parallel.BLOCK, times.lower().length);
    private final ErrorLaw law = distribution.law();
    private final double[] entries = times.entry();
    private final double[] lowers = times.lower();
    private final double[] uppers = times.upper();
    private final double[] weights = times.weight();
    private final double[] location = new double[size];

    // Each row's terms, which are kept only to be multiplied by the columns.
    private final int kept = columns.length == 0 ? 0 : size;
    private final double[] score = new double[kept];
    private final double[] information = new double[kept];
    private final double[] cross = new double[kept];

    private final double[] at = new double[3];
    private final double[] point;
    private final double slope;
    private final double logSlope;

    // One row's log-likelihood and its derivatives in a shift of z and in the slope a.
    private double value;
    private double dz;
    private double dzz;
    private double da;
    private double dza;
    private double daa;

    Block(double[] point, double slope) {
      this.point = point;
      this.slope = slope;
      this.logSlope = Math.log(slope);
    }

    @Override
    public void add(int from, int to, double[] sums) {
      int p = point.length;
      int last = columns.length + 1;
      Blocks.linear(columns, point[0], point, 1, from, to, location);
      double total = 0;
      double totalScore = 0;
      double totalInformation = 0;
      double slopeScore = 0;
      double slopeCross = 0;
      double slopeInformation = 0;
      for (int i = 0; i < to - from; i++) {
        row(from + i, location[i]);
        double w = weights[from + i];
        if (kept > 0) {
          score[i] = -w * dz;
          information[i] = -w * dzz;
          cross[i] = w * dza;
        }
        total += w * value;
        totalScore -= w * dz;
        totalInformation -= w * dzz;
        slopeScore += w * da;
        slopeCross += w * dza;
        slopeInformation -= w * daa;
      }
      int matrix = 1 + p;
      sums[0] += total;
      sums[1] += totalScore;
      sums[matrix] += totalInformation;
      Blocks.addProducts(columns, from, to, score, sums, 2);
      for (int j = 0; j < columns.length; j++) {
        sums[matrix + (1 + j) * p] += Blocks.dot(columns[j], from, information, 0, to - from);
      }
      Blocks.addCrossProducts(columns, from, to, information, location, sums, matrix + p + 1, p);
      if (distribution.freeScale()) {
        sums[1 + last] += slopeScore;
        sums[matrix + last * p] += slopeCross;
        Blocks.addProducts(columns, from, to, cross, sums, matrix + last * p + 1);
        sums[matrix + last * p + last] += slopeInformation;
      }
    }

    @Override
    public void fill(int from, int to, double[][] scores) {
      boolean free = distribution.freeScale();
      Blocks.linear(columns, point[0], point, 1, from, to, location);
      for (int i = 0; i < to - from; i++) {
        row(from + i, location[i]);
        scores[0][i] = -dz;
        if (free) {
          scores[1 + columns.length][i] = da;
        }
      }
      for (int j = 0; j < columns.length; j++) {
        Blocks.multiply(columns[j], from, scores[0], to - from, scores[1 + j]);
      }
    }

    private void row(int i, double centre) {
      value = 0;
      dz = 0;
      dzz = 0;
      da = 0;
      dza = 0;
      daa = 0;
      double lower = lowers[i];
      double upper = uppers[i];
      if (upper == Double.POSITIVE_INFINITY) {
        law.logSurvival(slope * lower - centre, at);
        addTerm(lower, at[0], at[1], at[2]);
      } else if (slope * (upper - lower) < NARROW) {
        double middle = 0.5 * (lower + upper);
        law.logDensity(slope * middle - centre, at);
        addTerm(
            middle, at[0] + logSlope + (upper > lower ? Math.log(upper - lower) : 0), at[1], at[2]);
        da += 1 / slope;
        daa -= 1 / (slope * slope);
      } else {
        interval(lower, upper, centre);
      }
      double entry = entries[i];
      if (entry != Double.NEGATIVE_INFINITY) {
        law.logSurvival(slope * entry - centre, at);
        addTerm(entry, -at[0], -at[1], -at[2]);
      }
    }

    private void interval(double lower, double upper, double centre) {
      double logArea = law.logBetween(slope * lower - centre, slope * upper - centre);
      value += logArea;
      double high = bound(upper, centre, logArea, 1);
      if (lower != Double.NEGATIVE_INFINITY) {
        double mixed = -high * bound(lower, centre, logArea, -1);
        dzz += 2 * mixed;
        dza += mixed * (lower + upper);
        daa += 2 * mixed * lower * upper;
      }
    }

    /** Adds the derivatives of the log area in one of its bounds, and returns the first. */
    private double bound(double y, double centre, double logArea, int sign) {
      law.logDensity(slope * y - centre, at);
      double first = sign * Math.exp(at[0] - logArea);
      if (first != 0) {
        addTerm(y, 0, first, first * (at[1] - first));
      }
      return first;
    }

    private void addTerm(double y, double term, double first, double second) {
      value += term;
      dz += first;
      dzz += second;
      da += first * y;
      dza += second * y;
      daa += second * y * y;
    }
  }
}

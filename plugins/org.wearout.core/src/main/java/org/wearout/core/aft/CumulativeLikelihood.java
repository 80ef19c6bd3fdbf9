package org.wearout.core.aft;

import java.util.Arrays;
import java.util.function.Function;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Newton;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The log-likelihood of Duchesne and Lawless's (2002) model (4). By age t a unit has used u, the
 * integral of exp(-b0 - x(s)'b - offset(s)), and z = log(u) / scale has the error law. The
 * parameters are (b0, b, log scale); the last is absent when the scale is fixed.
 *
 * <p>The derivative of log u in (b0, b) is minus the mean of (1, x) over the life used, and its
 * second derivative is their covariance. Each row adds its outcome, given survival to its entry.
 */
final class CumulativeLikelihood implements Function<double[], Evaluation> {
  private final Lifetimes ages;
  private final UnitOrder order;
  private final double[][] columns;
  private final double[] offset;
  private final LifeDistribution distribution;
  private final Progress progress;

  CumulativeLikelihood(
      Lifetimes ages,
      UnitOrder order,
      double[][] columns,
      double[] offset,
      LifeDistribution distribution,
      Progress progress) {
    this.ages = ages;
    this.order = order;
    this.columns = columns;
    this.offset = offset;
    this.distribution = distribution;
    this.progress = progress;
  }

  @Override
  public Evaluation apply(double[] point) {
    double[] sums =
        Parallel.sum(
            order.units().count(),
            Evaluation.sumsLength(point.length),
            progress,
            () -> {
              Walk walk = new Walk(point);
              return (from, to, totals) -> {
                for (int unit = from; unit < to; unit++) {
                  walk.add(unit, totals);
                }
              };
            });
    return Evaluation.ofSums(sums, point.length);
  }

  /** The scores of whole units, with their weights in them. */
  ScoreResiduals scores(Newton.Maximum found) {
    double[] ones = new double[order.units().count()];
    Arrays.fill(ones, 1);
    int p = found.point().length;
    return new ScoreResiduals(
        found.covariance(),
        ones,
        order::first,
        () -> {
          Walk walk = new Walk(found.point());
          double[] sums = new double[Evaluation.sumsLength(p)];
          return (from, to, scores) -> {
            for (int unit = from; unit < to; unit++) {
              Arrays.fill(sums, 0);
              walk.add(unit, sums);
              for (int j = 0; j < p; j++) {
                scores[j][unit - from] = sums[1 + j];
              }
            }
          };
        });
  }

  /** Follows one unit at a time through its rows. */
  private final class Walk {
    private final ErrorLaw law = distribution.law();
    private final int slopes = columns.length + 1;
    private final double[] point;
    private final int p;
    private final double precision;
    private final double[] at = new double[3];

    // The terms now in force and their rate; the life used, and its sums of terms and of products.
    private final double[] terms = new double[slopes];
    private double logRate;
    private double used;
    private final double[] first = new double[slopes];
    private final double[] second = new double[slopes * slopes];

    private final double[] mean = new double[slopes];
    private final double[] dz;

    Walk(double[] point) {
      this.point = point;
      p = point.length;
      precision = distribution.freeScale() ? Math.exp(-point[slopes]) : 1;
      dz = new double[p];
      terms[0] = 1;
    }

    void add(int unit, double[] sums) {
      used = 0;
      Arrays.fill(first, 0);
      Arrays.fill(second, 0);
      take(order.first(unit));
      double age = 0;
      // The weight of survival to this age that is yet to be added. Entry there cancels it.
      double pending = 0;
      for (int place = order.start(unit); place < order.start(unit + 1); place++) {
        int row = order.row(place);
        double weight = ages.weight()[row];
        if (Ties.before(age, ages.entry()[row])) {
          addSurvival(pending, sums);
          pending = 0;
          advance(ages.entry()[row] - age);
        }
        addSurvival(pending - weight, sums);
        take(row);
        advance(ages.lower()[row] - ages.entry()[row]);
        pending = ages.failed(row) ? 0 : weight;
        if (ages.failed(row) && ages.lower()[row] == ages.upper()[row]) {
          addFailure(weight, sums);
        } else if (ages.failed(row)) {
          addInterval(weight, ages.upper()[row] - ages.lower()[row], sums);
        }
        age = ages.exit(row);
      }
      addSurvival(pending, sums);
    }

    private void take(int row) {
      for (int j = 1; j < slopes; j++) {
        terms[j] = columns[j - 1][row];
      }
      logRate = -offset[row] - Matrices.dot(terms, point);
    }

    private void advance(double span) {
      double more = span * Math.exp(logRate);
      used += more;
      for (int j = 0; j < slopes; j++) {
        first[j] += more * terms[j];
        for (int k = 0; k <= j; k++) {
          second[j * slopes + k] += more * terms[j] * terms[k];
        }
      }
    }

    /** The present z, with its derivatives left in {@link #dz}. */
    private double z() {
      double z = precision * Math.log(used);
      for (int j = 0; j < slopes; j++) {
        mean[j] = first[j] / used;
        dz[j] = -precision * mean[j];
      }
      if (p > slopes) {
        dz[slopes] = -z;
      }
      return z;
    }

    private double covariance(int j, int k) {
      return second[j * slopes + k] / used - mean[j] * mean[k];
    }

    /** Adds the derivatives of a function of z whose own first two are given. */
    private void addChain(double z, double slope, double bend, double[] sums) {
      for (int j = 0; j < p; j++) {
        sums[1 + j] += slope * dz[j];
        for (int k = 0; k <= j; k++) {
          double curve = j < slopes ? precision * covariance(j, k) : k < slopes ? -dz[k] : z;
          sums[1 + p + j * p + k] -= bend * dz[j] * dz[k] + slope * curve;
        }
      }
    }

    private void addSurvival(double weight, double[] sums) {
      if (weight != 0 && used != 0) {
        double z = z();
        law.logSurvival(z, at);
        sums[0] += weight * at[0];
        addChain(z, weight * at[1], weight * at[2], sums);
      }
    }

    /** The density of z, times dz/dt = rate / (scale u). */
    private void addFailure(double weight, double[] sums) {
      double z = z();
      law.logDensity(z, at);
      sums[0] += weight * (at[0] + logRate + Math.log(precision / used));
      addChain(z, weight * at[1], weight * at[2], sums);
      for (int j = 0; j < slopes; j++) {
        sums[1 + j] += weight * (mean[j] - terms[j]);
        for (int k = 0; k <= j; k++) {
          sums[1 + p + j * p + k] += weight * covariance(j, k);
        }
      }
      if (p > slopes) {
        sums[1 + slopes] -= weight;
      }
    }

    private void addInterval(double weight, double span, double[] sums) {
      double logArea =
          law.logBetween(
              precision * Math.log(used), precision * Math.log(used + span * Math.exp(logRate)));
      double[] score = new double[p];
      if (used != 0) {
        addBound(weight, -1, logArea, score, sums);
      }
      advance(span);
      addBound(weight, 1, logArea, score, sums);
      sums[0] += weight * logArea;
      for (int j = 0; j < p; j++) {
        for (int k = 0; k <= j; k++) {
          sums[1 + p + j * p + k] += weight * score[j] * score[k];
        }
      }
    }

    /** Adds the derivatives of the area in one of its bounds, over the area. */
    private void addBound(double weight, int sign, double logArea, double[] score, double[] sums) {
      double z = z();
      law.logDensity(z, at);
      double share = sign * Math.exp(at[0] - logArea);
      if (share != 0) {
        addChain(z, weight * share, weight * share * at[1], sums);
        Arrays.setAll(score, j -> score[j] + share * dz[j]);
      }
    }
  }
}

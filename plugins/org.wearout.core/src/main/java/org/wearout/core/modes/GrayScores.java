package org.wearout.core.modes;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Curvature;
import org.wearout.core.fit.Matrices;
import org.wearout.core.run.Progress;

/**
 * Gray's test (1988, with rho = 0) that a mode's cumulative incidence is the same in every group.
 *
 * <p>With S a group's all-mode curve and Y its units at risk, h = Y / S stands for the units that
 * would be under watch had none failed, and h (1 - F) is the mode's risk set. Each group's score is
 * its failures less its share of that risk set. That also holds with late entry. The statistic is
 * U' V^-1 U over all groups but one, with the variance V of the paper: A class of K-sample tests
 * for comparing the cumulative incidence of a competing risk, Annals of Statistics 16.
 */
final class GrayScores {
  private final List<Group> groups;
  private final int size;
  private final double[] survival;
  private final double[] incidence;
  private final double[] watched;

  /** For score i and group k, the weight given so far to k's share of the pooled hazard. */
  private final double[][] carried;

  private final double[] score;
  private final double[][] variance;
  private double pooled;

  /** One group's units at risk, failures from the mode and other failures, on shared times. */
  record Group(double[] atRisk, double[] failing, double[] others) {}

  private GrayScores(List<Group> groups) {
    this.groups = groups;
    size = groups.size();
    survival = new double[size];
    Arrays.fill(survival, 1);
    incidence = new double[size];
    watched = new double[size];
    carried = new double[size][size];
    score = new double[size - 1];
    variance = new double[size - 1][size - 1];
  }

  /** The statistic is NaN if some group was never at risk beside the others. */
  static ChiSquare of(List<Group> groups, Progress progress) {
    // A failure weighs on the scores through all later times, whose total the first sweep finds.
    GrayScores first = new GrayScores(groups);
    GrayScores second = new GrayScores(groups);
    int times = groups.get(0).atRisk().length;
    for (int t = 0; t < times; t++) {
      progress.check();
      first.step(t, null);
    }
    for (int t = 0; t < times; t++) {
      progress.check();
      second.step(t, first.carried);
    }
    Curvature inverse = Curvature.of(second.variance);
    return new ChiSquare(
        inverse.ridges().isEmpty()
            ? Matrices.quadratic(inverse.inverse(), second.score)
            : Double.NaN,
        groups.size() - 1);
  }

  private void step(int t, double @Nullable [][] whole) {
    double allWatched = 0;
    double allAtRisk = 0;
    double failing = 0;
    for (int k = 0; k < size; k++) {
      watched[k] = survival[k] > 0 ? groups.get(k).atRisk()[t] / survival[k] : 0;
      allWatched += watched[k];
      allAtRisk += watched[k] * (1 - incidence[k]);
      failing += watched[k] > 0 ? groups.get(k).failing()[t] : 0;
    }
    if (failing > 0 && pooled != 1) {
      double hazard = failing / (allWatched * (1 - pooled));
      for (int i = 0; i < size; i++) {
        for (int k = 0; k < size; k++) {
          carried[i][k] += contrast(i, k, allWatched) * hazard;
        }
      }
    }
    pooled += failing > 0 ? failing / allWatched : 0;
    for (int k = 0; k < size; k++) {
      if (watched[k] > 0) {
        Group group = groups.get(k);
        double own = group.failing()[t];
        double other = group.others()[t];
        double after = Math.max(0, survival[k] - (own + other) / watched[k]);
        if (k < size - 1) {
          score[k] += own - failing * watched[k] * (1 - incidence[k]) / allAtRisk;
        }
        double ratio = after > 1e-12 ? (1 - pooled) / after : 0;
        if (whole != null && failing > 0) {
          double ties = untied(failing, allWatched * survival[k]);
          add(k, allWatched, whole, 1, 1 - ratio, ties * failing / (allWatched * watched[k]));
        }
        if (whole != null && other > 0) {
          double ties = untied(other, group.atRisk()[t]);
          add(k, allWatched, whole, 0, -ratio, ties * other / (watched[k] * watched[k]));
        }
        incidence[k] += own / watched[k];
        survival[k] = after > 1e-12 ? after : 0;
      }
    }
  }

  private static double untied(double failures, double atRisk) {
    return failures > 1 ? 1 - (failures - 1) / (atRisk - 1) : 1;
  }

  private double contrast(int i, int k, double allWatched) {
    return watched[i] * ((i == k ? 1 : 0) - watched[k] / allWatched);
  }

  /** Adds a count of group k, which moves the scores now and through the later times. */
  private void add(
      int k, double allWatched, double[][] whole, double now, double later, double spread) {
    double[] effect = new double[size - 1];
    Arrays.setAll(
        effect, i -> now * contrast(i, k, allWatched) + later * (whole[i][k] - carried[i][k]));
    for (int i = 0; i < effect.length; i++) {
      for (int j = 0; j <= i; j++) {
        variance[i][j] += effect[i] * effect[j] * spread;
      }
    }
  }
}

package org.wearout.core.interval;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;

/**
 * Finds the most likely hazard steps, none below 0, by support reduction: each round adds the most
 * promising knot of every gap between positive steps, and takes a Newton step that drops those not
 * needed. The method is that of Groeneboom, Jongbloed and Wellner (2008), Scandinavian Journal of
 * Statistics 35.
 */
final class StepSearch {
  private static final int MAX_ROUNDS = 100;
  private static final int MAX_FACES = 40;
  private static final int MAX_HALVINGS = 40;

  /** The gradient, as a share of a knot's exposure, that counts as 0. */
  private static final double TOLERANCE = 1e-9;

  /** The same, when rounding stops the search. */
  private static final double ROUNDING = 1e-6;

  private final StepLikelihood likelihood;
  private final double[] exposure;
  private final boolean[] usable;
  private final Progress progress;

  /** Where the search ended, and whether the conditions for a maximum hold there. */
  record Found(StepLikelihood.Point point, boolean converged) {}

  /**
   * Only the usable knots get a step. Each has some exposure, and every range of failures holds
   * one.
   */
  StepSearch(StepLikelihood likelihood, boolean[] usable, Progress progress) {
    this.likelihood = likelihood;
    this.exposure = likelihood.exposure();
    this.usable = usable;
    this.progress = progress;
  }

  /** Starts from small steps at the fewest knots that explain every failure. */
  Found fromScratch() {
    KnotSpans.Failures failures = likelihood.failures();
    double[] steps = new double[exposure.length];
    int last = -1;
    for (int e = 0; e < failures.from().length; e++) {
      if (failures.from()[e] > last) {
        last = failures.to()[e] - 1;
        while (!usable[last]) {
          last--;
        }
        steps[last] = 1e-6;
      }
    }
    return from(steps, 3);
  }

  /**
   * Starts from steps that explain every failure, after some rounds of EM, which mend their scale.
   */
  Found from(double[] steps, int rescalings) {
    StepLikelihood.Point here = likelihood.at(steps);
    if (!Double.isFinite(here.value())) {
      return new Found(here, false);
    }
    for (int i = 0; i < rescalings; i++) {
      here = rescale(here);
    }
    double noise = 1e-12 * (Math.abs(here.value()) + likelihood.failed());
    int stalls = 0;
    for (int round = 0; round < MAX_ROUNDS && stalls < 4 && violation(here) > TOLERANCE; round++) {
      progress.check();
      StepLikelihood.Point next = climb(here, noise);
      stalls =
          next.value() > here.value() + noise || violation(next) < violation(here) / 2
              ? 0
              : stalls + 1;
      here = next;
    }
    return new Found(here, violation(here) <= ROUNDING);
  }

  /** How far a point is from the Kuhn-Tucker conditions. */
  private double violation(StepLikelihood.Point point) {
    double worst = 0;
    for (int k = 0; k < usable.length; k++) {
      if (usable[k]) {
        double share = point.gradient()[k] / exposure[k];
        worst = Math.max(worst, point.steps()[k] > 0 ? Math.abs(share) : share);
      }
    }
    return worst;
  }

  /** One round of EM on latent Poisson counts, which never lowers the likelihood. */
  private StepLikelihood.Point rescale(StepLikelihood.Point here) {
    progress.check();
    double[] atRisk = likelihood.atRisk();
    double[] steps = here.steps().clone();
    for (int k = 0; k < steps.length; k++) {
      if (steps[k] > 0) {
        steps[k] *= Math.max(1e-6, 1 + here.gradient()[k] / atRisk[k]);
      }
    }
    return likelihood.at(steps);
  }

  private StepLikelihood.Point climb(StepLikelihood.Point here, double noise) {
    int[] working = workingSet(here);
    double[] start = Order.take(here.steps(), working);
    double[] gradient = Order.take(here.gradient(), working);
    double[] move = newtonMove(likelihood.information(here, working), start, gradient);
    double promise = Matrices.dot(gradient, move);
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      progress.check();
      double share = Math.scalb(1.0, -halvings);
      double[] steps = new double[exposure.length];
      for (int j = 0; j < working.length; j++) {
        steps[working[j]] = Math.max(0, start[j] + share * move[j]);
      }
      StepLikelihood.Point there = likelihood.at(steps);
      if (there.value() >= here.value() + 0.1 * share * promise - noise) {
        return halvings == 0 ? there : rescale(there);
      }
    }
    return rescale(here);
  }

  private int[] workingSet(StepLikelihood.Point here) {
    IntStream.Builder working = IntStream.builder();
    int best = -1;
    double highest = TOLERANCE;
    for (int k = 0; k <= usable.length; k++) {
      if (k == usable.length || here.steps()[k] > 0) {
        if (best >= 0) {
          working.add(best);
        }
        if (k < usable.length) {
          working.add(k);
        }
        best = -1;
        highest = TOLERANCE;
      } else if (usable[k] && here.gradient()[k] > highest * exposure[k]) {
        best = k;
        highest = here.gradient()[k] / exposure[k];
      }
    }
    return working.build().toArray();
  }

  /** Climbs the quadratic model of the likelihood, fixing at 0 the steps that reach it. */
  private double[] newtonMove(StepInformation information, double[] start, double[] gradient) {
    double[] move = new double[start.length];
    int[] free = IntStream.range(0, start.length).toArray();
    for (int faces = 0; faces < MAX_FACES && free.length > 0; faces++) {
      double[] bent = information.times(move);
      double[] slope = Arrays.stream(free).mapToDouble(j -> gradient[j] - bent[j]).toArray();
      double[] room = Arrays.stream(free).mapToDouble(j -> start[j] + move[j]).toArray();
      StepInformation face = information.keep(free);
      double[] change = project(face, room, slope, face.solve(slope, 1e-5, progress));
      IntStream.Builder kept = IntStream.builder();
      for (int j = 0; j < free.length; j++) {
        if (Double.isNaN(change[j])) {
          move[free[j]] = -start[free[j]];
        } else {
          move[free[j]] += change[j];
          kept.add(free[j]);
        }
      }
      int before = free.length;
      free = kept.build().toArray();
      if (free.length == before) {
        break;
      }
    }
    return move;
  }

  /**
   * The longest part of a direction that still gains when cut off at 0. NaN marks a step that it
   * takes to 0.
   */
  private static double[] project(
      StepInformation face, double[] room, double[] slope, double[] direction) {
    double safe = 1;
    for (int j = 0; j < room.length; j++) {
      safe = direction[j] < 0 ? Math.min(safe, room[j] / -direction[j]) : safe;
    }
    double[] change = new double[room.length];
    double share = 1;
    for (int halvings = 0; share > safe; halvings++) {
      for (int j = 0; j < room.length; j++) {
        change[j] = Math.max(-room[j], share * direction[j]);
      }
      if (Matrices.dot(slope, change) > Matrices.dot(change, face.times(change)) / 2) {
        break;
      }
      share = halvings < 8 ? Math.max(safe, share / 2) : safe;
    }
    for (int j = 0; j < room.length; j++) {
      change[j] =
          direction[j] < 0 && room[j] / -direction[j] <= share ? Double.NaN : share * direction[j];
    }
    return change;
  }
}

package org.wearout.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Blocks;
import org.wearout.core.run.Progress;

/**
 * Newton's method with a line search, for parameters scaled to be of order 1. It climbs where the
 * likelihood is not concave, and reports where it has no finite or no single maximum.
 */
public final class Newton {
  private static final int MAX_ITERATIONS = 200;
  private static final int MAX_HALVINGS = 50;
  private static final double MAX_STEP = 5;

  /**
   * A variance this large, over the likelihood's size, means that its slope is lost in rounding.
   */
  private static final double PLATEAU = 1e13;

  private Newton() {}

  /**
   * Where the search ended.
   *
   * @param drift the step that would come next: negligible at a finite maximum, and of order 1 in
   *     parameters that run to infinity
   * @param ridges directions in which the likelihood is flat or not at a maximum
   */
  public record Maximum(
      double[] point,
      double value,
      double[][] covariance,
      double[] drift,
      List<double[]> ridges,
      int iterations,
      boolean converged) {

    /** The drift and the ridges: every direction in which the estimate may not be settled. */
    public List<double[]> unsettled() {
      return Stream.concat(Stream.of(drift), ridges.stream()).toList();
    }
  }

  /** Maximises a log-likelihood from a start inside its domain. */
  public static Maximum maximise(
      Function<double[], Evaluation> likelihood, double[] start, Progress progress) {
    return tryToMaximise(likelihood, start, progress)
        .orElseThrow(
            () ->
                new RefusalException(
                    "The likelihood cannot be computed for these data. Look for extreme times, weights or covariates."));
  }

  /** As {@link #maximise}, but empty if the start is outside the domain. */
  public static Optional<Maximum> tryToMaximise(
      Function<double[], Evaluation> likelihood, double[] start, Progress progress) {
    double[] point = start.clone();
    Evaluation here = likelihood.apply(point);
    if (!here.finite()) {
      return Optional.empty();
    }
    double floor = 1e-9 * Math.min(1, Math.abs(here.value()));
    Curvature curvature = Curvature.of(here.information());
    double[] step = curvature.solve(here.gradient());
    boolean converged = point.length == 0;
    int iterations = 0;
    while (!converged && iterations < MAX_ITERATIONS) {
      iterations++;
      progress.report(iterations / (iterations + 4.0));
      double noise = 1e-12 * Math.abs(here.value());
      // The step that falls below the tolerance is still taken, which squares the error left.
      converged = Blocks.dot(step, 0, here.gradient(), 0, step.length) <= noise + floor;
      double share = Math.min(1, reach(point) / largest(step));
      boolean moved = false;
      for (int halvings = 0; !moved && halvings < (converged ? 1 : MAX_HALVINGS); halvings++) {
        progress.check();
        double[] next = along(point, step, Math.scalb(share, -halvings));
        Evaluation there = likelihood.apply(next);
        moved = there.finite() && there.value() >= here.value() - noise - floor;
        if (moved) {
          point = next;
          here = there;
        }
      }
      if (!moved) {
        break;
      }
      curvature = Curvature.of(here.information());
      step = curvature.solve(here.gradient());
    }
    return Optional.of(
        new Maximum(
            point,
            here.value(),
            curvature.inverse(),
            step,
            flats(curvature, here.value()),
            iterations,
            converged));
  }

  /** The ridges, and the plateaus that a long step reached with no drift left to show for it. */
  private static List<double[]> flats(Curvature curvature, double value) {
    List<double[]> flats = new ArrayList<>(curvature.ridges());
    double[][] covariance = curvature.inverse();
    for (int j = 0; curvature.ridges().isEmpty() && j < covariance.length; j++) {
      if (covariance[j][j] * Math.abs(value) > PLATEAU) {
        double largest = largest(covariance[j]);
        flats.add(Arrays.stream(covariance[j]).map(v -> v / largest).toArray());
      }
    }
    return List.copyOf(flats);
  }

  private static double reach(double[] point) {
    return Math.max(MAX_STEP, largest(point));
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  private static double[] along(double[] point, double[] step, double share) {
    double[] next = new double[point.length];
    for (int j = 0; j < next.length; j++) {
      next[j] = point[j] + share * step[j];
    }
    return next;
  }
}

package org.wearout.core.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.wearout.core.fit.Curvature;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.run.Progress;

/**
 * Fits each kind of {@link Restoration} by maximum likelihood. A fit is empty if it has no maximum.
 */
public final class RepairFitter {
  /** The profile of q can have several peaks, and narrow ones near 0. */
  private static final double[] GRID = {
    0, 1e-5, 1e-4, 1e-3, 0.003, 0.01, 0.02, 0.04, 0.07, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8,
    0.9, 0.97, 1
  };

  /** With many repairs the profile is smooth. */
  private static final double[] COARSE_GRID = {0, 0.001, 0.02, 0.1, 0.3, 0.6, 0.9, 1};

  private static final int MANY_REPAIRS = 20_000;

  /** How much lower its AIC must be for a model to displace "as bad as old". */
  private static final double CLEARLY = 4;

  private final Histories data;
  private final double scale;
  private final double confidence;
  private final Progress progress;

  public RepairFitter(Histories data, double confidence, Progress progress) {
    this.data = data;
    this.scale = data.oldest();
    this.confidence = confidence;
    this.progress = progress;
  }

  /** Crow-AMSAA, on all the time watched. */
  public Optional<RepairFit> powerLaw() {
    return at(Restoration.AS_OLD, 1, true)
        .map(top -> fit(Restoration.AS_OLD, 1, top, List.of(), Limits.NONE));
  }

  /**
   * A fit that can be compared with the other kinds: late units count from their first repair on.
   */
  public Optional<RepairFit> fit(Restoration kind) {
    double q = kind == Restoration.AS_OLD ? 1 : 0;
    return kind.free()
        ? search(kind)
        : at(kind, q, false).map(top -> fit(kind, q, top, List.of(), Limits.NONE));
  }

  /**
   * "As bad as old", unless another kind is clearly better and has a rising rate. Under a falling
   * one, a repair that restores would do harm, which is how units that differ from each other look.
   * Kijima 2 needs whole histories.
   */
  public Restoration preferred(List<RepairFit> fits) {
    double bar =
        fits.stream()
                .filter(fit -> fit.restoration() == Restoration.AS_OLD)
                .mapToDouble(RepairFit::aic)
                .findFirst()
                .orElse(Double.NaN)
            - CLEARLY;
    boolean whole = data.late() == 0;
    return fits.stream()
        .filter(fit -> fit.aic() < bar && fit.beta() > 1)
        .filter(fit -> whole || fit.restoration() != Restoration.KIJIMA_2)
        .min(Comparator.comparingDouble(RepairFit::aic))
        .map(RepairFit::restoration)
        .orElse(Restoration.AS_OLD);
  }

  private Optional<PowerSums.Top> at(Restoration kind, double q, boolean all) {
    progress.check();
    PowerSums sums = new PowerSums(data.units() + data.repairs());
    double unit = 1 / scale;
    kind.walk(
        data,
        q,
        all,
        (owner, age, virtual, length, repaired) ->
            sums.add(virtual * unit, (virtual + length) * unit, repaired));
    return sums.maximise();
  }

  private Optional<RepairFit> search(Restoration kind) {
    Map<Double, Optional<PowerSums.Top>> known = new HashMap<>();
    Function<Double, Optional<PowerSums.Top>> tops =
        q -> known.computeIfAbsent(q, key -> at(kind, key, false));
    DoubleUnaryOperator height =
        q -> tops.apply(q).map(PowerSums.Top::logLikelihood).orElse(-1e300);
    double[] grid = data.repairs() > MANY_REPAIRS ? COARSE_GRID : GRID;
    int best = 0;
    for (int i = 1; i < grid.length; i++) {
      best = height.applyAsDouble(grid[i]) >= height.applyAsDouble(grid[best]) ? i : best;
    }
    if (tops.apply(grid[best]).filter(top -> top.repairs() > 3).isEmpty()) {
      return Optional.empty();
    }
    double q = grid[best];
    double inward = best == 0 ? 1e-3 * grid[1] : 1 - 1e-4;
    if ((best > 0 && best < grid.length - 1)
        || height.applyAsDouble(inward) > height.applyAsDouble(q)) {
      SearchInterval around =
          new SearchInterval(
              grid[Math.max(0, best - 1)], grid[Math.min(grid.length - 1, best + 1)], q);
      q =
          new BrentOptimizer(1e-4, 1e-9)
              .optimize(
                  new MaxEval(500),
                  new UnivariateObjectiveFunction(height::applyAsDouble),
                  GoalType.MAXIMIZE,
                  around)
              .getPoint();
    }
    List<double[]> axis = new ArrayList<>();
    double step = Math.min(Math.min(q, 1 - q) / 2, (grid == GRID ? 3e-4 : 3e-3) * q);
    if (step > 0 && tops.apply(q - step).isPresent() && tops.apply(q + step).isPresent()) {
      PowerSums.Top low = tops.apply(q - step).orElseThrow();
      PowerSums.Top high = tops.apply(q + step).orElseThrow();
      double bend = 2 * height.applyAsDouble(q) - low.logLikelihood() - high.logLikelihood();
      double last = (high.logLikelihood() - low.logLikelihood()) / (2 * bend);
      if (bend > 0 && Math.abs(last) < 1) {
        // A last step of Newton's method, whose curvature also gives the error of q.
        double steps = 1 / Math.sqrt(bend);
        axis.add(
            new double[] {
              steps * (high.level() - low.level()) / 2,
              steps * (high.beta() - low.beta()) / 2,
              steps * step
            });
        q += step * last;
      }
    }
    double found = q;
    Limits limits = new Limits(limit(height, q, grid, -1), limit(height, q, grid, 1));
    return tops.apply(q).map(top -> fit(kind, found, top, axis, limits));
  }

  /** The farthest q on one side whose likelihood is not too far below the best. */
  private double limit(DoubleUnaryOperator height, double q, double[] grid, int side) {
    double top = height.applyAsDouble(q);
    double critical = Normal.critical(confidence);
    DoubleUnaryOperator excess =
        at -> Math.sqrt(2 * Math.max(0, Math.min(1e12, top - height.applyAsDouble(at)))) - critical;
    double outside = Double.NaN;
    double inside = q;
    for (int i = side < 0 ? 0 : grid.length - 1;
        i >= 0 && i < grid.length && side * (grid[i] - q) > 0;
        i -= side) {
      if (excess.applyAsDouble(grid[i]) <= 0) {
        inside = grid[i];
        break;
      }
      outside = grid[i];
    }
    return Double.isNaN(outside)
        ? inside
        : new BrentSolver(1e-6, 1e-9, 1e-3)
            .solve(
                500, excess::applyAsDouble, Math.min(inside, outside), Math.max(inside, outside));
  }

  private RepairFit fit(
      Restoration kind, double q, PowerSums.Top top, List<double[]> axisOfQ, Limits limits) {
    List<double[]> axes =
        Stream.concat(
                RepairFit.axesOf(Curvature.of(top.information()).inverse()).stream(),
                axisOfQ.stream())
            .toList();
    return new RepairFit(
        kind,
        scale,
        top.level(),
        top.beta(),
        q,
        axes,
        limits,
        top.logLikelihood() - top.repairs() * Math.log(scale));
  }
}

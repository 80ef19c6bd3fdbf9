package org.wearout.core.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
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
 *
 * <p>With the rate r and cumulative rate R of a {@link RepairFit}, the log-likelihood sums log r at
 * the virtual age of each repair, less the rise of R over each run. As bad as old, that is the
 * power law of Crow (1974), Reliability analysis for complex, repairable systems. The virtual ages
 * are those of Kijima (1989), Journal of Applied Probability 26.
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

  /** With more repairs than this, the search takes shortcuts. */
  private static final int VERY_MANY_REPAIRS = 100_000;

  /** A pilot takes one unit in so many, and needs a least number of repaired ones. */
  private static final int PILOT_SHARE = 16;

  private static final int LEAST_PILOT_UNITS = 200;

  /** How far below its best a pilot's log likelihood must be to rule out a q. */
  private static final double RULED_OUT = 10;

  /** The error allowed at a limit of q, in standard errors. */
  private static final double LIMIT_ERROR = 1e-3;

  /** How much lower its AIC must be for a model to displace "as bad as old". */
  private static final double CLEARLY = 4;

  private final Histories data;
  private final double scale;
  private final double confidence;
  private final Progress progress;
  private final boolean shortcuts;
  private final Map<Point, Optional<PowerSums.Top>> known = new ConcurrentHashMap<>();

  private record Point(Restoration kind, double q) {}

  public RepairFitter(Histories data, double confidence, Progress progress) {
    this(data, confidence, progress, data.repairs() > VERY_MANY_REPAIRS);
  }

  RepairFitter(Histories data, double confidence, Progress progress, boolean shortcuts) {
    this.shortcuts = shortcuts;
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
        : top(kind, q).map(top -> fit(kind, q, top, List.of(), Limits.NONE));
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
    sums.addRuns(data, kind, q, all, 1 / scale);
    return sums.maximise();
  }

  /** At q = 0 and at q = 1 all kinds are the same, so they share the work. */
  private Optional<PowerSums.Top> top(Restoration kind, double q) {
    return known.computeIfAbsent(
        new Point(q == 0 || q == 1 ? Restoration.KIJIMA_1 : kind, q),
        point -> at(point.kind(), point.q(), false));
  }

  private double height(Restoration kind, double q) {
    return top(kind, q).map(PowerSums.Top::logLikelihood).orElse(-1e300);
  }

  /**
   * The grid without the points that a pilot on a random share of the units rules out. Whatever the
   * pilot says, the neighbours stay of each point that may lie within the limits of q.
   */
  private double[] narrowed(Restoration kind, double[] grid) {
    SplittableRandom random = new SplittableRandom(0);
    Histories share =
        data.select(
            IntStream.range(0, data.units())
                .filter(unit -> random.nextInt(PILOT_SHARE) == 0)
                .toArray());
    if (share.repaired() < LEAST_PILOT_UNITS) {
      return grid;
    }
    RepairFitter pilot = new RepairFitter(share, confidence, progress);
    double bar =
        Arrays.stream(grid).map(q -> pilot.height(kind, q)).max().orElseThrow() - RULED_OUT;
    double[] kept = Arrays.stream(grid).filter(q -> pilot.height(kind, q) >= bar).toArray();
    double drop = Math.pow(Normal.critical(confidence), 2) / 2;
    int from = Arrays.binarySearch(grid, kept[0]);
    int to = Arrays.binarySearch(grid, kept[kept.length - 1]);
    while (true) {
      double least =
          Arrays.stream(grid, from, to + 1).map(q -> height(kind, q)).max().orElseThrow() - drop;
      if (from > 0 && height(kind, grid[from]) >= least) {
        from--;
      } else if (to < grid.length - 1 && height(kind, grid[to]) >= least) {
        to++;
      } else {
        return Arrays.copyOfRange(grid, from, to + 1);
      }
    }
  }

  private Optional<RepairFit> search(Restoration kind) {
    Function<Double, Optional<PowerSums.Top>> tops = q -> top(kind, q);
    DoubleUnaryOperator height = q -> height(kind, q);
    double[] whole = data.repairs() > MANY_REPAIRS ? COARSE_GRID : GRID;
    double[] grid = shortcuts ? narrowed(kind, whole) : whole;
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
      double low = grid[Math.max(0, best - 1)];
      double high = grid[Math.min(grid.length - 1, best + 1)];
      double near =
          shortcuts ? byParabolas(height, low, q > low && q < high ? q : inward, high) : Double.NaN;
      q =
          !Double.isNaN(near)
              ? near
              : new BrentOptimizer(1e-4, 1e-9)
                  .optimize(
                      new MaxEval(500),
                      new UnivariateObjectiveFunction(height::applyAsDouble),
                      GoalType.MAXIMIZE,
                      new SearchInterval(low, high, q))
                  .getPoint();
    }
    List<double[]> axis = new ArrayList<>();
    double step = step(q);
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
    double reach =
        axis.isEmpty() ? Math.abs(inward - q) : Normal.critical(confidence) * axis.get(0)[2];
    Limits limits = new Limits(limit(height, q, grid, -reach), limit(height, q, grid, reach));
    return tops.apply(q).map(top -> fit(kind, found, top, axis, limits));
  }

  /** How far apart the points lie that give the curvature at q. */
  private double step(double q) {
    return Math.min(Math.min(q, 1 - q) / 2, (data.repairs() > MANY_REPAIRS ? 3e-3 : 3e-4) * q);
  }

  /** A q within a {@link #step} of the peak, or NaN if a few parabolas do not find one. */
  private double byParabolas(DoubleUnaryOperator height, double low, double middle, double high) {
    List<Double> tried = new ArrayList<>(List.of(low, middle, high));
    for (int tries = 0; tries < 6; tries++) {
      tried.sort(Comparator.comparingDouble(at -> -height.applyAsDouble(at)));
      double q = tried.get(0);
      double top = height.applyAsDouble(q);
      double first = tried.get(1) - q;
      double second = tried.get(2) - q;
      double toFirst = (height.applyAsDouble(tried.get(1)) - top) / first;
      double toSecond = (height.applyAsDouble(tried.get(2)) - top) / second;
      double move = (toFirst * second - toSecond * first) / (2 * (toFirst - toSecond));
      double step = step(q);
      if (Math.abs(move) < step / 4) {
        boolean peak = height.applyAsDouble(q - step) < top && height.applyAsDouble(q + step) < top;
        return peak ? q : Double.NaN;
      }
      if (!(q + move > low && q + move < high)) {
        break;
      }
      tried.add(q + move);
    }
    return Double.NaN;
  }

  /**
   * The farthest q on one side whose likelihood is not too far below the best.
   *
   * @param guess of the way from q to the limit; its sign gives the side
   */
  private double limit(DoubleUnaryOperator height, double q, double[] grid, double guess) {
    int side = (int) Math.copySign(1, guess);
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
    if (Double.isNaN(outside)) {
      return inside;
    }
    double low = Math.min(inside, outside);
    double high = Math.max(inside, outside);
    // Secants on log scales. At first the likelihood is taken to fall with the distance from an end
    // of the range, or else with its square.
    double power = q == 0 || q == 1 ? 2 : 1;
    double way = guess;
    double lastShort = Double.NaN;
    for (int tries = 0; shortcuts && tries < 5 && q + way > low && q + way < high; tries++) {
      double miss = excess.applyAsDouble(q + way);
      if (Math.abs(miss) <= LIMIT_ERROR) {
        return q + way;
      }
      double shortBy = Math.log(critical / (critical + miss));
      power *= tries == 0 ? 1 : lastShort / (lastShort - shortBy);
      way *= Math.exp(power * shortBy);
      lastShort = shortBy;
    }
    return new BrentSolver(1e-6, 1e-9, LIMIT_ERROR).solve(500, excess::applyAsDouble, low, high);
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

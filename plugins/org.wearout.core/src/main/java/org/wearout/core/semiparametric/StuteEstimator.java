package org.wearout.core.semiparametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.core.run.Progress;

/**
 * The weighted least squares of Stute, and of Gross and Lai under late entry, with an intercept.
 *
 * <p>It minimises the sum over failures of W (log t - b0 - x'b)^2, where W is the failure's share
 * of the product-limit curve's jump at its age t: Stute (1993), Journal of Multivariate Analysis
 * 45, and Gross and Lai (1996), Statistica Sinica 6. López-Montoya, Gámiz-Pérez and
 * Martínez-Miranda (2015) leave out b0, which makes the slopes depend on the unit of time.
 */
public final class StuteEstimator {
  /** The jackknife's time grows as the rows times the failed rows; this is the most it takes on. */
  public static final long MAX_JACKKNIFE_WORK = 1_000_000_000;

  /** A term is fragile when more than this share of the bootstrap samples cannot estimate it. */
  private static final double MOST_LOST = 0.1;

  private final Lifetimes lifetimes;
  private final DesignMatrix design;
  private final StuteProblem problem;
  private final StuteProblem.Solution solution;

  /** Finds the estimate; {@link #bootstrap} or {@link #jackknife} completes the fit. */
  public StuteEstimator(Lifetimes lifetimes, DesignMatrix design) {
    Residuals.require(lifetimes);
    this.lifetimes = lifetimes;
    this.design = design;
    problem = new StuteProblem(lifetimes, design);
    solution = problem.whole().solve();
  }

  /** The slope of each of the design's columns, per unit of its term. */
  public double[] slopes() {
    return IntStream.range(0, design.width())
        .mapToDouble(j -> solution.point()[1 + j] / design.scale(j))
        .toArray();
  }

  public StuteFit bootstrap(int replicates, long seed, Progress progress) {
    return finish(
        new StuteResampling(problem, design).bootstrap(replicates, seed, progress),
        MOST_LOST,
        progress);
  }

  /** The bootstrap that draws whole units. */
  public StuteFit bootstrap(UnitOrder units, int replicates, long seed, Progress progress) {
    return finish(
        new StuteResampling(problem, design).bootstrap(units, replicates, seed, progress),
        MOST_LOST,
        progress);
  }

  public StuteFit jackknife(Progress progress) {
    requireQuickJackknife();
    return finish(new StuteResampling(problem, design).jackknife(progress), 0, progress);
  }

  /** The jackknife that leaves out whole units. */
  public StuteFit jackknife(UnitOrder units, Progress progress) {
    requireQuickJackknife();
    return finish(new StuteResampling(problem, design).jackknife(units, progress), 0, progress);
  }

  private void requireQuickJackknife() {
    if ((long) lifetimes.size() * problem.failedRows() > MAX_JACKKNIFE_WORK) {
      throw new RefusalException(
          String.format(
              Locale.ROOT,
              "The jackknife would take too long on %,d rows of which %,d failed: the product of the two may be at most %,d. Choose bootstrap errors.",
              lifetimes.size(),
              problem.failedRows(),
              MAX_JACKKNIFE_WORK));
    }
  }

  private StuteFit finish(StuteResampling.Draws draws, double mostLost, Progress progress) {
    int size = design.width() + 1;
    List<Coefficient> table =
        new ArrayList<>(
            LinearPredictor.estimate(
                    design, true, solution.point(), new double[size][size], solution.unsettled())
                .coefficients());
    double[][] covariance = new double[size - 1][size - 1];
    List<String> fragile = new ArrayList<>();
    List<Integer> tested = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      progress.check();
      int row = j == 0 ? 0 : 1 + design.termOf(j - 1);
      Coefficient term = table.get(row);
      if (term.status() == Coefficient.Status.ESTIMATED) {
        double error = Math.sqrt(draws.covariance(j)[0][0]) / (j == 0 ? 1 : design.scale(j - 1));
        if (draws.usable(j).length < (1 - mostLost) * draws.counts().length || !(error > 0)) {
          fragile.add(term.term());
          error = Double.NaN;
          if (j > 0) {
            covariance[j - 1][j - 1] = Double.NaN;
          }
        } else if (j > 0) {
          tested.add(j);
        }
        table.set(row, Coefficient.of(term.term(), term.estimate(), error));
      }
    }
    int[] firm = tested.stream().mapToInt(j -> j).toArray();
    double[][] joint = draws.covariance(firm);
    for (int j = 0; j < firm.length; j++) {
      for (int k = 0; k < firm.length; k++) {
        covariance[firm[j] - 1][firm[k] - 1] = joint[j][k];
      }
    }
    boolean lopsided = BaselineFit.thin(ProductLimit.of(problem.sets(), lifetimes.weight()));
    boolean biased = lopsided || solution.weightSum() < StuteFit.LEAST_WEIGHT_SUM;
    progress.check();
    BaselineFit baseline =
        BaselineFit.of(
            lifetimes,
            design,
            Arrays.copyOfRange(solution.point(), 1, size),
            covariance,
            solution.unsettled().stream().map(d -> Arrays.copyOfRange(d, 1, size)).toList(),
            biased && size > 1 ? SemiparametricAft.Doubt.BIASED : SemiparametricAft.Doubt.NONE,
            Ageing.BY_ROW);
    return new StuteFit(
        baseline,
        List.copyOf(table),
        solution.weightSum(),
        lopsided,
        List.copyOf(fragile),
        wald(draws, firm, joint));
  }

  /** It needs several samples per term, or the covariance's own noise would inflate it. */
  private ChiSquare wald(StuteResampling.Draws draws, int[] tested, double[][] joint) {
    if (draws.usable(tested).length < 5 * tested.length) {
      return new ChiSquare(Double.NaN, tested.length);
    }
    SkippingCholesky covariance = new SkippingCholesky(joint, 0);
    return new ChiSquare(
        covariance.inverseForm(Order.take(solution.point(), tested)), covariance.rank());
  }
}

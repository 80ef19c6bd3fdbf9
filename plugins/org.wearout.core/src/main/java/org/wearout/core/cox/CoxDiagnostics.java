package org.wearout.core.cox;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.concordance.ComparablePairs;
import org.wearout.core.concordance.Concordance;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Units;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The residuals and tests of a Cox fit, each computed when asked for. Not for several threads.
 *
 * <p>Schoenfeld's (1982, Biometrika 69) residual r is a failure's x less the risk-weighted mean of
 * x over those at risk. The scaled residual is b + d V r, for d failures in all and covariance V:
 * Grambsch and Therneau (1994), Biometrika 81.
 */
public final class CoxDiagnostics {
  private final PartialLikelihood likelihood;
  private final CoxTimeline timeline;
  private final DesignMatrix design;
  private final double[][] covariance;

  /** The columns with a finite estimate. */
  private final int[] finite;

  private final List<Coefficient> terms;

  /**
   * Schoenfeld residuals of the failed rows in order of age, by term of {@link #terms} and then by
   * failure.
   *
   * @param rows each failure's row in the input
   * @param scaled each an estimate of the coefficient at that age
   */
  public record Schoenfeld(int[] rows, double[] times, double[][] residuals, double[][] scaled) {}

  /** The weight at risk and the weight that fails at each of a stratum's failure ages. */
  public record RiskTable(double[] atRisk, double[] failures) {}

  CoxDiagnostics(
      PartialLikelihood likelihood,
      DesignMatrix design,
      double[][] covariance,
      List<Coefficient> coefficients) {
    this.likelihood = likelihood;
    this.timeline = likelihood.timeline();
    this.design = design;
    this.covariance = covariance;
    finite =
        IntStream.range(0, design.width())
            .filter(
                j -> coefficients.get(design.termOf(j)).status() == Coefficient.Status.ESTIMATED)
            .toArray();
    terms = Arrays.stream(finite).mapToObj(j -> coefficients.get(design.termOf(j))).toList();
  }

  /** The terms with a finite estimate, which are those with residuals and tests. */
  public List<Coefficient> terms() {
    return terms;
  }

  /** For one unit of each input row, the failures expected of it while it was watched. */
  public double[] expected() {
    double[] expected = likelihood.expected();
    Arrays.setAll(expected, i -> expected[i] / timeline.lifetimes().weight()[i]);
    return timeline.inInputOrder(expected);
  }

  /** The score residuals, in the standardised terms that were fitted. */
  public ScoreResiduals scores() {
    return likelihood.scores(covariance);
  }

  /** Each input row's linear predictor. */
  public double[] linearPredictor() {
    return timeline.inInputOrder(likelihood.linearPredictor());
  }

  public Schoenfeld schoenfeld(Progress progress) {
    Lifetimes lifetimes = timeline.lifetimes();
    int[] failed = lifetimes.failedRows();
    double[] ages =
        Arrays.stream(failed)
            .mapToDouble(row -> timeline.times()[timeline.end()[row] - 1])
            .toArray();
    int[] byAge = Order.of(ages);
    int[] rows = new int[failed.length];
    double[][] residuals = new double[finite.length][failed.length];
    double[][] scaled = new double[finite.length][failed.length];
    double[] own = new double[design.width()];
    double failures = lifetimes.failures();
    for (int f = 0; f < failed.length; f++) {
      if (f % Parallel.BLOCK == 0) {
        progress.check();
      }
      int row = failed[byAge[f]];
      rows[f] = timeline.order()[row];
      for (int j = 0; j < own.length; j++) {
        own[j] = likelihood.schoenfeld(row, j);
      }
      for (int t = 0; t < finite.length; t++) {
        int j = finite[t];
        residuals[t][f] = own[j] * design.scale(j);
        scaled[t][f] =
            terms.get(t).estimate() + failures * Matrices.dot(covariance[j], own) / design.scale(j);
      }
    }
    return new Schoenfeld(rows, Order.take(ages, byAge), residuals, scaled);
  }

  /** A function of age at some of the failure ages. */
  public double[] transformed(TimeTransform transform, double[] times) {
    return transform.at(timeline, times);
  }

  public ProportionalityTest proportionality(
      TimeTransform transform, ProportionalityTest.Method method) {
    return ProportionalityTest.of(likelihood, covariance, finite, transform, method);
  }

  /** Harrell's C of the linear predictor, over pairs within a stratum. */
  public Concordance concordance(Progress progress) {
    ComparablePairs pairs =
        ComparablePairs.of(
            timeline.times(), timeline.first(), timeline.end(), timeline.lifetimes());
    return Concordance.of(pairs, likelihood.linearPredictor(), true, progress);
  }

  /** The same, with its error by unit. */
  public Concordance concordance(Units units, Progress progress) {
    return concordance(progress)
        .byUnit(units.select(timeline.order()), timeline.lifetimes().weight());
  }

  /** One table per stratum. */
  public List<RiskTable> riskTables() {
    double[] atRisk = likelihood.unitsAtRisk();
    int[] start = timeline.stratumStart();
    return IntStream.range(0, start.length - 1)
        .mapToObj(
            s ->
                new RiskTable(
                    Arrays.copyOfRange(atRisk, start[s], start[s + 1]),
                    Arrays.copyOfRange(likelihood.steps().failures, start[s], start[s + 1])))
        .toList();
  }
}

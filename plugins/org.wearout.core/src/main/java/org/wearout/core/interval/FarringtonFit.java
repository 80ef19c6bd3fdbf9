package org.wearout.core.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Departure;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.run.Progress;

/** A fit of Farrington's model. The baseline is that of a unit with the mean of every term. */
public final class FarringtonFit {
  private final Farrington data;
  private final int[] ranks;
  private final double[] knots;
  private final KnotSpans spans;
  private final KnotSpans.Failures failures;
  private final ProfileLikelihood.Summit summit;
  private final LinearPredictor.Estimate estimate;

  /** The likelihood-ratio test that one covariate does not matter, given the others. */
  public record CovariateTest(String covariate, ChiSquare test) {}

  /** A fit without covariates, with its survival at each knot. */
  public record Pooled(double logLikelihood, double[] survival) {}

  FarringtonFit(
      Farrington data,
      int[] ranks,
      double[] knots,
      KnotSpans spans,
      KnotSpans.Failures failures,
      ProfileLikelihood.Summit summit,
      Progress progress) {
    this.data = data;
    this.ranks = ranks;
    this.knots = knots;
    this.spans = spans;
    this.failures = failures;
    this.summit = summit;
    estimate =
        LinearPredictor.estimate(
            data.design(),
            false,
            slopes(),
            data.errors().covariance(summit.maximum(), this::scores, progress),
            summit.unsettled());
  }

  /** Log hazard ratios. */
  public List<Coefficient> coefficients() {
    return estimate.coefficients();
  }

  public double logLikelihood() {
    return summit.value();
  }

  /** False if the search stopped short of a maximum. */
  public boolean converged() {
    return summit.converged();
  }

  /** How many slopes were fitted. */
  public int terms() {
    return data.design().width();
  }

  public double[] knots() {
    return knots;
  }

  /** The rise of the cumulative hazard at each knot: 0, positive or infinite. */
  public double[] steps() {
    double[] steps = summit.solution().steps().clone();
    Arrays.setAll(steps, k -> spans.infinite()[k] ? Double.POSITIVE_INFINITY : steps[k]);
    return steps;
  }

  /** The weight of the units that outlive each knot or may fail at it. */
  public double[] atRisk() {
    return spans.atRisk(data.lifetimes().weight());
  }

  /** How many rows failed in an interval that holds no knot. */
  public int moved() {
    return spans.moved();
  }

  /** The ages of infinite steps after which units are still seen. */
  public double[] prematureEnds() {
    int last = Arrays.stream(data.ranks().lower()).max().orElse(0);
    return IntStream.range(0, knots.length)
        .filter(k -> spans.infinite()[k] && ranks[k] <= last)
        .mapToDouble(k -> knots[k])
        .toArray();
  }

  /** The fit with the same knots and no covariates. */
  public Pooled pooled(Progress progress) {
    StepLikelihood pooled = StepLikelihood.pooled(spans, failures, data.lifetimes().weight());
    StepLikelihood.Point point =
        new StepSearch(pooled, spans.outlived(), progress).fromScratch().point();
    double[] survival = new double[knots.length];
    double hazard = 0;
    for (int k = 0; k < knots.length; k++) {
      hazard += spans.infinite()[k] ? Double.POSITIVE_INFINITY : point.steps()[k];
      survival[k] = Math.exp(-hazard);
    }
    return new Pooled(point.value(), survival);
  }

  /** The terms whose hazard ratio clearly differs between early and late ages. */
  public List<Departure> departures(Progress progress) {
    return terms() == 0 || !converged()
        ? List.of()
        : new EarlyAgainstLate(spans, failures, data.lifetimes().weight(), summit)
            .departures(data.design(), progress);
  }

  /** Refits without each covariate in turn. A test whose refit stops short has no statistic. */
  public List<CovariateTest> covariateTests(Progress progress) {
    List<Covariate> covariates = data.design().coding().covariates();
    ProfileLikelihood all =
        new ProfileLikelihood(
            spans, failures, data.lifetimes().weight(), data.design().columns(), progress.silent());
    List<CovariateTest> tests = new ArrayList<>();
    boolean settled =
        coefficients().stream().noneMatch(c -> c.status() == Coefficient.Status.NOT_FINITE);
    for (int c = 0; c < covariates.size(); c++) {
      progress.report(c / (double) covariates.size());
      IntPredicate own = columnsOf(c);
      int[] others = IntStream.range(0, terms()).filter(own.negate()).toArray();
      ChiSquare test = new ChiSquare(Double.NaN, terms() - others.length);
      if (test.degrees() > 0) {
        double[] start = settled ? Order.take(slopes(), others) : new double[others.length];
        ProfileLikelihood.Summit without = all.keep(others).maximise(start);
        test =
            without.converged()
                ? data.ratioTest(logLikelihood(), without.value(), test.degrees())
                : test;
      }
      tests.add(new CovariateTest(covariates.get(c).name(), test));
    }
    return tests;
  }

  /** Its own, and those of its interactions. */
  private IntPredicate columnsOf(int covariate) {
    List<List<Coding.Factor>> factors = data.design().coding().factors();
    return j ->
        factors.get(data.design().termOf(j)).stream().anyMatch(f -> f.covariate() == covariate);
  }

  /** The test that no covariate matters, given the fit without any. */
  public ChiSquare covariateTest(Pooled pooled) {
    return data.errors()
        .covariateTest(
            data.ratioTest(logLikelihood(), pooled.logLikelihood(), terms()),
            estimate.predictor(),
            coefficients());
  }

  /** The score residuals of the slopes, less what the steps' scores explain of them. */
  public ScoreResiduals scores() {
    int[] support = summit.solution().found().point().support();
    double[][] pulls = new double[terms()][];
    for (int j = 0; j < pulls.length; j++) {
      double[] pull = new double[knots.length];
      for (int s = 0; s < support.length; s++) {
        pull[support[s]] = summit.solution().pull()[j][s];
      }
      pulls[j] = KnotSums.cumulative(pull);
    }
    IntervalResiduals residuals = residuals();
    ScoreResiduals.Block block =
        (from, to, scores) -> {
          for (int i = from; i < to; i++) {
            double martingale = residuals.martingale(i);
            double odds = 1 / Math.expm1(residuals.within()[i]);
            int last = spans.last()[i];
            for (int j = 0; j < pulls.length; j++) {
              double[] pull = pulls[j];
              scores[j][i - from] =
                  data.design().columns()[j][i] * martingale
                      + risks()[i]
                          * (pull[last]
                              - pull[spans.first()[i]]
                              - odds * (pull[spans.end()[i]] - pull[last]));
            }
          }
        };
    return new ScoreResiduals(
        summit.maximum().covariance(), data.lifetimes().weight(), row -> row, () -> block);
  }

  /** Each row's fitted hazards. */
  public IntervalResiduals residuals() {
    double[] cumulative = KnotSums.cumulative(summit.solution().steps());
    double[] certain =
        KnotSums.cumulative(
            IntStream.range(0, knots.length)
                .mapToDouble(k -> spans.infinite()[k] ? 1 : 0)
                .toArray());
    double[] risk = risks();
    double[] before = new double[risk.length];
    double[] within = new double[risk.length];
    for (int i = 0; i < risk.length; i++) {
      int last = spans.last()[i];
      int end = spans.end()[i];
      before[i] = risk[i] * (cumulative[last] - cumulative[spans.first()[i]]);
      within[i] =
          last == end || certain[last] < certain[end]
              ? Double.POSITIVE_INFINITY
              : risk[i] * (cumulative[end] - cumulative[last]);
    }
    return new IntervalResiduals(before, within);
  }

  /**
   * The cumulative hazard at each knot of some rows that share a level or range of one covariate,
   * from steps of their own, with the other covariates at their means. Under proportional hazards
   * the logs of such curves are parallel. It is NaN at knots that few of the rows outlive, and
   * carries on from there by the model's steps.
   */
  public double[] ownHazard(int covariate, int[] rows, Progress progress) {
    KnotSpans own = KnotSpans.of(data.ranks().select(rows), ranks);
    StepLikelihood likelihood =
        StepLikelihood.of(
            own,
            own.failures(),
            Order.take(data.lifetimes().weight(), rows),
            Order.take(risks(), rows));
    double[] steps =
        new StepSearch(likelihood, own.outlived(), progress).fromScratch().point().steps();
    double effect =
        IntStream.range(0, terms())
            .filter(columnsOf(covariate))
            .mapToDouble(
                j ->
                    slopes()[j]
                        * Arrays.stream(Order.take(data.design().columns()[j], rows))
                            .average()
                            .orElse(0))
            .sum();
    double[] outliving = own.outliving(Order.take(data.lifetimes().weight(), rows));
    double[] hazard = new double[knots.length];
    double sum = 0;
    for (int k = 0; k < knots.length; k++) {
      boolean steady = !ThinRisk.few(outliving[k]);
      sum += steady ? steps[k] : summit.solution().steps()[k];
      hazard[k] = steady ? sum * Math.exp(effect) : Double.NaN;
    }
    return hazard;
  }

  /** The model for predicting. */
  public StepHazardsModel model(Progress progress) {
    ProfileLikelihood.Solution solution = summit.solution();
    int[] support = solution.found().point().support();
    DesignMatrix design = data.design();
    double[][] pull = new double[support.length + 1][design.coding().termCount()];
    for (int j = 0; j < terms(); j++) {
      double[] sums = KnotSums.cumulative(solution.pull()[j]);
      for (int s = 0; s < sums.length; s++) {
        pull[s][design.termOf(j)] = sums[s] * design.scale(j);
      }
    }
    double[] premature = prematureEnds();
    double[] infinite =
        IntStream.range(0, knots.length)
            .filter(k -> spans.infinite()[k])
            .mapToDouble(k -> knots[k])
            .toArray();
    return new StepHazardsModel(
        estimate.predictor(),
        Order.take(knots, support),
        KnotSums.cumulative(Order.take(solution.steps(), support)),
        pull,
        HazardVariances.of(solution.information(), support.length, progress).times(data.perUnit()),
        infinite,
        infinite.length > premature.length,
        data.lifetimes().ages(),
        converged(),
        Footing.of(data.lifetimes(), Grain.of(data.lifetimes())).preferring(Grain.ofSteps(knots)));
  }

  int[] knotRanks() {
    return ranks;
  }

  double[] slopes() {
    return summit.maximum().point();
  }

  double[] risks() {
    return summit.solution().risk();
  }
}

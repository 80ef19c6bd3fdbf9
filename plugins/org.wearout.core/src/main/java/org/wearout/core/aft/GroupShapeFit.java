package org.wearout.core.aft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Curvature;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Newton;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;

/**
 * A Weibull regression in which each group has a scale, and so a shape, of its own: log T = x'b +
 * scale(group) e. It is R's {@code survreg} with {@code strata}, for any censoring and late entry.
 *
 * @param groups the fit as each group sees it; they differ only in the scale and the ages. Their
 *     null likelihood keeps a shape for each group
 * @param oneShape the test that all shapes are equal: by likelihood ratio, or with a sandwich
 *     Wald's
 */
public record GroupShapeFit(List<AftFit> groups, ChiSquare oneShape) {
  /** What the groups share. */
  public AftFit shared() {
    return groups.get(0);
  }

  /**
   * Climbs from the fit with one shape.
   *
   * @param group each row's, numbered from 0 without gaps
   */
  public static ScoreResiduals.Scored<GroupShapeFit> scored(
      Lifetimes lifetimes,
      DesignMatrix design,
      int[] group,
      StandardErrors errors,
      Progress progress) {
    int[][] rows = new int[Arrays.stream(group).max().orElse(0) + 1][];
    Arrays.setAll(rows, g -> IntStream.range(0, group.length).filter(i -> group[i] == g).toArray());
    Search search = new Search(lifetimes, LogTimes.of(lifetimes, true, progress), rows, progress);
    Climb full = search.climb(design);
    Climb plain = design.width() == 0 ? full : search.climb(design.keep());
    ScoreResiduals scores = full.likelihood.scores(full.found);
    double[][] covariance = errors.covariance(full.found, () -> scores, progress);
    List<AftFit> groups =
        IntStream.range(0, rows.length)
            .mapToObj(g -> search.restate(design, full, covariance, g, plain.logLikelihood))
            .toList();
    ChiSquare test =
        errors.sandwich()
            ? wald(full.found.point(), covariance, rows.length)
            : ChiSquare.ofLikelihoods(
                full.logLikelihood, full.common.logLikelihood(), rows.length - 1);
    boolean sound = groups.stream().allMatch(fit -> fit.model().sound());
    return new ScoreResiduals.Scored<>(
        new GroupShapeFit(groups, sound ? test : new ChiSquare(Double.NaN, test.degrees())),
        scores);
  }

  private static ChiSquare wald(double[] point, double[][] covariance, int groups) {
    int first = point.length - groups;
    double[][] differences = new double[groups - 1][point.length];
    for (int g = 1; g < groups; g++) {
      differences[g - 1][first] = -1;
      differences[g - 1][first + g] = 1;
    }
    Curvature precision = Curvature.of(Matrices.sandwich(differences, covariance));
    return new ChiSquare(
        precision.ridges().isEmpty()
            ? Matrices.quadratic(precision.inverse(), Matrices.times(differences, point))
            : Double.NaN,
        groups - 1);
  }

  /**
   * @param common the fit with one shape
   * @param logLikelihood that of the maximum, on the time scale
   */
  private record Climb(
      AftFit common, GroupShapeLikelihood likelihood, Newton.Maximum found, double logLikelihood) {}

  private record Search(Lifetimes lifetimes, LogTimes times, int[][] rows, Progress progress) {
    Climb climb(DesignMatrix design) {
      AftFit common =
          AftEstimator.fit(lifetimes, design, LifeDistribution.WEIBULL, progress.silent());
      LinearPredictor predictor = common.model().predictor();
      double[] slopes = predictor.slopesOf(design);
      double[] start = new double[1 + slopes.length + rows.length];
      Arrays.fill(start, Math.log(times.spread()) - predictor.further(0));
      start[0] = (predictor.parameters()[0] - times.centre()) / times.spread();
      for (int j = 0; j < slopes.length; j++) {
        start[1 + j] = slopes[j] / times.spread();
      }
      GroupShapeLikelihood likelihood =
          new GroupShapeLikelihood(times, design.columns(), rows, progress);
      Newton.Maximum found =
          Newton.maximise(likelihood, start, design.width() > 0 ? progress : progress.silent());
      double gain = found.value() - likelihood.apply(start).value();
      return new Climb(common, likelihood, found, common.logLikelihood() + gain);
    }

    /** From b0, b and one group's log a to the usual intercept, slopes and log scale. */
    AftFit restate(
        DesignMatrix design, Climb climb, double[][] atMaximum, int group, double plain) {
      Newton.Maximum found = climb.found;
      int last = design.width() + 1;
      int[] own = IntStream.rangeClosed(0, last).map(j -> j < last ? j : last + group).toArray();
      double[][] map = new double[last + 1][found.point().length];
      for (int j = 0; j <= last; j++) {
        map[j][own[j]] = j < last ? times.spread() : -1;
      }
      double[] usual = Matrices.times(map, found.point());
      usual[0] += times.centre();
      usual[last] += Math.log(times.spread());
      double[][] covariance = Matrices.sandwich(map, atMaximum);
      List<double[]> unsettled = new ArrayList<>();
      found.unsettled().forEach(direction -> unsettled.add(Order.take(direction, own)));
      LinearPredictor.Estimate estimate =
          LinearPredictor.estimate(design, true, usual, covariance, unsettled);
      boolean settled = unsettled.stream().noneMatch(change -> LinearPredictor.moves(change[last]));
      return new AftFit(
          new ParametricAft(
              LifeDistribution.WEIBULL,
              estimate.predictor(),
              lifetimes.select(rows[group]).ages(),
              settled && found.converged()),
          estimate.coefficients(),
          settled
              ? Coefficient.of("log(scale)", usual[last], Math.sqrt(covariance[last][last]))
              : Coefficient.without("log(scale)", Coefficient.Status.NOT_FINITE),
          climb.logLikelihood,
          plain,
          design.width(),
          found.iterations(),
          found.converged());
    }
  }
}

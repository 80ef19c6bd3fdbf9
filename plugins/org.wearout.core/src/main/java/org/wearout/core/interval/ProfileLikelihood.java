package org.wearout.core.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wearout.core.design.Blocks;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Newton;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The log-likelihood of Farrington's model in the slopes alone: at each point the steps are the
 * most likely ones, and the information allows for their being estimated. A row costs the square of
 * the terms, however many knots there are.
 */
final class ProfileLikelihood {
  /** A slope whose variance the steps inflate this many times cannot be told from the baseline. */
  private static final double CONFOUNDED = 1e7;

  /**
   * Steps are lost to rounding when slopes run to infinity; the search ends after this many such
   * points.
   */
  private static final int MOST_UNSOLVED = 3;

  private final KnotSpans spans;
  private final KnotSpans.Failures failures;
  private final double[] weight;
  private final double[][] columns;
  private final Progress progress;

  // The failures' weights and columns, in their order, so that each point reads them in a row.
  private final double[] failingWeight;
  private final double[][] failingColumns;

  private @Nullable Solution best;
  private int unsolved;

  /**
   * The best steps for some slopes.
   *
   * @param risk each row's relative risk
   * @param information that of the positive steps
   * @param pull for each slope, how much each positive step falls as it rises
   * @param known each slope's information if the steps were known
   */
  record Solution(
      double[] slopes,
      double[] risk,
      double[] exposure,
      StepSearch.Found found,
      StepInformation information,
      double[][] pull,
      double[] known,
      Evaluation evaluation) {
    double[] steps() {
      return found.point().steps();
    }
  }

  /** The joint maximum of slopes and steps. */
  record Summit(Newton.Maximum maximum, Solution solution) {
    double value() {
      return maximum.value();
    }

    boolean converged() {
      return maximum.converged() && solution.found().converged();
    }

    /** Every direction in which the slopes may not be settled. */
    List<double[]> unsettled() {
      List<double[]> directions = new ArrayList<>(maximum.unsettled());
      for (int j = 0; j < solution.known().length; j++) {
        if (maximum.covariance()[j][j] * solution.known()[j] > CONFOUNDED) {
          double[] direction = new double[solution.known().length];
          direction[j] = 1;
          directions.add(direction);
        }
      }
      return directions;
    }
  }

  ProfileLikelihood(
      KnotSpans spans,
      KnotSpans.Failures failures,
      double[] weight,
      double[][] columns,
      Progress progress) {
    this.spans = spans;
    this.failures = failures;
    this.weight = weight;
    this.columns = columns;
    this.progress = progress;
    failingWeight = Order.take(weight, failures.rows());
    failingColumns =
        Parallel.forRows(
                weight.length,
                () ->
                    Parallel.map(
                        columns.length,
                        progress.silent(),
                        j -> Order.take(columns[j], failures.rows())))
            .toArray(double[][]::new);
  }

  private ProfileLikelihood(ProfileLikelihood all, int[] kept) {
    spans = all.spans;
    failures = all.failures;
    weight = all.weight;
    progress = all.progress;
    failingWeight = all.failingWeight;
    columns = Arrays.stream(kept).mapToObj(j -> all.columns[j]).toArray(double[][]::new);
    failingColumns =
        Arrays.stream(kept).mapToObj(j -> all.failingColumns[j]).toArray(double[][]::new);
  }

  /** The likelihood in some of the columns, for a search of its own. */
  ProfileLikelihood keep(int[] kept) {
    return new ProfileLikelihood(this, kept);
  }

  /**
   * Slopes of 0 start a little aside: there two knots often have equal exposure, which puts a kink
   * in the profile.
   */
  Summit maximise(double[] start) {
    double[] aside = new double[start.length];
    Arrays.setAll(aside, j -> start[j] == 0 ? 0.01 / Math.log(j + 3.0) : start[j]);
    Newton.Maximum maximum = Newton.maximise(this::evaluate, aside, progress);
    Solution last = best;
    return new Summit(
        maximum,
        last != null && Arrays.equals(last.slopes(), maximum.point())
            ? last
            : Objects.requireNonNull(solve(maximum.point())));
  }

  private Evaluation evaluate(double[] slopes) {
    Solution solution = unsolved < MOST_UNSOLVED ? solve(slopes) : null;
    if (solution == null || (best != null && !solution.found().converged())) {
      unsolved += solution == null ? 0 : 1;
      return Evaluation.OUTSIDE;
    }
    double value = solution.evaluation().value();
    if (best == null || value >= best.evaluation().value() + 1e-11 * value) {
      best = solution;
    }
    return solution.evaluation();
  }

  private @Nullable Solution solve(double[] slopes) {
    double[] risk = risks(slopes);
    StepLikelihood likelihood = StepLikelihood.of(spans, failures, weight, failingWeight, risk);
    StepSearch.Found found = search(likelihood);
    return Double.isFinite(found.point().value())
        ? differentiate(slopes, risk, likelihood, found)
        : null;
  }

  private double[] risks(double[] slopes) {
    double[] risk = new double[weight.length];
    Parallel.sum(
        risk.length,
        0,
        progress,
        () -> {
          double[] linear = new double[Parallel.BLOCK];
          return (from, to, sums) -> {
            Blocks.linear(columns, 0, slopes, 0, from, to, linear);
            for (int i = from; i < to; i++) {
              risk[i] = Math.exp(linear[i - from]);
            }
          };
        });
    return risk;
  }

  /**
   * Starts from the best steps so far, or else from those of a model without covariates, rescaled
   * to the new exposures.
   */
  private StepSearch.Found search(StepLikelihood likelihood) {
    double[] exposure;
    double[] steps;
    if (best == null) {
      StepLikelihood pooled = StepLikelihood.pooled(spans, failures, weight);
      exposure = pooled.exposure();
      steps = new StepSearch(pooled, spans.outlived(), progress).fromScratch().point().steps();
    } else {
      exposure = best.exposure();
      steps = best.steps();
    }
    double[] start = new double[steps.length];
    Arrays.setAll(
        start, k -> steps[k] > 0 ? steps[k] * (exposure[k] / likelihood.exposure()[k]) : 0);
    StepSearch search = new StepSearch(likelihood, spans.outlived(), progress);
    StepSearch.Found found = search.from(start, 0);
    return found.converged() ? found : search.fromScratch();
  }

  private Solution differentiate(
      double[] slopes, double[] risk, StepLikelihood likelihood, StepSearch.Found found) {
    StepLikelihood.Point point = found.point();
    double[] cumulative = KnotSums.cumulative(point.steps());
    double[] bend = new double[risk.length];
    double[] score = new double[risk.length];
    double[] exposure = new double[risk.length];
    int[] first = spans.first();
    int[] last = spans.last();
    Parallel.forBlocks(
        risk.length,
        progress,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            exposure[i] = weight[i] * risk[i];
            bend[i] = exposure[i] * (cumulative[last[i]] - cumulative[first[i]]);
            score[i] = -bend[i];
          }
        });
    double[] cross = addFailures(likelihood, point.steps(), score, bend);
    int p = columns.length;
    Evaluation fixed =
        Evaluation.ofSums(
            Parallel.sum(
                risk.length,
                Evaluation.sumsLength(p),
                progress,
                () -> {
                  double[] block = new double[Parallel.BLOCK];
                  double[] scratch = new double[Parallel.BLOCK];
                  return (from, to, sums) -> {
                    System.arraycopy(score, from, block, 0, to - from);
                    Blocks.addProducts(columns, from, to, block, sums, 1);
                    System.arraycopy(bend, from, block, 0, to - from);
                    Blocks.addCrossProducts(columns, from, to, block, scratch, sums, 1 + p, p);
                  };
                }),
            p);
    int[] support = point.support();
    StepInformation information = likelihood.information(point, support);
    double[][] mixed = new double[p][];
    double[][] pull =
        Parallel.forRows(
                risk.length,
                () ->
                    Parallel.map(
                        p,
                        progress.silent(),
                        j -> {
                          mixed[j] = Order.take(mixed(j, exposure, cross), support);
                          return information.solve(mixed[j], 1e-8, progress);
                        }))
            .toArray(double[][]::new);
    double[] left = Order.take(point.gradient(), support);
    double[] known = new double[p];
    double[] gradient = fixed.gradient();
    double[][] profile = fixed.information();
    for (int j = 0; j < p; j++) {
      known[j] = profile[j][j];
      gradient[j] -= Matrices.dot(pull[j], left);
      for (int k = 0; k <= j; k++) {
        profile[j][k] -= Matrices.dot(pull[j], mixed[k]);
        profile[k][j] = profile[j][k];
      }
    }
    return new Solution(
        slopes,
        risk,
        likelihood.exposure(),
        found,
        information,
        pull,
        known,
        new Evaluation(point.value(), gradient, profile));
  }

  /**
   * Adds the failures' derivatives in their log risk. Returns their information between log risk
   * and a step in their range.
   */
  private double[] addFailures(
      StepLikelihood likelihood, double[] steps, double[] score, double[] bend) {
    double[] hazards = likelihood.hazards(steps);
    int[] rows = failures.rows();
    double[] cross = new double[rows.length];
    double[] rise = new double[rows.length];
    double[] curve = new double[rows.length];
    failures.forRanges(
        e -> {
          for (int f = failures.offsets()[e]; f < failures.offsets()[e + 1]; f++) {
            double w = likelihood.weight()[f];
            double hazard = likelihood.risk()[f] * hazards[e];
            double survival = Math.exp(-hazard);
            double chance = StepLikelihood.chance(hazard, survival);
            double fall =
                hazard < 1e-4 ? 0.5 - hazard / 6 : survival * (hazard - chance) / (chance * chance);
            rise[f] = w * hazard * survival / chance;
            curve[f] = w * hazard * fall;
            cross[f] = w * likelihood.risk()[f] * fall;
          }
          // In a loop of their own, the scattered reads of memory do not wait for each other.
          for (int f = failures.offsets()[e]; f < failures.offsets()[e + 1]; f++) {
            score[rows[f]] += rise[f];
            bend[rows[f]] += curve[f];
          }
        });
    return cross;
  }

  /** The information between a slope and each step. */
  private double[] mixed(int slope, double[] exposure, double[] cross) {
    KnotSums sums = new KnotSums(spans.knots());
    sums.addProducts(spans.first(), spans.last(), exposure, columns[slope]);
    double[] column = failingColumns[slope];
    for (int e = 0; e < failures.from().length; e++) {
      int end = failures.offsets()[e + 1];
      double sum = 0;
      for (int f = failures.offsets()[e]; f < end; f++) {
        sum += cross[f] * column[f];
      }
      sums.add(failures.from()[e], failures.to()[e], sum);
    }
    return sums.totals();
  }
}

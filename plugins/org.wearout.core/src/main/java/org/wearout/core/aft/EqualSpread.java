package org.wearout.core.aft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.wearout.core.design.Blocks;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Departure;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Subsample;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Tests that covariates only multiply life: for each term, the score of a slope in the log of the
 * scale. Its variance is the larger of the model's and the sandwich's, so that heavy tails alone
 * raise no alarm.
 *
 * <p>This is Rao's score test, U^2 / (I_tt - I_tf I_ff^-1 I_ft), for the tested slope t, the fitted
 * parameters f and the observed information I. The sandwich's variance sums the squares of the
 * rows' scores, less what f explains of them. The size of a departure is U over the model's
 * variance. {@link Departure} says when a result is reported.
 *
 * <p>A large table is first tested on a random part, where U is likewise less what f explains. All
 * rows are read only if that cannot rule out a departure in every term, as with a rare level.
 */
public final class EqualSpread {
  /** Scales that differ by less than this factor leave a time ratio a fair summary. */
  private static final double MATERIAL = 1.25;

  /** Below this width in z, an interval counts as an exact age. */
  private static final double NARROW = 1e-4;

  /** The failures in that part, which is drawn if it is at most a quarter of the table. */
  private static final double PART_FAILURES = 8_000;

  /** A tested slope's efficient score, and the weights of the fitted parameters that explain it. */
  private record Score(int column, double value, double information, double[] explained) {}

  private final Lifetimes lifetimes;
  private final DesignMatrix design;
  private final ParametricAft model;
  private final double[][] tested;

  /** Each row's derivatives in u and t, where its standardised log ages z become (z + u) exp(t). */
  private final double[] byShift;

  private final double[] byStretch;

  EqualSpread(Lifetimes lifetimes, DesignMatrix design, ParametricAft model) {
    this.lifetimes = lifetimes;
    this.design = design;
    this.model = model;
    tested = Departure.columns(design);
    byShift = new double[lifetimes.size()];
    byStretch = new double[lifetimes.size()];
  }

  /** The terms on which the scale clearly depends. An exponential fit is judged by the Weibull. */
  public static List<Departure> departures(
      Lifetimes lifetimes, DesignMatrix design, ParametricAft model, Progress progress) {
    if (design.width() == 0 || !model.sound()) {
      return List.of();
    }
    ParametricAft free =
        model.distribution().freeScale()
            ? model
            : AftEstimator.fit(lifetimes, design, LifeDistribution.WEIBULL, progress).model();
    Lifetimes units = Weights.effective(lifetimes);
    return free.sound() && !ruledOut(units, design, free, progress)
        ? new EqualSpread(units, design, free).test(progress)
        : List.of();
  }

  /** Whether a part of a large table shows that there is nothing to report. */
  static boolean ruledOut(
      Lifetimes units, DesignMatrix design, ParametricAft model, Progress progress) {
    if (units.size() < 4 * PART_FAILURES) {
      return false;
    }
    double share = PART_FAILURES / units.failures();
    if (share > 0.25) {
      return false;
    }
    Subsample part = Subsample.ofShare(units, share);
    DesignMatrix columns = design.select(part.rows());
    EqualSpread test = new EqualSpread(part.lifetimes(), columns, model);
    List<Score> scores = test.scores(progress);
    return !scores.isEmpty()
        && scores.stream()
            .allMatch(
                s ->
                    Departure.ruledOut(
                        columns, s.column, s.value, s.information, test.variance(s), MATERIAL));
  }

  /** The test on every row. */
  List<Departure> test(Progress progress) {
    List<Departure> found = new ArrayList<>();
    for (Score score : scores(progress)) {
      progress.check();
      if (score.information <= 0 || score.value * score.value > score.information * 9) {
        Departure.of(
                design, score.column, -score.value, score.information, variance(score), MATERIAL)
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /** One for each column, or none if a sum is not finite. */
  private List<Score> scores(Progress progress) {
    int p = design.width();
    int known = p + 2;
    double[] sums = Parallel.sum(byShift.length, (known + p) * (known + 2), progress, Block::new);
    if (!Arrays.stream(sums).allMatch(Double::isFinite)) {
      return List.of();
    }
    double[][] rows = new double[known + p][];
    Arrays.setAll(rows, r -> Arrays.copyOfRange(sums, r * (known + 2), r * (known + 2) + known));
    double[][] inverse =
        new SingularValueDecomposition(new Array2DRowRealMatrix(Arrays.copyOf(rows, known)))
            .getSolver()
            .getInverse()
            .getData();
    double[] fitted = new double[known];
    Arrays.setAll(fitted, r -> sums[r * (known + 2) + known]);
    List<Score> scores = new ArrayList<>();
    for (int j = 0; j < p; j++) {
      int end = (known + j) * (known + 2) + known;
      double[] explained = Matrices.times(inverse, rows[known + j]);
      scores.add(
          new Score(
              j,
              sums[end] - Matrices.dot(explained, fitted),
              sums[end + 1] - Matrices.dot(explained, rows[known + j]),
              explained));
    }
    return scores;
  }

  private double variance(Score score) {
    return Math.max(score.information, sandwich(score.column, score.explained));
  }

  /** The sum of squares of the rows' scores, less what the fitted parameters explain. */
  private double sandwich(int j, double[] explained) {
    double[] shift = new double[byShift.length];
    Blocks.linear(design.columns(), explained[1], explained, 2, 0, shift.length, shift);
    double sum = 0;
    for (int i = 0; i < shift.length; i++) {
      double left = byStretch[i] * (tested[j][i] - explained[0]) - byShift[i] * shift[i];
      sum += lifetimes.weight()[i] * left * left;
    }
    return sum;
  }

  /**
   * Sums a line for each parameter: the stretch, the shift, the slopes, then the tested slopes. It
   * holds the information with the fitted parameters, its score and, for a tested slope, its own
   * information.
   */
  private final class Block implements Parallel.BlockSum {
    private final int size = Math.min(Parallel.BLOCK, byShift.length);
    private final ErrorLaw law = model.distribution().law();
    private final double scale = model.scale();
    private final double[] slopes = model.predictor().slopesOf(design);
    private final double[] location = new double[size];
    private final double[] score = new double[size];
    private final double[] shiftScore = new double[size];
    private final double[] shifts = new double[size];
    private final double[] mixed = new double[size];
    private final double[] stretches = new double[size];
    private final double[] ones = new double[size];
    private final double[] scratch = new double[size];
    private final double[] at = new double[3];

    // One row's derivatives.
    private double du;
    private double dt;
    private double duu;
    private double dut;
    private double dtt;

    Block() {
      Arrays.fill(ones, 1);
    }

    @Override
    public void add(int from, int to, double[] sums) {
      double[][] columns = design.columns();
      int count = to - from;
      Blocks.linear(columns, model.predictor().parameters()[0], slopes, 0, from, to, location);
      for (int i = 0; i < count; i++) {
        row(from + i, location[i]);
        double w = lifetimes.weight()[from + i];
        byShift[from + i] = du;
        byStretch[from + i] = dt;
        score[i] = w * dt;
        shiftScore[i] = w * du;
        shifts[i] = -w * duu;
        mixed[i] = -w * dut;
        stretches[i] = -w * dtt;
      }
      int known = columns.length + 2;
      int line = known + 2;
      addLine(ones, 0, stretches, mixed, from, to, sums, 0);
      addLine(ones, 0, mixed, shifts, from, to, sums, line);
      sums[known] += Blocks.dot(ones, 0, score, 0, count);
      sums[line + known] += Blocks.dot(ones, 0, shiftScore, 0, count);
      for (int j = 0; j < columns.length; j++) {
        addLine(columns[j], from, mixed, shifts, from, to, sums, (2 + j) * line);
        sums[(2 + j) * line + known] += Blocks.dot(columns[j], from, shiftScore, 0, count);
        int start = (known + j) * line;
        addLine(tested[j], from, stretches, mixed, from, to, sums, start);
        sums[start + known] += Blocks.dot(tested[j], from, score, 0, count);
        Blocks.multiply(tested[j], from, stretches, count, scratch);
        sums[start + known + 1] += Blocks.dot(tested[j], from, scratch, 0, count);
      }
    }

    private void addLine(
        double[] x,
        int offset,
        double[] withStretch,
        double[] withShift,
        int from,
        int to,
        double[] sums,
        int start) {
      sums[start] += Blocks.dot(x, offset, withStretch, 0, to - from);
      sums[start + 1] += Blocks.dot(x, offset, withShift, 0, to - from);
      Blocks.multiply(x, offset, withShift, to - from, scratch);
      Blocks.addProducts(design.columns(), from, to, scratch, sums, start + 2);
    }

    private void row(int i, double centre) {
      du = 0;
      dt = 0;
      duu = 0;
      dut = 0;
      dtt = 0;
      double lower = (Math.log(lifetimes.lower()[i]) - centre) / scale;
      if (lifetimes.failed(i)) {
        failure(lower, (Math.log(lifetimes.upper()[i]) - centre) / scale);
      } else {
        outlived(lower, 1);
      }
      if (lifetimes.entry()[i] > 0) {
        outlived((Math.log(lifetimes.entry()[i]) - centre) / scale, -1);
      }
    }

    private void outlived(double z, int sign) {
      if (Double.isFinite(z)) {
        law.logSurvival(z, at);
        addTerm(z, sign * at[1], sign * at[2]);
      }
    }

    private void failure(double lower, double upper) {
      if (upper - lower < NARROW) {
        law.logDensity(upper, at);
        addTerm(upper, at[1], at[2]);
        dt += 1;
        return;
      }
      double logArea = law.logBetween(lower, upper);
      bound(upper, logArea, 1);
      if (Double.isFinite(lower)) {
        bound(lower, logArea, -1);
      }
      duu -= du * du;
      dut -= du * dt;
      dtt -= dt * dt;
    }

    private void bound(double z, double logArea, int sign) {
      law.logDensity(z, at);
      double first = sign * Math.exp(at[0] - logArea);
      if (first != 0) {
        addTerm(z, first, first * at[1]);
      }
    }

    private void addTerm(double z, double first, double second) {
      du += first;
      dt += first * z;
      duu += second;
      dut += second * z + first;
      dtt += (second * z + first) * z;
    }
  }
}

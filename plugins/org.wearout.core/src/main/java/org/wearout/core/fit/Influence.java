package org.wearout.core.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Progress;

/**
 * One unit, or a few at a remote value such as a placeholder, that decides a slope. Suspects are
 * found by their covariates and their score residuals, and each is judged by a fit without it.
 *
 * @param rows the rows at fault, ascending
 * @param outlying the position of the covariate in which they lie far out; empty if it is their
 *     outcome that stands out
 * @param with the term that they move most, as it is fitted with them
 * @param without the same term without them
 */
public record Influence(int[] rows, OptionalInt outlying, Coefficient with, Coefficient without) {
  /** A slope is decided if it moves by this many of the errors that it has without the unit. */
  private static final double SHIFT = 2;

  /** With few failures those errors are rough, so the shift must be larger, by this over them. */
  private static final double ROUGHNESS = 15;

  /** It is also decided if its error is this many times as large without the unit. */
  private static final double WIDENING = 4;

  /** The most covariates whose outliers get a second fit. */
  private static final int MOST_REFITS = 3;

  /**
   * What is left of a sample for a second fit.
   *
   * @param design that of the rows, centred anew
   */
  public record Rest(int[] rows, double[] weight, DesignMatrix design) {
    /** The part of the whole sample's lifetimes that is left. */
    public Lifetimes of(Lifetimes all) {
      Lifetimes kept = all.select(rows);
      return Lifetimes.of(kept.entry(), kept.lower(), kept.upper(), weight);
    }
  }

  /**
   * A regression to be searched.
   *
   * @param design that of the data, centred by their weights
   * @param failures how many there are, or their effective number
   * @param refit gives the coefficients in the same order; it may refuse
   */
  public record Search(
      CovariateData data,
      DesignMatrix design,
      double[] weight,
      double failures,
      List<Coefficient> coefficients,
      Function<Rest, List<Coefficient>> refit) {

    /** Judges the rows whose covariates lie far out. */
    public Optional<Influence> byCovariates(Progress progress) {
      int refits = 0;
      SuspectRows suspects = new SuspectRows(weight);
      List<List<Coding.Factor>> factors = data.coding().factors();
      for (int j = 0; j < design.width() && refits < MOST_REFITS; j++) {
        progress.check();
        List<Coding.Factor> term = factors.get(design.termOf(j));
        int covariate = term.get(0).covariate();
        int[] rows =
            term.size() == 1 && term.get(0).term() == 0
                ? outlying(suspects, covariate, j, progress)
                : new int[0];
        if (rows.length > 0) {
          refits++;
          double[] left = weight.clone();
          Arrays.stream(rows).forEach(row -> left[row] = 0);
          Optional<Influence> found = judge(rows, OptionalInt.of(covariate), left, progress);
          if (found.isPresent()) {
            return found;
          }
        }
      }
      return Optional.empty();
    }

    /** Judges those, and then the unit that pulls hardest on the fit. */
    public Optional<Influence> byCovariatesAndScores(
        Supplier<ScoreResiduals> scores, Progress progress) {
      Optional<Influence> found = byCovariates(progress);
      OptionalInt row =
          found.isPresent() || design.width() == 0
              ? OptionalInt.empty()
              : SuspectRows.strongest(scores.get(), progress);
      if (row.isEmpty()) {
        return found;
      }
      double[] left = weight.clone();
      left[row.getAsInt()] = Weights.areCounts(weight) ? Math.rint(left[row.getAsInt()]) - 1 : 0;
      return judge(new int[] {row.getAsInt()}, OptionalInt.empty(), left, progress);
    }

    /** The rows far out in a covariate. The column of a spline's term does not show them. */
    private int[] outlying(SuspectRows suspects, int position, int column, Progress progress) {
      Covariate covariate = data.coding().covariates().get(position);
      if (covariate.kind() == Covariate.Kind.CATEGORICAL) {
        return new int[0];
      }
      if (covariate.spline().isEmpty()) {
        return suspects.outlying(design.columns()[column]);
      }
      double[] values = data.values()[position];
      Covariate straight = Covariate.spanning(covariate.name(), covariate.kind(), values);
      DesignMatrix own = DesignMatrix.of(CovariateData.single(straight, values), weight, progress);
      return own.width() == 0 ? new int[0] : suspects.outlying(own.columns()[0]);
    }

    private Optional<Influence> judge(
        int[] rows, OptionalInt outlying, double[] left, Progress progress) {
      int[] kept = IntStream.range(0, left.length).filter(i -> left[i] > 0).toArray();
      double[] weights = Order.take(left, kept);
      List<Coefficient> others;
      try {
        others =
            refit.apply(
                new Rest(kept, weights, DesignMatrix.of(data.select(kept), weights, progress)));
      } catch (RefusalException e) {
        // Nothing can be fitted without them, and the warning of few failures says enough.
        return Optional.empty();
      }
      double shift = SHIFT + ROUGHNESS / failures;
      return IntStream.range(0, others.size())
          .filter(t -> !others.get(t).term().equals(Coefficient.INTERCEPT))
          .mapToObj(t -> new Influence(rows, outlying, coefficients.get(t), others.get(t)))
          .filter(found -> found.size(shift) > 1)
          .max(Comparator.comparingDouble(found -> found.size(shift)));
    }
  }

  /** Above 1 if the slope is decided. NaN if either fit lacks it. */
  private double size(double shift) {
    return Math.max(
        Math.abs(with.estimate() - without.estimate()) / without.stdError() / shift,
        outlying.isPresent() ? without.stdError() / with.stdError() / WIDENING : 0);
  }
}

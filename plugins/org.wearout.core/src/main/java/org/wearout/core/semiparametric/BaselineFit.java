package org.wearout.core.semiparametric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.ThinRisk;

/**
 * The model that goes with fitted slopes, and what is wrong with its baseline.
 *
 * @param thinStart whether failures among very few units, before most came under watch, lower the
 *     whole curve
 * @param lateStart whether a fair part of life had passed before any unit was watched
 */
public record BaselineFit(SemiparametricAft model, boolean thinStart, boolean lateStart) {
  /** A failure among fewer units than this swamps the curve. */
  public static final int STEADY_RISK_SET = ThinRisk.FEW;

  /** Once fewer than this share survive, a rough step moves the curve by little. */
  private static final double TAIL = 0.1;

  /**
   * @param slopes on the design's columns
   * @param covariance theirs
   * @param unsettled directions of those slopes that the data leave open
   */
  static BaselineFit of(
      Lifetimes lifetimes,
      DesignMatrix design,
      double[] slopes,
      double[][] covariance,
      List<double[]> unsettled,
      SemiparametricAft.Doubt doubt,
      Ageing ageing) {
    int anchor =
        IntStream.range(0, lifetimes.size()).filter(lifetimes::failed).findFirst().orElseThrow();
    boolean[] open = new boolean[lifetimes.size()];
    boolean parted = false;
    List<double[]> functions = new ArrayList<>();
    for (double[] direction : unsettled) {
      double[] shift = Residuals.logRatios(design, direction);
      for (int i = 0; i < open.length; i++) {
        open[i] |= LinearPredictor.moves(shift[i] - shift[anchor]);
        parted |= open[i] && lifetimes.failed(i);
      }
      double[] function = perTerm(design, direction);
      function[0] = -shift[anchor];

      functions.add(function);
    }
    Lifetimes residuals = ageing.residuals(lifetimes, Residuals.logRatios(design, slopes));
    if (parted) {
      // Failures lie on both sides of an open direction, so no group's curve is the baseline.
      functions.clear();
    } else if (!unsettled.isEmpty()) {
      residuals = residuals.select(IntStream.range(0, open.length).filter(i -> !open[i]).toArray());
    }
    ProductLimit curve = ProductLimit.of(residuals);
    AgeRange watched = residuals.ages();
    boolean thin = thin(curve);
    boolean late = ThinRisk.late(watched.first(), 0, curve.times()[curve.times().length / 2]);
    return new BaselineFit(
        new SemiparametricAft(
            predictor(design, slopes, covariance),
            functions.toArray(double[][]::new),
            StepBaseline.of(curve, watched).on(Footing.of(residuals, Grain.of(lifetimes))),
            lifetimes.ages(),
            gravest(parted ? SemiparametricAft.Doubt.UNSETTLED : doubt, thin, late)),
        thin,
        late);
  }

  private static SemiparametricAft.Doubt gravest(
      SemiparametricAft.Doubt doubt, boolean thin, boolean late) {
    if (doubt != SemiparametricAft.Doubt.NONE || !(thin || late)) {
      return doubt;
    }
    return thin ? SemiparametricAft.Doubt.THIN_START : SemiparametricAft.Doubt.LATE_START;
  }

  /**
   * Whether, short of the curve's tail, some failure has a small risk set although a much larger
   * one follows, or takes all of its own.
   */
  static boolean thin(ProductLimit curve) {
    IntPredicate early = k -> k == 0 || curve.survival()[k - 1] > TAIL;
    return ThinRisk.lastThin(curve.atRisk(), early).isPresent()
        || IntStream.range(0, curve.times().length - 1)
            .anyMatch(k -> curve.survival()[k] == 0 && early.test(k));
  }

  /** Restated entry by entry, so that an unknown variance spreads to no other. */
  private static LinearPredictor predictor(
      DesignMatrix design, double[] slopes, double[][] covariance) {
    int size = 1 + design.coding().termCount();
    double[][] restated = new double[size][size];
    for (int j = 0; j < slopes.length; j++) {
      restated[1 + design.termOf(j)] = perTerm(design, covariance[j]);
      for (int t = 1; t < size; t++) {
        restated[1 + design.termOf(j)][t] /= design.scale(j);
      }
    }
    return new LinearPredictor(
        design.coding(), design.centres(), perTerm(design, slopes), restated);
  }

  /** Values per unit of each term, after a 0 for the constant. */
  private static double[] perTerm(DesignMatrix design, double[] perColumn) {
    double[] values = new double[1 + design.coding().termCount()];
    for (int j = 0; j < perColumn.length; j++) {
      values[1 + design.termOf(j)] = perColumn[j] / design.scale(j);
    }
    return values;
  }
}

package org.wearout.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.DesignMatrix;

/**
 * A fitted linear function of a coding's terms. It is kept around the terms' means, which stays
 * accurate for covariates far from 0.
 *
 * @param parameters the value at the centres, a slope per term (0 for a term left out), then any
 *     further parameters of the model
 * @param covariance that of the parameters
 */
public record LinearPredictor(
    Coding coding, double[] centres, double[] parameters, double[][] covariance) {
  /** A drift in the linear function above this, over a term's range, is no rounding error. */
  private static final double SETTLED = 1e-4;

  public LinearPredictor {
    if (centres.length != coding.termCount() || parameters.length <= centres.length) {
      throw new IllegalArgumentException("The parameters do not fit the coding");
    }
    if (!DoubleStream.concat(Arrays.stream(centres), Arrays.stream(parameters))
        .allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("A parameter is not finite");
    }
    Matrices.requireSquare(covariance, parameters.length);
  }

  /**
   * A predictor with its table of coefficients.
   *
   * @param coefficients the intercept, if the model has one, then every term of the coding
   */
  public record Estimate(LinearPredictor predictor, List<Coefficient> coefficients) {}

  /**
   * Restates a fit on the design's columns in the user's units.
   *
   * @param intercept whether the point starts with an intercept; the slopes and then any further
   *     parameters follow
   * @param unsettled see {@link Newton.Maximum#unsettled}; terms that move in one are not finite
   */
  public static Estimate estimate(
      DesignMatrix design,
      boolean intercept,
      double[] point,
      double[][] covariance,
      List<double[]> unsettled) {
    int terms = design.coding().termCount();
    int first = intercept ? 1 : 0;
    int further = point.length - first - design.width();
    double[][] map = new double[1 + terms + further][point.length];
    if (intercept) {
      map[0][0] = 1;
    }
    for (int j = 0; j < design.width(); j++) {
      map[1 + design.termOf(j)][first + j] = 1 / design.scale(j);
    }
    for (int k = 0; k < further; k++) {
      map[1 + terms + k][first + design.width() + k] = 1;
    }
    LinearPredictor predictor =
        new LinearPredictor(
            design.coding(),
            design.centres(),
            Matrices.times(map, point),
            Matrices.sandwich(map, covariance));
    List<Coefficient> table = predictor.slopes(design, first, unsettled);
    if (intercept) {
      double[] atZero = predictor.gradientOfTerms(new double[terms]);
      double error = Math.sqrt(Matrices.quadratic(predictor.covariance, atZero));
      boolean moves = unsettled.stream().anyMatch(d -> interceptMoves(design, d));
      table.add(
          0,
          moves
              ? Coefficient.without(Coefficient.INTERCEPT, Coefficient.Status.NOT_FINITE)
              : Coefficient.of(
                  Coefficient.INTERCEPT, Matrices.dot(atZero, predictor.parameters), error));
    }
    return new Estimate(predictor, List.copyOf(table));
  }

  private List<Coefficient> slopes(DesignMatrix design, int first, List<double[]> unsettled) {
    List<String> names = coding.terms();
    List<Coefficient> table = new ArrayList<>();
    for (int t = 0; t < names.size(); t++) {
      table.add(
          Coefficient.without(
              names.get(t),
              design.constant(t) ? Coefficient.Status.CONSTANT : Coefficient.Status.COLLINEAR));
    }
    for (int j = 0; j < design.width(); j++) {
      int column = j;
      int t = design.termOf(j);
      table.set(
          t,
          unsettled.stream().anyMatch(d -> moves(d[first + column] * design.span(column)))
              ? Coefficient.without(names.get(t), Coefficient.Status.NOT_FINITE)
              : Coefficient.of(
                  names.get(t), parameters[1 + t], Math.sqrt(covariance[1 + t][1 + t])));
    }
    return table;
  }

  /** Settled slopes are left out, since a far centre would magnify their rounding. */
  private static boolean interceptMoves(DesignMatrix design, double[] direction) {
    double[] centres = design.centres();
    double change = direction[0];
    for (int j = 0; j < design.width(); j++) {
      if (moves(direction[1 + j] * design.span(j))) {
        change -= direction[1 + j] * centres[design.termOf(j)] / design.scale(j);
      }
    }
    return moves(change);
  }

  /** Whether a change in a parameter of order 1 shows that it has not settled. */
  public static boolean moves(double change) {
    return !(Math.abs(change) <= SETTLED);
  }

  /** The derivative of the function in each parameter, for a row's covariate values. */
  public double[] gradient(double[] values) {
    return gradientOfTerms(coding.expand(values));
  }

  private double[] gradientOfTerms(double[] terms) {
    double[] gradient = new double[parameters.length];
    gradient[0] = 1;
    for (int t = 0; t < terms.length; t++) {
      gradient[1 + t] = terms[t] - centres[t];
    }
    return gradient;
  }

  /** The function's value for a row's covariate values. */
  public double at(double[] values) {
    return Matrices.dot(gradient(values), parameters);
  }

  /** The slopes on the columns of the design that was fitted. */
  public double[] slopesOf(DesignMatrix design) {
    double[] slopes = new double[design.width()];
    Arrays.setAll(slopes, j -> parameters[1 + design.termOf(j)] * design.scale(j));
    return slopes;
  }

  /** One of the further parameters. */
  public double further(int index) {
    return parameters[1 + centres.length + index];
  }
}

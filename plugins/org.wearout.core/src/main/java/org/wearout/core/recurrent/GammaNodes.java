package org.wearout.core.recurrent;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;

/** Gauss's quadrature for a gamma distribution of mean 1, by the method of Golub and Welsch. */
record GammaNodes(double[] points, double[] weights) {
  /** The mean alone, which is exact for a linear function. */
  static final GammaNodes MEAN = new GammaNodes(new double[] {1}, new double[] {1});

  static final int MOST = 8;

  static GammaNodes of(double shape) {
    if (shape > 1e6) {
      return MEAN;
    }
    double[] diagonal = IntStream.range(0, MOST).mapToDouble(j -> 1 + 2 * j / shape).toArray();
    double[] beside =
        IntStream.range(1, MOST).mapToDouble(j -> Math.sqrt(j * (j + shape - 1)) / shape).toArray();
    EigenDecomposition eigen = new EigenDecomposition(diagonal, beside);
    return new GammaNodes(
        eigen.getRealEigenvalues(),
        IntStream.range(0, MOST)
            .mapToDouble(j -> Math.pow(eigen.getEigenvector(j).getEntry(0), 2))
            .toArray());
  }
}

package org.wearout.core.timescale;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.fit.Matrices;

/**
 * One weight against a mix of the others: w / (w + sum of loading times weight), from 0 to 1. A
 * share, an eta and an exchange rate are each a rising function of one.
 *
 * @param index the weight's position, where age is 0
 * @param loadings 0 at that position
 */
record ShareContrast(int index, double[] loadings) {
  /** The weight itself. */
  static ShareContrast share(int size, int index) {
    return new ShareContrast(
        index, IntStream.range(0, size).mapToDouble(j -> j == index ? 0 : 1).toArray());
  }

  /** Its odds are the weight over that of age. */
  static ShareContrast againstAge(int size, int index) {
    return new ShareContrast(index, ShareSearch.corner(size, 0));
  }

  /** The value for the given weights; 0 where it has none. */
  double of(double[] weights) {
    return weights[index] == 0
        ? 0
        : weights[index] / (weights[index] + Matrices.dot(loadings, weights));
  }

  /** Weights with the given value, from shares among the other positions. */
  double[] weights(double value, double[] others) {
    double[] weights = new double[loadings.length];
    for (int m = 0; m < others.length; m++) {
      int j = m < index ? m : m + 1;
      double own = loadings[j] == 0 ? 0 : value * loadings[j] / (value * loadings[j] + 1 - value);
      weights[index] += others[m] * own;
      weights[j] = others[m] * (1 - own);
    }
    return weights;
  }

  /** The shares among the other positions that give these weights, at their own value. */
  double[] others(double[] weights) {
    double mix = Matrices.dot(loadings, weights);
    double[] others =
        IntStream.range(0, loadings.length)
            .filter(j -> j != index)
            .mapToDouble(j -> weights[j] * (mix > 0 ? 1 + weights[index] * loadings[j] / mix : 1))
            .toArray();
    double sum = Arrays.stream(others).sum();
    return Arrays.stream(others)
        .map(share -> sum > 0 ? share / sum : 1.0 / others.length)
        .toArray();
  }
}

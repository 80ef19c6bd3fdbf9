package org.wearout.core.concordance;

/** Sums of the first so many cells of a changing array, in logarithmic time (a Fenwick tree). */
final class PrefixTree {
  private final double[] nodes;

  PrefixTree(int cells) {
    nodes = new double[cells + 1];
  }

  /** Adds to a cell; one past the last is allowed and has no effect. */
  void add(int cell, double value) {
    for (int node = cell + 1; node < nodes.length; node += node & -node) {
      nodes[node] += value;
    }
  }

  /** The sum of the cells before the given one. */
  double before(int cell) {
    double sum = 0;
    for (int node = cell; node > 0; node &= node - 1) {
      sum += nodes[node];
    }
    return sum;
  }
}

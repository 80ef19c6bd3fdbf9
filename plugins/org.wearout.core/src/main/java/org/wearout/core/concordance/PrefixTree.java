package org.wearout.core.concordance;

import java.util.Arrays;

/**
 * Sums of the first so many cells of a changing array, in logarithmic time. Each node of the tree
 * has 32 children. One of the two operations touches a single node on each level, and the other a
 * run of neighbours; the two kinds of tree differ in which.
 */
abstract sealed class PrefixTree {
  private static final int BITS = 5;
  private static final int LAST_CHILD = (1 << BITS) - 1;

  /** The nodes by level, the cells first. */
  final double[][] levels;

  private PrefixTree(int cells) {
    levels = new double[(Integer.SIZE - Integer.numberOfLeadingZeros(cells) + BITS - 1) / BITS][];
    Arrays.setAll(levels, level -> new double[((cells >> (BITS * level)) | LAST_CHILD) + 1]);
  }

  /** Adds to a cell; one past the last is allowed and has no effect. */
  abstract void add(int cell, double value);

  /** The sum of the cells before the given one. */
  abstract double before(int cell);

  /** A node holds the sum of its own cells. */
  static final class QuickToAdd extends PrefixTree {
    QuickToAdd(int cells) {
      super(cells);
    }

    @Override
    void add(int cell, double value) {
      int node = cell;
      for (double[] level : levels) {
        level[node] += value;
        node >>= BITS;
      }
    }

    @Override
    double before(int cell) {
      double sum = 0;
      int node = cell;
      for (double[] level : levels) {
        for (int sibling = node & ~LAST_CHILD; sibling < node; sibling++) {
          sum += level[sibling];
        }
        node >>= BITS;
      }
      return sum;
    }
  }

  /** A node holds the sum of the cells of its earlier siblings. */
  static final class QuickToRead extends PrefixTree {
    QuickToRead(int cells) {
      super(cells);
    }

    @Override
    void add(int cell, double value) {
      int node = cell;
      for (double[] level : levels) {
        for (int sibling = node + 1; sibling <= (node | LAST_CHILD); sibling++) {
          level[sibling] += value;
        }
        node >>= BITS;
      }
    }

    @Override
    double before(int cell) {
      double sum = 0;
      int node = cell;
      for (double[] level : levels) {
        sum += level[node];
        node >>= BITS;
      }
      return sum;
    }
  }
}

package org.wearout.core.repair;

/** A sum of logarithms, which multiplies its terms for as long as a double holds the product. */
final class LogSum {
  private double sum;
  private double product = 1;

  void addLogOf(double factor) {
    double next = product * factor;
    if (next > 1e-150 && next < 1e150) {
      product = next;
    } else {
      sum += Math.log(product) + Math.log(factor);
      product = 1;
    }
  }

  double value() {
    return sum + Math.log(product);
  }
}

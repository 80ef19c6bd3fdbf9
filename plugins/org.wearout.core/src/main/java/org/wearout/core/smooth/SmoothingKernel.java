package org.wearout.core.smooth;

/**
 * Kernels proportional to a power of 1 - u² on (-1, 1), so that their integrals are polynomials.
 */
public enum SmoothingKernel {
  UNIFORM(1.0 / 3, 1.0 / 3, 1, 0, 0, 0),
  EPANECHNIKOV(1.0 / 5, 9.0 / 35, 1, -1, 0, 0),
  BIWEIGHT(1.0 / 7, 50.0 / 231, 1, -2, 1, 0),
  TRIWEIGHT(1.0 / 9, 245.0 / 1287, 1, -3, 3, -1);

  private final double variance;
  private final double gain;
  private final double constant;
  private final double square;
  private final double fourth;
  private final double sixth;

  /** {@code gain} is twice the integral of u times the density times the distribution function. */
  SmoothingKernel(
      double variance, double gain, double constant, double square, double fourth, double sixth) {
    this.variance = variance;
    this.gain = gain;
    this.constant = constant;
    this.square = square;
    this.fourth = fourth;
    this.sixth = sixth;
  }

  /**
   * The best bandwidth for a normal distribution function, in units of its deviation over the cube
   * root of the count.
   */
  public double referenceFactor() {
    return Math.cbrt(4 * Math.sqrt(Math.PI) * gain / (variance * variance));
  }

  /**
   * The integral of the kernel from 0 to u, up to the constant factor that cancels in the estimate.
   */
  double mass(double u) {
    double v = u * u;
    return u
        * (constant + v * (square * (1.0 / 3) + v * (fourth * (1.0 / 5) + v * sixth * (1.0 / 7))));
  }

  /** The same integral of u times the kernel. */
  double firstMoment(double u) {
    double v = u * u;
    return v
        * (constant * 0.5 + v * (square * 0.25 + v * (fourth * (1.0 / 6) + v * sixth * 0.125)));
  }

  /** The same integral of u² times the kernel. */
  double secondMoment(double u) {
    double v = u * u;
    return u
        * v
        * (constant * (1.0 / 3)
            + v * (square * (1.0 / 5) + v * (fourth * (1.0 / 7) + v * sixth * (1.0 / 9))));
  }
}

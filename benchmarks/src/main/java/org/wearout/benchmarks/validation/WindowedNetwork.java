package org.wearout.benchmarks.validation;

import java.util.List;
import java.util.SplittableRandom;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/**
 * A simulated network watched for six years, in which about 98% of the pipes do not fail. They were
 * laid evenly over the 66 years up to the window's end, and those that failed before it opened are
 * unknown. Lives are Weibull with shape 2. The third covariate has no effect but is tied to the
 * era.
 */
record WindowedNetwork(Lifetimes lifetimes, DesignMatrix design) {
  static final List<String> TERMS = List.of("yes or no", "normal", "tied to the era");
  static final List<Double> SLOPES = List.of(0.5, -0.3, 0.0);

  static WindowedNetwork of(int pipes, SplittableRandom random) {
    double[] entry = new double[pipes];
    double[] exit = new double[pipes];
    boolean[] failed = new boolean[pipes];
    double[][] x = new double[3][pipes];
    int i = 0;
    while (i < pipes) {
      double ageAtEnd = 66 * (1 - random.nextDouble());
      x[0][i] = random.nextInt(2);
      x[1][i] = random.nextGaussian();
      x[2][i] = random.nextDouble() < 1 / (1 + Math.exp((ageAtEnd - 33) / 5)) ? 1 : 0;
      double life =
          115
              * Math.sqrt(random.nextExponential())
              * Math.exp(SLOPES.get(0) * x[0][i] + SLOPES.get(1) * x[1][i]);
      entry[i] = Math.max(0, ageAtEnd - 6);
      exit[i] = Math.min(life, ageAtEnd);
      failed[i] = life <= ageAtEnd;
      i += life > entry[i] ? 1 : 0;
    }
    return new WindowedNetwork(
        Lifetimes.ofExits(entry, exit, failed),
        DesignMatrix.of(CovariateData.numeric(pipes, x), Progress.NONE));
  }
}

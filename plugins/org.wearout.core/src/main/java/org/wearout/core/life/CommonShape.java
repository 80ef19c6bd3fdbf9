package org.wearout.core.life;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Matrices;
import org.wearout.core.profile.JointSurface;
import org.wearout.core.profile.Surface;
import org.wearout.core.run.Progress;

/**
 * The likelihood-ratio test that several samples, each with its own location, share one scale, so
 * that their lines on probability paper are parallel.
 *
 * <p>The statistic is twice the log-likelihood that a scale for each sample gains, with one degree
 * of freedom fewer than the samples. The inflation is 1 plus the mean of 1.5 / (failures - 1),
 * after Bartlett (1937), Proceedings of the Royal Society A 160.
 *
 * @param inflation about how much too large the statistic runs with so few failures, as Bartlett's
 *     factor has it for normal samples
 */
public record CommonShape(ChiSquare test, double inflation) {
  /** The fits are of one straight family with a free scale, each with at least two failures. */
  public static Optional<CommonShape> of(List<LifeFit> fits, Progress progress) {
    int count = fits.size();
    if (count < 2) {
      return Optional.empty();
    }
    List<Surface> surfaces = fits.stream().map(fit -> fit.surface(progress)).toList();
    Surface joint = new JointSurface(surfaces, fits.stream().map(LifeFit::parameters).toList());
    double logScale = fits.stream().mapToDouble(fit -> fit.parameters()[1]).max().orElseThrow();
    double[] tied =
        joint.point(
            fits.stream()
                .flatMapToDouble(fit -> DoubleStream.of(fit.parameters()[0], logScale))
                .toArray());
    // Each sample's point is (g, a), and a common scale multiplies every a by the same factor.
    double[][] map = new double[2 * count][count + 1];
    double[][] back = new double[count + 1][2 * count];
    double[] start = new double[count + 1];
    start[count] = 1;
    for (int k = 0; k < count; k++) {
      start[k] = tied[2 * k];
      map[2 * k][k] = 1;
      back[k][2 * k] = 1;
      map[2 * k + 1][count] = tied[2 * k + 1];
      back[count][2 * k + 1] = tied[2 * k + 1];
    }
    Function<double[], Evaluation> shared =
        point -> {
          Evaluation each = joint.apply(Matrices.times(map, point));
          return new Evaluation(
              each.value(),
              Matrices.times(back, each.gradient()),
              Matrices.sandwich(back, each.information()));
        };
    double apart =
        joint
            .apply(
                joint.point(
                    fits.stream()
                        .flatMapToDouble(fit -> Arrays.stream(fit.parameters()))
                        .toArray()))
            .value();
    double inflation =
        1
            + fits.stream()
                .mapToDouble(fit -> 1.5 / (fit.sample().failures() - 1))
                .average()
                .orElseThrow();
    return LifeFitter.highest(shared, List.of(start), progress.silent())
        .map(
            top ->
                new CommonShape(ChiSquare.ofLikelihoods(apart, top.value(), count - 1), inflation));
  }

  /** The p-value of the statistic without its inflation. */
  public double correctedPValue() {
    return new ChiSquare(test.statistic() / inflation, test.degrees()).pValue();
  }
}

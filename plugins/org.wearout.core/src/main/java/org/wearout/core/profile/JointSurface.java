package org.wearout.core.profile;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.wearout.core.fit.Evaluation;

/** The likelihood of several independent fits. Their parameters follow one another. */
public final class JointSurface implements Surface {
  private final List<Surface> parts;
  private final int[] pointEnds;
  private final int[] usualEnds;

  /** Each part comes with its usual parameters, which tell how many it has. */
  public JointSurface(List<Surface> parts, List<double[]> usual) {
    this.parts = List.copyOf(parts);
    pointEnds = new int[parts.size() + 1];
    usualEnds = new int[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      pointEnds[i + 1] = pointEnds[i] + parts.get(i).point(usual.get(i)).length;
      usualEnds[i + 1] = usualEnds[i] + usual.get(i).length;
    }
  }

  @Override
  public Evaluation apply(double[] point) {
    double value = 0;
    double[] gradient = new double[point.length];
    double[][] information = new double[point.length][point.length];
    for (int i = 0; i < parts.size(); i++) {
      int from = pointEnds[i];
      Evaluation part = parts.get(i).apply(Arrays.copyOfRange(point, from, pointEnds[i + 1]));
      value += part.value();
      int size = part.gradient().length;
      System.arraycopy(part.gradient(), 0, gradient, from, size);
      for (int j = 0; j < size; j++) {
        System.arraycopy(part.information()[j], 0, information[from + j], from, size);
      }
    }
    return new Evaluation(value, gradient, information);
  }

  @Override
  public double[] usual(double[] point) {
    return each(point, pointEnds, Surface::usual);
  }

  @Override
  public double[] point(double[] usual) {
    return each(usual, usualEnds, Surface::point);
  }

  @Override
  public double[] scales(double[] point) {
    return each(point, pointEnds, Surface::scales);
  }

  private double[] each(double[] all, int[] ends, BiFunction<Surface, double[], double[]> map) {
    return IntStream.range(0, parts.size())
        .mapToObj(i -> map.apply(parts.get(i), Arrays.copyOfRange(all, ends[i], ends[i + 1])))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}

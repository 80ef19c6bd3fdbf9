package org.wearout.steps.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The lower triangle of a matrix of correlations as shaded cells, with their values where there is
 * room.
 */
public record Correlogram(String title, List<String> names, double[][] matrix) implements Chart {
  @Override
  public int height() {
    return Math.max(360, Math.min(1200, 220 + 36 * names.size()));
  }

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    Drawing.of(sketch()).draw(graphics, area);
  }

  Sketch sketch() {
    int size = Math.max(0, names.size() - 1);
    double[][] cells = new double[3][size * (size + 1) / 2];
    int cell = 0;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        cells[0][cell] = column;
        cells[1][cell] = row;
        cells[2][cell++] = matrix[row + 1][column];
      }
    }
    int[] known = IntStream.range(0, cell).filter(i -> Double.isFinite(cells[2][i])).toArray();
    Layer layer =
        Layer.of("", Layer.Shape.CELLS, 0, cells[0], cells[1]).between(cells[2], cells[2]);
    return new Sketch(
        title,
        "Blue: the two rise together. Orange: one falls as the other rises. The darker, the stronger.",
        Axis.of(names.subList(0, size)),
        Axis.of(names.subList(names.size() - size, names.size())),
        false,
        List.of(layer.thinned(known, known.length)),
        List.of());
  }
}

package org.wearout.steps.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.data.xy.DefaultXYZDataset;

/**
 * The lower triangle of a matrix of correlations as shaded cells, with their values where there is
 * room.
 */
public record Correlogram(String title, List<String> names, double[][] matrix) implements Chart {
  private static final int MOST_WRITTEN = 22;
  private static final int SHADES = 50;

  @Override
  public int height() {
    return Math.max(360, Math.min(1200, 220 + 36 * names.size()));
  }

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    int size = Math.max(0, names.size() - 1);
    XYBlockRenderer blocks = new XYBlockRenderer();
    blocks.setPaintScale(shades());
    blocks.setBlockWidth(0.96);
    blocks.setBlockHeight(0.94);
    SymbolAxis columns = axis(names.subList(0, size));
    columns.setVerticalTickLabels(size > 5);
    SymbolAxis rows = axis(names.subList(names.size() - size, names.size()));
    rows.setInverted(true);
    XYPlot plot = new XYPlot(null, columns, rows, blocks);
    double[][] cells = new double[3][size * (size + 1) / 2];
    int cell = 0;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        double value = matrix[row + 1][column];
        cells[0][cell] = column;
        cells[1][cell] = row;
        cells[2][cell++] = value;
        if (size <= MOST_WRITTEN) {
          XYTextAnnotation text =
              new XYTextAnnotation(
                  Style.format("0.00").format(Math.round(100 * value) / 100.0), column, row);
          text.setFont(Style.TEXT.deriveFont(size > 15 ? 11f : 13f));
          text.setPaint(Math.abs(value) > 0.75 ? Color.WHITE : Style.INK);
          plot.addAnnotation(text);
        }
      }
    }
    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries("", cells);
    plot.setDataset(data);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    Style.chart(
            title,
            "Blue: the two rise together. Orange: one falls as the other rises. The darker, the stronger.",
            plot,
            false)
        .draw(graphics, area);
  }

  private static SymbolAxis axis(List<String> labels) {
    SymbolAxis axis =
        Style.axis(new SymbolAxis("", labels.stream().map(Labels::cut).toArray(String[]::new)));
    if (labels.size() > MOST_WRITTEN) {
      axis.setTickLabelFont(Style.TEXT.deriveFont(9f));
      axis.setTickLabelInsets(new org.jfree.chart.ui.RectangleInsets(0, 0, 0, 0));
    }
    axis.setGridBandsVisible(false);
    axis.setAxisLineVisible(false);
    axis.setTickMarksVisible(false);
    axis.setRange(-0.5, Math.max(1, labels.size()) - 0.5);
    return axis;
  }

  private static LookupPaintScale shades() {
    LookupPaintScale scale = new LookupPaintScale(-2, 2, Color.WHITE);
    for (int shade = -SHADES; shade <= SHADES; shade++) {
      scale.add(
          (shade - 0.5) / SHADES, Style.colour(shade < 0 ? 1 : 0, 255 * Math.abs(shade) / SHADES));
    }
    return scale;
  }
}

package org.wearout.steps.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Several charts in a grid, filled row by row. */
public record Panels(int columns, List<Chart> charts) implements Chart {
  public Panels {
    charts = List.copyOf(charts);
  }

  @Override
  public int height() {
    return Math.max(1, rows()) * (columns == 1 ? 400 : 380);
  }

  private int rows() {
    return (charts.size() + columns - 1) / columns;
  }

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    double width = area.getWidth() / columns;
    double height = area.getHeight() / Math.max(1, rows());
    for (int i = 0; i < charts.size(); i++) {
      int row = i / columns;
      charts
          .get(i)
          .draw(
              graphics,
              new Rectangle2D.Double(
                  area.getX() + (i % columns) * width, area.getY() + row * height, width, height));
    }
  }
}

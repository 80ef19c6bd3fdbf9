package org.wearout.steps.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.wearout.core.fit.Limits;

/** An estimate with its limits at each level of a category, from left to right. */
public record LevelChart(String title, Scale scale, List<Level> levels) implements Chart {
  private static final int UPRIGHT_LETTERS = 45;

  /** One level; an estimate that is NaN is not drawn. */
  public record Level(String name, double estimate, Limits limits) {}

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    YIntervalSeries points = new YIntervalSeries("");
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      if (scale.shows(level.estimate())) {
        points.add(i, level.estimate(), level.limits().lower(), level.limits().upper());
      }
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(points);
    SymbolAxis names = axis(levels.stream().map(Level::name).toList());
    XYErrorRenderer marks = new XYErrorRenderer();
    marks.setDrawXError(false);
    marks.setErrorStroke(new BasicStroke(1.5f));
    marks.setSeriesPaint(0, Style.colour(0, 255));
    marks.setSeriesShape(0, new Ellipse2D.Double(-4, -4, 8, 8));
    XYPlot plot = new XYPlot(data, names, scale.axis(), marks);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(Style.GRID);
    plot.setRangeGridlineStroke(new BasicStroke(1));
    scale.bound(plot.getRangeAxis());
    Style.chart(title, "", plot, false).draw(graphics, area);
  }

  /** An axis with the names at 0, 1, 2 and so on. */
  static SymbolAxis axis(List<String> levels) {
    String[] labels = levels.stream().map(Labels::cut).toArray(String[]::new);
    SymbolAxis names = Style.axis(new SymbolAxis("", labels));
    names.setGridBandsVisible(false);
    names.setVerticalTickLabels(
        labels.length * Arrays.stream(labels).mapToInt(String::length).max().orElse(0)
            > UPRIGHT_LETTERS);
    return names;
  }
}

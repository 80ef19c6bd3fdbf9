package org.wearout.steps.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Values by the level of a category. Each level is a named strip, across which its points are
 * spread evenly.
 *
 * @param level each value's position among the names
 */
public record StripChart(String title, Scale scale, List<String> names, double[] level, double[] y)
    implements Chart {
  /** Of the points in one cell of a grid this fine, only the first is drawn. */
  private static final int CELLS = 200;

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    DoubleSummaryStatistics range = Arrays.stream(y).filter(scale::shows).summaryStatistics();
    int across = Math.max(1, CELLS / Math.max(1, names.size()));
    BitSet taken = new BitSet();
    XYSeries points = new XYSeries("", false);
    for (int i = 0; i < y.length; i++) {
      if (scale.shows(y[i])) {
        double aside = i * 0.6180339887 % 1;
        int height = (int) (CELLS * (y[i] - range.getMin()) / (range.getMax() - range.getMin()));
        int strip = (int) level[i];
        int cell = (strip * across + (int) (aside * across)) * (CELLS + 1) + height;
        if (!taken.get(cell)) {
          taken.set(cell);
          points.add(level[i] + 0.6 * (aside - 0.5), y[i], false);
        }
      }
    }
    XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(false, true);
    marks.setDrawOutlines(false);
    marks.setSeriesPaint(0, Style.colour(Style.GREY, 150));
    marks.setSeriesShape(0, new Ellipse2D.Double(-2, -2, 4, 4));
    XYPlot plot =
        new XYPlot(new XYSeriesCollection(points), LevelChart.axis(names), scale.axis(), marks);
    plot.getDomainAxis().setRange(-0.5, Math.max(1, names.size()) - 0.5);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(Style.GRID);
    plot.setRangeGridlineStroke(new BasicStroke(1));
    scale.bound(plot.getRangeAxis());
    Style.chart(title, "", plot, false).draw(graphics, area);
  }
}

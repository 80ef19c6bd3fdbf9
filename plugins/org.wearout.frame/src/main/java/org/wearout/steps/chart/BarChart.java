package org.wearout.steps.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;

/** One horizontal bar for each distinct label, from the top down, on a linear scale. */
public record BarChart(
    String title, String subtitle, Scale scale, List<String> labels, double[] values)
    implements Chart {
  @Override
  public int height() {
    return Math.min(1600, Math.max(260, 130 + 30 * labels.size()));
  }

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    for (int i = 0; i < values.length; i++) {
      data.addValue(scale.shows(values[i]) ? values[i] : 0, "", labels.get(i));
    }
    BarRenderer bars = new BarRenderer();
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    bars.setSeriesPaint(0, Style.colour(0, 255));
    bars.setMaximumBarWidth(0.25);
    CategoryAxis names = Style.axis(new CategoryAxis());
    names.setMaximumCategoryLabelWidthRatio(0.45f);
    names.setMaximumCategoryLabelLines(2);
    CategoryPlot plot = new CategoryPlot(data, names, scale.axis(), bars);
    if (plot.getRangeAxis() instanceof NumberAxis axis) {
      axis.setAutoRangeIncludesZero(true);
    }
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(org.jfree.chart.axis.AxisLocation.BOTTOM_OR_LEFT);
    plot.setRangeGridlinePaint(Style.GRID);
    plot.setRangeGridlineStroke(new BasicStroke(1));
    scale.bound(plot.getRangeAxis());
    Style.chart(title, subtitle, plot, false).draw(graphics, area);
  }
}

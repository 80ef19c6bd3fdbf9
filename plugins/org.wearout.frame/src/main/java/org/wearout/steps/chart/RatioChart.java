package org.wearout.steps.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.XIntervalSeries;
import org.jfree.data.xy.XIntervalSeriesCollection;
import org.wearout.core.fit.Limits;

/** Ratios with their limits, one line each from the top down, on a log scale with a guide at 1. */
public record RatioChart(String title, String subtitle, String axis, List<Ratio> ratios)
    implements Chart {
  private static final int LONGEST_LABEL = 44;

  /** Limits beyond this factor either way run off the chart. */
  private static final double WIDEST = 1000;

  /** One line of the chart. */
  public record Ratio(String label, double value, Limits limits) {}

  @Override
  public int height() {
    return Math.min(1600, Math.max(260, 150 + 36 * ratios.size()));
  }

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    XIntervalSeries points = new XIntervalSeries("", false, true);
    double least = 1;
    double most = 1;
    for (Ratio ratio : ratios) {
      double lower = shown(ratio.limits().lower());
      double upper = shown(ratio.limits().upper());
      points.add(shown(ratio.value()), lower, upper, points.getItemCount());
      least = Math.min(least, lower);
      most = Math.max(most, upper);
    }
    XIntervalSeriesCollection data = new XIntervalSeriesCollection();
    data.addSeries(points);
    SymbolAxis names =
        Style.axis(
            new SymbolAxis(
                null,
                ratios.stream()
                    .map(Ratio::label)
                    .map(
                        label ->
                            label.length() > LONGEST_LABEL
                                ? label.substring(0, LONGEST_LABEL) + "..."
                                : label)
                    .toArray(String[]::new)));
    names.setInverted(true);
    names.setGridBandsVisible(false);
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawYError(false);
    renderer.setErrorStroke(new BasicStroke(2));
    renderer.setSeriesPaint(0, Style.colour(0, 255));
    renderer.setSeriesShape(0, new Ellipse2D.Double(-4.5, -4.5, 9, 9));
    Scale scale =
        Scale.of(axis, Scale.Kind.LOG)
            .from(Math.max(1 / WIDEST, least / 1.2))
            .to(Math.min(WIDEST, most * 1.2));
    XYPlot plot = new XYPlot(data, Style.axis(new RoundLogAxis(axis)), names, renderer);
    plot.setDomainGridlinePaint(Style.GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlinesVisible(false);
    plot.addDomainMarker(new ValueMarker(1, Style.INK, new BasicStroke(1)));
    scale.bound(plot.getDomainAxis());
    names.setRange(-0.6, Math.max(1, ratios.size()) - 0.4);
    Style.chart(title, subtitle, plot, false).draw(graphics, area);
  }

  private static double shown(double ratio) {
    return Math.max(0.5 / WIDEST, Math.min(2 * WIDEST, ratio));
  }
}

package org.wearout.steps.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Lines, steps, points, bars and bands on two numeric axes, drawn in the order added. */
public final class XyChart implements Chart {
  private static final Stroke SOLID =
      new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  private static final Stroke DASHES =
      new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 5}, 0);

  private final String title;
  private final Scale x;
  private final Scale y;
  private final List<Series> series = new ArrayList<>();
  private final List<Guide> guides = new ArrayList<>();
  private String subtitle = "";

  private record Guide(boolean vertical, double value, String label) {}

  public XyChart(String title, Scale x, Scale y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** A line under the title that says how to read the chart. */
  public XyChart subtitle(String text) {
    subtitle = text;
    return this;
  }

  public XyChart add(Series next) {
    series.add(next);
    return this;
  }

  /** A dashed guide at an x value; the label may be blank. */
  public XyChart vertical(double value, String label) {
    guides.add(new Guide(true, value, label));
    return this;
  }

  /** A dashed guide at a y value; the label may be blank. */
  public XyChart horizontal(double value, String label) {
    guides.add(new Guide(false, value, label));
    return this;
  }

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    XYPlot plot = new XYPlot(null, x.axis(), y.axis(), null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinePaint(Style.GRID);
    plot.setRangeGridlinePaint(Style.GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    LegendItemCollection legend = new LegendItemCollection();
    for (int i = 0; i < series.size(); i++) {
      plot.setRenderer(i, renderer(series.get(i)));
      plot.setDataset(i, data(series.get(i)));
      if (!series.get(i).name().isEmpty()) {
        legend.add(legendItem(series.get(i)));
      }
    }
    plot.setFixedLegendItems(legend);
    guides.forEach(guide -> mark(plot, guide));
    x.bound(plot.getDomainAxis());
    y.bound(plot.getRangeAxis());
    Style.chart(title, subtitle, plot, legend.getItemCount() > 0).draw(graphics, area);
  }

  private XYIntervalSeriesCollection data(Series source) {
    boolean step = source.mark() == Series.Mark.STEP || source.mark() == Series.Mark.STEP_BAND;
    boolean bars = source.mark() == Series.Mark.BARS;
    double half = bars ? 0.45 * leastGap(source.x()) : 0;
    XYIntervalSeries points = new XYIntervalSeries("", false, true);
    for (int i = 0; i < source.x().length; i++) {
      double low = source.y()[i];
      double high = source.upper()[i];
      int last = step ? Math.min(i + 1, source.x().length - 1) : i;
      for (int j = i; j <= last && y.shows(low) && y.shows(high); j++) {
        double at = source.x()[j];
        if (x.shows(at)) {
          points.add(
              at,
              at - half,
              at + half,
              low,
              bars ? Math.min(0, low) : low,
              bars ? Math.max(0, high) : high);
        }
      }
    }
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    data.addSeries(points);
    return data;
  }

  private static double leastGap(double[] values) {
    return IntStream.range(1, values.length)
        .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
        .filter(gap -> gap > 0)
        .min()
        .orElse(1);
  }

  private static XYItemRenderer renderer(Series source) {
    XYItemRenderer renderer =
        switch (source.mark()) {
          case BARS -> {
            XYBarRenderer bars = new XYBarRenderer();
            bars.setBarPainter(new StandardXYBarPainter());
            bars.setShadowVisible(false);
            yield bars;
          }
          case BAND, STEP_BAND -> {
            DeviationRenderer band = new DeviationRenderer(false, false);
            band.setSeriesFillPaint(0, Style.colour(source.colour(), 255));
            band.setAlpha(0.18f);
            yield band;
          }
          case POINTS -> new XYLineAndShapeRenderer(false, true);
          case LINE, DASHED, STEP -> {
            XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
            line.setDrawSeriesLineAsPath(true);
            line.setSeriesStroke(0, source.mark() == Series.Mark.DASHED ? DASHES : SOLID);
            yield line;
          }
        };
    boolean crowded = source.mark() == Series.Mark.POINTS && source.x().length > 200;
    double radius = crowded ? 1.8 : 3.2;
    renderer.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    renderer.setSeriesPaint(
        0,
        Style.colour(
            source.colour(), crowded ? 110 : source.mark() == Series.Mark.BARS ? 170 : 255));
    return renderer;
  }

  private static LegendItem legendItem(Series source) {
    String name = source.name();
    int colour = source.colour();
    return switch (source.mark()) {
      case POINTS ->
          new LegendItem(
              name,
              null,
              null,
              null,
              new Ellipse2D.Double(-3.5, -3.5, 7, 7),
              Style.colour(colour, 255));
      case BARS, BAND, STEP_BAND ->
          new LegendItem(
              name,
              null,
              null,
              null,
              new Rectangle2D.Double(-8, -5, 16, 10),
              Style.colour(colour, source.mark() == Series.Mark.BARS ? 170 : 46));
      case LINE, DASHED, STEP ->
          new LegendItem(
              name,
              null,
              null,
              null,
              new Line2D.Double(-10, 0, 10, 0),
              source.mark() == Series.Mark.DASHED ? DASHES : SOLID,
              Style.colour(colour, 255));
    };
  }

  private void mark(XYPlot plot, Guide guide) {
    if (!(guide.vertical() ? x : y).shows(guide.value())) {
      return;
    }
    ValueMarker marker = new ValueMarker(guide.value(), Style.colour(Style.GREY, 255), DASHES);
    marker.setLabel(guide.label());
    marker.setLabelFont(Style.TEXT);
    marker.setLabelBackgroundColor(new java.awt.Color(255, 255, 255, 200));
    marker.setLabelOffset(new RectangleInsets(4, 4, 4, 4));
    marker.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
    marker.setLabelTextAnchor(guide.vertical() ? TextAnchor.TOP_LEFT : TextAnchor.BOTTOM_RIGHT);
    if (guide.vertical()) {
      plot.addDomainMarker(marker);
    } else {
      plot.addRangeMarker(marker);
    }
  }
}

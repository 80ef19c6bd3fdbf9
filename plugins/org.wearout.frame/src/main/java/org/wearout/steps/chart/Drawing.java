package org.wearout.steps.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** A sketch as JFreeChart draws it. */
final class Drawing {
  private static final Stroke SOLID =
      new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  private static final Stroke DASHES =
      new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 5}, 0);
  private static final int BAR_OPACITY = 170;
  private static final int BAND_OPACITY = 46;
  private static final int MOST_WRITTEN = 22;

  /** Half the side of a cell, which leaves a gap to the next. */
  private static final double HALF = 0.48;

  private final Sketch sketch;
  private final XYPlot plot;

  private Drawing(Sketch sketch) {
    this.sketch = sketch;
    plot =
        new XYPlot(
            null,
            Axes.of(sketch.x(), sketch.sideways()),
            Axes.of(sketch.y(), !sketch.sideways()),
            null);
  }

  static JFreeChart of(Sketch sketch) {
    return new Drawing(sketch).chart();
  }

  private JFreeChart chart() {
    plot.setOrientation(sketch.sideways() ? PlotOrientation.HORIZONTAL : PlotOrientation.VERTICAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(sketch.x().names() == null);
    plot.setRangeGridlinesVisible(sketch.y().names() == null);
    plot.setDomainGridlinePaint(Style.GRID);
    plot.setRangeGridlinePaint(Style.GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    LegendItemCollection legend = new LegendItemCollection();
    for (int i = 0; i < sketch.layers().size(); i++) {
      Layer layer = sketch.layers().get(i);
      plot.setRenderer(i, renderer(layer));
      plot.setDataset(i, data(layer));
      if (layer.shape() == Layer.Shape.CELLS) {
        shade(layer);
      }
      if (!layer.name().isEmpty()) {
        legend.add(legendItem(layer));
      }
    }
    plot.setFixedLegendItems(legend);
    sketch.guides().forEach(this::mark);
    return Style.chart(
        Glyphs.readable(sketch.title()),
        Glyphs.readable(sketch.reading()),
        plot,
        legend.getItemCount() > 0);
  }

  private static double at(Axis axis, double value) {
    return Axes.coordinate(axis, axis.scale().place(value));
  }

  /** As {@link #at}, but what lies far off the axis, or at no finite place, lies just off it. */
  private static double near(Axis axis, double value) {
    double room = (axis.end() - axis.start()) / 10;
    double place = axis.scale().place(value);
    return Axes.coordinate(axis, Math.max(axis.start() - room, Math.min(axis.end() + room, place)));
  }

  private XYIntervalSeriesCollection data(Layer layer) {
    Axis y = sketch.y();
    XYIntervalSeries points = new XYIntervalSeries("", false, true);
    int count = layer.x().length;
    for (int i = 0; i < count; i++) {
      double value =
          layer.shape() == Layer.Shape.RANGES ? near(y, layer.y()[i]) : at(y, layer.y()[i]);
      double low = layer.shape().band() ? value : near(y, layer.low()[i]);
      double high = layer.shape().band() ? at(y, layer.high()[i]) : near(y, layer.high()[i]);
      if (layer.shape() == Layer.Shape.BARS) {
        double base = y.scale().shows(0) ? near(y, 0) : Axes.coordinate(y, y.start());
        low = Math.min(base, low);
        high = Math.max(base, high);
      }
      int last = layer.shape().steps() ? Math.min(i + 1, count - 1) : i;
      for (int j = i; j <= last; j++) {
        double x = layer.x()[j];
        points.add(
            at(sketch.x(), x),
            at(sketch.x(), x + layer.left()),
            at(sketch.x(), x + layer.right()),
            value,
            Double.isNaN(low) ? value : low,
            Double.isNaN(high) ? value : high);
      }
    }
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    data.addSeries(points);
    return data;
  }

  private static XYItemRenderer renderer(Layer layer) {
    XYItemRenderer renderer =
        switch (layer.shape()) {
          case BARS -> {
            XYBarRenderer bars = new XYBarRenderer();
            bars.setBarPainter(new StandardXYBarPainter());
            bars.setShadowVisible(false);
            bars.setUseYInterval(true);
            yield bars;
          }
          case BAND, STEP_BAND -> {
            DeviationRenderer band = new DeviationRenderer(false, false);
            band.setSeriesFillPaint(0, Style.colour(layer.colour(), 255));
            band.setAlpha(BAND_OPACITY / 255f);
            yield band;
          }
          case POINTS, RUG -> {
            XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
            dots.setDrawOutlines(false);
            yield dots;
          }
          case RANGES -> {
            XYErrorRenderer ranges = new XYErrorRenderer();
            ranges.setDrawXError(false);
            ranges.setErrorStroke(SOLID);
            yield ranges;
          }
          case CELLS -> new XYLineAndShapeRenderer(false, false);
          case LINE, DASHED, STEP -> {
            XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
            line.setDrawSeriesLineAsPath(true);
            line.setSeriesStroke(0, stroke(layer));
            yield line;
          }
        };
    renderer.setSeriesShape(
        0, dot(layer.crowded() ? 2.1 : layer.shape() == Layer.Shape.RANGES ? 4.5 : 3.5));
    int opacity = layer.crowded() ? 120 : layer.shape() == Layer.Shape.BARS ? BAR_OPACITY : 255;
    renderer.setSeriesPaint(0, Style.colour(layer.colour(), opacity));
    return renderer;
  }

  private static Shape dot(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }

  private static Stroke stroke(Layer layer) {
    return layer.shape() == Layer.Shape.DASHED ? DASHES : SOLID;
  }

  private void shade(Layer cells) {
    double size = sketch.x().end() - sketch.x().start();
    for (int i = 0; i < cells.x().length; i++) {
      double x = cells.x()[i];
      double y = cells.y()[i];
      double value = cells.low()[i];
      Color fill = Style.colour(value < 0 ? 1 : 0, (int) Math.min(255, 255 * Math.abs(value)));
      double[] corners = {
        x - HALF, y - HALF, x + HALF, y - HALF, x + HALF, y + HALF, x - HALF, y + HALF
      };
      plot.addAnnotation(new XYPolygonAnnotation(corners, null, null, fill), false);
      if (size <= MOST_WRITTEN) {
        XYTextAnnotation text =
            new XYTextAnnotation(
                Style.format("0.00").format(Math.round(100 * value) / 100.0), x, y);
        text.setFont(Style.TEXT.deriveFont(size > 15 ? 11f : 13f));
        text.setPaint(Math.abs(value) > 0.75 ? Color.WHITE : Style.INK);
        plot.addAnnotation(text, false);
      }
    }
  }

  private static LegendItem legendItem(Layer layer) {
    String name = Glyphs.readable(layer.name());
    Color full = Style.colour(layer.colour(), 255);
    Shape box = new Rectangle2D.Double(-8, -5, 16, 10);
    return switch (layer.shape()) {
      case POINTS, RUG, RANGES, CELLS -> new LegendItem(name, null, null, null, dot(3.5), full);
      case BARS ->
          new LegendItem(name, null, null, null, box, Style.colour(layer.colour(), BAR_OPACITY));
      case BAND, STEP_BAND ->
          new LegendItem(name, null, null, null, box, Style.colour(layer.colour(), BAND_OPACITY));
      case LINE, DASHED, STEP ->
          new LegendItem(
              name, null, null, null, new Line2D.Double(-10, 0, 10, 0), stroke(layer), full);
    };
  }

  private void mark(Sketch.Guide guide) {
    double at = at(guide.atX() ? sketch.x() : sketch.y(), guide.value());
    ValueMarker marker = new ValueMarker(at, Style.colour(Style.GREY, 255), DASHES);
    marker.setLabel(Glyphs.readable(guide.label()));
    marker.setLabelFont(Style.TEXT);
    marker.setLabelBackgroundColor(new Color(255, 255, 255, 200));
    marker.setLabelOffset(new RectangleInsets(4, 4, 4, 4));
    marker.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
    marker.setLabelTextAnchor(guide.atX() ? TextAnchor.TOP_LEFT : TextAnchor.BOTTOM_RIGHT);
    if (guide.atX()) {
      plot.addDomainMarker(marker);
    } else {
      plot.addRangeMarker(marker);
    }
  }
}

package org.wearout.steps.chart;

import java.awt.Color;
import java.awt.Font;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;

/** The look that all charts share. */
public final class Style {
  /** The colour number of a neutral grey, for data behind a fit and for guides. */
  public static final int GREY = -1;

  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Color INK = new Color(0x1d2733);
  static final Color GRID = new Color(0xe4e8ec);

  /** Okabe and Ito's colours, which readers with colour blindness can tell apart. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x8c6d31
  };

  private Style() {}

  static Color colour(int number, int opacity) {
    return new Color((opacity << 24) | rgb(number), true);
  }

  /** A colour as a page writes it. */
  static String hex(int number) {
    return String.format(Locale.ROOT, "#%06x", rgb(number));
  }

  private static int rgb(int number) {
    return number < 0 ? 0x66707a : COLOURS[number % COLOURS.length];
  }

  static NumberFormat format(String pattern) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
  }

  static <A extends Axis> A axis(A axis) {
    axis.setLabelFont(TEXT);
    axis.setLabelPaint(INK);
    axis.setTickLabelFont(TEXT.deriveFont(12f));
    axis.setTickLabelPaint(INK);
    return axis;
  }

  static JFreeChart chart(String title, String subtitle, Plot plot, boolean legend) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setNoDataMessage("Nothing to draw");
    plot.setNoDataMessageFont(TEXT);
    JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 16f), plot, legend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(8, 8, 8, 16));
    chart.getTitle().setPaint(INK);
    if (!subtitle.isEmpty()) {
      TextTitle text = new TextTitle(subtitle, TEXT);
      text.setPaint(colour(GREY, 255));
      chart.addSubtitle(text);
    }
    if (legend) {
      chart.getLegend().setItemFont(TEXT);
      chart.getLegend().setFrame(BlockBorder.NONE);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    }
    return chart;
  }
}

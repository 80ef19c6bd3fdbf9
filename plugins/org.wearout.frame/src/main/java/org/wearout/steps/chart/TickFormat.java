package org.wearout.steps.chart;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import org.wearout.steps.report.Words;

/** Writes an axis's numbers as the report's sentences do. */
final class TickFormat extends NumberFormat {
  private static final long serialVersionUID = 1L;

  private final int digits;

  TickFormat(int digits) {
    this.digits = digits;
  }

  @Override
  public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
    return out.append(Words.number(number, digits).replaceFirst("\\.?0+e", "e"));
  }

  @Override
  public StringBuffer format(long number, StringBuffer out, FieldPosition position) {
    return format((double) number, out, position);
  }

  @Override
  public Number parse(String text, ParsePosition position) {
    throw new UnsupportedOperationException("Ticks are only written");
  }
}

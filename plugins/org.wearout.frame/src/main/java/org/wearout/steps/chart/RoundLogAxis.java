package org.wearout.steps.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A log axis whose ticks are round numbers, such as 0.5, 1 and 2, rather than round powers. */
final class RoundLogAxis extends LogAxis {
  private static final long serialVersionUID = 1L;
  private static final int MOST_TICKS = 10;

  /** The ticks within a power of ten, from the finest choice to the coarsest. */
  private static final double[][] MULTIPLES = {
    {1, 1.05, 1.1, 1.2, 1.3, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 9.5},
    {1, 1.5, 2, 3, 5, 7},
    {1, 2, 5},
    {1}
  };

  RoundLogAxis(String label) {
    super(label);
    setSmallestValue(1e-300);
    setNumberFormatOverride(new TickFormat(3));
  }

  @Override
  protected List<?> refreshTicksHorizontal(
      Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
    List<NumberTick> ticks = ticks(TextAnchor.TOP_CENTER);
    return ticks.size() > 1 ? ticks : super.refreshTicksHorizontal(graphics, area, edge);
  }

  @Override
  protected List<?> refreshTicksVertical(
      Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
    List<NumberTick> ticks = ticks(TextAnchor.CENTER_RIGHT);
    return ticks.size() > 1 ? ticks : super.refreshTicksVertical(graphics, area, edge);
  }

  private List<NumberTick> ticks(TextAnchor anchor) {
    for (double[] multiples : MULTIPLES) {
      double[] values =
          IntStream.rangeClosed(
                  (int) Math.floor(Math.log10(getLowerBound())), (int) Math.log10(getUpperBound()))
              .mapToObj(
                  power -> Arrays.stream(multiples).map(multiple -> multiple * Math.pow(10, power)))
              .flatMapToDouble(stream -> stream)
              .filter(getRange()::contains)
              .toArray();
      if (values.length <= MOST_TICKS) {
        return Arrays.stream(values)
            .mapToObj(
                value ->
                    new NumberTick(
                        value,
                        getNumberFormatOverride().format(value),
                        anchor,
                        TextAnchor.CENTER,
                        0))
            .toList();
      }
    }
    return List.of();
  }
}

package org.wearout.steps.chart;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.Test;
import org.wearout.steps.report.Report;

/** The description of a chart, and the image that is drawn from it. */
public class SketchTest {
  private static final Scale WEIBULL = Scale.probability("", p -> Math.log(-Math.log1p(-p)));

  private static BufferedImage image(Chart chart) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Png.of(chart)));
  }

  /** The mean height of the first colour's pixels in a column. */
  private static double blue(BufferedImage image, int x) {
    return IntStream.range(0, image.getHeight())
        .filter(y -> image.getRGB(x, y) == Style.colour(0, 255).getRGB())
        .average()
        .orElseThrow();
  }

  @Test
  public void aWeibullCurveIsStraightOnWeibullPaper() throws IOException {
    BufferedImage image =
        image(
            new XyChart("", Scale.of("", Scale.Kind.LOG), WEIBULL)
                .add(Series.curve("", 0, 10, 200, t -> -Math.expm1(-Math.pow(t / 100, 2)))));
    assertTrue(blue(image, 200) - blue(image, 800) > 200);
    assertEquals((blue(image, 200) + blue(image, 800)) / 2, blue(image, 500), 1.5);
  }

  @Test
  public void paperWidensUntilItHasTwoTicks() {
    Series close =
        Series.of("", Series.Mark.POINTS, 0, new double[] {1, 2}, new double[] {0.012, 0.015});
    Axis axis = new XyChart("", Scale.linear(""), WEIBULL).add(close).sketch().y();
    assertEquals(List.of("1%", "2%"), axis.ticks().stream().map(Scale.Tick::label).toList());
  }

  @Test
  public void theBarsOfTwoSeriesShareTheirYear() {
    List<Layer> bars =
        Histogram.byYear(
                "",
                "",
                List.of(
                    new Histogram.Years("a", 0, new int[] {2010, 2000, 2010}),
                    new Histogram.Years("b", 1, new int[] {2010})))
            .sketch()
            .layers();
    assertArrayEquals(new double[] {2000, 2010}, bars.get(0).x(), 0);
    assertArrayEquals(new double[] {1, 2}, bars.get(0).y(), 0);
    assertArrayEquals(
        new double[] {-0.45, 0, 0, 0.45},
        new double[] {
          bars.get(0).left(), bars.get(0).right(), bars.get(1).left(), bars.get(1).right()
        },
        1e-12);
  }

  @Test
  public void aCorrelationShadesItsCell() throws IOException {
    BufferedImage image =
        image(new Correlogram("", List.of("a", "b"), new double[][] {{1, -1}, {-1, 1}}));
    assertEquals(Style.colour(1, 255).getRGB(), image.getRGB(300, 150));
  }

  @Test
  public void namesThatCuttingMakesAlikeAreNumbered() {
    assertArrayEquals(
        new String[] {"aaaa...zzz", "aaaa...zzz (2)"},
        Labels.of(List.of("aaaaa 1 zzzzz", "aaaaa 2 zzzzz"), 10));
  }

  @Test
  public void aChartThatDrawsItselfIsAnImageOnThePage() {
    Chart own = (graphics, area) -> graphics.setColor(Color.RED);
    String page = new Report().chart(new Panels(1, List.of(own)), "").html("", List.of());
    assertTrue(page.contains("src=\"data:image/png;base64,iVBOR"));
  }
}

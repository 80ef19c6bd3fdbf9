package org.wearout.steps.chart;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.steps.report.Report;

/** What is drawn of a long series, against all of it. */
public class ThinningTest {
  private static final int MANY = 200_000;
  private static final Scale PLAIN = Scale.linear("");

  private static Layer drawn(Scale x, Scale y, Series.Mark mark, double[] xs, double[] ys) {
    return new XyChart("", x, y).add(Series.of("", mark, 0, xs, ys)).sketch().layers().get(0);
  }

  /** A drawn step is at a level that the whole curve has within a 480th across and 2 up. */
  @Test
  public void aStepCurveStaysCloseAlsoWhereItsStepsAreSparse() {
    for (Scale scale : List.of(PLAIN, Scale.of("", Scale.Kind.LOG))) {
      double[] x = new Random(1).doubles(MANY).map(u -> -Math.log(u)).sorted().toArray();
      double[] y = IntStream.range(0, MANY).mapToDouble(i -> (MANY - i) / (double) MANY).toArray();
      Layer thin = drawn(scale, scale, Series.Mark.STEP, x, y);
      assertTrue(thin.x().length < 1500);
      double across = (scale.place(x[MANY - 1]) - scale.place(x[0])) / 480;
      double up = (scale.place(y[0]) - scale.place(y[MANY - 1])) / 240;
      for (int i = 0, k = 0; i < MANY; i++) {
        while (k + 1 < thin.x().length && thin.x()[k + 1] <= x[i]) {
          k++;
        }
        assertTrue(thin.x()[k] < x[i] || thin.y()[k] == y[i]);
        boolean level = scale.place(thin.y()[k]) - scale.place(y[i]) <= up;
        assertTrue("At " + i, level || scale.place(thin.x()[k + 1]) - scale.place(x[i]) <= across);
      }
    }
  }

  @Test
  public void aLineKeepsASpike() {
    double[] y = new double[MANY];
    y[77_777] = 5;
    Layer thin = drawn(PLAIN, PLAIN, Series.Mark.LINE, Series.grid(0, 1, MANY), y);
    assertEquals(5, Arrays.stream(thin.y()).sum(), 0);
  }

  @Test
  public void aCloudKeepsItsCrowdAndItsOutliersAndSaysThatItIsThinned() {
    Random random = new Random(2);
    double[] x = random.doubles(MANY).toArray();
    double[] y = IntStream.range(0, MANY).mapToDouble(i -> i % 10 == 0 ? 1 : 0).toArray();
    y[12_345] = 9;
    XyChart chart = new XyChart("", PLAIN, PLAIN).add(Series.of("", Series.Mark.POINTS, 0, x, y));
    double[] thin = chart.sketch().layers().get(0).y();
    assertEquals(9, Arrays.stream(thin).max().orElseThrow(), 0);
    assertEquals(0.1, Arrays.stream(thin).filter(v -> v == 1).count() / (double) thin.length, 0.03);
    assertTrue(chart.sketch().reading().contains(" of 200,000 points are drawn"));
  }

  @Test
  public void aShortSeriesLosesOnlyWhatItsAxesCannotShow() {
    double[] x = {0, 1, 2, 3};
    double[] y = {1, 0.5, 0.25, 0};
    Scale log = Scale.of("", Scale.Kind.LOG);
    Layer steps = drawn(log, log, Series.Mark.STEP, x, y);
    assertArrayEquals(new double[] {1, 2, 3}, steps.x(), 0);
    assertArrayEquals(new double[] {0.5, 0.25, 0.25}, steps.y(), 0);
    assertArrayEquals(new double[] {1, 0.5, 0.25, 0}, y, 0);
    Layer paper = drawn(PLAIN, Scale.probability("", Math::log), Series.Mark.POINTS, x, y);
    assertArrayEquals(new double[] {1, 2}, paper.x(), 0);
  }

  @Test
  public void aPageOfAMillionPointsIsSmall() {
    double[] x = Series.grid(0, 1, 1_000_000);
    double[] noise = new Random(3).doubles(x.length).toArray();
    XyChart chart =
        new XyChart("", PLAIN, PLAIN)
            .add(Series.of("", Series.Mark.POINTS, 0, x, noise))
            .add(Series.of("", Series.Mark.LINE, 0, x, noise));
    assertTrue(new Report().chart(chart, "").html("", List.of()).length() < 120_000);
  }
}

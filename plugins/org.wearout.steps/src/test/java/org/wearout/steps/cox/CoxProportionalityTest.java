package org.wearout.steps.cox;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.steps.regression.CovariateBands;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Trial;

/** The Schoenfeld correlation, and the hazards by bands of a covariate. */
public class CoxProportionalityTest {
  /** R's survival 3.5-3: cor(z$x, z$y) of z = cox.zph(fit, transform, terms = FALSE). */
  @Test
  public void theCorrelationIsThatOfR() {
    Trial trial =
        Trial.of("cox-regression", Frames.published("veteran"))
            .with("--exit time --event status --covariates karno,age,trt");
    assertArrayEquals(
        new double[] {0.332611404, 0.183049973, -0.103653510, Double.NaN},
        trial.run().assertDrawn().numbers("assumptions", "correlation"),
        1e-7);
    assertArrayEquals(
        new double[] {0.155815119, 0.087145338, -0.088174861, Double.NaN},
        trial.with("--time-transform identity").run().numbers("assumptions", "correlation"),
        1e-7);
  }

  private static Map<String, int[]> thirds(double... values) {
    return CovariateBands.of(Covariate.spanning("x", Covariate.Kind.NUMERIC, values), values, 3);
  }

  @Test
  public void bandsKeepEqualValuesTogetherAndHaveNamesOfTheirOwn() {
    Map<String, int[]> bands = thirds(6, 1, 5, 2, 4, 3);
    assertEquals(List.of("up to 2", "above 2, up to 4", "above 4"), List.copyOf(bands.keySet()));
    assertArrayEquals(new int[] {4, 5}, bands.get("above 2, up to 4"));
    assertEquals(List.of("up to 0", "above 0"), List.copyOf(thirds(0, 1, 1, 1, 1, 1).keySet()));
    assertEquals(
        "above 7.0001, up to 7.0002",
        List.copyOf(thirds(7.0001, 7.0002, 7.0003, 7.0001, 7.0002, 7.0003).keySet()).get(1));
  }

  @Test
  public void onlyAGroupWithVeryManyFailuresIsThinnedAndItKeepsItsShareOfThem() {
    int size = 100_000;
    double[] exit = new double[size];
    Arrays.fill(exit, 1);
    boolean[] failed = new boolean[size];
    // Every fifth row would hold only failures, or none.
    IntStream.range(0, size).forEach(row -> failed[row] = row % 5 == 0 || row % 10 < 4);
    Lifetimes units = Lifetimes.ofExits(new double[size], exit, failed);
    int[] few = IntStream.range(0, 39_000).toArray();
    assertArrayEquals(few, CovariateBands.thinned(few, units));
    int[] kept = CovariateBands.thinned(IntStream.range(0, size).toArray(), units);
    assertEquals(20_000, kept.length);
    assertEquals(10_000, units.select(kept).failures(), 4 * Math.sqrt(20_000 * 0.25));
  }

  @Test
  public void hazardsCountFromTheAgeAtWhichEveryGroupWasWatched() {
    Map<String, Lifetimes> groups = new LinkedHashMap<>();
    boolean[] failed = {true, true, true, false};
    groups.put("new", Lifetimes.ofExits(new double[4], new double[] {1, 3, 4, 9}, failed));
    groups.put(
        "old", Lifetimes.ofExits(new double[] {2, 2, 2, 6}, new double[] {5, 5, 7, 9}, failed));
    BandHazards.Curves curves = BandHazards.curves(groups);
    assertEquals(2, curves.start(), 0);
    assertArrayEquals(new double[] {1 / 3.0, 1 / 3.0 + 0.5}, curves.series().get(0).y(), 1e-12);
    assertArrayEquals(new double[] {2 / 3.0, 2 / 3.0 + 0.5}, curves.series().get(1).y(), 1e-12);
  }
}

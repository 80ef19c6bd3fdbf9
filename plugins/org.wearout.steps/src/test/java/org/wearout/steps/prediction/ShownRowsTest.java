package org.wearout.steps.prediction;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Trial;

/** Which rows the predictor's view shows, and their lives. */
public class ShownRowsTest {
  private static List<ShownRows.Row> picked(double[] scores, int batch) {
    ShownRows shown = new ShownRows();
    for (int from = 0; from < scores.length; from += batch) {
      double[] part = Arrays.copyOfRange(scores, from, Math.min(scores.length, from + batch));
      shown.add(new double[][] {part}, part, from);
    }
    return shown.rows();
  }

  @Test
  public void manyRowsGiveTheExtremesAndAMiddleWhateverTheBatches() {
    double[] scores = new SplittableRandom(1).doubles(30_000).toArray();
    scores[0] = Double.NaN;
    scores[7777] = -1;
    scores[29_998] = 2;
    List<ShownRows.Row> rows = picked(scores, 30_000);
    assertEquals("Lowest risk (row 7778)", rows.get(0).name());
    assertEquals(0.5, rows.get(1).score(), 0.05);
    assertEquals("Highest risk (row 29999)", rows.get(2).name());
    assertEquals(rows.get(1).name(), picked(scores, 777).get(1).name());
  }

  /** Exponential lives of mean 100 and 1,000 have B10 lives of 10.54 and 105.4. */
  @Test
  public void fewKindsAreShownByTheirValuesWithTheirBLives() {
    SurvivalModel model =
        Trial.of("aft-regression", Frames.parse("make,t\na,50\na,150\nb,500\nb,1500\n"))
            .with("--exit t --covariates make --method exponential")
            .run()
            .model();
    String page =
        Trial.of("survival-predictor", Frames.parse("make\na\nb\na\n")).model(model).run().html();
    for (String text : List.of("make = a", "make = b", "B10", ">10.5", ">105", "Predicted lives")) {
      assertTrue(text, page.contains(text));
    }
  }
}

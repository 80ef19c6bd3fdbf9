package org.wearout.steps.rate;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.Test;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/**
 * The comparison of García-Mora and others (2015), through the steps, on held-out pipes of the
 * simulated network.
 */
public class ModelComparisonTest {
  private static final String COVARIATES =
      "--covariates material,diameter,length,soil --log diameter,length";

  private static Frame part(Frame pipes, boolean heldOut) {
    Column zone = pipes.column("zone");
    return Frames.where(pipes, i -> zone.text(i).equals("South") == heldOut);
  }

  @Test
  public void allThreeModelsRankHeldOutPipesAlikeAndWellAboveChance() {
    Frame exact = Examples.trial("ltrc-builder").run().table("lifetimes");
    Frame yearly = Examples.trial("interval-builder").run().table("lifetimes");
    Frame heldOut = part(exact, true);
    List<Trial> learners =
        List.of(
            Trial.of("farrington-model", part(yearly, false)),
            Trial.of("cox-regression", part(exact, false)),
            Trial.of("failure-rate-regression", part(exact, false)));
    DoubleSummaryStatistics indexes = new DoubleSummaryStatistics();
    for (Trial learner : learners) {
      Frame scored =
          Trial.of("survival-predictor", heldOut)
              .model(learner.with(COVARIATES).run().model())
              .with("--median false")
              .run()
              .table("predictions");
      Outcome index = Trial.of("c-index", scored).run();
      Outcome roc = Trial.of("roc-analysis", scored).run().assertNoWarnings();
      assertEquals(heldOut.rows(), roc.summary("rows"), 0);
      assertEquals(index.summary("events"), roc.summary("events"), 0);
      assertTrue(index.summary("c_index") - 3 * index.summary("std_error") > 0.5);
      assertTrue(roc.summary("roc_area_lower") > 0.6);
      indexes.accept(index.summary("c_index"));
    }
    assertEquals(indexes.getMax(), indexes.getMin(), 0.03);
  }
}

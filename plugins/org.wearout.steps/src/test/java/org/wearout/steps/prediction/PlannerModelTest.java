package org.wearout.steps.prediction;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** The predictor knows no unit's past failures, which the planner's forecast rests on. */
public class PlannerModelTest {
  @Test
  public void aTotalOfFirstFailuresSaysSo() {
    Outcome plan = Examples.trial("renewal-planner").run();
    Trial predictor =
        Trial.of("survival-predictor", Frames.with(plan.table("ranking"), "years laid", row -> 30))
            .model(plan.model());
    assertFalse(predictor.run().warns(WarningCode.REPAIR_ASSUMED));
    Outcome total = predictor.with("--age years laid --horizon 5").run();
    total.assertWarns(WarningCode.REPAIR_ASSUMED, "first failure");
    assertTrue(total.html().contains("years laid"));
  }
}

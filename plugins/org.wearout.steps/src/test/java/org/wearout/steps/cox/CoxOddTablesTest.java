package org.wearout.steps.cox;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;
import org.wearout.core.fit.Matrices;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** Tiny random tables, which are full of ties, empty levels and separation. */
public class CoxOddTablesTest {
  private static Frame table(Random random) {
    StringBuilder csv = new StringBuilder("entry,exit,event,x,kind,zone,w\n");
    int ages = 2 + random.nextInt(12);
    for (int rows = 2 + random.nextInt(9); rows > 0; rows--) {
      int entry = random.nextInt(ages) * random.nextInt(2);
      csv.append(
          entry
              + ","
              + (entry + 1 + random.nextInt(ages))
              + ","
              + Math.min(1, random.nextInt(3))
              + ","
              + random.nextInt(8)
              + ",k"
              + random.nextInt(3)
              + ",z"
              + random.nextInt(2)
              + ","
              + (1 + random.nextInt(3)) / 2.0
              + "\n");
    }
    return Frames.parse(csv.toString());
  }

  @Test
  public void everyFitIsSaneOrSaysWhyNot() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Frame table = table(random);
      if (Arrays.stream(table.numbers("event")).sum() == 0) {
        continue;
      }
      String flags =
          "--covariates x,kind"
              + (trial % 2 == 0 ? " --strata zone" : "")
              + (trial % 3 == 0 ? " --weight w" : "");
      String what = flags + "\n" + Frames.text(table);
      Outcome outcome = Trial.of("cox-regression", table).with(flags).run();
      assertTrue(
          what, outcome.summary("log_likelihood") >= outcome.summary("null_log_likelihood") - 1e-9);
      assertTrue(what, outcome.summary("log_likelihood") <= 1e-9 || trial % 3 == 0);
      // An error this large can come only from an estimate that ran off unnoticed.
      assertTrue(
          what,
          Arrays.stream(outcome.numbers("coefficients", "std_error"))
              .noneMatch(error -> error > 1000));
      assertTrue(
          what,
          Arrays.stream(outcome.numbers("baseline", "survival")).allMatch(s -> s >= 0 && s <= 1));
      double[] martingale = outcome.numbers("residuals", "martingale");
      assertEquals(
          what,
          0,
          trial % 3 == 0
              ? Matrices.dot(martingale, table.numbers("w"))
              : Arrays.stream(martingale).sum(),
          1e-8);
      assertEquals(
          table.rows(),
          Trial.of("survival-predictor", table)
              .model(outcome.model())
              .run()
              .table("predictions")
              .rows());
      if (trial % 100 == 0) {
        outcome.assertDrawn();
      }
    }
  }
}

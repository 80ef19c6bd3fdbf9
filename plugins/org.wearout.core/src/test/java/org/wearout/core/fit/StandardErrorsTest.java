package org.wearout.core.fit;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.wearout.core.aft.FourFailures;

/**
 * Errors for some of a table's rows, by hand. A row's score is its age over the mean life, less 1
 * if it failed: -0.8, -0.5, -0.2, 0 and 1.5. The information is 4.
 */
public class StandardErrorsTest {
  private static final int[] ROWS = {6, 1, 4, 2, 3};

  private static double error(StandardErrors whole) {
    return FourFailures.fit(whole.select(ROWS)).coefficients().get(0).stdError();
  }

  @Test
  public void chosenRowsKeepTheirClusters() {
    // The rows fall in the clusters 3, 0, 3, 1 and 0.
    assertEquals(
        Math.hypot(-0.8 - 0.2, -0.5 + 1.5) / 4,
        error(StandardErrors.byCluster(new int[] {2, 0, 1, 0, 3, 2, 3})),
        1e-7);
  }

  @Test
  public void errorsWithoutClustersKeepTheirKind() {
    assertEquals(0.5, error(StandardErrors.MODEL), 1e-7);
    assertEquals(Math.sqrt(0.64 + 0.25 + 0.04 + 2.25) / 4, error(StandardErrors.ROBUST), 1e-7);
  }
}

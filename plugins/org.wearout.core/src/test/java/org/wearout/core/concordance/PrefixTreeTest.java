package org.wearout.core.concordance;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;

/** The trees against a plain array. */
public class PrefixTreeTest {
  @Test
  public void bothKindsSumAsAPlainArrayDoesAroundEachChangeOfDepth() {
    SplittableRandom random = new SplittableRandom(1);
    for (int cells : new int[] {0, 1, 31, 32, 33, 1023, 1024, 1025, 32_768}) {
      for (PrefixTree tree :
          List.of(new PrefixTree.QuickToAdd(cells), new PrefixTree.QuickToRead(cells))) {
        double[] plain = new double[cells + 1];
        for (int step = 0; step < 100; step++) {
          int cell = step == 0 ? cells : random.nextInt(cells + 1);
          tree.add(cell, step + 1);
          plain[cell] += step + 1;
          int end = step % 10 == 0 ? cells : random.nextInt(cells + 1);
          assertEquals(Arrays.stream(plain, 0, end).sum(), tree.before(end), 0);
        }
      }
    }
  }
}

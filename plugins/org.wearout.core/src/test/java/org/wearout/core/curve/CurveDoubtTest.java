package org.wearout.core.curve;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Optional;
import org.junit.Test;

/** What a prediction's note says of a doubtful curve. */
public class CurveDoubtTest {
  @Test
  public void aSoundCurveHasNoCautionAndEachDoubtItsOwn() {
    assertEquals(Optional.empty(), CurveDoubt.NONE.caution());
    assertEquals(
        Optional.of("an early step of the curve rests on very few units"),
        CurveDoubt.THIN.caution());
    assertEquals(
        CurveDoubt.values().length - 1,
        Arrays.stream(CurveDoubt.values())
            .flatMap(doubt -> doubt.caution().stream())
            .filter(words -> !words.isBlank())
            .distinct()
            .count());
  }
}

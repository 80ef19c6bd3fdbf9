package org.wearout.steps.curve;

import org.wearout.core.model.LifeCurve;
import org.wearout.steps.survival.LifeSentence;

/** Says how long units live. The nodes use the frame's own; this one serves programs outside. */
public final class LifeWords {
  private LifeWords() {}

  public static String of(LifeCurve life, double end, double level) {
    return LifeSentence.of(life, end, level);
  }
}

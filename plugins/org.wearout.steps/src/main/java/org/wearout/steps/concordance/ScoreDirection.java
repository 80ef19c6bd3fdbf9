package org.wearout.steps.concordance;

import org.wearout.steps.option.Choice;
import org.wearout.steps.score.ScoreMeaning;

/**
 * What a higher score says of a unit. The nodes use the frame's own; this one serves programs
 * outside.
 */
public enum ScoreDirection implements Choice {
  RISK,
  LIFE;

  @Override
  public String label() {
    return ScoreMeaning.valueOf(name()).label();
  }

  @Override
  public String help() {
    return ScoreMeaning.valueOf(name()).help();
  }
}

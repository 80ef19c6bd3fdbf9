package org.wearout.steps.score;

import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Shown;

/** What a higher score says of a unit. */
public enum ScoreMeaning implements Choice {
  @Shown(
      label = "Earlier failure",
      help = "The score is a risk, such as risk_score or a chance of failing.")
  RISK,
  @Shown(
      label = "Longer life",
      help = "The score is a life or a chance of surviving, such as a median life.")
  LIFE
}

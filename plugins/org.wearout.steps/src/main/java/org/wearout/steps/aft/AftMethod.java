package org.wearout.steps.aft;

import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Shown;

/** How an AFT model is fitted. */
enum AftMethod implements Choice {
  @Shown(
      label = "Weibull",
      help = "The failure rate rises or falls steadily with age. The usual first choice.")
  WEIBULL,
  @Shown(
      label = "Lognormal",
      help = "The failure rate rises, then falls. Common for fatigue and corrosion.")
  LOGNORMAL,
  @Shown(
      label = "Log-logistic",
      help = "Like the lognormal, with more very short and very long lives.")
  LOGLOGISTIC,
  @Shown(label = "Exponential", help = "The failure rate is the same at every age.")
  EXPONENTIAL,
  @Shown(
      label = "Stute least squares",
      help =
          "Assumes no distribution. Weighted least squares on the failures. Right only if nearly all lives end within the ages watched, so not for a network in which most units still work.")
  STUTE,
  @Shown(
      label = "Gehan rank",
      help =
          "Assumes no distribution. Compares units by the order in which they fail, and gives most say to the ages at which many are watched.")
  GEHAN,
  @Shown(
      label = "Log-rank",
      help =
          "Assumes no distribution. Like Gehan, with every failure counting the same. The usual choice when no distribution fits.")
  LOG_RANK;

  /** Whether it fits a distribution by likelihood, and so takes intervals too. */
  boolean parametric() {
    return this != STUTE && this != GEHAN && this != LOG_RANK;
  }
}

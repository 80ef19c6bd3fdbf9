package org.wearout.steps.aft;

import org.wearout.steps.option.Choice;

/** How an AFT model is fitted. */
enum AftMethod implements Choice {
  WEIBULL("Weibull", "The failure rate rises or falls steadily with age. The usual first choice."),
  LOGNORMAL("Lognormal", "The failure rate rises, then falls. Common for fatigue and corrosion."),
  LOGLOGISTIC("Log-logistic", "Like the lognormal, with more very short and very long lives."),
  EXPONENTIAL("Exponential", "The failure rate is the same at every age."),
  STUTE(
      "Stute least squares",
      "Assumes no distribution. Weighted least squares on the failures. Right only if nearly all lives end within the ages watched, so not for a network in which most units still work."),
  GEHAN(
      "Gehan rank",
      "Assumes no distribution. Compares units by the order in which they fail, and gives most say to the ages at which many are watched."),
  LOG_RANK(
      "Log-rank",
      "Assumes no distribution. Like Gehan, with every failure counting the same. The usual choice when no distribution fits.");

  private final String label;
  private final String help;

  AftMethod(String label, String help) {
    this.label = label;
    this.help = help;
  }

  /** Whether it fits a distribution by likelihood, and so takes intervals too. */
  boolean parametric() {
    return this != STUTE && this != GEHAN && this != LOG_RANK;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String help() {
    return help;
  }
}

package org.wearout.steps.aft;

import org.wearout.steps.option.Choice;

/** How an AFT model is fitted. */
enum AftMethod implements Choice {
  WEIBULL("Weibull", "The failure rate rises or falls steadily with age. The usual first choice."),
  LOGNORMAL("Lognormal", "The failure rate rises, then falls. Common for fatigue and corrosion."),
  LOGLOGISTIC("Log-logistic", "Like the lognormal, with more very short and very long lives."),
  EXPONENTIAL("Exponential", "The failure rate is the same at every age.");

  private final String label;
  private final String help;

  AftMethod(String label, String help) {
    this.label = label;
    this.help = help;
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

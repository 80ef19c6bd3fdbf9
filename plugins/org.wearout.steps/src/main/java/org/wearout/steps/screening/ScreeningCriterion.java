package org.wearout.steps.screening;

import org.wearout.steps.option.Choice;

/** What subsets of covariates are judged by. */
enum ScreeningCriterion implements Choice {
  COX(
      "Cox likelihood",
      "How well the covariates tell which units fail first. It allows for survivors and late entry."),
  WEIBULL(
      "Weibull likelihood",
      "Like Cox's, but assumes Weibull lives. Use it for failures known only to lie between two ages."),
  R_SQUARED(
      "R-squared of the exit age",
      "For comparison with Gebauer's thesis only. It takes survivors for failures, so it finds what sets the length of the watch.");

  private final String label;
  private final String help;

  ScreeningCriterion(String label, String help) {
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

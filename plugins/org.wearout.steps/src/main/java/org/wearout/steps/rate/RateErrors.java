package org.wearout.steps.rate;

import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;

/** How the standard errors of a rate regression are found. */
enum RateErrors implements Choice {
  POISSON("Poisson", "Right if failures are independent and like units share one rate."),
  ROBUST(
      "Robust",
      "Right however much the counts vary, given about a hundred rows or more. Choose it after a warning of overdispersion."),
  SCALED(
      "Scaled",
      "Poisson errors widened by the root of the dispersion (quasi-Poisson), with limits and p-values from Student's t. It suits a small table of large counts.");

  static final Option<RateErrors> OPTION =
      Options.choice(
              "errors",
              "Standard errors",
              "What the errors and limits assume of the counts. The estimates are the same under all.",
              POISSON)
          .in("Uncertainty");

  private final String label;
  private final String help;

  RateErrors(String label, String help) {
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

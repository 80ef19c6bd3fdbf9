package org.wearout.steps.curve;

import org.wearout.steps.option.Choice;

/** How the Survival Curve is estimated. */
enum CurveMethod implements Choice {
  AUTO(
      "Automatic",
      "Product-limit when failure ages are exact, and Turnbull when some are known only within an interval."),
  PRODUCT_LIMIT(
      "Product-limit", "The Kaplan-Meier curve, with late entry. It needs exact failure ages."),
  NELSON_AALEN(
      "Nelson-Aalen",
      "Survival from the cumulative hazard. Close to product-limit, but it never falls to 0."),
  TURNBULL(
      "Turnbull",
      "For failures known only to lie between two ages, such as two inspections. It allows for late entry."),
  DIKTA(
      "Dikta",
      "Gains precision from a logistic model of which units left by failing, and is wrong if that model is wrong.");

  private final String label;
  private final String help;

  CurveMethod(String label, String help) {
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

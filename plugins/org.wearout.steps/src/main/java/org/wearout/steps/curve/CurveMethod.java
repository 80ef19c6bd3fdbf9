package org.wearout.steps.curve;

import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Shown;

/** How the Survival Curve is estimated. */
enum CurveMethod implements Choice {
  @Shown(
      label = "Automatic",
      help =
          "Product-limit when failure ages are exact, and Turnbull when some are known only within an interval.")
  AUTO,
  @Shown(
      label = "Product-limit",
      help = "The Kaplan-Meier curve, with late entry. It needs exact failure ages.")
  PRODUCT_LIMIT,
  @Shown(
      label = "Nelson-Aalen",
      help =
          "Survival from the cumulative hazard. Close to product-limit, but it never falls to 0.")
  NELSON_AALEN,
  @Shown(
      label = "Turnbull",
      help =
          "For failures known only to lie between two ages, such as two inspections. It allows for late entry.")
  TURNBULL,
  @Shown(
      label = "Dikta",
      help =
          "Gains precision from a logistic model of which units left by failing, and is wrong if that model is wrong.")
  DIKTA
}

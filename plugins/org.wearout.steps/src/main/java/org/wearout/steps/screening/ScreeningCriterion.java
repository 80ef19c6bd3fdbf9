package org.wearout.steps.screening;

import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Shown;

/** What subsets of covariates are judged by. */
enum ScreeningCriterion implements Choice {
  @Shown(
      label = "Cox likelihood",
      help =
          "How well the covariates tell which units fail first. It allows for survivors and late entry.")
  COX,
  @Shown(
      label = "Weibull likelihood",
      help =
          "Like Cox's, but assumes Weibull lives. Use it for failures known only to lie between two ages.")
  WEIBULL,
  @Shown(
      label = "R-squared of the exit age",
      help =
          "For comparison with Gebauer's thesis only. It takes survivors for failures, so it finds what sets the length of the watch.")
  R_SQUARED
}

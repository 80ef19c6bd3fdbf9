package org.wearout.steps.builder;

import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Shown;

/** How the Interval Builder finds the ages between which a unit failed. */
enum IntervalRule implements Choice {
  @Shown(
      label = "Years of failure",
      help =
          "A failure lies somewhere in its calendar year, and a unit counts only from the start of the window.")
  YEARS,
  @Shown(
      label = "Inspections",
      help =
          "A failure lies between the last day seen working and the first day seen failed. The window may be blank:"
              + " give its start only if units that failed before then are missing from the register."
              + " A window works best with a log of every inspection.")
  INSPECTIONS,
  @Shown(
      label = "Years, by the published rule",
      help =
          "Table 1 of Garcia-Mora and others (2015). It is biased if any unit is older than the window, so use it only to reproduce that paper.")
  PAPER
}

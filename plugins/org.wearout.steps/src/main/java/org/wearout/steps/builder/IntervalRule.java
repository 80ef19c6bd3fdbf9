package org.wearout.steps.builder;

import org.wearout.steps.option.Choice;

/** How the Interval Builder finds the ages between which a unit failed. */
enum IntervalRule implements Choice {
  YEARS(
      "Years of failure",
      "A failure lies somewhere in its calendar year, and a unit counts only from the start of the window."),
  INSPECTIONS(
      "Inspections",
      "A failure lies between the last day seen working and the first day seen failed. The window may be blank:"
          + " give its start only if units that failed before then are missing from the register."
          + " A window works best with a log of every inspection."),
  PAPER(
      "Years, by the published rule",
      "Table 1 of Garcia-Mora and others (2015). It is biased if any unit is older than the window, so use it only to reproduce that paper.");

  private final String label;
  private final String help;

  IntervalRule(String label, String help) {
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

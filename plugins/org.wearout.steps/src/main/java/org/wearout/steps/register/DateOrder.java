package org.wearout.steps.register;

import org.wearout.steps.option.Choice;

/** The order of day, month and year in dates written as text. */
public enum DateOrder implements Choice {
  AUTO(
      "Detect",
      "Each column's own dates decide. A column that could be read in two ways is refused."),
  DAY_FIRST("Day first", "03/04/2020 is the 3rd of April."),
  MONTH_FIRST("Month first", "03/04/2020 is the 4th of March."),
  YEAR_FIRST("Year first", "20/04/03 is the 3rd of April 2020.");

  private final String label;
  private final String help;

  DateOrder(String label, String help) {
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

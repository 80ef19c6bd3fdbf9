package org.wearout.steps.register;

import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Shown;

/** The order of day, month and year in dates written as text. */
public enum DateOrder implements Choice {
  @Shown(
      label = "Detect",
      help = "Each column's own dates decide. A column that could be read in two ways is refused.")
  AUTO,
  @Shown(label = "Day first", help = "03/04/2020 is the 3rd of April.")
  DAY_FIRST,
  @Shown(label = "Month first", help = "03/04/2020 is the 4th of March.")
  MONTH_FIRST,
  @Shown(label = "Year first", help = "20/04/03 is the 3rd of April 2020.")
  YEAR_FIRST
}

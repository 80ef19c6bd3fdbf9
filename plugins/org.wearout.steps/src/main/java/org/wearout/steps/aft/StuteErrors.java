package org.wearout.steps.aft;

import org.wearout.core.semiparametric.StuteEstimator;
import org.wearout.steps.option.Choice;
import org.wearout.steps.report.Words;

/** How the Stute estimate's standard errors are found. */
enum StuteErrors implements Choice {
  BOOTSTRAP("Bootstrap", "Refits to random resamples of the units. Suits any size of table."),
  JACKKNIFE(
      "Jackknife",
      "Refits with each unit left out in turn. It needs no random numbers, but the rows times the failed rows may be at most "
          + Words.number(StuteEstimator.MAX_JACKKNIFE_WORK)
          + ".");

  private final String label;
  private final String help;

  StuteErrors(String label, String help) {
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

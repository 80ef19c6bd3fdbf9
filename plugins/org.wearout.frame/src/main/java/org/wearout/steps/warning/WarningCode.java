package org.wearout.steps.warning;

import java.util.Locale;

/**
 * The kinds of warning, shared by all steps. A workflow branches on a code's id, so an id never
 * changes, and none is part of another.
 */
public enum WarningCode {
  ROWS_LEFT_OUT(
      Severity.NOTE,
      "Some rows or units could not be used. The warning counts them and gives the reason.",
      "Correct the rows if there are many."),
  BIASED_EXCLUSION(
      Severity.SERIOUS,
      "The rows left out are nearly all survivors, or nearly all failures, so the rest is biased.",
      "Fill in or correct the cells that the warning names."),
  VALUES_ASSUMED(
      Severity.NOTE,
      "Some cells were read by a rule that the warning states, such as a blank for a survivor.",
      "Check the rule once for each new source of data."),
  FILE_SHAPE(
      Severity.DOUBT,
      "The file has short rows, stray quotes or repeated column names.",
      "Look at the lines that the warning names, and export the file again."),
  COLUMN_GUESSED(
      Severity.NOTE,
      "A column was not chosen, so it was guessed from its name and type.",
      "Choose the column, to confirm or correct the guess."),
  COLUMN_UNUSED(
      Severity.DOUBT,
      "A column that looks like entry ages, events, counts or exposure was not used.",
      "Choose the column, or remove it from the table."),
  EVENT_CODING(
      Severity.DOUBT,
      "Failures and survivors may have been told apart wrongly.",
      "Name every value that means a failure."),
  LEVEL_SPELLING(
      Severity.DOUBT,
      "Some levels of a category may mean the same, or mean that the value is unknown.",
      "Spell them alike, or empty those cells."),
  DATE_READING(
      Severity.DOUBT,
      "Some dates may not mean what they were read as.",
      "Check the dates that the warning names, or set the date format."),
  IDS_UNMATCHED(
      Severity.SERIOUS,
      "Most ids in one table are not in the other.",
      "Choose columns that hold the same kind of id."),
  WINDOW_MISMATCH(
      Severity.DOUBT,
      "The records do not fit the observation window: they begin later, stop earlier or have a gap.",
      "Set the window to the years in which every failure was recorded."),
  BUNCHED_FAILURES(
      Severity.DOUBT,
      "Several records of a unit lie so close that they may be one failure.",
      "Merge the records of one failure."),
  COARSE_AGES(
      Severity.DOUBT,
      "Ages are known only roughly, as with whole years, and that can move the result.",
      "Give exact dates, or give the ages as intervals."),
  FRACTIONAL_WEIGHTS(
      Severity.DOUBT,
      "The weights are not whole numbers, so they are not counts of units.",
      "Give counts as weights. A size, such as a length, belongs among the covariates."),
  REPEATED_UNITS(
      Severity.DOUBT,
      "Several rows seem to belong to one unit, but count as separate units.",
      "Choose the column that identifies the unit."),
  UNITS_DOUBTFUL(
      Severity.DOUBT,
      "A value seems to be in another unit, or of another kind, than the setting says.",
      "Check the unit of time, of temperature or of usage."),
  OUTCOME_AS_COVARIATE(
      Severity.SERIOUS,
      "A covariate or a score seems to have been made from the outcome.",
      "Leave it out."),
  NO_FAILURES(
      Severity.SERIOUS,
      "No unit failed in the data, or in one of its groups.",
      "Merge groups or widen the window. It does not prove that such units never fail."),
  FEW_FAILURES(
      Severity.DOUBT,
      "The result rests on few failures, so it is rough.",
      "Use fewer covariates or groups, or gather more data."),
  THIN_RISK_SET(
      Severity.DOUBT,
      "Part of a curve rests on very few units under watch.",
      "Use the curve only at other ages, or set a starting age."),
  LATE_START(
      Severity.DOUBT,
      "No unit, or very few, was watched while young or over a span of ages, so failures there are missed.",
      "Read the curve as that of units which reach that age, or use a parametric model."),
  EXTRAPOLATION(
      Severity.DOUBT,
      "A result lies beyond the ages or the covariate values in the data.",
      "Treat it as a guess of the model, or ask within the range of the data."),
  NO_RESULT(
      Severity.DOUBT,
      "Some rows or ages have no result, for the reason given.",
      "Fill in the missing values, or ask within the range of the data."),
  PARTIAL_TOTAL(
      Severity.SERIOUS,
      "A total lacks some of its units.",
      "Use a model that reaches those units, or add them by other means."),
  TERM_LEFT_OUT(
      Severity.NOTE,
      "A term adds nothing to the others, or cannot be estimated, and the fit went on without it.",
      "Remove it from the settings."),
  NO_FINITE_ESTIMATE(
      Severity.SERIOUS,
      "The data give no finite estimate for a term or a parameter.",
      "Merge rare levels, or use a simpler model."),
  NOT_CONVERGED(
      Severity.SERIOUS,
      "The search stopped before it found the best fit.",
      "Use fewer covariates, or another method."),
  NOT_IDENTIFIED(
      Severity.SERIOUS,
      "Quite different answers fit the data about equally well.",
      "Do not rely on the one shown. Use a simpler model, or more data."),
  WEAKLY_DETERMINED(
      Severity.DOUBT,
      "The data say little about part of the model.",
      "Go by the limits, not by the estimate."),
  ON_BOUNDARY(Severity.NOTE, "An estimate lies at the end of its range.", "Go by its limits."),
  POOR_FIT(
      Severity.SERIOUS,
      "The chosen distribution, law or scale does not fit the data.",
      "Take the alternative that the warning names."),
  EFFECT_VARIES(
      Severity.DOUBT,
      "An effect changes with age, so one ratio is only its average.",
      "Split the data by that covariate, or use a model that lets it vary."),
  INFLUENTIAL_ROW(
      Severity.SERIOUS,
      "One row decides an estimate.",
      "Check that row for a typing error or a placeholder."),
  METHOD_BIASED(
      Severity.SERIOUS,
      "The chosen method is biased on data of this kind.",
      "Take the method that the warning names."),
  ASSUMPTION_UNCHECKED(
      Severity.DOUBT,
      "The result rests on an assumption that these data cannot confirm.",
      "Judge the assumption from what you know of the units."),
  LIMITS_ROUGH(
      Severity.DOUBT,
      "Limits or p-values are missing, or less sure than their level says.",
      "Take the setting that the warning names, or read them with care."),
  APPROXIMATION(
      Severity.DOUBT,
      "A setting or a limit on size makes the result rougher than the data allow.",
      "Change the setting that the warning names."),
  SETTING_UNUSED(
      Severity.NOTE,
      "A setting has no effect on these data.",
      "Nothing, if the reason given is right."),
  DIRECTION_REVERSED(
      Severity.DOUBT,
      "A score or a stress points the other way from what is usual.",
      "Check its direction."),
  NO_BETTER_THAN_NOISE(
      Severity.DOUBT,
      "What was found could as well be chance.",
      "Do not act on it without more data."),
  NOT_COMPARABLE(
      Severity.DOUBT,
      "A figure is made in a way that rules out comparing it with its usual form.",
      "Compare it only with figures made in the same way."),
  UNEQUAL_WATCH(
      Severity.SERIOUS,
      "Units were watched for unequal times, and that alone can make a score look good.",
      "Use the C-index, which allows for it."),
  MODEL_DOUBTFUL(
      Severity.DOUBT,
      "The connected model carries a doubt from its fit.",
      "Read the warnings of the node that made it."),
  BACKTEST_MISSED(
      Severity.DOUBT,
      "Tried on earlier records, the forecast missed what then happened.",
      "Treat the forecast as less sure than its limits say."),
  REPAIR_ASSUMED(
      Severity.DOUBT,
      "What happens to a unit after a failure was assumed, or differs from what the model takes.",
      "Say which units were removed, and when."),
  PLAN_DOUBTFUL(
      Severity.DOUBT,
      "The plan renews nothing, gains nothing, or rests on costs that look wrong.",
      "Check the budget, the costs and the kind of new unit."),
  GLYPHS_MISSING(
      Severity.NOTE,
      "No installed font has some characters of a chart's labels, or there is no font.",
      "Install a font that has them."),
  EMPTY_RESULTS(
      Severity.SERIOUS,
      "The input was refused, and the node gave empty results as its settings ask.",
      "Read the reason in the warning."),
  UNCODED(
      Severity.DOUBT,
      "A warning from a step outside Wearout, which gave no code.",
      "Read its text.");

  private final Severity severity;
  private final String meaning;
  private final String remedy;

  WarningCode(Severity severity, String meaning, String remedy) {
    this.severity = severity;
    this.meaning = meaning;
    this.remedy = remedy;
  }

  /** The name in kebab case, as the summary's {@code warning_codes} holds it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Severity severity() {
    return severity;
  }

  /** What the manual says that it means. */
  public String meaning() {
    return meaning;
  }

  /** What the manual says to do. */
  public String remedy() {
    return remedy;
  }
}

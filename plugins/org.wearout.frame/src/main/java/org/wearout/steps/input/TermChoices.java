package org.wearout.steps.input;

import java.util.ArrayList;
import java.util.List;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.steps.Setup;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * What the user chose under the {@link TermOptions}.
 *
 * @param interactions each as the names of its two covariates
 */
public record TermChoices(
    List<List<String>> interactions,
    List<String> smooth,
    boolean keepMissing,
    boolean commonReference) {
  /** The defaults. */
  static final TermChoices NONE = new TermChoices(List.of(), List.of(), false, false);

  /** Reads the options, and checks them against the names of the chosen covariates. */
  static TermChoices of(Setup setup, List<String> names) {
    List<String> smooth = setup.get(TermOptions.SMOOTH);
    for (String name : smooth) {
      CovariateColumns.requireChosen(names, name, TermOptions.SMOOTH);
      if (setup.get(CovariateOptions.CATEGORICAL).contains(name)) {
        throw notNumeric(name);
      }
    }
    List<List<String>> pairs = new ArrayList<>();
    for (String entry : setup.get(TermOptions.INTERACTIONS)) {
      List<String> pair = pair(entry, names);
      if (!pairs.contains(pair) && !pairs.contains(List.of(pair.get(1), pair.get(0)))) {
        pairs.add(pair);
      }
    }
    return new TermChoices(
        List.copyOf(pairs),
        smooth,
        setup.get(TermOptions.MISSING_LEVELS) == TermOptions.MissingLevels.KEEP,
        setup.get(TermOptions.DEFAULT_REFERENCE) == TermOptions.DefaultReference.MOST_COMMON);
  }

  /** A name may hold a colon, so the entry is cut where that leaves two covariates. */
  private static List<String> pair(String entry, List<String> names) {
    List<List<String>> cuts = new ArrayList<>();
    for (int at = entry.indexOf(':'); at >= 0; at = entry.indexOf(':', at + 1)) {
      cuts.add(List.of(entry.substring(0, at).strip(), entry.substring(at + 1).strip()));
    }
    List<String> pair = cuts.stream().filter(names::containsAll).findFirst().orElse(cuts.get(0));
    if (cuts.size() > 1 && !names.containsAll(pair)) {
      throw new RefusalException(
          Words.quote(entry)
              + " under "
              + TermOptions.INTERACTIONS.cite()
              + " is not a pair of the covariates. Give two at a time, as in a:b,a:c.");
    }
    pair.forEach(name -> CovariateColumns.requireChosen(names, name, TermOptions.INTERACTIONS));
    if (pair.get(0).equals(pair.get(1))) {
      throw new RefusalException(
          Words.quote(pair.get(0))
              + " cannot interact with itself. For an effect that is not a straight line, put it under "
              + TermOptions.SMOOTH.cite()
              + ".");
    }
    return pair;
  }

  private static RefusalException notNumeric(String name) {
    return new RefusalException(
        Words.quote(name)
            + " is a category, so each of its levels already has an effect of its own. Remove it from "
            + TermOptions.SMOOTH.cite()
            + ".");
  }

  /** The same treatment of levels, for a column that is no covariate. */
  public TermChoices levelsOnly() {
    return new TermChoices(List.of(), List.of(), keepMissing, commonReference);
  }

  /** The covariate with its spline, if it is to have one. */
  Covariate shaped(Rows rows, Covariate covariate, double[] values) {
    if (!smooth.contains(covariate.name())) {
      return covariate;
    }
    if (covariate.kind() == Covariate.Kind.CATEGORICAL) {
      throw notNumeric(covariate.name());
    }
    Covariate smoothed = covariate.smoothed(values, WeightColumn.kept(rows));
    if (smoothed.spline().isEmpty()) {
      rows.warn(
          WarningCode.TERM_LEFT_OUT,
          Words.quote(covariate.name())
              + " has fewer than three different values, so its effect cannot bend. Remove it from "
              + TermOptions.SMOOTH.cite()
              + ".");
    }
    return smoothed;
  }

  /** The data with the interactions. */
  CovariateData crossed(CovariateData data) {
    List<String> names = data.coding().names();
    CovariateData crossed = data;
    for (List<String> pair : interactions) {
      crossed = crossed.crossing(names.indexOf(pair.get(0)), names.indexOf(pair.get(1)));
    }
    return crossed;
  }
}

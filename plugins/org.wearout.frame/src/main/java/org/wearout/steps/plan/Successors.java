package org.wearout.steps.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.Interaction;
import org.wearout.steps.Call;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.Levels;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.warning.WarningCode;

/** What the units that replace old ones are like. */
public final class Successors {
  public static final Option<List<String>> RENEW_AS =
      Options.parsed(
          "renewAs",
          "Renew as",
          "The covariates in which a new unit differs from the one that it replaces, such as material=PVC. Divide several by commas. Blank renews like for like.",
          CovariateOptions.REFERENCE.parser().compose(List::of),
          "");

  private Successors() {}

  /** Refuses a change, such as material=PVC, that names none of the covariates. */
  public static void check(List<String> changes, List<String> covariates) {
    changes.forEach(change -> position(change, covariates));
  }

  private static int position(String change, List<String> covariates) {
    String name = change.split("=", 2)[0].strip();
    int position = covariates.indexOf(name);
    for (int c = 0; position < 0 && c < covariates.size(); c++) {
      position = covariates.get(c).equalsIgnoreCase(name) ? c : -1;
    }
    if (position < 0) {
      throw new RefusalException(
          Words.quote(name)
              + " is under "
              + RENEW_AS.cite()
              + " but is not a covariate. Add it to the planner's "
              + CovariateOptions.COVARIATES.cite()
              + ", or remove it.");
    }
    return position;
  }

  /** The covariates of the given units with the changes made. */
  public static CovariateData of(Call call, CovariateData old, List<String> changes) {
    double[][] values = old.values().clone();
    for (String change : changes) {
      int c = position(change, old.coding().names());
      values[c] = new double[old.rows()];
      Arrays.fill(
          values[c],
          coded(
              call,
              old.coding().covariates().get(c),
              change.substring(change.indexOf('=') + 1).strip()));
    }
    CovariateData renewed = new CovariateData(old.coding(), old.rows(), values);
    List<String> names = old.coding().names();
    for (Interaction pair : old.coding().interactions()) {
      long unseen =
          IntStream.range(0, old.rows())
              .filter(
                  i ->
                      !pair.covers(old.coding(), renewed.row(i))
                          && pair.covers(old.coding(), old.row(i)))
              .count();
      if (unseen > 0) {
        call.warn(
            WarningCode.EXTRAPOLATION,
            RENEW_AS.cite()
                + " would give "
                + Words.count(unseen, "unit")
                + " a combination of "
                + Words.quote(names.get(pair.first()))
                + " and "
                + Words.quote(names.get(pair.second()))
                + " that the register lacks, so the forecast with renewals is an extrapolation.");
      }
    }
    return renewed;
  }

  private static double coded(Call call, Covariate covariate, String text) {
    boolean category = covariate.kind() == Covariate.Kind.CATEGORICAL;
    double value =
        category ? covariate.levels().indexOf(Levels.canonical(text)) : Numbers.parse(text);
    String given =
        RENEW_AS.cite()
            + " gives "
            + Words.quote(covariate.name())
            + " the value "
            + Words.quote(text);
    if (category ? value < 0 : !Double.isFinite(covariate.term(0, value))) {
      throw new RefusalException(
          given
              + ", which the model cannot use. Give "
              + (category
                  ? "one of " + Words.list(covariate.levels(), 20)
                  : "a number like those in the register")
              + ".");
    }
    if (value < covariate.least() || value > covariate.most()) {
      call.warn(
          WarningCode.EXTRAPOLATION,
          given
              + ", outside the range in the register, so the forecast with renewals is an extrapolation.");
    }
    return value;
  }
}

package org.wearout.steps.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.curve.CurveDoubt;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.smooth.LocalLinearModel;
import org.wearout.steps.Call;
import org.wearout.steps.input.CodedRows;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Frame;
import org.wearout.steps.warning.WarningCode;

/**
 * A kind of unit whose smooth curve is shown.
 *
 * @param label its name without the values that all profiles share
 */
record SmoothProfile(String name, String label, LocalLinearModel.Life life) {
  /** The rows of the profiles input or, without it, the baseline. */
  static List<SmoothProfile> of(Call call, SmoothFit fit) {
    LocalLinearModel model = fit.model();
    if (!call.connected(SmoothOptions.PROFILES)) {
      return List.of(
          new SmoothProfile(fit.adjusted() ? "Baseline" : "All", "", model.baselineLife()));
    }
    List<String> names = model.coding().names();
    Frame table = call.table(SmoothOptions.PROFILES).load(names, call.progress().silent());
    if (table.rows() == 0 || table.rows() > SmoothOptions.MAX_PROFILES) {
      throw new RefusalException(
          "The profiles have "
              + Words.count(table.rows(), "row")
              + ", and must have from 1 to "
              + SmoothOptions.MAX_PROFILES
              + ". To predict for a whole register, connect this step's model to the Survival Predictor.");
    }
    CodedRows coder = new CodedRows(model.coding());
    CovariateData values = new CovariateData(model.coding(), table.rows(), coder.read(table));
    coder.warn(call);
    List<String> differing =
        names.stream()
            .filter(
                name ->
                    IntStream.range(0, table.rows())
                            .mapToObj(table.column(name)::text)
                            .distinct()
                            .count()
                        > 1)
            .toList();
    List<SmoothProfile> profiles = new ArrayList<>();
    for (int i = 0; i < table.rows(); i++) {
      double[] own = values.row(i);
      boolean usable = Arrays.stream(own).noneMatch(Double::isNaN);
      SmoothProfile profile =
          new SmoothProfile(
              words(table, names, i),
              words(table, differing.isEmpty() ? names : differing, i),
              usable
                  ? model.curve(own)
                  : new LocalLinearModel.Life(
                      model.baseline(), Double.NaN, age -> Double.NaN, CurveDoubt.NONE));
      profile.warn(call, model.coding(), own);
      profiles.add(profile);
    }
    return profiles;
  }

  private static String words(Frame table, List<String> columns, int row) {
    return columns.stream()
        .map(column -> column + "=" + table.column(column).text(row))
        .collect(Collectors.joining(", "));
  }

  private void warn(Call call, Coding coding, double[] values) {
    // A rank model knows of an infinite term without giving it a large error.
    if (!Double.isNaN(life.ratio())
        && Stream.of(life, call.model(SmoothOptions.MODEL).curve(values))
            .anyMatch(curve -> curve.caution().equals(Optional.of(LifeCurve.NOT_FINITE)))) {
      call.warn(
          WarningCode.NO_FINITE_ESTIMATE,
          "Do not use the curve for " + Words.quote(name) + ": " + LifeCurve.NOT_FINITE + ".");
    }
    for (int c = 0; c < values.length; c++) {
      Covariate covariate = coding.covariates().get(c);
      if (values[c] < covariate.least() || values[c] > covariate.most()) {
        call.warn(
            WarningCode.EXTRAPOLATION,
            "A profile has "
                + Words.quote(covariate.name())
                + " outside the range that the model was fitted on, "
                + Words.number(covariate.least())
                + " to "
                + Words.number(covariate.most())
                + ", so its curve is an extrapolation.");
      }
    }
  }

  double start() {
    return life.ratio() * life.baseline().start();
  }

  double end() {
    return life.ratio() * life.baseline().end();
  }
}

package org.wearout.steps.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.Interaction;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * Keeps a regression from comparing with a level that has no finite estimate, which would leave
 * every other level of the category without one too.
 */
public final class ReferenceLevels {
  private ReferenceLevels() {}

  /**
   * The data with each such reference replaced by the first level that can serve, and a warning.
   *
   * @param failed which rows failed
   * @param lasted which rows are known to have worked for some time under watch
   */
  public static CovariateData usable(
      Call call, CovariateData data, IntPredicate failed, IntPredicate lasted) {
    List<Covariate> covariates = new ArrayList<>(data.coding().covariates());
    double[][] values = data.values().clone();
    for (int c = 0; c < values.length; c++) {
      Covariate covariate = covariates.get(c);
      if (covariate.kind() != Covariate.Kind.CATEGORICAL) {
        continue;
      }
      boolean[] fails = new boolean[covariate.levels().size()];
      boolean[] lasts = new boolean[fails.length];
      for (int i = 0; i < data.rows() && !(fails[0] && lasts[0]); i++) {
        fails[(int) values[c][i]] |= failed.test(i);
        lasts[(int) values[c][i]] |= lasted.test(i);
      }
      int first =
          IntStream.range(0, fails.length).filter(k -> fails[k] && lasts[k]).findFirst().orElse(0);
      if (first > 0) {
        List<String> levels = new ArrayList<>(covariate.levels());
        levels.add(0, levels.remove(first));
        covariates.set(
            c, Covariate.categorical(covariate.name(), levels, covariate.keepsMissing()));
        values[c] =
            Arrays.stream(values[c]).map(k -> k == first ? 0 : k < first ? k + 1 : k).toArray();
        String units =
            " unit whose " + Words.quote(covariate.name()) + " is " + Words.quote(levels.get(1));
        call.warn(
            fails[0] ? WarningCode.NO_FINITE_ESTIMATE : WarningCode.NO_FAILURES,
            (fails[0]
                    ? "Every" + units + " had failed when first inspected"
                    : "No" + units + " failed")
                + ", so nothing can be compared with that level. The reference level is "
                + Words.quote(levels.get(0))
                + " instead.");
      }
    }
    CovariateData usable = new CovariateData(new Coding(covariates), data.rows(), values);
    for (Interaction pair : data.coding().interactions()) {
      usable = usable.crossing(pair.first(), pair.second());
    }
    return usable;
  }
}

package org.wearout.steps.regression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.DesignMatrix;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** For methods that work with whole covariates: those none of whose terms adds anything. */
public final class RedundantCovariates {
  private RedundantCovariates() {}

  /**
   * Warns that the constant and the collinear covariates are left out, and gives their positions.
   */
  public static List<Integer> warn(Call call, DesignMatrix design) {
    BitSet kept = new BitSet();
    IntStream.range(0, design.width()).map(design::termOf).forEach(kept::set);
    List<Integer> redundant = new ArrayList<>();
    List<String> constant = new ArrayList<>();
    List<String> collinear = new ArrayList<>();
    int from = 0;
    for (int c = 0; c < design.coding().covariates().size(); c++) {
      Covariate covariate = design.coding().covariates().get(c);
      int to = from + covariate.termCount();
      if (kept.get(from, to).isEmpty()) {
        redundant.add(c);
        (IntStream.range(from, to).allMatch(design::constant) ? constant : collinear)
            .add(covariate.name());
      }
      from = to;
    }
    if (!constant.isEmpty()) {
      call.warn(
          WarningCode.TERM_LEFT_OUT,
          "Left out as constant, with one value in every row: " + Words.list(constant, 30) + ".");
    }
    if (!collinear.isEmpty()) {
      call.warn(
          WarningCode.TERM_LEFT_OUT,
          "Left out as collinear, since the covariates before say the same: "
              + Words.list(collinear, 30)
              + ".");
    }
    return redundant;
  }
}

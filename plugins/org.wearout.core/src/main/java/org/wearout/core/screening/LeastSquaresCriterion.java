package org.wearout.core.screening;

import java.util.ArrayList;
import java.util.List;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Progress;

/**
 * The R-squared of the exit age on the covariates, as in Gebauer (2015). It takes every exit for a
 * failure.
 */
public record LeastSquaresCriterion(TermCorrelations correlations, int covariates, double units)
    implements SubsetCriterion {
  /** What rounding leaves unexplained in a perfect fit. */
  private static final double PERFECT = 1e-14;

  public LeastSquaresCriterion {
    if (!correlations.exitVaries()) {
      throw new RefusalException(
          "Every unit has the same exit age, so there is nothing for R-squared to explain.");
    }
  }

  private SubsetSweep sweep() {
    double[][] matrix = correlations.matrix();
    return new SubsetSweep(matrix, matrix[matrix.length - 1], correlations.owners(), covariates);
  }

  @Override
  public SubsetFit fit(int subset, Progress progress) {
    List<SubsetFit> found = new ArrayList<>();
    sweep()
        .visit(
            subset,
            (same, explained, terms) -> {
              double chiSquare = -units * Math.log(Math.max(PERFECT, 1 - explained));
              found.add(
                  new SubsetFit(
                      subset,
                      terms,
                      chiSquare + 0.0,
                      terms * Math.log(Math.max(2, units)) - chiSquare,
                      Math.min(1, explained),
                      List.of(),
                      true));
            });
    return found.get(0);
  }

  @Override
  public void estimateAll(Estimates estimates, Progress progress) {
    sweep().visitAll((subset, explained, terms) -> estimates.accept(subset, -explained), progress);
  }

  @Override
  public double cost(SubsetFit fit) {
    return -fit.explained();
  }
}

package org.wearout.core.cox;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;

/**
 * The groups that have a baseline of their own: each combination of some categories' levels that
 * occurs.
 *
 * @param cells the combinations, ascending, each as one number with the last category varying
 *     fastest
 */
public record CoxStrata(Coding coding, int[] cells) {
  /** The most strata of one model. */
  public static final int MAX = 1000;

  public CoxStrata {
    double combinations = combinations(coding);
    boolean ascending = IntStream.range(1, cells.length).allMatch(s -> cells[s - 1] < cells[s]);
    if (cells.length == 0
        || !ascending
        || cells[0] < 0
        || cells[cells.length - 1] >= combinations
        || combinations > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("Impossible strata");
    }
  }

  /** The strata that occur among the rows; with no category there is one. */
  public static CoxStrata of(CovariateData data) {
    Coding coding = data.coding();
    if (coding.covariates().isEmpty()) {
      return new CoxStrata(coding, new int[] {0});
    }
    int[] cells =
        IntStream.range(0, data.rows())
            .map(row -> cell(coding, data.row(row), 0))
            .distinct()
            .limit(MAX + 1L)
            .sorted()
            .toArray();
    if (cells.length > MAX || combinations(coding) > Integer.MAX_VALUE) {
      throw new RefusalException(
          "The levels of the strata make more than "
              + MAX
              + " combinations. Choose fewer columns as strata, or group their levels.");
    }
    return new CoxStrata(coding, cells);
  }

  private static double combinations(Coding coding) {
    return coding.covariates().stream()
        .mapToDouble(c -> c.levels().size())
        .reduce(1, (a, b) -> a * b);
  }

  private static int cell(Coding coding, double[] values, int from) {
    int cell = 0;
    for (int c = 0; c < coding.covariates().size(); c++) {
      cell = cell * coding.covariates().get(c).levels().size() + (int) values[from + c];
    }
    return cell;
  }

  public int count() {
    return cells.length;
  }

  /**
   * The stratum of the levels that start at {@code values[from]}; negative if they never occurred
   * together.
   */
  public int find(double[] values, int from) {
    return Arrays.binarySearch(cells, cell(coding, values, from));
  }

  /** A stratum's name, such as "zone=North, soil=clay"; blank without categories. */
  public String name(int stratum) {
    String[] parts = new String[coding.covariates().size()];
    int rest = cells[stratum];
    for (int c = parts.length - 1; c >= 0; c--) {
      Covariate category = coding.covariates().get(c);
      parts[c] = category.name() + "=" + category.levels().get(rest % category.levels().size());
      rest /= category.levels().size();
    }
    return String.join(", ", parts);
  }
}

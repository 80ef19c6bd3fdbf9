package org.wearout.steps.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.Interaction;
import org.wearout.core.design.Quantiles;
import org.wearout.steps.report.Words;

/** The units at which an effect is told when it depends on other covariates, and their words. */
final class TypicalUnits {
  private final Coding coding;

  /**
   * Each category's reference level; each number's median, or any value if it interacts with none.
   */
  private final double[] middle;

  /** A category's levels, or a low and a high value of a number. */
  private final double[][] settings;

  TypicalUnits(CovariateData data, double[] weight) {
    coding = data.coding();
    middle = new double[data.values().length];
    settings = new double[middle.length][0];
    for (int c = 0; c < middle.length; c++) {
      Covariate covariate = coding.covariates().get(c);
      middle[c] = covariate.least();
      if (covariate.kind() == Covariate.Kind.CATEGORICAL) {
        settings[c] = IntStream.range(0, covariate.levels().size()).asDoubleStream().toArray();
      } else if (!pairs(c).isEmpty()) {
        double[] quartiles = Quantiles.of(data.values()[c], weight, 0.25, 0.5, 0.75);
        middle[c] = quartiles[1];
        settings[c] =
            quartiles[0] < quartiles[2]
                ? new double[] {quartiles[0], quartiles[2]}
                : new double[] {covariate.least(), covariate.most()};
      }
    }
  }

  List<Interaction> pairs(int covariate) {
    return coding.interactions().stream().filter(pair -> pair.involves(covariate)).toList();
  }

  static int partner(Interaction pair, int covariate) {
    return pair.first() + pair.second() - covariate;
  }

  /** Units that differ in one of a covariate's partners at a time; one unit if it has none. */
  List<double[]> around(int covariate) {
    List<double[]> units = new ArrayList<>();
    for (Interaction pair : pairs(covariate)) {
      int partner = partner(pair, covariate);
      for (double value : settings[partner]) {
        double[] unit = with(middle, partner, value);
        if (units.stream().noneMatch(known -> Arrays.equals(known, unit))) {
          units.add(unit);
        }
      }
    }
    return units.isEmpty() ? List.of(middle) : units;
  }

  /** Whether training had a unit's combinations of a covariate and its partners. */
  boolean seen(int covariate, double[] unit) {
    return pairs(covariate).stream().allMatch(pair -> pair.covers(coding, unit));
  }

  /**
   * Whether a number varied in training within a unit's level of each category among its partners.
   */
  boolean varies(int covariate, double[] unit) {
    return pairs(covariate).stream()
        .allMatch(
            pair -> {
              int cell = pair.least().size() == 1 ? 0 : (int) unit[partner(pair, covariate)];
              return pair.least().get(cell) < pair.most().get(cell);
            });
  }

  /** Such as "soil is clay and length is 120"; blank for a covariate without partners. */
  String where(int covariate, double[] unit) {
    return pairs(covariate).stream()
        .map(pair -> partner(pair, covariate))
        .map(c -> coding.names().get(c) + " is " + text(coding.covariates().get(c), unit[c]))
        .collect(Collectors.joining(" and "));
  }

  /** A level, or a number with enough digits for its covariate's range. */
  static String text(Covariate covariate, double value) {
    if (covariate.kind() == Covariate.Kind.CATEGORICAL) {
      return covariate.levels().get((int) value);
    }
    double sizes = Math.abs(value) / (covariate.most() - covariate.least());
    return Words.number(value, 3 + (sizes > 1 ? (int) Math.min(12, Math.log10(sizes)) : 0));
  }

  static double[] with(double[] unit, int covariate, double value) {
    double[] changed = unit.clone();
    changed[covariate] = value;
    return changed;
  }
}

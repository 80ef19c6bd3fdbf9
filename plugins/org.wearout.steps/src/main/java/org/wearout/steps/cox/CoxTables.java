package org.wearout.steps.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.wearout.core.cox.CoxDiagnostics;
import org.wearout.core.cox.CoxModel;
import org.wearout.core.cox.ProportionalityTest;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.Spline;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.AgeZero;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.survival.SurvivalTable;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.TextColumn;

/** The tables of a Cox fit, its coefficients and summary aside. */
final class CoxTables {
  /** One row of the assumptions. */
  record Check(String term, ChiSquare test, double correlation) {}

  /** One row of the baseline. */
  record BaselineRow(
      String stratum, SurvivalTable.Point point, double hazard, double atRisk, double failures) {}

  static final Layout<Check> ASSUMPTIONS =
      Layout.<Check>of()
          .text("term", Check::term)
          .number("chi_square", check -> check.test().statistic())
          .whole("degrees", check -> check.test().degrees())
          .number("p_value", check -> check.test().pValue())
          .number("correlation", Check::correlation);

  static final Layout<BaselineRow> BASELINE =
      Layout.<BaselineRow>of()
          .text("stratum", BaselineRow::stratum)
          .and(SurvivalTable.COLUMNS, BaselineRow::point)
          .number("cumulative_hazard", BaselineRow::hazard)
          .number("at_risk", BaselineRow::atRisk)
          .number("events", BaselineRow::failures);

  static final Schema RESIDUALS =
      new Schema(
          List.of(
              new Field("martingale", ColumnType.NUMBER),
              new Field("deviance", ColumnType.NUMBER)));

  static final Schema SCHOENFELD =
      new Schema(
          List.of(
              new Field("term", ColumnType.TEXT),
              new Field("residuals_row", ColumnType.WHOLE),
              new Field("time", ColumnType.NUMBER),
              new Field("residual", ColumnType.NUMBER),
              new Field("scaled_residual", ColumnType.NUMBER)));

  private CoxTables() {}

  static Frame assumptions(
      List<Coefficient> terms,
      ProportionalityTest test,
      CoxDiagnostics.Schoenfeld residuals,
      double[] trend,
      Lifetimes lifetimes) {
    double[] weight = Order.take(lifetimes.weight(), residuals.rows());
    List<Check> checks = new ArrayList<>();
    for (int t = 0; t < terms.size(); t++) {
      ChiSquare own = test.terms().get(t);
      checks.add(
          new Check(
              terms.get(t).term(),
              own,
              Double.isNaN(own.statistic())
                  ? Double.NaN
                  : correlation(trend, residuals.scaled()[t], weight)));
    }
    checks.add(new Check("GLOBAL", test.global(), Double.NaN));
    return ASSUMPTIONS.frame(checks);
  }

  private static double correlation(double[] x, double[] y, double[] weight) {
    double total = Arrays.stream(weight).sum();
    double meanX = Matrices.dot(x, weight) / total;
    double meanY = Matrices.dot(y, weight) / total;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < x.length; i++) {
      xx += weight[i] * (x[i] - meanX) * (x[i] - meanX);
      xy += weight[i] * (x[i] - meanX) * (y[i] - meanY);
      yy += weight[i] * (y[i] - meanY) * (y[i] - meanY);
    }
    return xy / Math.sqrt(xx) / Math.sqrt(yy);
  }

  /**
   * The covariates of the baseline unit: each category's reference level, each spline's middle knot
   * and each other term's mean.
   */
  static double[] baselineUnit(LinearPredictor predictor) {
    List<Covariate> covariates = predictor.coding().covariates();
    double[] values = new double[covariates.size()];
    int term = 0;
    for (int c = 0; c < values.length; c++) {
      Covariate covariate = covariates.get(c);
      if (covariate.kind() != Covariate.Kind.CATEGORICAL) {
        values[c] =
            covariate.unscaled(
                covariate.spline().map(Spline::middle).orElse(predictor.centres()[term]));
      }
      term += covariate.termCount();
    }
    return values;
  }

  /** Each stratum's rows. */
  static List<List<BaselineRow>> baseline(
      CoxModel model, List<CoxDiagnostics.RiskTable> risks, double level, Progress progress) {
    double[] unit = baselineUnit(model.predictor());
    return Parallel.map(
        risks.size(),
        progress.silent(),
        s -> {
          LifeCurve curve = model.curve(s, unit);
          String name = model.strata().name(s);
          double[] times = model.baselines().get(s).times();
          List<BaselineRow> rows = new ArrayList<>(times.length);
          for (int k = 0; k < times.length; k++) {
            if (k % Parallel.BLOCK == 0) {
              progress.check();
            }
            double hazard = -curve.logSurvival(times[k]);
            rows.add(
                new BaselineRow(
                    name,
                    new SurvivalTable.Point(
                        AgeZero.shown(times[k]),
                        Math.exp(-hazard),
                        curve.survivalLimits(times[k], level)),
                    hazard,
                    risks.get(s).atRisk()[k],
                    risks.get(s).failures()[k]));
          }
          return rows;
        });
  }

  static Frame residuals(Lifetimes lifetimes, double[] expected) {
    double[] martingale = new double[expected.length];
    double[] deviance = new double[expected.length];
    for (int i = 0; i < expected.length; i++) {
      martingale[i] = (lifetimes.failed(i) ? 1 : 0) - expected[i];
      double half = -martingale[i] - (lifetimes.failed(i) ? Math.log(expected[i]) : 0);
      deviance[i] = Math.signum(martingale[i]) * Math.sqrt(2 * Math.max(0, half));
    }
    return Frame.of(
        NumberColumn.of("martingale", martingale), NumberColumn.of("deviance", deviance));
  }

  /**
   * The residuals of the first terms, as many as are given, with rows counted from 1 among the rows
   * used.
   */
  static Frame schoenfeld(List<Coefficient> terms, CoxDiagnostics.Schoenfeld residuals) {
    int failures = residuals.rows().length;
    int size = Math.multiplyExact(failures, terms.size());
    int[] codes = new int[size];
    for (int t = 0; t < terms.size(); t++) {
      Arrays.fill(codes, t * failures, (t + 1) * failures, t);
    }
    double[] times = Arrays.stream(residuals.times()).map(AgeZero::shown).toArray();
    double[] rows = Arrays.stream(residuals.rows()).mapToDouble(row -> row + 1).toArray();
    return Frame.of(
        new TextColumn("term", codes, terms.stream().map(Coefficient::term).toList()),
        new NumberColumn(
            "residuals_row", ColumnType.WHOLE, stacked(terms.size(), failures, t -> rows)),
        NumberColumn.of("time", stacked(terms.size(), failures, t -> times)),
        NumberColumn.of("residual", stacked(terms.size(), failures, t -> residuals.residuals()[t])),
        NumberColumn.of(
            "scaled_residual", stacked(terms.size(), failures, t -> residuals.scaled()[t])));
  }

  private static double[] stacked(int parts, int length, IntFunction<double[]> part) {
    double[] all = new double[parts * length];
    for (int t = 0; t < parts; t++) {
      System.arraycopy(part.apply(t), 0, all, t * length, length);
    }
    return all;
  }
}

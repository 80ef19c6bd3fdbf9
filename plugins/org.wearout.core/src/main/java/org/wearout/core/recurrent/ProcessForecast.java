package org.wearout.core.recurrent;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.wearout.core.design.Blocks;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/** The coming failures of some units under a fitted process. */
public final class ProcessForecast {
  private final ProcessFit fit;
  private final RepeatedFailures data;
  private final double[][] columns;
  private final double[] linear;
  private final double[] ends;
  private final boolean once;
  private final NetworkLevel network;

  /** On each unit's expected failures; 1 unless the forecast is tempered. */
  private final double[] factors;

  /**
   * Each unit's outlook over the whole horizon.
   *
   * @param chance that of at least one failure
   * @param frailty the unit's rate over that of others with its covariates and age, judging by its
   *     own failures
   */
  public record Units(double[] expected, double[] chance, double[] frailty) {}

  /**
   * For the units that were fitted. The periods, each of up to a year, end so many years from the
   * present.
   */
  public ProcessForecast(ProcessFit fit, RepeatedFailures data, double[] ends) {
    this(fit, data, ends, true);
  }

  /** The same, where the network's level may wander or else is known to stay. */
  public ProcessForecast(ProcessFit fit, RepeatedFailures data, double[] ends, boolean wanders) {
    this(fit, data, fit.design().columns(), NetworkLevel.of(fit, data, wanders), ends, false);
  }

  private ProcessForecast(
      ProcessFit fit,
      RepeatedFailures data,
      double[][] columns,
      NetworkLevel network,
      double[] ends,
      boolean once) {
    this.network = network;
    factors = new double[data.size()];
    Arrays.fill(factors, 1);
    this.once = once;
    this.fit = fit;
    this.data = data;
    this.columns = columns;
    this.ends = ends;
    linear = new double[data.size()];
    Blocks.linear(columns, fit.point()[0], fit.point(), 1, 0, linear.length, linear);
  }

  /**
   * The same forecast for units installed at the present, whose covariates have the fit's coding.
   */
  public ProcessForecast ofNew(CovariateData covariates) {
    DesignMatrix design = fit.design();
    double[] centres = design.centres();
    double[][] scaled = new double[design.width()][covariates.rows()];
    for (int unit = 0; unit < covariates.rows(); unit++) {
      double[] terms = design.coding().expand(covariates.row(unit));
      for (int j = 0; j < scaled.length; j++) {
        scaled[j][unit] = (terms[design.termOf(j)] - centres[design.termOf(j)]) / design.scale(j);
      }
    }
    return new ProcessForecast(
        fit, RepeatedFailures.brandNew(covariates.rows()), scaled, network, ends, once);
  }

  /**
   * The same forecast where a failure ends a unit's service. The fit must have no raise after a
   * failure.
   */
  public ProcessForecast failingOnce() {
    if (ProcessFit.has(fit.recent())) {
      throw new IllegalStateException("A unit that fails once has no raise");
    }
    return new ProcessForecast(fit, data, columns, network, ends, true);
  }

  /**
   * The same forecast with the top of its ranking toned down, if forecasts from earlier days of the
   * log oversold theirs. The given units keep their total, and their order by failures per size.
   *
   * @param sizes the length or the like of every fitted unit
   */
  public ProcessForecast tempered(int[] units, double[] sizes, Progress progress) {
    double strength = once ? 0 : Tempering.strength(fit, data, sizes, progress);
    ProcessForecast tempered = new ProcessForecast(fit, data, columns, network, ends, once);
    if (strength > 0) {
      double[] found =
          Tempering.factors(
              tempered.units(units, progress).expected(), Order.take(sizes, units), strength);
      for (int i = 0; i < units.length; i++) {
        tempered.factors[units[i]] = found[i];
      }
    }
    return tempered;
  }

  /** Whether {@link #tempered} changed any unit's forecast. */
  public boolean isTempered() {
    return Arrays.stream(factors).anyMatch(factor -> factor != 1);
  }

  public NetworkLevel network() {
    return network;
  }

  /** The outlook of the given units, in their order. */
  public Units units(int[] units, Progress progress) {
    Units result =
        new Units(new double[units.length], new double[units.length], new double[units.length]);
    Parallel.sum(
        units.length,
        1,
        progress,
        () -> {
          UnitOutlook outlook = new UnitOutlook(fit, data, network, ends, once);
          return (from, to, sums) -> {
            for (int i = from; i < to; i++) {
              outlook.load(units[i], linear[units[i]], Double.POSITIVE_INFINITY, false);
              double factor = factors[units[i]];
              result.expected()[i] = factor * outlook.mean[ends.length];
              result.chance()[i] =
                  factor == 1 ? outlook.chance : -Math.expm1(factor * Math.log1p(-outlook.chance));
              result.frailty()[i] = outlook.frailty;
            }
          };
        });
    return result;
  }

  /** The failures of the given units together. */
  public FailureTally tally(int[] units, Progress progress) {
    return tally(units, unit -> Double.POSITIVE_INFINITY, progress);
  }

  /** The same, where each unit stays in service for only so many years. */
  public FailureTally tally(int[] units, IntToDoubleFunction stays, Progress progress) {
    int width = FailureTally.SLOPES + fit.point().length;
    double[] totals =
        Parallel.sum(
            units.length,
            (ends.length + 1) * width,
            progress,
            () -> {
              UnitOutlook outlook = new UnitOutlook(fit, data, network, ends, once);
              return (from, to, sums) -> {
                progress.check();
                for (int i = from; i < to; i++) {
                  int unit = units[i];
                  outlook.load(unit, linear[unit], stays.applyAsDouble(unit), true);
                  double factor = factors[unit];
                  for (int h = 0; h <= ends.length; h++) {
                    sums[h * width + FailureTally.MEAN] += factor * outlook.mean[h];
                    sums[h * width + FailureTally.VARIANCE] +=
                        factor * (factor * outlook.variance[h] + (1 - factor) * outlook.mean[h]);
                    sums[h * width + FailureTally.BY_LEVEL] += factor * outlook.byLevel[h];
                    int at = h * width + FailureTally.SLOPES;
                    sums[at++] += factor * outlook.slopes[0][h];
                    for (double[] column : columns) {
                      sums[at++] += factor * outlook.slopes[0][h] * column[unit];
                    }
                    for (int k = 1; k < outlook.slopes.length; k++) {
                      sums[at++] += factor * outlook.slopes[k][h];
                    }
                  }
                }
              };
            });
    return new FailureTally(
        fit.covariance(), network, totals, once ? units.length : Double.POSITIVE_INFINITY);
  }
}

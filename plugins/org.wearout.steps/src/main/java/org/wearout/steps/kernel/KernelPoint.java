package org.wearout.steps.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.Limits;
import org.wearout.core.kernel.KernelCurve;
import org.wearout.core.kernel.KernelFit;
import org.wearout.core.kernel.KernelMethod;
import org.wearout.core.kernel.KernelModel;
import org.wearout.core.kernel.Neighbourhood;
import org.wearout.core.lifetimes.AgeZero;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.Roughness;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.input.CodedRows;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.survival.SurvivalTable;
import org.wearout.steps.table.Frame;

/**
 * What is kept of the curve at one of the user's points.
 *
 * @param number its position, from 1
 * @param values its value of each covariate; NaN where it has no usable one
 * @param rows the curve at the ages to report; empty if that table is not wanted
 * @param hazards the cumulative hazard of each of those rows
 * @param drawn the curve at the ages to draw; empty unless the point is among those drawn
 * @param contradicted whether the estimate leaves the widest limits of Beran's
 * @param beyond whether it has a curve, but not at all the chosen ages
 * @param roughness that of its survival at the chosen ages
 */
record KernelPoint(
    int number,
    double[] values,
    Neighbourhood neighbourhood,
    boolean outside,
    List<SurvivalTable.Point> rows,
    double[] hazards,
    List<SurvivalTable.Point> drawn,
    boolean contradicted,
    boolean beyond,
    Set<Roughness> roughness) {
  static final int MAX_DRAWN = 8;

  private static final int MAX_STEPS = 1000;
  private static final int MAX_CURVE_ROWS = 1_000_000;

  /** With many points, whole curves are listed more coarsely to stay near this many rows. */
  private static final int USUAL_CURVE_ROWS = 200_000;

  private static final double CONTRADICTION_LEVEL = 0.999;

  /** The curves at the points of the table, or those typed, or else at the reference unit. */
  static List<KernelPoint> all(Call call, KernelFit fit, double[] reference, Progress progress) {
    KernelModel model = fit.model();
    boolean listed = call.wants(KernelTables.CURVE);
    boolean charted = call.wants(KernelConditionalSurvival.CHART);
    List<double[]> points =
        call.connected(KernelOptions.POINTS)
            ? fromTable(call, model.coding())
            : typed(call, model.coding(), reference);
    double[] times = call.get(KernelOptions.TIMES);
    if ((long) points.size() * times.length > MAX_CURVE_ROWS) {
      throw new RefusalException(
          Words.count(points.size(), "point")
              + " at "
              + Words.count(times.length, "age")
              + " exceed the limit of "
              + Words.count(MAX_CURVE_ROWS, "row")
              + ". Ask for fewer.");
    }
    int steps = Math.min(MAX_STEPS, USUAL_CURVE_ROWS / Math.max(1, points.size()));
    double level = call.get(Inference.LEVEL);
    Optional<KernelModel> beran =
        model.method() == KernelMethod.IGLESIAS_PEREZ ? Optional.of(fit.beran()) : Optional.empty();
    return Parallel.map(
        points.size(),
        progress,
        p -> {
          double[] values = points.get(p);
          KernelCurve curve = model.curve(values);
          boolean shown = charted && p < MAX_DRAWN;
          List<SurvivalTable.Point> whole =
              shown || (listed && times.length == 0)
                  ? at(curve, wholeCurve(curve, model.start(), steps), level, progress)
                  : List.of();
          List<SurvivalTable.Point> rows =
              !listed ? List.of() : times.length == 0 ? whole : at(curve, times, level, progress);
          return new KernelPoint(
              p + 1,
              values,
              curve.neighbourhood(),
              curve.outside(),
              rows,
              curve.cumulativeHazard(
                  rows.stream().mapToDouble(SurvivalTable.Point::time).toArray()),
              shown ? whole : List.of(),
              beran.filter(other -> contradicts(other.curve(values), curve)).isPresent(),
              !curve.neighbourhood().empty() && !Arrays.stream(times).allMatch(curve::reaches),
              Arrays.stream(times)
                  .filter(curve::reaches)
                  .mapToObj(curve::survivalRoughness)
                  .collect(Collectors.toSet()));
        });
  }

  private static List<SurvivalTable.Point> at(
      KernelCurve curve, double[] ages, double level, Progress progress) {
    return Arrays.stream(ages)
        .mapToObj(
            age -> {
              progress.check();
              return SurvivalTable.Point.of(curve, age, level);
            })
        .toList();
  }

  /** The start, evenly chosen steps, and the last age watched. */
  private static double[] wholeCurve(KernelCurve curve, double start, int most) {
    double[] ages = curve.ages();
    int count = Math.min(most, ages.length);
    DoubleStream steps =
        IntStream.rangeClosed(1, count)
            .mapToDouble(s -> ages[(int) ((long) s * ages.length / count) - 1]);
    double last = curve.neighbourhood().lastAge();
    boolean goesOn = Ties.before(count == 0 ? start : ages[ages.length - 1], last);
    return DoubleStream.concat(
            DoubleStream.concat(DoubleStream.of(start), steps),
            goesOn ? DoubleStream.of(last) : DoubleStream.empty())
        .map(AgeZero::shown)
        .distinct()
        .toArray();
  }

  /** Compared at the quartiles of the ages of the neighbours' failures. */
  private static boolean contradicts(KernelCurve beran, KernelCurve curve) {
    double[] ages = beran.ages();
    return ages.length > 0
        && IntStream.of(1, 2, 3)
            .mapToDouble(q -> ages[(int) (q / 4.0 * ages.length)])
            .anyMatch(
                age -> {
                  Limits limits = beran.survivalLimits(age, CONTRADICTION_LEVEL);
                  return curve.survival(age) < limits.lower()
                      || curve.survival(age) > limits.upper();
                });
  }

  private static List<double[]> fromTable(Call call, Coding coding) {
    Frame table = call.table(KernelOptions.POINTS).load(coding.names(), call.progress().silent());
    if (table.rows() > KernelOptions.MAX_POINTS) {
      throw new RefusalException(
          "The table of points has "
              + Words.count(table.rows(), "row")
              + ", and the limit is "
              + Words.number(KernelOptions.MAX_POINTS)
              + ". For a whole register, give the model to the Survival Predictor.");
    }
    CodedRows coder = new CodedRows(coding);
    CovariateData points = new CovariateData(coding, table.rows(), coder.read(table));
    coder.warn(call);
    return IntStream.range(0, table.rows()).mapToObj(points::row).toList();
  }

  private static List<double[]> typed(Call call, Coding coding, double[] reference) {
    List<double[]> points = new ArrayList<>();
    for (List<String> texts : TypedValues.points(call, coding.names())) {
      double[] values = new double[reference.length];
      Arrays.setAll(
          values,
          c ->
              texts.get(c).isEmpty()
                  ? reference[c]
                  : TypedValues.value(coding.covariates().get(c), texts.get(c)));
      points.add(values);
    }
    return points.isEmpty() ? List.of(reference) : points;
  }

  boolean usable() {
    return Arrays.stream(values).noneMatch(Double::isNaN);
  }

  /** The point in a few words, such as "speed 40, fuel diesel". */
  String label(Coding coding) {
    return describe(coding, values, c -> true);
  }

  /** Some of a unit's values in a few words. */
  static String describe(Coding coding, double[] values, IntPredicate shown) {
    return IntStream.range(0, values.length)
        .filter(shown)
        .mapToObj(
            c ->
                coding.covariates().get(c).name()
                    + " "
                    + words(coding.covariates().get(c), values[c]))
        .collect(Collectors.joining(", "));
  }

  /** A value for a reader, with enough digits to tell it from others in the covariate's range. */
  static String words(Covariate covariate, double value) {
    if (covariate.kind() == Covariate.Kind.CATEGORICAL && !Double.isNaN(value)) {
      return covariate.levels().get((int) value);
    }
    double ranges = Math.abs(value) / (covariate.most() - covariate.least());
    return Words.number(value, 3 + (ranges > 10 && ranges < 1e9 ? (int) Math.log10(ranges) : 0));
  }
}

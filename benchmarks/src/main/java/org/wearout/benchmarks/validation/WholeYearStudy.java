package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.wearout.core.fit.Limits;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Settings;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;

/**
 * Farrington's model on simulated networks whose dates are known only to the year, through the
 * Interval Builder.
 */
@AutoService(Study.class)
public final class WholeYearStudy implements Study {
  private static final int PIPES = 26_000;
  private static final int FIRST_YEAR = 2000;
  private static final int LAST_YEAR = 2006;
  private static final double SCALE = 165;
  private static final double AGE = 50.5;
  private static final List<String> TERMS = List.of("pressure", "sand", "modern");
  private static final double[] SLOPES = {0.5, -0.3, 0};

  private record Replicate(
      double[] estimate,
      double[] lower,
      double[] upper,
      double survival,
      Limits limits,
      double failed) {}

  @Override
  public String id() {
    return "whole-years";
  }

  @Override
  public void run(Sheet sheet) {
    List<Replicate> usual = replicates(1000, Map.of(), Map.of());
    List<Replicate> paper =
        replicates(200, Map.of("intervals", List.of("paper")), Map.of("knots", List.of("minimal")));
    sheet.table(
        "Whole-year networks",
        "quantity",
        "truth",
        "default: bias",
        "default: coverage",
        "paper's rule: bias",
        "paper's rule: coverage");
    for (int t = 0; t < SLOPES.length; t++) {
      int term = t;
      ToDoubleFunction<Replicate> bias = r -> r.estimate()[term] - SLOPES[term];
      ToDoubleFunction<Replicate> covered =
          r -> r.lower()[term] <= SLOPES[term] && SLOPES[term] <= r.upper()[term] ? 1 : 0;
      row(sheet, TERMS.get(t), SLOPES[t], bias, covered, usual, paper);
    }
    double truth = Math.exp(-Math.pow(AGE / SCALE, 2));
    row(
        sheet,
        "S(" + AGE + ")",
        truth,
        r -> r.survival() - truth,
        r -> r.limits().lower() <= truth && truth <= r.limits().upper() ? 1 : 0,
        usual,
        paper);
    sheet.note(
        usual.size()
            + " and "
            + paper.size()
            + " networks of "
            + PIPES
            + " pipes, of which "
            + Sheet.figure(100 * mean(usual, Replicate::failed), 1)
            + "% fail in the window.");
  }

  private static void row(
      Sheet sheet,
      String name,
      double truth,
      ToDoubleFunction<Replicate> bias,
      ToDoubleFunction<Replicate> covered,
      List<Replicate> usual,
      List<Replicate> paper) {
    sheet.row(
        name,
        Sheet.figure(truth, 3),
        sheet.held(mean(usual, bias), 3, -0.03, 0.03),
        sheet.held(mean(usual, covered), 3, 0.92, 0.98),
        Sheet.figure(mean(paper, bias), 3),
        Sheet.figure(mean(paper, covered), 3));
  }

  private static double mean(List<Replicate> all, ToDoubleFunction<Replicate> value) {
    return all.stream().mapToDouble(value).average().orElseThrow();
  }

  private static List<Replicate> replicates(
      int count, Map<String, List<String>> building, Map<String, List<String>> fitting) {
    long[] seeds = new SplittableRandom(SEED).longs(count).toArray();
    Map<String, List<String>> columns = new HashMap<>(building);
    columns.putAll(
        Map.of(
            "installed",
            List.of("laid"),
            "failed",
            List.of("broke"),
            "windowStart",
            List.of("" + FIRST_YEAR),
            "windowEnd",
            List.of("" + LAST_YEAR)));
    Map<String, List<String>> model = new HashMap<>(fitting);
    model.put("covariates", TERMS);
    return Parallel.map(
        count,
        Progress.NONE,
        r -> {
          Frame register = network(new SplittableRandom(seeds[r]));
          Port lifetimes = Steps.byId("interval-builder").outputs().get(0);
          Result built = run("interval-builder", columns, register);
          Result fit =
              run(
                  "farrington-model",
                  model,
                  built
                      .selection(lifetimes)
                      .map(register::select)
                      .orElse(register)
                      .beside(built.table(lifetimes)));
          Frame table = fit.table(CoefficientTable.PORT);
          LifeCurve curve = fit.model(Ports.MODEL).curve(new double[SLOPES.length]);
          return new Replicate(
              table.numbers("estimate"),
              table.numbers("lower"),
              table.numbers("upper"),
              curve.survival(AGE),
              curve.survivalLimits(AGE, 0.95),
              fit.table(Ports.SUMMARY).numbers("events")[0] / PIPES);
        });
  }

  private static Result run(String id, Map<String, List<String>> values, Frame table) {
    Step step = Steps.byId(id);
    return Runner.run(
        step,
        new Call(
            Settings.typed(step.options(), values, Set.of(Ports.TABLE.name())),
            Map.of(Ports.TABLE.name(), table),
            Map.of(),
            Progress.NONE));
  }

  /**
   * Pipes laid since 1940 with Weibull lives of shape 2. Those that failed before the window are
   * gone, and "modern" depends only on the year of laying.
   */
  private static Frame network(SplittableRandom random) {
    double[][] columns = new double[5][PIPES];
    int kept = 0;
    while (kept < PIPES) {
      double laid = random.nextDouble(1940, LAST_YEAR + 1);
      double pressure = random.nextGaussian();
      double sand = random.nextInt(2);
      double broke =
          laid
              + SCALE
                  * Math.sqrt(
                      random.nextExponential() / Math.exp(SLOPES[0] * pressure + SLOPES[1] * sand));
      if (broke >= FIRST_YEAR) {
        columns[0][kept] = pressure;
        columns[1][kept] = sand;
        columns[2][kept] = laid + 8 * random.nextGaussian() > 1975 ? 1 : 0;
        columns[3][kept] = Math.floor(laid);
        columns[4][kept++] = broke < LAST_YEAR + 1 ? Math.floor(broke) : Double.NaN;
      }
    }
    return Frame.of(
        NumberColumn.of("pressure", columns[0]),
        NumberColumn.of("sand", columns[1]),
        NumberColumn.of("modern", columns[2]),
        new NumberColumn("laid", ColumnType.WHOLE, columns[3]),
        new NumberColumn("broke", ColumnType.WHOLE, columns[4]));
  }
}

package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wearout.benchmarks.validation.CheckedSample.Fault;
import org.wearout.benchmarks.validation.CheckedSample.Watch;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Settings;
import org.wearout.steps.table.Frame;
import org.wearout.steps.warning.Warning;
import org.wearout.steps.warning.WarningCode;

/** How often the regressions' checks warn of sound samples, and of faulty ones. */
@AutoService(Study.class)
public final class FitCheckStudy implements Study {
  private static final int SOUND = 400;
  private static final int FAULTY = 100;

  /** The levels and thresholds of the checks were chosen on these. */
  private static final List<CheckedSample> TUNING =
      List.of(
          new CheckedSample(15, Watch.COMPLETE, 2, true),
          new CheckedSample(30, Watch.STOPPED, 2, false),
          new CheckedSample(100, Watch.COMPLETE, 2, false),
          new CheckedSample(400, Watch.RANDOM, 2, true),
          new CheckedSample(1000, Watch.WINDOW, 2, true),
          new CheckedSample(400, Watch.INSPECTED, 2, true),
          new CheckedSample(600, Watch.YEARS, 1.8, true));

  private static final List<CheckedSample> JUDGING =
      List.of(
          new CheckedSample(25, Watch.RANDOM, 3, true),
          new CheckedSample(150, Watch.COMPLETE, 1.2, true),
          new CheckedSample(300, Watch.RANDOM, 3, false),
          new CheckedSample(500, Watch.STOPPED, 2.5, true),
          new CheckedSample(2000, Watch.WINDOW, 1.5, false),
          new CheckedSample(1000, Watch.INSPECTED_WINDOW, 3, true),
          new CheckedSample(5000, Watch.NETWORK, 2, true),
          new CheckedSample(400, Watch.YEARS, 1.4, true),
          new CheckedSample(500, Watch.WEIGHTED, 2.5, true));

  private static final Set<WarningCode> ALARMS =
      EnumSet.of(WarningCode.POOR_FIT, WarningCode.INFLUENTIAL_ROW, WarningCode.EFFECT_VARIES);

  @Override
  public String id() {
    return "fit-checks";
  }

  @Override
  public void run(Sheet sheet) {
    parametric(sheet, "Designs on which the checks were tuned", TUNING, false);
    parametric(sheet, "Designs on which they are judged", JUDGING, true);
    sheet.table(
        "A deciding row in the other regressions, % warned: sound / with a placeholder",
        "units, watch", "Cox", "Farrington", "failure rate");
    for (CheckedSample design : JUDGING) {
      if (design.covariates() && !design.intervals()) {
        sheet.row(
            design.name(),
            deciding(sheet, design, "cox-regression"),
            deciding(sheet, design, "farrington-model"),
            deciding(sheet, design, "failure-rate-regression"));
      }
    }
  }

  /** Half of the samples are fitted as Weibull and half as lognormal. */
  private static void parametric(
      Sheet sheet, String title, List<CheckedSample> designs, boolean held) {
    sheet.table(
        title + ", % of AFT fits warned",
        "units, watch",
        "sound",
        "wrong distribution",
        "30% never fail",
        "15% fail early",
        "placeholder");
    Map<Fault, List<Double>> all = new EnumMap<>(Fault.class);
    for (CheckedSample design : designs) {
      List<String> cells = new ArrayList<>(List.of(design.name()));
      for (Fault fault : Fault.values()) {
        if (fault == Fault.PLACEHOLDER && !design.covariates()) {
          cells.add("");
          continue;
        }
        double warned =
            percent(
                fault == Fault.NONE ? SOUND : FAULTY,
                random -> {
                  boolean weibull = random.nextBoolean();
                  Map<String, List<String>> values = options(design, "aft-regression");
                  values.put("method", List.of(weibull ? "weibull" : "lognormal"));
                  return codes("aft-regression", values, design.draw(weibull, fault, random))
                      .stream()
                      .anyMatch(ALARMS::contains);
                });
        all.computeIfAbsent(fault, key -> new ArrayList<>()).add(warned);
        cells.add(
            held && fault == Fault.NONE
                ? sheet.held(warned, 1, 0, 5)
                : Sheet.figure(warned, fault == Fault.NONE ? 1 : 0));
      }
      sheet.row(cells.toArray(String[]::new));
    }
    List<String> means = new ArrayList<>(List.of("mean"));
    all.forEach(
        (fault, shares) -> {
          double mean = shares.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
          means.add(
              held && fault != Fault.NONE ? sheet.held(mean, 1, 80, 100) : Sheet.figure(mean, 1));
        });
    sheet.row(means.toArray(String[]::new));
  }

  private static String deciding(Sheet sheet, CheckedSample design, String step) {
    ToDoubleFunction<Fault> warned =
        fault ->
            percent(
                FAULTY,
                random ->
                    codes(step, options(design, step), design.draw(true, fault, random))
                        .contains(WarningCode.INFLUENTIAL_ROW));
    return sheet.held(warned.applyAsDouble(Fault.NONE), 0, 0, 5)
        + " / "
        + sheet.held(warned.applyAsDouble(Fault.PLACEHOLDER), 0, 80, 100);
  }

  private static Map<String, List<String>> options(CheckedSample design, String step) {
    Map<String, String> columns =
        step.equals("failure-rate-regression")
            ? Map.of("count", "failed", "exposure", "age")
            : design.intervals()
                ? Map.of("lower", "age", "upper", "found")
                : Map.of("exit", "age", "event", "failed");
    Map<String, List<String>> values = new HashMap<>();
    columns.forEach((key, column) -> values.put(key, List.of(column)));
    values.put("weight", List.of("w"));
    values.put("covariates", design.covariates() ? List.of("x", "g") : List.of());
    return values;
  }

  private static List<WarningCode> codes(String id, Map<String, List<String>> values, Frame table) {
    return summarise(id, values, table).codedWarnings().stream().map(Warning::code).toList();
  }

  /** Runs a step for its summary and warnings alone. */
  static Result summarise(String id, Map<String, List<String>> values, Frame table) {
    Step step = Steps.byId(id);
    Settings settings = Settings.typed(step.options(), values, Set.of(Ports.TABLE.name()));
    Call call =
        new Call(
            settings, Map.of(Ports.TABLE.name(), table), Map.of(), Progress.NONE, output -> false);
    return Runner.run(step, call);
  }

  private static double percent(int samples, Function<SplittableRandom, Boolean> warned) {
    return 100.0
        * (double)
            Resampler.run(SEED, samples, Progress.NONE, warned).stream()
                .filter(Boolean::booleanValue)
                .count()
        / samples;
  }
}

package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Settings;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.Warning;
import org.wearout.steps.warning.WarningCode;

/**
 * How often Kernel Conditional Survival warns, on good samples and on samples with a fault. Life is
 * Weibull with a scale of 10 times exp(slopes · covariates).
 */
@AutoService(Study.class)
public final class KernelWarningStudy implements Study {
  private static final int REPLICATES = 100;

  /**
   * A kind of sample.
   *
   * @param watch a unit is watched for a time uniform up to this
   * @param firstEntry with {@code lastEntry}, the range of entry ages; those below 0 are 0
   * @param category the effect of one of three equally common levels; NaN for no category
   */
  private record Setting(
      String name,
      int units,
      double shape,
      double watch,
      double firstEntry,
      double lastEntry,
      double category,
      double... slopes) {}

  private record Fault(Setting setting, String at, Set<WarningCode> due) {}

  private static final double NO = Double.NaN;

  private static final List<Setting> GOOD =
      List.of(
          new Setting("One covariate", 300, 2, 25, 0, 0, NO, 0.4),
          new Setting("One, and one that is noise", 500, 2, 25, 0, 0, NO, 0.4, 0),
          new Setting("Two of equal effect", 500, 1.5, 25, 0, 0, NO, 0.3, 0.3),
          new Setting("One and a category", 400, 2, 25, 0, 0, 0.4, 0.3),
          new Setting("Three, mostly survivors", 1000, 2, 10, 0, 0, NO, 0.4, 0.2, 0),
          new Setting("Two, half entering late", 600, 2, 12, -10, 10, NO, 0.4, 0.2));

  private static final List<Fault> FAULTS =
      List.of(
          new Fault(
              new Setting("25 units", 25, 2, 25, 0, 0, NO, 0.4, 0.2),
              "",
              Set.of(WarningCode.FEW_FAILURES, WarningCode.NO_BETTER_THAN_NOISE)),
          new Fault(
              new Setting("No covariate has an effect", 300, 2, 25, 0, 0, NO, 0, 0),
              "",
              Set.of(WarningCode.NO_BETTER_THAN_NOISE, WarningCode.WEAKLY_DETERMINED)),
          new Fault(
              new Setting("None watched while young", 300, 2, 12, 3, 10, NO, 0.4),
              "",
              Set.of(WarningCode.LATE_START)),
          new Fault(
              new Setting("A point outside the data", 300, 2, 25, 0, 0, NO, 0.4),
              "x1=5",
              Set.of(WarningCode.EXTRAPOLATION, WarningCode.NO_RESULT)));

  @Override
  public String id() {
    return "kernel-warnings";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        "Good samples, " + REPLICATES + " of each",
        "covariates",
        "units",
        "with a warning",
        "codes");
    double sum = 0;
    for (Setting setting : GOOD) {
      List<List<Warning>> runs = runs(setting, "");
      double share = runs.stream().filter(all -> !all.isEmpty()).count() / (double) REPLICATES;
      sum += share;
      Map<String, Long> codes =
          runs.stream()
              .flatMap(all -> all.stream().map(warning -> warning.code().id()).distinct())
              .collect(Collectors.groupingBy(id -> id, TreeMap::new, Collectors.counting()));
      sheet.row(
          setting.name, String.valueOf(setting.units), Sheet.figure(share, 2), codes.toString());
    }
    sheet.row("All", "", sheet.held(sum / GOOD.size(), 3, 0, 0.05), "");
    sheet.table("Samples with a fault, " + REPLICATES + " of each", "fault", "with its warning");
    for (Fault fault : FAULTS) {
      long caught =
          runs(fault.setting, fault.at).stream()
              .filter(all -> all.stream().map(Warning::code).anyMatch(fault.due::contains))
              .count();
      sheet.row(fault.setting.name, sheet.held(caught / (double) REPLICATES, 2, 0.8, 1));
    }
  }

  private static List<List<Warning>> runs(Setting setting, String at) {
    Step step = Steps.byId("kernel-conditional-survival");
    return Resampler.run(
        SEED,
        REPLICATES,
        Progress.NONE,
        random -> {
          Frame table = draw(random, setting);
          List<String> names = table.schema().names();
          Map<String, List<String>> values =
              Map.of("covariates", names.subList(3, names.size()), "at", List.of(at));
          Settings settings = Settings.typed(step.options(), values, Set.of(Ports.TABLE.name()));
          Call call =
              new Call(
                  settings,
                  Map.of(Ports.TABLE.name(), table),
                  Map.of(),
                  Progress.NONE,
                  name -> false);
          return Runner.run(step, call).codedWarnings();
        });
  }

  private static Frame draw(SplittableRandom random, Setting setting) {
    int n = setting.units;
    double[][] x = new double[setting.slopes.length][n];
    double[][] ages = new double[3][n];
    String[] levels = new String[n];
    for (int i = 0; i < n; ) {
      int level = random.nextInt(3);
      double location = level == 0 && !Double.isNaN(setting.category) ? setting.category : 0;
      for (int c = 0; c < x.length; c++) {
        x[c][i] = random.nextGaussian();
        location += setting.slopes[c] * x[c][i];
      }
      double life = 10 * Math.exp(location) * Math.pow(random.nextExponential(), 1 / setting.shape);
      double entry =
          Math.max(
              0,
              setting.firstEntry + (setting.lastEntry - setting.firstEntry) * random.nextDouble());
      double end = entry + setting.watch * random.nextDouble();
      ages[0][i] = entry;
      ages[1][i] = Math.min(life, end);
      ages[2][i] = life <= end ? 1 : 0;
      levels[i] = "kind " + (char) ('A' + level);
      i += life > entry ? 1 : 0;
    }
    List<Column> columns =
        new ArrayList<>(
            List.of(
                NumberColumn.of("entry", ages[0]),
                NumberColumn.of("exit", ages[1]),
                NumberColumn.of("event", ages[2])));
    for (int c = 0; c < x.length; c++) {
      columns.add(NumberColumn.of("x" + (c + 1), x[c]));
    }
    if (!Double.isNaN(setting.category)) {
      columns.add(TextColumn.of("kind", List.of(levels)));
    }
    return new Frame(n, columns);
  }
}

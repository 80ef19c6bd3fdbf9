package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.warning.WarningCode;

/** How often Covariate Screening chooses a covariate with no effect, and whether it says so. */
@AutoService(Study.class)
public final class ScreeningNoiseStudy implements Study {
  private static final int SAMPLES = 300;
  private static final int UNITS = 300;
  private static final int CANDIDATES = 12;

  /** The log hazard ratio of each covariate that has an effect. */
  private static final double EFFECT = 0.5;

  private record Verdict(boolean noise, boolean warned) {}

  @Override
  public String id() {
    return "screening-noise";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        SAMPLES + " simulated samples of " + UNITS + " units with " + CANDIDATES + " candidates, %",
        "with an effect",
        "noise chosen",
        "noise chosen, no warning",
        "no noise chosen, but a warning");
    for (int real : new int[] {0, 2}) {
      List<Verdict> all =
          Resampler.run(SEED, SAMPLES, Progress.NONE, random -> judge(real, random));
      Function<Verdict, Double> percent =
          verdict -> 100.0 * Collections.frequency(all, verdict) / SAMPLES;
      double silent = percent.apply(new Verdict(true, false));
      sheet.row(
          String.valueOf(real),
          Sheet.figure(silent + percent.apply(new Verdict(true, true)), 1),
          sheet.held(silent, 1, 0, 5),
          sheet.held(percent.apply(new Verdict(false, true)), 1, 0, 5));
    }
  }

  private static Verdict judge(int real, SplittableRandom random) {
    List<Column> columns = new ArrayList<>();
    double[] life = DoubleStream.generate(random::nextExponential).limit(UNITS).toArray();
    for (int c = 0; c < CANDIDATES; c++) {
      double[] x = DoubleStream.generate(random::nextGaussian).limit(UNITS).toArray();
      double effect = c < real ? EFFECT : 0;
      Arrays.setAll(life, i -> life[i] * Math.exp(-effect * x[i]));
      columns.add(NumberColumn.of((c < real ? "real" : "noise") + c, x));
    }
    List<String> names = columns.stream().map(Column::name).toList();
    columns.add(
        NumberColumn.of("exit", Arrays.stream(life).map(age -> Math.min(0.7, age)).toArray()));
    columns.add(
        NumberColumn.of("event", Arrays.stream(life).map(age -> age <= 0.7 ? 1 : 0).toArray()));
    Result result =
        FitCheckStudy.summarise(
            "covariate-screening", Map.of("covariates", names), new Frame(UNITS, columns));
    return new Verdict(
        result.table(Ports.SUMMARY).column("chosen").text(0).contains("noise"),
        result.codedWarnings().stream()
            .anyMatch(warning -> warning.code() == WarningCode.NO_BETTER_THAN_NOISE));
  }
}

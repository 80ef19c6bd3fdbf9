package org.wearout.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wearout.benchmarks.validation.Sheet;
import org.wearout.core.run.Parallel;

/** Runs races, one side after the other, and prints their times and how far the answers agree. */
final class RaceTable {
  private static final int WARM_UPS = 4;
  private static final int RUNS = 3;

  private RaceTable() {}

  /** An answer, and the seconds of the fastest run. */
  private record Timed(RaceAnswer answer, double seconds) {}

  static void run(List<Race> races, Workbench bench, Sheet sheet) throws IOException {
    sheet.note(RSide.describe(bench));

    List<String[]> agreements = new ArrayList<>();
    int replicates = bench.size(Races.REPLICATES);
    sheet.table(
        "The fit alone, in seconds",
        "job",
        "rows",
        "R runs",
        "R",
        "1 thread",
        "all threads",
        "times faster, 1",
        "times faster, all",
        "goal");
    for (Race race : races) {
      Path file = race.input().file(bench);
      RSide rival = RSide.run(race.id(), race.rivalInput().file(bench), file, replicates, bench);
      RaceData data = race.input().simulate(bench);
      Supplier<RaceAnswer> fit = () -> race.fit().of(data, replicates);
      fastest(fit, WARM_UPS);
      Timed one = Parallel.withThreads(1, () -> fastest(fit, RUNS));
      Timed all = fastest(fit, RUNS);
      double ratio = rival.fit() / all.seconds();
      sheet.row(
          race.id(),
          Workbench.count(data.rows()),
          race.rival(),
          Sheet.figure(rival.fit(), 2),
          Sheet.figure(one.seconds(), 3),
          Sheet.figure(all.seconds(), 3),
          Sheet.figure(rival.fit() / one.seconds(), 1),
          race.goal() > 0
              ? sheet.held(ratio, 1, race.goal(), Double.POSITIVE_INFINITY)
              : Sheet.figure(ratio, 1),
          race.goal() > 0 ? Sheet.figure(race.goal(), 0) : "none");
      agreements.add(agreement(race, one.answer(), all.answer(), rival.answer(), sheet));
    }
    sheet.table(
        "The largest differences from R",
        "job",
        "estimates, in standard errors",
        "at most",
        "standard errors, relative",
        "at most",
        "same bits on 1 and all threads");
    agreements.forEach(sheet::row);
  }

  private static Timed fastest(Supplier<RaceAnswer> fit, int runs) {
    return Stream.generate(
            () -> {
              long start = System.nanoTime();
              RaceAnswer answer = fit.get();
              return new Timed(answer, Workbench.secondsSince(start));
            })
        .limit(runs)
        .min(java.util.Comparator.comparingDouble(Timed::seconds))
        .orElseThrow();
  }

  private static String[] agreement(
      Race race, RaceAnswer one, RaceAnswer all, RaceAnswer rival, Sheet sheet) {
    Race.Tolerance most = race.tolerance();
    double estimates = all.estimateGap(rival);
    double errors = all.errorGap(rival);
    return new String[] {
      race.id(),
      sheet.held(brief(estimates), estimates <= most.estimates()),
      brief(most.estimates()),
      sheet.held(brief(errors), errors <= most.errors()),
      brief(most.errors()),
      sheet.held(one.sameBits(all) ? "yes" : "no", one.sameBits(all))
    };
  }

  private static String brief(double value) {
    return String.format(Locale.ROOT, value < 0.01 ? "%.0e" : "%.2f", value);
  }
}

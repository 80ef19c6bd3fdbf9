package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.wearout.core.concordance.ComparablePairs;
import org.wearout.core.concordance.Concordance;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/** The C-index's bias and coverage under late entry. */
@AutoService(Study.class)
public final class ConcordanceStudy implements Study {
  private static final int UNITS = 500;
  private static final int REPLICATES = 2000;
  private static final int POPULATION = 1_000_000;
  private static final double LAST_AGE = 1.2;

  @Override
  public String id() {
    return "c-index";
  }

  @Override
  public void run(Sheet sheet) {
    SplittableRandom population = new SplittableRandom(SEED + 1);
    HazardSample complete = HazardSample.complete(population, POPULATION);
    HazardSample late = HazardSample.watchedLate(population, POPULATION);
    double whole = index(pairs(complete), complete.risk()).index();
    double watched = index(pairs(late), late.risk()).index();
    double[] targets = {watched, whole, 0.5, 0.5, 0};
    String[] names = {
      "Harrell, against its value in a million such units",
      "Uno, against a million complete lives",
      "Harrell, of a score that follows entry alone",
      "The same, with entry ignored",
      "Difference of two equally good scores"
    };
    double[] means =
        HazardSample.means(
            Resampler.run(SEED, REPLICATES, Progress.NONE, random -> replicate(random, targets)));
    sheet.table(
        UNITS + " units, " + REPLICATES + " replicates",
        "index",
        "target",
        "mean",
        "coverage of 95% limits");
    for (int row = 0; row < names.length; row++) {
      boolean wrongOnPurpose = row == 3;
      sheet.row(
          names[row],
          Sheet.figure(targets[row], 3),
          wrongOnPurpose
              ? Sheet.figure(means[2 * row], 3)
              : sheet.held(means[2 * row], 3, targets[row] - 0.005, targets[row] + 0.005),
          wrongOnPurpose
              ? Sheet.figure(means[2 * row + 1], 3)
              : sheet.held(means[2 * row + 1], 3, 0.92, 0.98));
    }
  }

  private static double[] replicate(SplittableRandom random, double[] targets) {
    HazardSample sample = HazardSample.watchedLate(random, UNITS);
    Lifetimes lifetimes = sample.lifetimes();
    ComparablePairs pairs = pairs(sample);
    Lifetimes fromNew =
        Lifetimes.of(new double[UNITS], lifetimes.lower(), lifetimes.upper(), lifetimes.weight());
    List<Concordance> indexes =
        List.of(
            index(pairs, sample.risk()),
            index(pairs.unoWeighted(), sample.risk()),
            index(pairs, sample.era()),
            index(ComparablePairs.of(fromNew).within(0, LAST_AGE), sample.era()));
    double[] figures = new double[2 * targets.length];
    for (int row = 0; row < indexes.size(); row++) {
      figures[2 * row] = indexes.get(row).index();
      figures[2 * row + 1] = HazardSample.covers(indexes.get(row).limits(0.95), targets[row]);
    }
    Supplier<Concordance> blurred =
        () ->
            index(
                pairs,
                Arrays.stream(sample.risk())
                    .map(risk -> risk + 0.5 * random.nextGaussian())
                    .toArray());
    Coefficient difference = blurred.get().minus(blurred.get(), lifetimes.weight());
    figures[figures.length - 2] = difference.estimate();
    figures[figures.length - 1] = HazardSample.covers(difference.limits(0.95), 0);
    return figures;
  }

  private static ComparablePairs pairs(HazardSample sample) {
    return ComparablePairs.of(sample.lifetimes()).within(0, LAST_AGE);
  }

  private static Concordance index(ComparablePairs pairs, double[] score) {
    return Concordance.of(pairs, score, true, Progress.NONE);
  }
}

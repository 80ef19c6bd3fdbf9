package org.wearout.core.accuracy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.fit.Limits;
import org.wearout.core.run.Progress;

/**
 * How well chances of failing within a horizon came true. Each unit's horizon counts from its
 * entry, and its chance is that of a unit which works then, so nothing is assumed about units that
 * failed before they could come under watch.
 *
 * <p>The Brier score is the mean of w (failed - chance)<sup>2</sup>, where w is the inverse chance
 * of being watched for long enough to tell, within the unit's {@link Cohort}. That is the score of
 * Graf, Schmoor, Sauerbrei and Schumacher (1999), Statistics in Medicine 18, but they count from
 * age 0 and have one censoring curve for all units.
 *
 * @param units those judged
 * @param unwatched the units left out, since none of their cohort was watched to the horizon
 * @param shared the failures counted that may as well lie beyond the horizon
 * @param heaviest the most units that any one stands for
 * @param selective whether the units that left early differ in risk from those that stand for them
 */
public record Accuracy(
    double units,
    double unwatched,
    double shared,
    double heaviest,
    boolean selective,
    double brier,
    double predicted,
    double observed,
    FailureCount count,
    List<RiskBand> bands) {
  /** How sure a miss must be, in all and again over the bands together. */
  private static final double SURE = 0.99;

  /** A failure rate within this factor of the model's is near enough, however sure the miss. */
  private static final double NEAR = 1.2;

  private static final double NEAR_IN_A_BAND = 1.33;

  /** Chances are borne out only if the 95% limits of the ratio lie within this factor. */
  private static final double TELLING = 1.5;

  /** The weights may move the mean chance by this share of it, or by so many standard errors. */
  private static final double DRIFT = 0.03;

  private static final double DRIFT_ERRORS = 3;

  /** What the failures say of the chances. */
  public enum Verdict {
    TRUSTED,
    TOO_LOW,
    TOO_HIGH,
    /** Near enough in all, but not in some band. */
    UNEVEN,
    /** No miss is sure, and a large one is possible. */
    UNDECIDED
  }

  /** Empty if no unit was watched to the horizon. */
  public static Optional<Accuracy> of(
      List<Spell> all, double horizon, int bandCount, Progress progress) {
    return of(Spells.of(all), horizon, bandCount, progress);
  }

  /** The same for spells by column, as a large table needs them. */
  public static Optional<Accuracy> of(
      Spells all, double horizon, int bandCount, Progress progress) {
    List<Spells> telling = new ArrayList<>();
    double unwatched = 0;
    double heaviest = 0;
    double squares = 0;
    double failures = 0;
    double drift = 0;
    double driftVariance = 0;
    for (Cohort cohort : Cohort.of(all, horizon)) {
      progress.check();
      Spells spells = cohort.spells();
      if (!cohort.tells()) {
        unwatched += spells.units();
        continue;
      }
      telling.add(spells);
      double[] factors = cohort.factors();
      double mean = spells.meanChance();
      for (int i = 0; i < factors.length; i++) {
        double weight = spells.weight()[i];
        double chance = spells.chance()[i];
        double failed = spells.failed()[i];
        squares += weight * factors[i] * Math.pow(failed - chance, 2);
        failures += weight * factors[i] * failed;
        heaviest = Math.max(heaviest, factors[i]);
        double pull = (factors[i] - 1) * (chance - mean);
        drift += weight * pull;
        driftVariance += weight * pull * pull;
      }
    }
    if (telling.isEmpty()) {
      return Optional.empty();
    }
    Spells judged = Spells.joined(telling);
    List<int[]> byChance = EqualBands.of(judged.chance(), judged.weight(), bandCount);
    List<RiskBand> bands =
        IntStream.range(0, byChance.size())
            .mapToObj(
                b -> {
                  progress.check();
                  return RiskBand.of(b + 1, judged.select(byChance.get(b)), horizon);
                })
            .toList();
    double units = judged.units();
    double predicted = judged.meanChance();
    return Optional.of(
        new Accuracy(
            units,
            unwatched,
            judged.units(i -> judged.shared()[i] == 1 && judged.failed(i)),
            heaviest,
            Math.abs(drift)
                > Math.max(DRIFT * predicted * units, DRIFT_ERRORS * Math.sqrt(driftVariance)),
            squares / units,
            predicted,
            Math.min(1, failures / units),
            FailureCount.of(judged),
            bands));
  }

  /** The score of giving every unit the observed chance. */
  public double brierNull() {
    return observed * (1 - observed);
  }

  /** The share of that score which the model saves; NaN if all units or none failed. */
  public double skill() {
    return brierNull() > 1e-12 ? 1 - brier / brierNull() : Double.NaN;
  }

  /** Of the bands whose failures surely miss the model's, the one that misses by most. */
  public Optional<RiskBand> worstBand() {
    return bands.stream()
        .filter(band -> band.count().off(1 - (1 - SURE) / bands.size(), NEAR_IN_A_BAND))
        .max(Comparator.comparingDouble(b -> Math.abs(b.count().seen() - b.count().expected())));
  }

  public Verdict verdict() {
    if (count.off(SURE, NEAR)) {
      return count.ratio() > 1 ? Verdict.TOO_LOW : Verdict.TOO_HIGH;
    }
    if (worstBand().isPresent()) {
      return Verdict.UNEVEN;
    }
    Limits ratio = count.limits(0.95);
    return ratio.lower() > 1 / TELLING && ratio.upper() < TELLING
        ? Verdict.TRUSTED
        : Verdict.UNDECIDED;
  }
}

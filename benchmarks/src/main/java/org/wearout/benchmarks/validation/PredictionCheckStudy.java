package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.wearout.core.accuracy.Accuracy;
import org.wearout.core.accuracy.RiskBand;
import org.wearout.core.accuracy.Spell;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/** The Brier score under late entry against that of complete lives, and the verdict's errors. */
@AutoService(Study.class)
public final class PredictionCheckStudy implements Study {
  private static final int UNITS = 1000;
  private static final int REPLICATES = 1000;
  private static final double HORIZON = 5;
  private static final int BANDS = 5;

  /** When units come under watch, and for how long. */
  private enum Design {
    FROM_NEW("From new, watched for 0 to 12"),
    WINDOW("A window of 8; a third installed within it, and of a better make"),
    WHOLE_YEARS("The same in whole years"),
    BY_AGE("Entry at 0 to 60; older units are watched for less time"),
    RENEWED("A window of 8; risky units are renewed early, whatever their age");

    private final String words;

    Design(String words) {
      this.words = words;
    }
  }

  private record Weibull(double scale) implements LifeCurve {
    static Weibull of(double logRisk) {
      return new Weibull(8e-4 * Math.exp(logRisk));
    }

    @Override
    public double logSurvival(double time) {
      return -scale * time * time;
    }

    @Override
    public double quantile(double share) {
      return Math.sqrt(-Math.log1p(-share) / scale);
    }

    @Override
    public double riskScore() {
      return scale;
    }
  }

  /** Units that lived until their entry, with the true ends of their lives. */
  private record Units(Lifetimes seen, double[] risk, double[] life) {
    static Units draw(Design design, SplittableRandom random) {
      double[] entry = new double[UNITS];
      double[] exit = new double[UNITS];
      double[] risk = new double[UNITS];
      double[] life = new double[UNITS];
      boolean[] failed = new boolean[UNITS];
      for (int i = 0; i < UNITS; i++) {
        boolean young = i % 3 == 0 && (design == Design.WINDOW || design == Design.WHOLE_YEARS);
        do {
          entry[i] = young || design == Design.FROM_NEW ? 0 : random.nextDouble(60);
          entry[i] = design == Design.WHOLE_YEARS ? Math.ceil(entry[i]) : entry[i];
          risk[i] =
              0.7 * random.nextGaussian() + (design == Design.FROM_NEW ? 2 : young ? -0.5 : 0);
          life[i] = Weibull.of(risk[i]).quantile(random.nextDouble());
        } while (life[i] <= entry[i]);
        double watch =
            switch (design) {
              case FROM_NEW -> random.nextDouble(12);
              case WINDOW -> young ? random.nextDouble(8) : 8;
              case WHOLE_YEARS -> young ? random.nextInt(1, 9) : 8;
              case BY_AGE -> random.nextDouble(20 - entry[i] / 5);
              case RENEWED -> Math.min(8, 20 * random.nextExponential() / Math.exp(risk[i]));
            };
        double end = design == Design.WHOLE_YEARS ? Math.ceil(life[i]) : life[i];
        failed[i] = end <= entry[i] + watch;
        exit[i] = Math.min(end, entry[i] + watch);
      }
      return new Units(Lifetimes.ofExits(entry, exit, failed), risk, life);
    }

    /** Judges a model whose log risk is a line in the true one. */
    Accuracy judge(double shift, double slope) {
      Grain grain = Grain.of(seen);
      List<Spell> spells = new ArrayList<>();
      for (int i = 0; i < UNITS; i++) {
        spells.addAll(Spell.of(seen, i, grain, Weibull.of(shift + slope * risk[i]), HORIZON));
      }
      return Accuracy.of(spells, HORIZON, BANDS, Progress.NONE).orElseThrow();
    }

    double completeBrier() {
      double sum = 0;
      for (int i = 0; i < UNITS; i++) {
        double entry = seen.entry()[i];
        double failed = life[i] <= entry + HORIZON ? 1 : 0;
        sum += Math.pow(failed - Weibull.of(risk[i]).failureChance(entry, HORIZON), 2);
      }
      return sum / UNITS;
    }
  }

  @Override
  public String id() {
    return "prediction-check";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        UNITS + " units, " + REPLICATES + " replicates",
        "watch",
        "Brier score of complete lives",
        "ours over it",
        "warned of who left",
        "coverage in the bands",
        "true model rejected",
        "rate 1.5 times too high: rejected",
        "effect doubled: rejected");
    for (Design design : Design.values()) {
      double[] means =
          HazardSample.means(
              Resampler.run(SEED, REPLICATES, Progress.NONE, random -> replicate(design, random)));
      double ratio = means[1] / means[0];
      sheet.row(
          design.words,
          Sheet.figure(means[0], 4),
          design == Design.RENEWED ? Sheet.figure(ratio, 3) : sheet.held(ratio, 3, 0.98, 1.02),
          Sheet.figure(means[6], 3),
          sheet.held(means[2], 3, 0.92, 0.98),
          sheet.held(means[3], 3, 0, 0.03),
          Sheet.figure(means[4], 2),
          Sheet.figure(means[5], 2));
    }
  }

  private static double[] replicate(Design design, SplittableRandom random) {
    Units units = Units.draw(design, random);
    Accuracy found = units.judge(0, 1);
    double covered = 0;
    for (RiskBand band : found.bands()) {
      covered += HazardSample.covers(band.limits(0.95), band.predicted()) / found.bands().size();
    }
    return new double[] {
      units.completeBrier(),
      found.brier(),
      covered,
      rejected(found),
      rejected(units.judge(Math.log(1.5), 1)),
      rejected(units.judge(design == Design.FROM_NEW ? -2.7 : -0.3, 2)),
      found.selective() ? 1 : 0
    };
  }

  private static double rejected(Accuracy found) {
    return switch (found.verdict()) {
      case TRUSTED, UNDECIDED -> 0;
      case TOO_LOW, TOO_HIGH, UNEVEN -> 1;
    };
  }
}

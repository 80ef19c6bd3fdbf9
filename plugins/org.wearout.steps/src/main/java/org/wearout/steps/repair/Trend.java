package org.wearout.steps.repair;

import java.util.Locale;
import java.util.Optional;
import org.wearout.core.fit.Normal;
import org.wearout.core.fit.Student;
import org.wearout.core.repair.Histories;
import org.wearout.core.repair.RepairFit;
import org.wearout.core.repair.RepairFitter;
import org.wearout.core.repair.TrendTests;
import org.wearout.core.repair.UnitSpread;
import org.wearout.core.run.Progress;

/**
 * Whether repairs come more often with age.
 *
 * @param law Crow-AMSAA, with robust errors if the units clearly differ
 * @param pValue of a steady rate, by a test that assumes no Poisson process: of beta = 1 with
 *     sandwich errors for a fleet, and Lewis and Robinson's for a few units
 * @param confounded whether the trend across units is clearly not the one within them
 */
record Trend(
    TrendTests tests,
    Optional<RepairFit> law,
    UnitSpread spread,
    double pValue,
    Verdict verdict,
    boolean confounded) {
  private static final double CLEAR_GAP = 3.5;

  /**
   * The answer. It is only "perhaps" where a test that assumes a Poisson process alone shows a
   * trend.
   */
  enum Verdict {
    WORSE("Getting worse", "repairs come more often with age"),
    PERHAPS_WORSE(
        "Perhaps getting worse",
        "repairs seem to come more often with age, but they are irregular enough for that to be chance"),
    NONE("No clear trend", "the data do not show repairs coming more or less often with age"),
    PERHAPS_BETTER(
        "Perhaps getting better",
        "repairs seem to come less often with age, but they are irregular enough for that to be chance"),
    BETTER("Getting better", "repairs come less often with age"),
    UNITS_DIFFER(
        "Old and young units differ",
        "their rates of repair differ, but no such trend shows within the units' own records");

    private final String headline;
    private final String meaning;

    Verdict(String headline, String meaning) {
      this.headline = headline;
      this.meaning = meaning;
    }

    String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String headline() {
      return headline;
    }

    String meaning() {
      return meaning;
    }
  }

  static Trend of(Histories data, double level, Progress progress) {
    TrendTests tests = TrendTests.of(data);
    Optional<RepairFit> law = new RepairFitter(data, level, progress).powerLaw();
    UnitSpread spread =
        law.map(fit -> UnitSpread.of(data, fit)).orElse(new UnitSpread(0, 0, Optional.empty()));
    double z =
        spread
            .robust()
            .map(fit -> Math.log(fit.beta()) / fit.logError(RepairFit::beta))
            .orElse(tests.lewisRobinson());
    double p = Student.twoSided(z, spread.robust().isPresent() ? data.repaired() - 1 : 0);
    Verdict verdict = Verdict.NONE;
    boolean confounded =
        spread
            .robust()
            .filter(fit -> Math.abs(tests.gapFrom(data, fit.beta())) > CLEAR_GAP)
            .isPresent();
    if (p < 1 - level
        && confounded
        && Math.signum(z) * tests.lewisRobinson() < Normal.critical(level)) {
      verdict = Verdict.UNITS_DIFFER;
    } else if (p < 1 - level) {
      verdict = z > 0 ? Verdict.WORSE : Verdict.BETTER;
    } else if (Normal.twoSided(tests.laplace()) < 1 - level) {
      verdict = tests.laplace() > 0 ? Verdict.PERHAPS_WORSE : Verdict.PERHAPS_BETTER;
    }
    return new Trend(
        tests,
        spread.clear() && spread.robust().isPresent() ? spread.robust() : law,
        spread,
        p,
        verdict,
        confounded);
  }

  double beta() {
    return law.map(RepairFit::beta).orElse(Double.NaN);
  }
}

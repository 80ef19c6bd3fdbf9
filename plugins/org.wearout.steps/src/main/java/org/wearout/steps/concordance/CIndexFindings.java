package org.wearout.steps.concordance;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wearout.core.concordance.ComparablePairs;
import org.wearout.core.concordance.Concordance;
import org.wearout.core.concordance.PairCounts;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.steps.Call;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** What a C-index has to tell its reader. */
final class CIndexFindings {
  /** With fewer failures the jackknife's limits are too narrow. */
  private static final int FEW_FAILURES = 20;

  /** Leaving out ties is worth a warning once it moves the index by this much. */
  private static final double NOTABLE_SHIFT = 0.005;

  private CIndexFindings() {}

  static String figure(double index) {
    return String.format(Locale.ROOT, "%.3f", index);
  }

  static void warnOfScore(Call call, JudgedScore score) {
    Concordance concordance = score.concordance();
    PairCounts counts = concordance.counts();
    String name = Words.quote(score.name());
    double halved = counts.index(true);
    if (counts.concordant() + counts.discordant() == 0) {
      call.warn(
          WarningCode.NO_BETTER_THAN_NOISE,
          name + " is the same for both units of every pair, so it ranks nothing.");
    } else if (concordance.index() == 0 || concordance.limits(0.95).upper() < 0.5) {
      call.warn(
          WarningCode.DIRECTION_REVERSED,
          name
              + " ranks the units worse than chance. It may point the other way: check "
              + score.direction().cite()
              + ".");
    } else if (concordance.index() == 1) {
      call.warn(
          WarningCode.OUTCOME_AS_COVARIATE,
          name
              + " orders every counted pair rightly, so its error cannot be estimated. Check that it was not made from the outcome.");
    }
    if (Math.abs(concordance.index() - halved) >= NOTABLE_SHIFT) {
      call.warn(
          WarningCode.METHOD_BIASED,
          Words.percent(counts.tiedScore() / counts.comparable())
              + " of the pairs have equal values of "
              + name
              + " and are left out, which exaggerates the C-index. Counting them as half right gives "
              + figure(halved)
              + ".");
    }
  }

  static void warnOfPairs(Call call, ComparablePairs pairs, Lifetimes lifetimes) {
    double[] failing = pairs.failing();
    double[] outliving = pairs.outliving();
    boolean uno = call.get(CIndexOptions.WEIGHTING) == CIndexOptions.Weighting.UNO;
    double toAge = call.get(CIndexOptions.TO_AGE).orElse(Double.POSITIVE_INFINITY);
    double failures = 0;
    double sum = 0;
    double squares = 0;
    int emptied = -1;
    for (int k = 0; k < failing.length && !Ties.before(toAge, pairs.times()[k]); k++) {
      double each = pairs.timeWeight()[k] * outliving[k];
      failures += each > 0 ? failing[k] : 0;
      sum += failing[k] * each;
      squares += failing[k] * each * each;
      if (uno && emptied >= 0 && outliving[k] > 0) {
        call.warn(
            WarningCode.METHOD_BIASED,
            "Every unit under watch at age "
                + Words.number(pairs.times()[emptied])
                + " failed, so Uno's weighting ignores all later failures. Set "
                + CIndexOptions.FROM_AGE.cite()
                + " to a later age, or use Harrell's weighting.");
        break;
      }
      emptied = outliving[k] == 0 && pairs.timeWeight()[k] > 0 ? k : emptied;
    }
    double effective = sum * sum / squares;
    if (failures < FEW_FAILURES) {
      call.warn(
          WarningCode.FEW_FAILURES,
          "The C-index rests on only "
              + Words.count(failures, "failure")
              + ", so it is rough and its limits may be too narrow.");
    } else if (uno
        && effective < Math.max(FEW_FAILURES, failures / 10)
        && effective < failures / 2) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "Uno's weighting puts most weight on a few failures at ages when few units were under watch: the "
              + Words.count(failures, "failure")
              + " count as about "
              + Words.number(effective, 2)
              + ", and the limits may be too narrow. Narrow the ages with "
              + CIndexOptions.FROM_AGE.cite()
              + " and "
              + CIndexOptions.TO_AGE.cite()
              + ", or use Harrell's weighting.");
    }
    if (lifetimes.hasIntervals()) {
      call.warn(
          WarningCode.NOT_COMPARABLE,
          "Some failures are known only to lie between two ages, so only pairs whose intervals do not overlap are counted."
              + " Those are the easier pairs, which tends to raise the C-index: it cannot be compared with one from exact ages, or from other intervals."
              + " Scores on these same rows can be compared.");
    }
    if (entersWithinInterval(lifetimes)) {
      call.warn(
          WarningCode.NOT_COMPARABLE,
          "Some units came under watch at an age inside another unit's failure interval. Such pairs count, which can tilt the"
              + " C-index of a score that follows the entry age.");
    }
  }

  private static boolean entersWithinInterval(Lifetimes lifetimes) {
    if (lifetimes.truncated() == 0 || !lifetimes.hasIntervals()) {
      return false;
    }
    double[] entries = Order.take(lifetimes.entry(), Order.of(lifetimes.entry()));
    return IntStream.range(0, entries.length)
        .filter(lifetimes::failed)
        .anyMatch(
            i -> {
              int next = Ties.countUpTo(entries, lifetimes.lower()[i]);
              return next < entries.length && Ties.before(entries[next], lifetimes.upper()[i]);
            });
  }

  static void report(Call call, Report report, Sample sample, List<JudgedScore> scores) {
    double level = call.get(Inference.LEVEL);
    report.figures(
        scores.stream()
            .map(
                score ->
                    new Report.Figure(
                        figure(score.concordance().index()), "C-index of " + score.name()))
            .toList());
    for (JudgedScore score : scores) {
      Concordance concordance = score.concordance();
      Limits limits = concordance.limits(level);
      report.paragraph(
          "Of two units of the same age, "
              + Words.quote(score.name())
              + " picks the one that fails first "
              + Words.percent(concordance.index())
              + " of the time"
              + (Double.isNaN(limits.lower())
                  ? ""
                  : " ("
                      + Words.percent(level)
                      + " limits "
                      + Words.percent(limits.lower())
                      + " to "
                      + Words.percent(limits.upper())
                      + ")")
              + (limits.lower() <= 0.5 && limits.upper() >= 0.5
                  ? ", which a coin could match."
                  : ". A coin would get 50%."));
    }
    if (scores.size() > 1) {
      Coefficient difference =
          scores
              .get(0)
              .concordance()
              .minus(scores.get(1).concordance(), sample.lifetimes().weight());
      double p = difference.pValue();
      report.paragraph(
          Double.isNaN(p)
              ? "The two scores rank the units equally well."
              : Words.quote(scores.get(difference.estimate() >= 0 ? 0 : 1).name())
                  + " is ahead by "
                  + Words.number(Math.abs(difference.estimate()), 2)
                  + " ("
                  + Words.pValue(p)
                  + (p < 1 - level
                      ? "), which is unlikely to be chance."
                      : "), which could be chance."));
    }
    report
        .routine(sample.sentence())
        .paragraph(
            "A score looks better on the units that its model was fitted to than it will on new ones.");
  }
}

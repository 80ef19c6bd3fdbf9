package org.wearout.steps.concordance;

import java.util.Arrays;
import org.wearout.core.RefusalException;
import org.wearout.core.concordance.ComparablePairs;
import org.wearout.core.concordance.Concordance;
import org.wearout.steps.Call;
import org.wearout.steps.input.OutcomeColumns;
import org.wearout.steps.input.Sample;
import org.wearout.steps.option.Option;
import org.wearout.steps.report.Words;
import org.wearout.steps.score.ScoreMeaning;

/** One score column with its C-index. */
record JudgedScore(String name, Option<ScoreMeaning> direction, Concordance concordance) {
  static JudgedScore of(
      Call call,
      Sample sample,
      ComparablePairs pairs,
      String name,
      Option<ScoreMeaning> direction) {
    double[] score = sample.rows().kept(sample.rows().numbers(name));
    OutcomeColumns.warnIfCounted(call, name, score, sample.lifetimes()::failed);
    double[] risk =
        call.get(direction) == ScoreMeaning.RISK
            ? score
            : Arrays.stream(score).map(value -> -value).toArray();
    Concordance concordance = Concordance.of(pairs, risk, countsTies(call), call.progress());
    if (concordance.counts().comparable() == 0) {
      throw new RefusalException(
          "No pair of units can be compared: no failure"
              + (call.get(CIndexOptions.FROM_AGE).isPresent()
                      || call.get(CIndexOptions.TO_AGE).isPresent()
                  ? " within the chosen ages"
                  : "")
              + " is known to come before the end of another unit that was under watch at that age. Use more rows or a wider range of ages.");
    }
    if (Double.isNaN(concordance.index())) {
      throw new RefusalException(
          "Every pair has equal values of "
              + Words.quote(name)
              + ", so leaving ties out leaves none. Choose another score, or change "
              + CIndexOptions.TIED.cite()
              + ".");
    }
    return new JudgedScore(
        name,
        direction,
        sample
            .units()
            .map(units -> concordance.byUnit(units, sample.lifetimes().weight()))
            .orElse(concordance));
  }

  static boolean countsTies(Call call) {
    return call.get(CIndexOptions.TIED) == CIndexOptions.TiedScores.HALF;
  }
}

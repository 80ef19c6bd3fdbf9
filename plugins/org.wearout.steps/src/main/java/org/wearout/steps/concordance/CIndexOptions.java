package org.wearout.steps.concordance;

import java.util.List;
import java.util.OptionalDouble;
import org.wearout.core.RefusalException;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.score.ScoreMeaning;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.Schema;

/** The settings of the C-Index. */
final class CIndexOptions {
  private static final String USUAL_SCORE = "risk_score";

  /** How much each pair counts. */
  enum Weighting implements Choice {
    @Shown(label = "Harrell", help = "Every pair counts alike. The usual choice.")
    HARRELL,
    @Shown(
        label = "Uno",
        help =
            "Pairs count for more at ages when few units were under watch, so the index depends less on how long"
                + " the records run. It is noisier, and needs exact failure ages.")
    UNO
  }

  /** What to do with a pair of equal scores. */
  enum TiedScores implements Choice {
    @Shown(
        label = "Count as half right",
        help = "A score that cannot tell two units apart does as well as a coin.")
    HALF,
    @Shown(
        label = "Leave them out",
        help =
            "The rule of García-Mora and others (2015). It flatters a score with few distinct values.")
    EXCLUDE
  }

  static final Option<String> SCORE =
      Options.column(
              "score",
              "Score",
              "The column that ranks the units. Only its order matters. With none chosen, the Survival Predictor's risk_score is used.",
              Ports.TABLE,
              ColumnType.NUMERIC)
          .in("Score");
  static final Option<ScoreMeaning> DIRECTION =
      Options.choice(
              "higherScoreMeans",
              "A higher score means",
              "Which way the score points. It is never guessed: the wrong way gives 1 minus the index.",
              ScoreMeaning.RISK)
          .in("Score");
  static final Option<Boolean> COMPARE =
      Options.toggle(
              "compare",
              "Compare with a second score",
              "Tests whether one score ranks the same units better than another, such as a second model or a condition grade.",
              false)
          .in("Score");
  static final Option<String> SECOND =
      Options.column(
              "secondScore",
              "Second score",
              "The score to compare with. A row that lacks either score is left out of both indexes.",
              Ports.TABLE,
              ColumnType.NUMERIC)
          .in("Score")
          .when(COMPARE, true);
  static final Option<ScoreMeaning> SECOND_DIRECTION =
      Options.choice(
              "higherSecondScoreMeans",
              "A higher second score means",
              "Which way the second score points.",
              ScoreMeaning.RISK)
          .in("Score")
          .when(COMPARE, true);
  static final Option<Weighting> WEIGHTING =
      Options.choice(
              "weighting", "Weighting", "How much each pair of units counts.", Weighting.HARRELL)
          .in("Pairs");
  static final Option<TiedScores> TIED =
      Options.choice(
              "tiedScores",
              "Pairs with equal scores",
              "What to do when both units of a pair have the same score.",
              TiedScores.HALF)
          .in("Pairs")
          .asAdvanced();
  static final Option<OptionalDouble> FROM_AGE =
      age(
          "fromAge",
          "Only failures after age",
          "Judges the score only on failures after this age. Blank for no limit.");
  static final Option<OptionalDouble> TO_AGE =
      age(
          "toAge",
          "Only failures up to age",
          "Judges the score only on failures up to and at this age; units that fail later count as outliving them. Blank for no limit.");

  static final List<Option<?>> ALL =
      List.of(
          SCORE, DIRECTION, COMPARE, SECOND, SECOND_DIRECTION, WEIGHTING, TIED, FROM_AGE, TO_AGE);

  private CIndexOptions() {}

  private static Option<OptionalDouble> age(String key, String label, String help) {
    return Options.parsed(
            key,
            label,
            help,
            text -> {
              double value = Numbers.parse(text);
              if (!text.isEmpty() && !(value >= 0)) {
                throw Options.expected("an age of 0 or more, or blank");
              }
              return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(value);
            },
            "")
        .in("Pairs")
        .asAdvanced();
  }

  /** The chosen score, or the predictor's where that is plain. */
  static String score(Setup setup) {
    Schema schema = setup.schema(Ports.TABLE);
    if (!setup.get(SCORE).isEmpty() || !schema.has(USUAL_SCORE)) {
      return setup.column(SCORE);
    }
    if (schema.has(Schema.copyName(USUAL_SCORE, 1))) {
      throw new RefusalException(
          "The table has more than one "
              + USUAL_SCORE
              + ". Say which to use under "
              + SCORE.cite()
              + ".");
    }
    return schema.require(USUAL_SCORE, ColumnType.NUMERIC, SCORE.cite()).name();
  }
}

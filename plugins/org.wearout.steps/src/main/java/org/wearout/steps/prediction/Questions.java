package org.wearout.steps.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.wearout.core.RefusalException;
import org.wearout.steps.Setup;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.PresentAge;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Schema;

/** What the user asks of a model for each row. */
record Questions(List<Question> all, boolean limits, double level, PresentAge age) {
  private static final String SECTION = "Predictions";

  private static final Option<Boolean> MEDIAN =
      Options.toggle(
              "median",
              "Median life",
              "Adds the age by which half of such units have failed.",
              true)
          .in(SECTION);

  private static final Option<double[]> B_LIVES =
      LifeQuestions.bLives(
              "Adds the age by which each given percentage has failed: 10 gives the B10 life. Divide several by commas.",
              "")
          .in(SECTION);

  private static final Option<double[]> TIMES =
      LifeQuestions.TIMES
          .described(
              "Survival at ages",
              "Adds the chance that a new unit reaches each given age, such as 25, 50.")
          .in(SECTION);

  private static final Option<OptionalDouble> HORIZON =
      Options.positiveOrAuto(
              "horizon",
              "Horizon",
              "Adds the chance of failing within this much more time, for a unit that works at its present age. Blank for none.")
          .in(SECTION);

  private static final Option<Boolean> LIMITS =
      Options.toggle(
              "limits",
              "Confidence limits",
              "Adds lower and upper limits, where the model has them. They show how well the model knows each figure,"
                  + " not how much single units vary.",
              true)
          .in("Uncertainty");

  static final Option<String> WEIGHT =
      LifetimeOptions.WEIGHT
          .in(SECTION)
          .described(
              "Weight",
              "How many identical units each row stands for, in the summary's expected failures. With none chosen, each row is one unit.");

  static final List<Option<?>> OPTIONS =
      List.of(
          MEDIAN,
          B_LIVES,
          TIMES,
          HORIZON,
          PresentAge.OPTION,
          UnitRows.ID,
          UnitRows.ENTRY,
          WEIGHT,
          LIMITS,
          Inference.LEVEL.when(LIMITS, true));

  static Questions of(Setup setup) {
    List<Question> all = new ArrayList<>();
    if (setup.get(MEDIAN)) {
      all.add(new Question.Life("median_life", 0.5));
    }
    Arrays.stream(setup.get(B_LIVES))
        .distinct()
        .forEach(p -> all.add(new Question.Life(LifeQuestions.bLifeName(p), p / 100)));
    Arrays.stream(setup.get(TIMES))
        .distinct()
        .forEach(t -> all.add(new Question.Survival(LifeQuestions.survivalName(t), t)));
    LifeQuestions.requireFew(all.size());
    OptionalDouble horizon = setup.get(HORIZON);
    horizon.ifPresent(span -> all.add(new Question.Chance("failure_chance", span)));
    UnitRows.entry(setup);
    boolean aged = horizon.isPresent() || !setup.get(UnitRows.ID).isEmpty();
    if (!aged && !setup.get(PresentAge.OPTION).isEmpty()) {
      throw new RefusalException(
          PresentAge.OPTION.cite()
              + " is used only with "
              + HORIZON.cite()
              + ". Give a horizon, or choose no column.");
    }
    return new Questions(
        List.copyOf(all),
        setup.get(LIMITS),
        setup.get(Inference.LEVEL),
        aged ? PresentAge.of(setup) : PresentAge.NONE);
  }

  /** The numeric columns: the risk score, then each answer with its limits. */
  List<String> numberColumns() {
    List<String> names = new ArrayList<>(List.of("risk_score"));
    for (Question question : all) {
      names.add(question.column());
      if (limits) {
        names.addAll(List.of(question.column() + "_lower", question.column() + "_upper"));
      }
    }
    return names;
  }

  Schema schema() {
    List<Field> fields = new ArrayList<>();
    numberColumns().forEach(name -> fields.add(new Field(name, ColumnType.NUMBER)));
    fields.add(new Field("extrapolated", ColumnType.BOOLEAN));
    fields.add(new Field("prediction_note", ColumnType.TEXT));
    return new Schema(fields);
  }
}

package org.wearout.steps.input;

import java.util.Arrays;
import java.util.List;
import org.wearout.core.design.Covariate;
import org.wearout.steps.Ports;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.table.ColumnType;

/** The options of a step whose covariates enter one linear predictor. */
public final class TermOptions {
  private static final String SECTION = CovariateOptions.COVARIATES.section();

  /** What becomes of a row with no level in a category. */
  enum MissingLevels implements Choice {
    @Shown(label = "Leave the row out", help = "It is counted, and gets no prediction.")
    EXCLUDE,
    @Shown(
        label = "Keep as a level",
        help = "Such rows get an effect of their own, in the fit and in predictions.")
    KEEP
  }

  /** Which level is the reference, unless one is named. */
  enum DefaultReference implements Choice {
    @Shown(label = "The first", help = "The first level in sorted order.")
    FIRST,
    @Shown(
        label = "The most common",
        help = "The level with the most units, which usually gives the narrowest limits.")
    MOST_COMMON
  }

  static final Option<List<String>> INTERACTIONS =
      Options.parsed(
              "interactions",
              "Interactions",
              "Pairs of covariates where the effect of one depends on the other, such as material:soil. Divide several by commas.",
              TermOptions::pairs,
              "")
          .in(SECTION)
          .asAdvanced();

  static final Option<List<String>> SMOOTH =
      Options.columns(
              "smooth",
              "Let the effect bend",
              "Numeric covariates whose effect need not be a straight line. Each gets a natural cubic spline of up to four"
                  + " terms, and a chart of its effect in the view.",
              Ports.TABLE,
              ColumnType.NUMERIC)
          .in(SECTION)
          .asExplanatory()
          .asAdvanced();

  static final Option<MissingLevels> MISSING_LEVELS =
      Options.choice(
              "missingLevels",
              "Missing levels",
              "What to do with a row that has no value in a category. If kept, its level is called "
                  + Covariate.MISSING
                  + ". A row without a number is always left out.",
              MissingLevels.EXCLUDE)
          .in(SECTION)
          .asAdvanced();

  static final Option<DefaultReference> DEFAULT_REFERENCE =
      Options.choice(
              "defaultReference",
              "Reference if none is named",
              "The level that the others of a category are compared with. It changes the ratios that are shown, and no prediction.",
              DefaultReference.FIRST)
          .in(SECTION)
          .asAdvanced();

  /** The {@link CovariateOptions}, and then these. */
  public static final List<Option<?>> WITH_COVARIATES =
      Options.join(
          List.of(
              CovariateOptions.ALL,
              List.of(DEFAULT_REFERENCE, MISSING_LEVELS, INTERACTIONS, SMOOTH)));

  private TermOptions() {}

  /** A comma divides entries only where another "name:" follows. */
  private static List<String> pairs(String text) {
    List<String> entries =
        Arrays.stream(text.split(",(?=[^,:]*:)", -1))
            .map(String::strip)
            .filter(entry -> !entry.isEmpty())
            .toList();
    if (!entries.stream().allMatch(entry -> entry.indexOf(':') > 0)) {
      throw Options.expected("of the form column:column");
    }
    return entries;
  }
}

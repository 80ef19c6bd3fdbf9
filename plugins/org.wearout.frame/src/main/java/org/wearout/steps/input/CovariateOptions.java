package org.wearout.steps.input;

import java.util.Arrays;
import java.util.List;
import org.wearout.steps.Ports;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.table.ColumnType;

/** The options of every regression. */
public final class CovariateOptions {
  private static final String SECTION = "Covariates";

  public static final Option<List<String>> COVARIATES =
      Options.columns(
              "covariates",
              "Covariates",
              "The columns that may affect life, such as material or size. Text columns are categories, with at most "
                  + Levels.MAX
                  + " levels. A row with a missing value is left out and counted.",
              Ports.TABLE,
              ColumnType.PLAIN)
          .in(SECTION)
          .asExplanatory();

  public static final Option<List<String>> CATEGORICAL =
      Options.columns(
              "categorical",
              "Treat as categories",
              "Covariates whose numbers are codes, not amounts, such as a zone number. Each level gets its own effect.",
              Ports.TABLE,
              ColumnType.PLAIN)
          .in(SECTION)
          .asExplanatory();

  public static final Option<List<String>> LOG =
      Options.columns(
              "log",
              "Take the logarithm",
              "Covariates that act by ratio, so that each doubling has the same effect, as length and diameter usually do."
                  + " Their values must be above 0.",
              Ports.TABLE,
              ColumnType.NUMERIC)
          .in(SECTION)
          .asExplanatory();

  public static final Option<List<String>> REFERENCE =
      Options.parsed(
              "reference",
              "Reference levels",
              "The level that the others of a category are compared with, such as material=PVC. Divide several by commas."
                  + " By default it is the first level in sorted order.",
              CovariateOptions::references,
              "")
          .in(SECTION)
          .levelsOf(COVARIATES);

  public static final List<Option<?>> ALL = List.of(COVARIATES, CATEGORICAL, LOG, REFERENCE);

  private CovariateOptions() {}

  /** A comma divides entries only where another "name=" follows, so a level may contain one. */
  private static List<String> references(String text) {
    List<String> entries =
        text.isEmpty()
            ? List.of()
            : Arrays.stream(text.split(",(?=[^,=]*=)", -1)).map(String::strip).toList();
    if (!entries.stream().allMatch(entry -> entry.indexOf('=') > 0)) {
      throw Options.expected("of the form column=level");
    }
    return entries;
  }
}

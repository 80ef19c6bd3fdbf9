package org.wearout.steps.input;

import java.util.Locale;
import java.util.regex.Pattern;
import org.wearout.steps.Setup;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.report.Words;

/**
 * What ages are counted in, for the words of a report. A model does not keep it.
 *
 * @param name as it follows a number, such as "km" or "hours"; blank if it is not known
 */
public record UnitOfAge(String name) {
  public static final Option<String> OPTION =
      Options.text(
          "ageUnit",
          "Unit of age",
          "Optional. What the model's ages are counted in, such as km or hours. It only names the unit in the report, and converts nothing.",
          "");

  public static final UnitOfAge UNKNOWN = new UnitOfAge("");

  private static final Pattern PLURAL =
      Pattern.compile("(?i)(second|minute|hour|day|week|month|year|mile|cycle|start)s");

  /** The unit that was set or, failing that, the one that a column of ages is named after. */
  public static UnitOfAge of(Setup setup, String column) {
    String given = setup.get(OPTION).strip();
    return given.isEmpty() ? ofColumn(column) : new UnitOfAge(given);
  }

  /** Only a name that is nothing but a unit counts: "km_1000" may be in thousands. */
  static UnitOfAge ofColumn(String column) {
    boolean unit = PLURAL.matcher(column).matches() || column.equalsIgnoreCase("km");
    return new UnitOfAge(unit ? column.toLowerCase(Locale.ROOT) : "");
  }

  public boolean known() {
    return !name.isEmpty();
  }

  /** "36,000 km", or the number alone. */
  public String amount(double value) {
    String number = Words.number(value);
    return known() ? number + " " + (number.equals("1") ? singular() : name) : number;
  }

  /** After "at" or "by": "500 hours", or "age 500". */
  public String age(double value) {
    return known() ? amount(value) : "age " + amount(value);
  }

  /** After "per" or "each": "hour", or "unit of age". */
  public String one() {
    return known() && !singular().endsWith("s") ? singular() : "unit of age";
  }

  private String singular() {
    return PLURAL.matcher(name).matches() ? name.substring(0, name.length() - 1) : name;
  }
}

package org.wearout.steps.acceleration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Covariate;
import org.wearout.steps.Setup;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.Levels;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Numbers;

/** Reads the condition in service: the use stress, then a value for each covariate. */
final class UseCondition {
  static final Option<Map<String, String>> OPTION =
      Options.parsed(
              "useAt",
              "Covariates in use",
              "The value in service of a second stress and of any other covariate, such as volts=9, batch=B. One that is left"
                  + " out takes its lowest value tested, or its reference level.",
              UseCondition::parse,
              "")
          .in(LifeQuestions.B_LIVES.section());

  private UseCondition() {}

  private static Map<String, String> parse(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String part : text.isEmpty() ? new String[0] : text.split("[,;](?=[^,;]*=)", -1)) {
      int sign = part.lastIndexOf('=');
      if (sign < 0
          || values.put(part.substring(0, sign).strip(), part.substring(sign + 1).strip())
              != null) {
        throw Options.expected("a list such as volts=9, batch=B, with each column once");
      }
    }
    return values;
  }

  /** Refuses a name that is no covariate. */
  static void check(Setup setup, List<String> covariates) {
    for (String name : setup.get(OPTION).keySet()) {
      if (covariates.stream().noneMatch(name::equalsIgnoreCase)) {
        throw new RefusalException(
            Words.quote(name)
                + " is under "
                + OPTION.cite()
                + " but not under "
                + CovariateOptions.COVARIATES.cite()
                + ". The value of the main stress goes under "
                + LawOptions.USE.cite()
                + ".");
      }
    }
  }

  static double[] of(LawRun run) {
    Map<String, String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    given.putAll(run.settings().get(OPTION));
    return DoubleStream.concat(
            DoubleStream.of(run.use()),
            run.sample().covariates().coding().covariates().stream()
                .mapToDouble(
                    c ->
                        Optional.ofNullable(given.get(c.name()))
                            .map(text -> value(c, text))
                            .orElse(c.least())))
        .toArray();
  }

  private static double value(Covariate covariate, String text) {
    boolean category = covariate.kind() == Covariate.Kind.CATEGORICAL;
    boolean logged = covariate.kind() == Covariate.Kind.LOG;
    double value =
        category ? covariate.levels().indexOf(Levels.canonical(text)) : Numbers.parse(text);
    if (!Double.isFinite(value) || (category && value < 0) || (logged && value <= 0)) {
      throw new RefusalException(
          "Under "
              + OPTION.cite()
              + ", "
              + Words.quote(covariate.name())
              + " must be "
              + (category
                  ? "one of " + Words.list(covariate.levels(), 10)
                  : logged ? "a number above 0" : "a number")
              + ", but is "
              + Words.quote(text)
              + ".");
    }
    return value;
  }
}

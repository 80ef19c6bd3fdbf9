package org.wearout.steps.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.kernel.CovariateKernel;
import org.wearout.steps.Setup;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.Levels;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Numbers;

/** Reads the typed lists that give covariates a value each: by position, or as name=value. */
final class TypedValues {
  /** Narrower bandwidths than this would overflow a distance. */
  private static final double NARROWEST = 1e-100;

  private TypedValues() {}

  /** Refuses what is wrong whatever the covariates' values are. */
  static void check(Setup setup, List<String> names) {
    points(setup, names);
    String text = setup.get(KernelOptions.BANDWIDTH);
    List<String> parts =
        named(text, names) ? byName(text, names, KernelOptions.BANDWIDTH) : split(text);
    parts.forEach(TypedValues::bandwidth);
    if (parts.size() > names.size()) {
      throw wrongCount(KernelOptions.BANDWIDTH, text, names);
    }
  }

  /** Each typed point's text for every covariate; blank where it gives none. */
  static List<List<String>> points(Setup setup, List<String> names) {
    List<List<String>> points = new ArrayList<>();
    for (String text : setup.get(KernelOptions.AT).split(";", -1)) {
      if (named(text, names)) {
        points.add(byName(text, names, KernelOptions.AT));
      } else if (names.size() == 1) {
        split(text).forEach(value -> points.add(List.of(value)));
      } else if (split(text).size() == names.size()) {
        points.add(split(text));
      } else if (!text.isBlank()) {
        throw wrongCount(KernelOptions.AT, text, names);
      }
    }
    if (points.size() > Options.MAX_LIST) {
      throw new RefusalException(
          KernelOptions.AT.cite()
              + " takes at most "
              + Words.count(Options.MAX_LIST, "point")
              + ". Give more as a table.");
    }
    return points;
  }

  /** A covariate's typed value, as a model takes it. */
  static double value(Covariate covariate, String text) {
    boolean categorical = covariate.kind() == Covariate.Kind.CATEGORICAL;
    boolean log = covariate.kind() == Covariate.Kind.LOG;
    double value =
        categorical ? covariate.levels().indexOf(Levels.canonical(text)) : Numbers.parse(text);
    if (!Double.isFinite(value) || (categorical && value < 0) || (log && value <= 0)) {
      throw new RefusalException(
          KernelOptions.AT.cite()
              + " gives "
              + Words.quote(text)
              + " for "
              + Words.quote(covariate.name())
              + ", which must be "
              + (categorical
                  ? "one of " + Words.list(covariate.levels(), 20)
                  : log ? "a number above 0" : "a number")
              + ".");
    }
    return value;
  }

  /** Each covariate's bandwidth; NaN where cross-validation is to choose. */
  static double[] bandwidths(Setup setup, Coding coding) {
    String text = setup.get(KernelOptions.BANDWIDTH);
    List<String> names = coding.names();
    List<String> parts =
        named(text, names) ? byName(text, names, KernelOptions.BANDWIDTH) : split(text);
    long numeric =
        coding.covariates().stream().filter(c -> c.kind() != Covariate.Kind.CATEGORICAL).count();
    double[] bandwidths = new double[names.size()];
    if (parts.isEmpty() || (parts.size() == 1 && Double.isNaN(bandwidth(parts.get(0))))) {
      Arrays.fill(bandwidths, Double.NaN);
      return bandwidths;
    }
    boolean each = parts.size() == names.size();
    if (!each && parts.size() != 1 && parts.size() != numeric) {
      throw wrongCount(KernelOptions.BANDWIDTH, text, names);
    }
    int next = 0;
    for (int c = 0; c < bandwidths.length; c++) {
      boolean categorical = coding.covariates().get(c).kind() == Covariate.Kind.CATEGORICAL;
      if (each || !categorical || numeric == 0) {
        bandwidths[c] =
            Math.min(
                bandwidth(parts.get(next++ % parts.size())),
                CovariateKernel.widest(coding.covariates().get(c)));
      }
      if (!categorical && bandwidths[c] < NARROWEST) {
        throw new RefusalException(
            KernelOptions.BANDWIDTH.cite()
                + " must be above 0 for "
                + Words.quote(names.get(c))
                + ". For a curve at each of its values, add it to "
                + CovariateOptions.CATEGORICAL.cite()
                + ".");
      }
    }
    return bandwidths;
  }

  private static double bandwidth(String text) {
    double value = Numbers.parse(text);
    if (!(value >= 0 || text.isEmpty() || text.equalsIgnoreCase("auto"))) {
      throw new RefusalException(
          KernelOptions.BANDWIDTH.cite()
              + " must hold numbers that are not negative, written with a decimal point, but holds "
              + Words.quote(text)
              + ".");
    }
    return value;
  }

  /** With one covariate, a value such as ">=5" is a level and not a name. */
  private static boolean named(String text, List<String> names) {
    return text.contains("=") && (names.size() > 1 || text.strip().startsWith(names.get(0)));
  }

  private static List<String> split(String text) {
    return text.isBlank()
        ? List.of()
        : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
  }

  /** A comma divides entries only where another "name=" follows, so a level may contain one. */
  private static List<String> byName(String text, List<String> names, Option<?> option) {
    List<String> values = new ArrayList<>(Collections.nCopies(names.size(), ""));
    for (String part : text.split(",(?=[^,=]*=)", -1)) {
      String entry = part.strip();
      String name =
          names.stream()
              .filter(
                  known ->
                      entry.startsWith(known)
                          && entry.substring(known.length()).strip().startsWith("="))
              .max(Comparator.comparingInt(String::length))
              .orElseThrow(
                  () ->
                      new RefusalException(
                          option.cite()
                              + " holds "
                              + Words.quote(entry)
                              + ", which is not of the form covariate=value. The covariates are "
                              + Words.list(names, KernelOptions.MAX_COVARIATES)
                              + "."));
      if (!values
          .set(names.indexOf(name), entry.substring(entry.indexOf('=', name.length()) + 1).strip())
          .isEmpty()) {
        throw new RefusalException(
            option.cite()
                + " names "
                + Words.quote(name)
                + " twice"
                + (option.key().equals(KernelOptions.AT.key())
                    ? " in one point. Divide points by semicolons."
                    : "."));
      }
    }
    return values;
  }

  private static RefusalException wrongCount(Option<?> option, String text, List<String> names) {
    return new RefusalException(
        option.cite()
            + " needs one value for each of "
            + Words.list(names, KernelOptions.MAX_COVARIATES)
            + ", but holds "
            + Words.quote(text.strip())
            + ". Give them all, or name them, as in "
            + names.get(0)
            + "=1.");
  }
}

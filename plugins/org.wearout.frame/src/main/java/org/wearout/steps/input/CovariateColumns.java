package org.wearout.steps.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.steps.Setup;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Option;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.NumberText;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;

/**
 * The covariates that the user chose, and how each is to be coded.
 *
 * @param references the chosen reference level, by covariate
 */
public record CovariateColumns(
    List<String> names,
    List<String> categorical,
    List<String> log,
    Map<String, String> references,
    TermChoices terms) {
  /** The most terms that a model may have. */
  public static final int MAX_TERMS = 300;

  /**
   * The most numbers, rows times terms, that a model may hold in memory, as a share of the heap.
   */
  private static final double HEAP_SHARE = 0.5;

  /** With the defaults of the {@link TermOptions}. */
  public CovariateColumns(
      List<String> names,
      List<String> categorical,
      List<String> log,
      Map<String, String> references) {
    this(names, categorical, log, references, TermChoices.NONE);
  }

  /** Reads and checks the {@link CovariateOptions}, and any {@link TermOptions}. */
  public static CovariateColumns of(Setup setup) {
    List<String> names = setup.get(CovariateOptions.COVARIATES);
    for (Option<List<String>> option :
        List.of(CovariateOptions.CATEGORICAL, CovariateOptions.LOG)) {
      setup.get(option).forEach(name -> requireChosen(names, name, option));
    }
    List<String> categorical = setup.get(CovariateOptions.CATEGORICAL);
    for (String name : setup.get(CovariateOptions.LOG)) {
      if (categorical.contains(name)) {
        throw new RefusalException(
            Words.quote(name)
                + " is under both "
                + CovariateOptions.CATEGORICAL.cite()
                + " and "
                + CovariateOptions.LOG.cite()
                + ". Choose one.");
      }
    }
    Map<String, String> references = new HashMap<>();
    for (String entry : setup.get(CovariateOptions.REFERENCE)) {
      String name =
          names.stream()
              .filter(known -> entry.startsWith(known + "="))
              .max(Comparator.comparingInt(String::length))
              .orElse(entry.substring(0, entry.indexOf('=')));
      requireChosen(names, name.strip(), CovariateOptions.REFERENCE);
      references.put(name.strip(), Levels.canonical(entry.substring(name.length() + 1).strip()));
    }
    return new CovariateColumns(
        names,
        categorical,
        setup.get(CovariateOptions.LOG),
        Map.copyOf(references),
        TermChoices.of(setup, names));
  }

  static void requireChosen(List<String> names, String name, Option<?> option) {
    if (!names.contains(name)) {
      throw new RefusalException(
          Words.quote(name)
              + " is under "
              + option.cite()
              + " but not under "
              + CovariateOptions.COVARIATES.cite()
              + ". Add it there, or remove it.");
    }
  }

  /** What a model of these covariates will ask of a table. */
  public ModelSpec spec() {
    return new ModelSpec(names);
  }

  /**
   * Screens the rows. Once every reader has done so, the supplier gives the kept rows' covariates.
   */
  public Supplier<CovariateData> screen(Rows rows) {
    List<Covariate.Kind> kinds = names.stream().map(name -> kind(rows.column(name))).toList();
    for (int c = 0; c < names.size(); c++) {
      String name = names.get(c);
      if (kinds.get(c) == Covariate.Kind.CATEGORICAL) {
        if (!terms.keepMissing()) {
          rows.dropMissing(name);
        }
        continue;
      }
      if (references.containsKey(name)) {
        throw new RefusalException(
            Words.quote(name)
                + " has a reference level but holds numbers. Add it to "
                + CovariateOptions.CATEGORICAL.cite()
                + ".");
      }
      double[] values = rows.requireNumbers(name);
      if (kinds.get(c) == Covariate.Kind.LOG) {
        rows.reject(
            i -> values[i] <= 0, Words.quote(name) + " is 0 or less, so it has no logarithm");
      }
    }
    return () -> read(rows, kinds);
  }

  /** Whether a row with no value in a covariate's column is kept. */
  public boolean keepsMissing(Column column) {
    return terms.keepMissing() && kind(column) == Covariate.Kind.CATEGORICAL;
  }

  /** Text that is mostly numbers is a numeric column with a slip in it, not a category. */
  private Covariate.Kind kind(Column column) {
    if (log.contains(column.name())) {
      return Covariate.Kind.LOG;
    }
    if (categorical.contains(column.name()) || column.type() == ColumnType.BOOLEAN) {
      return Covariate.Kind.CATEGORICAL;
    }
    if (!(column instanceof TextColumn text)) {
      return Covariate.Kind.NUMERIC;
    }
    List<String> words = NumberText.of(text).words();
    if (words.isEmpty()) {
      // Digits that were made text on purpose are codes; an "n/a" or "Inf" makes amounts text by
      // accident.
      return text.levels().stream().allMatch(level -> Double.isFinite(Numbers.parse(level)))
          ? Covariate.Kind.CATEGORICAL
          : Covariate.Kind.NUMERIC;
    }
    if (words.size() * 4L
        <= Arrays.stream(text.codes()).filter(code -> code >= 0).distinct().count()) {
      int row =
          IntStream.range(0, text.size())
              .filter(i -> text.text(i).equals(words.get(0)))
              .findFirst()
              .orElse(0);
      throw new RefusalException(
          "The covariate "
              + Words.quote(column.name())
              + " mostly holds numbers, but row "
              + (row + 1)
              + " holds "
              + Words.quote(words.get(0))
              + ". Correct or empty such cells, or add it to "
              + CovariateOptions.CATEGORICAL.cite()
              + ".");
    }
    return Covariate.Kind.CATEGORICAL;
  }

  private CovariateData read(Rows rows, List<Covariate.Kind> kinds) {
    List<Covariate> covariates = new ArrayList<>();
    double[][] values = new double[names.size()][];
    for (int c = 0; c < values.length; c++) {
      String name = names.get(c);
      if (kinds.get(c) == Covariate.Kind.CATEGORICAL) {
        Levels.Coded coded = Levels.of(rows, name);
        List<String> levels = referenceFirst(name, coded.names(), usual(rows, coded));
        int[] position = coded.names().stream().mapToInt(levels::indexOf).toArray();
        values[c] = Arrays.stream(coded.codes()).mapToDouble(code -> position[code]).toArray();
        boolean missing = terms.keepMissing() && levels.contains(Covariate.MISSING);
        covariates.add(Covariate.categorical(name, levels, missing));
      } else {
        values[c] = rows.kept(rows.numbers(name));
        covariates.add(Covariate.spanning(name, kinds.get(c), values[c]));
      }
      covariates.set(c, terms.shaped(rows, covariates.get(c), values[c]));
    }
    CovariateData data =
        terms.crossed(new CovariateData(new Coding(covariates), rows.count(), values));
    requireRoom(data.coding().termCount(), data.rows());
    return data;
  }

  /** The reference level if none is named. Missing values are not one to compare with. */
  private String usual(Rows rows, Levels.Coded coded) {
    int most = 0;
    if (terms.commonReference()) {
      double[] weight = WeightColumn.kept(rows);
      double[] units = new double[coded.names().size()];
      for (int i = 0; i < weight.length; i++) {
        units[coded.codes()[i]] += weight[i];
      }
      for (int k = 1; k < units.length; k++) {
        most = units[k] > units[most] && !coded.names().get(k).equals(Covariate.MISSING) ? k : most;
      }
    }
    return coded.names().get(most);
  }

  private static void requireRoom(int terms, int rows) {
    if (terms > MAX_TERMS) {
      throw new RefusalException(
          "The covariates make "
              + terms
              + " terms, and the limit is "
              + MAX_TERMS
              + ". Choose fewer, or group the levels of the larger categories.");
    }
    if ((double) terms * rows * Double.BYTES > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
      throw new RefusalException(
          Words.count(rows, "row")
              + " of "
              + Words.count(terms, "term")
              + " need more than half of Java's memory. Choose fewer covariates or levels, or raise -Xmx.");
    }
  }

  private List<String> referenceFirst(String name, List<String> sorted, String usual) {
    String reference = references.getOrDefault(name, usual);
    if (!sorted.contains(reference)) {
      throw new RefusalException(
          "The reference level "
              + Words.quote(reference)
              + " does not occur in "
              + Words.quote(name)
              + ", whose levels are "
              + Words.list(sorted, 20)
              + ". Correct "
              + CovariateOptions.REFERENCE.cite()
              + ".");
    }
    return Stream.concat(
            Stream.of(reference), sorted.stream().filter(level -> !level.equals(reference)))
        .toList();
  }
}

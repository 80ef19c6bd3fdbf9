package org.wearout.steps.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.renewal.RenewalModel;
import org.wearout.core.run.Parallel;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.StreamingStep;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.input.CodedRows;
import org.wearout.steps.input.PresentAge;
import org.wearout.steps.life.WaldDoubts;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/**
 * One run of the predictor over the batches of a table. It keeps only counts and a few rows between
 * batches.
 */
final class PredictionStream implements StreamingStep.RowStream {
  static final Layout<PredictionStream> SUMMARY =
      Layout.<PredictionStream>of()
          .whole("rows", run -> (double) run.rows)
          .whole("predicted", run -> (double) run.predicted)
          .whole("extrapolated", run -> (double) run.extrapolated)
          .number("expected_failures", run -> run.forecast.failures())
          .number("units_in_total", run -> run.forecast.covered())
          .number("units_not_in_total", run -> run.forecast.lacked());

  private final Call call;
  private final Questions questions;
  private final SurvivalModel model;
  private final CodedRows coder;
  private final RowPredictor predictor;
  private final FailureTotal forecast;
  private final Map<Remark, Long> remarks = new LinkedHashMap<>();
  private final UnnamedUnits unnamed;
  private final ShownRows shown = new ShownRows();
  private long rows;
  private long predicted;
  private long extrapolated;

  PredictionStream(Call call, Questions questions) {
    this.call = call;
    this.questions = questions;
    model = call.model(Ports.MODEL);
    coder = new CodedRows(model.coding());
    predictor = new RowPredictor(model, questions, call.wants(SurvivalPredictor.PREDICTIONS));
    forecast = new FailureTotal(call.get(Questions.WEIGHT));
    unnamed = new UnnamedUnits(call, questions, model);
  }

  @Override
  public List<String> columns() {
    return Stream.of(
            model.coding().names(),
            questions.age().columns(),
            forecast.columns(),
            List.of(call.get(UnitRows.ID), UnitRows.entry(call)))
        .flatMap(List::stream)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  @Override
  public List<String> lookedAt() {
    return unnamed.columns();
  }

  @Override
  public Frame next(Frame batch) {
    int n = batch.rows();
    double[][] covariates = coder.read(batch);
    double[] ages = questions.age().read(batch, rows);
    unnamed.add(batch);
    Optional<UnitRows> units = units(batch);
    units.ifPresent(
        known -> Arrays.setAll(ages, i -> known.isLast(i) ? ages[i] : UnitRows.EARLIER));
    List<String> names = questions.numberColumns();
    double[][] numbers = new double[names.size()][n];
    Arrays.stream(numbers).forEach(column -> Arrays.fill(column, Double.NaN));
    int[] remarkCodes = new int[n];
    int span = Parallel.BLOCK;
    List<List<List<Remark>>> byBlock =
        Parallel.map(
            (n + span - 1) / span,
            call.progress().silent(),
            block ->
                predict(
                    covariates,
                    units,
                    ages,
                    numbers,
                    remarkCodes,
                    block * span,
                    Math.min(n, (block + 1) * span)));

    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < numbers.length; c++) {
      columns.add(NumberColumn.of(names.get(c), numbers[c]));
    }
    columns.addAll(remarkColumns(byBlock, remarkCodes));
    double[] scores =
        IntStream.range(0, n)
            .mapToDouble(i -> ages[i] == UnitRows.EARLIER ? Double.NaN : numbers[0][i])
            .toArray();
    shown.add(covariates, scores, rows);
    rows += n;
    predicted += Arrays.stream(scores).filter(score -> !Double.isNaN(score)).count();
    if (names.contains("failure_chance")) {
      forecast.add(batch, ages, numbers[0], numbers[names.indexOf("failure_chance")]);
    }
    return new Frame(n, columns);
  }

  private Optional<UnitRows> units(Frame batch) {
    if (call.get(UnitRows.ID).isEmpty()) {
      return Optional.empty();
    }
    if (rows > 0 && batch.rows() > 0) {
      throw new RefusalException(
          "With " + UnitRows.ID.cite() + ", the table must come in one batch.");
    }
    return Optional.of(new UnitRows(call, questions.age(), batch));
  }

  private static double[] values(double[][] covariates, int row) {
    double[] values = new double[covariates.length];
    Arrays.setAll(values, c -> covariates[c][row]);
    return values;
  }

  /** Predicts a block. Returns its distinct lists of remarks, which its rows' codes point into. */
  private List<List<Remark>> predict(
      double[][] covariates,
      Optional<UnitRows> units,
      double[] ages,
      double[][] numbers,
      int[] codes,
      int from,
      int to) {
    List<List<Remark>> distinct = new ArrayList<>();
    List<Remark> own = new ArrayList<>();
    for (int i = from; i < to; i++) {
      if (i % 16 == 0) {
        call.progress().check();
      }
      int row = i;
      double[] values = values(covariates, row);
      own.clear();
      predictor.predict(
          values,
          () ->
              units.isEmpty()
                  ? model.curve(values)
                  : units.get().life(model, at -> values(covariates, at), row, own),
          ages[i],
          numbers,
          i,
          own);
      codes[i] = distinct.indexOf(own);
      if (codes[i] < 0) {
        codes[i] = distinct.size();
        distinct.add(List.copyOf(own));
      }
    }
    return distinct;
  }

  /** Counts the remarks, and makes the flag and the note from them. */
  private List<Column> remarkColumns(List<List<List<Remark>>> byBlock, int[] codes) {
    double[] flags = new double[codes.length];
    int[] notes = new int[codes.length];
    Map<String, Integer> texts = new LinkedHashMap<>();
    for (int block = 0; block < byBlock.size(); block++) {
      List<List<Remark>> distinct = byBlock.get(block);
      int[] note =
          distinct.stream()
              .map(own -> own.stream().map(Remark::text).collect(Collectors.joining("; ")))
              .mapToInt(
                  text ->
                      text.isEmpty()
                          ? TextColumn.MISSING
                          : texts.computeIfAbsent(text, key -> texts.size()))
              .toArray();
      int[] flag =
          distinct.stream()
              .mapToInt(
                  own -> own.stream().anyMatch(r -> r.kind() == Remark.Kind.EXTRAPOLATION) ? 1 : 0)
              .toArray();
      long[] counts = new long[note.length];
      for (int i = block * Parallel.BLOCK;
          i < Math.min(codes.length, (block + 1) * Parallel.BLOCK);
          i++) {
        notes[i] = note[codes[i]];
        flags[i] = flag[codes[i]];
        extrapolated += flag[codes[i]];
        counts[codes[i]]++;
      }
      for (int d = 0; d < counts.length; d++) {
        for (Remark remark : distinct.get(d)) {
          remarks.merge(remark, counts[d], Long::sum);
        }
      }
    }
    return List.of(
        new NumberColumn("extrapolated", ColumnType.BOOLEAN, flags),
        new TextColumn("prediction_note", notes, List.copyOf(texts.keySet())));
  }

  @Override
  public void finish(Result result) {
    coder.warn(call);
    unnamed.warn();
    if (questions.limits()) {
      WaldDoubts.warn(call, model);
    }
    forecast.warn(call, model.ages());
    if (model instanceof RenewalModel && forecast.failures() > 0) {
      call.warn(
          WarningCode.REPAIR_ASSUMED,
          "The planner's model gives here the chance of a first failure, as if no unit had failed before. Units that have failed are likelier to fail again, so the total is too low for them. The planner's own ranking and forecast allow for that.");
    }
    remarks.forEach(
        (remark, count) -> {
          if (remark.kind() != Remark.Kind.NOTE) {
            call.warn(remark.code(), remark.warning(count));
          }
        });
    result.table(Ports.SUMMARY, SUMMARY.row(this));
    Report.Figure count =
        new Report.Figure(
            Words.number((double) predicted), "of " + Words.count(rows, "row") + " predicted");
    result
        .report()
        .figures(List.of(forecast.figure().orElse(count)))
        .routine(
            Words.number((double) predicted)
                + " of "
                + Words.count(rows, "row")
                + " were predicted, and "
                + Words.number((double) extrapolated)
                + " rest on ages or values outside the training data.");
    new PredictedLives(model, questions, shown)
        .addTo(result.report(), AgeName.ofColumn(call.get(PresentAge.OPTION)));
  }
}

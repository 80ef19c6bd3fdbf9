package org.wearout.steps.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntFunction;
import org.wearout.core.RefusalException;
import org.wearout.core.accuracy.Accuracy;
import org.wearout.core.accuracy.Spell;
import org.wearout.core.accuracy.Spells;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Parallel;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.input.CodedRows;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.Rows;
import org.wearout.steps.input.Sample;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Frame;

/**
 * One model judged on one table.
 *
 * @param unreached the rows whose horizon lies outside the ages that the model's curve covers
 */
record CheckRun(Sample sample, double horizon, Accuracy accuracy, long unreached) {
  static CheckRun of(Call call) {
    SurvivalModel model = call.model(Ports.MODEL);
    List<double[]> columns = new ArrayList<>();
    Sample sample =
        Sample.read(
            call,
            EnumSet.of(LifetimeColumns.Need.FAILURES),
            model.coding().names(),
            rows -> columns.addAll(covariates(model, rows)));
    Lifetimes lifetimes = sample.effective().lifetimes();
    double[] watches = new double[lifetimes.size()];
    Arrays.setAll(watches, i -> lifetimes.exit(i) - lifetimes.entry()[i]);
    double horizon = call.get(PredictionCheck.HORIZON).orElseGet(() -> middle(watches, lifetimes));
    Grain grain = lifetimes.hasIntervals() ? Grain.NONE : Grain.of(lifetimes);
    int[] kept = sample.rows().kept();
    LongAdder unreached = new LongAdder();
    IntFunction<Spells> ofBlock =
        block -> {
          List<Spell> found = new ArrayList<>();
          for (int i = block * Parallel.BLOCK;
              i < Math.min(kept.length, (block + 1) * Parallel.BLOCK);
              i++) {
            call.progress().check();
            int row = kept[i];
            double[] values = new double[columns.size()];
            Arrays.setAll(values, c -> columns.get(c)[row]);
            if (!found.addAll(Spell.of(lifetimes, i, grain, model.curve(values), horizon))) {
              unreached.increment();
            }
          }
          return Spells.of(found);
        };
    int blocks = (kept.length + Parallel.BLOCK - 1) / Parallel.BLOCK;
    Spells spells = Spells.joined(Parallel.map(blocks, call.progress().part(0.2, 0.8), ofBlock));
    if (spells.size() == 0) {
      throw new RefusalException(
          "The model gives no unit a chance of failing within "
              + Words.number(horizon)
              + ": its curve covers only the ages from "
              + Words.number(model.ages().first())
              + " to "
              + Words.number(model.ages().last())
              + ". Shorten "
              + PredictionCheck.HORIZON.cite()
              + ", and check that the ages are in the time unit of the training data.");
    }
    Accuracy accuracy =
        Accuracy.of(spells, horizon, call.get(PredictionCheck.BANDS), call.progress())
            .orElseThrow(
                () ->
                    new RefusalException(
                        "No unit was seen to work for the whole horizon of "
                            + Words.number(horizon, 6)
                            + ", which counts from each unit's entry age. The longest watch is "
                            + Words.number(Arrays.stream(spells.time()).max().orElse(0), 6)
                            + ". Shorten "
                            + PredictionCheck.HORIZON.cite()
                            + ", or leave it blank."));
    return new CheckRun(sample, horizon, accuracy, unreached.sum());
  }

  /** The horizon in words. */
  String span() {
    return "a horizon of "
        + Words.number(horizon, 4)
        + (sample.lifetimes().truncated() > 0 ? " from entry" : "");
  }

  /** The model's covariates as whole columns. Rows that it cannot take are left out. */
  private static List<double[]> covariates(SurvivalModel model, Rows rows) {
    List<String> names = model.coding().names();
    double[][] values =
        new CodedRows(model.coding())
            .read(new Frame(rows.size(), names.stream().map(rows::column).toList()));
    for (int c = 0; c < values.length; c++) {
      double[] column = values[c];
      rows.drop(
          row -> Double.isNaN(column[row]),
          Words.quote(names.get(c)) + " is missing, impossible or a level not seen in training");
    }
    return Arrays.asList(values);
  }

  /** The time for which half of the units were watched. */
  private static double middle(double[] watches, Lifetimes lifetimes) {
    double half = lifetimes.units() / 2;
    double sum = 0;
    double watch = 0;
    for (int i : Order.of(watches)) {
      if (Ties.before(sum, half)) {
        watch = watches[i];
        sum += lifetimes.weight()[i];
      }
    }
    return watch;
  }
}

package org.wearout.steps.input;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/**
 * The lifetimes and covariates of a table's usable rows. {@link Rows#kept()} says which those are.
 */
public record Sample(Lifetimes lifetimes, CovariateData covariates, Rows rows) {
  /** The first columns of a summary. {@code events} is weighted. */
  public static final Layout<Sample> COUNTS =
      Layout.<Sample>of()
          .whole("rows", sample -> sample.lifetimes.size())
          .number("events", sample -> sample.lifetimes.failures())
          .whole("truncated", sample -> sample.lifetimes.truncated())
          .whole("excluded", sample -> sample.rows.excluded());

  /** Checks the lifetime and covariate options when planning, and gives the spec of a model. */
  public static ModelSpec check(Setup setup) {
    Set<String> outcome = OutcomeColumns.of(setup);
    CovariateColumns covariates = CovariateColumns.of(setup);
    OutcomeColumns.refuse(outcome, setup, CovariateOptions.COVARIATES);
    return covariates.spec();
  }

  /** Reads the sample by the step's lifetime options and, if it has them, its covariate options. */
  public static Sample read(Call call, Set<LifetimeColumns.Need> needs) {
    return read(call, needs, List.of(), rows -> {});
  }

  /**
   * As {@link #read(Call, Set)}, loading further columns (blank names aside) and screening by them.
   */
  public static Sample read(
      Call call, Set<LifetimeColumns.Need> needs, List<String> further, Consumer<Rows> screen) {
    LifetimeColumns lifetimeColumns = LifetimeColumns.of(call);
    CovariateColumns covariateColumns = CovariateColumns.of(call);
    Rows rows =
        Rows.load(
            call,
            Ports.TABLE,
            Stream.of(lifetimeColumns.names(), covariateColumns.names(), further)
                .flatMap(List::stream)
                .toList());
    Supplier<Lifetimes> lifetimes = lifetimeColumns.screen(call, rows, needs);
    Supplier<CovariateData> covariates = covariateColumns.screen(rows);
    screen.accept(rows);
    rows.finish();
    Sample sample = new Sample(lifetimes.get(), covariates.get(), rows);
    WeightColumn.warnOfFractions(call, rows, sample.lifetimes.weight());
    OutcomeColumns.warnIfCounted(call, sample.covariates, sample.lifetimes::failed);
    return sample;
  }

  /** The sample for a regression, with reference levels that others can be compared with. */
  public Sample withUsableReferences(Call call) {
    return new Sample(
        lifetimes,
        ReferenceLevels.usable(
            call, covariates, lifetimes::failed, i -> lifetimes.lower()[i] > lifetimes.entry()[i]),
        rows);
  }

  /** The terms, centred on the mean unit, to which each row adds by its weight. */
  public DesignMatrix design(Progress progress) {
    return DesignMatrix.of(covariates, lifetimes.weight(), progress);
  }

  /** The sample for a method that takes weights for counts: see {@link Weights#effective}. */
  public Sample effective() {
    return new Sample(Weights.effective(lifetimes), covariates, rows);
  }

  /** A sentence for the report on what was analysed. */
  public String sentence() {
    int late = lifetimes.truncated();
    boolean counts = Weights.areCounts(lifetimes.weight());
    return "The data are "
        + (counts
            ? Words.count(lifetimes.units(), "unit")
            : Words.count(lifetimes.size(), "weighted unit"))
        + " with "
        + Words.count(
            counts
                ? lifetimes.failures()
                : (double) IntStream.range(0, lifetimes.size()).filter(lifetimes::failed).count(),
            "failure")
        + (late == 0
            ? "."
            : "; "
                + Words.count(late, "row")
                + " came under watch late, which the analysis allows for.");
  }
}

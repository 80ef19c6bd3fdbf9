package org.wearout.steps.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.core.lifetimes.Units;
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
public record Sample(
    Lifetimes lifetimes, CovariateData covariates, Rows rows, Optional<Units> units) {
  /** A sample in which each row is a unit. */
  public Sample(Lifetimes lifetimes, CovariateData covariates, Rows rows) {
    this(lifetimes, covariates, rows, Optional.empty());
  }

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
    String id = needs.contains(LifetimeColumns.Need.OWN_ID) ? "" : call.get(UnitColumn.OPTION);
    Rows rows =
        Rows.load(
            call,
            Ports.TABLE,
            Stream.of(lifetimeColumns.names(), covariateColumns.names(), further, List.of(id))
                .flatMap(List::stream)
                .toList());
    Supplier<Lifetimes> lifetimes = lifetimeColumns.screen(call, rows, needs);
    Supplier<CovariateData> covariates = covariateColumns.screen(rows);
    Supplier<Optional<Units>> units = UnitColumn.screen(rows, id);
    screen.accept(rows);
    rows.finish();
    Sample sample =
        new Sample(lifetimes.get(), covariates.get(), rows, units.get())
            .settled(
                call,
                needs,
                Stream.concat(covariateColumns.names().stream(), further.stream()).toList());
    WeightColumn.warnOfFractions(call, rows, sample.lifetimes.weight());
    OutcomeColumns.warnIfCounted(call, sample.covariates, sample.lifetimes::failed);
    return sample;
  }

  /** The one rule for several rows of a unit. The columns are those that describe a unit. */
  Sample settled(Call call, Set<LifetimeColumns.Need> needs, List<String> columns) {
    if (units.isEmpty()) {
      if (call.settings().applies(UnitColumn.OPTION)
          && !needs.contains(LifetimeColumns.Need.OWN_ID)) {
        RepeatedRows.warn(call, rows, lifetimes, columns);
      }
      return this;
    }
    if (needs.contains(LifetimeColumns.Need.BY_UNIT)) {
      UnitColumn.requireEnough(call, units.get(), lifetimes::failed);
      return this;
    }
    return needs.contains(LifetimeColumns.Need.HISTORIES)
            && JoinedRows.change(this, histories(call), columns)
        ? this
        : JoinedRows.of(
            call,
            this,
            Stream.concat(columns.stream(), Stream.of(call.get(LifetimeOptions.WEIGHT))).toList());
  }

  /** The same rows with other ages or weights. */
  public Sample with(Lifetimes others) {
    return new Sample(others, covariates, rows, units);
  }

  /** By unit if an id was chosen, and otherwise as the weights ask. */
  public StandardErrors errors() {
    return units
        .map(known -> StandardErrors.byCluster(known.ofRows()))
        .orElseGet(() -> StandardErrors.usual(lifetimes.weight()));
  }

  /**
   * Each unit's rows in order of age. An id must have been chosen. Rows that overlap are refused.
   */
  public UnitOrder histories(Setup setup) {
    UnitOrder order = UnitOrder.of(units.orElseThrow(), lifetimes.entry());
    UnitColumn.refuseOverlap(
        setup, order, row -> rows.kept()[row], lifetimes.entry(), lifetimes::exit);
    return order;
  }

  /** The sample for a regression, with reference levels that others can be compared with. */
  public Sample withUsableReferences(Call call) {
    return new Sample(
        lifetimes,
        ReferenceLevels.usable(
            call, covariates, lifetimes::failed, i -> lifetimes.lower()[i] > lifetimes.entry()[i]),
        rows,
        units);
  }

  /** The terms, centred on the mean unit, to which each row adds by its weight. */
  public DesignMatrix design(Progress progress) {
    return DesignMatrix.of(covariates, lifetimes.weight(), progress);
  }

  /** The sample for a method that takes weights for counts: see {@link Weights#effective}. */
  public Sample effective() {
    return with(Weights.effective(lifetimes));
  }

  /** A sentence for the report on what was analysed. */
  public String sentence() {
    if (units.filter(Units::repeat).isPresent()) {
      return "The data are "
          + Words.count(units.get().count(), "unit")
          + " in "
          + Words.count(lifetimes.size(), "row")
          + ", with "
          + Words.count(lifetimes.failures(), "failure")
          + ". The rows of a unit are taken together.";
    }
    int late = lifetimes.truncated();
    boolean counts = Weights.areCounts(lifetimes.weight());
    return "The data are "
        + (counts
            ? Words.count(lifetimes.units(), "unit")
            : Words.count(lifetimes.size(), "weighted unit"))
        + " with "
        + Words.count(counts ? lifetimes.failures() : lifetimes.failedCount(), "failure")
        + (late == 0
            ? "."
            : "; "
                + Words.count(late, "row")
                + " came under watch late, which the analysis allows for.");
  }
}

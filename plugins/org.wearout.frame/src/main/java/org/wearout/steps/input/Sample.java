package org.wearout.steps.input;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;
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
    LifetimeColumns lifetimes = LifetimeColumns.of(setup);
    CovariateColumns covariates = CovariateColumns.of(setup);
    for (String name :
        List.of(lifetimes.exit(), lifetimes.event(), lifetimes.lower(), lifetimes.upper())) {
      if (covariates.names().contains(name)) {
        throw new RefusalException(
            Words.quote(name)
                + " is part of the outcome, so it cannot also explain it. Remove it from "
                + CovariateOptions.COVARIATES.cite()
                + ".");
      }
    }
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
    return new Sample(lifetimes.get(), covariates.get(), rows);
  }

  /** A sentence for the report on what was analysed. */
  public String sentence() {
    int late = lifetimes.truncated();
    return "The data are "
        + Words.count(lifetimes.units(), "unit")
        + " with "
        + Words.count(lifetimes.failures(), "failure")
        + (late == 0
            ? "."
            : "; "
                + Words.count(late, "row")
                + " came under watch late, which the analysis allows for.");
  }
}

package org.wearout.steps.warranty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.count.ComingCount;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.Ranking;
import org.wearout.core.run.Parallel;
import org.wearout.core.warranty.AgeTally;
import org.wearout.core.warranty.Cover;
import org.wearout.core.warranty.Projection;
import org.wearout.core.warranty.ReturnLaw;
import org.wearout.core.warranty.Returns;
import org.wearout.core.warranty.Stock;
import org.wearout.steps.Call;
import org.wearout.steps.forecast.Period;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.warning.WarningCode;

/**
 * One run's fit and forecast.
 *
 * @param lag the ticks at the end of the data that are not fully reported
 * @param settled the records without those
 * @param rivals the other families that fit about as well, or better
 * @param stock the units not returned in {@code settled}, with future shipments
 * @param outstanding the returns of the units shipped so far, from the end of {@code settled} on
 */
record Outlook(
    Book book,
    int lag,
    Returns settled,
    AgeTally tally,
    ReturnLaw law,
    List<ReturnLaw> rivals,
    Projection projection,
    Stock stock,
    List<Period> periods,
    ComingCount outstanding) {
  /** More ticks than this are over a century of days. */
  private static final int MOST_TICKS = 40_000;

  private static final double MISFIT = 0.001;
  private static final double NOTABLE = 0.15;

  static Outlook of(Call call, Book book) {
    int horizon = call.get(WarrantyOptions.HORIZON);
    Cover cover = book.cover();
    if (book.ticksTo(horizon) > MOST_TICKS
        || (Double.isFinite(cover.length()) && cover.lastTick() > MOST_TICKS)) {
      throw new RefusalException(
          WarrantyOptions.LENGTH.cite()
              + " and "
              + WarrantyOptions.HORIZON.cite()
              + " count "
              + book.noun()
              + "s, and one of them is far too long.");
    }
    int lag = -book.ticksTo(-call.get(WarrantyOptions.UNREPORTED));
    Returns settled = book.returns().earlier(lag);
    if (settled.total() == 0) {
      throw new RefusalException(
          "No unit failed within its warranty"
              + (lag > 0 ? " in the fully reported periods" : "")
              + ", so there is nothing to forecast from. "
              + String.join(" ", call.warnings()));
    }
    AgeTally tally = settled.tally(cover);
    List<ReturnLaw> laws = laws(call, tally);
    ReturnLaw law = laws.get(0);
    int end = lag + book.ticksTo(horizon);
    Projection projection = new Projection(law, reach(book, horizon));
    Stock working = settled.working().merged(cover.lastTick());
    Stock stock = withFuture(call, book, working, lag);
    double level = call.get(Inference.LEVEL);
    List<Period> periods =
        Parallel.map(
            horizon,
            call.progress().part(0.6, 0.8),
            k ->
                Period.of(
                    k + 1,
                    projection.count(stock, lag + book.ticksTo(k), lag + book.ticksTo(k + 1)),
                    projection.count(stock, lag, lag + book.ticksTo(k + 1)),
                    level));
    ComingCount outstanding =
        projection.count(
            working.from((cover.offset() > 0 ? 1 : 0) - lag),
            0,
            Double.isFinite(cover.length()) ? Cover.NEVER : end);
    return new Outlook(
        book,
        lag,
        settled,
        tally,
        law,
        laws.stream().skip(1).filter(other -> aic(other) < aic(law) + Ranking.CLOSE).toList(),
        projection,
        stock,
        periods,
        outstanding);
  }

  /** The last tick of age that the forecast or the reserve needs. */
  static int reach(Book book, int horizon) {
    return Double.isFinite(book.cover().length())
        ? book.cover().lastTick()
        : book.returns().oldest() + book.ticksTo(horizon);
  }

  static Optional<ReturnLaw> fit(Call call, AgeTally tally, LifeFamily family) {
    return ReturnLaw.fit(
        tally,
        family,
        call.get(WarrantyOptions.AGES) == WarrantyOptions.Ages.EXACT,
        call.progress());
  }

  /**
   * The chosen law comes first. The automatic choice tries mixed populations only if no plain
   * family fits.
   */
  private static List<ReturnLaw> laws(Call call, AgeTally tally) {
    Optional<LifeFamily> asked = call.get(WarrantyOptions.DISTRIBUTION).family();
    List<ReturnLaw> laws =
        new ArrayList<>(
            fits(
                call,
                tally,
                Stream.concat(WarrantyOptions.PLAIN.stream(), asked.stream()).distinct().toList()));
    if (asked.isEmpty()
        && !tally.cover().usage().limited()
        && laws.stream().allMatch(law -> misfit(tally, law).isPresent())) {
      laws.addAll(laws.isEmpty() ? List.of() : fits(call, tally, WarrantyOptions.MIXED));
    }
    Optional<LifeFamily> absent =
        asked
            .filter(WarrantyOptions.MIXED::contains)
            .filter(family -> laws.stream().noneMatch(law -> law.family() == family));
    absent.ifPresent(
        family ->
            call.warn(
                WarningCode.ON_BOUNDARY,
                "The plain Weibull stands in for the "
                    + Distribution.noun(family)
                    + ", as "
                    + Distribution.noMaximum(family)
                    + "."));
    Optional<LifeFamily> wanted = absent.isPresent() ? Optional.of(LifeFamily.WEIBULL) : asked;
    double best = laws.stream().mapToDouble(Outlook::aic).min().orElse(Double.NaN);
    ReturnLaw chosen =
        laws.stream()
            .filter(law -> wanted.map(law.family()::equals).orElse(aic(law) < best + Ranking.CLOSE))
            .findFirst()
            .orElseThrow(
                () ->
                    new RefusalException(
                        "The returns cannot be fitted: "
                            + Distribution.noMaximum(LifeFamily.WEIBULL)
                            + ". They may be too few, or all of one age. Choose a simpler "
                            + WarrantyOptions.DISTRIBUTION.cite()
                            + ", such as the exponential."));
    return Stream.concat(
            Stream.of(chosen), laws.stream().filter(law -> law.family() != chosen.family()))
        .toList();
  }

  private static List<ReturnLaw> fits(Call call, AgeTally tally, List<LifeFamily> families) {
    return Parallel.map(
            families.size(), call.progress().silent(), i -> fit(call, tally, families.get(i)))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  static double aic(ReturnLaw law) {
    return 2 * (law.estimated() - law.logLikelihood());
  }

  /**
   * The span of ages that a law fits worst, if Pearson's test rejects it and the gap is notable.
   */
  static Optional<AgeTally.Band> misfit(AgeTally tally, ReturnLaw law) {
    List<AgeTally.Band> bands = tally.bands(law);
    ChiSquare test =
        new ChiSquare(
            bands.stream().mapToDouble(AgeTally.Band::chiSquare).sum(),
            bands.size() - law.estimated());
    return bands.stream()
        .filter(
            band ->
                test.pValue() < MISFIT && Math.abs(band.observed() / band.expected() - 1) > NOTABLE)
        .max(Comparator.comparingDouble(AgeTally.Band::chiSquare));
  }

  /** A period's shipments start evenly over its ticks. */
  private static Stock withFuture(Call call, Book book, Stock working, int lag) {
    double[] future = call.get(WarrantyOptions.FUTURE);
    int horizon = call.get(WarrantyOptions.HORIZON);
    int periods = future.length == 1 ? horizon : Math.min(horizon, future.length);
    double[] units = new double[book.ticksTo(periods)];
    for (int k = 0; k < periods; k++) {
      Arrays.fill(
          units,
          book.ticksTo(k),
          book.ticksTo(k + 1),
          future[Math.min(k, future.length - 1)] / (book.ticksTo(k + 1) - book.ticksTo(k)));
    }
    return working.with(IntStream.range(0, units.length).map(tick -> -lag - tick).toArray(), units);
  }

  Period last() {
    return periods.get(periods.size() - 1);
  }

  /** The ticks from the end of the settled records to that of the forecast. */
  int end() {
    return lag + book.ticksTo(periods.size());
  }

  /** The returns already in from the periods that are not fully reported. */
  double reportedSince() {
    return book.returns().total() - settled.total();
  }

  /** The returns still to come from the units shipped so far. */
  double stillToCome() {
    return Math.max(0, outstanding.mean() - reportedSince());
  }

  double reserveReturns(double confidence) {
    return Math.max(0, outstanding.quantile(confidence) - reportedSince());
  }

  double reserve(double confidence) {
    return Math.max(
        0, book.price().quantile(outstanding, confidence) - book.price().mean() * reportedSince());
  }
}

package org.wearout.steps.warranty;

import java.util.Arrays;
import java.util.List;
import org.wearout.core.count.ComingCount;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.Ranking;
import org.wearout.core.warranty.Cover;
import org.wearout.core.warranty.Projection;
import org.wearout.core.warranty.ReturnLaw;
import org.wearout.core.warranty.Stock;
import org.wearout.core.warranty.Usage;
import org.wearout.steps.Call;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** The doubts about a warranty forecast. */
record WarrantyWarnings(Call call, Outlook outlook) {
  private static final int FEW_RETURNS = 10;

  /** That none of so many expected returns comes has a chance below 1 in 1,000. */
  private static final double TOO_MANY_TO_MISS = 7;

  /** A warning needs a chance this small, so that it is rare on good data. */
  private static final double RARE = 0.005;

  private static final double NOTABLE = 0.1;

  void warn(List<Lot> lots, List<Backtest> backtest) {
    if (outlook.settled().total() < FEW_RETURNS) {
      call.warn(
          WarningCode.FEW_FAILURES,
          "The forecast rests on only "
              + Words.count(outlook.settled().total(), "return")
              + ". Go by its limits.");
    }
    if (call.get(WarrantyOptions.AGES) == WarrantyOptions.Ages.EXACT) {
      call.warn(
          WarningCode.METHOD_BIASED,
          "Each return is taken to have failed at the very end of its period. That overstates wear, and with it the forecast. Set "
              + WarrantyOptions.AGES.cite()
              + " to \"interval\" unless you must match another program.");
    }
    double[] future = call.get(WarrantyOptions.FUTURE);
    if (future.length > 1 && future.length < outlook.periods().size()) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          "Shipments are given for "
              + Words.count(future.length, noun())
              + ", and none are counted after that.");
    }
    ofEnd();
    ofFit();
    ofUsage();
    ofLots(lots);
    if (!backtest.isEmpty()) {
      ofBacktest(backtest.get(backtest.size() - 1));
    }
  }

  private String noun() {
    return outlook.book().noun();
  }

  /** Returns that stop dead at an age show a warranty that ends there. */
  private void ofEnd() {
    Cover cover = outlook.book().cover();
    int last = outlook.tally().lastReturn();
    if (last == outlook.tally().lastTick() || cover.usage().limited()) {
      return;
    }
    Stock older = outlook.settled().working().from(last + 1).merged(cover.lastTick());
    double unseen =
        Outlook.fit(call, outlook.settled().tally(cover.until(cover.age(last))), LifeFamily.WEIBULL)
            .map(law -> new Projection(law.under(cover), outlook.tally().lastTick()))
            .map(
                projection ->
                    projection.soFar(older, 1)[0]
                        - projection
                            .soFar(
                                new Stock(
                                    Arrays.stream(older.age()).map(age -> last).toArray(),
                                    older.kind(),
                                    older.lot(),
                                    older.units()),
                                1)[0])
            .orElse(0.0);
    if (unseen > TOO_MANY_TO_MISS) {
      call.warn(
          WarningCode.POOR_FIT,
          "No unit came back after the age of "
              + Words.count(cover.age(last), noun())
              + ", though about "
              + Words.number(unseen, 2)
              + " were due. If the warranty ends there, set "
              + WarrantyOptions.LENGTH.cite()
              + " to "
              + Words.number(Math.ceil(cover.age(last) - 0.1))
              + ": without that the forecast is wrong.");
    }
  }

  private void ofFit() {
    ReturnLaw law = outlook.law();
    String name = Distribution.noun(law.family());
    Outlook.misfit(outlook.tally(), law)
        .ifPresent(
            band ->
                call.warn(
                    WarningCode.POOR_FIT,
                    "Between the ages of "
                        + Words.number(band.from())
                        + " and "
                        + Words.count(band.to(), noun())
                        + " there were "
                        + Words.count(band.observed(), "return")
                        + ", where the "
                        + name
                        + " distribution expects "
                        + Words.number(band.expected())
                        + ". The limits do not allow for such a misfit. Check the warranty's limits, or try another "
                        + WarrantyOptions.DISTRIBUTION.cite()
                        + "."));
    ComingCount total = outlook.last().total();
    double spread = Math.sqrt(total.chance() + Math.pow(total.mean() * total.error(), 2));
    int reach = Outlook.reach(outlook.book(), outlook.periods().size());
    for (ReturnLaw rival : outlook.rivals()) {
      double other =
          new Projection(rival, reach).means(outlook.stock(), 1, outlook.lag(), outlook.end())[0];
      if (Math.abs(other - total.mean()) > Math.max(1.5 * spread, NOTABLE * total.mean())) {
        call.warn(
            WarningCode.WEAKLY_DETERMINED,
            "The "
                + Distribution.noun(rival.family())
                + " distribution fits "
                + (Outlook.aic(rival) < Outlook.aic(law) - Ranking.CLOSE
                    ? "better than"
                    : "about as well as")
                + " the "
                + name
                + ", but expects "
                + Words.count(other, "return")
                + " in place of "
                + Words.number(total.mean())
                + ". The limits do not allow for that choice.");
        break;
      }
    }
    Cover cover = law.cover();
    if (cover.age(reach) > 2 * cover.age(outlook.tally().lastTick())) {
      call.warn(
          WarningCode.EXTRAPOLATION,
          "The oldest units are "
              + Words.count(cover.age(outlook.tally().lastTick()), noun())
              + " old, but the forecast or the reserve follows them to "
              + Words.number(cover.age(reach))
              + ". Wear that sets in later cannot show yet.");
    }
    if (!Double.isFinite(cover.length()) && !cover.usage().limited()) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          "Units are taken to come back at any age. If the warranty ends, set "
              + WarrantyOptions.LENGTH.cite()
              + ".");
    }
  }

  private void ofUsage() {
    Cover cover = outlook.book().cover();
    Usage usage = cover.usage();
    if (!usage.limited()) {
      return;
    }
    double reached = usage.limit() / usage.typical();
    if (Double.isFinite(cover.length())
        && (reached < cover.length() / 5 || reached > 10 * cover.length())) {
      call.warn(
          WarningCode.UNITS_DOUBTFUL,
          "A typical unit would reach the limit on use after "
              + Words.count(reached, noun())
              + ". Check that the use is per "
              + noun()
              + ", and in the limit's unit.");
    }
    if (!usage.known()) {
      call.warn(
          WarningCode.ASSUMPTION_UNCHECKED,
          "The units' own use is not known. It is taken to be lognormal, with the mean and the spread given, and the limits do not allow for an error in those.");
    }
  }

  private void ofLots(List<Lot> lots) {
    List<Lot> marked = lots.stream().filter(Lot::marked).toList();
    List<Lot> judged = lots.stream().filter(lot -> lot.usual() >= 3).toList();
    double pearson =
        judged.stream()
            .mapToDouble(lot -> Math.pow(lot.returned() - lot.usual(), 2) / lot.usual())
            .sum();
    if (new ChiSquare(pearson, judged.size() - 1).pValue() < RARE) {
      double own =
          lots.stream()
              .filter(Lot::marked)
              .mapToDouble(lot -> (lot.ratio() - 1) * lot.coming().mean())
              .sum();
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "The lots differ by more than chance, but the forecast treats them alike, so its limits are too narrow."
              + (marked.isEmpty()
                  ? ""
                  : " At their own rates, the marked lots would return "
                      + Words.number(own)
                      + " more than it gives them. Forecast those apart."));
    }
  }

  private void ofBacktest(Backtest last) {
    ComingCount own = last.forecast().own();
    ComingCount total = last.forecast().total();
    if (own.upTo(last.actual()) < RARE && last.actual() < (1 - NOTABLE) * own.mean()) {
      call.warn(
          WarningCode.WINDOW_MISMATCH,
          "The last "
              + noun()
              + " in the fit has "
              + Words.count(last.actual(), "return")
              + " where "
              + Words.number(own.mean())
              + " were due. If its claims are still coming in, the forecast is too low: raise "
              + WarrantyOptions.UNREPORTED.cite()
              + ".");
    }
    if (Math.min(total.upTo(last.actualTotal()), 1 - total.upTo(last.actualTotal() - 1)) < RARE) {
      call.warn(
          WarningCode.BACKTEST_MISSED,
          "Made "
              + Words.count(last.forecast().number(), noun())
              + " earlier, the forecast would have been "
              + Words.count(total.mean(), "return")
              + " ("
              + last.forecast().range()
              + "), but there were "
              + Words.number(last.actualTotal())
              + ".");
    }
  }
}

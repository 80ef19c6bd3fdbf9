package org.wearout.steps.regression;

import java.util.Comparator;
import java.util.List;
import org.wearout.core.fit.Departure;
import org.wearout.steps.report.Words;

/** Words for the terms that break a model's assumption. */
public final class Departures {
  private static final int NAMED = 5;

  private Departures() {}

  /** The terms, the clearest first, with its p-value. There must be one. */
  public static String named(List<Departure> departures) {
    List<Departure> sorted =
        departures.stream().sorted(Comparator.comparingDouble(Departure::pValue)).toList();
    return Words.list(sorted.stream().map(Departure::term).toList(), NAMED)
        + " (score test, "
        + Words.pValue(sorted.get(0).pValue())
        + ")";
  }
}

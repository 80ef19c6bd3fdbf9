package org.wearout.core.renewal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearout.core.design.Coding;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.recurrent.ProcessModel;

/**
 * A fitted process, with what a programme needs to read the ranking that was made beside it and to
 * show its evidence. As a model of life it gives the age in years at a unit's first failure.
 */
public record RenewalModel(ProcessModel process, AgeRange ages, Ranking ranking, Evidence evidence)
    implements SurvivalModel {
  /** The most years that a ranking may look ahead. */
  private static final int LONGEST = 100;

  /** No day of a register lies further from 1970. */
  private static final int FURTHEST_DAY = 200_000;

  /**
   * How the ranking was made. The texts are names of its columns, blank where there is none.
   *
   * @param eve the last day of the records, in days since 1970-01-01
   * @param horizon the years that its expected failures cover
   * @param renewAs the changes in a new unit, such as material=PVC
   */
  public record Ranking(
      int eve,
      int horizon,
      int units,
      String id,
      String length,
      String lengthUnit,
      String cost,
      String consequence,
      String age,
      String expected,
      String pastFailures,
      String frailty,
      List<String> renewAs) {
    public Ranking {
      renewAs = List.copyOf(renewAs);
      if (horizon < 1 || horizon > LONGEST || Math.abs((long) eve) > FURTHEST_DAY) {
        throw new IllegalArgumentException("Impossible years of a ranking");
      }
    }

    /** The columns that there are. */
    public List<String> columns() {
      return Stream.of(age, expected, pastFailures, frailty, id, length, cost, consequence)
          .filter(name -> !name.isEmpty())
          .toList();
    }
  }

  /**
   * What speaks for and against the forecast.
   *
   * @param recorded the failures of each whole year, back from the last
   * @param doubts the warnings of the fit that bear on a programme
   */
  public record Evidence(double[] recorded, Optional<Backtest> backtest, List<String> doubts) {
    public Evidence {
      doubts = List.copyOf(doubts);
    }
  }

  /**
   * A forecast from an earlier day, and what followed. The shares are of the later failures, in the
   * top tenth of each ranking.
   *
   * @param years those judged, in words
   */
  public record Backtest(
      String years,
      double expected,
      Limits limits,
      double actual,
      double share,
      double expectedShare,
      double pastShare,
      double oldestShare) {}

  @Override
  public Coding coding() {
    return process.predictor().coding();
  }

  @Override
  public LifeCurve curve(double[] values) {
    return process.firstFailure(values);
  }
}

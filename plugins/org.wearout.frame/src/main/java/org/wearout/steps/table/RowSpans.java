package org.wearout.steps.table;

import java.util.List;
import java.util.function.Function;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Lets a front end convert a table's rows on the threads that the estimators use.
 *
 * @deprecated use {@link Parallel#map}
 */
@Deprecated
public final class RowSpans {
  private RowSpans() {}

  /** The results for consecutive spans of at most so many rows, in order. */
  public static <R, T> List<T> map(List<R> rows, int span, Function<List<R>, T> convert) {
    return Parallel.map(
        (rows.size() + span - 1) / span,
        Progress.NONE,
        s -> convert.apply(rows.subList(s * span, Math.min(rows.size(), (s + 1) * span))));
  }
}

package org.wearout.steps;

import java.util.List;
import org.wearout.steps.table.Frame;

/**
 * A step that adds columns to {@link Ports#TABLE} row by row and keeps every row, so that a front
 * end can feed it in batches. Its first output is the extended table.
 */
public interface StreamingStep extends Step {
  /** Starts a run. The call's table holds no rows that the stream may rely on. */
  RowStream open(Call call);

  /** False where the settings need the whole table, which must then come as one batch. */
  default boolean inBatches(Setup setup) {
    return true;
  }

  @Override
  default void run(Call call, Result result) {
    RecordStream stream = new RecordStream(this, call);
    result.table(outputs().get(0), stream.next(call.table(Ports.TABLE)));
    stream.finish(result);
  }

  /** One run over the batches of a table. */
  interface RowStream {
    /** The input columns that each batch must hold. */
    List<String> columns();

    /**
     * Further columns in each batch that serve only a warning, so that no doubt about one refuses
     * the run.
     */
    default List<String> lookedAt() {
      return List.of();
    }

    /** The added columns for the next batch of rows. */
    Frame next(Frame batch);

    /** Gives the warnings, and every output but the first. */
    void finish(Result result);
  }
}

package org.wearout.steps.table;

import java.util.List;
import java.util.function.Function;
import org.wearout.core.run.Progress;

/** A table whose columns can be asked for in any case. Each comes under the name asked for. */
public record MatchedTable(Table table) implements Table {
  @Override
  public Schema schema() {
    return table.schema();
  }

  @Override
  public Frame load(List<String> names, Progress progress) {
    return matched(names, own -> table.load(own, progress));
  }

  @Override
  public Frame look(List<String> names, Progress progress) {
    return matched(names, own -> table.look(own, progress));
  }

  private Frame matched(List<String> names, Function<List<String>, Frame> reader) {
    Schema schema = schema();
    Frame frame = reader.apply(schema.spelled(names));
    return new Frame(
        frame.rows(),
        names.stream().map(name -> frame.column(schema.spelled(name)).named(name)).toList());
  }
}

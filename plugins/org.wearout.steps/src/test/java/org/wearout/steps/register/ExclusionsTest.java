package org.wearout.steps.register;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;

/** The table of exclusions against the cells that it lists. */
public class ExclusionsTest {
  private static final int ROWS = 600;

  @Test
  public void theTableHoldsEachLeftOutRowAsWrittenAndEachTextOnce() {
    SplittableRandom random = new SplittableRandom(1);
    List<List<String>> expected = new ArrayList<>();
    List<Exclusions> parts = new ArrayList<>();
    for (String table : List.of("register", "failures", "changes")) {
      Column dates = column(ColumnType.DATE, random);
      Optional<Column> ids =
          Optional.of(column(ColumnType.WHOLE, random)).filter(id -> !table.equals("failures"));
      Exclusions part = new Exclusions(table, "row", ids, dates);
      part.drop(row -> row % 3 == 0, "third");
      part.setAside(row -> row % 2 == 0, "second");
      parts.add(part);
      IntStream.range(0, ROWS)
          .filter(row -> row % 3 == 0 || row % 2 == 0)
          .forEach(
              row ->
                  expected.add(
                      List.of(
                          table,
                          String.valueOf(row + 1),
                          ids.map(id -> id.text(row)).orElse(""),
                          dates.text(row),
                          row % 3 == 0 ? "third" : "second")));
    }
    Frame frame = Exclusions.frame(parts.toArray(Exclusions[]::new));
    assertEquals(
        expected,
        IntStream.range(0, frame.rows())
            .mapToObj(row -> frame.columns().stream().map(column -> column.text(row)).toList())
            .toList());
    for (Column column : frame.columns()) {
      List<String> levels = column.asText().levels();
      assertEquals(column.name(), new HashSet<>(levels).size(), levels.size());
    }
  }

  /** Values that repeat, with blanks, and that agree in their low bits. */
  private static Column column(ColumnType type, SplittableRandom random) {
    return new NumberColumn(
        "values",
        type,
        random.ints(ROWS, -20, 20).mapToDouble(i -> i == 7 ? Double.NaN : 256.0 * i).toArray());
  }
}

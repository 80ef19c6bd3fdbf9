package org.wearout.steps.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wearout.core.lifetimes.Order;

/**
 * Text, with each distinct value kept once. A front end also uses it for whole numbers too long for
 * a double.
 *
 * @param codes for each row the position of its text in the levels, or {@link #MISSING}
 * @param levels distinct, in no set order; some may be unused
 */
public record TextColumn(String name, int[] codes, List<String> levels) implements Column {
  public static final int MISSING = -1;

  public static TextColumn of(String name, List<? extends @Nullable String> texts) {
    Builder builder = new Builder();
    texts.forEach(builder::add);
    return builder.build(name);
  }

  @Override
  public ColumnType type() {
    return ColumnType.TEXT;
  }

  @Override
  public int size() {
    return codes.length;
  }

  @Override
  public boolean missing(int row) {
    return codes[row] == MISSING;
  }

  @Override
  public String text(int row) {
    return missing(row) ? "" : levels.get(codes[row]);
  }

  @Override
  public TextColumn asText() {
    return this;
  }

  @Override
  public TextColumn named(String newName) {
    return new TextColumn(newName, codes, levels);
  }

  @Override
  public TextColumn select(int[] rows) {
    return new TextColumn(name, Order.take(codes, rows), levels);
  }

  /**
   * Columns end to end, as tidy text. Each distinct cell of a piece is looked at once, if it is
   * used.
   */
  public static TextColumn joined(String name, List<? extends Column> pieces) {
    Builder distinct = new Builder();
    int[] codes = new int[pieces.stream().mapToInt(Column::size).sum()];
    int row = 0;
    int found = 0;
    for (Column piece : pieces) {
      TextColumn text = piece.asText();
      int[] places = new int[text.levels.size() + 1];
      for (int code : text.codes) {
        if (places[code + 1] == 0) {
          distinct.add(code == MISSING ? "" : text.levels.get(code));
          places[code + 1] = ++found;
        }
        codes[row++] = places[code + 1] - 1;
      }
    }
    return distinct.build(name).select(codes);
  }

  /** A cell without spaces at its ends, no-break ones too, and with one spelling of each accent. */
  public static String tidy(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > 0x7f) {
        return Normalizer.normalize(cell.replace('\u00a0', ' ').strip(), Normalizer.Form.NFC);
      }
    }
    return cell.strip();
  }

  /** Collects cells, made {@link #tidy}. A blank is missing. */
  public static final class Builder {
    private final Map<String, Integer> seen = new HashMap<>();
    private final List<String> levels = new ArrayList<>();
    private final IntStream.Builder codes = IntStream.builder();

    public void add(@Nullable String cell) {
      String text = cell == null ? "" : tidy(cell);
      Integer code = text.isEmpty() ? Integer.valueOf(MISSING) : seen.get(text);
      if (code == null) {
        code = levels.size();
        seen.put(text, code);
        levels.add(text);
      }
      codes.add(code);
    }

    public TextColumn build(String name) {
      return new TextColumn(name, codes.build().toArray(), Collections.unmodifiableList(levels));
    }
  }
}

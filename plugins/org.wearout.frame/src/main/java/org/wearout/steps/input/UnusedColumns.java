package org.wearout.steps.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.StrayRows;
import org.wearout.steps.warning.WarningCode;

/** Warns of columns that a step passes over although they may change its result. */
final class UnusedColumns {
  private static final Pattern COUNTS =
      Pattern.compile(
          "(unit|item|part)? ?(quantity|qty|counts?)( (of )?(units|items|parts|pcs|failed|in state))?"
              + "|(number|num|no|n|nr|nb|#) ?(of )?(units|items|parts|pieces|samples|specimens|in state|in group)"
              + "|anzahl|menge|stück|stückzahl|aantal|antal|cantidad|quantité|quantità|quantidade");

  /** Names that may also mean a mass, a rate or a serial number. */
  private static final Pattern PERHAPS_COUNTS =
      Pattern.compile("n|num|number|units|pcs|pieces|cases|freq|frequency|weights?|nombre");

  /** Steps add these, so a user who names one beside its copy has already been asked which. */
  private static final Set<String> ADDED =
      Set.of("entry", "exit", "event", "lower", "upper", "failures", "exposure", "risk_score");

  private UnusedColumns() {}

  static void warn(Call call, Port port, List<String> loaded, StrayRows strays) {
    Schema schema = call.schema(port);
    List<String> used = schema.spelled(loaded);
    for (String name : used) {
      String copy = Schema.copyName(name, 1);
      if (schema.has(copy) && !used.contains(copy) && !ADDED.contains(name)) {
        call.warn(
            WarningCode.FILE_SHAPE,
            "The table has two columns named "
                + Words.quote(name)
                + ", and the first was used. The second is "
                + Words.quote(copy)
                + ".");
      }
    }
    if (!port.name().equals(Ports.TABLE.name())
        || !call.settings().applies(LifetimeOptions.WEIGHT)
        || !call.get(LifetimeOptions.WEIGHT).isEmpty()) {
      return;
    }
    for (Field field : schema.fields()) {
      if (!used.contains(field.name()) && holdsCounts(call, field, strays)) {
        call.warn(
            WarningCode.COLUMN_UNUSED,
            "Each row counts as one unit. If the column "
                + Words.quote(field.name())
                + " says how many units a row stands for, choose it under "
                + LifetimeOptions.WEIGHT.cite()
                + ".");
      }
    }
  }

  private static boolean holdsCounts(Call call, Field field, StrayRows strays) {
    String name = field.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d#]+", " ").strip();
    boolean sure = COUNTS.matcher(name).matches();
    if (!ColumnType.NUMERIC.contains(field.type())
        || !(sure || PERHAPS_COUNTS.matcher(name).matches())) {
      return false;
    }
    Column column =
        call.table(Ports.TABLE)
            .look(List.of(field.name()), call.progress().silent())
            .column(field.name());
    double[] counts =
        IntStream.range(0, column.size())
            .filter(row -> !strays.has(row) && !column.missing(row))
            .filter(row -> column instanceof NumberColumn || !Numbers.placeholder(column.text(row)))
            .mapToDouble(
                row ->
                    column instanceof NumberColumn numbers
                        ? numbers.values()[row]
                        : Numbers.parse(column.text(row).replaceAll("[,.' ](?=\\d{3}\\b)", "")))
            .toArray();
    boolean numbering =
        counts.length > 2
            && IntStream.range(1, counts.length).allMatch(i -> counts[i] == counts[i - 1] + 1);
    return !numbering
        && Arrays.stream(counts).allMatch(count -> count >= 0 && count == Math.rint(count))
        && Arrays.stream(counts).anyMatch(count -> count > 1)
        && (sure || looksGrouped(call.schema(Ports.TABLE), counts));
  }

  /** Counts begin low. Where each row has an id, a few small numbers are a trait of that unit. */
  private static boolean looksGrouped(Schema schema, double[] counts) {
    boolean ids = schema.names().stream().anyMatch(name -> name.matches("(?i)(.*[ _])?id"));
    return Arrays.stream(counts).anyMatch(count -> count <= 5)
        && (!ids || Arrays.stream(counts).anyMatch(count -> count >= 10));
  }
}

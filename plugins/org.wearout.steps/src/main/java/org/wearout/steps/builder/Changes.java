package org.wearout.steps.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Setup;
import org.wearout.steps.input.Rows;
import org.wearout.steps.option.ColumnGuess;
import org.wearout.steps.option.Guesses;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.register.Dates;
import org.wearout.steps.register.Exclusions;
import org.wearout.steps.register.Register;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.register.UnitLog;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/**
 * The dated changes to the units of a register, such as relinings, with the values that they set.
 */
final class Changes {
  static final Port PORT =
      Port.table(
              "changes",
              "Changes",
              "Optional. One row for each change to a unit, such as a relining, with the unit's id and the date. A unit gets a new row of lifetimes at each.")
          .asOptional();

  private static final String SECTION = "Changes";

  private static final Option<String> DATE =
      Options.column(
              "changed",
              "Date of the change",
              "The change holds from the end of this day, or of this year if only that is given. So a failure on that date counts as before it.",
              PORT,
              ColumnType.DATED)
          .in(SECTION)
          .whenConnected(PORT, true)
          .guessing(Guesses.dated(ColumnGuess.named("chang*", "relin*", "lined", "date", "year")));

  private static final Option<String> ID =
      Options.column(
              "changeId",
              "Unit id of a change",
              "The column that says which unit was changed. With none chosen, it has the name of the register's id.",
              PORT,
              ColumnType.PLAIN)
          .in(SECTION)
          .whenConnected(PORT, true)
          .guessing(Guesses.ID);

  private static final Option<List<String>> VALUES =
      Options.columns(
              "changeValues",
              "Values that a change sets",
              "Each gives a column such as current_lining, with the latest value that is not blank. Until a unit's first change it is that"
                  + " of the register's column of the same name or, without one, the text none or a missing number.",
              PORT,
              ColumnType.PLAIN)
          .in(SECTION)
          .whenConnected(PORT, true);

  static final List<Option<?>> OPTIONS = List.of(DATE, ID, VALUES);

  private final Call call;
  private final Rows register;
  private final Rows rows;
  private final Exclusions exclusions;
  private final double[] age;

  /** The rows in use, by unit and then by date, and where each unit's begin. */
  private final int[] ordered;

  private final int[] starts;

  /** Checks the settings, and gives the columns that the changes add. */
  static List<Field> fields(Setup setup) {
    setup.column(DATE);
    setup.schema(PORT).require(id(setup), ColumnType.PLAIN, ID.cite());
    return Stream.concat(
            Stream.of(new Field("changes", ColumnType.WHOLE)),
            setup.get(VALUES).stream().map(name -> current(setup, name)))
        .toList();
  }

  private static String id(Setup setup) {
    return setup.get(ID).isEmpty() ? setup.column(RegisterOptions.ID) : setup.get(ID);
  }

  private static Field current(Setup setup, String name) {
    ColumnType type = setup.schema(PORT).require(name, ColumnType.PLAIN, VALUES.cite()).type();
    ColumnType before =
        setup.schema(RegisterOptions.REGISTER).find(name).map(Field::type).orElse(type);
    boolean amounts = ColumnType.NUMERIC.containsAll(List.of(type, before));
    return new Field(
        "current_" + name, type == before ? type : amounts ? ColumnType.NUMBER : ColumnType.TEXT);
  }

  /** The register's columns that hold the values before any change. */
  static List<String> firstValues(Setup setup) {
    Schema register = setup.schema(RegisterOptions.REGISTER);
    return setup.get(VALUES).stream()
        .filter(
            name ->
                register
                    .find(name)
                    .filter(field -> ColumnType.PLAIN.contains(field.type()))
                    .isPresent())
        .toList();
  }

  /**
   * Reads the changes, and warns of those left out. The register's rows hold {@link #firstValues}.
   */
  Changes(Call call, Register units, Rows register) {
    this.call = call;
    this.register = register;
    rows =
        Rows.load(
            call,
            PORT,
            Stream.concat(Stream.of(id(call), call.get(DATE)), call.get(VALUES).stream()).toList());
    Column ids = rows.column(id(call));
    Dates dates = Dates.read(call, rows.column(call.get(DATE)), units.window());
    int[] unit =
        new UnitLog(register.column(call.get(RegisterOptions.ID))).units(ids, call.progress());
    exclusions = new Exclusions("changes", "change", Optional.of(ids), dates.column());
    rows.strays().forEach(exclusions::setAside);
    if (2 * Arrays.stream(unit).filter(own -> own < 0).count() > unit.length && units.size() > 0) {
      call.warn(
          WarningCode.IDS_UNMATCHED,
          "Most ids of the changes are not in the register. Check the column under "
              + ID.cite()
              + ".");
    }
    exclusions.drop(row -> !dates.known(row), "no usable date of the change");
    exclusions.drop(row -> unit[row] < 0, "id not in the register");
    exclusions.drop(row -> !units.exclusions().inUse(unit[row]), "its unit is left out");
    exclusions.drop(
        row -> dates.latest(row) < units.installed().earliest(unit[row]), "before installation");
    exclusions.drop(
        row -> dates.earliest(row) > units.until(unit[row]), "after the window or after removal");
    exclusions.warn(call);
    int[] kept = exclusions.kept();
    age = new double[unit.length];
    starts = new int[units.size() + 1];
    for (int row : kept) {
      age[row] = units.age(unit[row], dates.latest(row));
      starts[unit[row] + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    ordered = new int[kept.length];
    for (int at : Order.of(Order.take(age, kept))) {
      ordered[next[unit[kept[at]]]++] = kept[at];
    }
  }

  Exclusions exclusions() {
    return exclusions;
  }

  /** The ages in years at a unit's changes, ascending. */
  double[] ages(int unit) {
    return Order.take(age, Arrays.copyOfRange(ordered, starts[unit], starts[unit + 1]));
  }

  /** The {@link #fields} of rows, each of a unit that has had so many changes. */
  List<Column> columns(int[] units, int[] counts) {
    List<Column> columns = new ArrayList<>();
    columns.add(
        new NumberColumn(
            "changes", ColumnType.WHOLE, Arrays.stream(counts).asDoubleStream().toArray()));
    for (String name : call.get(VALUES)) {
      Column set = rows.column(name);
      Optional<Column> first =
          Optional.of(name).filter(firstValues(call)::contains).map(register::column);
      int[] source =
          IntStream.range(0, units.length).map(i -> latest(set, units[i], counts[i])).toArray();
      Field field = current(call, name);
      if (field.type() == ColumnType.TEXT) {
        TextColumn.Builder texts = new TextColumn.Builder();
        for (int i = 0; i < units.length; i++) {
          texts.add(
              source[i] >= 0
                  ? set.text(source[i])
                  : first.isPresent() ? first.get().text(units[i]) : "none");
        }
        columns.add(texts.build(field.name()));
      } else {
        double[] after = rows.numbers(name);
        double[] before = first.isPresent() ? register.numbers(name) : new double[0];
        // A flag that no change has set is off.
        double unset = field.type() == ColumnType.BOOLEAN ? 0 : Double.NaN;
        double[] values = new double[units.length];
        Arrays.setAll(
            values,
            i -> source[i] >= 0 ? after[source[i]] : first.isPresent() ? before[units[i]] : unset);
        columns.add(new NumberColumn(field.name(), field.type(), values));
      }
    }
    return columns;
  }

  /** Of a unit's first so many changes, the row of the last that has a value; or else -1. */
  private int latest(Column values, int unit, int count) {
    for (int at = starts[unit] + count - 1; at >= starts[unit]; at--) {
      if (!values.missing(ordered[at])) {
        return ordered[at];
      }
    }
    return -1;
  }
}

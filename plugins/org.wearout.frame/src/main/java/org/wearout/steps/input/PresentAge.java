package org.wearout.steps.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.Schema;

/**
 * Where a table holds each unit's present age.
 *
 * @param column blank if no age is needed
 * @param outcome a builder's event or upper column, by which failed units are known; blank if none
 * @param inService a builder's column by which removed units are known; blank if none
 */
public record PresentAge(String column, String outcome, String inService) {
  public static final PresentAge NONE = new PresentAge("", "", "");

  /** The builder adds this column where units are repaired, so that a failure ends none of them. */
  public static final String REPAIRS = "earlier_failures";

  /** Stands for the age of a unit that was taken out of service. */
  public static final double REMOVED = -1;

  /** Stands for the age of a unit that has already failed. */
  public static final double FAILED = Double.NEGATIVE_INFINITY;

  public static final Option<String> OPTION =
      Options.column(
              "age",
              "Present age",
              "The age from which the horizon counts. With none chosen, it is the exit age from a builder, and units that"
                  + " have already failed or been removed get no chance of failing.",
              Ports.TABLE,
              ColumnType.NUMERIC)
          .in("Predictions");

  public static PresentAge of(Setup setup) {
    Schema schema = setup.schema(Ports.TABLE);
    boolean built =
        (schema.find("exit").isPresent() && schema.find("event").isPresent())
            || (schema.find("lower").isPresent() && schema.find("upper").isPresent());
    if (!setup.get(OPTION).isEmpty() || !built) {
      return new PresentAge(setup.column(OPTION), "", "");
    }
    String inService = schema.find("in_service").isPresent() ? "in_service" : "";
    PresentAge age =
        schema.find("exit").isPresent() && schema.find("event").isPresent()
            ? new PresentAge("exit", schema.has(REPAIRS) ? "" : "event", inService)
            : new PresentAge("lower", "upper", inService);
    if (age.columns().stream()
        .anyMatch(name -> schema.has(Schema.copyName(schema.spelled(name), 1)))) {
      throw new RefusalException(
          "The table has more than one column of ages from a builder. Say which to use under "
              + OPTION.cite()
              + ".");
    }
    age.columns().forEach(name -> schema.require(name, ColumnType.PLAIN, OPTION.cite()));
    return age;
  }

  public List<String> columns() {
    return Stream.of(column, outcome, inService).filter(name -> !name.isEmpty()).toList();
  }

  /**
   * Each row's age; NaN where it is missing or impossible, or {@link #FAILED} or {@link #REMOVED}.
   */
  public double[] read(Frame batch, long rowsBefore) {
    if (column.isEmpty()) {
      return new double[batch.rows()];
    }
    double[] ages =
        Arrays.stream(Numbers.read(batch.column(column), rowsBefore))
            .map(age -> age >= 0 && Double.isFinite(age) ? age : Double.NaN)
            .toArray();
    if (!inService.isEmpty()) {
      Column serving = batch.column(inService);
      Arrays.setAll(
          ages,
          i ->
              serving.text(i).equalsIgnoreCase("false") || serving.text(i).equals("0")
                  ? REMOVED
                  : ages[i]);
    }
    if (!outcome.isEmpty()) {
      boolean interval = outcome.equals("upper");
      double[] values = Numbers.read(batch.column(outcome), rowsBefore);
      for (int i = 0; i < ages.length; i++) {
        if (!interval && values[i] != 0 && values[i] != 1 && !Double.isNaN(values[i])) {
          throw new RefusalException(
              "The column \"event\" holds "
                  + Numbers.text(values[i])
                  + " in row "
                  + (rowsBefore + i + 1)
                  + ", so it is not a builder's. Choose the column of ages under "
                  + OPTION.cite()
                  + ".");
        }
        ages[i] = (interval ? Double.isFinite(values[i]) : values[i] == 1) ? FAILED : ages[i];
      }
    }
    return ages;
  }
}

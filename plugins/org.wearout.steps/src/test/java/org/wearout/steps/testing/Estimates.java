package org.wearout.steps.testing;

import static org.junit.Assert.assertEquals;

import org.wearout.steps.table.Frame;

/** The rows of an {@code estimates} table, read by quantity. */
public record Estimates(Frame table) {
  public static Estimates of(Outcome out) {
    return new Estimates(out.table("estimates"));
  }

  /** Those with the given value in a column, such as a group or a mode. */
  public Estimates where(String column, String value) {
    return new Estimates(Frames.where(table, row -> table.column(column).text(row).equals(value)));
  }

  public double get(String quantity, String column) {
    Frame rows = where("quantity", quantity).table;
    assertEquals("Rows of " + quantity, 1, rows.rows());
    return rows.numbers(column)[0];
  }

  /** Asserts a value to a relative tolerance. */
  public Estimates check(String quantity, String column, double expected, double tolerance) {
    assertEquals(
        quantity + " " + column, expected, get(quantity, column), tolerance * Math.abs(expected));
    return this;
  }
}

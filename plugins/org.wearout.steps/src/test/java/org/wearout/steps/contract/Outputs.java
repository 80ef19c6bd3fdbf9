package org.wearout.steps.contract;

import static org.junit.Assert.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import org.wearout.steps.Port;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;

/** Compares what two runs gave. */
final class Outputs {
  private static final Set<String> BOOKKEEPING = Set.of("excluded", "warning_count", "warnings");

  private Outputs() {}

  /** Every table at full precision, and the model file. */
  static String exactly(Outcome outcome) {
    StringBuilder all = new StringBuilder();
    for (Port port : outcome.trial().step().outputs()) {
      if (port.kind() == Port.Kind.TABLE) {
        all.append(Frames.text(outcome.result().table(port)));
      } else if (port.kind() == Port.Kind.MODEL) {
        all.append(
            new String(ModelFile.write(outcome.result().model(port)), StandardCharsets.UTF_8));
      }
    }
    return all.toString();
  }

  /**
   * Asserts the same numbers in every table that a step computes, its counts of rows left out
   * aside.
   */
  static void assertSameNumbers(Outcome expected, Outcome actual, double tolerance) {
    for (Port port : expected.trial().step().outputs()) {
      if (port.kind() == Port.Kind.TABLE && !port.name().equals("excluded")) {
        for (Column column : expected.result().table(port).columns()) {
          if (column instanceof NumberColumn numbers && !BOOKKEEPING.contains(column.name())) {
            assertClose(
                port.name() + "." + column.name(),
                numbers.values(),
                actual.result().table(port).numbers(column.name()),
                tolerance);
          }
        }
      }
    }
  }

  /** The tolerance is relative to the larger of each value and the column's typical size. */
  static void assertClose(String what, double[] expected, double[] actual, double tolerance) {
    assertEquals(what + " rows", expected.length, actual.length);
    double typical =
        Arrays.stream(expected).filter(Double::isFinite).map(Math::abs).average().orElse(0);
    for (int i = 0; i < expected.length; i++) {
      double size = Double.isFinite(expected[i]) ? Math.max(Math.abs(expected[i]), typical) : 0;
      assertEquals(what + " row " + i, expected[i], actual[i], tolerance * size + 1e-12);
    }
  }
}

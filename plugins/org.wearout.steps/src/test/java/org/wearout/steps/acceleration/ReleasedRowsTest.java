package org.wearout.steps.acceleration;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;

/**
 * The table of tests has more rows than in 1.0.0, so the frozen workflow cannot compare it. Those
 * that 1.0.0 wrote for that workflow's settings, and for two other baselines, come first and hold.
 */
public class ReleasedRowsTest {
  private static final Frame RELEASED =
      Frames.read(
          Project.root()
              .resolve(
                  "plugins/org.wearout.steps/src/test/resources/released/acceleration-tests.csv"));

  private static final Trial TRIAL =
      Trial.of(
              "acceleration-test",
              Frames.read(Project.root().resolve("examples/data/life-test.csv")))
          .with("--exit hours --event failed --stress temperature --function arrhenius")
          .with("--temperature-unit celsius --use-stress 65 --covariates voltage --log voltage");

  @Test
  public void theReleasedRowsKeepTheirPlacesAndValues() {
    for (String method : List.of("weibull", "lognormal", "unspecified")) {
      Frame then =
          Frames.where(RELEASED, row -> RELEASED.column("method").text(row).equals(method));
      Frame now = TRIAL.with("--method", method).run().table("tests");
      assertTrue(method, then.rows() > 0 && now.rows() >= then.rows());
      for (Column column : then.columns().subList(1, then.columns().size())) {
        for (int row = 0; row < then.rows(); row++) {
          String place = method + ", " + then.column("test").text(row) + ", " + column.name();
          if (column instanceof NumberColumn numbers) {
            double value = numbers.values()[row];
            assertEquals(place, value, now.numbers(column.name())[row], 1e-9 * Math.abs(value));
          } else {
            assertEquals(place, column.text(row), now.column(column.name()).text(row));
          }
        }
      }
    }
  }
}

package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;

import java.util.Map;
import org.junit.Test;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Project;

/** A real water network, as its city publishes it. The expected values are from R. */
public class KitchenerTest extends InKnime {
  @Test
  public void thePublishedFilesGiveTheCountsAndTheWeibullFit() throws Exception {
    Flow flow =
        closing(
                Maker.make(
                    Recipe.parse(
                        """
        nodes:
          mains: {read: '%s'}
          breaks: {read: '%s'}
          of mains:
            node: nominal-value-row-filter
            in: {1: breaks}
            set: {selected_column: BREAK_TYPE, filter config/included_names: [MAIN]}
          real:
            node: nominal-value-row-filter
            in: {1: of mains}
            set: {selected_column: STATUS, filter config/excluded_names: [CANCELLED], filter config/enforce_option: EnforceExclusion}
          build:
            node: ltrc-builder
            in: {table: mains, failures: real}
            set: {installed: INSTALLATION_DATE, id: WATMAINID, failed: INCIDENT_DATE, failureId: ASSETID, windowStart: "1997-01-01", windowEnd: "2022-12-31"}
          fit: {node: aft-regression, in: {table: build}}
          materials:
            node: nominal-value-row-filter
            in: {1: build}
            set: {selected_column: MATERIAL, filter config/included_names: [CI, DI, PVC]}
          regression:
            node: aft-regression
            in: {table: materials}
            set: {covariates: [MATERIAL, PIPE_SIZE, Shape__Length], log: [PIPE_SIZE, Shape__Length], invalidRows: exclude}
        """
                            .formatted(
                                Project.field("kitchener_mains.csv"),
                                Project.field("kitchener_breaks.csv")))))
            .execute();
    Tables.assertExpected(
        flow, Map.of("build/summary", Map.of("rows", 15_761, "truncated", 7_750, "events", 1_003)));
    assertClose(4.70814109739, flow, "fit/coefficients", "estimate");
    assertClose(0.0208954995144, flow, "fit/coefficients", "std_error");
    assertClose(0.435744326817, flow, "fit/summary", "scale");
    assertClose(-6265.98967511, flow, "fit/summary", "log_likelihood");

    Expected expected =
        Expected.ofField("kitchener", "ltrc_weibull ~ material+log(size)+log(length)");
    expected.check("n", 0, Tables.numbers(flow.table("regression/summary"), "rows"));
    expected.check("scale", 1e-6, Tables.numbers(flow.table("regression/summary"), "scale"));
    expected.check("coef", 1e-6, Tables.numbers(flow.table("regression/coefficients"), "estimate"));
  }

  private static void assertClose(double expected, Flow flow, String output, String column) {
    assertEquals(
        column,
        expected,
        Tables.numbers(flow.table(output), column)[0],
        Math.abs(expected) * (column.equals("std_error") ? 1e-4 : 1e-6));
  }
}

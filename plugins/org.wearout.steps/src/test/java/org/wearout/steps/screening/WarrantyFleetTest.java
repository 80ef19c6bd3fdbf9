package org.wearout.steps.screening;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.SimulatedFleet;

/** From twelve correlated covariates to the one that matters most, on simulated fleets. */
public class WarrantyFleetTest {
  /** Screens a fleet, and ranks the chosen covariates by influence. */
  private static Outcome[] analyse(Frame fleet) {
    Outcome screened = Examples.trial("covariate-screening").table("table", fleet).run();
    String chosen = screened.texts("summary", "chosen").get(0);
    return new Outcome[] {
      screened,
      Examples.trial("kernel-conditional-survival")
          .table("table", fleet)
          .with("--covariates", chosen)
          .run()
    };
  }

  @Test
  public void theShippedFileIsTheSimulation() throws IOException {
    assertEquals(
        SimulatedFleet.simulate(1),
        Files.readString(Examples.folder().resolve("data/warranty.csv")));
  }

  @Test
  public void theExamplesFindThePlantedCovariatesAndRankTheStrongestFirst() {
    Outcome[] found = analyse(Frames.read(Examples.folder().resolve("data/warranty.csv")));
    Outcome screened = found[0].assertNoWarnings();
    assertEquals(8900, screened.summary("rows"), 0);
    assertEquals(0.03, screened.summary("events") / 8900, 0.004);
    assertEquals(12, screened.summary("candidates"), 0);
    assertTrue(Math.abs(screened.numbers("correlations", "correlation")[0]) > 0.7);
    assertEquals(
        List.of(String.join(",", SimulatedFleet.PLANTED)), screened.texts("summary", "chosen"));
    assertEquals(
        screened.texts("summary", "chosen").get(0),
        Examples.flags("kernel-conditional-survival").get("--covariates"));
    assertEquals(
        SimulatedFleet.PLANTED.get(0),
        found[1].assertNoWarnings().texts("influence", "covariate").get(0));
  }

  @Test
  public void soDoOtherSeeds() {
    for (long seed = 2; seed <= 4; seed++) {
      Outcome[] found = analyse(Frames.parse(SimulatedFleet.simulate(seed)));
      assertTrue(
          "seed " + seed,
          found[1].texts("influence", "covariate").containsAll(SimulatedFleet.PLANTED));
      assertEquals(
          "seed " + seed,
          SimulatedFleet.PLANTED.get(0),
          found[0].texts("ranking", "covariate").get(0));
      assertEquals(
          "seed " + seed,
          SimulatedFleet.PLANTED.get(0),
          found[1].texts("influence", "covariate").get(0));
    }
  }

  /** The distance driven depends on town driving, which speed measures best. */
  @Test
  public void leastSquaresFindsWhatSetsTheWatchInstead() {
    Outcome out =
        Examples.trial("covariate-screening")
            .with("--criterion r-squared")
            .run()
            .assertWarns("ignores censoring");
    assertEquals("speed", out.texts("subsets", "covariates").get(0));
  }

  /** Prints how often the analysis succeeds over seeds 1 to the given one. */
  public static void main(String[] arguments) {
    int fleets = Integer.parseInt(arguments[0]);
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (long seed = 1; seed <= fleets; seed++) {
      Outcome[] found = analyse(Frames.parse(SimulatedFleet.simulate(seed)));
      List<String> chosen = found[1].texts("influence", "covariate");
      boolean all = chosen.containsAll(SimulatedFleet.PLANTED);
      String strongest = SimulatedFleet.PLANTED.get(0);
      counts.merge("failures", (int) found[0].summary("events"), Integer::sum);
      counts.merge("all planted chosen", all ? 1 : 0, Integer::sum);
      counts.merge(
          "and no other",
          all && chosen.size() == SimulatedFleet.PLANTED.size() ? 1 : 0,
          Integer::sum);
      counts.merge(
          "strongest first in screening",
          found[0].texts("ranking", "covariate").get(0).equals(strongest) ? 1 : 0,
          Integer::sum);
      counts.merge(
          "strongest first in influence", chosen.get(0).equals(strongest) ? 1 : 0, Integer::sum);
      boolean warned = found[1].texts("summary", "warnings").get(0).contains("do not settle");
      counts.merge("ranking called unsettled", warned ? 1 : 0, Integer::sum);
      counts.merge(
          "wrong first without that warning",
          !warned && !chosen.get(0).equals(strongest) ? 1 : 0,
          Integer::sum);
    }
    counts.forEach((what, count) -> System.out.println(what + ": " + count));
  }
}

package org.wearout.steps.input;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Map;
import org.junit.Test;
import org.wearout.steps.Steps;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;

/** The reports of the guides name the unit of age. */
public class UnitOfAgeTest {
  private static final Outcome PUMPS =
      Trial.of("life-data-analysis", example("water-pumps")).with("--exit km --event failed").run();

  private static Frame example(String name) {
    return Frames.read(Project.root().resolve("examples/data/" + name + ".csv"));
  }

  private static void assertSays(Outcome outcome, String... fragments) {
    String html = outcome.html();
    for (String fragment : fragments) {
      assertTrue(fragment, html.contains(fragment));
    }
  }

  @Test
  public void oneOfAUnitIsSingularOrUnnamed() {
    assertEquals("1 hour", new UnitOfAge("hours").amount(1));
    assertEquals("hour", new UnitOfAge("hours").one());
    assertEquals("unit of age", new UnitOfAge("flashes").one());
    assertEquals("age 2,000", UnitOfAge.UNKNOWN.age(2000));
  }

  @Test
  public void theHeadlineHoldsLivesAndOnlyAWeibullsParameters() {
    assertSays(PUMPS, "B10 life in km (", "mean life in km (", "fail by 88,797 km", "has mu = 12");
    assertFalse(PUMPS.html().contains("mu ("));
    Trial bench =
        Trial.of("life-data-analysis", example("bench-test")).with("--exit hours --event failed");
    assertSays(bench.run(), "beta (", "eta in hours (");
    assertSays(bench.with("--group design").run(), "fail by 732 hours", "has beta = 2.41");
  }

  @Test
  public void theLabsOtherNodesNameTheUnit() {
    assertSays(
        Trial.of("failure-modes", example("bench-test")).with("--exit hours --mode mode").run(),
        "B10 life in hours (");
    assertSays(
        Trial.of("acceleration-test", example("life-test"))
            .with("--exit hours --event failed --stress temperature --function arrhenius")
            .with("--temperature-unit celsius --use-stress 65")
            .run(),
        "B10 life in hours (");
  }

  @Test
  public void theReplacementAgeTakesTheUnitThatIsGiven() {
    Trial trial =
        new Trial(Steps.byId("replacement-age"), Map.of(), Map.of(), Map.of())
            .model(PUMPS.model())
            .with("--planned-cost 400 --failure-cost 2500");
    assertSays(trial.run(), "Replace at age 79,492,", "per unit of age in place", "--age-unit");
    assertSays(
        trial.with("--age-unit km").run(), "Replace at 79,492 km,", "per km in", "Cost per km");
  }

  @Test
  public void theSparesTakeItFromAColumnThatIsNamedAfterItAlone() {
    Trial trial =
        Trial.of("spares-forecast", example("trucks"))
            .model(PUMPS.model())
            .with("--age pump_km --horizon 36000");
    assertSays(trial.run(), "horizon of 36,000 with", "--age-unit");
    assertSays(trial.with("--age-unit km").run(), "horizon of 36,000 km", "each of 3,000 km");
    assertSays(trial.with("--age km").run(), "horizon of 36,000 km");
  }
}

package org.wearout.steps.contract;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.steps.View;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** What holds for every step's view. */
@RunWith(Parameterized.class)
public class ViewContractTest {
  private static final Pattern AXIS =
      Pattern.compile("(?<=&quot;[xy]&quot;:\\{&quot;label&quot;:&quot;).*?(?=&quot;)");

  @Parameterized.Parameter public Subject subject;

  /** Each step under its usual method only. */
  @Parameterized.Parameters(name = "{0}")
  public static List<Subject> subjects() {
    return Subject.all().stream()
        .filter(one -> one.name().equals(one.trial().step().id()))
        .toList();
  }

  @Test
  public void everyPartThatIsOfferedIsOnThePageAndCountsDoNotOpenIt() {
    Outcome out = subject.plain();
    String page = out.html();
    for (String part : View.parts(out.trial().step()).keySet()) {
      assertTrue(part, page.contains(" data-part=\"" + part + "\""));
    }
    assertFalse(page.substring(0, page.indexOf("</section>")).contains("<p>The data are "));
  }

  @Test
  public void noAxisIsCalledAgeWhereTheUserHasAName() {
    assumeTrue(subject.readsLifetimes());
    LifetimeColumns columns = subject.lifetimes();
    String age = columns.intervals() ? columns.upper() : columns.exit();
    Frame table = Frames.with(subject.table(), subject.table().column(age).named("cycles"));
    Trial trial =
        columns.intervals()
            ? subject
                .on(table)
                .with("--lifetimes interval --upper cycles")
                .with("--lower", columns.lower())
            : subject.on(table).with("--lifetimes exit --exit cycles");
    List<String> axes = AXIS.matcher(trial.run().html()).results().map(MatchResult::group).toList();
    assertFalse(axes.isEmpty());
    assertEquals(
        List.of(), axes.stream().filter(label -> label.matches("Age\\b.*|Life|Time")).toList());
  }
}

package org.wearout.steps.builder;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.wearout.core.run.Progress;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The paper's Table 1, and small registers worked by hand. */
public class IntervalBuilderTest {
  private static final Trial TABLE_1 =
      Trial.of(
              "interval-builder",
              Frames.parse("laid,failed\n2003,2003\n2002,2004\n1994,2004\n2003,2007\n1998,2007\n"))
          .with("--installed laid --failed failed --window-start 2000 --window-end 2006");

  private static String intervals(Outcome built) {
    return Frames.text(
            built
                .table("lifetimes")
                .load(List.of("entry", "lower", "upper", "censoring"), Progress.NONE))
        .replace("entry,lower,upper,censoring\n", "");
  }

  @Test
  public void thePapersRuleGivesTable1AndWarns() {
    Outcome built = TABLE_1.with("--intervals paper").run().assertWarns("biased", "2 units");
    assertEquals(
        "0,0,1,left-censored\n0,2,3,confined\n0,4,10,confined\n0,3,,right-censored\n0,9,,right-censored\n",
        intervals(built));
  }

  @Test
  public void theDefaultTruncatesAtMidYearAges() {
    String expected =
        "0,0,0.5,left-censored\n0,1.5,2.5,confined\n5.5,9.5,10.5,confined\n0,3.5,,right-censored\n1.5,8.5,,right-censored\n";
    assertEquals(expected, intervals(TABLE_1.run()));
    assertEquals(
        expected,
        intervals(
            TABLE_1
                .table(
                    "table",
                    Frames.parse(
                        "laid,failed\n2003-01-05,2003-02-01\n2002-12-31,2004-01-01\n1994-06-06,2004-12-31\n2003-03-03,2007-01-01\n1998-08-08,\n"))
                .run()));
  }

  @Test
  public void inspectionsInTheRegister() {
    Outcome built =
        Trial.of(
                "interval-builder",
                Frames.parse(
                    """
        laid,ok,bad
        2000-01-01,2000-01-11,2000-01-31
        2000-01-01,,2000-01-21
        2000-01-01,2000-01-16,
        2000-01-01,,
        2000-01-01,2000-02-01,2000-01-21
        2000-01-01,,1999-01-01
        """))
            .with("--installed laid --last-working ok --first-failed bad --time-unit days")
            .run();
    assertEquals(
        "0,10,30,confined\n0,0,20,left-censored\n0,15,,right-censored\n", intervals(built));
    assertEquals(
        List.of(
            "not inspected while under watch",
            "seen working after it was seen failed",
            "seen failed on or before installation"),
        built.texts("excluded", "reason"));
  }

  @Test
  public void inspectionsInALogWithAWindow() {
    Outcome built =
        Trial.of(
                "interval-builder",
                Frames.parse("id,laid\na,1990\nb,1990\nc,1990\nd,1990\ne,1990\nf,1990\n"))
            .table(
                "failures",
                Frames.parse(
                    "id,ok,bad\na,2001,\na,2003,\na,,2006\na,,2005\nb,1995,2002\nc,2004,2199\nd,,1999\nz,2001,\ne,,2002\nf,,2002\n"))
            .with(
                "--installed laid --id id --last-working ok --first-failed bad --window-start 2000 --window-end 2006")
            .run()
            .assertWarns("Nothing shows that 3 units", "too short");
    assertArrayEquals(
        new double[] {9.5, 9.5, 9.5, 9.5, 9.5}, built.numbers("lifetimes", "entry"), 0);
    // Seen working in a year means working on its first day.
    assertArrayEquals(
        new double[] {12.5 + 1 / 365.0, 9.5, 13.5 + 1 / 366.0, 9.5, 9.5},
        built.numbers("lifetimes", "lower"),
        1e-9);
    assertArrayEquals(
        new double[] {15.5, 12.5, Double.NaN, 12.5, 12.5}, built.numbers("lifetimes", "upper"), 0);
    assertEquals(
        List.of(
            "seen failed before the window",
            "seen failed after the window or after removal",
            "its unit is left out",
            "id not in the register"),
        built.texts("excluded", "reason"));
  }

  @Test
  public void aFailureFoundInTheYearOfRemovalCounts() {
    assertArrayEquals(
        new double[] {5},
        Trial.of(
                "interval-builder",
                Frames.parse("laid,ok,bad,gone\n1991,1993-12-31,1996,1996-07-01\n"))
            .with("--installed laid --last-working ok --first-failed bad --removed gone")
            .run()
            .numbers("lifetimes", "upper"),
        1e-12);
  }
}

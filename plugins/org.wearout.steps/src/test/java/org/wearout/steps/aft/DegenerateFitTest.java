package org.wearout.steps.aft;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.function.IntPredicate;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** Data with no finite or no single maximum get a warning, never a silent number. */
@RunWith(Parameterized.class)
public class DegenerateFitTest {
  @Parameterized.Parameter public String method;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> methods() {
    return List.of("weibull", "lognormal", "loglogistic");
  }

  private Outcome fit(Frame table, String flags) {
    return Trial.of("aft-regression", table).with("--method", method).with(flags).run();
  }

  @Test
  public void aLevelWithNoFailuresLeavesTheOtherTermsAsWithoutIt() {
    Frame all = Frames.published("veteran");
    String flags = "--exit time --event status --covariates celltype,karno";
    for (String level : List.of("large", "adeno")) {
      IntPredicate inLevel = i -> all.column("celltype").text(i).equals(level);
      Outcome with =
          fit(
              Frames.with(all, "status", i -> inLevel.test(i) ? 0 : all.numbers("status")[i]),
              flags);
      Outcome without = fit(Frames.where(all, inLevel.negate()), flags);
      with.assertWarns("no finite estimate", "celltype=" + level);
      assertTrue(Double.isNaN(with.coefficient("celltype=" + level, "estimate")));
      assertEquals(
          without.coefficient("karno", "estimate"), with.coefficient("karno", "estimate"), 1e-7);
      assertEquals(
          without.coefficient("karno", "std_error"), with.coefficient("karno", "std_error"), 1e-7);
      assertEquals(without.summary("scale"), with.summary("scale"), 1e-7);
      Outcome predicted = Trial.of("survival-predictor", all).model(with.model()).run();
      predicted.assertWarns("For 27 rows", "no finite estimate");
    }
  }

  @Test
  public void aScaleRunningToZero() {
    fit(Frames.parse("exit,event\n5,1\n5,1\n5,1\n3,0\n"), "")
        .assertWarns("no finite estimate for the scale");
    fit(Frames.parse("exit,event\n5,1\n5,1\n"), "").assertWarns("no finite estimate for the scale");
    fit(Frames.parse("exit,event,x\n1,1,0\n2,1,1\n4,1,2\n8,1,3\n"), "--covariates x")
        .assertWarns("no finite estimate for the scale");
    fit(Frames.parse("lower,upper\n1,4\n2,5\n3,6\n"), "")
        .assertWarns("no finite estimate for the scale");
  }

  @Test
  public void oneInspectionCannotTellTheScale() {
    fit(Frames.parse("lower,upper,n\n0,7,30\n7,,70\n"), "--weight n")
        .assertWarns("no finite estimate for the scale");
  }

  @Test
  public void onlyLeftCensoredRows() {
    fit(Frames.parse("lower,upper\n0,7\n0,9\n0,3\n"), "").assertWarns("no finite estimate");
  }

  /** Failures only just after entry favour ever shorter lives, without end. */
  @Test
  public void aPlateauUnderLateEntry() {
    StringBuilder csv = new StringBuilder("entry,exit,event\n");
    for (int i = 1; i <= 40; i++) {
      csv.append("10,").append(i <= 20 ? 10 + 0.01 * i : 100 * i).append(i <= 20 ? ",1\n" : ",0\n");
    }
    fit(Frames.parse(csv.toString()), "").assertWarns("no finite estimate");
  }

  @Test
  public void constantAndCollinearTermsAreNamedAndLeftOut() {
    Frame all = Frames.published("veteran");
    Frame table =
        Frames.with(
            Frames.with(all, "same", i -> i % 2 == 0 ? 0.3 : 0.1 + 0.2),
            "sum",
            i -> all.numbers("age")[i] + 3 * all.numbers("karno")[i]);
    String flags = "--exit time --event status --covariates ";
    Outcome out =
        fit(table, flags + "same,age,karno,sum")
            .assertWarns("constant", "same")
            .assertWarns("collinear", "sum");
    assertEquals(
        fit(table, flags + "age,karno").coefficient("karno", "estimate"),
        out.coefficient("karno", "estimate"),
        1e-12);
  }
}

package org.wearout.steps.prediction;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.Roughness;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.input.PresentAge;
import org.wearout.steps.report.Words;

/**
 * Answers the questions for one row, and says what is doubtful about the answers. It has no state.
 */
final class RowPredictor {
  private static final Remark NO_COVARIATE =
      new Remark(Remark.Kind.NOTE, "a covariate is missing, impossible or an unseen level");
  private static final Remark EARLIER =
      new Remark(Remark.Kind.NOTE, "the unit's last row has its prediction");
  private static final Remark FAILED = new Remark(Remark.Kind.NOTE, "already failed");
  private static final Remark REMOVED = new Remark(Remark.Kind.NOTE, "removed from service");
  private static final Remark NO_AGE =
      new Remark(
          Remark.Kind.DOUBT,
          "the present age is missing or negative, so there is no failure_chance");

  private static final Remark NO_STEP =
      new Remark(
          Remark.Kind.NOTE, "the chance is 0 as no failure was seen in training at these ages");

  private final SurvivalModel model;
  private final boolean limits;
  private final Questions questions;
  private final Coding coding;
  private final List<Remark> outside;
  private final List<Remark> uncombined;
  private final List<Remark> beyond;
  private final List<Remark> beyondOwn;
  private final List<Remark> unknown;
  private final List<Remark> withheld;
  private final List<Remark> thin;
  private final List<Remark> coarse;
  private final Remark early;

  /** Without {@code shown}, only the remarks and the answers are needed, not their limits. */
  RowPredictor(SurvivalModel model, Questions questions, boolean shown) {
    this.model = model;
    limits = shown && questions.limits();
    this.questions = questions;
    coding = model.coding();
    uncombined =
        coding.interactions().stream()
            .map(
                pair ->
                    new Remark(
                        Remark.Kind.EXTRAPOLATION,
                        "training had no such combination of "
                            + coding.names().get(pair.first())
                            + " and "
                            + coding.names().get(pair.second())))
            .toList();
    outside =
        coding.covariates().stream()
            .map(
                c ->
                    new Remark(
                        Remark.Kind.EXTRAPOLATION,
                        c.name()
                            + " is outside the training range, "
                            + Words.number(c.least(), 6)
                            + " to "
                            + Words.number(c.most(), 6)))
            .toList();
    beyond =
        each(
            questions,
            Remark.Kind.EXTRAPOLATION,
            " goes beyond the oldest age in training, " + Words.number(model.ages().last()));
    beyondOwn =
        each(
            questions,
            Remark.Kind.EXTRAPOLATION,
            " goes beyond the oldest age of its group in training");
    unknown =
        each(
            questions,
            Remark.Kind.DOUBT,
            " is missing, as the model's curve does not reach that far");
    withheld =
        each(
            questions,
            Remark.Kind.THIN,
            " is missing, as it would rest on the last one or two units in training");
    thin =
        each(
            questions,
            Remark.Kind.THIN,
            " rests on a large step among the last few units in training");
    coarse =
        each(
            questions,
            Remark.Kind.COARSE,
            " may be too high, as failures in training count at the end of their year or other step of age");
    early =
        new Remark(
            Remark.Kind.EXTRAPOLATION,
            "no unit in training was watched before age " + Words.number(model.ages().first()));
  }

  private static List<Remark> each(Questions questions, Remark.Kind kind, String words) {
    return questions.all().stream().map(q -> new Remark(kind, q.column() + words)).toList();
  }

  /** Writes the row's numbers into the columns, which start as NaN, and adds its remarks. */
  void predict(
      double[] values,
      Supplier<LifeCurve> life,
      double age,
      double[][] columns,
      int row,
      List<Remark> remarks) {
    List<Covariate> covariates = coding.covariates();
    for (int c = 0; c < values.length; c++) {
      if (Double.isNaN(values[c])) {
        remarks.clear();
        remarks.add(NO_COVARIATE);
        return;
      }
      if (Ties.before(values[c], covariates.get(c).least())
          || Ties.before(covariates.get(c).most(), values[c])) {
        remarks.add(outside.get(c));
      }
    }
    for (int k = 0; k < uncombined.size(); k++) {
      if (!coding.interactions().get(k).covers(coding, values)) {
        remarks.add(uncombined.get(k));
      }
    }
    LifeCurve curve = life.get();
    Optional<String> caution = curve.caution();
    caution.ifPresent(text -> remarks.add(new Remark(Remark.Kind.DOUBT, text)));
    columns[0][row] = curve.riskScore();
    if (age == UnitRows.EARLIER) {
      remarks.add(EARLIER);
      return;
    }
    int width = questions.limits() ? 3 : 1;
    for (int q = 0; q < questions.all().size(); q++) {
      Question question = questions.all().get(q);
      if (question instanceof Question.Chance && !(age >= 0)) {
        remarks.add(Double.isNaN(age) ? NO_AGE : age == PresentAge.REMOVED ? REMOVED : FAILED);
        continue;
      }
      double answer = question.answer(curve, age);
      Roughness roughness = question.roughness(curve, age);
      if (Double.isNaN(answer)) {
        boolean bare = roughness == Roughness.THIN && question instanceof Question.Life;
        remarks.add((bare ? withheld : unknown).get(q));
        continue;
      }
      if (roughness != Roughness.NONE) {
        remarks.add((roughness == Roughness.THIN ? thin : coarse).get(q));
      }
      if (answer == 0 && question instanceof Question.Chance) {
        remarks.add(NO_STEP);
      }
      columns[1 + q * width][row] = answer;
      if (limits) {
        Limits range = question.limits(curve, age, questions.level());
        columns[2 + q * width][row] = range.lower();
        columns[3 + q * width][row] = range.upper();
      }
      AgeRange ages = model.ages();
      if (Ties.before(ages.last(), question.to(age, answer))) {
        remarks.add(beyond.get(q));
      } else if (Ties.before(model.agesOf(values).last(), question.to(age, answer))) {
        remarks.add(beyondOwn.get(q));
      }
      if (ThinRisk.late(ages.first(), question.from(age), ages.last())
          && !remarks.contains(early)) {
        remarks.add(early);
      }
    }
  }
}

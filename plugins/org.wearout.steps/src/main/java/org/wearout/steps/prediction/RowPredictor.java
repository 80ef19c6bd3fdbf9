package org.wearout.steps.prediction;

import java.util.List;
import java.util.Optional;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.report.Words;

/**
 * Answers the questions for one row, and says what is doubtful about the answers. It has no state.
 */
final class RowPredictor {
  /**
   * Training data that begin later than this share of the last age say nothing about early life.
   */
  private static final double LATE_START = 0.1;

  private static final Remark NO_COVARIATE =
      new Remark(Remark.Kind.NOTE, "a covariate is missing, impossible or an unseen level");
  private static final Remark FAILED = new Remark(Remark.Kind.NOTE, "already failed");
  private static final Remark REMOVED = new Remark(Remark.Kind.NOTE, "removed from service");
  private static final Remark NO_AGE =
      new Remark(
          Remark.Kind.DOUBT,
          "the present age is missing or negative, so there is no failure_chance");

  private final SurvivalModel model;
  private final Questions questions;
  private final List<Remark> outside;
  private final List<Remark> beyond;
  private final List<Remark> unknown;
  private final Remark early;

  RowPredictor(SurvivalModel model, Questions questions) {
    this.model = model;
    this.questions = questions;
    outside =
        model.coding().covariates().stream()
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
        questions.all().stream()
            .map(
                q ->
                    new Remark(
                        Remark.Kind.EXTRAPOLATION,
                        q.column()
                            + " goes beyond the oldest age in training, "
                            + Words.number(model.ages().last())))
            .toList();
    unknown =
        questions.all().stream()
            .map(
                q ->
                    new Remark(
                        Remark.Kind.DOUBT,
                        q.column() + " is missing, as the model's curve does not reach that far"))
            .toList();
    early =
        new Remark(
            Remark.Kind.EXTRAPOLATION,
            "no unit in training was watched before age " + Words.number(model.ages().first()));
  }

  /** Writes the row's numbers into the columns, which start as NaN, and adds its remarks. */
  void predict(double[] values, double age, double[][] columns, int row, List<Remark> remarks) {
    List<Covariate> covariates = model.coding().covariates();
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
    LifeCurve curve = model.curve(values);
    Optional<String> caution = curve.caution();
    caution.ifPresent(text -> remarks.add(new Remark(Remark.Kind.DOUBT, text)));
    columns[0][row] = curve.riskScore();
    int width = questions.limits() ? 3 : 1;
    for (int q = 0; q < questions.all().size(); q++) {
      Question question = questions.all().get(q);
      if (question instanceof Question.Chance && !(age >= 0)) {
        remarks.add(Double.isNaN(age) ? NO_AGE : age == PresentAge.REMOVED ? REMOVED : FAILED);
        continue;
      }
      double answer = question.answer(curve, age);
      if (Double.isNaN(answer)) {
        remarks.add(unknown.get(q));
        continue;
      }
      columns[1 + q * width][row] = answer;
      if (questions.limits()) {
        Limits limits = question.limits(curve, age, questions.level());
        columns[2 + q * width][row] = limits.lower();
        columns[3 + q * width][row] = limits.upper();
      }
      AgeRange ages = model.ages();
      if (Ties.before(ages.last(), question.to(age, answer))) {
        remarks.add(beyond.get(q));
      }
      if (ages.first() - question.from(age) > LATE_START * ages.last()
          && !remarks.contains(early)) {
        remarks.add(early);
      }
    }
  }
}

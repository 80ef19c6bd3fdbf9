package org.wearout.steps.model;

import static org.wearout.steps.model.Forms.FLAG;
import static org.wearout.steps.model.Forms.NUMBER;
import static org.wearout.steps.model.Forms.NUMBERS;
import static org.wearout.steps.model.Forms.ROWS;
import static org.wearout.steps.model.Forms.TEXT;
import static org.wearout.steps.model.Forms.WHOLE;
import static org.wearout.steps.model.Forms.choice;
import static org.wearout.steps.model.Forms.list;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wearout.core.curve.CurveDoubt;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.Interaction;
import org.wearout.core.design.Spline;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.lifetimes.Grain;

/** The parts that several kinds of model store. */
final class SharedParts {
  static final Part<AgeRange> AGES =
      new Part<>(
          "Ages",
          AgeRange.class,
          f -> {
            var first = f.add("first", NUMBER, AgeRange::first, "The least age");
            var last = f.add("last", NUMBER, AgeRange::last, "The greatest age");
            return in -> new AgeRange(in.get(first), in.get(last));
          });

  private static final Form<Optional<Spline>> KNOTS =
      Forms.mapped(
          NUMBERS,
          spline -> spline.map(Spline::knots).orElse(new double[0]),
          knots -> knots.length == 0 ? Optional.empty() : Optional.of(new Spline(knots)));

  static final Part<Covariate> COVARIATE =
      new Part<>(
          "Covariate",
          Covariate.class,
          f -> {
            var name = f.add("name", TEXT, Covariate::name, "The input column");
            var kind =
                f.add(
                    "kind",
                    choice(Covariate.Kind.class, "NUMERIC LOG CATEGORICAL"),
                    Covariate::kind,
                    "How it enters");
            var levels =
                f.add(
                    "levels",
                    list(TEXT),
                    Covariate::levels,
                    "A category's levels, the reference first");
            var least = f.add("least", NUMBER, Covariate::least, "The least value seen");
            var most = f.add("most", NUMBER, Covariate::most, "The greatest value seen");
            var spline =
                f.since(
                    2,
                    "knots",
                    KNOTS,
                    Covariate::spline,
                    "Those of a natural cubic spline, after any logarithm, or none. Each but the middle one (of four, the third) has a term that is 1 there and 0 at the others");
            var keepsMissing =
                f.since(
                    2,
                    "keepsMissing",
                    FLAG,
                    Covariate::keepsMissing,
                    "Whether a row without a value has the level `" + Covariate.MISSING + "`");
            return in ->
                new Covariate(
                    in.get(name),
                    in.get(kind),
                    in.get(levels),
                    in.get(least),
                    in.get(most),
                    in.get(spline, Optional.empty()),
                    in.get(keepsMissing, false));
          });

  private static final Part<Interaction> INTERACTION =
      new Part<>(
          "Interaction",
          Interaction.class,
          f -> {
            var first =
                f.add("first", WHOLE, Interaction::first, "The position of a covariate, from 0");
            var second = f.add("second", WHOLE, Interaction::second, "That of the other");
            var least =
                f.add(
                    "least",
                    list(NUMBER),
                    Interaction::least,
                    "For each combination of their levels, the least value seen of the one that is a number. For two numbers, that of the product of their distances from mid-range; for none, 0");
            var most =
                f.add(
                    "most",
                    list(NUMBER),
                    Interaction::most,
                    "The greatest such value; below the least if the combination was not seen");
            return in ->
                new Interaction(in.get(first), in.get(second), in.get(least), in.get(most));
          });

  static final Part<Coding> CODING =
      new Part<>(
          "Coding",
          Coding.class,
          f -> {
            var covariates =
                f.add(
                    "covariates",
                    list(COVARIATE),
                    Coding::covariates,
                    "A number gives one term, and a category one for each level but the first");
            var interactions =
                f.since(
                    2,
                    "interactions",
                    list(INTERACTION),
                    Coding::interactions,
                    "Their terms follow: each term of the first covariate times each of the second, with the first running fastest");
            return in -> new Coding(in.get(covariates), in.get(interactions, List.of()));
          });

  static final Part<LinearPredictor> PREDICTOR =
      new Part<>(
          "Linear predictor",
          LinearPredictor.class,
          f -> {
            var coding = f.add("coding", CODING, LinearPredictor::coding, "Its terms");
            var centres = f.add("centres", NUMBERS, LinearPredictor::centres, "The terms' means");
            var parameters =
                f.add(
                    "parameters",
                    NUMBERS,
                    LinearPredictor::parameters,
                    "The value at the centres, a slope for each term, then any further parameters");
            var covariance =
                f.add("covariance", ROWS, LinearPredictor::covariance, "That of the parameters");
            return in ->
                new LinearPredictor(
                    in.get(coding), in.get(centres), in.get(parameters), in.get(covariance));
          });

  static final Form<CurveDoubt> DOUBT =
      choice(CurveDoubt.class, "NONE THIN UNWATCHED CONDITIONAL NO_FAILURES MISFIT INHERITED");

  static final Part<Footing> FOOTING =
      new Part<>(
          "Footing",
          Footing.class,
          f -> {
            var step =
                f.add(
                    "step",
                    NUMBER,
                    own -> own.grain().step(),
                    "The width of the grid on which failure ages lie; 0 for exact ages");
            var anchor =
                f.add("anchor", NUMBER, own -> own.grain().anchor(), "One age of that grid");
            var units =
                f.add(
                    "units",
                    NUMBER,
                    Footing::units,
                    "How many units there were; infinite if not known");
            var fewFrom =
                f.add(
                    "fewFrom",
                    NUMBER,
                    Footing::fewFrom,
                    "After it, fewer than 10 units are at risk");
            var bareFrom =
                f.add("bareFrom", NUMBER, Footing::bareFrom, "After it, fewer than 3 are");
            return in ->
                new Footing(
                    new Grain(in.get(step), in.get(anchor)),
                    in.get(units),
                    in.get(fewFrom),
                    in.get(bareFrom));
          });

  private SharedParts() {}

  /** Declares a step curve's footing. An older file has as much as its steps show. */
  static <T> Function<Part.Values, Footing> footing(
      Part<T>.Fields f, Function<T, Footing> getter, Part.Field<T, double[]> times) {
    var footing = f.since(2, "footing", FOOTING, getter, "The grain and the thin end of its data");
    return in -> in.get(footing, Footing.ofSteps(in.get(times)));
  }
}

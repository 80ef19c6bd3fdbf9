package org.wearout.steps.model;

import static org.wearout.steps.model.Forms.FLAG;
import static org.wearout.steps.model.Forms.NUMBER;
import static org.wearout.steps.model.Forms.NUMBERS;
import static org.wearout.steps.model.Forms.TEXT;
import static org.wearout.steps.model.Forms.WHOLE;
import static org.wearout.steps.model.Forms.list;

import org.wearout.core.fit.Limits;
import org.wearout.core.recurrent.NetworkLevel;
import org.wearout.core.recurrent.ProcessModel;
import org.wearout.core.renewal.RenewalModel;

/** How the Renewal Planner's model is stored. */
final class RenewalParts {
  private static final Part<NetworkLevel> LEVEL =
      new Part<>(
          "Network level",
          NetworkLevel.class,
          f -> {
            var shift =
                f.add(
                    "shift",
                    NUMBER,
                    NetworkLevel::shift,
                    "The log of the present level over the fit's");
            var trend =
                f.add(
                    "trend",
                    NUMBER,
                    NetworkLevel::trend,
                    "The yearly change in that log, which fades");
            var levelVariance =
                f.add(
                    "levelVariance",
                    NUMBER,
                    NetworkLevel::levelVariance,
                    "That of the level in the last year");
            var crossVariance =
                f.add(
                    "crossVariance",
                    NUMBER,
                    NetworkLevel::crossVariance,
                    "Its covariance with the trend");
            var trendVariance =
                f.add("trendVariance", NUMBER, NetworkLevel::trendVariance, "That of the trend");
            var stepVariance =
                f.add(
                    "stepVariance",
                    NUMBER,
                    NetworkLevel::stepVariance,
                    "That of a year's random step");
            var yearVariance =
                f.add(
                    "yearVariance",
                    NUMBER,
                    NetworkLevel::yearVariance,
                    "That of a year's own effect");
            return in ->
                new NetworkLevel(
                    in.get(shift),
                    in.get(trend),
                    in.get(levelVariance),
                    in.get(crossVariance),
                    in.get(trendVariance),
                    in.get(stepVariance),
                    in.get(yearVariance));
          });

  private static final Part<ProcessModel> PROCESS =
      new Part<>(
          "Failure process",
          ProcessModel.class,
          f -> {
            var predictor =
                f.add(
                    "predictor",
                    SharedParts.PREDICTOR,
                    ProcessModel::predictor,
                    "The log rate at age 1; then the shape less 1, the trend, and the logs of the raise and the frailty's variance");
            var network =
                f.add(
                    "network",
                    LEVEL,
                    ProcessModel::network,
                    "What all units share in the coming years");
            var once =
                f.add("once", FLAG, ProcessModel::once, "Whether a failure ends a unit's service");
            var sound =
                f.add(
                    "sound",
                    FLAG,
                    ProcessModel::sound,
                    "False if the fit stopped short of a maximum");
            return in ->
                new ProcessModel(in.get(predictor), in.get(network), in.get(once), in.get(sound));
          });

  private static final Part<RenewalModel.Ranking> RANKING =
      new Part<>(
          "Ranking",
          RenewalModel.Ranking.class,
          f -> {
            var eve =
                f.add(
                    "eve",
                    WHOLE,
                    RenewalModel.Ranking::eve,
                    "The last day of the records, in days since 1970-01-01");
            var horizon =
                f.add(
                    "horizon",
                    WHOLE,
                    RenewalModel.Ranking::horizon,
                    "The years that the expected failures cover");
            var units = f.add("units", WHOLE, RenewalModel.Ranking::units, "How many were ranked");
            var id =
                f.add(
                    "id",
                    TEXT,
                    RenewalModel.Ranking::id,
                    "The column of ids; blank for none, as below");
            var length =
                f.add("length", TEXT, RenewalModel.Ranking::length, "The column of lengths");
            var lengthUnit =
                f.add("lengthUnit", TEXT, RenewalModel.Ranking::lengthUnit, "Their unit");
            var cost =
                f.add("cost", TEXT, RenewalModel.Ranking::cost, "The column of renewal costs");
            var consequence =
                f.add(
                    "consequence",
                    TEXT,
                    RenewalModel.Ranking::consequence,
                    "The column of consequences");
            var age = f.add("age", TEXT, RenewalModel.Ranking::age, "The column of ages");
            var expected =
                f.add(
                    "expected",
                    TEXT,
                    RenewalModel.Ranking::expected,
                    "The column of expected failures");
            var pastFailures =
                f.add(
                    "pastFailures",
                    TEXT,
                    RenewalModel.Ranking::pastFailures,
                    "The column of past failures");
            var frailty =
                f.add("frailty", TEXT, RenewalModel.Ranking::frailty, "The column of frailties");
            var renewAs =
                f.add(
                    "renewAs",
                    list(TEXT),
                    RenewalModel.Ranking::renewAs,
                    "The changes in a new unit");
            return in ->
                new RenewalModel.Ranking(
                    in.get(eve),
                    in.get(horizon),
                    in.get(units),
                    in.get(id),
                    in.get(length),
                    in.get(lengthUnit),
                    in.get(cost),
                    in.get(consequence),
                    in.get(age),
                    in.get(expected),
                    in.get(pastFailures),
                    in.get(frailty),
                    in.get(renewAs));
          });

  private static final Part<RenewalModel.Backtest> BACKTEST =
      new Part<>(
          "Backtest",
          RenewalModel.Backtest.class,
          f -> {
            var years =
                f.add("years", TEXT, RenewalModel.Backtest::years, "Those judged, in words");
            var expected =
                f.add("expected", NUMBER, RenewalModel.Backtest::expected, "The failures forecast");
            var lower = f.add("lower", NUMBER, test -> test.limits().lower(), "Their lower limit");
            var upper = f.add("upper", NUMBER, test -> test.limits().upper(), "Their upper limit");
            var actual =
                f.add("actual", NUMBER, RenewalModel.Backtest::actual, "The failures seen");
            var share =
                f.add(
                    "share",
                    NUMBER,
                    RenewalModel.Backtest::share,
                    "Their share in the top tenth of the ranking");
            var expectedShare =
                f.add(
                    "expectedShare",
                    NUMBER,
                    RenewalModel.Backtest::expectedShare,
                    "The share expected there");
            var pastShare =
                f.add(
                    "pastShare",
                    NUMBER,
                    RenewalModel.Backtest::pastShare,
                    "That in the top tenth by past failures");
            var oldestShare =
                f.add(
                    "oldestShare",
                    NUMBER,
                    RenewalModel.Backtest::oldestShare,
                    "That in the oldest tenth");
            return in ->
                new RenewalModel.Backtest(
                    in.get(years),
                    in.get(expected),
                    new Limits(in.get(lower), in.get(upper)),
                    in.get(actual),
                    in.get(share),
                    in.get(expectedShare),
                    in.get(pastShare),
                    in.get(oldestShare));
          });

  private static final Part<RenewalModel.Evidence> EVIDENCE =
      new Part<>(
          "Evidence",
          RenewalModel.Evidence.class,
          f -> {
            var recorded =
                f.add(
                    "recorded",
                    NUMBERS,
                    RenewalModel.Evidence::recorded,
                    "The failures of each whole year, back from the last");
            var backtest =
                f.add(
                    "backtest",
                    list(BACKTEST),
                    own -> own.backtest().stream().toList(),
                    "One, or none");
            var doubts =
                f.add(
                    "doubts",
                    list(TEXT),
                    RenewalModel.Evidence::doubts,
                    "The warnings that a programme inherits");
            return in ->
                new RenewalModel.Evidence(
                    in.get(recorded), in.get(backtest).stream().findFirst(), in.get(doubts));
          });

  static final Part<RenewalModel> RENEWAL =
      new Part<>(
          "Renewal model",
          RenewalModel.class,
          f -> {
            var process = f.add("process", PROCESS, RenewalModel::process, "How units fail");
            var ages =
                f.add("ages", SharedParts.AGES, RenewalModel::ages, "The ages seen in training");
            var ranking =
                f.add(
                    "ranking",
                    RANKING,
                    RenewalModel::ranking,
                    "How to read the ranking made beside it");
            var evidence =
                f.add(
                    "evidence",
                    EVIDENCE,
                    RenewalModel::evidence,
                    "What speaks for and against the forecast");
            return in ->
                new RenewalModel(in.get(process), in.get(ages), in.get(ranking), in.get(evidence));
          });

  private RenewalParts() {}
}

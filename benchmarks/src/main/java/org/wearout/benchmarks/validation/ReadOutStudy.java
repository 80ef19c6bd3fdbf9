package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.wearout.core.acceleration.AccelerationRequest;
import org.wearout.core.acceleration.AccelerationResult;
import org.wearout.core.acceleration.LawTest;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;

/** The size and power of the Acceleration Test when failures are found at read-outs. */
@AutoService(Study.class)
public final class ReadOutStudy implements Study {
  private static final double SLOPE = -2;
  private static final double[] EVEN = {0.2, 0.4, 0.6, 0.8, 1};
  private static final double[] DOUBLING = {0.05, 0.1, 0.2, 0.4, 0.8};

  /** With {@code own}, each level's read-outs are scaled to its life. */
  private record Design(String name, int levels, int each, double[] readOuts, boolean own) {}

  @Override
  public String id() {
    return "acceleration-read-outs";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        "Tests at 5% and 95% limits, in %",
        "design",
        "size, plain chi-square (not held)",
        "size, summary",
        "power, summary",
        "limits miss");
    LongFunction<AccelerationRequest> request =
        seed ->
            new AccelerationRequest(
                Optional.of(LifeDistribution.WEIBULL),
                SLOPE,
                LifeTestTrials.LEVEL,
                OptionalDouble.empty(),
                0.125,
                false,
                79,
                seed);
    for (Design design :
        List.of(
            new Design("4 levels of 50, 5 even read-outs", 4, 50, EVEN, false),
            new Design("3 levels of 15, 5 even read-outs", 3, 15, EVEN, false),
            new Design("4 levels of 10, 5 doubling read-outs", 4, 10, DOUBLING, false),
            new Design(
                "3 levels of 15, 3 read-outs per level",
                3,
                15,
                new double[] {0.4, 0.8, 1.2},
                true))) {
      LifeTestTrials right =
          LifeTestTrials.run(1000, random -> simulate(design, 0, random), request);
      LifeTestTrials wrong =
          LifeTestTrials.run(200, random -> simulate(design, 0.5, random), request);
      sheet.row(
          design.name(),
          Sheet.figure(right.rejected(LawTest.Kind.LEVELS_LIKELIHOOD_RATIO), 1),
          sheet.held(right.rejectedByMain(), 1, 2, 8),
          Sheet.figure(wrong.rejectedByMain(), 0),
          sheet.held(right.missed(AccelerationResult::slopeTest, SLOPE), 1, 2, 8));
    }
  }

  private static LifeTestTrials.Data simulate(
      Design design, double bulge, SplittableRandom random) {
    int n = design.levels() * design.each();
    double[] x = new double[n];
    double[] lower = new double[n];
    double[] upper = new double[n];
    double[] weight = new double[n];
    Arrays.fill(weight, 1);
    for (int i = 0; i < n; i++) {
      x[i] = (i % design.levels()) / (design.levels() - 1.0);
      double life =
          Math.exp(SLOPE * x[i] + 4 * bulge * x[i] * (1 - x[i]))
              * Math.sqrt(random.nextExponential());
      double factor = design.own() ? Math.exp(SLOPE * x[i]) : 1;
      int next = Ties.countUpTo(design.readOuts(), life / factor);
      lower[i] = next == 0 ? 0 : factor * design.readOuts()[next - 1];
      upper[i] =
          next == design.readOuts().length
              ? Double.POSITIVE_INFINITY
              : factor * design.readOuts()[next];
    }
    return new LifeTestTrials.Data(x, Lifetimes.of(new double[n], lower, upper, weight));
  }
}

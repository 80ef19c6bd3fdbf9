package org.wearout.core.screening;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.Test;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;

/** The sweep against matrix inversion, and the search against fitting every subset. */
public class SubsetSearchTest {
  @Test
  public void theSweepGivesEverySubsetsQuadraticForm() {
    SplittableRandom random = new SplittableRandom(1);
    int[] owners = {0, 1, 1, 2, 3, 3, 3, 4};
    RealMatrix root =
        MatrixUtils.createRealMatrix(
            Stream.generate(() -> random.doubles(8, -1, 1).toArray())
                .limit(20)
                .toArray(double[][]::new));
    RealMatrix matrix = root.transpose().multiply(root);
    double[] vector = random.doubles(8).toArray();
    SubsetSweep sweep = new SubsetSweep(matrix.getData(), vector, owners, 5);
    List<Integer> seen = new ArrayList<>();
    SubsetSweep.Visitor check =
        (subset, value, rank) -> {
          int[] terms =
              IntStream.range(0, 8).filter(t -> CovariateSubsets.has(subset, owners[t])).toArray();
          RealVector part = MatrixUtils.createRealVector(Order.take(vector, terms));
          assertEquals(
              subset == 0
                  ? 0
                  : part.dotProduct(
                      MatrixUtils.inverse(matrix.getSubMatrix(terms, terms)).operate(part)),
              value,
              1e-12);
          assertEquals(terms.length, rank);
          seen.add(subset);
        };
    sweep.visitAll(check, Progress.NONE);
    assertEquals(IntStream.range(0, 32).boxed().toList(), seen.stream().sorted().toList());
    IntStream.range(0, 32).forEach(subset -> sweep.visit(subset, check));
    assertEquals(64, seen.size());
  }

  @Test
  public void theSearchFindsWhatFittingEverySubsetFinds() {
    int n = 200;
    int p = SubsetSearch.EXHAUSTIVE + 1;
    for (int seed = 1; seed <= 3; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] shared = random.doubles(n).toArray();
      double[][] x =
          Stream.generate(
                  () -> Arrays.stream(shared).map(s -> 2 * s + random.nextDouble()).toArray())
              .limit(p)
              .toArray(double[][]::new);
      double[] exit = new double[n];
      boolean[] failed = new boolean[n];
      for (int i = 0; i < n; i++) {
        double life =
            -Math.log(random.nextDouble()) * Math.exp(2 * x[1][i] - 2 * x[4][i] + x[6][i]);
        exit[i] = Math.min(life, 8 * random.nextDouble());
        failed[i] = exit[i] == life;
      }
      SubsetCriterion criterion =
          LikelihoodCriterion.cox(
              Lifetimes.ofExits(new double[n], exit, failed), CovariateData.numeric(n, x));
      SubsetSearch search = SubsetSearch.run(criterion, p, 3, Progress.NONE);
      List<SubsetFit> all =
          IntStream.range(0, 1 << p)
              .mapToObj(subset -> criterion.fit(subset, Progress.NONE))
              .sorted(Comparator.comparingDouble(SubsetFit::bic))
              .toList();
      assertTrue(search.fitted().size() < all.size() / 2);
      assertEquals(all.get(0), search.chosen());
      IntStream.rangeClosed(1, p)
          .forEach(
              size ->
                  assertEquals(
                      all.stream().filter(fit -> fit.size() == size).limit(3).toList(),
                      search.best(size, 3)));
    }
  }
}

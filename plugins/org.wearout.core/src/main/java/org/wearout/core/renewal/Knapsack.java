package org.wearout.core.renewal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;

/**
 * The jobs that gain most for one budget. Those far ahead by gain per cost are taken, and the
 * margin is searched by branch and bound. Each thread needs its own.
 */
final class Knapsack {
  /** How many of the jobs that fit in order of rank may be given up again. */
  private static final int MARGIN = 24;

  private static final int MOST_NODES = 20_000;

  /** A branch that cannot add this share is not searched. */
  private static final double SLACK = 1e-4;

  /** Jobs worth so many budgets are ranked; and at least so many jobs. */
  private static final double BUDGETS = 1.5;

  private static final int LEAST_RANKED = 200;

  /** The bits of a float that are dropped to class gains per cost. */
  private static final int COARSE = 19;

  private final double[] cost;
  private final double budget;
  private final BitSet taken = new BitSet();
  private final BitSet best = new BitSet();
  private float[] ratio = new float[0];
  private int[] ranked = new int[0];
  private double bestGain;
  private int nodes;

  Knapsack(double[] cost, double budget) {
    this.cost = cost;
    this.budget = budget * (1 + 1e-12);
  }

  /** Takes each job's gain per cost, and gives the chosen jobs from the best down. */
  int[] choose(float[] ratios) {
    ratio = ratios;
    ranked = leaders();
    int fitting = 0;
    for (double room = budget;
        fitting < ranked.length && cost[ranked[fitting]] <= room;
        fitting++) {
      room -= cost[ranked[fitting]];
    }
    int sure = Math.max(0, fitting - MARGIN);
    double room = budget;
    double gain = 0;
    for (int i = 0; i < sure; i++) {
      room -= cost[ranked[i]];
      gain += cost[ranked[i]] * ratio[ranked[i]];
    }
    taken.clear();
    taken.set(0, sure);
    best.clear();
    bestGain = 0;
    nodes = 0;
    search(sure, room, gain, 0);
    return best.stream().map(i -> ranked[i]).toArray();
  }

  /**
   * Sorting every job for every year would take most of the time, so classes find the best first.
   */
  private int[] leaders() {
    double[] costs = new double[1 << (Integer.SIZE - 1 - COARSE)];
    int[] counts = new int[costs.length];
    for (int job = 0; job < ratio.length; job++) {
      if (ratio[job] > 0 && cost[job] <= budget) {
        int at = Float.floatToRawIntBits(ratio[job]) >> COARSE;
        costs[at] += cost[job];
        counts[at]++;
      }
    }
    int least = costs.length;
    double worth = 0;
    int count = 0;
    while (least > 0 && (worth < BUDGETS * budget || count < LEAST_RANKED)) {
      worth += costs[--least];
      count += counts[least];
    }
    float floor = Math.max(Float.MIN_VALUE, Float.intBitsToFloat(least << COARSE));
    int[] jobs = new int[count];
    for (int job = 0, next = 0; next < count; job++) {
      if (ratio[job] >= floor && cost[job] <= budget) {
        jobs[next++] = job;
      }
    }
    return IntStream.of(Order.of(Arrays.stream(jobs).mapToDouble(job -> -ratio[job]).toArray()))
        .map(i -> jobs[i])
        .toArray();
  }

  private void search(int from, double room, double gain, int depth) {
    if (gain > bestGain) {
      bestGain = gain;
      best.clear();
      best.or(taken);
    }
    for (int i = from; i < ranked.length && depth < LEAST_RANKED && nodes++ < MOST_NODES; i++) {
      int job = ranked[i];
      if (gain + room * ratio[job] <= bestGain * (1 + SLACK)) {
        return;
      }
      if (cost[job] <= room) {
        taken.set(i);
        search(i + 1, room - cost[job], gain + cost[job] * ratio[job], depth + 1);
        taken.clear(i);
      }
    }
  }
}

package org.wearout.core.concordance;

/**
 * Weighted numbers of pairs. Whole counts are exact up to 2^53.
 *
 * @param concordant the unit with the higher risk failed first
 * @param tiedScore the order of failure is known and the scores are equal
 * @param tiedTime both failed at one age, with different scores
 * @param tiedBoth both failed at one age, with equal scores
 */
public record PairCounts(
    double concordant, double discordant, double tiedScore, double tiedTime, double tiedBoth) {
  /** The pairs whose order of failure is known. */
  public double comparable() {
    return concordant + discordant + tiedScore;
  }

  /**
   * The C-index; NaN if no pair counts.
   *
   * @param countTies whether a pair with equal scores counts as half right, or is left out
   */
  public double index(boolean countTies) {
    return countTies
        ? (concordant + tiedScore / 2) / comparable()
        : concordant / (concordant + discordant);
  }
}

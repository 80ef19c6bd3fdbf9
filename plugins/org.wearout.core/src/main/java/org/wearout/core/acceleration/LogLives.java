package org.wearout.core.acceleration;

/** Each unit's log age at exit, less the law's offset, and whether it failed then. */
public record LogLives(double[] value, boolean[] failed) {
  int failures() {
    int count = 0;
    for (boolean one : failed) {
      count += one ? 1 : 0;
    }
    return count;
  }
}

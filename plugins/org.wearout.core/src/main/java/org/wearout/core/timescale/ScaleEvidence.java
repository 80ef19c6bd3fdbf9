package org.wearout.core.timescale;

import org.wearout.core.fit.Limits;

/** What a method says for and against the weights of a scale, once it has its estimate. */
interface ScaleEvidence {
  /** The estimated shares, that of age first. */
  double[] weights();

  Limits limits(ShareContrast contrast, double level);

  /** The test that a contrast has the given value. */
  double pValue(ShareContrast contrast, double value);

  /** The test that no usage has any weight. */
  double ageAlone();

  /** The method's criterion at its best among the weights with this value of a contrast. */
  double criterion(ShareContrast contrast, double value);

  /** Whether some values between the limits are rejected. */
  boolean gaps(ShareContrast contrast, double level);
}

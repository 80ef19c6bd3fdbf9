package org.wearout.core.model;

/** Why one figure of a curve is rougher than its other figures. */
public enum Roughness {
  NONE,

  /** It rests on a large step among the last few units. */
  THIN,

  /** Ages are known only to a step, such as a year, and that can move it notably. */
  COARSE
}

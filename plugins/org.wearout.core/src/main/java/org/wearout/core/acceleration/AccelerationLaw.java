package org.wearout.core.acceleration;

/**
 * How log life depends on a stress: a constant, plus a slope times {@link #term}, plus {@link
 * #offset}.
 *
 * @param unit that of the stress; only the thermal forms use it
 */
public record AccelerationLaw(Form form, TemperatureUnit unit) {
  /**
   * One over Boltzmann's constant in kelvin per electronvolt, which makes a slope an energy in eV.
   */
  private static final double PER_ELECTRONVOLT = 11604.518;

  /** The families of law. */
  public enum Form {
    LOG_LINEAR,
    INVERSE_POWER,
    ARRHENIUS,
    /** Arrhenius's life divided by the absolute temperature. */
    EYRING;

    public boolean thermal() {
      return this == ARRHENIUS || this == EYRING;
    }
  }

  /** Whether the law is defined at a stress. */
  public boolean allows(double stress) {
    return Double.isFinite(term(stress)) && (!form.thermal() || unit.kelvin(stress) > 0);
  }

  public double term(double stress) {
    return switch (form) {
      case LOG_LINEAR -> stress;
      case INVERSE_POWER -> Math.log(stress);
      case ARRHENIUS, EYRING -> PER_ELECTRONVOLT / unit.kelvin(stress);
    };
  }

  /** The part of log life that has no parameter. */
  public double offset(double stress) {
    return form == Form.EYRING ? -Math.log(unit.kelvin(stress)) : 0;
  }

  /** The name of the term for a stress column. */
  public String termName(String column) {
    return switch (form) {
      case LOG_LINEAR -> column;
      case INVERSE_POWER -> "log(" + column + ")";
      case ARRHENIUS -> "arrhenius(" + column + ")";
      case EYRING -> "eyring(" + column + ")";
    };
  }

  /** How many times longer life is at the use stress than at another. */
  public double factor(double slope, double use, double stress) {
    return Math.exp(slope * (term(use) - term(stress)) + (offset(use) - offset(stress)));
  }
}

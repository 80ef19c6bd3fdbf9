package org.wearout.core.acceleration;

/** The unit of a temperature. */
public enum TemperatureUnit {
  CELSIUS,
  KELVIN,
  FAHRENHEIT;

  public double kelvin(double value) {
    return switch (this) {
      case CELSIUS -> value + 273.15;
      case KELVIN -> value;
      case FAHRENHEIT -> (value + 459.67) / 1.8;
    };
  }
}

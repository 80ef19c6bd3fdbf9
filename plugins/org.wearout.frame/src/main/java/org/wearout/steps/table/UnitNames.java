package org.wearout.steps.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The units of measurement that people write beside numbers. */
final class UnitNames {
  /** Spellings of one unit are divided by bars. */
  private static final String SPELLINGS =
      """
      s|sec|secs|second|seconds ms min|mins|minute|minutes h|hr|hrs|hour|hours|std|stunden|heures|horas
      d|day|days|tage|jours|días wk|wks|week|weeks|wochen mo|mos|mth|mths|month|months|monate|mois|meses
      y|yr|yrs|year|years|jahre|ans|años|jaar cycle|cycles|cyc|zyklen rev|revs starts landings pcs|pieces
      nm µm|μm|um mm|millimetres|millimeters cm m|metre|metres|meter|meters km|kms|kilometres|kilometers
      in|inch|inches|"|″|”|''|zoll ft|foot|feet|'|′ yd mi|mile|miles mil m2|m² mm2|mm² m3|m³ l|litres|liters ml gal
      mg g kg t|tonnes|tons lb|lbs oz n kn pa kpa mpa gpa bar mbar psi ksi atm
      °c|ºc|℃|c|degc|celsius °f|ºf|℉|f|degf|fahrenheit k|kelvin °|deg v|volt|volts|vdc|vac mv kv a|amp|amps ma ka
      w kw mw kva mva kwh mwh wh ah mah hp ohm|ohms|ω hz khz mhz rpm db %|percent %rh ppm
      km/h|kph mph m/s l/s l/min m3/h|m³/h gpm kv/mm n/mm2|n/mm² $|usd €|eur £|gbp ¥ chf cad aud
      """;

  private static final Map<String, String> KNOWN = known();

  private UnitNames() {}

  private static Map<String, String> known() {
    Map<String, String> known = new HashMap<>();
    for (String unit : SPELLINGS.strip().split("\\s+", -1)) {
      String[] spellings = unit.split("\\|", -1);
      for (String spelling : spellings) {
        known.put(spelling, spellings[0]);
      }
    }
    return Map.copyOf(known);
  }

  static boolean isKnown(String text) {
    return KNOWN.containsKey(bare(text));
  }

  /** One text for all spellings of a unit. Milli and mega stay apart. */
  static String canonical(String text) {
    String bare = bare(text);
    return text.matches("M(W|V|A|Wh)") ? text : KNOWN.getOrDefault(bare, bare);
  }

  private static String bare(String text) {
    String lower = text.toLowerCase(Locale.ROOT).replace(" ", "");
    return lower.endsWith(".") ? lower.substring(0, lower.length() - 1) : lower;
  }
}

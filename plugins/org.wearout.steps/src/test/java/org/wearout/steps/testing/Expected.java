package org.wearout.steps.testing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.wearout.steps.table.Frame;

/** The values that R gave for one model of one data set. */
public record Expected(String name, Map<String, Map<String, Double>> values) {
  private static final Map<Path, Frame> FILES = new java.util.concurrent.ConcurrentHashMap<>();

  /** For a published table. */
  public static Expected of(String dataset, String model) {
    return read(Project.reference("expected.csv"), dataset, model);
  }

  /** For a published life test, such as "shock". */
  public static Expected ofLifeTest(String dataset, String model) {
    return read(Project.reference("life/expected.csv"), dataset, model);
  }

  /** For a regression with interactions, splines or several shapes. */
  public static Expected ofTerms(String dataset, String model) {
    return read(Project.reference("life/terms.csv"), dataset, model);
  }

  /** For the field data; skips the test where they are absent. */
  public static Expected ofField(String dataset, String model) {
    return read(Project.field("expected.csv"), dataset, model);
  }

  /** For a published repair history, warranty chart or replacement problem. */
  public static Expected ofFleet(String dataset, String model) {
    return read(Project.reference("fleet/expected.csv"), dataset, model);
  }

  private static Expected read(Path file, String dataset, String model) {
    Frame all = FILES.computeIfAbsent(file, Frames::read);
    Frame rows =
        Frames.where(
            all,
            i ->
                all.column("dataset").text(i).equals(dataset)
                    && all.column("model").text(i).equals(model));
    assertTrue("No values for " + dataset + " " + model, rows.rows() > 0);
    Map<String, Map<String, Double>> values = new LinkedHashMap<>();
    for (int i = 0; i < rows.rows(); i++) {
      values
          .computeIfAbsent(rows.column("quantity").text(i), key -> new LinkedHashMap<>())
          .put(rows.column("term").text(i), rows.numbers("value")[i]);
    }
    return new Expected(dataset + " " + model, values);
  }

  /** A quantity's values by term, in R's order. */
  public Map<String, Double> terms(String quantity) {
    return Objects.requireNonNull(values.get(quantity), name + " has no " + quantity);
  }

  public double[] all(String quantity) {
    return terms(quantity).values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  public double get(String quantity, String term) {
    return Objects.requireNonNull(
        terms(quantity).get(term), name + " has no " + quantity + " " + term);
  }

  public double get(String quantity) {
    return get(quantity, "");
  }

  /** Asserts all of a quantity's values, in R's order, to a relative tolerance. */
  public void check(String quantity, double tolerance, double... actual) {
    double[] expected = all(quantity);
    assertEquals(name + " " + quantity + " count", expected.length, actual.length);
    for (int i = 0; i < expected.length; i++) {
      assertEquals(
          name + " " + quantity + " " + i,
          expected[i],
          actual[i],
          tolerance * Math.abs(expected[i]));
    }
  }
}

package org.wearout.steps.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.testing.Project;

/** The stored forms: each version reads the ones before it, and loses nothing of them. */
public class StoredFormTest {
  private record Pipe(double length, double wall) {}

  private static final Part<Pipe> PIPE =
      new Part<>(
          "Pipe",
          Pipe.class,
          f -> {
            var length = f.add("metres", Forms.NUMBER, Pipe::length, "");
            var wall = f.since(3, "wall", Forms.NUMBER, Pipe::wall, "");
            return in -> new Pipe(in.get(length), in.get(wall, 0.01));
          });

  private static <T> T read(Form<T> form, String json, int version) throws IOException {
    try (JsonParser in = new JsonFactory().createParser(json.replace('\'', '"'))) {
      in.nextToken();
      return form.read(in, version);
    }
  }

  private static <T> String write(Form<T> form, T value) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      form.write(out, value);
    }
    return text.toString().replace('"', '\'');
  }

  @Test
  public void anOlderFileTakesTheStatedValueForAnAddedField() throws IOException {
    assertEquals(3, Forms.list(PIPE).version());
    assertEquals(new Pipe(2, 0.01), read(PIPE, "{'metres':2}", 2));
    assertEquals(new Pipe(2, 5), read(PIPE, "{'wall':5,'metres':2}", 3));
    assertEquals("{'metres':'NaN','wall':5.0}", write(PIPE, new Pipe(Double.NaN, 5)));
  }

  @Test
  public void aFileHoldsExactlyTheFieldsOfItsVersion() {
    assertThrows(IllegalArgumentException.class, () -> read(PIPE, "{'metres':2}", 3));
    assertThrows(IllegalArgumentException.class, () -> read(PIPE, "{'metres':2,'wall':5}", 2));
    assertThrows(IllegalArgumentException.class, () -> read(PIPE, "{'metres':2,'metres':3}", 2));
  }

  @Test
  public void everyKindHasAWrittenFormOfAKnownVersion() {
    ModelFile.kinds()
        .forEach(
            (kind, type) -> {
              assertTrue(kind, StoredKinds.of(type).isPresent());
              assertTrue(kind, StoredKinds.of(type).get().version() <= ModelFile.VERSION);
            });
  }

  @Test
  public void aReleasedFileWrittenAgainKeepsEveryValue() throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<Path> released;
    try (Stream<Path> files =
        Files.walk(
            Project.root().resolve("plugins/org.wearout.steps/src/test/resources/released"))) {
      released = files.filter(file -> file.toString().endsWith(".json")).toList();
    }
    assertTrue(released.size() >= 27);
    for (Path file : released) {
      byte[] before = Files.readAllBytes(file);
      byte[] after = ModelFile.write(ModelFile.read(new ByteArrayInputStream(before)));
      assertHolds(
          file.getFileName().toString(),
          json.readTree(before).get("model"),
          json.readTree(after).get("model"));
    }
  }

  private static void assertHolds(String path, JsonNode old, JsonNode now) {
    if (old.isObject()) {
      old.fieldNames()
          .forEachRemaining(name -> assertHolds(path + "/" + name, old.get(name), now.path(name)));
    } else if (old.isArray()) {
      assertEquals(path, old.size(), now.size());
      for (int i = 0; i < old.size(); i++) {
        assertHolds(path, old.get(i), now.get(i));
      }
    } else {
      assertEquals(path, old, now);
    }
  }

  /** A model as a step outside Wearout might declare it. */
  public record Outside(AgeRange ages, double rate) implements SurvivalModel {
    @Override
    public Coding coding() {
      return new Coding(List.of());
    }

    @Override
    public LifeCurve curve(double[] values) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  public void anOutsideModelIsStoredByItsComponents() throws IOException {
    Form<SurvivalModel> form = new RecordForm(Outside.class);
    String text = "{'ages':{'first':0.0,'last':9.0},'rate':0.5}";
    assertEquals(text, write(form, new Outside(new AgeRange(0, 9), 0.5)));
    assertEquals(new Outside(new AgeRange(0, 9), 0.5), read(form, text, 1));
  }

  /** One that holds its coding. */
  public record Coded(Coding coding, AgeRange ages) implements SurvivalModel {
    @Override
    public LifeCurve curve(double[] values) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  public void anOutsideModelsCodingOpensFromBeforeSplinesAndKeepsThemNow() throws IOException {
    Form<SurvivalModel> form = new RecordForm(Coded.class);
    double[] values = {1, 2, 4};
    Covariate size = Covariate.spanning("size", Covariate.Kind.LOG, values);
    assertEquals(
        new Coding(List.of(size)),
        read(
                form,
                "{'coding':{'covariates':[{'name':'size','kind':'LOG','levels':[],'least':1.0,'most':4.0}]},'ages':{'first':0.0,'last':9.0}}",
                1)
            .coding());
    Coded smooth =
        new Coded(new Coding(List.of(size.smoothed(values, values))), new AgeRange(0, 9));
    assertEquals(smooth, read(form, write(form, smooth), 1));
  }
}

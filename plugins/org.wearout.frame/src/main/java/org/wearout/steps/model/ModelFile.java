package org.wearout.steps.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wearout.core.RefusalException;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Steps;
import org.wearout.steps.report.Words;

/**
 * The model file: JSON with {@code format}, {@code version}, {@code kind} and {@code model}. Each
 * kind has a version of its own, and a form that reads all of its earlier versions. Only the kinds
 * that steps declare can be read.
 */
public final class ModelFile {
  /** The newest version that any kind has. */
  public static final int VERSION = 2;

  /** The largest file that is read or written. */
  public static final int MAX_BYTES = 256 << 20;

  private static final String FORMAT = "wearout-model";

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private ModelFile() {}

  /** Every kind of model, by its fixed name. */
  public static Map<String, Class<? extends SurvivalModel>> kinds() {
    Map<String, Class<? extends SurvivalModel>> kinds = new TreeMap<>();
    Steps.all().forEach(step -> kinds.putAll(step.modelKinds()));
    return kinds;
  }

  public static String kind(SurvivalModel model) {
    return Steps.find(
            step -> step.modelKinds().values().stream().anyMatch(type -> type.isInstance(model)))
        .stream()
        .flatMap(step -> step.modelKinds().entrySet().stream())
        .filter(kind -> kind.getValue().isInstance(model))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No step declares " + model.getClass()));
  }

  public static byte[] write(SurvivalModel model) {
    String kind = kind(model);
    Form<SurvivalModel> form = form(kind).orElseThrow();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = JSON.createGenerator(bytes)) {
      out.writeStartObject();
      out.writeStringField("format", FORMAT);
      out.writeNumberField("version", form.version());
      out.writeStringField("kind", kind);
      out.writeFieldName("model");
      form.write(out, model);
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (bytes.size() > MAX_BYTES) {
      throw new RefusalException(
          "The model is larger than the limit of "
              + (MAX_BYTES >> 20)
              + " MB. Fit it with fewer terms or groups.");
    }
    return bytes.toByteArray();
  }

  private static Optional<Form<SurvivalModel>> form(String kind) {
    return Steps.find(step -> step.modelKinds().containsKey(kind))
        .map(step -> step.modelKinds().get(kind))
        .map(type -> StoredKinds.of(type).orElseGet(() -> new RecordForm(type)));
  }

  /** Reads a model, without closing the stream; a truncated, foreign or newer file is refused. */
  public static SurvivalModel read(InputStream in) throws IOException {
    // A foreign file is refused by its first bytes, before the rest is held in memory.
    byte[] head = in.readNBytes(4096);
    if (head.length == 0) {
      throw new RefusalException(
          "The model file is empty, so it was truncated. Save the model again.");
    }
    String start = new String(head, StandardCharsets.ISO_8859_1).replace("\0", "");
    if (!start.contains('"' + FORMAT + '"')) {
      throw ("{\"format\":\"" + FORMAT).startsWith(start) ? truncated() : foreign();
    }
    // A file tells its size, so one that is too large is refused without being read.
    requireWithinLimit(head.length + (long) in.available());
    byte[] rest = in.readNBytes(MAX_BYTES - head.length + 1);
    requireWithinLimit(head.length + (long) rest.length);
    byte[] bytes = Arrays.copyOf(head, head.length + rest.length);
    System.arraycopy(rest, 0, bytes, head.length, rest.length);
    try {
      return model(bytes, header(bytes));
    } catch (JsonProcessingException | CharConversionException e) {
      throw damaged(e);
    }
  }

  private static void requireWithinLimit(long bytes) {
    if (bytes > MAX_BYTES) {
      throw new RefusalException(
          "The model file is larger than the limit of " + (MAX_BYTES >> 20) + " MB.");
    }
  }

  /** The top-level scalars. Passing over the rest also proves that the file is whole. */
  private static Map<String, String> header(byte[] bytes) throws IOException {
    Map<String, String> header = new HashMap<>();
    try (JsonParser parser = JSON.createParser(bytes)) {
      try {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
          throw foreign();
        }
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
          header.put(name, parser.nextToken().isScalarValue() ? parser.getText() : "");
          parser.skipChildren();
        }
      } catch (JsonProcessingException e) {
        throw parser.currentLocation().getByteOffset() >= bytes.length - 1
            ? truncated()
            : damaged(e);
      }
    }
    return header;
  }

  private static SurvivalModel model(byte[] bytes, Map<String, String> header) throws IOException {
    String written = header.getOrDefault("version", "");
    if (!FORMAT.equals(header.get("format")) || !written.matches("[1-9]\\d{0,8}")) {
      throw foreign();
    }
    int version = Integer.parseInt(written);
    String kind = header.getOrDefault("kind", "");
    Form<SurvivalModel> form =
        form(kind)
            .filter(known -> version <= known.version())
            .orElseThrow(() -> newer(version, kind));
    try (JsonParser parser = JSON.createParser(bytes)) {
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        if (parser.nextToken() == JsonToken.START_OBJECT && name.equals("model")) {
          return form.read(parser, version);
        }
        parser.skipChildren();
      }
    } catch (RuntimeException e) {
      // A model checks its parts against each other as it is made, in whatever way it likes.
      throw damaged(e);
    }
    throw foreign();
  }

  private static RefusalException newer(int version, String kind) {
    return new RefusalException(
        "The model file (version "
            + version
            + ", kind "
            + Words.quote(kind)
            + ") comes from a newer Wearout than this one. Update Wearout to use it.");
  }

  private static RefusalException foreign() {
    return new RefusalException(
        "This is not a Wearout model file. Give the model.json that a learner wrote.");
  }

  private static RefusalException truncated() {
    return new RefusalException(
        "The model file is truncated: it ends before the model does. Copy or save it again.");
  }

  private static RefusalException damaged(Exception cause) {
    return new RefusalException(
        "The model file is damaged: it does not hold a whole model. Copy or save it again.", cause);
  }
}

package org.wearout.steps.model;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import org.wearout.core.model.SurvivalModel;

/** The form of a model that a step outside Wearout declares: the components of its record. */
record RecordForm(Class<? extends SurvivalModel> type) implements Form<SurvivalModel> {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .addModule(module(SharedParts.COVARIATE))
          .addModule(module(SharedParts.CODING))
          .build();

  /** Stores a type by its own part. Such a file's version says nothing, so its fields tell it. */
  private static <T> SimpleModule module(Part<T> part) {
    return new SimpleModule(part.words())
        .addSerializer(
            part.type(),
            new JsonSerializer<T>() {
              @Override
              public void serialize(T value, JsonGenerator out, SerializerProvider provider)
                  throws IOException {
                part.write(out, value);
              }
            })
        .addDeserializer(
            part.type(),
            new JsonDeserializer<T>() {
              @Override
              public T deserialize(JsonParser in, DeserializationContext context)
                  throws IOException {
                JsonNode tree = context.readTree(in);
                int version =
                    part.fields().stream()
                        .filter(field -> tree.has(field.name()))
                        .mapToInt(Part.Field::since)
                        .max()
                        .orElse(1);
                try (JsonParser again = tree.traverse()) {
                  again.nextToken();
                  return part.read(again, version);
                }
              }
            });
  }

  @Override
  public void write(JsonGenerator out, SurvivalModel model) throws IOException {
    JSON.writeValue(out, model);
  }

  @Override
  public SurvivalModel read(JsonParser in, int version) throws IOException {
    return JSON.readValue(in, type);
  }

  @Override
  public String words() {
    return type.getSimpleName();
  }
}

package org.wearout.steps.chart;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A chart's sketches for the script of a page, {@code chart.js}. It needs no font. Values are in
 * the data's units; on an axis with a ruling, their places stand beside them.
 */
public final class ChartJson {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int DIGITS = 6;

  private final JsonGenerator out;

  private ChartJson(JsonGenerator out) {
    this.out = out;
  }

  /** Empty for a chart of a kind that draws itself. */
  public static Optional<String> of(Chart chart) {
    return Sketch.of(chart).map(sketches -> text(chart, sketches));
  }

  private static String text(Chart chart, List<Sketch> sketches) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      out.writeStartObject();
      out.writeNumberField("columns", chart instanceof Panels panels ? panels.columns() : 1);
      out.writeArrayFieldStart("panels");
      for (Sketch sketch : sketches) {
        new ChartJson(out).sketch(sketch);
      }
      out.writeEndArray();
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void sketch(Sketch sketch) throws IOException {
    out.writeStartObject();
    out.writeStringField("title", sketch.title());
    out.writeStringField("subtitle", sketch.reading());
    out.writeBooleanField("sideways", sketch.sideways());
    axis("x", sketch.x());
    axis("y", sketch.y());
    out.writeArrayFieldStart("layers");
    for (Layer layer : sketch.layers()) {
      layer(layer, sketch.x(), sketch.y());
    }
    out.writeEndArray();
    out.writeArrayFieldStart("guides");
    for (Sketch.Guide guide : sketch.guides()) {
      out.writeStartObject();
      out.writeBooleanField("atX", guide.atX());
      out.writeNumberField(
          "at", (guide.atX() ? sketch.x() : sketch.y()).scale().place(guide.value()));
      out.writeStringField("label", guide.label());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  private void axis(String field, Axis axis) throws IOException {
    Scale scale = axis.scale();
    out.writeObjectFieldStart(field);
    out.writeStringField("label", scale.label());
    out.writeStringField("kind", scale.kind().name().toLowerCase(Locale.ROOT));
    out.writeNumberField("start", axis.start());
    out.writeNumberField("end", axis.end());
    List<String> names = axis.names();
    if (names != null) {
      out.writeFieldName("names");
      out.writeArray(names.toArray(String[]::new), 0, names.size());
    } else if (scale.ruling() != null) {
      out.writeArrayFieldStart("ticks");
      for (Scale.Tick tick : axis.ticks()) {
        out.writeStartObject();
        out.writeNumberField("at", scale.place(tick.value()));
        out.writeStringField("label", tick.label());
        out.writeEndObject();
      }
      out.writeEndArray();
    }
    out.writeEndObject();
  }

  private void layer(Layer layer, Axis x, Axis y) throws IOException {
    out.writeStartObject();
    out.writeStringField("name", layer.name());
    out.writeStringField("shape", layer.shape().name().toLowerCase(Locale.ROOT));
    out.writeNumberField("group", layer.colour());
    out.writeStringField("colour", Style.hex(layer.colour()));
    out.writeBooleanField("crowded", layer.crowded());
    values("x", layer.x(), x);
    if (!layer.shape().band()) {
      values("y", layer.y(), y);
    }
    if (layer.shape().band() || layer.shape() == Layer.Shape.RANGES) {
      values("low", layer.low(), y);
      values("high", layer.high(), y);
    } else if (layer.shape() == Layer.Shape.CELLS) {
      numbers("value", layer.low(), DIGITS);
      out.writeStringField("negative", Style.hex(1));
    } else if (layer.shape() == Layer.Shape.BARS) {
      out.writeNumberField("left", layer.left());
      out.writeNumberField("right", layer.right());
    }
    out.writeEndObject();
  }

  /** An axis that is short for its distance from 0 needs more digits. */
  private void values(String field, double[] values, Axis axis) throws IOException {
    double far = Math.max(Math.abs(axis.start()), Math.abs(axis.end()));
    double size = axis.scale().kind() == Scale.Kind.LOG ? 1 : far;
    int digits = DIGITS + (int) Math.max(0, Math.log10(size / (axis.end() - axis.start())));
    numbers(field, values, digits);
    if (axis.scale().ruling() != null) {
      numbers(field + "At", Arrays.stream(values).map(axis.scale()::place).toArray(), digits);
    }
  }

  /** An unknown value is a question mark, and an infinite one a number too large to be finite. */
  private void numbers(String field, double[] values, int digits) throws IOException {
    MathContext rounding = new MathContext(digits);
    out.writeArrayFieldStart(field);
    for (double value : values) {
      if (Double.isNaN(value)) {
        out.writeString("?");
      } else if (Double.isInfinite(value)) {
        out.writeNumber(value > 0 ? "1e999" : "-1e999");
      } else if (value == (int) value) {
        out.writeNumber((int) value);
      } else {
        out.writeNumber(
            new BigDecimal(NumberOutput.toString(value, true), rounding).stripTrailingZeros());
      }
    }
    out.writeEndArray();
  }
}

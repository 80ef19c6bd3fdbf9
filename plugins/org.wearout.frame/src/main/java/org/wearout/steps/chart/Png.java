package org.wearout.steps.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws a chart as a PNG image, with no screen and no temporary file. */
public final class Png {
  public static final int WIDTH = 960;

  private Png() {}

  /** The chart or, on a computer without any font, a picture that says why there is none. */
  public static byte[] of(Chart chart) {
    try {
      return Glyphs.available() ? drawn(chart) : notice();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] notice() throws IOException {
    try (InputStream in = Objects.requireNonNull(Png.class.getResourceAsStream("no-font.png"))) {
      return in.readAllBytes();
    }
  }

  private static byte[] drawn(Chart chart) throws IOException {
    BufferedImage image = new BufferedImage(WIDTH, chart.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      Rectangle2D area = new Rectangle2D.Double(0, 0, WIDTH, chart.height());
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      graphics.setColor(Color.WHITE);
      graphics.fill(area);
      chart.draw(graphics, area);
    } finally {
      graphics.dispose();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }
}

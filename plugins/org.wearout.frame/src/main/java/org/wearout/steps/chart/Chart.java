package org.wearout.steps.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** Something that can be drawn. */
public interface Chart {
  void draw(Graphics2D graphics, Rectangle2D area);

  /** The height in pixels that suits it at the width {@link Png#WIDTH}. */
  default int height() {
    return 540;
  }
}

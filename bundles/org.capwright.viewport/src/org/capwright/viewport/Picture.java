package org.capwright.viewport;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A drawn frame.
 *
 * @param pixels in rows from the bottom up, as OpenGL gives them
 */
public record Picture(int width, int height, int[] pixels) {

  /** Returns 0xRRGGBB of a pixel, counted from the top left. */
  public int rgb(int x, int y) {
    return pixels[(height - 1 - y) * width + Objects.checkIndex(x, width)] & 0xffffff;
  }

  /** Writes a PNG file, and leaves the stream open. */
  public void writePng(OutputStream out) throws IOException {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      image.setRGB(0, y, width, 1, pixels, (height - 1 - y) * width, width);
    }
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }
}

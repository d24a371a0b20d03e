package org.capwright.viewport;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import org.capwright.kernel.InputException;

/** The pixels of an image file, few enough for any graphics card. Immutable. */
public final class Texture {
  private static final int LONGEST_SIDE = 2048;

  final int width;
  final int height;

  /** 0xAARRGGBB, in rows from the top. */
  final int[] pixels;

  /** The file's own height over its width. */
  final double proportion;

  private Texture(BufferedImage image, double proportion) {
    width = image.getWidth();
    height = image.getHeight();
    pixels = image.getRGB(0, 0, width, height, null, 0, width);
    this.proportion = proportion;
  }

  /**
   * Reads a PNG, JPEG, GIF, BMP or TIFF file, on any thread.
   *
   * @throws InputException if it is missing, damaged or something else
   */
  public static Texture read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": there is no such image");
    }
    try (var stream = new FileImageInputStream(file.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      if (readers.hasNext()) {
        ImageReader reader = readers.next();
        reader.setInput(stream);
        return read(reader);
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException(file + ": the image cannot be read (" + e.getMessage() + ")", e);
    }
    throw new InputException(file + ": this is not a PNG, JPEG, GIF, BMP or TIFF image");
  }

  private static Texture read(ImageReader reader) throws IOException {
    try {
      int step = (Math.max(reader.getWidth(0), reader.getHeight(0)) - 1) / LONGEST_SIDE + 1;
      ImageReadParam thinning = reader.getDefaultReadParam();
      thinning.setSourceSubsampling(step, step, 0, 0);
      return new Texture(
          reader.read(0, thinning), (double) reader.getHeight(0) / reader.getWidth(0));
    } finally {
      reader.dispose();
    }
  }
}

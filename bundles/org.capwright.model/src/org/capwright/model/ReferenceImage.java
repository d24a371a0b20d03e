package org.capwright.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.capwright.kernel.InputException;

/**
 * A picture to model against, in a main plane through the origin. A document keeps only the link.
 *
 * @param across where its middle is along the plane's first axis, which points to its right
 * @param up where its middle is along the second
 * @param width in the document's unit; the height follows from the picture's proportions
 */
public record ReferenceImage(Path file, Plane plane, double across, double up, double width) {
  /** A main plane, by the axes that point to a picture's right and to its top. */
  public enum Plane {
    XY,
    XZ,
    YZ,
    ZY;

    /** Returns 0, 1 or 2 for the axis to the right. */
    public int acrossAxis() {
      return name().charAt(0) - 'X';
    }

    /** Returns 0, 1 or 2 for the axis to the top. */
    public int upAxis() {
      return name().charAt(1) - 'X';
    }
  }

  /** Refuses a width that is not above 0, and a place that is not finite. */
  public ReferenceImage {
    file = file.toAbsolutePath().normalize();
    if (!(width > 0) || !Double.isFinite(width + across + up)) {
      throw new InputException("An image needs a finite place and a width above 0");
    }
  }

  /** Returns x, y and z of its middle. */
  public double[] middle() {
    double[] middle = new double[3];
    middle[plane.acrossAxis()] = across;
    middle[plane.upAxis()] = up;
    return middle;
  }

  /**
   * Scales it about the first of two of its points, each x, y and z, so that they come to lie a
   * distance apart.
   *
   * @throws InputException if the points coincide, or the distance is not above 0
   */
  public ReferenceImage scaled(double[] first, double[] second, double distance) {
    double u = first[plane.acrossAxis()];
    double v = first[plane.upAxis()];
    double factor =
        distance / Math.hypot(second[plane.acrossAxis()] - u, second[plane.upAxis()] - v);
    if (!(factor > 0) || Double.isInfinite(factor)) {
      throw new InputException(
          "Scaling an image takes two different points and a distance above 0");
    }
    return new ReferenceImage(
        file, plane, u + factor * (across - u), v + factor * (up - v), factor * width);
  }

  /** Moves it so that one of its points comes to lie at the origin. */
  public ReferenceImage withOriginAt(double[] point) {
    return new ReferenceImage(
        file, plane, across - point[plane.acrossAxis()], up - point[plane.upAxis()], width);
  }

  /** Says so if its file is gone. */
  public Optional<String> note() {
    return Files.isRegularFile(file)
        ? Optional.empty()
        : Optional.of("The reference image " + file + " is missing. The document keeps the link.");
  }
}

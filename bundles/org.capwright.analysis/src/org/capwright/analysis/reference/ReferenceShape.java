package org.capwright.analysis.reference;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;
import org.capwright.model.Extensions;
import org.capwright.model.Reference;

/** The geometry of one {@link Reference}, in a document's coordinates. Immutable. */
public final class ReferenceShape {
  private final ReferenceFile file;
  private final double factor;

  private ReferenceShape(ReferenceFile file, double factor) {
    this.file = file;
    this.factor = factor;
  }

  /**
   * Reads a mesh, a cloud of points, or any file of surfaces, for a document in some unit.
   *
   * @throws org.capwright.kernel.InputException if the file is missing or faulty
   */
  public static ReferenceShape read(
      Reference reference, LengthUnit unit, Extensions extensions, Progress progress) {
    ReferenceFile file = ReferenceFile.of(reference.file(), extensions, progress);
    return new ReferenceShape(
        file,
        reference.scale() * file.geometry().unit().orElse(unit).millimetres() / unit.millimetres());
  }

  /** Returns what the reader had to leave out of a file of surfaces. */
  public List<String> notes() {
    return file.notes();
  }

  /** Returns x, y and z of each point to draw. */
  public double[] points() {
    return DoubleStream.of(file.geometry().points()).map(value -> factor * value).toArray();
  }

  /** Returns three of those points for each triangle; none for a cloud. */
  public int[] triangles() {
    return file.geometry().triangles().clone();
  }

  Geometry.Foot nearest(double[] point, double[] normal) {
    Geometry.Foot foot = file.geometry().nearest(Vectors.times(1 / factor, point), normal);
    return new Geometry.Foot(Vectors.times(factor, foot.point()), foot.isOnBorder());
  }

  Optional<double[]> hit(double[] origin, double[] direction, double reach) {
    return file.geometry()
        .hit(Vectors.times(1 / factor, origin), direction, reach / factor)
        .map(point -> Vectors.times(factor, point));
  }
}

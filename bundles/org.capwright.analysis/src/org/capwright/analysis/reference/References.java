package org.capwright.analysis.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.colouring.Gauge;
import org.capwright.kernel.support.Vectors;
import org.capwright.model.DocumentState;
import org.capwright.model.Extensions;
import org.capwright.model.Reference;

/** One or more references, taken as one shape. Points are x, y and z. Safe for all threads. */
public final class References {
  private final List<ReferenceShape> shapes;

  /** Takes at least one shape. */
  public References(List<ReferenceShape> shapes) {
    if (shapes.isEmpty()) {
      throw new IllegalArgumentException("There must be a shape");
    }
    this.shapes = List.copyOf(shapes);
  }

  /**
   * Reads the references of a document, but for those whose files are gone.
   *
   * @throws InputException if that leaves none, or a file is faulty
   */
  public static References of(DocumentState state, Extensions extensions, Progress progress) {
    List<Reference> links =
        state.references().stream().filter(link -> link.note().isEmpty()).toList();
    if (links.isEmpty()) {
      throw new InputException(
          state.references().stream()
              .flatMap(link -> link.note().stream())
              .findFirst()
              .orElse("There is no reference; add a scan or a file of surfaces as one"));
    }
    List<ReferenceShape> shapes = new ArrayList<>();
    for (Reference link : links) {
      Progress share =
          progress.part(
              (double) shapes.size() / links.size(), (shapes.size() + 1.0) / links.size());
      shapes.add(ReferenceShape.read(link, state.unit(), extensions, share));
    }
    return new References(shapes);
  }

  /** Returns the nearest point. */
  public double[] nearest(double[] point) {
    return nearest(point, new double[3]);
  }

  /**
   * Returns the nearest point to one of a surface. With that surface's unit normal, the gaps in a
   * cloud are bridged.
   */
  public double[] nearest(double[] point, double[] normal) {
    return foot(point, normal).point();
  }

  /**
   * Returns the first point on a ray.
   *
   * @param reach how far from the ray a point of a scan may lie, such as the size of a pixel
   */
  public Optional<double[]> hit(double[] origin, double[] direction, double reach) {
    return shapes.stream()
        .flatMap(shape -> shape.hit(origin, Vectors.unit(direction), reach).stream())
        .min(Comparator.comparingDouble(point -> Vectors.distance(point, origin)));
  }

  /**
   * Measures the distance to them: positive where the surface lies on its normal's side of them. It
   * has no value over a hole of a mesh, or beyond its border.
   */
  public Gauge deviation() {
    return (patch, u, v, at) -> {
      Geometry.Foot foot = foot(at.position(), at.normal());
      double[] gap = Vectors.minus(at.position(), foot.point());
      return foot.isOnBorder()
          ? Double.NaN
          : Math.copySign(Vectors.length(gap), Vectors.dot(gap, at.normal()));
    };
  }

  private Geometry.Foot foot(double[] point, double[] normal) {
    return shapes.stream()
        .map(shape -> shape.nearest(point, normal))
        .min(Comparator.comparingDouble(foot -> Vectors.distance(foot.point(), point)))
        .orElseThrow();
  }
}

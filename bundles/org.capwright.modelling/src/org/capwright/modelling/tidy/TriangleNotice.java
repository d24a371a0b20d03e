package org.capwright.modelling.tidy;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.capwright.model.DocumentState;
import org.capwright.modelling.Picked;
import org.capwright.surfacing.SurfaceOptions;

/**
 * What to know before the surface of a scan or a tessellated CAD part is built. Such a mesh gets
 * many patches, and is seldom meant as a control mesh.
 *
 * @param isPart whether it has flat areas and steep edges, as a CAD part has
 * @param lacksCreases whether some of those edges are smooth, and so would be rounded
 * @param stepMegabytes an estimate for the surface as a STEP file
 */
public record TriangleNotice(
    int triangles, boolean isPart, boolean lacksCreases, double stepMegabytes) {
  /** The angle between faces, in degrees, beyond which an edge of a part is taken to be sharp. */
  public static final int STEEP = 30;

  private static final double FLAT = 0.1;
  private static final int DENSE = 1000;

  /** As measured on scans, at the default degree. The other degrees take half as much again. */
  private static final double MEGABYTES_PER_TRIANGLE = 0.035;

  /** Looks at a document with the default scheme; the others are chosen on purpose. */
  public static Optional<TriangleNotice> of(DocumentState state) {
    return state
        .content()
        .controlMesh()
        .filter(mesh -> state.scheme().equals("gt"))
        .flatMap(mesh -> of(mesh, state.options().maxDegree()));
  }

  /** Tells whether there are so many triangles that a fit is the better way. */
  public boolean isDense() {
    return triangles >= DENSE;
  }

  /** Looks at a mesh whose patches may have some degree. */
  public static Optional<TriangleNotice> of(ControlMesh control, int degree) {
    Topology mesh = control.topology();
    int triangles =
        (int) IntStream.range(0, mesh.faceCount()).filter(at -> mesh.faceSize(at) == 3).count();
    if (2 * triangles <= mesh.faceCount()) {
      return Optional.empty();
    }
    double[][] normals = new double[mesh.faceCount()][];
    Arrays.setAll(normals, face -> Points.normal(control, face));
    IntToDoubleFunction fold =
        at ->
            Math.toDegrees(
                Vectors.angle(normals[mesh.face(at)], normals[mesh.face(mesh.twin(at))]));
    int[] edges = IntStream.range(0, mesh.cornerCount()).filter(at -> mesh.twin(at) > at).toArray();
    int[] steep = IntStream.of(edges).filter(at -> fold.applyAsDouble(at) > STEEP).toArray();
    long flat = IntStream.of(edges).filter(at -> fold.applyAsDouble(at) < FLAT).count();
    boolean isPart = steep.length > 0 && 5 * flat > edges.length;
    double megabytes =
        MEGABYTES_PER_TRIANGLE
            * triangles
            * (degree == SurfaceOptions.DEFAULT.maxDegree() ? 1 : 1.5);
    return Optional.of(
            new TriangleNotice(
                triangles,
                isPart,
                isPart && IntStream.of(steep).anyMatch(at -> mesh.edgeSharpness(at) == 0),
                Picked.rounded(megabytes, 2)))
        .filter(notice -> isPart || notice.isDense());
  }
}

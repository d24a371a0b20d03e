package org.capwright.fit;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.support.DisjointSets;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;

/** The loose bits of a scan: dust, and the fins that are cut off at non-manifold edges. */
final class Crumbs {
  /** A crumb has less than this share of the largest part's area. */
  private static final double SMALL = 1e-3;

  private final ControlMesh mesh;
  private final int[] faces;
  private final int count;
  private final int others;

  Crumbs(ControlMesh mesh) {
    this.mesh = mesh;
    Topology topology = mesh.topology();
    var parts = new DisjointSets(topology.faceCount());
    for (int corner = 0; corner < topology.cornerCount(); corner++) {
      if (topology.twin(corner) != Topology.NONE) {
        parts.join(topology.face(corner), topology.face(topology.twin(corner)));
      }
    }
    double[] areas = new double[topology.faceCount()];
    for (int face = 0; face < areas.length; face++) {
      areas[parts.find(face)] += area(topology.faceNodes(face));
    }
    double limit = SMALL * DoubleStream.of(areas).max().orElse(0);
    faces =
        IntStream.range(0, areas.length).filter(face -> areas[parts.find(face)] < limit).toArray();
    count = (int) IntStream.of(faces).map(parts::find).distinct().count();
    others = (int) DoubleStream.of(areas).filter(area -> area >= limit).count();
  }

  int count() {
    return count;
  }

  /** Returns the number of parts that are no crumbs. */
  int others() {
    return others;
  }

  ControlMesh rest() {
    return MeshOperations.delete().apply(mesh, MeshSelection.ofFaces(faces)).mesh();
  }

  private double area(int[] nodes) {
    double sum = 0;
    double[] first = mesh.position(nodes[0]);
    for (int k = 2; k < nodes.length; k++) {
      sum +=
          Vectors.length(
              Vectors.cross(
                  Vectors.minus(mesh.position(nodes[k - 1]), first),
                  Vectors.minus(mesh.position(nodes[k]), first)));
    }
    return sum / 2;
  }
}

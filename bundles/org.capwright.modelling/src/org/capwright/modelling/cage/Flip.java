package org.capwright.modelling.cage;

import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;

/** Turns the parts that the selection touches, or all, inside out. */
public final class Flip implements Operation {
  public static final MeshOperation PARTS = MeshOperation.together("Flip", Flip::flip);

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    return work.edit(PARTS).telling("Flipped.");
  }

  /** Returns a face's nodes the other way round, from the same first one. */
  public static int[] reversed(int[] nodes) {
    return IntStream.range(0, nodes.length)
        .map(k -> nodes[(nodes.length - k) % nodes.length])
        .toArray();
  }

  /** Returns the volume between some faces and their centre: negative if they face it. */
  public static double volume(ControlMesh mesh, int[] faces) {
    double[] centre = Points.mean(mesh, new Region(mesh.topology(), faces).nodes());
    double volume = 0;
    for (int face : faces) {
      double[][] corners =
          IntStream.of(mesh.topology().faceNodes(face))
              .mapToObj(node -> Vectors.minus(mesh.position(node), centre))
              .toArray(double[][]::new);
      for (int k = 2; k < corners.length; k++) {
        volume += Vectors.det(corners[0], corners[k - 1], corners[k]) / 6;
      }
    }
    return volume;
  }

  private static MeshEdit flip(ControlMesh mesh, MeshSelection selection) {
    var draft = new Draft(mesh);
    for (int face : Picked.partFaces(mesh.topology(), selection)) {
      draft.flipFace(face);
    }
    MeshEdit edit = draft.finish();
    return edit.selecting(edit.carry(selection));
  }
}

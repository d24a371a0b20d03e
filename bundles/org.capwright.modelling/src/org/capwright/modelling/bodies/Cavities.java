package org.capwright.modelling.bodies;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.support.Region;
import org.capwright.modelling.Picked;
import org.capwright.modelling.cage.Flip;

/** Tells from the control mesh alone which closed parts are the walls of cavities in others. */
public final class Cavities {
  /** A control mesh may poke through another though its surface does not, so some nodes vote. */
  private static final int VOTERS = 9;

  private final ControlMesh control;
  private final List<int[]> parts;
  private final double[] volumes;

  /** Takes the faces of each part. */
  public Cavities(ControlMesh control, List<int[]> parts) {
    this.control = control;
    this.parts = parts;
    volumes =
        parts.stream()
            .mapToDouble(
                part -> parts.size() > 1 && isClosed(part) ? Flip.volume(control, part) : 0)
            .toArray();
  }

  /** Returns the faces of the parts that a selection touches, or of all, with their cavities. */
  static int[] with(ControlMesh control, MeshSelection selection) {
    List<int[]> all = Picked.parts(control.topology(), MeshSelection.EMPTY);
    var cavities = new Cavities(control, all);
    var touched = new BitSet();
    IntStream.of(Picked.partFaces(control.topology(), selection)).forEach(touched::set);
    return IntStream.range(0, all.size())
        .filter(k -> touched.get(all.get(k)[0]) || touched.get(all.get(cavities.owner(k))[0]))
        .flatMap(k -> IntStream.of(all.get(k)))
        .toArray();
  }

  /** Returns the smallest solid around a part that faces inwards, or else that part itself. */
  public int owner(int part) {
    return volumes[part] >= 0
        ? part
        : IntStream.range(0, parts.size())
            .filter(other -> volumes[other] > -volumes[part] && surrounds(other, part))
            .boxed()
            .min(Comparator.comparingDouble(other -> volumes[other]))
            .orElse(part);
  }

  private boolean isClosed(int[] faces) {
    return new Region(control.topology(), faces).outline().length == 0;
  }

  private boolean surrounds(int solid, int part) {
    int[] nodes = new Region(control.topology(), parts.get(part)).nodes();
    return IntStream.range(0, VOTERS)
            .mapToObj(k -> control.position(nodes[k * nodes.length / VOTERS]))
            .filter(point -> solidAngle(parts.get(solid), point) > 2 * Math.PI)
            .count()
        > VOTERS / 2;
  }

  /** Returns 4π inside closed faces and 0 outside, by the formula of Van Oosterom and Strackee. */
  private double solidAngle(int[] faces, double[] point) {
    double sum = 0;
    for (int face : faces) {
      double[][] rays =
          IntStream.of(control.topology().faceNodes(face))
              .mapToObj(node -> Vectors.unit(Vectors.minus(control.position(node), point)))
              .toArray(double[][]::new);
      for (int k = 2; k < rays.length; k++) {
        double cosines =
            Vectors.dot(rays[0], rays[k - 1])
                + Vectors.dot(rays[k - 1], rays[k])
                + Vectors.dot(rays[k], rays[0]);
        sum += 2 * Math.atan2(Vectors.det(rays[0], rays[k - 1], rays[k]), 1 + cosines);
      }
    }
    return sum;
  }
}

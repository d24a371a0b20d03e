package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.CatmullClark;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Poles;
import org.capwright.mesh.support.Region;

/**
 * A Catmull–Clark step, in which borders and creases are cubic B-splines. It lowers a soft
 * sharpness by 1, which keeps the shape.
 *
 * <p>The plain step would trade a T1 for two irregular nodes, and so flatten the surface there.
 * Instead a T1 counts as two quads from below and as one from above, and leaves two T1 faces:
 *
 * <pre>
 *   o-------o-------o
 *   |       |       |
 *   o---*---o---*---o
 *   |   |   |   |   |
 *   o---o---o---o---o
 * </pre>
 */
final class SmoothSubdivision {
  private static final int MAX_FACES = 16_000_000;

  /** How far out the new T-junctions lie. Found by trial: at 1, a dome dents on the second step. */
  private static final double SPREAD = 0.85;

  private final ControlMesh control;
  private final Topology mesh;
  private final Draft draft;
  private final Subdivision cuts;

  /** For each face, the corner at its T-junction if it is a T1. */
  private final int[] junctions;

  private final IntPredicate isRefined;
  private final boolean keepsPoles;

  private SmoothSubdivision(ControlMesh control, IntPredicate isRefined, boolean keepsPoles) {
    if (control.topology().cornerCount() > MAX_FACES) {
      throw new EditException("This would give more than " + MAX_FACES + " faces");
    }
    this.isRefined = isRefined;
    this.keepsPoles = keepsPoles;
    this.control = control;
    mesh = control.topology();
    draft = new Draft(control);
    cuts = new Subdivision(control, draft);
    junctions = new int[mesh.faceCount()];
    Arrays.setAll(junctions, this::junction);
  }

  static MeshEdit of(ControlMesh mesh) {
    return new SmoothSubdivision(mesh, face -> true, false).step().selecting(MeshSelection.EMPTY);
  }

  static MeshEdit ofParts(ControlMesh mesh, int[] faces) {
    int[] parts = mesh.topology().parts();
    var chosen = new BitSet();
    IntStream.of(faces).forEach(face -> chosen.set(parts[face]));
    return new SmoothSubdivision(mesh, face -> chosen.get(parts[face]), true).step();
  }

  private int junction(int face) {
    return TGon.of(mesh, face)
        .filter(gon -> gon.kind() == TGon.Kind.T1)
        .map(gon -> mesh.next(gon.origin()))
        .orElse(NONE);
  }

  private MeshEdit step() {
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      if (!isRefined.test(mesh.face(corner))) {
        continue;
      }
      draft.progress.step(corner, mesh.cornerCount(), 0, 0.2);
      int node = cuts.edgeNode(corner);
      if (sharpness(corner) < 1 && mesh.edge(corner) == corner) {
        List<double[]> inputs =
            List.of(
                control.position(mesh.node(corner)),
                control.position(mesh.endNode(corner)),
                besideEdge(corner),
                besideEdge(mesh.twin(corner)));
        draft.move(node, Points.sum(CatmullClark.edge(sharpness(corner)), inputs));
      }
    }
    for (int node = 0; node < mesh.nodeCount(); node++) {
      draft.progress.step(node, mesh.nodeCount(), 0.2, 0.3);
      if (isInRefinedPart(node)) {
        draft.move(node, refined(node));
      }
    }
    IntStream.range(0, mesh.faceCount()).filter(isRefined).forEach(this::cut);
    draft.refineSharpness(node -> node >= mesh.nodeCount() || isInRefinedPart(node));
    return draft.finish();
  }

  private boolean isInRefinedPart(int node) {
    return mesh.nodeCorner(node) != NONE && isRefined.test(mesh.face(mesh.nodeCorner(node)));
  }

  private void cut(int face) {
    draft.progress.step(face, mesh.faceCount(), 0.3, 0.6);
    int[] corners = new Region(mesh, face).corners().toArray();
    OptionalInt atPole =
        IntStream.of(corners)
            .filter(corner -> keepsPoles && Poles.isPole(mesh, mesh.node(corner)))
            .findFirst();
    if (atPole.isPresent()) {
      cutAtPole(atPole.getAsInt());
    } else if (junctions[face] == NONE) {
      cuts.cut(face, IntStream.of(corners).map(cuts::edgeNode).toArray());
    } else {
      cutT1(face);
    }
  }

  private void cutAtPole(int spoke) {
    int rim = mesh.next(spoke);
    int right = cuts.edgeNode(spoke);
    int left = cuts.edgeNode(mesh.previous(spoke));
    int middle = draft.addNode(Vectors.between(draft.position(right), draft.position(left), 0.5));
    cuts.replace(
        mesh.face(spoke),
        new int[] {mesh.node(spoke), right, middle},
        new int[] {mesh.node(spoke), middle, left},
        new int[] {right, mesh.node(rim), cuts.edgeNode(rim), middle},
        new int[] {middle, cuts.edgeNode(rim), mesh.endNode(rim), left});
  }

  private void cutT1(int face) {
    int[] corners = new TGon(TGon.Kind.T1, mesh.previous(junctions[face])).corners(mesh);
    int[] old = Arrays.stream(corners).map(mesh::node).toArray();
    int[] middles = Arrays.stream(corners).map(cuts::edgeNode).toArray();
    int left = draft.addNode(half(face, 1 - SPREAD));
    int centre = draft.addNode(half(face, 0.5));
    int right = draft.addNode(half(face, SPREAD));
    cuts.replace(
        face,
        new int[] {middles[4], left, centre, middles[3], old[4]},
        new int[] {centre, right, middles[2], old[3], middles[3]},
        new int[] {old[0], middles[0], left, middles[4]},
        new int[] {middles[0], old[1], centre, left},
        new int[] {old[1], middles[1], right, centre},
        new int[] {middles[1], old[2], middles[2], right});
  }

  private double[] refined(int node) {
    double[] own = control.position(node);
    if (mesh.isBoundaryNode(node) && mesh.facesAround(node) == 1) {
      return own;
    }
    List<double[]> inputs = new ArrayList<>(List.of(own));
    DoubleStream.Builder edges = DoubleStream.builder();
    for (int corner : mesh.nodeCorners(node)) {
      Collections.addAll(inputs, control.position(mesh.endNode(corner)), besideNode(corner));
      edges.add(sharpness(corner));
      if (junctions[mesh.face(corner)] == corner) {
        Collections.addAll(inputs, top(mesh.face(corner)), besideNode(corner));
        edges.add(0);
      }
      if (mesh.turn(corner) == NONE) {
        Collections.addAll(inputs, control.position(mesh.node(mesh.previous(corner))), own);
        edges.add(Sharpness.FULL);
      }
    }
    return Points.sum(CatmullClark.node(mesh.nodeSharpness(node), edges.build().toArray()), inputs);
  }

  /** Returns the centre of a corner's face, as the rule for its node sees it. */
  private double[] besideNode(int corner) {
    return centre(corner, 0, 0.5, 1, 0.75, 0.25);
  }

  /** Returns the centre of a corner's face, as the rule for its edge sees it. */
  private double[] besideEdge(int corner) {
    return centre(corner, 0, 1, 0.75, 0.5, 0.25);
  }

  /** A T1 has a centre for each place around it, as {@link TGon} counts them. */
  private double[] centre(int corner, double... rightShareByPlace) {
    int face = mesh.face(corner);
    if (junctions[face] == NONE) {
      return Points.mean(control, mesh.faceNodes(face));
    }
    return half(face, rightShareByPlace[Math.floorMod(corner - junctions[face] + 1, 5)]);
  }

  /** Blends the centres of the left and right halves of a T1. */
  private double[] half(int face, double rightShare) {
    int junction = junctions[face];
    int right = mesh.next(junction);
    int left = mesh.previous(mesh.previous(junction));
    double[] flank = Vectors.between(midpoint(left), midpoint(right), rightShare);
    double[] middle = Vectors.between(control.position(mesh.node(junction)), top(face), 0.5);
    return Vectors.between(flank, middle, 0.5);
  }

  private double[] top(int face) {
    return midpoint(mesh.next(mesh.next(junctions[face])));
  }

  private double[] midpoint(int corner) {
    return Points.mean(control, mesh.node(corner), mesh.endNode(corner));
  }

  private double sharpness(int corner) {
    return mesh.twin(corner) == NONE ? Sharpness.FULL : mesh.edgeSharpness(corner);
  }
}

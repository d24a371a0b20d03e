package org.capwright.modelling.surface;

import static org.capwright.mesh.Topology.NONE;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.cage.Flip;
import org.capwright.surfacing.SurfaceOptions;

/** The two sides of some thickened parts, before and after a rim joins them. */
final class Wall {
  /** A cubic's turn round a square end stops short by this share of the last edge. */
  private static final double TIP = 1.0 / 23;

  private final Workpiece sheet;
  private final int[] faces;
  private final int[] innerFaces;
  private int[] innerNodes = {};

  /** Takes the faces of whole parts. They become the outer side, and a flipped copy the inner. */
  Wall(Workpiece sheet, int[] faces) {
    this.sheet = sheet;
    this.faces = faces;
    innerFaces = new int[sheet.mesh().topology().faceCount()];
  }

  int[] inner(int[] outerFaces) {
    return IntStream.of(outerFaces).map(face -> innerFaces[face]).toArray();
  }

  /** Returns, for a node of either side, where it was on the sheet. */
  IntFunction<double[]> origins() {
    Map<Integer, Integer> sources = new HashMap<>();
    for (int node = 0; node < innerNodes.length; node++) {
      sources.put(innerNodes[node], node);
    }
    return node -> sheet.mesh().position(sources.getOrDefault(node, node));
  }

  /** Returns the two sides, with their nodes at these distances from the sheet's. */
  Workpiece sides(double outer, double inner) {
    Workpiece both =
        sheet.edit(
            MeshOperation.together("Thicken", (mesh, unused) -> doubled(mesh, outer, inner)));
    SurfaceOptions options = both.state().options();
    Map<Integer, String> choices = new HashMap<>(options.nodeChoices());
    options.nodeChoices().forEach((node, id) -> choices.put(innerNodes[node], id));
    choices.remove(NONE);
    return both.choosing(options.faceChoices(), choices);
  }

  /** Joins the borders of the {@link #sides}. */
  Workpiece joined(Workpiece sides, boolean isRound) {
    return sides.edit(MeshOperation.together("Thicken", (mesh, unused) -> rim(mesh, isRound)));
  }

  private MeshEdit doubled(ControlMesh control, double outer, double inner) {
    var draft = new Draft(control);
    innerNodes = draft.copyNodes(control, faces);
    for (int node : new Region(control.topology(), faces).nodes()) {
      double[] mitre = mitre(control, node);
      draft.move(node, Vectors.plus(control.position(node), outer, mitre));
      draft.move(innerNodes[node], Vectors.plus(control.position(node), inner, mitre));
    }
    for (int face : faces) {
      int[] nodes = IntStream.of(draft.face(face)).map(node -> innerNodes[node]).toArray();
      innerFaces[face] = draft.addPiece(face, Flip.reversed(nodes));
    }
    return draft.finish();
  }

  /** Returns the move that lifts the faces at a node by about 1. */
  private static double[] mitre(ControlMesh control, int node) {
    double[] normal = Picked.normal(control, node);
    double lift =
        IntStream.of(Region.around(control.topology(), node).faces())
            .mapToDouble(face -> Vectors.dot(normal, Points.normal(control, face)))
            .average()
            .orElse(1);
    return Vectors.times(1 / Math.max(lift, 0.5), normal);
  }

  private MeshEdit rim(ControlMesh control, boolean isRound) {
    Topology mesh = control.topology();
    var draft = new Draft(control);
    for (int corner : new Region(mesh, faces).outline()) {
      int from = mesh.node(corner);
      int to = mesh.endNode(corner);
      draft.addFace(to, from, innerNodes[from], innerNodes[to]);
      IntStream.of(mesh.nodeCorners(from))
          .skip(1)
          .forEach(at -> draft.inheritSharpness(from, innerNodes[from], from, mesh.endNode(at)));
      if (!isRound && (mesh.facesAround(from) == 1 || mesh.isSharpNode(from))) {
        draft.markSharp(from, innerNodes[from]);
      }
      if (isRound) {
        reachOut(control, from, draft);
        reachOut(control, innerNodes[from], draft);
      } else {
        draft.markSharp(from, to);
        draft.markSharp(innerNodes[from], innerNodes[to]);
      }
    }
    return draft.finish();
  }

  /** Keeps the tip of a round rim where the border was. */
  private static void reachOut(ControlMesh control, int node, Draft draft) {
    int[] around = Picked.neighbours(control.topology(), node);
    for (int behind : around.length == 2 ? around : new int[] {around[1]}) {
      double[] outwards = Vectors.minus(control.position(node), control.position(behind));
      draft.move(node, Vectors.plus(draft.position(node), TIP, outwards));
    }
  }
}

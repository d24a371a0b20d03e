package org.capwright.mesh.edit;

import static org.capwright.mesh.edit.MeshOperation.Mirroring.IN_TURN_WITH_ALL_FACES;
import static org.capwright.mesh.edit.MeshOperation.inTurn;
import static org.capwright.mesh.edit.MeshOperation.together;

import java.util.Arrays;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Sharpness;

/** The edits of connectivity and sharpness. Each says what it takes from the selection. */
public final class MeshOperations {
  private MeshOperations() {}

  /**
   * Inserts an edge loop across the one selected edge. It ends in a T-junction on reaching a
   * selected face, at a T-junction that it meets head on, and at a border or another polygon.
   *
   * @param fraction how far along the selected corner's edge it crosses, above 0 and below 1
   */
  public static MeshOperation insertLoop(double fraction) {
    return new MeshOperation(
        "Insert Edge Loop",
        IN_TURN_WITH_ALL_FACES,
        (mesh, selection) -> {
          int[] edges = selection.distinctEdges(mesh.topology());
          int edge = one(edges, "Select one edge for the loop to cross, and any faces to end at");
          return LoopInsertion.insert(mesh, edge, fraction, selection.faces());
        });
  }

  /** Removes the whole loop through each selected edge. For a part, use {@link #dissolve}. */
  public static MeshOperation removeLoop() {
    return together(
        "Remove Edge Loop",
        (mesh, selection) ->
            Dissolution.edges(
                mesh,
                Arrays.stream(some(selection.edges(), "Select an edge of the loop to remove"))
                    .flatMap(edge -> Arrays.stream(EdgeLoops.through(mesh.topology(), edge)))
                    .toArray()));
  }

  /**
   * Joins the selected faces; or else those at the selected edges, or else nodes. It leaves no
   * hole. Part of an edge loop leaves a T-junction at each end.
   */
  public static MeshOperation dissolve() {
    return together(
        "Dissolve",
        (mesh, selection) -> {
          if (selection.faces().length > 0) {
            return Dissolution.faces(mesh, selection.faces());
          }
          return selection.edges().length > 0
              ? Dissolution.edges(mesh, selection.edges())
              : Dissolution.nodes(mesh, some(selection.nodes(), "Select what to dissolve"));
        });
  }

  /** Deletes the selected faces and those at the selected edges and nodes, leaving holes. */
  public static MeshOperation delete() {
    return together("Delete", Deletion::delete);
  }

  /** Lifts the selected faces along their normals, or else extends the selected border edges. */
  public static MeshOperation extrude(double distance) {
    return together(
        "Extrude",
        (mesh, selection) ->
            selection.faces().length > 0
                ? Extrusion.faces(mesh, selection.faces(), distance)
                : Extrusion.border(
                    mesh,
                    some(selection.edges(), "Select the faces or border edges to extrude"),
                    distance));
  }

  /**
   * Halves the selected edges, and joins the new nodes across each face that gets two; or else
   * joins two selected nodes across their face.
   */
  public static MeshOperation split() {
    return inTurn(
        "Split",
        (mesh, selection) ->
            selection.edges().length > 0
                ? Splitting.edges(mesh, selection.distinctEdges(mesh.topology()))
                : Splitting.between(mesh, selection.nodes()));
  }

  /** Merges all the nodes of the selection into one, at their mean. */
  public static MeshOperation weld() {
    return inTurn(
        "Weld", (mesh, selection) -> Welding.all(mesh, selection.allNodes(mesh.topology())));
  }

  /** Merges nodes within a distance of each other: those of the selection, or with none, all. */
  public static MeshOperation weldWithin(double distance) {
    return together(
        "Weld by Distance",
        (mesh, selection) -> Welding.within(mesh, nodesOrAll(mesh, selection), distance));
  }

  /**
   * Spans the gap between two runs of selected border edges; one edge of each of two borders stands
   * for those whole borders. T1 faces make up for unequal numbers of edges.
   */
  public static MeshOperation bridge() {
    return inTurn("Bridge", (mesh, selection) -> Bridging.bridge(mesh, selection.edges()));
  }

  /**
   * Cuts the selected faces into quads without moving a node, so that their neighbours get
   * T-junctions. With no face selected it takes a Catmull–Clark step on the whole mesh, in which
   * each T1 leaves two.
   */
  public static MeshOperation subdivide() {
    return together(
        "Subdivide",
        (mesh, selection) ->
            selection.faces().length > 0
                ? Subdivision.faces(mesh, selection.faces())
                : SmoothSubdivision.of(mesh));
  }

  /**
   * Takes a Catmull–Clark step on the parts that hold the selected faces, and selects their new
   * faces. A pole stays one, with twice the spokes; the surface near it moves a little.
   */
  public static MeshOperation refineParts() {
    return together(
        "Refine", (mesh, selection) -> SmoothSubdivision.ofParts(mesh, selection.faces()));
  }

  /** Marks or clears the selected nodes and edges, and the outline of the selected faces. */
  public static MeshOperation markSharp(boolean sharp) {
    return sharp ? mark("Mark Sharp", Sharpness.FULL) : mark("Mark Smooth", 0);
  }

  /**
   * Gives a {@link Sharpness} to what {@link #markSharp} marks.
   *
   * @throws org.capwright.kernel.InputException if it is negative or not a number
   */
  public static MeshOperation setSharpness(double sharpness) {
    return mark("Set Sharpness", Sharpness.of(sharpness));
  }

  /** Leaves the selected faces out of the surface, or puts them back. They stay in the mesh. */
  public static MeshOperation markHole(boolean hole) {
    return together(
        hole ? "Mark Hole" : "Clear Hole",
        (mesh, selection) -> {
          some(selection.faces(), "Select the faces to mark");
          return SharpMarks.markHoles(mesh, selection, hole);
        });
  }

  private static MeshOperation mark(String label, double sharpness) {
    return together(
        label,
        (mesh, selection) -> {
          some(selection.allNodes(mesh.topology()), "Select the nodes, edges or faces to mark");
          return SharpMarks.mark(mesh, selection, sharpness);
        });
  }

  /** Does {@link SharpMarks#creaseByAngle} on the whole mesh. */
  public static MeshOperation creaseByAngle(double degrees) {
    return together(
        "Crease by Angle", (mesh, selection) -> SharpMarks.creaseByAngle(mesh, degrees));
  }

  /**
   * Makes a T1 face of the selected triangle, at a node with five edges, and one quad beside it.
   */
  public static MeshOperation makeT1() {
    return inTurn("Make T1", (mesh, selection) -> Reconnection.makeT1(mesh, triangle(selection)));
  }

  /** Makes a T3 face of the selected triangle, at a node with five edges, and both quads. */
  public static MeshOperation makeT3() {
    return inTurn("Make T3", (mesh, selection) -> Reconnection.makeT3(mesh, triangle(selection)));
  }

  /**
   * Turns the selected T2 into two T1 faces with quads between them, or a T3 into a T1 and a quad.
   */
  public static MeshOperation separateTGon() {
    return inTurn(
        "Separate into T1 Faces",
        (mesh, selection) ->
            Reconnection.separate(mesh, one(selection.faces(), "Select one T2 or T3 face")));
  }

  /**
   * Moves the selected T-junction, or that of the selected T1 face, one face along its strip.
   *
   * @param forward whether the line that ends there gets longer, or shorter
   */
  public static MeshOperation slideJunction(boolean forward) {
    return inTurn(
        forward ? "Slide T-Junction Forward" : "Slide T-Junction Back",
        (mesh, selection) -> Sliding.slide(mesh, selection, forward));
  }

  private static int[] nodesOrAll(ControlMesh mesh, MeshSelection selection) {
    return selection.isEmpty()
        ? Renumbering.identity(mesh.topology().nodeCount())
        : selection.allNodes(mesh.topology());
  }

  private static int triangle(MeshSelection selection) {
    return one(selection.faces(), "Select one triangle");
  }

  private static int one(int[] indices, String request) {
    if (indices.length != 1) {
      throw new EditException(request);
    }
    return indices[0];
  }

  private static int[] some(int[] indices, String request) {
    if (indices.length == 0) {
      throw new EditException(request);
    }
    return indices;
  }
}

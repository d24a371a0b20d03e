package org.capwright.mesh.edit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.junit.jupiter.api.function.Executable;

/** Meshes for the tests, and ways to name their parts by place. */
final class Meshes {
  private Meshes() {}

  /** Returns a square of unit faces with a corner at the origin. */
  static ControlMesh grid(int size) {
    return shifted(Primitives.plane(size, size, size, size), size / 2.0, size / 2.0, 0);
  }

  static ControlMesh cube() {
    return Primitives.box(2, 2, 2, 1, 1, 1);
  }

  /** Returns an 8 by 8 grid with a T1 around (4.5, 4.5), whose junction is at (4.5, 4). */
  static ControlMesh t1() {
    ControlMesh grid = grid(8);
    MeshSelection selection = edge(grid, 4, 0, 5, 0).with(face(grid, 4.5, 4.5));
    return MeshOperations.insertLoop(0.5).apply(grid, selection).mesh();
  }

  /** Returns {@link #t1} with a second junction, at (4, 4.5). */
  static ControlMesh t2() {
    ControlMesh t1 = t1();
    MeshSelection selection = edge(t1, 0, 4, 0, 5).with(face(t1, 4.5, 4.5));
    return MeshOperations.insertLoop(0.5).apply(t1, selection).mesh();
  }

  /** Returns {@link #t1} with a triangle from (4, 5) down to (4, 4) and (4.5, 4). */
  static ControlMesh triangle() {
    ControlMesh t1 = t1();
    MeshSelection ends = MeshSelection.ofNodes(node(t1, 4, 5), node(t1, 4.5, 4));
    return MeshOperations.split().apply(t1, ends).mesh();
  }

  static ControlMesh shifted(ControlMesh mesh, double... offset) {
    double[] positions = mesh.positions();
    Arrays.setAll(positions, at -> positions[at] + offset[at % 3]);
    return mesh.withPositions(positions);
  }

  static ControlMesh union(ControlMesh first, ControlMesh second) {
    var faces = new ArrayList<int[]>();
    int offset = 0;
    for (Topology part : List.of(first.topology(), second.topology())) {
      int shift = offset;
      for (int face = 0; face < part.faceCount(); face++) {
        faces.add(Arrays.stream(part.faceNodes(face)).map(node -> node + shift).toArray());
      }
      offset += part.nodeCount();
    }
    return ControlMesh.of(
        DoubleStream.concat(Arrays.stream(first.positions()), Arrays.stream(second.positions()))
            .toArray(),
        faces);
  }

  /** Finds the node at x, y and, if given, z. */
  static int node(ControlMesh mesh, double... place) {
    return IntStream.range(0, mesh.topology().nodeCount())
        .filter(node -> Vectors.distance(mesh.position(node), Arrays.copyOf(place, 3)) < 1e-9)
        .findFirst()
        .orElseThrow();
  }

  static MeshSelection edge(ControlMesh mesh, double x0, double y0, double x1, double y1) {
    return MeshSelection.ofEdges(mesh.topology().findEdge(node(mesh, x0, y0), node(mesh, x1, y1)));
  }

  /** Selects the face whose centre is nearest to a place. */
  static MeshSelection face(ControlMesh mesh, double... place) {
    double[] point = Arrays.copyOf(place, 3);
    return MeshSelection.ofFaces(
        IntStream.range(0, mesh.topology().faceCount())
            .reduce((a, b) -> distance(mesh, a, point) <= distance(mesh, b, point) ? a : b)
            .orElseThrow());
  }

  /** Lists the faces that are no quads: T1, T2, T3 or their numbers of nodes, sorted. */
  static List<String> oddFaces(ControlMesh control) {
    Topology mesh = control.topology();
    return IntStream.range(0, mesh.faceCount())
        .filter(face -> mesh.faceSize(face) != 4)
        .mapToObj(f -> TGon.of(mesh, f).map(gon -> gon.kind().name()).orElse("" + mesh.faceSize(f)))
        .sorted()
        .toList();
  }

  /** Describes a mesh by its half-edges' places and marks, whatever the numbering. */
  static Set<String> shape(ControlMesh control) {
    Topology mesh = control.topology();
    return IntStream.range(0, mesh.cornerCount())
        .mapToObj(
            corner ->
                place(control, mesh.node(corner))
                    + place(control, mesh.endNode(corner))
                    + mesh.edgeSharpness(corner)
                    + mesh.isHole(mesh.face(corner)))
        .collect(Collectors.toSet());
  }

  static long borderEdges(ControlMesh control) {
    Topology mesh = control.topology();
    return IntStream.range(0, mesh.cornerCount()).filter(c -> mesh.twin(c) < 0).count();
  }

  /** Returns nodes less edges plus faces. */
  static long euler(ControlMesh control) {
    Topology mesh = control.topology();
    return mesh.nodeCount() - (mesh.cornerCount() + borderEdges(control)) / 2 + mesh.faceCount();
  }

  static double sharpLength(ControlMesh mesh) {
    return Edge.sharpIn(mesh.topology()).keySet().stream()
        .mapToDouble(edge -> Vectors.distance(mesh.position(edge.from()), mesh.position(edge.to())))
        .sum();
  }

  static double volume(ControlMesh mesh) {
    double sum = 0;
    for (int face = 0; face < mesh.topology().faceCount(); face++) {
      int[] nodes = mesh.topology().faceNodes(face);
      for (int k = 2; k < nodes.length; k++) {
        double[] area = Vectors.cross(mesh.position(nodes[k - 1]), mesh.position(nodes[k]));
        sum += Vectors.dot(mesh.position(nodes[0]), area) / 6;
      }
    }
    return sum;
  }

  static ControlMesh sharpened(ControlMesh mesh, MeshSelection selection) {
    return MeshOperations.markSharp(true).apply(mesh, selection).mesh();
  }

  static MeshSelection loop(ControlMesh mesh, MeshSelection edge) {
    return MeshSelection.ofEdges(EdgeLoops.through(mesh.topology(), edge.edges()[0]));
  }

  static void assertRefused(String reason, Executable edit) {
    String message = assertThrows(EditException.class, edit).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private static double distance(ControlMesh mesh, int face, double[] point) {
    return Vectors.distance(Points.mean(mesh, mesh.topology().faceNodes(face)), point);
  }

  private static String place(ControlMesh mesh, int node) {
    return Arrays.stream(mesh.position(node))
        .mapToObj(x -> Math.round(x * 1e9))
        .toList()
        .toString();
  }
}

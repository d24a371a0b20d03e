package org.capwright.tspline.formats;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.io.text.AsciiWriter;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** Writes .tsm texts. */
final class TsmTexts {
  static final String OLDER =
      "#TS0200\r\ndegree 3\ncap-type 1\nunits 0.0254 inches\nforce-bezier-end-conditions 1\n";
  static final String NEWER =
      "#TS0200\ndegree 3\ncap-type G1CAPS\nunits 1 meters\nend-conditions SUBD_CREASES\n";

  private TsmTexts() {}

  /** Writes a quad mesh as Fusion does, with its border among the sharp edges. */
  static String fusion(ControlMesh mesh) {
    Topology topology = mesh.topology();
    var text = new StringBuilder(NEWER + records(topology) + plainGrips(mesh) + "100edges");
    IntStream.range(0, topology.cornerCount())
        .filter(
            c ->
                topology.twin(c) == Topology.NONE
                    || topology.isSharpEdge(c) && topology.edge(c) == c)
        .forEach(c -> text.append(" " + (c + 1)));
    text.append("\n100verts");
    topology.sharpNodes().stream().forEach(node -> text.append(" " + (node + 1)));
    return text + "\n";
  }

  /** One face with 16 grips. Each vertex's frame has east along the edge that leaves it. */
  static String bezierFile() {
    int[][] mainNorthEastDiagonal = {{0, 1, 4, 5}, {12, 8, 13, 9}, {15, 14, 11, 10}, {3, 7, 2, 6}};
    var text =
        new StringBuilder(OLDER + records(Topology.of(4, List.<int[]>of(new int[] {0, 1, 2, 3}))));
    text.append("0m odd-grip-map\n0m gv -1\n0g\n");
    for (int node = 0; node < 4; node++) {
      for (int k : mainNorthEastDiagonal[node]) {
        double w = 1 + k % 3;
        text.append(k == mainNorthEastDiagonal[node][0] ? "0m gvp " : "0m gv ")
            .append(node + 1)
            .append('\n');
        text.append(
            "0g " + w * (k / 4) + " " + w * (k % 4) + " " + w * (k * k % 7) + " " + w + "\n");
      }
      text.append(
          "0m cg "
              + (node + 1)
              + " 4 1 0 0 1 "
              + (4 * node + 2)
              + " "
              + (4 * node + 3)
              + " "
              + (4 * node + 4)
              + "\n");
    }
    return text.toString();
  }

  static String plainGrips(ControlMesh mesh) {
    return IntStream.range(0, mesh.topology().nodeCount())
        .mapToObj(
            node -> "0g " + AsciiWriter.triple(mesh.positions(), 3 * node, "\t") + " 1 # a grip\n")
        .collect(Collectors.joining("", "0g\n", ""));
  }

  /**
   * Writes a quad mesh with intervals of 0.5. The first face, edge and vertex are deleted slots.
   */
  static String records(Topology mesh) {
    int count = mesh.cornerCount();
    List<Integer> border =
        IntStream.range(0, count).filter(c -> mesh.twin(c) == Topology.NONE).boxed().toList();
    var text = new StringBuilder("f\n");
    IntStream.range(0, mesh.faceCount())
        .forEach(face -> text.append("f " + mesh.faceCorner(face) + " 0\n"));
    text.append("e\n");
    IntStream.range(0, count)
        .forEach(c -> text.append(mesh.edge(c) == c ? "e " + c + " 0.5\n" : "e\n"));
    text.append("v\n");
    IntStream.range(0, mesh.nodeCount())
        .forEach(node -> text.append("v " + mesh.nodeCorner(node) + " EAST\n"));
    for (int c = 0; c < count; c++) {
      int opposite = border.contains(c) ? count + border.indexOf(c) : mesh.twin(c);
      text.append(
          link(
              mesh.previous(c),
              mesh.next(c),
              opposite,
              mesh.node(c) + 1,
              mesh.face(c) + 1,
              mesh.edge(c) + 1,
              0));
    }
    for (int c : border) {
      int after = border.indexOf(mesh.nodeCorner(mesh.endNode(c)));
      int before = border.stream().map(mesh::endNode).toList().indexOf(mesh.node(c));
      text.append(
          link(
              count + after,
              count + before,
              c,
              mesh.endNode(c) + 1,
              -1,
              c + 1,
              3 - mesh.facesAround(mesh.endNode(c))));
    }
    return text + "100001uv 0 0\n";
  }

  private static String link(int... operands) {
    return IntStream.of(operands)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" ", "l ", "\n"));
  }
}

package org.capwright.cli;

import static org.capwright.cli.Report.tally;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;

/** What a control mesh holds. */
final class MeshReport {
  private MeshReport() {}

  static Report of(Topology mesh) {
    int nodes = mesh.nodeCount();
    int faces = mesh.faceCount();
    int corners = mesh.cornerCount();
    IntPredicate unused = node -> mesh.nodeCorner(node) == Topology.NONE;
    IntPredicate edge = corner -> mesh.edge(corner) == corner;
    IntStream inner = IntStream.range(0, nodes).filter(unused.or(mesh::isBoundaryNode).negate());
    var tGons = IntStream.range(0, faces).boxed().flatMap(face -> TGon.of(mesh, face).stream());
    return new Report()
        .put("nodes", nodes)
        .put("unusedNodes", count(nodes, unused))
        .put("edges", count(corners, edge))
        .put("faces", faces)
        .put("facesBySides", tally(IntStream.range(0, faces).mapToObj(mesh::faceSize)))
        .put("tGons", tally(tGons.map(TGon::kind)))
        .put("innerNodesByValence", tally(inner.mapToObj(mesh::valence)))
        .put("boundaryEdges", count(corners, corner -> mesh.twin(corner) == Topology.NONE))
        .put("sharpEdges", count(corners, edge.and(mesh::isSharpEdge)))
        .put("sharpCorners", count(nodes, mesh::isSharpNode))
        .put("softEdges", count(corners, edge.and(at -> Sharpness.isSoft(mesh.edgeSharpness(at)))))
        .put("softCorners", count(nodes, node -> Sharpness.isSoft(mesh.nodeSharpness(node))))
        .put("holeFaces", count(faces, mesh::isHole));
  }

  private static long count(int total, IntPredicate test) {
    return IntStream.range(0, total).filter(test).count();
  }
}

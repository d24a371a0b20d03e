package org.capwright.io.cad;

import static org.capwright.io.cad.StepFile.logical;
import static org.capwright.io.cad.StepFile.reference;
import static org.capwright.io.cad.StepFile.references;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.IntList;

/**
 * Writes the faces, an edge for each seam but the poles, and a vertex where seams meet. It keeps
 * only their instance numbers, so the text never has to fit in memory.
 */
final class StepFaces {
  private final StepFile file;
  private final StepGeometry geometry;
  private final CadBodies bodies;
  private final Seams seams;
  private final int[] surfaces;
  private final int[] curves;
  private final int[] edges;
  private final int[] vertices;

  StepFaces(StepFile file, CadBodies bodies) throws IOException {
    this.file = file;
    this.bodies = bodies;
    geometry = new StepGeometry(file);
    seams = bodies.edges();
    surfaces = new int[bodies.faces().size()];
    curves = new int[seams.count()];
    edges = new int[seams.count()];
    vertices = new int[seams.vertexCount()];
  }

  /** Returns the instance number of each face. */
  int[] write(Progress progress) throws IOException {
    int[] faces = new int[surfaces.length];
    for (int face = 0; face < faces.length; face++) {
      progress.report(0.8 * face / faces.length);
      writeGeometry(face);
    }
    for (int seam = 0; seam < edges.length; seam++) {
      progress.report(0.8 + 0.1 * seam / edges.length);
      if (!seams.isPole(seam)) {
        edges[seam] = writeEdge(seam);
      }
    }
    for (int face = 0; face < faces.length; face++) {
      progress.report(0.9 + 0.1 * face / faces.length);
      faces[face] = writeFace(face, !bodies.parts().facesInwards(bodies.partOf(face)));
    }
    return faces;
  }

  /** Returns the use that gives an edge its curve and direction: a whole side, if there is one. */
  private int leadingUse(int seam) {
    int first = 2 * seam;
    return seams.isBorder(seam) || Tiles.isWholeSide(seams, first) ? first : first + 1;
  }

  /** STEP has no edge of zero length: at a pole, the edges before and after it share a vertex. */
  private int[] edgeUses(int face) {
    return IntStream.range(0, seams.loopSize(face))
        .map(k -> seams.loopUse(face, k))
        .filter(use -> !seams.isPole(use / 2))
        .toArray();
  }

  private void writeGeometry(int face) throws IOException {
    BSplineSurface surface = bodies.faces().get(face);
    int[] net = geometry.points(surface.points());
    surfaces[face] = geometry.surface(surface, net);
    for (int use : edgeUses(face)) {
      if (use == leadingUse(use / 2)) {
        SideCurve curve = SideCurve.of(surface, seams.side(use), seams.from(use), seams.to(use));
        int[] side = SideCurve.pointsAlong(surface, seams.side(use));
        int[] points =
            Tiles.isWholeSide(seams, use)
                ? Arrays.stream(side).map(number -> net[number]).toArray()
                : geometry.points(curve.points());
        curves[use / 2] = geometry.curve(curve.knots(), points, curve.weights());
        writeVertex(seams.startVertex(use), points[0]);
        writeVertex(seams.endVertex(use), points[points.length - 1]);
      }
    }
  }

  private void writeVertex(int vertex, int point) throws IOException {
    if (vertices[vertex] == 0) {
      vertices[vertex] = file.add("VERTEX_POINT", "''", reference(point));
    }
  }

  private int writeEdge(int seam) throws IOException {
    int use = leadingUse(seam);
    var onSurfaces = new IntList(2);
    onSurfaces.add(curveOnSurface(use, seams.from(use), seams.to(use)));
    if (!seams.isBorder(seam)) {
      onSurfaces.add(curveOnSurface(use ^ 1, seams.to(use ^ 1), seams.from(use ^ 1)));
    }
    boolean closesFace = !seams.isBorder(seam) && seams.patch(use) == seams.patch(use ^ 1);
    int curve =
        file.add(
            closesFace ? "SEAM_CURVE" : "SURFACE_CURVE",
            "''",
            reference(curves[seam]),
            references(onSurfaces.toArray()),
            ".CURVE_3D.");
    return file.add(
        "EDGE_CURVE",
        "''",
        reference(vertices[seams.startVertex(use)]),
        reference(vertices[seams.endVertex(use)]),
        reference(curve),
        logical(true));
  }

  private int curveOnSurface(int use, double start, double end) throws IOException {
    return geometry.curveOnSurface(surfaces[seams.patch(use)], seams.side(use), start, end);
  }

  private int writeFace(int face, boolean sameSense) throws IOException {
    int[] uses = edgeUses(face);
    int[] loop = new int[uses.length];
    for (int k = 0; k < loop.length; k++) {
      int use = uses[k];
      String along = logical(use == leadingUse(use / 2));
      loop[k] = file.add("ORIENTED_EDGE", "''", "*", "*", reference(edges[use / 2]), along);
    }
    int edgeLoop = file.add("EDGE_LOOP", "''", references(loop));
    int bound = file.add("FACE_OUTER_BOUND", "''", reference(edgeLoop), logical(sameSense));
    return file.add(
        "ADVANCED_FACE",
        StepFile.string(bodies.faces().get(face).name()),
        references(bound),
        reference(surfaces[face]),
        logical(sameSense));
  }
}

package org.capwright.io.cad;

import static org.capwright.io.cad.StepFile.entity;
import static org.capwright.io.cad.StepFile.logical;
import static org.capwright.io.cad.StepFile.reference;
import static org.capwright.io.cad.StepFile.references;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.IntList;

/**
 * Writes the faces, an edge for each seam but the poles, and a vertex where seams meet. Instances
 * of one kind follow each other, so their numbers are known and all cores can spell them.
 */
final class StepFaces {
  private final StepFile file;
  private final StepGeometry geometry;
  private final CadBodies bodies;
  private final List<BSplineSurface> faces;
  private final Seams seams;
  private final ControlPoints points;

  /**
   * For each edge, the use that gives it its curve and direction: a whole side, if there is one.
   */
  private final IntList leadingUses = new IntList();

  private final int[] edgeOfSeam;

  /** The uses of edges, face by face. STEP has no edge of zero length, so poles are left out. */
  private final IntList uses = new IntList();

  private final int[] placeOfUse;
  private final int[] loopStarts;

  // The number of the first instance of each kind.
  private int firstPoint;
  private int firstSurface;

  StepFaces(StepFile file, CadBodies bodies) throws IOException {
    this.file = file;
    this.bodies = bodies;
    geometry = new StepGeometry(file);
    faces = bodies.faces();
    seams = bodies.edges();
    points = new ControlPoints(faces, seams, bodies.rounding());
    edgeOfSeam = new int[seams.count()];
    for (int seam = 0; seam < seams.count(); seam++) {
      if (!seams.isPole(seam)) {
        edgeOfSeam[seam] = leadingUses.size();
        boolean firstLeads = seams.isBorder(seam) || Tiles.isWholeSide(seams, 2 * seam);
        leadingUses.add(firstLeads ? 2 * seam : 2 * seam + 1);
      }
    }
    placeOfUse = new int[2 * seams.count()];
    loopStarts = new int[faces.size() + 1];
    for (int face = 0; face < faces.size(); face++) {
      for (int k = 0; k < seams.loopSize(face); k++) {
        int use = seams.loopUse(face, k);
        if (!seams.isPole(use / 2)) {
          placeOfUse[use] = uses.size();
          uses.add(use);
        }
      }
      loopStarts[face + 1] = uses.size();
    }
  }

  /** Returns the instance number of the first face; the others follow it. */
  int write(Progress progress) throws IOException {
    firstPoint = geometry.points(points.coordinates(), progress.part(0, 0.6));
    firstSurface = file.addAll(faces.size(), this::surface, progress.part(0.6, 0.7));
    return writeFaces(writeEdges(progress.part(0.7, 0.9)), progress.part(0.9, 1));
  }

  private String surface(int face) {
    int[] net = new int[faces.get(face).points().length / 3];
    Arrays.setAll(net, k -> firstPoint + points.number(face, k));
    return StepGeometry.surface(faces.get(face), net);
  }

  private int writeEdges(Progress progress) throws IOException {
    int count = leadingUses.size();
    int[][] polygons = new int[count][];
    int[] vertexPoints = new int[seams.vertexCount()];
    for (int edge = 0; edge < count; edge++) {
      int use = leadingUses.get(edge);
      polygons[edge] = controlPolygon(use);
      vertexPoints[seams.startVertex(use)] = polygons[edge][0];
      vertexPoints[seams.endVertex(use)] = polygons[edge][polygons[edge].length - 1];
    }
    int firstVertex =
        file.addAll(
            vertexPoints.length,
            vertex -> entity("VERTEX_POINT", "''", reference(vertexPoints[vertex])),
            progress.part(0, 0.1));
    int firstCurve = writeCurves(polygons, progress.part(0.1, 0.9));
    return file.addAll(
        count,
        edge ->
            entity(
                "EDGE_CURVE",
                "''",
                reference(firstVertex + seams.startVertex(leadingUses.get(edge))),
                reference(firstVertex + seams.endVertex(leadingUses.get(edge))),
                reference(firstCurve + edge),
                logical(true)),
        progress.part(0.9, 1));
  }

  /** Returns the instances of an edge's control points. Only part of a side needs new ones. */
  private int[] controlPolygon(int use) throws IOException {
    if (Tiles.isWholeSide(seams, use)) {
      int[] side = SideCurve.pointsAlong(faces.get(seams.patch(use)), seams.side(use));
      Arrays.setAll(side, k -> firstPoint + points.number(seams.patch(use), side[k]));
      return side;
    }
    double[] cut = SideCurve.of(faces, seams, use).points();
    int first = geometry.points(cut, Progress.NONE);
    return IntStream.range(first, first + cut.length / 3).toArray();
  }

  /** Writes each edge's curve in space, with those in the parameters of its faces. */
  private int writeCurves(int[][] polygons, Progress progress) throws IOException {
    int firstInSpace =
        file.addAll(
            polygons.length,
            edge -> {
              SideCurve curve = SideCurve.of(faces, seams, leadingUses.get(edge));
              return StepGeometry.curve(curve.knots(), polygons[edge], curve.weights());
            },
            progress.part(0, 0.5));
    int firstOnFace = writeCurvesOnFaces(progress.part(0.5, 0.8));
    return file.addAll(
        polygons.length,
        edge -> {
          int use = leadingUses.get(edge);
          int leading = firstOnFace + placeOfUse[use];
          String onFaces =
              seams.isBorder(use / 2)
                  ? references(leading)
                  : references(leading, firstOnFace + placeOfUse[use ^ 1]);
          boolean closesFace = seams.patch(use) == seams.patch(use ^ 1);
          return entity(
              closesFace ? "SEAM_CURVE" : "SURFACE_CURVE",
              "''",
              reference(firstInSpace + edge),
              onFaces,
              ".CURVE_3D.");
        },
        progress.part(0.8, 1));
  }

  private int writeCurvesOnFaces(Progress progress) throws IOException {
    String[] stretches = new String[uses.size()];
    for (int k = 0; k < stretches.length; k++) {
      int use = uses.get(k);
      stretches[k] =
          leads(use)
              ? geometry.stretch(seams.side(use), seams.from(use), seams.to(use))
              : geometry.stretch(seams.side(use), seams.to(use), seams.from(use));
    }
    return file.addAll(
        stretches.length,
        k ->
            entity(
                "PCURVE", "''", reference(firstSurface + seams.patch(uses.get(k))), stretches[k]),
        progress);
  }

  private int writeFaces(int firstEdge, Progress progress) throws IOException {
    int firstUse =
        file.addAll(
            uses.size(),
            k -> {
              String edge = reference(firstEdge + edgeOfSeam[uses.get(k) / 2]);
              return entity("ORIENTED_EDGE", "''", "*", "*", edge, logical(leads(uses.get(k))));
            },
            progress.part(0, 0.4));
    int firstLoop =
        file.addAll(
            faces.size(),
            face -> {
              int[] loop = new int[loopStarts[face + 1] - loopStarts[face]];
              Arrays.setAll(loop, k -> firstUse + loopStarts[face] + k);
              return entity("EDGE_LOOP", "''", references(loop));
            },
            progress.part(0.4, 0.6));
    int firstBound =
        file.addAll(
            faces.size(),
            face -> entity("FACE_OUTER_BOUND", "''", reference(firstLoop + face), sense(face)),
            progress.part(0.6, 0.8));
    return file.addAll(
        faces.size(),
        face ->
            entity(
                "ADVANCED_FACE",
                StepFile.string(faces.get(face).name()),
                references(firstBound + face),
                reference(firstSurface + face),
                sense(face)),
        progress.part(0.8, 1));
  }

  private boolean leads(int use) {
    return leadingUses.get(edgeOfSeam[use / 2]) == use;
  }

  private String sense(int face) {
    return logical(!bodies.parts().facesInwards(bodies.partOf(face)));
  }
}

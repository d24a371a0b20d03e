package org.capwright.io.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.io.cad.IgesEntities.Kind;
import org.capwright.io.cad.IgesEntities.Values;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.IntList;

/** Adds closed parts to an IGES file as shells, whose faces share their edges and vertices. */
final class IgesShells {
  private final CadBodies bodies;
  private final IgesEntities entities;
  private final Seams seams;

  /** The places of vertices and edges in the lists of their shells, from 1. */
  private final int[] vertexPlaces;

  private final int[] edgePlaces;

  IgesShells(CadBodies bodies, IgesEntities entities) {
    this.bodies = bodies;
    this.entities = entities;
    seams = bodies.edges();
    vertexPlaces = new int[seams.vertexCount()];
    edgePlaces = new int[seams.count()];
  }

  /** Adds a shell that faces away from the material, and returns the pointer to it. */
  int add(int part) {
    int[] faces = bodies.facesOf(part);
    int[] uses = IntStream.of(faces).flatMap(this::loop).toArray();
    int vertices = addVertices(uses);
    int edges = addEdges(uses, vertices);
    int[] pointers = IntStream.of(faces).map(face -> addFace(face, vertices, edges)).toArray();
    int agrees = bodies.parts().facesMaterial(part) ? 0 : 1;
    return entities.add(
        Kind.SHELL,
        values -> {
          values.integers(pointers.length);
          IntStream.of(pointers).forEach(face -> values.integers(face, agrees));
        });
  }

  private IntStream loop(int face) {
    return IntStream.range(0, seams.loopSize(face)).map(k -> seams.loopUse(face, k));
  }

  private int addVertices(int[] uses) {
    List<double[]> points = new ArrayList<>();
    for (int use : uses) {
      if (vertexPlaces[seams.startVertex(use)] == 0) {
        int side = seams.side(use);
        double start = seams.from(use);
        points.add(surfaceOf(use).position(Seams.u(side, start), Seams.v(side, start)));
        vertexPlaces[seams.startVertex(use)] = points.size();
      }
    }
    return entities.add(
        Kind.VERTICES,
        values -> {
          values.integers(points.size());
          points.forEach(point -> values.reals(point));
        });
  }

  /** The first use of a seam gives its edge the curve and the direction. */
  private int addEdges(int[] uses, int vertices) {
    var edges = new IntList();
    int count = 0;
    for (int use : uses) {
      if (use % 2 == 0 && !seams.isPole(use / 2)) {
        edgePlaces[use / 2] = ++count;
        edges.add(entities.add(Kind.CURVE, values -> IgesGeometry.curve(curveOf(use), values)));
        edges.addAll(vertices, vertexPlaces[seams.startVertex(use)]);
        edges.addAll(vertices, vertexPlaces[seams.endVertex(use)]);
      }
    }
    int edgeCount = count;
    return entities.add(Kind.EDGES, values -> values.integers(edgeCount).integers(edges.toArray()));
  }

  private int addFace(int face, int vertices, int edges) {
    BSplineSurface spline = bodies.faces().get(face);
    int surface =
        entities.add(
            Kind.SURFACE_OF_FACE,
            spline.name(),
            values -> IgesGeometry.surface(spline, false, values));
    var steps = new IntList();
    for (int use : loop(face).toArray()) {
      if (seams.isPole(use / 2)) {
        // A loop passes a pole as a vertex, with no edge.
        steps.addAll(1, vertices, vertexPlaces[seams.startVertex(use)], 1);
      } else {
        steps.addAll(0, edges, edgePlaces[use / 2], 1 - use % 2);
      }
      // One curve in the parameters, along which one of them is constant.
      steps.addAll(1, 1, entities.add(Kind.CURVE_ON_SURFACE, values -> alongEdge(use, values)));
    }
    int loop =
        entities.add(
            Kind.LOOP, values -> values.integers(seams.loopSize(face)).integers(steps.toArray()));
    return entities.add(Kind.FACE, values -> values.integers(surface, 1, 1, loop));
  }

  private void alongEdge(int use, Values values) {
    double[] ends = {seams.from(use), seams.to(use)};
    IgesGeometry.curveOnSurface(seams.side(use), ends[use % 2], ends[1 - use % 2], values);
  }

  private SideCurve curveOf(int use) {
    return SideCurve.of(bodies.faces(), seams, use);
  }

  private BSplineSurface surfaceOf(int use) {
    return bodies.faces().get(seams.patch(use));
  }
}

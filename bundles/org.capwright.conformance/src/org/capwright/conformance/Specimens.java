package org.capwright.conformance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Region;

/**
 * Small meshes with one awkward place each, in three layers of quads. Their nodes lie on the convex
 * dome z = −(x² + y²) / 8.
 */
public final class Specimens {
  static final int LAYERS = 3;

  private Specimens() {}

  /** Returns a mesh whose face 0 is a T-gon. */
  public static ControlMesh tGon(TGon.Kind kind) {
    return new TGonRow(LAYERS, kind).mesh();
  }

  /**
   * Returns a mesh whose first faces are T1 and T3 faces side by side, with so many layers to their
   * left and right. With none, the row ends on the boundary.
   */
  public static ControlMesh tGonRow(int sideLayers, TGon.Kind... kinds) {
    return new TGonRow(sideLayers, kinds).mesh();
  }

  /** Returns a mesh whose node 0 has the given valence, from 2 on. */
  public static ControlMesh star(int valence) {
    return sectors(valence, valence);
  }

  /** Returns a star with creases along some of its spokes, and perhaps a sharp corner at node 0. */
  public static ControlMesh creasedStar(int valence, boolean corner, int... spokes) {
    ControlMesh star = star(valence);
    Topology mesh = star.topology();
    var edges = new BitSet();
    for (int spoke : spokes) {
      int at = mesh.nodeCorners(0)[spoke];
      for (; at != Topology.NONE; at = mesh.turnBack(mesh.next(at))) {
        edges.set(at);
      }
    }
    var nodes = new BitSet();
    nodes.set(0, corner);
    return star.withTopology(mesh.withSharp(edges, nodes));
  }

  /** Returns a mesh whose node 0 lies on the boundary, with so many quads at it. */
  public static ControlMesh boundaryFan(int quads) {
    return sectors(quads, 2 * quads);
  }

  /** Returns a mesh whose face 0 has so many sides, with four edges at each of its nodes. */
  public static ControlMesh polygon(int sides) {
    var dome = new Dome();
    dome.face(IntStream.range(0, sides).map(k -> besidePolygon(dome, sides, k, 0, 0)).toArray());
    for (int k = 0; k < sides; k++) {
      int sector = k;
      dome.quads(LAYERS, LAYERS, (x, y) -> besidePolygon(dome, sides, sector, x, y));
      dome.quads(LAYERS, 1, (x, y) -> besidePolygon(dome, sides, sector + y, y * x, (1 - y) * x));
    }
    return dome.mesh();
  }

  /** Returns a mesh whose face 0 is a T0: a triangle in which a strip of quads ends. */
  public static ControlMesh t0() {
    var dome = new Dome();
    IntBinaryOperator below =
        (i, j) -> dome.node(List.of(i, j), i - LAYERS - 0.5, j - LAYERS - 0.5);
    IntBinaryOperator above = (i, j) -> dome.node(List.of(i, j + LAYERS + 1), i - LAYERS, j + 0.5);
    dome.face(
        below.applyAsInt(LAYERS, LAYERS),
        below.applyAsInt(LAYERS + 1, LAYERS),
        above.applyAsInt(LAYERS, 0));
    dome.quads(2 * LAYERS + 1, LAYERS, below);
    dome.quads(2 * LAYERS, LAYERS, above);
    dome.quads(LAYERS, 1, (i, j) -> j == 0 ? below.applyAsInt(i, LAYERS) : above.applyAsInt(i, 0));
    dome.quads(
        LAYERS,
        1,
        (i, j) ->
            j == 0 ? below.applyAsInt(LAYERS + 1 + i, LAYERS) : above.applyAsInt(LAYERS + i, 0));
    return dome.mesh();
  }

  /** Returns a mesh whose node 0 is a pole, with so many triangles around it. */
  public static ControlMesh pole(int triangles) {
    return PolarNets.onDome(triangles, false);
  }

  /** Returns a mesh whose node 0 lies on the boundary, with so many triangles at it. */
  public static ControlMesh halfPole(int triangles) {
    return PolarNets.onDome(triangles, true);
  }

  /** Returns a closed mesh on the unit sphere: two poles, and so many rings of nodes between. */
  public static ControlMesh globe(int triangles, int rings) {
    return PolarNets.onSphere(triangles, rings);
  }

  /** Returns all the meshes that the kit tries, by their descriptions. */
  static Map<String, ControlMesh> all() {
    Map<String, ControlMesh> all = new LinkedHashMap<>();
    for (TGon.Kind kind : TGon.Kind.values()) {
      all.put("a " + kind + " face", tGon(kind));
      all.put("a " + kind + " face with triangles around its layer", crowded(tGon(kind)));
    }
    TGon.Kind[] row = {TGon.Kind.T1, TGon.Kind.T1, TGon.Kind.T3, TGon.Kind.T3, TGon.Kind.T1};
    all.put("T1 and T3 faces side by side", tGonRow(LAYERS, row));
    all.put("a T1 face between boundaries", tGonRow(0, TGon.Kind.T1));
    all.put("a T3 face between boundaries", tGonRow(0, TGon.Kind.T3));
    for (int valence : new int[] {2, 3, 5, 6, 7, 8, 12}) {
      all.put("a node of valence " + valence, star(valence));
    }
    for (int count = 3; count <= 6; count++) {
      all.put("a boundary node with " + count + " quads", boundaryFan(count));
      all.put("a crease that ends at valence " + count, creasedStar(count, false, 0));
      all.put("a crease that bends at valence " + count, creasedStar(count, false, 0, 1));
      all.put("a sharp corner of valence " + count, creasedStar(count, true, 0));
      if (count != 4) {
        all.put("a polygon with " + count + " sides", polygon(count));
      }
    }
    all.put("a T0 face", t0());
    all.put("a T0 face with triangles around its layer", crowded(t0()));
    for (int triangles : new int[] {3, 4, 7}) {
      all.put("a pole of valence " + triangles, pole(triangles));
      all.put("half a pole with " + triangles + " triangles", halfPole(triangles));
    }
    all.put("three creases that meet", creasedStar(5, false, 0, 1, 3));
    return all;
  }

  /** Lays sectors out as the map z ↦ z^(4/n) does, which keeps the quads nearly square. */
  private static ControlMesh sectors(int count, int perTurn) {
    var dome = new Dome();
    for (int k = 0; k < count; k++) {
      int sector = k;
      dome.quads(
          LAYERS,
          LAYERS,
          (x, y) ->
              x == 0 && y > 0
                  ? inSector(dome, perTurn, (sector + 1) % perTurn, y, 0)
                  : inSector(dome, perTurn, x == 0 ? 0 : sector, x, y));
    }
    return dome.mesh();
  }

  private static int inSector(Dome dome, int perTurn, int sector, double x, double y) {
    double radius = Math.pow(Math.hypot(x, y), 4.0 / perTurn);
    double angle = (2 * Math.PI * sector + 4 * Math.atan2(y, x)) / perTurn;
    return dome.node(List.of(sector, x, y), radius * Math.cos(angle), radius * Math.sin(angle));
  }

  private static int besidePolygon(Dome dome, int sides, int sector, int x, int y) {
    return inSector(dome, sides, sector % sides, x + 0.5, y + 0.5);
  }

  /** Cuts every other quad beyond the first layer around face 0 into two triangles. */
  private static ControlMesh crowded(ControlMesh plain) {
    Topology mesh = plain.topology();
    Region layer = new Region(mesh, 0).grown(1);
    List<int[]> faces = new ArrayList<>();
    for (int face = 0; face < mesh.faceCount(); face++) {
      int[] nodes = mesh.faceNodes(face);
      if (layer.hasCorner(mesh.faceCorner(face)) || face % 2 == 0) {
        faces.add(nodes);
      } else {
        faces.add(new int[] {nodes[0], nodes[1], nodes[2]});
        faces.add(new int[] {nodes[0], nodes[2], nodes[3]});
      }
    }
    return ControlMesh.of(plain.positions(), faces);
  }
}

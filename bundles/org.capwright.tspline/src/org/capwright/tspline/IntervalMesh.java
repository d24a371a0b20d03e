package org.capwright.tspline;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.MeshException;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;

/**
 * A polygon mesh with T-junctions and a valid knot interval on each edge: the usual way to describe
 * a bicubic T-spline.
 */
public final class IntervalMesh {
  private static final double TOLERANCE = 1e-10;
  private static final int MOST_NAMED = 8;

  /** Gives the control points of the nodes. */
  @FunctionalInterface
  public interface Grips {
    /**
     * Returns a node's own point for the steps (0, 0). On the border, other steps of -1, 0 or 1 in
     * s and t ask for the points at its repeated knots. Those may be absent: they are then put
     * where the surface ends without bending.
     */
    Optional<ControlPoint> at(int node, int stepS, int stepT);
  }

  private final Compass compass;
  private final Topology topology;
  private final double[] intervals;

  private IntervalMesh(Compass compass, double[] intervals) {
    this.compass = compass;
    this.intervals = intervals;
    topology = compass.topology;
  }

  /**
   * Checks given intervals.
   *
   * @param junctions the corners at which a face goes straight on
   * @param intervals one for each corner, the same for both halves of an edge
   * @throws UnfitMeshException if there is a star point
   * @throws MeshException if opposite sides of a face do not have equal totals
   */
  public static IntervalMesh of(Topology topology, BitSet junctions, double[] intervals) {
    var mesh =
        new IntervalMesh(new Compass(topology, (BitSet) junctions.clone()), intervals.clone());
    IntStream.range(0, topology.faceCount()).forEach(mesh::check);
    return mesh;
  }

  /**
   * Finds the T-junctions of a mesh, and small whole numbers as its intervals.
   *
   * @throws UnfitMeshException if there is a star point, a crease or a hole, or some interval has
   *     to be zero
   */
  public static IntervalMesh fitting(ControlMesh mesh) {
    Topology topology = mesh.topology();
    var compass = new Compass(topology, Junctions.of(mesh));
    List<IntervalSolver> solvers =
        Stream.of(Direction.values()).map(way -> new IntervalSolver(compass, way)).toList();
    int[] zero =
        solvers.stream().flatMapToInt(solver -> IntStream.of(solver.forcedToZero())).toArray();
    if (zero.length > 0) {
      throw new UnfitMeshException(describeZero(topology, zero), MeshSelection.ofEdges(zero));
    }
    requireUnmarked(topology);
    double[] intervals = new double[topology.cornerCount()];
    solvers.forEach(solver -> solver.solve(intervals));
    return new IntervalMesh(compass, intervals);
  }

  private static void requireUnmarked(Topology mesh) {
    int[] creases =
        IntStream.range(0, mesh.cornerCount())
            .filter(corner -> mesh.twin(corner) > corner && mesh.edgeSharpness(corner) > 0)
            .toArray();
    if (creases.length > 0) {
      String what = mesh.isSharpEdge(creases[0]) ? "an edge that is marked sharp" : "a soft crease";
      throw new UnfitMeshException(
          "face " + (mesh.face(creases[0]) + 1) + " has " + what, MeshSelection.ofEdges(creases));
    }
    int[] soft =
        IntStream.range(0, mesh.nodeCount())
            .filter(node -> Sharpness.isSoft(mesh.nodeSharpness(node)))
            .toArray();
    if (soft.length > 0) {
      throw new UnfitMeshException(
          "node " + (soft[0] + 1) + " is a soft corner", MeshSelection.ofNodes(soft));
    }
    int[] holes = mesh.holes().stream().toArray();
    if (holes.length > 0) {
      throw new UnfitMeshException(
          "face " + (holes[0] + 1) + " is marked as a hole", MeshSelection.ofFaces(holes));
    }
  }

  /** Returns the knot interval of a corner's edge. */
  public double interval(int corner) {
    return intervals[corner];
  }

  /** Returns the direction of a corner's edge, in quarter turns from that of rising s. */
  public int heading(int corner) {
    return compass.side(corner).ordinal();
  }

  /** Returns the T-spline whose control points are the nodes of a mesh with this topology. */
  public TSpline toSpline(ControlMesh mesh) {
    return toSpline(
        (node, s, t) ->
            s == 0 && t == 0
                ? Optional.of(ControlPoint.of(mesh.position(node), 0, 1))
                : Optional.empty());
  }

  /** Returns the bicubic T-spline. The nodes' own points come first, in their order. */
  public TSpline toSpline(Grips grips) {
    var framed = new FramedMesh(compass, intervals);
    Basis basis = Basis.of(new Degrees(3, 3), framed.build());
    var own = new LinkedHashMap<Integer, ControlPoint>();
    var extra = new LinkedHashMap<Integer, ControlPoint>();
    for (int node = 0; node < topology.nodeCount(); node++) {
      int corner = topology.nodeCorner(node);
      if (corner == Topology.NONE) {
        continue;
      }
      Place inner = framed.place(corner);
      Place main = inner.plus(outwards(node));
      int reach = topology.isBoundaryNode(node) ? 1 : 0;
      for (int s = -reach; s <= reach; s++) {
        for (int t = -reach; t <= reach; t++) {
          Place anchor = main.plus(new Place(Knot.of(0, s), Knot.of(0, t)));
          for (int point : basis.pointAt(topology.face(corner), inner, anchor).stream().toArray()) {
            (s == 0 && t == 0 ? own : extra).put(point, point(grips, node, s, t));
          }
        }
      }
    }
    extra.forEach(own::putIfAbsent);
    return new TSpline(
        basis.reordered(own.keySet().stream().mapToInt(point -> point).toArray()),
        SharedList.copyOf(List.copyOf(own.values())));
  }

  /** Returns the step from a node's vertex inside the frame to its own point on the border. */
  private Place outwards(int node) {
    return IntStream.of(topology.nodeCorners(node))
        .flatMap(corner -> IntStream.of(corner, topology.previous(corner)))
        .filter(corner -> topology.twin(corner) == Topology.NONE)
        .mapToObj(compass::side)
        .distinct()
        .map(Side::outwards)
        .reduce(Place.ZERO, Place::plus);
  }

  private ControlPoint point(Grips grips, int node, int stepS, int stepT) {
    return grips.at(node, stepS, stepT).orElseGet(() -> between(grips, node, 1 - stepS, 2 - stepT));
  }

  /**
   * Interpolates towards the neighbours in two headings, as the Greville abscissae say. A heading
   * across its own axis stands for no step.
   */
  private ControlPoint between(Grips grips, int node, int headingS, int headingT) {
    var inS = new Neighbour(node, headingS, headingS % 2 == 0);
    var inT = new Neighbour(node, headingT, headingT % 2 == 1);
    var diagonal = new Neighbour(inS.node, headingT, inT.share > 0);
    double[] sum = new double[4];
    grips.at(node, 0, 0).orElseThrow().addTo(sum, (1 - inS.share) * (1 - inT.share));
    grips.at(inS.node, 0, 0).orElseThrow().addTo(sum, inS.share * (1 - inT.share));
    grips.at(inT.node, 0, 0).orElseThrow().addTo(sum, (1 - inS.share) * inT.share);
    grips.at(diagonal.node, 0, 0).orElseThrow().addTo(sum, inS.share * inT.share);
    return ControlPoint.ofHomogeneous(sum);
  }

  private void check(int face) {
    double[] totals = new double[4];
    for (int corner : compass.corners(face)) {
      if (!(intervals[corner] >= 0) || Double.isInfinite(intervals[corner])) {
        throw new MeshException(
            face,
            "face "
                + (face + 1)
                + " has the knot interval "
                + intervals[corner]
                + "; make it zero or more");
      }
      totals[heading(corner)] += intervals[corner];
    }
    for (int side = 0; side < 2; side++) {
      if (Math.abs(totals[side] - totals[side + 2]) > TOLERANCE * totals[side]) {
        throw new MeshException(
            face,
            "the knot intervals on opposite sides of face "
                + (face + 1)
                + " add up to "
                + totals[side]
                + " and "
                + totals[side + 2]
                + "; make them equal");
      }
    }
  }

  private static String describeZero(Topology topology, int[] edges) {
    List<String> faces =
        IntStream.of(edges)
            .flatMap(corner -> IntStream.of(corner, topology.twin(corner)))
            .filter(corner -> corner != Topology.NONE)
            .map(topology::face)
            .sorted()
            .distinct()
            .mapToObj(face -> String.valueOf(face + 1))
            .toList();
    return "the knot intervals of "
        + edges.length
        + (edges.length == 1 ? " edge" : " edges")
        + " are forced to zero, in the strip of faces "
        + String.join(", ", faces.subList(0, Math.min(MOST_NAMED, faces.size())))
        + (faces.size() > MOST_NAMED ? " and " + (faces.size() - MOST_NAMED) + " more" : "");
  }

  /** The node that lies in some heading from another, or that other itself if there is none. */
  private final class Neighbour {
    int node;
    double share;

    Neighbour(int from, int heading, boolean wanted) {
      node = from;
      if (wanted) {
        double first = advance(heading);
        int reached = node;
        double second = advance(heading);
        node = reached;
        share = first > 0 ? first / (2 * first + (second > 0 ? second : first)) : 0;
      }
    }

    private double advance(int heading) {
      for (int corner : topology.nodeCorners(node)) {
        int arriving = topology.previous(corner);
        if (heading(corner) == heading) {
          node = topology.endNode(corner);
          return intervals[corner];
        }
        if (heading(arriving) == (heading + 2) % 4) {
          node = topology.node(arriving);
          return intervals[arriving];
        }
      }
      return 0;
    }
  }
}

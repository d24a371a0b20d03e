package org.capwright.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.gpt.atlas.Atlas;
import org.capwright.kernel.Location;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.DisjointSets;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/**
 * Cuts a surface into disks, along its creases and {@link Cuts}, and flattens each onto a square.
 * What is flattened is a fine mesh on the surface, so a chart is more even than the spline's own
 * parameters. That mesh also tiles the knots' plane, so each point of a square has its exact place
 * on the spline.
 */
final class CreaseAtlas {
  /** Samples that bend by a larger share of the surface's size say too little of its angles. */
  private static final double MOST_BEND = 2e-3;

  /**
   * In tolerances, the width of a region that is not worth cutting up. A wider tongue that is left
   * on the side of a square is crushed there, and its patches fold.
   */
  private static final double LEAST_WIDTH = 2;

  /** A stop that is added for one region may unbalance its neighbour. */
  private static final int BALANCINGS = 3;

  private final KnotPoints surface;
  private final Samples samples;
  private final Topology mesh;

  /** The same faces and corners as the mesh, with separate nodes on each side of an outline. */
  private final Angles regions;

  /** The nodes of the mesh at which the curves of the outlines end. */
  private final BitSet stops = new BitSet();

  private final List<SquareRim> rims;

  /** For each corner on an outline, its place on the rim, and its chart. */
  private final double[] places;

  private final int[] charts;

  private CreaseAtlas(KnotPoints surface, Samples samples, BitSet chainEnds) {
    this.surface = surface;
    this.samples = samples;
    mesh = samples.mesh();
    regions = separate(samples.points());
    findStops(chainEnds);
    rims =
        Disk.borders(regions.triangles()).stream()
            .map(border -> new SquareRim(regions, border, this::startsAtStop))
            .toList();
    rims.stream().flatMapToInt(SquareRim::cornerEdges).map(mesh::node).forEach(stops::set);
    for (int round = 0; round < BALANCINGS; round++) {
      rims.forEach(rim -> rim.balance(this::startsAtStop, edge -> stops.set(mesh.node(edge))));
    }
    places = new double[mesh.cornerCount()];
    charts = new int[mesh.cornerCount()];
    for (int chart = 0; chart < rims.size(); chart++) {
      SquareRim rim = rims.get(chart);
      rim.place(this::startsAtStop, places);
      for (int step = 0; step < rim.size(); step++) {
        charts[rim.edge(step)] = chart;
      }
    }
  }

  static Atlas of(TriangleSurface surface, double tolerance, Progress progress) {
    var points = new KnotPoints(surface);
    double bend = Math.min(tolerance, MOST_BEND * surface.hull().diagonal());
    // The paper's creases fade at every node, so they are no seams.
    BitSet creases =
        surface.basis.creases == Creases.CURVES
            ? surface.knots().triangles().sharpEdges()
            : new BitSet();
    Samples whole = Sampling.of(points, surface.knots(), creases, bend, progress);
    BitSet ends = surface.basis.chainEnds();
    BitSet cuts = Cuts.of(whole, ends, LEAST_WIDTH * tolerance);
    var atlas = new CreaseAtlas(points, Sampling.forFlattening(points, whole.withCuts(cuts)), ends);
    return new Atlas(atlas.flatten(), atlas.joins(), atlas.tips());
  }

  private Angles separate(ControlMesh whole) {
    var wedges = new DisjointSets(mesh.cornerCount());
    IntStream.range(0, mesh.cornerCount())
        .filter(corner -> !samples.isOutline(corner))
        .forEach(corner -> wedges.join(corner, mesh.next(mesh.twin(corner))));
    int[] nodes = new int[mesh.cornerCount()];
    double[] positions = new double[3 * wedges.number(nodes)];
    for (int corner = 0; corner < nodes.length; corner++) {
      System.arraycopy(whole.position(mesh.node(corner)), 0, positions, 3 * nodes[corner], 3);
    }
    List<int[]> faces =
        IntStream.range(0, mesh.faceCount())
            .mapToObj(face -> new int[] {nodes[3 * face], nodes[3 * face + 1], nodes[3 * face + 2]})
            .toList();
    ControlMesh separate = ControlMesh.of(positions, faces);
    return new Angles(separate.topology(), separate);
  }

  /** Curves end where chains do, and at the ends of cuts. */
  private void findStops(BitSet chainEnds) {
    stops.or(chainEnds);
    int[] lines = new int[mesh.nodeCount()];
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      if (mesh.edge(corner) == corner && samples.isOutline(corner)) {
        lines[mesh.node(corner)]++;
        lines[mesh.endNode(corner)]++;
      }
    }
    IntStream.range(0, lines.length).filter(node -> lines[node] > 2).forEach(stops::set);
  }

  private boolean startsAtStop(int corner) {
    return stops.get(mesh.node(corner));
  }

  private List<Atlas.Chart> flatten() {
    Topology separate = regions.triangles();
    double[] pinned = new double[2 * separate.nodeCount()];
    IntStream.range(0, mesh.cornerCount())
        .filter(samples::isOutline)
        .forEach(c -> System.arraycopy(Atlas.onRim(places[c]), 0, pinned, 2 * separate.node(c), 2));
    var flat = new KnotMesh(separate, Flattening.even(regions, pinned));
    int[] parts = separate.parts();
    Map<Integer, List<double[]>> knotsOfPart =
        IntStream.range(0, separate.nodeCount())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    node -> parts[separate.face(separate.nodeCorner(node))],
                    Collectors.mapping(
                        node -> Arrays.copyOfRange(flat.knots(), 2 * node, 2 * node + 2),
                        Collectors.toList())));
    var result = new ArrayList<Atlas.Chart>();
    for (SquareRim rim : rims) {
      int face = separate.face(rim.edge(0));
      var finder = new FaceFinder(flat, face);
      List<double[]> checks = knotsOfPart.getOrDefault(parts[face], List.of());
      result.add(new Atlas.Chart((u, v) -> position(finder.find(u, v)), checks));
    }
    return result;
  }

  private double[] position(Location at) {
    double[] shares = {1 - at.u() - at.v(), at.u(), at.v()};
    return surface.at(new KnotMesh(mesh, samples.knots()).at(at.patch(), shares));
  }

  private List<Atlas.Join> joins() {
    var joins = new ArrayList<Atlas.Join>();
    for (SquareRim rim : rims) {
      int start = rim.firstCorner();
      for (int step = start + 1, last = start + rim.size(); step <= last; step++) {
        if (startsAtStop(rim.edge(step))) {
          int first = rim.edge(start);
          int mate = mesh.twin(rim.edge(step - 1));
          // Each join comes up from both its sides, and a border has no mate.
          if (first < mate) {
            joins.add(
                new Atlas.Join(
                    stretch(first, rim.edge(step - 1)),
                    stretch(mate, mesh.twin(first)),
                    samples.creases().get(first)));
          }
          start = step;
        }
      }
    }
    return joins;
  }

  private Atlas.Stretch stretch(int firstEdge, int lastEdge) {
    Topology separate = regions.triangles();
    double end = places[separate.nodeCorner(separate.endNode(lastEdge))];
    return new Atlas.Stretch(charts[firstEdge], places[firstEdge], end == 0 ? 4 : end);
  }

  /** Patches can keep their derivatives only at a stop where each has a corner of its own. */
  private List<Atlas.Tip> tips() {
    var nodes = new BitSet();
    for (SquareRim rim : rims) {
      IntStream.range(0, rim.size())
          .filter(step -> !rim.isTrueCorner(step) || samples.cuts().get(rim.edge(step)))
          .map(rim::edge)
          .filter(this::startsAtStop)
          .forEach(edge -> nodes.set(mesh.node(edge)));
    }
    return IntStream.range(0, mesh.cornerCount())
        .filter(corner -> samples.isOutline(corner) && nodes.get(mesh.node(corner)))
        .mapToObj(corner -> new Atlas.Tip(charts[corner], places[corner]))
        .toList();
  }
}

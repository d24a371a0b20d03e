package org.capwright.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;

/** The splines over a mesh of knots, and which of them reach each core face. Safe to share. */
final class SplineBasis {
  /** The weights of a cubic face take some 8 kB, so only those of the latest faces are kept. */
  private static final int KEPT_FACES = 8192;

  final KnotMesh mesh;
  final int degree;
  final Creases creases;
  final List<Configuration> configurations;
  private final Map<Integer, List<ChainEdge>> chains = new HashMap<>();
  private final List<List<Configuration>> reaching = new ArrayList<>();
  private final Map<Configuration, List<Fade>> fades = new IdentityHashMap<>();
  private final int[][] nodesOfFace;
  private final int[][] facesOfNode;
  private final Map<Integer, FaceWeights> kept = new LinkedHashMap<>(16, 0.75f, true);

  /** With no chains, sharp edges follow {@link Creases#PAPER}. */
  SplineBasis(KnotMesh mesh, int degree, List<ChainEdge> chains, Progress progress) {
    this.mesh = mesh;
    this.degree = degree;
    creases = chains.isEmpty() ? Creases.PAPER : Creases.CURVES;
    for (ChainEdge edge : chains) {
      this.chains.computeIfAbsent(edge.from(), node -> new ArrayList<>()).add(edge);
    }
    List<ChainEdge> fading = chains.stream().filter(ChainEdge::fades).toList();
    Set<Integer> sharpNodes = fading.stream().map(ChainEdge::sharpNode).collect(Collectors.toSet());
    configurations = Configuration.allOf(mesh, degree, creases);
    int faces = mesh.triangles().faceCount();
    IntStream.range(0, faces).forEach(face -> reaching.add(new ArrayList<>()));
    for (int k = 0; k < configurations.size(); k++) {
      Configuration spline = configurations.get(k);
      int[] reached = spread(spline);
      if (creases == Creases.CURVES && needsConfining(spline, reached, sharpNodes)) {
        spline = Confinement.of(mesh, spline);
        reached = spread(spline);
      }
      for (int face : reached) {
        reaching.get(face).add(spline);
      }
      if (k % 256 == 0) {
        progress.report((double) k / configurations.size());
      }
    }
    fading.forEach(this::addFades);
    nodesOfFace = new int[faces][];
    Arrays.setAll(nodesOfFace, face -> mesh.isCore(face) ? findNodes(face) : new int[0]);
    IntList[] influenced = new IntList[mesh.triangles().nodeCount()];
    Arrays.setAll(influenced, node -> new IntList());
    for (int face = 0; face < faces; face++) {
      for (int node : nodesOfFace[face]) {
        influenced[node].add(face);
      }
    }
    facesOfNode = Stream.of(influenced).map(IntList::toArray).toArray(int[][]::new);
  }

  List<Configuration> reaching(int face) {
    return reaching.get(face);
  }

  /** Returns the nodes that influence a core face. Callers must not write to the array. */
  int[] nodesOf(int face) {
    return nodesOfFace[face];
  }

  /** Returns the core faces that a node influences. Callers must not write to the array. */
  int[] facesOf(int node) {
    return facesOfNode[node];
  }

  FaceWeights weights(int face) {
    synchronized (kept) {
      FaceWeights weights = kept.computeIfAbsent(face, f -> FaceWeights.of(mesh, f, reaching(f)));
      if (kept.size() > KEPT_FACES) {
        kept.remove(kept.keySet().iterator().next());
      }
      return weights;
    }
  }

  /** Returns the value of the spline of each configuration {@link #reaching} the face. */
  double[] splines(int face, double u, double v) {
    return Stream.of(weights(face).splines(reaching(face).size(), u, v))
        .mapToDouble(Jet::value)
        .toArray();
  }

  /**
   * Returns the edges of chains that lie in the middle of a spline that reaches the face, or fade
   * it.
   */
  List<ChainEdge> chainEdges(int face) {
    var edges = new LinkedHashSet<ChainEdge>();
    for (Configuration configuration : reaching(face)) {
      edgesIn(configuration).forEach(edges::add);
      fades(configuration).forEach(fade -> edges.add(fade.edge()));
    }
    return List.copyOf(edges);
  }

  List<Fade> fades(Configuration configuration) {
    return fades.getOrDefault(configuration, List.of());
  }

  /** Returns the nodes at which chains end, meet or have a corner. */
  BitSet chainEnds() {
    var ends = new BitSet();
    for (List<ChainEdge> edges : chains.values()) {
      edges.stream().filter(e -> e.nodes()[0] == e.from()).forEach(e -> ends.set(e.from()));
      edges.stream().filter(e -> e.nodes()[3] == e.to()).forEach(e -> ends.set(e.to()));
    }
    return ends;
  }

  List<ChainEdge> edgesIn(Configuration configuration) {
    var edges = new ArrayList<ChainEdge>();
    for (Knot knot : configuration.inner()) {
      for (ChainEdge edge : chains.getOrDefault(knot.from(), List.of())) {
        if (edge.liesIn(configuration)) {
          edges.add(edge);
        }
      }
    }
    return edges;
  }

  /**
   * A spline must not reach far, and a {@link Fade} tells the sides apart only within its cycle.
   */
  private boolean needsConfining(Configuration spline, int[] reached, Set<Integer> sharpNodes) {
    return IntStream.of(reached).anyMatch(face -> !spline.touches(mesh.triangles(), face))
        || spline.inner().stream().anyMatch(knot -> sharpNodes.contains(knot.from()));
  }

  private void addFades(ChainEdge edge) {
    var beside = new LinkedHashSet<>(reaching(edge.corner() / 3));
    beside.addAll(reaching(mesh.triangles().twin(edge.corner()) / 3));
    for (Configuration spline : beside) {
      Fade.of(this, edge, spline)
          .ifPresent(fade -> fades.computeIfAbsent(spline, any -> new ArrayList<>()).add(fade));
    }
  }

  /**
   * Where its cycle is not convex, a spline may reach beyond it; so this goes from face to face.
   */
  private int[] spread(Configuration configuration) {
    Topology triangles = mesh.triangles();
    var faces = new IntList(64);
    var visited = new HashSet<Integer>();
    var reached = new IntList();
    for (int corner : triangles.nodeCorners(configuration.inner().get(0).from())) {
      int face = triangles.face(corner);
      if (creases == Creases.PAPER || mesh.isCore(face) && configuration.liesIn(triangles, face)) {
        faces.add(face);
        visited.add(face);
      }
    }
    for (int at = 0; at < faces.size(); at++) {
      int face = faces.get(at);
      if (configuration.reaches(mesh, face)) {
        reached.add(face);
        for (int corner = 3 * face; corner < 3 * face + 3; corner++) {
          int twin = triangles.twin(corner);
          if (canCross(corner) && visited.add(triangles.face(twin))) {
            faces.add(triangles.face(twin));
          }
        }
      }
    }
    return reached.toArray();
  }

  /** A spline that stops at a chain leaves the surface beyond it to that side's own nodes. */
  private boolean canCross(int corner) {
    Topology triangles = mesh.triangles();
    int twin = triangles.twin(corner);
    return twin != Topology.NONE
        && (creases == Creases.PAPER
            || !triangles.isSharpEdge(corner) && mesh.isCore(triangles.face(twin)));
  }

  private int[] findNodes(int face) {
    var nodes = new IntList();
    reaching(face).forEach(each -> each.inner().forEach(knot -> nodes.add(knot.to())));
    chainEdges(face).forEach(edge -> nodes.addAll(edge.nodes()));
    return nodes.distinct();
  }
}

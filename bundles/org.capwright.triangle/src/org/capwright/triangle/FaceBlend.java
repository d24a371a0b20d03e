package org.capwright.triangle;

import java.util.Arrays;
import java.util.List;

/**
 * The weights of the nodes in one face. Each spline weighs its control point. Near a chain, each
 * edge adds a point of its curve with the weight of its {@link EdgeView}, confined by the splines
 * that have the edge in their middle. On the edge, that outweighs all else, but for a {@link Fade}.
 */
final class FaceBlend {
  /** Makes the surface leave a chain about as fast as it runs elsewhere. */
  private static final double PULL = 0.35;

  /** An edge pulls no less on a face that is flatter than this. */
  private static final double FLATTEST = 0.7;

  /** So near a node, as a share of the face, a point has the node's digits. */
  private static final double AT_NODE = 1e-14;

  private final SplineBasis basis;
  private final int face;
  private final List<Configuration> reaching;
  private final FaceWeights weights;
  private final List<ChainEdge> edges;

  /** For each spline, the edges that it has in its middle. */
  private final List<List<Pull>> pulls;

  /** An edge, by its place in {@code edges}, and how hard it pulls. */
  private record Pull(int edge, double force) {}

  FaceBlend(SplineBasis basis, int face) {
    this.basis = basis;
    this.face = face;
    reaching = basis.reaching(face);
    weights = basis.weights(face);
    edges = basis.chainEdges(face);
    pulls =
        reaching.stream()
            .map(
                spline ->
                    basis.edgesIn(spline).stream()
                        .map(edge -> new Pull(edges.indexOf(edge), force(edge, spline)))
                        .toList())
            .toList();
  }

  /** Tells whether a point is so near a node of a chain that its derivatives have no digits. */
  boolean isAtChainNode(double u, double v) {
    double[] shares = {1 - u - v, u, v};
    for (int k = 0; k < 3; k++) {
      int node = basis.mesh.triangles().node(3 * face + k);
      if (shares[k] > 1 - 1e-6
          && edges.stream().anyMatch(edge -> edge.from() == node || edge.to() == node)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns a weight for each of the face's {@link SplineBasis#nodesOf nodes}; their sum varies.
   */
  Jet[] at(double u, double v) {
    boolean moved = isAtChainNode(u, v);
    return weigh(moved ? u + AT_NODE * (0.3 - u) : u, moved ? v + AT_NODE * (0.3 - v) : v);
  }

  private Jet[] weigh(double u, double v) {
    Jet[] splines = weights.splines(reaching.size(), u, v);
    Jet[] result = new Jet[basis.nodesOf(face).length];
    Arrays.fill(result, Jet.ZERO);
    EdgeView[] views = new EdgeView[edges.size()];
    Arrays.setAll(views, k -> EdgeView.of(basis.mesh, edges.get(k), face, u, v));
    // All weights are multiplied by the least gap, which keeps them finite.
    Jet least = Jet.ONE;
    for (EdgeView view : views) {
      least = view.softGap().value() < least.value() ? view.softGap() : least;
    }
    Jet[] windows = new Jet[views.length];
    Arrays.fill(windows, Jet.ZERO);
    for (int place = 0; place < splines.length; place++) {
      if (!splines[place].equals(Jet.ZERO)) {
        Configuration spline = reaching.get(place);
        add(spline, faded(splines[place].times(least), spline, views, -1, u, v), result);
        for (Pull pull : pulls.get(place)) {
          Jet share = faded(splines[place], spline, views, pull.edge, u, v);
          windows[pull.edge] = windows[pull.edge].plus(pull.force, share);
        }
      }
    }
    for (int k = 0; k < views.length; k++) {
      if (!windows[k].equals(Jet.ZERO)) {
        Jet gap = views[k].softGap();
        Jet weight = gap.equals(least) ? windows[k] : windows[k].times(least.over(gap));
        add(edges.get(k), views[k].along(), weight.times(views[k].strength()), result);
      }
    }
    return result;
  }

  /** Applies the factors that a spline has from all edges but one. */
  private Jet faded(
      Jet value, Configuration spline, EdgeView[] views, int except, double u, double v) {
    Jet product = value;
    for (Fade fade : basis.fades(spline)) {
      int edge = edges.indexOf(fade.edge());
      if (edge != except) {
        product = product.times(fade.at(basis.mesh, face, u, v, views[edge]));
      }
    }
    return product;
  }

  /** A short edge pulls harder on a tall face, or the surface would leave it in a steep layer. */
  private double force(ChainEdge edge, Configuration spline) {
    KnotMesh mesh = basis.mesh;
    for (Knot knot : spline.inner()) {
      if (knot.from() != edge.from() && knot.from() != edge.to()) {
        double area = Math.abs(mesh.det(edge.from(), edge.to(), knot.from()));
        return PULL * Math.max(FLATTEST, Math.sqrt(area) / mesh.distance(edge.from(), edge.to()));
      }
    }
    return PULL;
  }

  private void add(ChainEdge edge, Jet along, Jet weight, Jet[] result) {
    Jet[] curve = edge.curve(along);
    for (int k = 0; k < 4; k++) {
      add(edge.nodes()[k], 1, curve[k].times(weight), result);
    }
  }

  private void add(Configuration configuration, Jet weight, Jet[] result) {
    for (Knot knot : configuration.inner()) {
      add(knot.from(), (1 - knot.share()) / basis.degree, weight, result);
      if (knot.share() > 0) {
        add(knot.to(), knot.share() / basis.degree, weight, result);
      }
    }
  }

  private void add(int node, double factor, Jet weight, Jet[] result) {
    int place = Arrays.binarySearch(basis.nodesOf(face), node);
    result[place] = result[place].plus(factor, weight);
  }
}

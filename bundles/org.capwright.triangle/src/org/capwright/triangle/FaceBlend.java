package org.capwright.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The weights of the nodes in one face. Each spline weighs its control point. Near a chain, each
 * edge adds a point of its curve with the weight of its {@link EdgeView}, confined by the splines
 * that have the edge in their middle. On the edge, that outweighs all else.
 */
final class FaceBlend {
  /** Makes the surface leave a chain about as fast as it runs elsewhere. */
  private static final double PULL = 0.5;

  /** So near a node, as a share of the face, a point has the node's digits. */
  private static final double AT_NODE = 1e-14;

  private final SplineBasis basis;
  private final int face;
  private final List<Configuration> reaching;
  private final FaceWeights weights;
  private final List<Pull> pulls = new ArrayList<>();

  /**
   * An edge that reaches the face.
   *
   * @param confining the places in {@code reaching} of the splines that have the edge
   * @param shared those of the splines that go round its end, if it fades
   */
  private record Pull(ChainEdge edge, int[] confining, int[] shared) {}

  FaceBlend(SplineBasis basis, int face) {
    this.basis = basis;
    this.face = face;
    reaching = basis.reaching(face);
    weights = basis.weights(face);
    for (ChainEdge edge : basis.chainEdges(face)) {
      pulls.add(
          new Pull(
              edge,
              places(each -> each.has(edge.from()) && each.has(edge.to())),
              places(each -> edge.fades() && basis.reachesBothSides(each, edge))));
    }
  }

  /** Tells whether a point is so near a node of a chain that its derivatives have no digits. */
  boolean isAtChainNode(double u, double v) {
    double[] shares = {1 - u - v, u, v};
    for (int k = 0; k < 3; k++) {
      int node = basis.mesh.triangles().node(3 * face + k);
      if (shares[k] > 1 - 1e-6
          && pulls.stream().anyMatch(p -> p.edge.from() == node || p.edge.to() == node)) {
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
    EdgeView[] views = new EdgeView[pulls.size()];
    // All weights are multiplied by the least gap, which keeps them finite.
    Jet least = Jet.ONE;
    for (int k = 0; k < views.length; k++) {
      views[k] = EdgeView.of(basis.mesh, pulls.get(k).edge, face, u, v);
      least = views[k].gap().value() < least.value() ? views[k].gap() : least;
    }
    Jet[] factors = new Jet[splines.length];
    Arrays.fill(factors, least);
    for (int k = 0; k < views.length; k++) {
      Pull pull = pulls.get(k);
      EdgeView view = views[k];
      Jet window = Jet.ZERO;
      for (int place : pull.confining) {
        window = window.plus(PULL, splines[place]);
      }
      Jet weight =
          window.times(
              view.gap().equals(least) ? view.pull() : view.pull().times(least.over(view.gap())));
      Jet onCurve = weight.times(pull.edge.strength(view.along()));
      add(pull.edge, view.along(), onCurve, result);
      if (pull.edge.fades()) {
        Jet smooth = weight.plus(-1, onCurve).plus(pull.edge.hold(view).times(least).times(window));
        for (int place : pull.shared) {
          factors[place] = factors[place].plus(smooth);
        }
      }
    }
    for (int k = 0; k < splines.length; k++) {
      add(reaching.get(k), splines[k].times(factors[k]), result);
    }
    return result;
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

  private int[] places(Predicate<Configuration> wanted) {
    return IntStream.range(0, reaching.size()).filter(k -> wanted.test(reaching.get(k))).toArray();
  }
}

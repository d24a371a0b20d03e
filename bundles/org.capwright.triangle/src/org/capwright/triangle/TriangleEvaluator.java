package org.capwright.triangle;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.RationalPoint;
import org.capwright.mesh.Topology;

/** Evaluates the quotient of the splines with and without their control points. */
final class TriangleEvaluator extends RationalPoint implements SurfaceEvaluator {
  /** The cubics of x, y and z times the weight, and of the weight. */
  private static final int STRIDE = 4 * Cubic.SIZE;

  private static final double NOISE = 1e-12;

  /** How far towards the patch's middle the stand-in for a degenerate point lies. */
  private static final double NUDGE = 1e-3;

  /** At a node of a chain the derivatives depend on the direction, so they too have a stand-in. */
  private static final double CHAIN_NUDGE = 1e-5;

  private final SplineBasis basis;
  private final NodePositions nodes;
  private final Cubic cubic = new Cubic();
  private final double[] sum = new double[STRIDE];
  private Region[] regions = {};
  private double[] cubics = {};

  /** Takes the place of the cubics in a face near a chain, whose weights are no polynomials. */
  private Optional<FaceBlend> blend = Optional.empty();

  /** Control points are taken relative to a node of the face, which keeps their digits. */
  private double[] origin = new double[3];

  private double noise;
  private int loadedFace = Topology.NONE;
  private long loadedRevision;

  TriangleEvaluator(SplineBasis basis, NodePositions nodes) {
    this.basis = basis;
    this.nodes = nodes;
  }

  @Override
  public SurfacePoint evaluate(int patch, double u, double v) {
    if (patch != loadedFace || nodes.revision() != loadedRevision) {
      load(patch);
    }
    boolean regular = differentiate(u, v);
    boolean atChainNode = blend.isPresent() && blend.get().isAtChainNode(u, v);
    degenerate = !regular && !atChainNode;
    if (degenerate || atChainNode) {
      double[] exact = position.clone();
      double nudge = atChainNode ? CHAIN_NUDGE : NUDGE;
      degenerate |= !differentiate(u + nudge * (0.3 - u), v + nudge * (0.3 - v));
      System.arraycopy(exact, 0, position, 0, 3);
    }
    for (int axis = 0; axis < 3; axis++) {
      position[axis] += origin[axis];
      normal[axis] = frameNormal[axis];
    }
    return this;
  }

  private void load(int face) {
    loadedFace = face;
    loadedRevision = nodes.revision();
    origin = nodes.get(basis.mesh.triangles().node(3 * face));
    List<Configuration> reaching = basis.reaching(face);
    double[] points = new double[4 * reaching.size()];
    noise = 0;
    for (int k = 0; k < reaching.size(); k++) {
      for (int axis = 0; axis < 3; axis++) {
        points[4 * k + axis] = nodes.controlPoint(reaching.get(k), axis, origin[axis]);
        noise = Math.max(noise, NOISE * Math.abs(points[4 * k + axis]));
      }
      points[4 * k + 3] = 1;
    }
    if (basis.chainEdges(face).isEmpty()) {
      blend = Optional.empty();
      sumCubics(basis.weights(face), points);
    } else {
      blend = Optional.of(new FaceBlend(basis, face));
    }
  }

  private void sumCubics(FaceWeights weights, double[] points) {
    regions = weights.regions().toArray(Region[]::new);
    cubics = new double[STRIDE * regions.length];
    for (FaceWeights.Term term : weights.terms()) {
      double[] spline = term.cubic();
      for (int axis = 0, at = STRIDE * term.region(); axis < 4; axis++) {
        double coordinate = points[4 * term.configuration() + axis];
        for (int k = 0; k < Cubic.SIZE; k++) {
          cubics[at++] += coordinate * spline[k];
        }
      }
    }
  }

  /** Computes the point and its derivatives, and tells whether they give a normal. */
  private boolean differentiate(double u, double v) {
    if (blend.isPresent()) {
      sumNodes(blend.get().at(u, v));
    } else {
      evaluateCubics(u, v);
    }
    divideByWeight();
    return findFrame(noise);
  }

  private void sumNodes(Jet[] weights) {
    int[] influencing = basis.nodesOf(loadedFace);
    for (int axis = 0; axis < 4; axis++) {
      Jet total = Jet.ZERO;
      for (int k = 0; k < weights.length; k++) {
        total =
            total.plus(
                axis == 3 ? 1 : nodes.coordinate(influencing[k], axis) - origin[axis], weights[k]);
      }
      position[axis] = total.value();
      du[axis] = total.du();
      dv[axis] = total.dv();
      duu[axis] = total.duu();
      duv[axis] = total.duv();
      dvv[axis] = total.dvv();
    }
  }

  private void evaluateCubics(double u, double v) {
    Arrays.fill(sum, 0);
    for (int region = 0; region < regions.length; region++) {
      if (regions[region].contains(u, v)) {
        for (int k = 0; k < STRIDE; k++) {
          sum[k] += cubics[STRIDE * region + k];
        }
      }
    }
    for (int axis = 0; axis < 4; axis++) {
      position[axis] = cubic.evaluate(sum, Cubic.SIZE * axis, u, v);
      du[axis] = cubic.jet[1];
      dv[axis] = cubic.jet[2];
      duu[axis] = cubic.jet[3];
      duv[axis] = cubic.jet[4];
      dvv[axis] = cubic.jet[5];
    }
  }
}

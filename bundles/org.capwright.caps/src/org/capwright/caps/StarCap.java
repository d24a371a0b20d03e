package org.capwright.caps;

import java.util.List;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Layout;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilPatch;

/**
 * Derives the cap of an inner node, one frequency at a time, so that any valence is quick.
 *
 * <p>Any net is a sum of <em>waves</em>, in which sector j is {@code cos(jθ)·h + sin(jθ)·hᵀ} for a
 * real h and its transpose: a Fourier transform that the mirror symmetry keeps real. A wave's cap
 * is such a wave too, so it takes one unknown sector, with six inputs. The node itself is taken for
 * the origin, and gets the weight that is left.
 */
final class StarCap {
  /** Beyond this valence, the Catmull–Clark limit point would make a peak. */
  private static final int LAST_WITH_LIMIT_POINT = 8;

  private static final int INPUTS = FanNet.PER_SECTOR;

  /** Where transposing takes each of a sector's nodes. The first two lie on its spoke. */
  private static final int[] TRANSPOSED = {0, 1, 2, 4, 3, 5};

  private final FanNet net;
  private final SectorForm form;
  private final Joins joins;

  StarCap(int valence, SectorForm form) {
    net = new FanNet(Fan.Kind.SMOOTH, valence);
    this.form = form;
    joins = Joins.of(net, form);
  }

  /** Returns the first sector, which serves for all with turned inputs. */
  Sector derive() {
    return sumOfWaves(0, net.size() / 2, form.isFair() ? layouts() : List.of());
  }

  /** Returns the layouts of a sector's patches. The ideal net has the frequency 1 alone. */
  List<Layout> layouts() {
    return sumOfWaves(1, 1, List.of()).layouts(IdealNet.of(net));
  }

  private Sector sumOfWaves(int lowest, int highest, List<Layout> layouts) {
    double[][][] weights = new double[form.last() + 1][form.last() + 1][net.inputCount()];
    for (int frequency = lowest; frequency <= highest; frequency++) {
      double angle = 2 * Math.PI * frequency / net.size();
      // The negative frequency is the mirror image, which is added below.
      double share = (2 * frequency % net.size() == 0 ? 0.5 : 1) / net.size();
      addWave(weights, solveWave(angle, layouts), angle, share);
    }
    int[] mirrored = net.mirrored();
    return Sector.of(form, (i, j) -> point(weights[i][j], weights[j][i], mirrored));
  }

  private Sector solveWave(double angle, List<Layout> layouts) {
    var fairing = new SectorFairing(form, joins.spoke(), net.valence(), INPUTS);
    StencilPatch.Grid nodes = (x, y) -> inWave(net.index(0, x, y), angle);
    StencilPatch plain = StencilPatch.ofBSpline(nodes);
    Sector sector = fairing.add(joins.right(0, plain), joins.top(0, plain), layouts);
    if (angle == 0 && !form.isFair()) {
      fairing.placeCentre(sector, plain.get(1, 1));
    } else if (angle == 0 && net.size() <= LAST_WITH_LIMIT_POINT) {
      fairing.placeCentre(
          sector, nodes.at(2, 2).plus(4, nodes.at(2, 1)).times(1.0 / (net.size() + 5)));
    }
    // Half a step each way, the wave is symmetric about the spoke, and one spoke stands for all.
    fairing.join(shifted(sector, angle / 2), shifted(sector, -angle / 2));
    return sector.map(fairing.solve());
  }

  /** Returns one of the fan's inputs in terms of a wave's. */
  private static Stencil inWave(int input, double angle) {
    if (input == 0) {
      return Stencil.ZERO;
    }
    int sector = (input - 1) / INPUTS;
    int node = (input - 1) % INPUTS;
    double phase = angle * (node < 2 ? sector - 0.5 : sector);
    return blend(Stencil.of(node), Stencil.of(TRANSPOSED[node]), phase);
  }

  private Sector shifted(Sector sector, double phase) {
    return Sector.of(form, (i, j) -> blend(sector.get(i, j), sector.get(j, i), phase));
  }

  private static Stencil blend(Stencil own, Stencil transposed, double phase) {
    return own.times(Math.cos(phase)).plus(Math.sin(phase), transposed);
  }

  /** The waves are orthogonal, so the way back to the fan's inputs is the transpose. */
  private void addWave(double[][][] weights, Sector wave, double angle, double share) {
    for (int input = 1; input < net.inputCount(); input++) {
      Stencil pattern = inWave(input, angle);
      double[] amplitudes = new double[INPUTS];
      for (int k = 0; k < INPUTS; k++) {
        amplitudes[k] = share * pattern.weight(k);
      }
      for (int i = 0; i <= form.last(); i++) {
        for (int j = 0; j <= form.last(); j++) {
          weights[i][j][input] += wave.get(i, j).applyTo(amplitudes);
        }
      }
    }
  }

  private static Stencil point(double[] own, double[] transposed, int[] mirrored) {
    double[] weights = new double[own.length];
    weights[0] = 1;
    for (int input = 1; input < weights.length; input++) {
      weights[input] = own[input] + transposed[mirrored[input]];
      weights[0] -= weights[input];
    }
    return Stencil.ofWeights(weights);
  }
}

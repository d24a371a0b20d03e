package org.capwright.caps;

import java.util.List;
import java.util.function.UnaryOperator;
import org.capwright.surfacing.construction.RegionBorder;
import org.capwright.surfacing.construction.Stencil;

/**
 * The flat net around a four-sided hole as a modeller would draw it: a rectangle whose sides with
 * more edges have unit spacing, in layers of unit width.
 *
 * @param layers for each side, 1 if a layer of quads lies between it and the polygons, else 0
 */
record IdealHole(RegionBorder border, List<Integer> layers) {
  /** Returns the function that tells where a stencil lies, with the two axes as inputs. */
  UnaryOperator<Stencil> places() {
    double[] x = new double[border.inputCount()];
    double[] y = new double[x.length];
    for (int side = 0; side < 4; side++) {
      for (int node = -1; node <= border.edges(side) + 1; node++) {
        for (int row = -1; row <= 1; row++) {
          double along = along(side, node);
          double inwards = inwards(side, node, row);
          int input = border.input(side, node, row);
          x[input] = new double[] {along, -inwards, -along, inwards}[side];
          y[input] = new double[] {inwards, along, -inwards, -along}[side];
        }
      }
    }
    return stencil -> Stencil.ofWeights(stencil.applyTo(x), stencil.applyTo(y));
  }

  private double inwards(int side, int node, int row) {
    int before = (side + 3) % 4;
    double share = Math.min(Math.max(node - 1.0, 0) / Math.max(border.edges(side) - 2, 1), 1);
    return share * along((side + 1) % 4, row)
        - (1 - share) * along(before, border.edges(before) - row);
  }

  /** Measures from a side's middle. With no edge between its layers, it cannot be stretched. */
  private double along(int side, int node) {
    int edges = border.edges(side);
    int before = layers.get((side + 3) % 4);
    int after = layers.get((side + 1) % 4);
    double share = (double) (node - before) / (edges - before - after);
    share = Math.min(Math.max(share, before == 1 ? 0 : share), after == 1 ? 1 : Math.max(share, 0));
    int missing = Math.max(border.edges((side + 2) % 4) - edges, 0);
    return node - edges / 2.0 + (edges > before + after ? missing * (share - 0.5) : 0);
  }
}

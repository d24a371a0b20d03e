package org.capwright.io.cad;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveTest {
  /** The side of a patch with a tip starts so, and an edge along it does not trim the patch. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.002, 0.02, 0.125, 0.4, 0.99, 1})
  void findsItsOwnPointsThoughItStartsAtRest(double share) {
    var curve = new Curve(t -> new double[] {t * t * (3 - t), t * t * t, 0}, 8);
    double[] target = curve.at(share);
    assertArrayEquals(target, curve.at(curve.nearest(target, curve.samples())), 1e-7);
  }
}

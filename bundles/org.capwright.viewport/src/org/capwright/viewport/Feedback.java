package org.capwright.viewport;

import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** What a scene shows of the user's doings. */
final class Feedback {
  int[] nodes = {};
  int[] edges = {};
  int[] faces = {};

  /**
   * The edges that were selected last. They keep their combs while nodes are selected and moved.
   */
  int[] combed = {};

  /** The nodes that follow a soft selection, from the weakest to the strongest. */
  final int[][] followers = new int[5][0];

  Element hoverKind = Element.NODE;
  int hover = -1;
  final BitSet influence = new BitSet();
  double[] marks = {};
  double[] polyline = {};
  List<double[]> curves = List.of();
  @Nullable Gizmo gizmo;
  @Nullable Handle hot;
  @Nullable Rectangle rubberBand;
  boolean isPlaneHot;

  /** The view whose cube is under the pointer, and the direction there. */
  @Nullable Camera hotCube;

  double[] hotDirection = {};
  String caption = "";
}

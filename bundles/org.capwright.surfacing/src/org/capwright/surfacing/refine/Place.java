package org.capwright.surfacing.refine;

import org.capwright.surfacing.SurfaceReport;

/** A control face or a control node that needs a cap; the other number is -1. */
public record Place(int face, int node) {
  public static Place ofFace(int face) {
    return new Place(face, -1);
  }

  public static Place ofNode(int node) {
    return new Place(-1, node);
  }

  /** Returns the place of a cap. */
  public static Place of(SurfaceReport.Cap cap) {
    return new Place(cap.face(), cap.node());
  }

  /** Names the place for the user, who counts from 1. */
  @Override
  public String toString() {
    return node < 0 ? "face " + (face + 1) : "node " + (node + 1);
  }
}

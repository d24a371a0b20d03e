package org.capwright.caps;

import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;

/** Covers fans of three or more quads with a cap that is fair over its layout in the plane. */
public abstract class FairConstruction extends FanConstruction {

  FairConstruction(Fan.Kind kind, SectorForm form) {
    super(kind, form);
  }

  /** With two quads a node has no flat layout. */
  @Override
  public void coverNode(Neighbourhood mesh, Fan fan, Claim claim) {
    if (fan.size() > 2) {
      super.coverNode(mesh, fan, claim);
    }
  }

  /** An inner node. */
  public static final class Star extends FairConstruction {
    public Star() {
      super(Fan.Kind.SMOOTH, SectorForm.BI5);
    }
  }

  /** An inner node, at degree 4. */
  public static final class StarBi4 extends FairConstruction {
    public StarBi4() {
      super(Fan.Kind.SMOOTH, SectorForm.SPLIT_BI4);
    }
  }

  /** An inner node, with continuous curvature. */
  public static final class StarG2 extends FairConstruction {
    public StarG2() {
      super(Fan.Kind.SMOOTH, SectorForm.G2);
    }
  }

  /** One side of a boundary or crease. */
  public static final class Boundary extends FairConstruction {
    public Boundary() {
      super(Fan.Kind.BOUNDARY, SectorForm.BI5);
    }
  }

  /** One side of a boundary or crease, at degree 4. */
  public static final class BoundaryBi4 extends FairConstruction {
    public BoundaryBi4() {
      super(Fan.Kind.BOUNDARY, SectorForm.SPLIT_BI4);
    }
  }

  /** One side of a boundary or crease, with continuous curvature. */
  public static final class BoundaryG2 extends FairConstruction {
    public BoundaryG2() {
      super(Fan.Kind.BOUNDARY, SectorForm.G2);
    }
  }

  /** The end of a crease. */
  public static final class Dart extends FairConstruction {
    public Dart() {
      super(Fan.Kind.DART, SectorForm.BI5);
    }
  }

  /** The end of a crease, at degree 4. */
  public static final class DartBi4 extends FairConstruction {
    public DartBi4() {
      super(Fan.Kind.DART, SectorForm.SPLIT_BI4);
    }
  }
}

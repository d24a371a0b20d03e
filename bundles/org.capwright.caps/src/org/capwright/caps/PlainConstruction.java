package org.capwright.caps;

import org.capwright.surfacing.construction.Fan;

/** Covers fans with a plain cap. Saved documents depend on these shapes. */
public abstract class PlainConstruction extends FanConstruction {

  PlainConstruction(Fan.Kind kind, SectorForm form) {
    super(kind, form);
  }

  /** An inner node of any valence. */
  public static final class StarBi5 extends PlainConstruction {
    public StarBi5() {
      super(Fan.Kind.SMOOTH, SectorForm.PLAIN_BI5);
    }
  }

  /** An inner node of any valence, at degree 4. */
  public static final class StarSplitBi4 extends PlainConstruction {
    public StarSplitBi4() {
      super(Fan.Kind.SMOOTH, SectorForm.PLAIN_SPLIT_BI4);
    }
  }

  /** One side of a boundary or crease. */
  public static final class BoundaryBi5 extends PlainConstruction {
    public BoundaryBi5() {
      super(Fan.Kind.BOUNDARY, SectorForm.PLAIN_BI5);
    }
  }

  /** One side of a boundary or crease, at degree 4. */
  public static final class BoundarySplitBi4 extends PlainConstruction {
    public BoundarySplitBi4() {
      super(Fan.Kind.BOUNDARY, SectorForm.PLAIN_SPLIT_BI4);
    }
  }

  /** The end of a crease. */
  public static final class DartBi5 extends PlainConstruction {
    public DartBi5() {
      super(Fan.Kind.DART, SectorForm.PLAIN_BI5);
    }
  }

  /** The end of a crease, at degree 4. */
  public static final class DartSplitBi4 extends PlainConstruction {
    public DartSplitBi4() {
      super(Fan.Kind.DART, SectorForm.PLAIN_SPLIT_BI4);
    }
  }
}

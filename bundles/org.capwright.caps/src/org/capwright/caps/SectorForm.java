package org.capwright.caps;

/**
 * How the sectors of a cap are built.
 *
 * @param parts the number of patches each way
 * @param order up to which derivative the seams are exact: 1 or 2
 * @param isFair whether the cap is fair over its layout in the plane, and nearly G². A plain one
 *     minimises F₃ or F₄, and saved documents depend on its shape
 */
record SectorForm(int degree, int parts, int order, boolean isFair) {
  static final SectorForm PLAIN_BI4 = new SectorForm(4, 1, 1, false);
  static final SectorForm PLAIN_SPLIT_BI4 = new SectorForm(4, 2, 1, false);
  static final SectorForm PLAIN_BI5 = new SectorForm(5, 1, 1, false);
  static final SectorForm SPLIT_BI4 = new SectorForm(4, 2, 1, true);
  static final SectorForm BI5 = new SectorForm(5, 1, 1, true);
  static final SectorForm G2 = new SectorForm(7, 1, 2, true);

  /** Returns the highest index of a sector's coefficients. */
  int last() {
    return degree * parts;
  }

  /** Returns the lowest index of the outer layers, which the surface around the cap decides. */
  int firstOfRim() {
    return last() - order;
  }

  /** Returns the parameter at which a part begins. */
  double start(int part) {
    return (double) part / parts;
  }
}

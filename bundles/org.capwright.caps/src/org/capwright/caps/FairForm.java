package org.capwright.caps;

/**
 * How the sectors of a fair cap are built.
 *
 * @param parts the number of patches each way
 * @param order up to which derivative the seams are exact: 1 or 2
 */
record FairForm(int degree, int parts, int order) {
  static final FairForm SPLIT_BI4 = new FairForm(4, 2, 1);
  static final FairForm BI5 = new FairForm(5, 1, 1);
  static final FairForm G2 = new FairForm(7, 1, 2);

  /** Returns the highest index of a sector's coefficients. */
  int last() {
    return degree * parts;
  }

  /** Returns the lowest index of the outer layers, which the surface around the cap decides. */
  int firstOfRim() {
    return last() - order;
  }
}

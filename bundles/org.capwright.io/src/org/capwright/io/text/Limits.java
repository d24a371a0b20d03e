package org.capwright.io.text;

/** The most that a file may hold. Readers refuse more before they allocate room for it. */
public final class Limits {
  public static final long FILE_BYTES = 4L << 30;

  /** Of one statement of a mesh file, or one word or string of a CAD file. */
  public static final int CHARACTERS = 10_000_000;

  /** Of the nodes of a mesh, its faces, or the control points of all surfaces. */
  public static final int ELEMENTS = 20_000_000;

  /** Of the edges at a node or around a face. */
  public static final int VALENCE = 1000;

  public static final int DEGREE = 25;

  /** Of lists in lists, and of assemblies in assemblies. */
  public static final int NESTING = 64;

  /** Of the parts, faces and surfaces in an assembly, each counted as often as it is placed. */
  public static final int PLACED_ENTITIES = 5_000_000;

  /** Curvature needs the eighth power of a length, which must not overflow. */
  public static final double LARGEST_NUMBER = 1e30;

  /** What the user is told when the memory runs out. */
  public static final String OUT_OF_MEMORY =
      "the model does not fit in memory; allow more, as in JAVA_OPTS=-Xmx16g";

  private Limits() {}
}

package org.capwright.mesh.edit;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.support.Region;

/**
 * The symmetry of one connected part of a mesh. Its plane or axis goes through the mean of the
 * part's nodes, and so moves with the part.
 *
 * @param axis the one to turn about, or the one across the mirror plane
 * @param sectors how often the part repeats about the axis; 1 for a mirror
 */
public record BodySymmetry(Mirror axis, int sectors) {
  /** The most sectors that radial symmetry can have. */
  public static final int MOST_SECTORS = 360;

  /** Refuses a number of sectors that is out of range. */
  public BodySymmetry {
    if (sectors < 1 || sectors > MOST_SECTORS) {
      throw new EditException(
          "Radial symmetry takes 2 to " + MOST_SECTORS + " sectors, not " + sectors);
    }
  }

  /** Returns mirror symmetry about the plane across an axis. */
  public static BodySymmetry mirror(Mirror axis) {
    return new BodySymmetry(axis, 1);
  }

  /** Tells whether it is a mirror, and not radial. */
  public boolean isMirror() {
    return sectors == 1;
  }

  /** Returns a few words, such as "mirror in x" or "6 sectors about z". */
  public String describe() {
    return (isMirror() ? "mirror in " : sectors + " sectors about ")
        + axis.name().toLowerCase(Locale.ROOT);
  }

  /**
   * Makes the connected part that has a face exactly symmetric. For a mirror, a part that ends in a
   * flat border across the axis gets its other half there, unless it is symmetric already. One
   * sector about an axis through the origin gets the others, if its two sides match.
   *
   * @throws EditException if the part is neither symmetric within rounding nor such a piece
   */
  public MeshEdit symmetrize(ControlMesh mesh, int face) {
    IntFunction<Optional<BodySymmetry>> own = any -> Optional.of(this).filter(it -> any == face);
    try {
      return MeshEdit.inPlace(mesh, Symmetry.ofBodies(mesh, own).exact(mesh), MeshSelection.EMPTY);
    } catch (EditException asymmetric) {
      int[] parts = mesh.topology().parts();
      int[] faces =
          IntStream.range(0, parts.length).filter(any -> parts[any] == parts[face]).toArray();
      MeshEdit whole =
          (isMirror()
                  ? borderPlane(mesh, faces).map(height -> axis.addOtherHalf(mesh, faces, height))
                  : Sector.repeated(mesh, faces, this))
              .orElseThrow(() -> asymmetric);
      return whole.between(mesh, Symmetry.ofBodies(whole.mesh(), own).exact(whole.mesh()));
    }
  }

  /** Of two ends that are flat borders, takes the one nearer the origin. */
  private Optional<Double> borderPlane(ControlMesh mesh, int[] faces) {
    int[] nodes = new Region(mesh.topology(), faces).nodes();
    IntToDoubleFunction height = node -> mesh.coordinate(node, axis.ordinal());
    DoubleSummaryStatistics range = IntStream.of(nodes).mapToDouble(height).summaryStatistics();
    double tolerance = Mirror.tolerance(mesh);
    return Stream.of(range.getMin(), range.getMax())
        .filter(
            end -> {
              int[] there =
                  IntStream.of(nodes)
                      .filter(node -> Math.abs(height.applyAsDouble(node) - end) <= tolerance)
                      .toArray();
              return there.length > 1
                  && IntStream.of(there).allMatch(mesh.topology()::isBoundaryNode);
            })
        .min(Comparator.comparingDouble(Math::abs));
  }
}

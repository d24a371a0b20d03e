package org.capwright.modelling.bodies;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.mesh.edit.BodySymmetry;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;

/**
 * Gives the bodies that the selection touches, or all, a symmetry of their own, or takes it away.
 */
public final class Symmetrize implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    BodySymmetry found = suggestion(work);
    return List.of(
        choice("kind", "Kind", found.isMirror() ? "mirror" : "radial", "radial", "mirror", "none"),
        choice("axis", "Axis", found.axis().name().toLowerCase(Locale.ROOT), "x", "y", "z"),
        Field.count(
            "sectors", "Sectors", Math.max(2, found.sectors()), 2, BodySymmetry.MOST_SECTORS));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    var bodies = MeshSelection.ofFaces(Picked.partFaces(work.mesh().topology(), work.selection()));
    if (values.text("kind").equals("none")) {
      return work.withSymmetry(bodies, Optional.empty())
          .telling("The body has no symmetry of its own.");
    }
    var symmetry =
        new BodySymmetry(
            Mirror.valueOf(values.text("axis").toUpperCase(Locale.ROOT)),
            values.text("kind").equals("mirror") ? 1 : (int) values.number("sectors"));
    Workpiece result =
        work.withSymmetry(bodies, Optional.of(symmetry))
            .telling("Symmetry: " + symmetry.describe() + ".");
    return work.state()
        .mirror()
        .map(plane -> result.telling("It replaces the mirror in " + plane.plane() + "."))
        .orElse(result);
  }

  /**
   * Returns the first body's present symmetry, or else the one with the most sectors that it could
   * have.
   */
  private static BodySymmetry suggestion(Workpiece work) {
    int[] faces = Picked.parts(work.mesh().topology(), work.selection()).get(0);
    // Only the faces at the two ends of the axis can be their own images.
    Stream<BodySymmetry> candidates =
        IntStream.iterate(Math.min(faces.length, BodySymmetry.MOST_SECTORS), n -> n > 1, n -> n - 1)
            .filter(sectors -> faces.length % sectors <= 2)
            .boxed()
            .flatMap(
                sectors ->
                    Stream.of(Mirror.Z, Mirror.Y, Mirror.X)
                        .map(axis -> new BodySymmetry(axis, sectors)));
    return work.state()
        .bodySettings(faces[0])
        .symmetry()
        .or(
            () ->
                Stream.concat(candidates, Stream.of(Mirror.values()).map(BodySymmetry::mirror))
                    .filter(kind -> fits(work, faces[0], kind))
                    .findFirst())
        .orElse(BodySymmetry.mirror(Mirror.X));
  }

  private static boolean fits(Workpiece work, int face, BodySymmetry kind) {
    work.progress().report(0);
    try {
      kind.symmetrize(work.mesh(), face);
      return true;
    } catch (EditException asymmetric) {
      return false;
    }
  }

  private static Field choice(String key, String label, String suggestion, String... words) {
    return Field.choice(
        key,
        label,
        Stream.concat(Stream.of(suggestion), Stream.of(words)).distinct().toArray(String[]::new));
  }
}

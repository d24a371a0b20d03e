package org.capwright.tspline;

import java.util.BitSet;
import java.util.List;
import org.capwright.kernel.Seams;

/** Finds how the elements of an extraction meet, also across faces without area. */
final class ElementSeams {
  private final KnotMesh mesh;
  private final Extraction extraction;
  private final List<Extraction.Element> elements;
  private final Seams.Builder seams;

  private ElementSeams(KnotMesh mesh, Extraction extraction) {
    this.mesh = mesh;
    this.extraction = extraction;
    elements = extraction.elements();
    seams = new Seams.Builder(elements.size());
  }

  /**
   * Of the sides that are {@code collapsed}, four for each patch, those on the border are poles.
   */
  static Seams of(KnotMesh mesh, Extraction extraction, BitSet collapsed) {
    Seams plain = withPoles(mesh, extraction, new BitSet());
    var poles = (BitSet) collapsed.clone();
    for (int use = 0; use < 2 * plain.count(); use++) {
      if (!plain.isBorder(use / 2)) {
        poles.clear(4 * plain.patch(use) + plain.side(use));
      }
    }
    return poles.isEmpty() ? plain : withPoles(mesh, extraction, poles);
  }

  private static Seams withPoles(KnotMesh mesh, Extraction extraction, BitSet poles) {
    var finder = new ElementSeams(mesh, extraction);
    for (int patch = 0; patch < finder.elements.size(); patch++) {
      for (Side side : Side.ALL) {
        if (poles.get(4 * patch + side.ordinal())) {
          finder.seams.pole(patch, side.ordinal());
        } else {
          finder.addSide(patch, side);
        }
      }
    }
    return finder.seams.build();
  }

  private void addSide(int patch, Side side) {
    Extraction.Element element = elements.get(patch);
    Placed face = Placed.itself(element.face);
    Knot from = element.extent.low(side.along());
    Knot to = element.extent.high(side.along());
    if (element.extent.at(side).value() == mesh.extent(face).at(side).value()) {
      for (Contact contact : Contact.along(mesh, face, side, from, to)) {
        contact
            .beyond()
            .ifPresentOrElse(
                beyond -> meet(patch, side, beyond, contact.from(), contact.to()),
                () -> add(patch, side, contact.from(), contact.to()));
      }
    } else {
      meet(patch, side, face, from, to);
    }
  }

  /** Adds the seams with the elements of a face. Each is found from both sides, and kept once. */
  private void meet(int patch, Side side, Placed placed, Knot from, Knot to) {
    if (!side.isHigh()) {
      return;
    }
    Direction along = side.along();
    Knot shift = placed.shift().get(along).withoutRank();
    double level =
        elements.get(patch).extent.at(side).minus(placed.shift().get(side.across())).value();
    for (int other = extraction.firstElement(placed.id());
        other < extraction.firstElement(placed.id() + 1);
        other++) {
      Rectangle extent = elements.get(other).extent;
      Knot start = from.max(extent.low(along).plus(shift));
      Knot end = to.min(extent.high(along).plus(shift));
      if (extent.at(side.opposite()).value() == level && start.value() < end.value()) {
        add(patch, side, start, end);
        double[] range = range(other, side.opposite(), start.minus(shift), end.minus(shift));
        seams
            .meets(other, side.opposite().ordinal(), range[0], range[1])
            .sharp(hasKink(patch, side) || hasKink(other, side.opposite()));
      }
    }
  }

  private boolean hasKink(int patch, Side side) {
    return (elements.get(patch).kinks >> side.ordinal() & 1) != 0;
  }

  private void add(int patch, Side side, Knot start, Knot end) {
    double[] range = range(patch, side, start, end);
    seams.add(patch, side.ordinal(), range[0], range[1]);
  }

  private double[] range(int patch, Side side, Knot start, Knot end) {
    Rectangle extent = elements.get(patch).extent;
    double low = extent.low(side.along()).value();
    double high = extent.high(side.along()).value();
    double size = high - low;
    return side == Side.BOTTOM || side == Side.RIGHT
        ? new double[] {(start.value() - low) / size, (end.value() - low) / size}
        : new double[] {(high - end.value()) / size, (high - start.value()) / size};
  }
}

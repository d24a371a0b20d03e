package org.capwright.tspline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A stretch of a face's side, and the next face with area that lies beyond it. The knots have no
 * rank.
 *
 * @param beyond is empty on the border
 */
record Contact(Knot from, Knot to, Optional<Placed> beyond) {
  /** Divides a part of a side into contacts, in ascending order. */
  static List<Contact> along(KnotMesh mesh, Placed face, Side side, Knot from, Knot to) {
    var contacts = new ArrayList<Contact>();
    Knot shift = face.shift().get(side.along());
    for (Edge edge : mesh.face(face.id()).edges(side)) {
      Knot start = from.max(edge.from().plus(shift).withoutRank());
      Knot end = to.min(edge.to().plus(shift).withoutRank());
      if (start.value() >= end.value()) {
        continue;
      }
      if (edge.isBorder()) {
        contacts.add(new Contact(start, end, Optional.empty()));
      } else if (mesh.face(edge.neighbour()).extent().isThin(side.across())) {
        contacts.addAll(along(mesh, face.across(edge), side, start, end));
      } else {
        contacts.add(new Contact(start, end, Optional.of(face.across(edge))));
      }
    }
    return contacts;
  }

  static List<Contact> along(KnotMesh mesh, int face, Side side) {
    Rectangle extent = mesh.face(face).extent();
    return along(
        mesh,
        Placed.itself(face),
        side,
        extent.low(side.along()).withoutRank(),
        extent.high(side.along()).withoutRank());
  }
}

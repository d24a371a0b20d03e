package org.capwright.io.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.io.ExportOptions;
import org.capwright.io.cad.IgesEntities.Kind;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.support.IntList;

/** Chooses the IGES entities for each body: a solid, a named group of surfaces, or loose ones. */
final class IgesBodies {
  private IgesBodies() {}

  static IgesEntities entities(CadBodies bodies, ExportOptions options) {
    var entities = new IgesEntities();
    Bodies parts = bodies.parts();
    IgesShells shells = options.hasIgesSolids() ? new IgesShells(bodies, entities) : null;
    for (int part = 0; part < parts.partCount(); part++) {
      String name = bodies.nameOf(part);
      if (shells != null && parts.isSolid(part)) {
        int outer = shells.add(part);
        int[] voids = parts.voidsOf(part).stream().mapToInt(shells::add).toArray();
        entities.add(
            Kind.SOLID,
            name.isEmpty() ? options.name() : name,
            values -> {
              // Each shell faces away from the material as it is.
              values.integers(outer, 1, voids.length);
              IntStream.of(voids).forEach(shell -> values.integers(shell, 1));
            });
      } else if (!parts.isVoid(part)) {
        addSurfaces(bodies, part, entities);
      }
    }
    return entities;
  }

  private static void addSurfaces(CadBodies bodies, int body, IgesEntities entities) {
    String name = bodies.nameOf(body);
    Kind kind = name.isEmpty() ? Kind.SURFACE : Kind.SURFACE_OF_GROUP;
    List<Integer> walls = new ArrayList<>(List.of(body));
    walls.addAll(bodies.parts().voidsOf(body));
    var members = new IntList();
    for (int part : walls) {
      boolean reversed = bodies.parts().facesMaterial(part);
      for (int face : bodies.facesOf(part)) {
        BSplineSurface surface = bodies.faces().get(face);
        members.add(
            entities.add(
                kind, surface.name(), values -> IgesGeometry.surface(surface, reversed, values)));
      }
    }
    if (!name.isEmpty()) {
      entities.add(
          Kind.GROUP, name, values -> values.integers(members.size()).integers(members.toArray()));
    }
  }
}

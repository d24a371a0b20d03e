package org.capwright.io.cad;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.capwright.io.Imported;
import org.capwright.io.cad.StepInstance.Part;
import org.capwright.io.cad.SurfaceCollector.Owner;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.InputException;
import org.eclipse.jdt.annotation.Nullable;

/** Goes down from the assemblies of a STEP file through its solids and faces to the surfaces. */
final class StepShapes {
  private static final Set<String> SOLIDS =
      Set.of("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP");
  private static final Set<String> CONTAINERS =
      Set.of(
          "SHELL_BASED_SURFACE_MODEL",
          "FACE_BASED_SURFACE_MODEL",
          "CLOSED_SHELL",
          "OPEN_SHELL",
          "CONNECTED_FACE_SET",
          "GEOMETRIC_SET",
          "GEOMETRIC_CURVE_SET");

  /** The entities of which every geometric item is a subtype. */
  private static final Set<String> VAGUE = Set.of("BOUNDED_CURVE", "BOUNDED_SURFACE");

  /**
   * What an item inherits from those that hold it.
   *
   * @param placement of its representation, in the model's unit
   * @param scale from its representation's unit to the model's
   * @param faces the faces and trimmed surfaces that it is the surface of
   */
  private record Setting(
      Placement placement,
      double scale,
      boolean reversed,
      List<Part> faces,
      Owner owner,
      int depth) {
    Setting inner(boolean turned) {
      return new Setting(placement, scale, reversed != turned, faces, owner, depth + 1);
    }

    Setting within(Part face, boolean turned) {
      List<Part> more = Stream.concat(faces.stream(), Stream.of(face)).toList();
      return new Setting(placement, scale, reversed != turned, more, owner, depth + 1);
    }

    Setting of(Owner body) {
      return new Setting(placement, scale, reversed, faces, body, depth + 1);
    }

    String faceName() {
      return faces.stream()
          .filter(face -> !face.type().endsWith("ED_SURFACE"))
          .map(face -> face.text(0))
          .findFirst()
          .orElse("");
    }
  }

  private final Path file;
  private final StepModel model;
  private final StepAssembly assembly;
  private final SurfaceCollector surfaces;
  private final StepOutlines outlines;
  private final Set<Long> splinesRead = new HashSet<>();

  /** True while going through shape aspects, whose surfaces are not the model's. */
  private boolean isInAspect;

  /** The instance that a fault is blamed on. */
  private @Nullable StepInstance current;

  StepShapes(Path file, StepModel model) {
    this.file = file;
    this.model = model;
    assembly = new StepAssembly(model);
    outlines = new StepOutlines(model);
    surfaces = new SurfaceCollector(file);
  }

  Imported<BSplineModel> read() {
    try {
      model.all().forEach(instance -> within(instance, assembly::survey));
      model.all().forEach(instance -> within(instance, assembly::relate));
      List<StepInstance> roots = assembly.roots();
      List<StepInstance> aspects = roots.stream().filter(assembly::isAspect).toList();
      roots.removeAll(new HashSet<>(aspects));
      Stream.concat(roots.stream(), aspects.stream())
          .limit(1)
          .forEach(root -> within(root, this::adoptUnit));
      roots.forEach(root -> visitShape(root, Placement.IDENTITY, 0));
      // A file that has its surfaces nowhere else must mean these.
      isInAspect = !splinesRead.isEmpty();
      aspects.forEach(root -> visitShape(root, Placement.IDENTITY, 0));
    } catch (InputException e) {
      StepInstance at = current;
      String place = at == null ? ": " : ":" + at.line() + ": in #" + at.id() + ", ";
      throw new InputException(file + place + e.getMessage(), e);
    }
    return surfaces.result();
  }

  private void within(StepInstance instance, Consumer<StepInstance> action) {
    StepInstance outer = current;
    current = instance;
    action.accept(instance);
    current = outer;
  }

  private void adoptUnit(StepInstance representation) {
    unitOf(representation)
        .ifPresentOrElse(
            surfaces::adoptUnit, () -> surfaces.note("the file states no unit; it is read as mm"));
  }

  private OptionalDouble unitOf(StepInstance representation) {
    return StepAssembly.representation(representation)
        .map(shape -> model.unitOf(model.at(shape, 2)))
        .orElse(OptionalDouble.empty());
  }

  private double scaleOf(StepInstance representation) {
    return unitOf(representation).stream().map(surfaces::scale).findFirst().orElse(1);
  }

  private void visitShape(StepInstance first, Placement placement, int depth) {
    List<StepInstance> whole = assembly.wholeShape(first);
    Owner product = Owner.NONE.named(assembly.productName(whole));
    for (StepInstance representation : whole) {
      within(representation, shape -> visitRepresentation(shape, placement, product, depth));
    }
  }

  private void visitRepresentation(
      StepInstance representation, Placement placement, Owner product, int depth) {
    if (surfaces.enter(representation.id(), placement, depth)) {
      var setting =
          new Setting(placement, scaleOf(representation), false, List.of(), product, depth + 1);
      StepAssembly.representation(representation)
          .ifPresent(
              shape -> {
                surfaces.adoptTolerance(
                    model.uncertaintyOf(model.at(shape, 2)) * surfaces.scale(1));
                visitAll(shape.list(1), setting);
              });
      assembly.componentsOf(representation).forEach(component -> place(component, setting));
    }
  }

  private void place(StepAssembly.Component component, Setting parent) {
    Placement origin = model.frame(component.origin(), scaleOf(component.child()));
    Placement target = model.frame(component.target(), parent.scale);
    Placement placement = parent.placement.after(target).after(origin.rigidInverse());
    visitShape(component.child(), placement, parent.depth);
  }

  private void visitAll(Part list, Setting setting) {
    for (Object value : list.values()) {
      if (value instanceof StepInstance.Reference reference) {
        visit(model.instance(reference.id()), setting);
      } else if (value instanceof Part inner) {
        visitAll(inner, setting);
      }
    }
  }

  private void visit(StepInstance instance, Setting setting) {
    within(
        instance,
        item -> {
          if (surfaces.enter(item.id(), setting.placement, setting.depth)) {
            visitItem(item, setting);
          }
        });
  }

  private void visitItem(StepInstance item, Setting setting) {
    String type = item.main().type();
    if (StepSplines.isSpline(item)) {
      visitSpline(item, setting);
    } else if (SOLIDS.contains(type)) {
      visitSolid(item, setting);
    } else if (CONTAINERS.contains(type)) {
      Owner owner = setting.owner.named(type.endsWith("_MODEL") ? nameOf(item) : "");
      boolean isLooseShell = type.equals("CLOSED_SHELL") && owner.shell() == 0;
      Setting inner = setting.of(isLooseShell ? surfaces.newShell(owner) : owner);
      item.parts().forEach(part -> visitAll(part, inner));
    } else {
      visitWrapper(item, item.main(), setting);
    }
  }

  private void visitSpline(StepInstance item, Setting setting) {
    boolean isNew = splinesRead.add(item.id());
    if (!isInAspect) {
      Placement toModel = setting.placement.after(Placement.scaling(setting.scale, new double[3]));
      BSplineSurface surface = StepSplines.read(model, item, setting.faceName());
      surfaces.precision.add(surface.points());
      surfaces.add(surface, toModel, setting.reversed, setting.owner);
      surfaces.checkTrimming(
          () -> setting.faces.stream().anyMatch(face -> outlines.trims(face, surface)));
    } else if (isNew) {
      surfaces.skip("B-spline surface of a shape aspect");
    }
  }

  private void visitSolid(StepInstance solid, Setting setting) {
    Part outer = solid.part("MANIFOLD_SOLID_BREP").orElse(solid.main());
    List<StepInstance> walls = new ArrayList<>(List.of(model.at(outer, solid.isComplex() ? 0 : 1)));
    model.listed(solid, "BREP_WITH_VOIDS").forEach(walls::add);
    List<Owner> shells = new ArrayList<>();
    for (StepInstance wall : walls) {
      shells.add(surfaces.newShell(setting.owner.named(nameOf(solid))));
      visit(wall, setting.of(shells.get(shells.size() - 1)));
    }
    surfaces.addVoids(shells);
  }

  private static String nameOf(StepInstance item) {
    return item.part("REPRESENTATION_ITEM").orElse(item.main()).text(0);
  }

  private void visitWrapper(StepInstance item, Part main, Setting setting) {
    switch (main.type()) {
      case "ADVANCED_FACE", "FACE_SURFACE" ->
          visit(model.at(main, 2), setting.within(main, main.word(3).equals(".F.")));
      case "ORIENTED_FACE", "ORIENTED_CLOSED_SHELL", "ORIENTED_OPEN_SHELL" ->
          visit(model.at(main, 2), setting.inner(main.word(3).equals(".F.")));
      case "RECTANGULAR_TRIMMED_SURFACE", "CURVE_BOUNDED_SURFACE" ->
          visit(model.at(main, 1), setting.within(main, false));
      case "MAPPED_ITEM" -> {
        Part map = model.at(main, 1).required("REPRESENTATION_MAP");
        place(
            new StepAssembly.Component(model.at(map, 1), model.at(map, 0), model.at(main, 2)),
            setting);
      }
      case "AXIS2_PLACEMENT_3D" -> {
        // A frame for placing the shape is no part of it.
      }
      default -> {
        if (!isInAspect) {
          surfaces.skip(kind(item));
        }
      }
    }
  }

  private static String kind(StepInstance item) {
    String type =
        item.parts().stream()
            .map(Part::type)
            .filter(name -> !VAGUE.contains(name))
            .findFirst()
            .orElse(item.main().type());
    return type.substring(0, Math.min(type.length(), 60));
  }
}

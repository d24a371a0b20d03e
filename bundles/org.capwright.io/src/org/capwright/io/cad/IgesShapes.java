package org.capwright.io.cad;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.capwright.io.Imported;
import org.capwright.io.cad.IgesModel.Entity;
import org.capwright.io.cad.SurfaceCollector.Owner;
import org.capwright.io.text.Limits;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.InputException;
import org.eclipse.jdt.annotation.Nullable;

/** Goes down from the groups, subfigures and solids of an IGES file to its surfaces. */
final class IgesShapes {
  private static final int MATRIX = 124;
  private static final int SPLINE = 128;
  private static final int SOLID = 186;
  private static final int SUBFIGURE = 308;
  private static final int GROUP = 402;
  private static final int INSTANCE = 408;
  private static final int UNIT_BY_NAME = 3;
  private static final Set<Integer> GROUP_FORMS = Set.of(1, 7, 14, 15);
  private static final Set<Integer> TRIMMED = Set.of(143, 144, 510);

  /** Matrices, colours, properties, views and the like, and the outlines of trimmed surfaces. */
  private static final Set<Integer> NO_SHAPE =
      Set.of(0, 123, 124, 141, 142, 304, 308, 314, 402, 404, 406, 410, 502, 504, 508);

  private static final List<String> UNIT_NAMES =
      List.of("", "IN", "MM", "", "FT", "MI", "M", "KM", "MIL", "UM", "CM", "UIN");
  private static final double[] MILLIMETRES = {
    25.4, 25.4, 1, 0, 304.8, 1_609_344, 1e3, 1e6, 0.0254, 1e-3, 10, 2.54e-5
  };
  private static final Map<Integer, String> KINDS =
      Map.ofEntries(
          Map.entry(100, "arc"),
          Map.entry(102, "composite curve"),
          Map.entry(108, "plane"),
          Map.entry(110, "line"),
          Map.entry(114, "parametric spline surface"),
          Map.entry(116, "point"),
          Map.entry(118, "ruled surface"),
          Map.entry(120, "surface of revolution"),
          Map.entry(122, "tabulated cylinder"),
          Map.entry(126, "B-spline curve"),
          Map.entry(140, "offset surface"),
          Map.entry(190, "plane"),
          Map.entry(192, "cylinder"),
          Map.entry(194, "cone"),
          Map.entry(196, "sphere"),
          Map.entry(198, "torus"));

  private record Member(Entity entity, boolean reversed) {}

  /** What an entity inherits: the face that it is the surface of, and the body that it is in. */
  private record Setting(Placement placement, @Nullable Entity face, Owner owner, int depth) {}

  private final Path file;
  private final IgesModel model;
  private final SurfaceCollector surfaces;
  private final IgesOutlines outlines;
  private final Map<Integer, List<Member>> members = new HashMap<>();
  private final Map<Integer, Placement> matrices = new HashMap<>();

  /** The entities that are shown only through another. */
  private final BitSet held = new BitSet();

  /** The entity that a fault is blamed on; 0 stands for the global section. */
  private int current;

  IgesShapes(Path file, IgesModel model) {
    this.file = file;
    this.model = model;
    surfaces = new SurfaceCollector(file);
    outlines = new IgesOutlines(model, entity -> matrixOf(entity, 0));
  }

  Imported<BSplineModel> read() {
    try {
      double scale = scale(model.globalParameters());
      surfaces.adoptTolerance(scale * resolution(model.globalParameters()));
      Placement toModel = Placement.scaling(scale, new double[3]);
      List<Entity> entities = new ArrayList<>();
      for (current = 1; current < 2 * model.entityCount(); current += 2) {
        entities.add(model.entity(current));
        survey(model.entity(current));
      }
      for (Entity entity : entities) {
        if (!held.get(entity.pointer()) && entity.type() != SUBFIGURE) {
          visit(new Member(entity, false), new Setting(toModel, null, Owner.NONE, 0));
        }
      }
    } catch (InputException e) {
      String place =
          current == 0
              ? ": in the global section, "
              : ":" + model.lineOf(current) + ": in entity D" + current + ", ";
      throw new InputException(file + place + e.getMessage(), e);
    }
    return surfaces.result();
  }

  private double scale(IgesParameters global) {
    int flag = global.integer(13);
    if (flag == UNIT_BY_NAME) {
      String name = global.text(14).strip().toUpperCase(Locale.ROOT).replace("INCH", "IN");
      flag = name.isEmpty() ? -1 : UNIT_NAMES.indexOf(name);
    }
    if (flag < 0 || flag >= MILLIMETRES.length) {
      throw new InputException("the unit " + WordReader.quote(global.text(14)) + " is not known");
    }
    surfaces.adoptUnit(MILLIMETRES[flag]);
    double modelScale = global.number(12, 1);
    if (modelScale <= 0 || modelScale == 1) {
      return surfaces.scale(MILLIMETRES[flag]);
    }
    surfaces.note("the model is drawn at a scale of " + modelScale + "; it is read at full size");
    return surfaces.scale(MILLIMETRES[flag]) / modelScale;
  }

  private static double resolution(IgesParameters global) {
    try {
      return global.number(18, 0);
    } catch (InputException notNeeded) {
      return 0;
    }
  }

  private void survey(Entity entity) {
    List<Member> found = membersOf(entity);
    found.forEach(member -> held.set(member.entity.pointer()));
    if (!found.isEmpty()) {
      members.put(entity.pointer(), found);
    }
    if (entity.type() == 140) {
      // The base of an offset surface is not in the model.
      held.set(model.entity(model.parameters(entity).integer(5)).pointer());
    }
  }

  private List<Member> membersOf(Entity entity) {
    return switch (entity.type()) {
      case 144, 510, INSTANCE -> List.of(member(model.parameters(entity), 1, false));
      case 143 -> List.of(member(model.parameters(entity), 2, false));
      case GROUP -> GROUP_FORMS.contains(entity.form()) ? counted(entity, 1, false) : List.of();
      case SUBFIGURE -> counted(entity, 3, false);
      case 514 -> counted(entity, 1, true);
      case SOLID -> {
        List<Member> shells = counted(entity, 3, true);
        shells.add(0, member(model.parameters(entity), 1, true));
        yield shells;
      }
      default -> List.of();
    };
  }

  /** Reads a count and that many pointers, each perhaps with a flag for its orientation. */
  private List<Member> counted(Entity entity, int countAt, boolean flagged) {
    IgesParameters values = model.parameters(entity);
    int step = flagged ? 2 : 1;
    int count = values.integer(countAt);
    values.requireRoom(countAt + 1, (double) step * count);
    List<Member> found = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      found.add(member(values, countAt + 1 + step * k, flagged));
    }
    return found;
  }

  private Member member(IgesParameters values, int at, boolean flagged) {
    return new Member(model.entity(values.integer(at)), flagged && values.number(at + 1, 1) == 0);
  }

  private void visit(Member member, Setting setting) {
    Entity entity = member.entity;
    current = entity.pointer();
    if (!surfaces.enter(entity.pointer(), setting.placement, setting.depth)) {
      return;
    }
    if (entity.type() == SPLINE) {
      Entity face = setting.face;
      BSplineSurface surface =
          IgesSplines.read(model, entity, face == null ? "" : face.label(), surfaces.precision);
      surfaces.add(surface, placed(entity, setting.placement), member.reversed, setting.owner);
      surfaces.checkTrimming(() -> face != null && outlines.trims(face, entity, surface));
    } else if (members.containsKey(entity.pointer())) {
      visitMembers(member, setting);
    } else if (!NO_SHAPE.contains(entity.type()) && (setting.depth > 0 || !entity.isDependent())) {
      surfaces.skip(KINDS.getOrDefault(entity.type(), "entity") + " (" + entity.type() + ")");
    }
  }

  private void visitMembers(Member holder, Setting setting) {
    Entity entity = holder.entity;
    Placement placement = placed(entity, setting.placement);
    Owner owner = setting.owner.named(nameOf(entity));
    Entity face = TRIMMED.contains(entity.type()) ? entity : null;
    List<Owner> shells = new ArrayList<>();
    for (Member inner : members.getOrDefault(entity.pointer(), List.of())) {
      if (entity.type() == SOLID) {
        owner = surfaces.newShell(owner);
        shells.add(owner);
      }
      visit(
          new Member(inner.entity, inner.reversed != holder.reversed),
          new Setting(placement, face, owner, setting.depth + 1));
    }
    surfaces.addVoids(shells);
  }

  /** Returns the name of a solid, a group or a subfigure; other entities are no bodies. */
  private String nameOf(Entity entity) {
    int count = members.getOrDefault(entity.pointer(), List.of()).size();
    try {
      return switch (entity.type()) {
        case SOLID -> IgesSplines.name(model, model.parameters(entity), 2 + 2 * count);
        case GROUP -> IgesSplines.name(model, model.parameters(entity), 2 + count);
        case SUBFIGURE -> model.parameters(entity).text(2);
        default -> "";
      };
    } catch (InputException notNeeded) {
      return "";
    }
  }

  private Placement placed(Entity entity, Placement outer) {
    Placement placement = outer.after(matrixOf(entity, 0));
    if (entity.type() != INSTANCE) {
      return placement;
    }
    IgesParameters values = model.parameters(entity);
    double[] shift = {values.number(2, 0), values.number(3, 0), values.number(4, 0)};
    double factor = values.number(5, 1);
    return placement.after(Placement.scaling(factor == 0 ? 1 : factor, shift));
  }

  /** A matrix may have a matrix of its own, which applies after it. */
  private Placement matrixOf(Entity entity, int depth) {
    if (entity.matrix() == 0) {
      return Placement.IDENTITY;
    }
    Entity matrix = model.entity(entity.matrix());
    if (matrix.type() != MATRIX || depth > Limits.NESTING) {
      throw new InputException("its matrix D" + matrix.pointer() + " is none, or refers to itself");
    }
    Placement own =
        matrices.computeIfAbsent(
            matrix.pointer(), pointer -> new Placement(model.parameters(matrix).numbers(1, 12)));
    return matrixOf(matrix, depth + 1).after(own);
  }
}

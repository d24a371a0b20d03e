package org.capwright.io.cad;

import static org.capwright.io.cad.StepFile.entity;
import static org.capwright.io.cad.StepFile.logical;
import static org.capwright.io.cad.StepFile.reference;
import static org.capwright.io.cad.StepFile.references;
import static org.capwright.io.cad.StepFile.string;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.AsciiWriter;
import org.capwright.kernel.support.IntList;

/**
 * The AP214 product that holds the solids and sheets of a STEP file, and states their unit. Some
 * systems show only the names of products, so it is named after a lone body, and several named ones
 * make an assembly with a product for each.
 */
final class StepProduct {
  private final StepFile file;
  private final String name;
  private final StepColours colours;
  private final List<Item> items = new ArrayList<>();

  /** A solid or a sheet, with its name in quotes. */
  private record Item(String name, int id, boolean isSolid) {}

  /** A product's definition, its shape, and the frame of that. */
  private record Definition(int design, int shape, int axes) {}

  StepProduct(StepFile file, String name) {
    this.file = file;
    colours = new StepColours(file);
    this.name = string(name);
  }

  /** The faces of each shell must point away from the space that it encloses, in a void too. */
  void addSolid(String solidName, OptionalInt colour, int[] faces, List<int[]> voids)
      throws IOException {
    String shell = closedShell(faces);
    var turned = new IntList();
    for (int[] wall : voids) {
      turned.add(file.add("ORIENTED_CLOSED_SHELL", "''", "*", closedShell(wall), logical(false)));
    }
    int solid =
        colours.paint(
            voids.isEmpty()
                ? file.add("MANIFOLD_SOLID_BREP", string(solidName), shell)
                : file.add(
                    "BREP_WITH_VOIDS", string(solidName), shell, references(turned.toArray())),
            colour);
    items.add(new Item(string(solidName), solid, true));
  }

  void addSheet(String sheetName, OptionalInt colour, int[] faces) throws IOException {
    int shell = file.add("OPEN_SHELL", "''", references(faces));
    int sheet =
        colours.paint(
            file.add("SHELL_BASED_SURFACE_MODEL", string(sheetName), references(shell)), colour);
    items.add(new Item(string(sheetName), sheet, false));
  }

  private String closedShell(int[] faces) throws IOException {
    return reference(file.add("CLOSED_SHELL", "''", references(faces)));
  }

  void finish(LengthUnit unit, double resolution) throws IOException {
    String[] space = space(unit, resolution);
    int context = file.addComplex(space);
    String application =
        reference(
            file.add(
                "APPLICATION_CONTEXT", "'core data for automotive mechanical design processes'"));
    file.add(
        "APPLICATION_PROTOCOL_DEFINITION",
        "'international standard'",
        "'automotive_design'",
        "2000",
        application);
    boolean isAssembly =
        items.size() > 1 && items.stream().anyMatch(item -> !item.name.equals(name));
    String label = items.size() == 1 ? items.get(0).name : name;
    Definition whole = product(label, isAssembly ? List.of() : items, context, application);
    for (int k = 0; isAssembly && k < items.size(); k++) {
      Item item = items.get(k);
      place(
          k + 1,
          item.name,
          product(item.name, List.of(item), file.addComplex(space), application),
          whole);
    }
    colours.finish(context);
  }

  private Definition product(String label, List<Item> held, int context, String application)
      throws IOException {
    int origin = file.add("CARTESIAN_POINT", "''", "(0.0,0.0,0.0)");
    int z = file.add("DIRECTION", "''", "(0.0,0.0,1.0)");
    int x = file.add("DIRECTION", "''", "(1.0,0.0,0.0)");
    int axes = file.add("AXIS2_PLACEMENT_3D", "''", reference(origin), reference(z), reference(x));
    int shape = shape(label, held, axes, context);
    int discipline = file.add("PRODUCT_CONTEXT", "''", application, "'mechanical'");
    int product = file.add("PRODUCT", label, label, "''", references(discipline));
    file.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part'", "$", references(product));
    int version = file.add("PRODUCT_DEFINITION_FORMATION", "''", "''", reference(product));
    int stage =
        file.add("PRODUCT_DEFINITION_CONTEXT", "'part definition'", application, "'design'");
    int design =
        file.add("PRODUCT_DEFINITION", "'design'", "''", reference(version), reference(stage));
    int property = file.add("PRODUCT_DEFINITION_SHAPE", "''", "''", reference(design));
    file.add("SHAPE_DEFINITION_REPRESENTATION", reference(property), reference(shape));
    return new Definition(design, shape, axes);
  }

  /** Makes a product a component of another, where it is. */
  private void place(int number, String label, Definition part, Definition whole)
      throws IOException {
    int usage =
        file.add(
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE",
            "'" + number + "'",
            label,
            "''",
            reference(whole.design),
            reference(part.design),
            "$");
    int property = file.add("PRODUCT_DEFINITION_SHAPE", "''", "''", reference(usage));
    int frames =
        file.add(
            "ITEM_DEFINED_TRANSFORMATION", "''", "''", reference(part.axes), reference(whole.axes));
    int relation =
        file.addComplex(
            entity(
                "REPRESENTATION_RELATIONSHIP",
                "''",
                "''",
                reference(part.shape),
                reference(whole.shape)),
            entity("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", reference(frames)),
            "SHAPE_REPRESENTATION_RELATIONSHIP()");
    file.add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", reference(relation), reference(property));
  }

  /** Solids and sheets may not share a representation, so a third one joins theirs. */
  private int shape(String label, List<Item> held, int axes, int context) throws IOException {
    var shapes = new IntList();
    for (boolean solid : List.of(true, false)) {
      int[] members =
          IntStream.concat(
                  held.stream().filter(item -> item.isSolid == solid).mapToInt(Item::id),
                  IntStream.of(axes))
              .toArray();
      if (members.length > 1) {
        String type =
            solid ? "ADVANCED_BREP_SHAPE_REPRESENTATION" : "MANIFOLD_SURFACE_SHAPE_REPRESENTATION";
        shapes.add(file.add(type, label, references(members), reference(context)));
      }
    }
    if (shapes.size() == 1) {
      return shapes.get(0);
    }
    int whole = file.add("SHAPE_REPRESENTATION", label, references(axes), reference(context));
    for (int shape : shapes.toArray()) {
      file.add("SHAPE_REPRESENTATION_RELATIONSHIP", "''", "''", reference(whole), reference(shape));
    }
    return whole;
  }

  /** Returns the parts of a context; each product needs its own. */
  private String[] space(LengthUnit unit, double resolution) throws IOException {
    int length = lengthUnit(unit);
    int angle = file.addComplex("NAMED_UNIT(*)", "PLANE_ANGLE_UNIT()", "SI_UNIT($,.RADIAN.)");
    int solidAngle =
        file.addComplex("NAMED_UNIT(*)", "SI_UNIT($,.STERADIAN.)", "SOLID_ANGLE_UNIT()");
    int uncertainty =
        file.add(
            "UNCERTAINTY_MEASURE_WITH_UNIT",
            lengthMeasure(resolution),
            reference(length),
            "'distance_accuracy_value'",
            "''");
    return new String[] {
      "GEOMETRIC_REPRESENTATION_CONTEXT(3)",
      entity("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", references(uncertainty)),
      entity("GLOBAL_UNIT_ASSIGNED_CONTEXT", references(length, angle, solidAngle)),
      "REPRESENTATION_CONTEXT('','3D')"
    };
  }

  private int lengthUnit(LengthUnit unit) throws IOException {
    return switch (unit) {
      case MILLIMETRE -> metricUnit(".MILLI.");
      case CENTIMETRE -> metricUnit(".CENTI.");
      case METRE -> metricUnit("$");
      case INCH -> inch();
    };
  }

  private int metricUnit(String prefix) throws IOException {
    return file.addComplex("LENGTH_UNIT()", "NAMED_UNIT(*)", entity("SI_UNIT", prefix, ".METRE."));
  }

  private int inch() throws IOException {
    int size =
        file.add(
            "LENGTH_MEASURE_WITH_UNIT",
            lengthMeasure(LengthUnit.INCH.millimetres()),
            reference(metricUnit(".MILLI.")));
    int dimensions = file.add("DIMENSIONAL_EXPONENTS", "1.0,0.0,0.0,0.0,0.0,0.0,0.0");
    return file.addComplex(
        entity("CONVERSION_BASED_UNIT", "'INCH'", reference(size)),
        "LENGTH_UNIT()",
        entity("NAMED_UNIT", reference(dimensions)));
  }

  private static String lengthMeasure(double length) {
    return entity("LENGTH_MEASURE", AsciiWriter.real(length));
  }
}

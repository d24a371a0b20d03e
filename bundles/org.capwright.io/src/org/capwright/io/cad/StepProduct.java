package org.capwright.io.cad;

import static org.capwright.io.cad.StepFile.entity;
import static org.capwright.io.cad.StepFile.list;
import static org.capwright.io.cad.StepFile.logical;
import static org.capwright.io.cad.StepFile.references;
import static org.capwright.io.cad.StepFile.string;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.AsciiWriter;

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
  private record Item(String name, String id, boolean isSolid) {}

  /** A product's definition, its shape, and the frame of that. */
  private record Definition(String design, String shape, String axes) {}

  StepProduct(StepFile file, String name) {
    this.file = file;
    colours = new StepColours(file);
    this.name = string(name);
  }

  /** The faces of each shell must point away from the space that it encloses, in a void too. */
  void addSolid(String solidName, OptionalInt colour, int[] faces, List<int[]> voids)
      throws IOException {
    String shell = closedShell(faces);
    List<String> turned = new ArrayList<>();
    for (int[] wall : voids) {
      turned.add(file.add("ORIENTED_CLOSED_SHELL", "''", "*", closedShell(wall), logical(false)));
    }
    String solid =
        colours.paint(
            voids.isEmpty()
                ? file.add("MANIFOLD_SOLID_BREP", string(solidName), shell)
                : file.add("BREP_WITH_VOIDS", string(solidName), shell, list(turned)),
            colour);
    items.add(new Item(string(solidName), solid, true));
  }

  void addSheet(String sheetName, OptionalInt colour, int[] faces) throws IOException {
    String shell = file.add("OPEN_SHELL", "''", references(faces));
    String sheet =
        colours.paint(
            file.add("SHELL_BASED_SURFACE_MODEL", string(sheetName), list(shell)), colour);
    items.add(new Item(string(sheetName), sheet, false));
  }

  private String closedShell(int[] faces) throws IOException {
    return file.add("CLOSED_SHELL", "''", references(faces));
  }

  void finish(LengthUnit unit, double resolution) throws IOException {
    String[] space = space(unit, resolution);
    String context = file.addComplex(space);
    String application =
        file.add("APPLICATION_CONTEXT", "'core data for automotive mechanical design processes'");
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

  private Definition product(String label, List<Item> held, String context, String application)
      throws IOException {
    String origin = file.add("CARTESIAN_POINT", "''", "(0.0,0.0,0.0)");
    String z = file.add("DIRECTION", "''", "(0.0,0.0,1.0)");
    String x = file.add("DIRECTION", "''", "(1.0,0.0,0.0)");
    String axes = file.add("AXIS2_PLACEMENT_3D", "''", origin, z, x);
    String shape = shape(label, held, axes, context);
    String discipline = file.add("PRODUCT_CONTEXT", "''", application, "'mechanical'");
    String product = file.add("PRODUCT", label, label, "''", list(discipline));
    file.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part'", "$", list(product));
    String version = file.add("PRODUCT_DEFINITION_FORMATION", "''", "''", product);
    String stage =
        file.add("PRODUCT_DEFINITION_CONTEXT", "'part definition'", application, "'design'");
    String design = file.add("PRODUCT_DEFINITION", "'design'", "''", version, stage);
    String property = file.add("PRODUCT_DEFINITION_SHAPE", "''", "''", design);
    file.add("SHAPE_DEFINITION_REPRESENTATION", property, shape);
    return new Definition(design, shape, axes);
  }

  /** Makes a product a component of another, where it is. */
  private void place(int number, String label, Definition part, Definition whole)
      throws IOException {
    String usage =
        file.add(
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE",
            "'" + number + "'",
            label,
            "''",
            whole.design,
            part.design,
            "$");
    String property = file.add("PRODUCT_DEFINITION_SHAPE", "''", "''", usage);
    String frames = file.add("ITEM_DEFINED_TRANSFORMATION", "''", "''", part.axes, whole.axes);
    String relation =
        file.addComplex(
            entity("REPRESENTATION_RELATIONSHIP", "''", "''", part.shape, whole.shape),
            entity("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", frames),
            "SHAPE_REPRESENTATION_RELATIONSHIP()");
    file.add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", relation, property);
  }

  /** Solids and sheets may not share a representation, so a third one joins theirs. */
  private String shape(String label, List<Item> held, String axes, String context)
      throws IOException {
    List<String> shapes = new ArrayList<>();
    for (boolean solid : List.of(true, false)) {
      List<String> members = new ArrayList<>();
      held.stream().filter(item -> item.isSolid == solid).map(Item::id).forEach(members::add);
      members.add(axes);
      if (members.size() > 1) {
        String type =
            solid ? "ADVANCED_BREP_SHAPE_REPRESENTATION" : "MANIFOLD_SURFACE_SHAPE_REPRESENTATION";
        shapes.add(file.add(type, label, list(members), context));
      }
    }
    if (shapes.size() == 1) {
      return shapes.get(0);
    }
    String whole = file.add("SHAPE_REPRESENTATION", label, list(axes), context);
    for (String shape : shapes) {
      file.add("SHAPE_REPRESENTATION_RELATIONSHIP", "''", "''", whole, shape);
    }
    return whole;
  }

  /** Returns the parts of a context; each product needs its own. */
  private String[] space(LengthUnit unit, double resolution) throws IOException {
    String length = lengthUnit(unit);
    String angle = file.addComplex("NAMED_UNIT(*)", "PLANE_ANGLE_UNIT()", "SI_UNIT($,.RADIAN.)");
    String solidAngle =
        file.addComplex("NAMED_UNIT(*)", "SI_UNIT($,.STERADIAN.)", "SOLID_ANGLE_UNIT()");
    String uncertainty =
        file.add(
            "UNCERTAINTY_MEASURE_WITH_UNIT",
            lengthMeasure(resolution),
            length,
            "'distance_accuracy_value'",
            "''");
    return new String[] {
      "GEOMETRIC_REPRESENTATION_CONTEXT(3)",
      entity("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", list(uncertainty)),
      entity("GLOBAL_UNIT_ASSIGNED_CONTEXT", list(length, angle, solidAngle)),
      "REPRESENTATION_CONTEXT('','3D')"
    };
  }

  private String lengthUnit(LengthUnit unit) throws IOException {
    return switch (unit) {
      case MILLIMETRE -> metricUnit(".MILLI.");
      case CENTIMETRE -> metricUnit(".CENTI.");
      case METRE -> metricUnit("$");
      case INCH -> inch();
    };
  }

  private String metricUnit(String prefix) throws IOException {
    return file.addComplex("LENGTH_UNIT()", "NAMED_UNIT(*)", entity("SI_UNIT", prefix, ".METRE."));
  }

  private String inch() throws IOException {
    String size =
        file.add(
            "LENGTH_MEASURE_WITH_UNIT",
            lengthMeasure(LengthUnit.INCH.millimetres()),
            metricUnit(".MILLI."));
    String dimensions = file.add("DIMENSIONAL_EXPONENTS", "1.0,0.0,0.0,0.0,0.0,0.0,0.0");
    return file.addComplex(
        entity("CONVERSION_BASED_UNIT", "'INCH'", size),
        "LENGTH_UNIT()",
        entity("NAMED_UNIT", dimensions));
  }

  private static String lengthMeasure(double length) {
    return entity("LENGTH_MEASURE", AsciiWriter.real(length));
  }
}

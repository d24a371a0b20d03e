package org.capwright.io.cad;

import static org.capwright.io.cad.StepFile.entity;
import static org.capwright.io.cad.StepFile.logical;
import static org.capwright.io.cad.StepFile.reference;
import static org.capwright.io.cad.StepFile.references;
import static org.capwright.io.cad.StepFile.string;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.AsciiWriter;
import org.capwright.kernel.support.IntList;

/** The AP214 product that holds the solids and sheets of a STEP file, and states their unit. */
final class StepProduct {
  private final StepFile file;
  private final String name;
  private final StepColours colours;
  private final IntList solids = new IntList();
  private final IntList sheets = new IntList();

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
    solids.add(
        colours.paint(
            voids.isEmpty()
                ? file.add("MANIFOLD_SOLID_BREP", string(solidName), shell)
                : file.add(
                    "BREP_WITH_VOIDS", string(solidName), shell, references(turned.toArray())),
            colour));
  }

  void addSheet(String sheetName, OptionalInt colour, int[] faces) throws IOException {
    int shell = file.add("OPEN_SHELL", "''", references(faces));
    sheets.add(
        colours.paint(
            file.add("SHELL_BASED_SURFACE_MODEL", string(sheetName), references(shell)), colour));
  }

  private String closedShell(int[] faces) throws IOException {
    return reference(file.add("CLOSED_SHELL", "''", references(faces)));
  }

  void finish(LengthUnit unit, double resolution) throws IOException {
    int context = context(unit, resolution);
    String shape = reference(shape(context));
    colours.finish(context);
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
    int discipline = file.add("PRODUCT_CONTEXT", "''", application, "'mechanical'");
    int product = file.add("PRODUCT", name, name, "''", references(discipline));
    file.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part'", "$", references(product));
    int version = file.add("PRODUCT_DEFINITION_FORMATION", "''", "''", reference(product));
    int stage =
        file.add("PRODUCT_DEFINITION_CONTEXT", "'part definition'", application, "'design'");
    int design =
        file.add("PRODUCT_DEFINITION", "'design'", "''", reference(version), reference(stage));
    int property = file.add("PRODUCT_DEFINITION_SHAPE", "''", "''", reference(design));
    file.add("SHAPE_DEFINITION_REPRESENTATION", reference(property), shape);
  }

  /** Solids and sheets may not share a representation, so a third one joins theirs. */
  private int shape(int context) throws IOException {
    int origin = file.add("CARTESIAN_POINT", "''", "(0.0,0.0,0.0)");
    int z = file.add("DIRECTION", "''", "(0.0,0.0,1.0)");
    int x = file.add("DIRECTION", "''", "(1.0,0.0,0.0)");
    int axes = file.add("AXIS2_PLACEMENT_3D", "''", reference(origin), reference(z), reference(x));
    var shapes = new IntList();
    if (solids.size() > 0) {
      solids.add(axes);
      shapes.add(representation("ADVANCED_BREP_SHAPE_REPRESENTATION", context, solids.toArray()));
    }
    if (sheets.size() > 0) {
      sheets.add(axes);
      shapes.add(
          representation("MANIFOLD_SURFACE_SHAPE_REPRESENTATION", context, sheets.toArray()));
    }
    if (shapes.size() == 1) {
      return shapes.get(0);
    }
    int whole = representation("SHAPE_REPRESENTATION", context, axes);
    for (int shape : shapes.toArray()) {
      file.add("SHAPE_REPRESENTATION_RELATIONSHIP", "''", "''", reference(whole), reference(shape));
    }
    return whole;
  }

  private int representation(String type, int context, int... items) throws IOException {
    return file.add(type, name, references(items), reference(context));
  }

  private int context(LengthUnit unit, double resolution) throws IOException {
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
    return file.addComplex(
        "GEOMETRIC_REPRESENTATION_CONTEXT(3)",
        entity("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", references(uncertainty)),
        entity("GLOBAL_UNIT_ASSIGNED_CONTEXT", references(length, angle, solidAngle)),
        "REPRESENTATION_CONTEXT('','3D')");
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

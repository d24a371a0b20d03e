package org.capwright.io.cad;

import static org.capwright.io.cad.StepFile.reference;
import static org.capwright.io.cad.StepFile.references;

import java.io.IOException;
import java.util.OptionalInt;
import org.capwright.io.text.AsciiWriter;
import org.capwright.kernel.support.IntList;

/** The colours of the solids and sheets of a STEP file. */
final class StepColours {
  private final StepFile file;
  private final IntList styledItems = new IntList();

  StepColours(StepFile file) {
    this.file = file;
  }

  /** Gives an item its colour, if it has one, and returns it. */
  int paint(int item, OptionalInt colour) throws IOException {
    if (colour.isPresent()) {
      int rgb = colour.getAsInt();
      int paint = file.add("COLOUR_RGB", "''", share(rgb >> 16), share(rgb >> 8), share(rgb));
      int fill = file.add("FILL_AREA_STYLE_COLOUR", "''", reference(paint));
      int area = file.add("FILL_AREA_STYLE", "''", references(fill));
      int surface = file.add("SURFACE_STYLE_FILL_AREA", reference(area));
      int side = file.add("SURFACE_SIDE_STYLE", "''", references(surface));
      int usage = file.add("SURFACE_STYLE_USAGE", ".BOTH.", reference(side));
      int style = file.add("PRESENTATION_STYLE_ASSIGNMENT", references(usage));
      styledItems.add(file.add("STYLED_ITEM", "'color'", references(style), reference(item)));
    }
    return item;
  }

  void finish(int context) throws IOException {
    if (styledItems.size() > 0) {
      file.add(
          "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION",
          "''",
          references(styledItems.toArray()),
          reference(context));
    }
  }

  private static String share(int channel) {
    return AsciiWriter.real((channel & 0xff) / 255.0);
  }
}

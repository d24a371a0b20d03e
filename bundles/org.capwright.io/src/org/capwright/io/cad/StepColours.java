package org.capwright.io.cad;

import static org.capwright.io.cad.StepFile.list;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.capwright.io.text.AsciiWriter;

/** The colours of the solids and sheets of a STEP file. */
final class StepColours {
  private final StepFile file;
  private final List<String> styledItems = new ArrayList<>();

  StepColours(StepFile file) {
    this.file = file;
  }

  /** Gives an item its colour, if it has one, and returns it. */
  String paint(String item, OptionalInt colour) throws IOException {
    if (colour.isPresent()) {
      int rgb = colour.getAsInt();
      String paint = file.add("COLOUR_RGB", "''", share(rgb >> 16), share(rgb >> 8), share(rgb));
      String fill = file.add("FILL_AREA_STYLE_COLOUR", "''", paint);
      String area = file.add("FILL_AREA_STYLE", "''", list(fill));
      String surface = file.add("SURFACE_STYLE_FILL_AREA", area);
      String side = file.add("SURFACE_SIDE_STYLE", "''", list(surface));
      String usage = file.add("SURFACE_STYLE_USAGE", ".BOTH.", side);
      String style = file.add("PRESENTATION_STYLE_ASSIGNMENT", list(usage));
      styledItems.add(file.add("STYLED_ITEM", "'color'", list(style), item));
    }
    return item;
  }

  void finish(String context) throws IOException {
    if (!styledItems.isEmpty()) {
      file.add(
          "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION",
          "''",
          list(styledItems),
          context);
    }
  }

  private static String share(int channel) {
    return AsciiWriter.real((channel & 0xff) / 255.0);
  }
}

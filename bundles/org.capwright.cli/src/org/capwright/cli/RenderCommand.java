package org.capwright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.capwright.analysis.Direction;
import org.capwright.io.LengthUnit;
import org.capwright.io.WholeFile;
import org.capwright.io.text.Quantity;
import org.capwright.kernel.InputException;
import org.capwright.model.Extensions;
import org.capwright.model.Specimen;
import org.capwright.viewport.Ghost;
import org.capwright.viewport.Layer;
import org.capwright.viewport.Offscreen;
import org.capwright.viewport.OpenGlException;
import org.capwright.viewport.Picture;
import org.capwright.viewport.Scene;
import org.capwright.viewport.SectionPlane;
import org.capwright.viewport.StandardView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws a surface as the workbench does, with no display. */
@Command(name = "render", description = "Draw the surface into a PNG file, with no display.")
final class RenderCommand extends ReportingCommand {
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,3})x([1-9]\\d{0,3})");
  private static final int LONGEST_SIDE = 4096;

  enum Axis {
    Y,
    Z
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.png",
      required = true,
      description = "The picture to write.")
  Path output = Path.of("");

  @Mixin ShadingOptions shading = new ShadingOptions();

  @Option(
      names = "--view",
      paramLabel = "SIDE",
      description = "isometric (default), front, back, left, right, top or bottom.")
  StandardView view = StandardView.ISOMETRIC;

  @Option(names = "--up", paramLabel = "y|z", description = "The upward axis (default: z).")
  Axis up = Axis.Z;

  @Option(names = "--size", paramLabel = "WxH", description = "In pixels (default: 1200x900).")
  String size = "1200x900";

  @Option(
      names = "--section",
      paramLabel = "AXIS=PLACE",
      description = "Cut away what lies beyond a plane, such as z=5, or -y=0 for the other side.")
  Optional<String> section = Optional.empty();

  @Option(names = "--combs", description = "Draw the curvature comb of the section.")
  boolean combs;

  @Mixin ReferenceOptions references = new ReferenceOptions();

  @Mixin ModelOptions options = new ModelOptions();

  RenderCommand(Extensions extensions, Terminal terminal) {
    super(extensions, terminal);
  }

  @Override
  Report execute(List<String> warnings) {
    var scene = new Scene();
    resize(scene);
    if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new InputException(output + ": cannot write a picture with this ending; use .png");
    }
    shading.check(extensions, options);
    plane(LengthUnit.MILLIMETRE);
    Model model = options.load(extensions, terminal, warnings, references::addTo);
    scene.setGhosts(
        references.read(model.state(), extensions, terminal, warnings).stream()
            .map(shape -> new Ghost(shape.points(), shape.triangles()))
            .toList());
    scene.setSurface(model.surface());
    scene.setColouring(
        shading.colouring(
            new Specimen(
                model.state(), model.surface(), extensions, terminal.progress("Measuring")),
            options));
    scene.setSection(plane(model.state().unit()));
    scene.show(Layer.COMBS, combs);
    scene.camera().setYUp(up == Axis.Y);
    scene.camera().look(view);
    scene.fit();
    try {
      Picture picture = Offscreen.render(scene);
      WholeFile.write(output, picture::writePng);
    } catch (OpenGlException e) {
      throw new InputException(output + ": " + e.getMessage(), e);
    }
    return model.report().put("outputs", List.of(output.toString()));
  }

  /** With a minus before the axis, the place is still the coordinate. */
  private Optional<SectionPlane> plane(LengthUnit unit) {
    if (combs && section.isEmpty()) {
      throw options.wrongUsage("--combs goes with --section");
    }
    return section.map(
        text ->
            ShadingOptions.usage(
                options,
                "--section",
                () -> {
                  String[] parts = text.split("=", -1);
                  if (parts.length != 2) {
                    throw new InputException("it takes an axis and a place, like z=5");
                  }
                  boolean isFlipped = parts[0].strip().matches("(?i)-[xyz]");
                  double[] way = Direction.read(parts[0]);
                  return new SectionPlane(
                      way[0],
                      way[1],
                      way[2],
                      (isFlipped ? -1 : 1) * Quantity.LENGTH.read(parts[1], unit));
                }));
  }

  private void resize(Scene scene) {
    Matcher sides = SIZE.matcher(size);
    if (sides.matches()) {
      int width = Integer.parseInt(sides.group(1));
      int height = Integer.parseInt(sides.group(2));
      if (Math.max(width, height) <= LONGEST_SIDE) {
        scene.camera().resize(width, height, 1);
        return;
      }
    }
    throw options.wrongUsage(
        "--size takes two numbers from 1 to " + LONGEST_SIDE + ", like 800x600, not " + size);
  }
}

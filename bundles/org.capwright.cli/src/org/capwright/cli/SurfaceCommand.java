package org.capwright.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.capwright.model.Export;
import org.capwright.model.Extensions;
import org.capwright.modelling.tidy.TriangleNotice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a model's surface to all of the files asked for, or to none. */
@Command(name = "surface", description = "Turn a mesh or a document into a surface file.")
class SurfaceCommand extends ReportingCommand {
  /** A fit that deviates by less than this share of its size is exact. */
  private static final double ROUNDING = 1e-12;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description =
          "A file to write: .step, .iges, .iga, .bv, .obj, .stl, .ply or .capw. May be repeated.")
  List<Path> outputs = new ArrayList<>();

  @Option(names = "--no-pack", description = "Write a STEP or IGES face for each patch.")
  boolean unpacked;

  @Option(
      names = "--one-face",
      description = "Write a T-spline as one STEP or IGES face, even if it is closed or creased.")
  boolean oneFace;

  @Option(names = "--iges-solids", description = "Write closed parts to IGES as solids.")
  boolean igesSolids;

  @Mixin ModelOptions options = new ModelOptions();

  SurfaceCommand(Extensions extensions, Terminal terminal) {
    super(extensions, terminal);
  }

  @Override
  Report execute(List<String> warnings) {
    if (oneFace && unpacked) {
      throw options.wrongUsage("--one-face and --no-pack exclude each other");
    }
    outputs.forEach(output -> Export.checkName(output, extensions));
    Model model = load(warnings);
    model.export().setOneFace(oneFace);
    // Only the JSON tells of the input, and finding remedies for its faces takes time.
    Report report = json ? model.report() : new Report();
    report.put("outputs", outputs.stream().map(Path::toString).toList());
    Export.Result written =
        model
            .export()
            .write(
                outputs.stream().map(file -> new Export.Target(file, Optional.empty())).toList(),
                options
                    .exportOptions(model.state().unit())
                    .withPacking(!unpacked)
                    .withIgesSolids(igesSolids),
                terminal.progress("Writing"));
    written
        .warnings()
        .forEach(fault -> warnings.add(fault + "; capwright inspect lists the places"));
    warnings.addAll(written.notes());
    written
        .fit()
        .ifPresent(
            made -> {
              report.put("fit", TriangleReport.fit(made));
              if (made.deviation() > ROUNDING * made.patches().hull().diagonal()) {
                warnings.add(
                    "this surface has no exact form as patches, so it was " + made.describe());
              }
            });
    return report;
  }

  /** Returns what is to be written. A command that changes the model first overrides this. */
  Model load(List<String> warnings) {
    return options.load(
        extensions,
        terminal,
        warnings,
        document -> {},
        notice -> terminal.complain("note: " + text(notice)));
  }

  private String text(TriangleNotice notice) {
    List<String> advice = new ArrayList<>();
    if (notice.lacksCreases()) {
      advice.add("--crease-angle " + TriangleNotice.STEEP + " keeps its edges sharp");
    }
    if (notice.isDense()) {
      advice.add("capwright fit lays a light surface on it");
    }
    if (!options.edits.quads) {
      advice.add("--quads joins its triangles, for a fairer surface of a fraction of that size");
    }
    return String.format(
        Locale.ROOT,
        "%s is %s: its %,d triangles make a STEP file of about %s MB. %s",
        options.input,
        notice.isPart() ? "a tessellated CAD part, it seems" : "a dense mesh of triangles",
        notice.triangles(),
        BigDecimal.valueOf(notice.stepMegabytes()).stripTrailingZeros().toPlainString(),
        String.join("; ", advice));
  }
}

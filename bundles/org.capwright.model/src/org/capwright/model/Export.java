package org.capwright.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.capwright.io.ExportOptions;
import org.capwright.io.Format;
import org.capwright.io.WholeFile;
import org.capwright.io.text.FileErrors;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Crossings;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceParts;
import org.capwright.kernel.TriangularSurface.Fit;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.surfacing.scheme.BuiltSpline;
import org.capwright.surfacing.scheme.LiveSurface;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Writes a document, as it is now, to all of some files or to none. It checks the surface, and
 * never replaces the document's input. Once made, it may be handed to any thread.
 */
public final class Export {
  private final DocumentState state;
  private final Extensions extensions;
  private final List<Path> inputs;
  private @Nullable LiveSurface built;
  private Optional<Fit> fit = Optional.empty();
  private final List<String> notes = new ArrayList<>();
  private boolean oneFace;

  /** A file to write. Without a format, its ending chooses one, or makes it a document. */
  public record Target(Path file, Optional<Format> format) {}

  /**
   * What the user should know of the files.
   *
   * @param fit the patches that stand in for a surface that has none
   * @param warnings what is wrong with the surface, a clause each; a CAD system may refuse it
   * @param notes what the formats have to say of their files, a clause each
   */
  public record Result(Optional<Fit> fit, List<String> warnings, List<String> notes) {}

  /** Takes a snapshot of a document, on its thread. */
  public Export(Document document) {
    this(document.state(), document.extensions(), document.file().inputs());
  }

  private Export(DocumentState state, Extensions extensions, List<Path> inputs) {
    this.state = state;
    this.extensions = extensions;
    this.inputs = inputs;
  }

  /**
   * Returns an export of the bodies that a selection touches, with their cavities.
   *
   * @throws InputException if it touches none
   */
  public Export ofBodies(MeshSelection selection, Progress progress) {
    Surface whole = surface(progress.part(0, 0.5)).surface();
    return new Export(
        SelectedBodies.of(state, selection, whole, progress.part(0.5, 1)), extensions, inputs);
  }

  /** Says whether STEP and IGES must get one NURBS face, even if that is closed or has creases. */
  public void setOneFace(boolean required) {
    oneFace = required;
  }

  /**
   * Returns the surface that is written, which the first call builds.
   *
   * @throws InputException if the content has none
   */
  public LiveSurface surface(Progress progress) {
    LiveSurface surface = built == null ? state.build(extensions, progress) : built;
    built = surface;
    return surface;
  }

  /**
   * Tells whether the document came from a file. OBJ is both read and written, so slips are easy.
   */
  public boolean isInput(Path file) {
    try {
      for (Path input : inputs) {
        if (Files.exists(input) && Files.exists(file) && Files.isSameFile(input, file)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw FileErrors.writing(file, e);
    }
  }

  /**
   * Checks that a file is not one that {@link #isInput}.
   *
   * @throws InputException if it is
   */
  public void refuseInput(Path file) {
    if (isInput(file)) {
      throw new InputException(file + ": this is the input file; give the output another name");
    }
  }

  /**
   * Checks an output's name, so that a slip is found before long work and not after it.
   *
   * @throws InputException if no format has its ending, or its folder is missing
   */
  public static void checkName(Path file, Extensions extensions) {
    if (!DocumentFile.isDocument(file)) {
      formatsFor(file, extensions);
    }
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || folder != null && Files.notExists(folder)) {
      throw FileErrors.writing(file, new NoSuchFileException(file.toString()));
    }
  }

  /**
   * Writes the files, in the document's unit.
   *
   * @throws InputException if one of them cannot be written; then none is
   */
  public Result write(List<Target> targets, ExportOptions options, Progress progress) {
    targets.forEach(target -> refuseInput(target.file));
    List<Target> settled = targets.stream().map(this::withFormat).toList();
    fit = Optional.empty();
    notes.clear();
    List<WholeFile> staged = new ArrayList<>();
    try {
      for (int k = 0; k < settled.size(); k++) {
        Progress share = progress.part(0.7 * k / settled.size(), 0.7 * (k + 1) / settled.size());
        staged.add(
            stage(
                settled.get(k),
                options
                    .withUnit(state.unit())
                    .withPartNames(state.partNames()::of)
                    .withPartColours(face -> state.bodySettings(face).colour()),
                share));
      }
      var result = new Result(fit, warnings(progress.part(0.7, 1)), List.copyOf(notes));
      staged.forEach(WholeFile::commit);
      return result;
    } finally {
      staged.forEach(WholeFile::close);
    }
  }

  private Target withFormat(Target target) {
    if (target.format.isPresent() || DocumentFile.isDocument(target.file)) {
      return target;
    }
    // Of two formats with one ending, that of the surface comes before that of the mesh.
    return new Target(
        target.file,
        formatsFor(target.file, extensions).stream()
            .min(Comparator.comparing(format -> format.canWrite(definition()))));
  }

  private static List<Format> formatsFor(Path file, Extensions extensions) {
    List<Format> formats =
        extensions.formats().all().stream().filter(format -> format.writer().isPresent()).toList();
    List<Format> matches = formats.stream().filter(any -> any.matches(file)).toList();
    if (matches.isEmpty()) {
      throw FileErrors.unknownEnding(
          file, "write", formats.stream().flatMap(any -> any.endings().stream()));
    }
    return matches;
  }

  private WholeFile stage(Target target, ExportOptions options, Progress progress) {
    if (target.format.isEmpty()) {
      return DocumentFile.stage(state, target.file);
    }
    Format format = target.format.get();
    Object content;
    ExportOptions settled;
    try {
      content = contentFor(format, options, progress.part(0, 0.5));
      settled =
          format.takesOnlyPatches() && content instanceof PatchSurface patches
              ? withFace(options, patches)
              : options;
    } catch (InputException e) {
      throw new InputException(target.file + ": " + e.getMessage(), e);
    }
    return format.stage(content, target.file, settled, progress.part(0.5, 1), notes::add);
  }

  private ExportOptions withFace(ExportOptions options, PatchSurface patches) {
    if (oneFace) {
      return options.withFace(OneFace.required(state.content()));
    }
    return options.isPacked()
        ? OneFace.ifHarmless(state.content(), patches).map(options::withFace).orElse(options)
        : options;
  }

  /** Returns the first that a format takes of the mesh, the spline, the surface and its patches. */
  private Object contentFor(Format format, ExportOptions options, Progress progress) {
    if (format.canWrite(definition())) {
      return definition();
    }
    var spline = new BuiltSpline(state.content(), surface(progress.part(0, 0.4)));
    Surface surface = spline.built().surface();
    if (format.canWrite(spline) || format.canWrite(surface)) {
      return format.canWrite(spline) ? spline : surface;
    }
    if (!format.takesOnlyPatches()) {
      throw new InputException(format.label() + " cannot hold this kind of spline");
    }
    if (spline.built().patches().isEmpty() && fit.isEmpty()) {
      fit = Optional.of(surface.fit(options.chordTolerance(), progress.part(0.4, 1)));
    }
    return spline.built().patches().orElseGet(() -> fit.orElseThrow().patches());
  }

  private Object definition() {
    return state.content().mesh().map(Object.class::cast).orElse(state.content());
  }

  private List<String> warnings(Progress progress) {
    List<String> warnings = new ArrayList<>();
    LiveSurface checked = built;
    if (checked == null) {
      return warnings;
    }
    Surface surface = checked.surface();
    Optional<ControlMesh> mesh = checked.report().flatMap(any -> state.content().mesh());
    warnings.addAll(Diagnosis.warnings(Diagnosis.of(surface, mesh, progress.part(0, 0.5))));
    Crossings.warning(surface, Crossings.of(surface, progress.part(0.5, 0.9)))
        .ifPresent(warnings::add);
    if (surface.patches().map(patches -> SurfaceParts.of(patches).count() > 1).orElse(true)) {
      Bodies.of(surface, progress.part(0.9, 1)).warning().ifPresent(warnings::add);
    }
    int fallbacks = checked.report().map(cover -> cover.fallbacks().size()).orElse(0);
    if (fallbacks > 0) {
      warnings.add(
          fallbacks + (fallbacks == 1 ? " face" : " faces") + " fell back to plain refinement");
    }
    int shortfalls = checked.report().map(cover -> cover.shortfalls().size()).orElse(0);
    if (shortfalls > 0) {
      warnings.add(
          shortfalls + (shortfalls == 1 ? " place falls" : " places fall") + " short of G2");
    }
    return warnings;
  }
}

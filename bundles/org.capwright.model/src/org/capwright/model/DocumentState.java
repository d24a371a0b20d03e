package org.capwright.model;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Symmetry;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.LiveSurface;
import org.eclipse.jdt.annotation.Nullable;

/** All that a document holds at one moment. Immutable, so that a Job can work on it. */
public final class DocumentState {
  private final Parts parts;

  private record Parts(
      String scheme,
      Content content,
      LengthUnit unit,
      SurfaceOptions options,
      Optional<Mirror> mirror,
      PartNames names,
      BodyTable bodies,
      Links links) {}

  DocumentState(
      String scheme,
      Content content,
      LengthUnit unit,
      SurfaceOptions options,
      Optional<Mirror> mirror,
      PartNames names,
      BodyTable bodies,
      Links links) {
    parts = new Parts(scheme, content, unit, options, mirror, names, bodies, links);
  }

  /** Starts in millimetres, with the default options and no symmetry. */
  DocumentState(String scheme, Content content) {
    this(
        scheme,
        content,
        LengthUnit.MILLIMETRE,
        SurfaceOptions.DEFAULT,
        Optional.empty(),
        PartNames.NONE,
        BodyTable.NONE,
        Links.NONE);
  }

  /** Returns the id of the content's scheme. */
  public String scheme() {
    return parts.scheme;
  }

  /** Returns the mesh or spline. */
  public Content content() {
    return parts.content;
  }

  /** Returns what the coordinates stand for. */
  public LengthUnit unit() {
    return parts.unit;
  }

  /** Returns the options, which may name constructions that are not installed. */
  public SurfaceOptions options() {
    return parts.options;
  }

  /** Returns the plane of symmetry, if edits are mirrored. */
  public Optional<Mirror> mirror() {
    return parts.mirror;
  }

  /** Returns the names of the parts, by the faces of the content's mesh and of its surface. */
  public PartNames partNames() {
    return parts.names;
  }

  /** Returns the connected parts of the control mesh, if there is one. */
  public List<Body> bodies() {
    return Body.allIn(this);
  }

  /** Returns the bodies that a selection touches. */
  public List<Body> bodies(MeshSelection selection) {
    var touched = new BitSet();
    content()
        .controlMesh()
        .map(ControlMesh::topology)
        .ifPresent(
            mesh -> {
              selection.requireIn(mesh);
              IntStream.of(selection.allNodes(mesh))
                  .flatMap(node -> IntStream.of(mesh.nodeCorners(node)))
                  .map(mesh::face)
                  .forEach(touched::set);
            });
    return bodies().stream()
        .filter(body -> IntStream.of(body.faces()).anyMatch(touched::get))
        .toList();
  }

  /** Returns the settings of the body that has a face. */
  public BodySettings bodySettings(int face) {
    return parts.bodies.at(face);
  }

  /** Returns the pictures to model against. */
  public List<ReferenceImage> images() {
    return parts.links.images();
  }

  /** Returns the scans and surfaces to model against. */
  public List<Reference> references() {
    return parts.links.references();
  }

  /** Works out the images of nodes and faces, if the whole mesh or any body has symmetry. */
  public Optional<Symmetry> symmetry() {
    if (mirror().isEmpty() && bodyTable().hasSymmetry()) {
      return content()
          .mesh()
          .map(mesh -> Symmetry.ofBodies(mesh, face -> bodySettings(face).symmetry()));
    }
    return mirror().flatMap(plane -> content().mesh().map(mesh -> Symmetry.of(mesh, plane)));
  }

  /**
   * Builds a surface of the caller's own, passing over constructions that are not installed.
   *
   * @throws InputException if the content has none
   */
  public LiveSurface build(Extensions extensions, Progress progress) {
    return rebuild(null, extensions, progress);
  }

  /** Builds, and takes over what it can from the surface of an earlier state, if there is one. */
  LiveSurface rebuild(@Nullable LiveSurface earlier, Extensions extensions, Progress progress) {
    SurfaceOptions usable = Choices.installedOnly(options(), extensions.surfacer());
    return earlier == null
        ? content().build(extensions.surfacer(), usable, progress)
        : content().rebuild(earlier, extensions.surfacer(), usable, progress);
  }

  /** Takes unrelated content, and drops the settings that do not fit it. */
  DocumentState replacing(String scheme, Content content) {
    Optional<ControlMesh> mesh = content.mesh();
    boolean sameFaces =
        mesh.map(ControlMesh::topology).equals(content().mesh().map(ControlMesh::topology));
    return new DocumentState(
        scheme,
        content,
        unit(),
        sameFaces ? options() : options().withFaceChoices(Map.of()).withNodeChoices(Map.of()),
        mesh.equals(content().mesh()) ? mirror() : Optional.empty(),
        Naming.afterReplacing(partNames(), content(), content),
        bodyTable().afterReplacing(this, content),
        links());
  }

  /** The same, for content whose first faces each stand for one of the present faces. */
  DocumentState replacing(String scheme, Content content, int[] sourceFaces) {
    int count = sourceFaces.length;
    PartNames names = PartNames.ofFaces(count, face -> partNames().of(sourceFaces[face]));
    return replacing(scheme, content)
        .withPartNames(Naming.fitted(names, content))
        .withBodyTable(
            content.mesh().isPresent()
                ? BodyTable.of(content, face -> bodySettings(sourceFaces[face]))
                : BodyTable.ofColours(
                    IntStream.range(0, count), face -> bodySettings(sourceFaces[face])));
  }

  DocumentState withContent(Content content) {
    return new DocumentState(
        scheme(), content, unit(), options(), mirror(), partNames(), bodyTable(), links());
  }

  DocumentState withUnit(LengthUnit unit) {
    return new DocumentState(
        scheme(), content(), unit, options(), mirror(), partNames(), bodyTable(), links());
  }

  DocumentState withOptions(SurfaceOptions options) {
    return new DocumentState(
        scheme(), content(), unit(), options, mirror(), partNames(), bodyTable(), links());
  }

  DocumentState withMirror(Optional<Mirror> mirror) {
    return new DocumentState(
        scheme(), content(), unit(), options(), mirror, partNames(), bodyTable(), links());
  }

  DocumentState withPartNames(PartNames names) {
    return new DocumentState(
        scheme(), content(), unit(), options(), mirror(), names, bodyTable(), links());
  }

  BodyTable bodyTable() {
    return parts.bodies;
  }

  DocumentState withBodyTable(BodyTable bodies) {
    return new DocumentState(
        scheme(), content(), unit(), options(), mirror(), partNames(), bodies, links());
  }

  DocumentState withBodies(List<Body> bodies, UnaryOperator<BodySettings> change) {
    return withBodyTable(bodyTable().changed(content(), bodies, change));
  }

  Links links() {
    return parts.links;
  }

  DocumentState withLinks(Links links) {
    return new DocumentState(
        scheme(), content(), unit(), options(), mirror(), partNames(), bodyTable(), links);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof DocumentState other && parts.equals(other.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }
}

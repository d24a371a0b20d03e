package org.capwright.viewport;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Finish;
import org.capwright.kernel.colouring.Gauge;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a viewport shows, and from where. It needs no OpenGL; a {@link Renderer} draws it. Use it on
 * one thread. Screen coordinates are those of the {@link Camera}.
 */
public final class Scene {
  /** The colour of a body that has none of its own. */
  public static final int PLAIN_COLOUR = Palette.SURFACE;

  private final Views views = new Views();
  private final Feedback feedback = new Feedback();
  private final Set<Layer> layers =
      EnumSet.complementOf(
          EnumSet.of(Layer.NETS, Layer.GRID, Layer.COMBS, Layer.PLANE, Layer.CUBE));
  private Colouring colouring = Finish.SHADED;

  /** The surface that was on show when the colouring was set. */
  private @Nullable Surface coloured;

  private Optional<Colouring> preview = Optional.empty();
  private List<Ghost> ghosts = List.of();
  private double combScale = 1;
  private Light light = Light.DEFAULT;
  private UnaryOperator<String> constructionNames = id -> id;
  private UnaryOperator<String> terms = english -> english;
  private Tones tones = Tones.LIGHT;
  private @Nullable ShownSurface surface;
  private @Nullable Cage cage;
  private final Memo<Picker> picker = new Memo<>();
  private List<Backdrop> backdrops = List.of();
  private String unit = "";

  /** Returns the camera of the view in which the user works, or which is being drawn. */
  public Camera camera() {
    return views.current();
  }

  public Views views() {
    return views;
  }

  /** Shows a surface, or none. Tell the scene of later changes by {@link #patchesChanged}. */
  public void setSurface(@Nullable Surface newSurface) {
    surface = newSurface == null ? null : new ShownSurface(newSurface);
    preview = Optional.empty();
    measure();
  }

  /**
   * Shows a surface in the colours of its deviation, from 0 to a limit, whatever the shading, until
   * the next is set.
   */
  public void setSurface(Surface newSurface, Gauge deviation, double limit) {
    setSurface(newSurface);
    ValueMap map = ValueMap.of("Deviation", unit, new Range(0, limit), deviation);
    preview = Optional.of(map);
    Objects.requireNonNull(surface).mesh().keepValues(map, Progress.NONE);
  }

  /** Colours and hides the present surface's patches by their control faces. */
  public void setLooks(IntFunction<OptionalInt> colours, IntPredicate hidden) {
    ShownSurface shown = surface;
    if (shown != null) {
      shown.setLooks(new Looks(shown.mesh().surface, colours, hidden));
    }
  }

  /** Shows pictures behind the model. */
  public void setBackdrops(List<Backdrop> pictures) {
    backdrops = List.copyOf(pictures);
  }

  /** Sets the unit, such as "mm", in which the grid states its spacing. */
  public void setUnit(String symbol) {
    unit = symbol;
  }

  /** Takes up new coefficients, at a cost that does not depend on the other patches. */
  public void patchesChanged(int[] patches) {
    ShownSurface shown = surface;
    if (shown != null) {
      shown.update(patches);
      for (int patch : patches) {
        views.setExtent(camera().extent().union(shown.mesh().surface.hull(patch)));
      }
    }
  }

  /** Shows a control mesh, or none. */
  public void setCage(@Nullable ControlMesh mesh) {
    setCage(mesh, new BitSet());
  }

  /** Shows a control mesh without some whole parts, which cannot be picked either. */
  public void setCage(@Nullable ControlMesh mesh, BitSet hiddenFaces) {
    Cage old = cage;
    if (old == null || mesh == null || !old.topology.equals(mesh.topology())) {
      feedback.combed = new int[0];
    }
    cage = mesh == null ? null : new Cage(mesh, hiddenFaces);
    measure();
  }

  /** Moves nodes of the cage to x, y and z of each. */
  public void nodesMoved(int[] nodes, double[] positions) {
    if (cage != null) {
      cage.move(nodes, positions);
      views.setExtent(camera().extent().union(Box.around(positions, 0, nodes.length)));
    }
  }

  public Colouring colouring() {
    return colouring;
  }

  /**
   * Colours the surface. Seams and slow values hold for the present one alone; any other is then
   * plain.
   */
  public void setColouring(Colouring newColouring) {
    colouring = newColouring;
    ShownSurface shown = surface;
    coloured = shown == null ? null : shown.mesh().surface;
  }

  /** Shows references see-through. */
  public void setGhosts(List<Ghost> references) {
    ghosts = List.copyOf(references);
    measure();
  }

  public Optional<SectionPlane> section() {
    return camera().cut();
  }

  /** Cuts the model open, or makes it whole. What is cut away cannot be picked. */
  public void setSection(Optional<SectionPlane> plane) {
    views.all().forEach(camera -> camera.setCut(plane));
  }

  /** Returns what drags the section plane, if that shows. */
  public Optional<SectionHandle> sectionHandle() {
    return section()
        .filter(any -> shows(Layer.PLANE))
        .map(plane -> new SectionHandle(plane, camera()));
  }

  public double combScale() {
    return combScale;
  }

  /** Makes the teeth of combs so many times as long as usual. */
  public void setCombScale(double factor) {
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new InputException("The scale of combs must be a number above 0");
    }
    combScale = factor;
  }

  /** Returns x, y and z of the middle of the surface, or without one of all else that there is. */
  public double[] middle() {
    Box box = surface != null ? surface.hull() : camera().extent();
    return box.isEmpty()
        ? new double[3]
        : new double[] {box.centre(0), box.centre(1), box.centre(2)};
  }

  public boolean shows(Layer layer) {
    return layers.contains(layer);
  }

  public void show(Layer layer, boolean shown) {
    if (shown) {
      layers.add(layer);
    } else {
      layers.remove(layer);
    }
  }

  public Light light() {
    return light;
  }

  public void setLight(Light newLight) {
    light = newLight;
  }

  /** Draws it on a dark background, or on a light one. */
  public void setDark(boolean dark) {
    tones = dark ? Tones.DARK : Tones.LIGHT;
  }

  /** Sets what the legend calls the construction with an id, before there is a surface. */
  public void setConstructionNames(UnaryOperator<String> names) {
    constructionNames = names;
  }

  /** Sets what translates the English words of legends and captions, before there is a surface. */
  public void setTerms(UnaryOperator<String> translation) {
    terms = translation;
  }

  /** Returns the translation of some words if it can be lettered, and else the English. */
  public String term(String english) {
    return StrokeFont.orElse(terms.apply(english), english);
  }

  Tones tones() {
    return tones;
  }

  /** Returns the meaning of the current shading's colours. */
  public Legend legend() {
    ShownSurface shown = surface;
    return shown != null ? shown.legend(drawn(shown), this::term, constructionNames) : Legend.NONE;
  }

  /** Marks elements of the cage as selected. An edge is given by either of its corners. */
  public void setSelection(int[] nodes, int[] edges, int[] faces) {
    feedback.nodes = nodes.clone();
    feedback.edges = edges.clone();
    feedback.faces = faces.clone();
    if ((edges.length > 0 || !shows(Layer.COMBS)) && !Arrays.equals(edges, feedback.combed)) {
      feedback.combed = feedback.edges;
    }
  }

  /**
   * Marks the nodes that follow a soft selection, the more strongly the nearer their weight is to
   * 1.
   */
  public void setFollowers(int[] nodes, IntToDoubleFunction weight) {
    Arrays.setAll(
        feedback.followers,
        level ->
            Arrays.stream(nodes)
                .filter(
                    node ->
                        Math.ceil(weight.applyAsDouble(node) * feedback.followers.length)
                            == level + 1)
                .toArray());
  }

  /** Marks the element under the pointer; none if the index is negative. */
  public void setHover(Element kind, int index) {
    feedback.hoverKind = kind;
    feedback.hover = index;
  }

  /** Tints the patches that the selection influences. */
  public void setInfluence(int[] patches) {
    feedback.influence.clear();
    Arrays.stream(patches).forEach(feedback.influence::set);
  }

  /** Puts a cross-hair on x, y and z of each point. */
  public void setMarks(double[] points) {
    feedback.marks = points.clone();
  }

  /** Draws a line over everything, through x, y and z of each point. */
  public void setPolyline(double[] points) {
    feedback.polyline = points.clone();
  }

  /** Draws further such lines, which stay while another is drawn. */
  public void setCurves(List<double[]> curves) {
    feedback.curves = List.copyOf(curves);
  }

  /** Shows a gizmo, or none, with the handle that is under the pointer or being dragged. */
  public void setGizmo(@Nullable Gizmo gizmo, @Nullable Handle hot) {
    feedback.gizmo = gizmo;
    feedback.hot = hot;
  }

  /**
   * Marks the view cube or the section's arrow if it is at a screen position, and tells whether
   * that changes the picture.
   */
  public boolean pointAt(double x, double y) {
    double[] direction =
        shows(Layer.CUBE)
            ? new ViewCube(camera()).directionAt(x, y).orElse(new double[0])
            : new double[0];
    boolean onPlane = sectionHandle().filter(handle -> handle.isAt(x, y)).isPresent();
    boolean changes =
        onPlane != feedback.isPlaneHot || !Arrays.equals(direction, feedback.hotDirection);
    feedback.isPlaneHot = onPlane;
    feedback.hotDirection = direction;
    feedback.hotCube = camera();
    return changes;
  }

  public void setRubberBand(double x0, double y0, double x1, double y1) {
    feedback.rubberBand = Rectangle.between(x0, y0, x1, y1);
  }

  public void clearRubberBand() {
    feedback.rubberBand = null;
  }

  /** Writes a line of ASCII text in the top left corner; an empty one writes nothing. */
  public void setCaption(String caption) {
    feedback.caption = caption;
  }

  /** Fills the view with the surface, and with the cage and the references if they are shown. */
  public void fit() {
    measure();
    double[] none = {};
    double[] vertices = surface != null ? surface.points() : none;
    Cage drawn = cage;
    boolean withCage = shows(Layer.CAGE) || vertices.length == 0;
    camera()
        .fit(
            Stream.concat(
                    Stream.of(vertices, drawn != null && withCage ? drawn.usedPoints() : none),
                    ghosts().stream().map(ghost -> ghost.points))
                .toArray(double[][]::new));
  }

  /** Magnifies by a factor, so that what is at (x, y) stays there. It never enters the surface. */
  public void zoom(double factor, double x, double y) {
    Ray ray = camera().ray(x, y);
    double least = camera().near();
    ShownSurface shown = surface;
    double distance =
        shown != null
            ? shown.mesh().distanceAlong(ray, least, shown.looks(), camera())
            : Double.POSITIVE_INFINITY;
    camera()
        .zoom(
            factor,
            Double.isFinite(distance)
                ? ray.at(distance)
                : ray.onPlane(camera().target(), camera().back()));
  }

  /** Returns the element at (x, y) that no face of the cage hides, or {@link Topology#NONE}. */
  public int pick(Element kind, double x, double y) {
    return cage != null ? picker(cage).pick(kind, x, y) : Topology.NONE;
  }

  /** Returns the elements that lie wholly in the box between two corners, in rising order. */
  public int[] pickBox(
      Element kind, double x0, double y0, double x1, double y1, boolean hiddenToo) {
    return cage != null
        ? picker(cage).pickBox(kind, Rectangle.between(x0, y0, x1, y1), hiddenToo)
        : new int[0];
  }

  /** Returns the work that fits the tessellation to the view, unless that has been done. */
  public Optional<Refinement> refinement() {
    ShownSurface shown = surface;
    return shown != null ? shown.refinement(views.all(), wanted(shown)) : Optional.empty();
  }

  /**
   * Tells whether a refinement that is under way should go on: nothing has outdated it, or it finds
   * slow values that are awaited.
   */
  public boolean awaits(Refinement refinement) {
    ShownSurface shown = surface;
    return shown != null
        && shown.isPending(refinement)
        && refinement.isOfUse(views.all(), wanted(shown));
  }

  /** Takes up a refinement that has run, unless a newer one or another surface has replaced it. */
  public void accept(Refinement refinement) {
    if (surface != null) {
      surface.accept(refinement);
    }
  }

  /** Fits the tessellation to the view, on this thread. */
  public void refine() {
    refinement()
        .ifPresent(
            work -> {
              work.run();
              accept(work);
            });
  }

  @Nullable
  ShownSurface surface() {
    return surface;
  }

  Colouring drawn(ShownSurface shown) {
    return shown.drawn(wanted(shown));
  }

  Optional<Cut> cut() {
    ShownSurface shown = surface;
    return shown == null ? Optional.empty() : section().map(shown::cut);
  }

  boolean showsPreview() {
    return preview.isPresent();
  }

  List<Ghost> ghosts() {
    return shows(Layer.REFERENCES) ? ghosts : List.of();
  }

  @Nullable
  Cage cage() {
    return cage;
  }

  List<Backdrop> backdrops() {
    return backdrops;
  }

  String unit() {
    return unit;
  }

  Feedback feedback() {
    return feedback;
  }

  private Colouring wanted(ShownSurface shown) {
    boolean suitsAny =
        colouring instanceof Finish || colouring instanceof ValueMap map && map.isLocal();
    return preview.orElse(suitsAny || shown.mesh().surface == coloured ? colouring : Finish.SHADED);
  }

  /** Finds the extent afresh; during a drag it only grows. */
  private void measure() {
    double[] nodes = cage != null ? cage.usedPoints() : new double[0];
    Box hull = surface != null ? surface.hull() : Box.EMPTY;
    views.setExtent(
        ghosts.stream()
            .map(ghost -> ghost.box)
            .reduce(hull.union(Box.around(nodes, 0, nodes.length / 3)), Box::union));
  }

  private Picker picker(Cage picked) {
    Camera view = camera();
    return picker.get(
        () -> new Picker(picked, view, this::cut),
        picked,
        picked.vertices.mark(),
        view,
        view.revision());
  }
}

package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.refine.Place;

/** Decides which constructions are asked at a place, and in what order. */
public final class Candidates {
  private final SurfaceOptions options;
  private final Map<String, ConstructionInfo> installed = new LinkedHashMap<>();
  private final List<SurfaceReport.SetAside> setAside = new ArrayList<>();
  private final Fineness fineness = new Fineness();
  private final boolean isTrial;
  private List<ConstructionInfo> everywhere;

  /** Takes the constructions by priority. In a trial, a node that none covers is left open. */
  public Candidates(List<ConstructionInfo> byPriority, SurfaceOptions options, boolean isTrial) {
    this.options = options;
    this.isTrial = isTrial;
    byPriority.forEach(info -> installed.put(info.id(), info));
    everywhere = inOrder();
  }

  public SurfaceOptions options() {
    return options;
  }

  boolean isTrial() {
    return isTrial;
  }

  public Fineness fineness() {
    return fineness;
  }

  /** Tells whether plans made with the earlier ones hold with these, but where choices differ. */
  boolean canContinue(Candidates earlier) {
    return options.maxDegree() > 3
        && earlier.setAside.isEmpty()
        && installed.equals(earlier.installed)
        && earlier
            .options
            .withFaceChoices(options.faceChoices())
            .withNodeChoices(options.nodeChoices())
            .equals(options);
  }

  /**
   * Returns those to ask. One that falls short of G2 is asked where chosen, or as a last resort.
   */
  List<ConstructionInfo> at(Place place, boolean isLastResort) {
    List<ConstructionInfo> all = everywhere;
    if (!options.faceChoices().isEmpty() || !options.nodeChoices().isEmpty()) {
      Optional<ConstructionInfo> chosen = choice(place).flatMap(this::find).filter(this::isAllowed);
      all = Stream.concat(chosen.stream(), all.stream()).distinct().toList();
    }
    return isLastResort || options.continuity() != Continuity.G2
        ? all
        : all.stream().filter(info -> !fallsShort(info) || isChosen(info.id(), place)).toList();
  }

  boolean isChosen(String id, Place place) {
    return options.use().contains(id) || choice(place).filter(id::equals).isPresent();
  }

  ConstructionInfo get(String id) {
    return find(id).orElseThrow();
  }

  /** Returns the caps that promise less than G2, if that is wanted. */
  public List<SurfaceReport.Cap> shortOfG2(List<SurfaceReport.Cap> caps) {
    return options.continuity() == Continuity.G2
        ? caps.stream().filter(cap -> fallsShort(get(cap.construction()))).toList()
        : List.of();
  }

  /** Leaves a construction out from now on. */
  void setAside(SurfaceReport.SetAside fault) {
    setAside.add(fault);
    everywhere = inOrder();
  }

  public List<SurfaceReport.SetAside> setAside() {
    return List.copyOf(setAside);
  }

  /** Returns a line for each of the user's wishes that the given caps do not meet. */
  public List<String> unmetWishes(List<SurfaceReport.Cap> caps) {
    Set<String> lines = new LinkedHashSet<>();
    Stream.of(
            options.use(),
            options.without(),
            options.faceChoices().values(),
            options.nodeChoices().values())
        .flatMap(ids -> ids.stream())
        .filter(id -> !installed.containsKey(id))
        .forEach(id -> lines.add("The construction " + id + " is not installed."));
    for (ConstructionInfo info : installed.values()) {
      if (isTooHigh(info) && (options.use().contains(info.id()) || isMissed(info))) {
        lines.add(
            "The construction "
                + info.id()
                + " needs a higher degree than "
                + options.maxDegree()
                + ".");
      }
    }
    Map<Place, String> open = new LinkedHashMap<>();
    options.faceChoices().forEach((face, id) -> open.put(Place.ofFace(face), id));
    options.nodeChoices().forEach((node, id) -> open.put(Place.ofNode(node), id));
    if (!open.isEmpty()) {
      caps.forEach(cap -> open.remove(Place.of(cap), cap.construction()));
    }
    open.forEach(
        (place, id) -> {
          if (installed.containsKey(id)) {
            lines.add("The construction " + id + ", chosen for " + place + ", does not apply.");
          }
        });
    return List.copyOf(lines);
  }

  /** Those named by the user, then the others by priority, with the superseded ones last. */
  private List<ConstructionInfo> inOrder() {
    List<ConstructionInfo> named =
        options.use().stream().flatMap(id -> find(id).stream()).filter(this::isOn).toList();
    List<ConstructionInfo> usual =
        installed.values().stream().filter(info -> info.enabledByDefault() && isOn(info)).toList();
    List<String> superseded =
        Stream.concat(named.stream(), usual.stream())
            .flatMap(info -> info.supersedes().stream())
            .toList();
    Comparator<ConstructionInfo> order = Comparator.comparing(this::fallsShort);
    return Stream.concat(
            named.stream(),
            usual.stream().sorted(order.thenComparing(info -> superseded.contains(info.id()))))
        .distinct()
        .toList();
  }

  private boolean isOn(ConstructionInfo info) {
    return !options.without().contains(info.id()) && isAllowed(info);
  }

  private boolean fallsShort(ConstructionInfo info) {
    return options.continuity() == Continuity.G2 && info.continuity() != Continuity.G2;
  }

  /** A G1 cap that is on, but beyond even the usual degree, would else go unused without a word. */
  private boolean isMissed(ConstructionInfo info) {
    return info.enabledByDefault()
        && !options.without().contains(info.id())
        && info.continuity() != Continuity.G2
        && info.degree() > SurfaceOptions.DEFAULT.maxDegree();
  }

  private Optional<ConstructionInfo> find(String id) {
    return Optional.ofNullable(installed.get(id));
  }

  private Optional<String> choice(Place place) {
    return Optional.ofNullable(
        place.node() < 0
            ? options.faceChoices().get(place.face())
            : options.nodeChoices().get(place.node()));
  }

  private boolean isAllowed(ConstructionInfo info) {
    return !isTooHigh(info)
        && setAside.stream().noneMatch(fault -> Objects.equals(fault.construction(), info.id()));
  }

  /** With a highest degree of 3 patches are approximated, which would defeat a G2 cap. */
  private boolean isTooHigh(ConstructionInfo info) {
    return info.degree() > options.maxDegree()
        && (options.maxDegree() > 3 || info.continuity() == Continuity.G2);
  }
}

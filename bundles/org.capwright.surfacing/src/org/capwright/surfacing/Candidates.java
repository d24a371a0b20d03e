package org.capwright.surfacing;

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
import org.capwright.surfacing.ConstructionInfo.Continuity;

/** Decides which constructions are asked at a place, and in what order. */
final class Candidates {
  private final SurfaceOptions options;
  private final Map<String, ConstructionInfo> installed = new LinkedHashMap<>();
  private final List<SurfaceReport.SetAside> setAside = new ArrayList<>();
  private final Fineness fineness = new Fineness();
  private List<ConstructionInfo> everywhere;

  Candidates(List<ConstructionInfo> byPriority, SurfaceOptions options) {
    this.options = options;
    byPriority.forEach(info -> installed.put(info.id(), info));
    List<ConstructionInfo> on =
        byPriority.stream().filter(ConstructionInfo::enabledByDefault).toList();
    everywhere =
        Stream.concat(options.use().stream().flatMap(id -> find(id).stream()), on.stream())
            .distinct()
            .filter(info -> !options.without().contains(info.id()) && isAllowed(info))
            .toList();
    List<String> superseded =
        everywhere.stream().flatMap(info -> info.supersedes().stream()).toList();
    everywhere =
        everywhere.stream()
            .sorted(
                Comparator.comparing(
                        (ConstructionInfo info) ->
                            !options.use().contains(info.id()) && fallsShort(info))
                    .thenComparing(
                        info ->
                            !options.use().contains(info.id()) && superseded.contains(info.id())))
            .toList();
  }

  boolean fallsShort(SurfaceReport.Cap cap) {
    return fallsShort(find(cap.construction()).orElseThrow());
  }

  /** Tells whether G2 is wanted, and a construction promises less. */
  boolean fallsShort(ConstructionInfo info) {
    return options.continuity() == Continuity.G2 && info.continuity() != Continuity.G2;
  }

  SurfaceOptions options() {
    return options;
  }

  Fineness fineness() {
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

  List<ConstructionInfo> at(Place place) {
    if (options.faceChoices().isEmpty() && options.nodeChoices().isEmpty()) {
      return everywhere;
    }
    Optional<ConstructionInfo> chosen = choice(place).flatMap(this::find).filter(this::isAllowed);
    return chosen.isEmpty()
        ? everywhere
        : Stream.concat(chosen.stream(), everywhere.stream()).distinct().toList();
  }

  boolean isChosen(String id, Place place) {
    return options.use().contains(id) || choice(place).filter(id::equals).isPresent();
  }

  int priority(String id) {
    return find(id).orElseThrow().priority();
  }

  /** Leaves a construction out from now on. */
  void setAside(SurfaceReport.SetAside fault) {
    setAside.add(fault);
    everywhere = everywhere.stream().filter(this::isAllowed).toList();
  }

  List<SurfaceReport.SetAside> setAside() {
    return List.copyOf(setAside);
  }

  /** Returns a line for each of the user's wishes that the given caps do not meet. */
  List<String> unmetWishes(List<SurfaceReport.Cap> caps) {
    Set<String> lines = new LinkedHashSet<>();
    Stream.of(
            options.use(),
            options.without(),
            options.faceChoices().values(),
            options.nodeChoices().values())
        .flatMap(ids -> ids.stream())
        .filter(id -> !installed.containsKey(id))
        .forEach(id -> lines.add("The construction " + id + " is not installed."));
    for (String id : options.use()) {
      if (find(id).filter(this::isTooHigh).isPresent()) {
        lines.add(
            "The construction " + id + " needs a higher degree than " + options.maxDegree() + ".");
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

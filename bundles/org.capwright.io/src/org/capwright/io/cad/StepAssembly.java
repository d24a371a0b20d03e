package org.capwright.io.cad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.capwright.io.cad.StepInstance.Part;
import org.capwright.kernel.InputException;

/** Which of a STEP file's representations lie in which. */
final class StepAssembly {
  /** A representation whose frame {@code origin} lies on the frame {@code target} of another. */
  record Component(StepInstance child, StepInstance origin, StepInstance target) {}

  private static final String RELATIONSHIP = "REPRESENTATION_RELATIONSHIP";
  private static final String TRANSFORMED = RELATIONSHIP + "_WITH_TRANSFORMATION";

  private final StepModel model;
  private final List<StepInstance> representations = new ArrayList<>();
  private final Map<Long, List<StepInstance>> companions = new HashMap<>();
  private final Map<Long, List<Component>> components = new HashMap<>();
  private final Set<Long> placed = new HashSet<>();

  /** Representations that describe a property or an aspect of a shape. */
  private final Set<Long> aspects = new HashSet<>();

  /** The product definition of a representation, and the parent in a relationship. */
  private final Map<Long, Long> products = new HashMap<>();

  private final Map<Long, Long> parentProducts = new HashMap<>();

  StepAssembly(StepModel model) {
    this.model = model;
  }

  /** Returns the name, the items and the context, if the instance represents a shape. */
  static Optional<Part> representation(StepInstance instance) {
    boolean isShape =
        instance.parts().stream()
            .map(Part::type)
            .anyMatch(type -> type.endsWith("SHAPE_REPRESENTATION") && !type.startsWith("CONTEXT"));
    return isShape
        ? Optional.of(instance.part("REPRESENTATION").orElse(instance.main()))
        : Optional.empty();
  }

  /** Takes note of an instance, in a first pass over all of them. */
  void survey(StepInstance instance) {
    Part main = instance.main();
    switch (main.type()) {
      case "REPRESENTATION_MAP" -> placed.add(main.reference(1));
      case "SHAPE_DEFINITION_REPRESENTATION" -> define(main);
      case "PROPERTY_DEFINITION_REPRESENTATION" -> {
        // A property that is broken must not keep the shapes from being read.
        if (main.size() == 2
            && main.value(0) instanceof StepInstance.Reference property
            && main.value(1) instanceof StepInstance.Reference shape
            && !model.has(property.id(), "PRODUCT_DEFINITION_SHAPE")) {
          aspects.add(shape.id());
        }
      }
      case "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION" ->
          definition(main, 1)
              .flatMap(id -> model.instance(id).part("NEXT_ASSEMBLY_USAGE_OCCURRENCE"))
              .ifPresent(usage -> parentProducts.put(main.reference(0), usage.reference(3)));
      default -> representation(instance).ifPresent(shape -> representations.add(instance));
    }
  }

  private void define(Part link) {
    Optional<Long> product = definition(link, 0).filter(id -> !model.has(id, "SHAPE_ASPECT"));
    if (product.isPresent()) {
      products.put(link.reference(1), product.get());
    } else {
      aspects.add(link.reference(1));
    }
  }

  /** Tells whether a shape only says something about another, as validation properties do. */
  boolean isAspect(StepInstance root) {
    List<Long> shape = wholeShape(root).stream().map(StepInstance::id).toList();
    return shape.stream().anyMatch(aspects::contains)
        && shape.stream().noneMatch(products::containsKey);
  }

  /** Returns the name of the product that a shape belongs to, if the file has several; or "". */
  String productName(List<StepInstance> shape) {
    try {
      for (StepInstance representation : shape) {
        Long product = products.get(representation.id());
        if (product != null && products.size() > 1) {
          Part named = model.at(model.at(model.instance(product).main(), 2).main(), 2).main();
          return named.text(1).isBlank() ? named.text(0) : named.text(1);
        }
      }
    } catch (InputException notNeeded) {
      return "";
    }
    return "";
  }

  /** Follows a relationship, in a second pass. */
  void relate(StepInstance instance) {
    Optional<Part> relationship =
        instance.part(instance.isComplex() ? RELATIONSHIP : "SHAPE_" + RELATIONSHIP);
    if (relationship.isEmpty()) {
      return;
    }
    StepInstance[] ends = {model.at(relationship.get(), 2), model.at(relationship.get(), 3)};
    if (instance.part(TRANSFORMED).isEmpty()) {
      companions.computeIfAbsent(ends[0].id(), id -> new ArrayList<>()).add(ends[1]);
      companions.computeIfAbsent(ends[1].id(), id -> new ArrayList<>()).add(ends[0]);
      return;
    }
    Part frames =
        model.at(instance.required(TRANSFORMED), 0).required("ITEM_DEFINED_TRANSFORMATION");
    // The child should come first, but some systems write the parent first.
    Long parent = parentProducts.get(instance.id());
    int child = parent != null && parent.equals(products.get(ends[0].id())) ? 1 : 0;
    placed.add(ends[child].id());
    components
        .computeIfAbsent(ends[1 - child].id(), id -> new ArrayList<>())
        .add(new Component(ends[child], model.at(frames, 2 + child), model.at(frames, 3 - child)));
  }

  /** Returns one representation of each shape that lies in no other. */
  List<StepInstance> roots() {
    Set<Long> seen = new HashSet<>();
    List<StepInstance> roots = new ArrayList<>();
    for (StepInstance representation : representations) {
      if (!seen.contains(representation.id())) {
        List<Long> shape = wholeShape(representation).stream().map(StepInstance::id).toList();
        seen.addAll(shape);
        if (shape.stream().noneMatch(placed::contains)) {
          roots.add(representation);
        }
      }
    }
    return roots;
  }

  /** Returns a representation and all that share its coordinates. */
  List<StepInstance> wholeShape(StepInstance representation) {
    List<StepInstance> shape = new ArrayList<>(List.of(representation));
    Set<Long> seen = new HashSet<>(Set.of(representation.id()));
    for (int k = 0; k < shape.size(); k++) {
      companions.getOrDefault(shape.get(k).id(), List.of()).stream()
          .filter(other -> seen.add(other.id()))
          .forEach(shape::add);
    }
    return shape;
  }

  List<Component> componentsOf(StepInstance representation) {
    return components.getOrDefault(representation.id(), List.of());
  }

  private Optional<Long> definition(Part part, int index) {
    return model
        .at(part, index)
        .part("PRODUCT_DEFINITION_SHAPE")
        .map(shape -> Long.valueOf(shape.reference(2)));
  }
}

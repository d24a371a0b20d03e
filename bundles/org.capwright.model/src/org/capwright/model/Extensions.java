package org.capwright.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.capwright.io.Format;
import org.capwright.io.Formats;
import org.capwright.kernel.InputException;
import org.capwright.kernel.extensions.Contribution;
import org.capwright.kernel.support.Lazy;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.Surfacer;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.scheme.Scheme;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * The constructions, schemes, formats, operations and shadings that plug-ins contribute. A faulty
 * contribution is skipped and listed in {@link #problems}. No class is loaded before it is needed.
 * Safe for all threads.
 */
public final class Extensions {
  private static final Lazy<Extensions> INSTALLED = new Lazy<>(Extensions::readInstalled);

  private final IExtensionRegistry registry;
  private final Set<String> problems = new CopyOnWriteArraySet<>();
  private final Surfacer surfacer;
  private final List<SchemeInfo> schemes;
  private final List<OperationInfo> operations;
  private final List<ShadingInfo> shadings;
  private final Lazy<Formats> formats =
      new Lazy<>(() -> new Formats(read("format", Extensions::format)));

  /** Reads the contributions in a registry. A plug-in uses {@link #installed} instead. */
  public Extensions(IExtensionRegistry registry) {
    this.registry = registry;
    surfacer = new Surfacer(read("construction", this::construction));
    schemes =
        read("scheme", this::scheme).stream()
            .sorted(Comparator.comparingInt(SchemeInfo::priority).reversed())
            .toList();
    operations = List.copyOf(read("operation", this::readOperation));
    shadings = List.copyOf(read("shading", this::readShading));
  }

  /** Returns those of the running platform or, outside OSGi, those on the class path. */
  public static Extensions installed() {
    return INSTALLED.get();
  }

  private static Extensions readInstalled() {
    IExtensionRegistry platform = RegistryFactory.getRegistry();
    return new Extensions(platform == null ? ClassPathRegistry.read() : platform);
  }

  /** Returns the surfacer that has all the constructions. */
  public Surfacer surfacer() {
    return surfacer;
  }

  /** Returns the schemes, the highest priority first. */
  public List<SchemeInfo> schemes() {
    return schemes;
  }

  /** Returns the scheme with an id, if it is installed. */
  public Optional<SchemeInfo> scheme(String id) {
    return schemes.stream().filter(scheme -> scheme.id().equals(id)).findFirst();
  }

  /** Returns the operations, each plug-in's in the order of its plugin.xml. */
  public List<OperationInfo> operations() {
    return operations;
  }

  /**
   * Returns the operation with an id.
   *
   * @throws InputException if it is not installed
   */
  public OperationInfo operation(String id) {
    return operations.stream()
        .filter(operation -> operation.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new InputException("The operation " + id + " is not installed"));
  }

  /** Returns the shadings, each plug-in's in the order of its plugin.xml. */
  public List<ShadingInfo> shadings() {
    return shadings;
  }

  /**
   * Returns the shading with an id, in any case.
   *
   * @throws InputException if it is not installed
   */
  public ShadingInfo shading(String id) {
    String known = shadings.stream().map(ShadingInfo::id).collect(Collectors.joining(", "));
    return shadings.stream()
        .filter(shading -> shading.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () -> new InputException("There is no shading " + id + "; choose one of " + known));
  }

  /** Returns the formats, whose readers and writers are loaded on the first call. */
  public Formats formats() {
    return formats.get();
  }

  /** Returns a line for each contribution that has been found faulty so far. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  private <T> List<T> read(String kind, Function<IConfigurationElement, T> parser) {
    var parsed = new ArrayList<T>();
    var ids = new HashSet<String>();
    for (var element : registry.getConfigurationElementsFor("org.capwright.model." + kind + "s")) {
      try {
        if (!element.getName().equals(kind)) {
          throw new IllegalArgumentException("The element must be named " + kind);
        }
        T contribution = parser.apply(element);
        if (!ids.add(required(element, "id"))) {
          throw new IllegalArgumentException("Another " + kind + " has the same id");
        }
        parsed.add(contribution);
      } catch (IllegalArgumentException e) {
        report(element, e);
      }
    }
    return parsed;
  }

  private ConstructionInfo construction(IConfigurationElement element) {
    return ConstructionInfo.parse(element::getAttribute, loader(element, Construction.class));
  }

  private SchemeInfo scheme(IConfigurationElement element) {
    String priority = Objects.toString(element.getAttribute("priority"), "0").strip();
    if (!priority.matches("-?\\d{1,9}")) {
      throw new IllegalArgumentException("The priority must be a whole number: " + priority);
    }
    return new SchemeInfo(
        required(element, "id"),
        required(element, "label"),
        Integer.parseInt(priority),
        loader(element, Scheme.class));
  }

  private OperationInfo readOperation(IConfigurationElement element) {
    return new OperationInfo(
        required(element, "id"),
        required(element, "label"),
        Objects.toString(element.getAttribute("group"), "other").strip(),
        loader(element, Operation.class));
  }

  private ShadingInfo readShading(IConfigurationElement element) {
    return new ShadingInfo(
        required(element, "id"),
        required(element, "label"),
        loader(element, Shading.class),
        problems::add);
  }

  private static Format format(IConfigurationElement element) {
    return Format.parse(element::getAttribute, name -> instantiate(element, name, Object.class));
  }

  private <T> Supplier<T> loader(IConfigurationElement element, Class<T> type) {
    required(element, "class");
    return new Lazy<>(() -> load(element, type));
  }

  private <T> T load(IConfigurationElement element, Class<T> type) {
    try {
      return instantiate(element, "class", type);
    } catch (IllegalArgumentException e) {
      throw new InputException(report(element, e), e);
    }
  }

  private static <T> T instantiate(IConfigurationElement element, String attribute, Class<T> type) {
    String name = "The class " + element.getAttribute(attribute);
    try {
      return type.cast(element.createExecutableExtension(attribute));
    } catch (ClassCastException e) {
      throw new IllegalArgumentException(name + " is not a " + type.getSimpleName(), e);
    } catch (CoreException | LinkageError e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = Objects.requireNonNull(cause.getCause());
      }
      throw new IllegalArgumentException(name + " cannot be loaded: " + cause, e);
    }
  }

  private String report(IConfigurationElement element, IllegalArgumentException fault) {
    String problem =
        "The %s %s of the plug-in %s is left out. %s"
            .formatted(
                element.getName(),
                Objects.toString(element.getAttribute("id"), "without an id"),
                element.getContributor().getName(),
                fault.getMessage());
    problems.add(problem);
    return problem;
  }

  private static String required(IConfigurationElement element, String attribute) {
    return Contribution.required(element::getAttribute, attribute);
  }
}

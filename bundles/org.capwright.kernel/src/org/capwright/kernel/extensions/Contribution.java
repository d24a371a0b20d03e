package org.capwright.kernel.extensions;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Function;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.capwright.kernel.InputException;
import org.eclipse.jdt.annotation.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An element of an extension in a plugin.xml on the class path. */
public final class Contribution {
  private final Element element;
  private final ClassLoader loader;
  private final ResourceBundle labels;

  private Contribution(Element element, ClassLoader loader, ResourceBundle labels) {
    this.element = element;
    this.loader = loader;
    this.labels = labels;
  }

  /**
   * Parses all contributions of one kind, such as "format" for org.capwright.model.formats.
   *
   * @throws InputException if a file is malformed, or the parser throws IllegalArgumentException
   */
  public static <T> List<T> parseAll(String kind, Function<Contribution, T> parser) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    List<T> found = new ArrayList<>();
    try {
      for (URL file : Collections.list(loader.getResources("plugin.xml"))) {
        try (InputStream in = file.openStream()) {
          read(in, kind, loader, PluginLabels.beside(file))
              .forEach(contribution -> found.add(parser.apply(contribution)));
        } catch (ParserConfigurationException | SAXException | IllegalArgumentException e) {
          throw new InputException(file + ": " + e.getMessage(), e);
        }
      }
    } catch (IOException e) {
      throw new InputException("Cannot read the class path: " + e.getMessage(), e);
    }
    return found;
  }

  public @Nullable String attribute(String name) {
    return element.hasAttribute(name)
        ? PluginLabels.resolve(element.getAttribute(name), labels)
        : null;
  }

  /**
   * Makes an instance of the class that an attribute names.
   *
   * @throws IllegalArgumentException if that fails
   */
  public Object instantiate(String attribute) {
    String name = element.getAttribute(attribute);
    try {
      Object made = loader.loadClass(name).getConstructor().newInstance();
      return Objects.requireNonNull(made);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("Cannot create " + name + ": " + e, e);
    }
  }

  /** Returns an attribute without the blanks around it, from this reader or from the platform's. */
  public static String required(Function<String, @Nullable String> attributes, String name) {
    String value = attributes.apply(name);
    if (value == null || value.isBlank()) {
      throw new IllegalArgumentException("The attribute " + name + " is missing");
    }
    return value.strip();
  }

  private static List<Contribution> read(
      InputStream in, String kind, ClassLoader loader, ResourceBundle labels)
      throws IOException, ParserConfigurationException, SAXException {
    var factory = DocumentBuilderFactory.newInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    NodeList elements = factory.newDocumentBuilder().parse(in).getElementsByTagName(kind);
    List<Contribution> found = new ArrayList<>();
    for (int k = 0; k < elements.getLength(); k++) {
      var element = (Element) elements.item(k);
      if (element.getParentNode() instanceof Element extension
          && extension.getAttribute("point").equals("org.capwright.model." + kind + "s")) {
        found.add(new Contribution(element, loader, labels));
      }
    }
    return found;
  }
}

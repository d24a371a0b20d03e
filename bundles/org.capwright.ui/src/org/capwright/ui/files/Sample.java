package org.capwright.ui.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;

/**
 * One of the sample meshes that the build copies into this bundle.
 *
 * @param description the comment on the file's first line
 */
public record Sample(String name, String description, URL location) {
  /** Returns the samples in the order of their names. */
  public static List<Sample> all() {
    Enumeration<URL> found =
        FrameworkUtil.getBundle(Sample.class).findEntries("samples", "*.*", false);
    return found == null
        ? List.of()
        : Collections.list(found).stream()
            .filter(file -> file.getPath().matches(".*\\.(obj|capw)"))
            .map(Sample::at)
            .sorted(Comparator.comparing(Sample::name))
            .toList();
  }

  /** Opens it as a new document, so that saving asks for a name. */
  public void open(IWorkbenchPage page) {
    open(page, () -> {});
  }

  /** Opens it, and then does something more. */
  public void open(IWorkbenchPage page, Runnable then) {
    new Task<Document>(
            Texts.get("Sample.opening", name),
            this::read,
            read -> {
              Documents.show(page, read, name);
              then.run();
            })
        .startForUser();
  }

  private Document read(Progress progress) {
    Extensions extensions = Extensions.installed();
    try {
      Path file = Path.of(URIUtil.toURI(FileLocator.toFileURL(location)));
      try (Document imported = Document.open(file, extensions, progress)) {
        return Document.copyOf(imported.state(), extensions);
      }
    } catch (IOException | URISyntaxException e) {
      throw new InputException(Texts.get("Sample.cannotUnpack", name, e.getMessage()), e);
    }
  }

  /** A document has no comment, but names its scheme on the second line. */
  private static String describe(List<String> lines) {
    if (lines.get(0).startsWith("#")) {
      return lines.get(0).substring(1).strip();
    }
    return Extensions.installed()
        .scheme(lines.get(1).replaceFirst("^scheme ", ""))
        .map(scheme -> Texts.get("Sample.ofScheme", scheme.label()))
        .orElse("");
  }

  private static Sample at(URL location) {
    String path = location.getPath();
    String name = Documents.stem(path.substring(path.lastIndexOf('/') + 1));
    try (var lines =
        new BufferedReader(new InputStreamReader(location.openStream(), StandardCharsets.UTF_8))) {
      return new Sample(name, describe(lines.lines().limit(2).toList()), location);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

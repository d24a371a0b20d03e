package org.capwright.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import org.capwright.kernel.extensions.PluginLabels;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * Stands in for the platform's registry outside OSGi, with each plugin.xml on the class path. The
 * kernel has a reader too, since the bundles below this one must run without Eclipse's jars.
 */
final class ClassPathRegistry {
  private ClassPathRegistry() {}

  static IExtensionRegistry read() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    try {
      ClassLoader loader = ClassPathRegistry.class.getClassLoader();
      for (URL file : Collections.list(loader.getResources("plugin.xml"))) {
        try (InputStream in = file.openStream()) {
          String name = file.toString();
          registry.addContribution(
              in,
              ContributorFactorySimple.createContributor(name),
              false,
              name,
              PluginLabels.beside(file),
              null);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return registry;
  }
}

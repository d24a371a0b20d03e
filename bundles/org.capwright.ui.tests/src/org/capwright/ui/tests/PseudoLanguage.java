package org.capwright.ui.tests;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * A language pack, installed as a host's would be, that puts each text in brackets which the
 * viewport can letter too.
 */
final class PseudoLanguage implements AutoCloseable {
  private static final BundleContext CONTEXT =
      Platform.getBundle("org.eclipse.osgi").getBundleContext();

  private final Locale before = Locale.getDefault();
  private final List<Bundle> fragments = new ArrayList<>();

  PseudoLanguage() throws IOException, BundleException {
    for (Bundle host : ownBundles()) {
      if (!catalogues(host).isEmpty()) {
        fragments.add(
            CONTEXT.installBundle(
                host.getSymbolicName() + ".nl", new ByteArrayInputStream(fragment(host))));
      }
    }
    CONTEXT.getBundle().adapt(FrameworkWiring.class).resolveBundles(fragments);
    Locale.setDefault(Locale.forLanguageTag("qps"));
  }

  static List<Bundle> ownBundles() {
    return Stream.of(CONTEXT.getBundles())
        .filter(
            bundle ->
                bundle
                    .getSymbolicName()
                    .matches("org\\.capwright\\.(?!wrapped|ui\\.tests).*(?<!\\.nl)"))
        .toList();
  }

  /** Returns the paths of a bundle's English messages. */
  static List<String> catalogues(Bundle bundle) {
    return List.copyOf(
        bundle
            .adapt(BundleWiring.class)
            .listResources(
                "org/capwright",
                "messages.properties",
                BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE));
  }

  static Properties read(URL file) {
    try (var in = new InputStreamReader(file.openStream(), StandardCharsets.UTF_8)) {
      var texts = new Properties();
      texts.load(in);
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws BundleException {
    Locale.setDefault(before);
    for (Bundle fragment : fragments) {
      fragment.uninstall();
    }
  }

  private static byte[] fragment(Bundle host) throws IOException {
    var manifest = new Manifest();
    var headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", host.getSymbolicName() + ".nl");
    headers.putValue("Fragment-Host", host.getSymbolicName());
    var bytes = new ByteArrayOutputStream();
    try (var jar = new JarOutputStream(bytes, manifest)) {
      for (String path : catalogues(host)) {
        Properties texts = read(host.getResource(path));
        texts.replaceAll((key, text) -> "<<" + text + ">>");
        jar.putNextEntry(new JarEntry(path.replace(".properties", "_qps.properties")));
        texts.store(jar, null);
      }
    }
    return bytes.toByteArray();
  }
}

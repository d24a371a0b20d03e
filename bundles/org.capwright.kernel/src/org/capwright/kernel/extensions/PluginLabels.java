package org.capwright.kernel.extensions;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import org.eclipse.jdt.annotation.Nullable;

/** Finds what the %keys of a plugin.xml stand for, where there is no OSGi to do it. */
public final class PluginLabels {
  private PluginLabels() {}

  /** Reads the plugin.properties beside a plugin.xml. Without that file there are no labels. */
  public static ResourceBundle beside(URL pluginXml) throws IOException {
    try (InputStream in = new URL(pluginXml, "plugin.properties").openStream()) {
      return read(in);
    } catch (FileNotFoundException none) {
      return read(InputStream.nullInputStream());
    }
  }

  /**
   * Resolves "%key" or "%key default" as the platform does, and returns any other value as it is.
   */
  static String resolve(String value, ResourceBundle labels) {
    if (!value.startsWith("%")) {
      return value;
    }
    if (value.startsWith("%%")) {
      return value.substring(1);
    }
    String[] words = value.substring(1).split(" ", 2);
    if (labels.containsKey(words[0])) {
      return labels.getString(words[0]);
    }
    return words.length > 1 ? words[1] : value;
  }

  /**
   * A key without a label stands for itself, since the registry would give up on the whole file.
   */
  private static ResourceBundle read(InputStream in) throws IOException {
    return new PropertyResourceBundle(in) {
      @Override
      public Object handleGetObject(@Nullable String key) {
        Object label = super.handleGetObject(key);
        return label == null ? "%" + key : label;
      }
    };
  }
}

package org.capwright.help;

import java.net.URI;

/**
 * A place in the manual.
 *
 * @param page the path of its file from the top of the repository
 * @param anchor a heading as a link names it, or nothing for the top
 */
public record Place(String page, String anchor) {
  public static final Place HOME = new Place("README.md", "");
  static final Place KEYS = new Place("keys", "");

  /** Reads a topic, which is a link from the folder docs. */
  public static Place ofTopic(String topic) {
    if (topic.isEmpty()) {
      return HOME;
    }
    return topic.equals(KEYS.page) ? KEYS : new Place("docs/", "").follow(topic);
  }

  /** Returns where a link on this page leads. */
  public Place follow(String link) {
    String[] parts = link.split("#", 2);
    String target = parts[0].isEmpty() ? page : URI.create(page).resolve(parts[0]).toString();
    return new Place(target, parts.length > 1 ? parts[1] : "");
  }
}

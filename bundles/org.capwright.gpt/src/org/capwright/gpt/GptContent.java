package org.capwright.gpt;

import org.capwright.surfacing.scheme.Content;

/** What the two kinds of content of the {@link GptScheme} have in common. */
public sealed interface GptContent extends Content permits GptMesh, GptSpline {
  /** Returns how the surface is shaped at extraordinary vertices. */
  Stars stars();

  /** Keeps the nodes, and changes only the patches at inner extraordinary vertices. */
  GptContent withStars(Stars choice);
}

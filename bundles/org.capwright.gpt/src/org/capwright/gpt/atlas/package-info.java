/** What the triangle splines hand over to have their creases fitted. Not API. */
@NonNullByDefault
package org.capwright.gpt.atlas;

import org.eclipse.jdt.annotation.NonNullByDefault;

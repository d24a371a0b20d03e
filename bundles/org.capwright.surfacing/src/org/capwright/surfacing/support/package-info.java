/** What the built-in schemes share. Not API. */
@NonNullByDefault
package org.capwright.surfacing.support;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Tools on meshes that Capwright's own bundles share. Not API. */
@NonNullByDefault
package org.capwright.mesh.support;

import org.eclipse.jdt.annotation.NonNullByDefault;

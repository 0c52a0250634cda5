/** Checks of names, discovery, updates, interactions, deletion, scope and transport: clause 6. */
package org.tactus.conformance.suite.object;

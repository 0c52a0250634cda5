/** Checks of the encoding helpers, the two standard time types and encoded handles. */
package org.tactus.conformance.suite.encoding;

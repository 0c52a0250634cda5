/** Checks of order, bounds, grants, lookahead and retraction: clause 8. */
package org.tactus.conformance.suite.time;

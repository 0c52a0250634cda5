/** Checks of look-ups, switches, callback delivery and the API's own classes: clauses 10 and 12. */
package org.tactus.conformance.suite.support;

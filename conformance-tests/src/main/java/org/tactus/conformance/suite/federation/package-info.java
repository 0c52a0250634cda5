/** Checks of connections, membership and synchronization points: clauses 4.2 to 4.15. */
package org.tactus.conformance.suite.federation;

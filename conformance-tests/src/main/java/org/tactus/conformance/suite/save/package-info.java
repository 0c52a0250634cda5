/** Checks of saving and restoring: clauses 4.16 to 4.32. */
package org.tactus.conformance.suite.save;

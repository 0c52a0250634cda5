/** Checks of the management object model: clause 11. */
package org.tactus.conformance.suite.mom;

/** Checks of how FOM modules load and merge: clause 4.1.4. */
package org.tactus.conformance.suite.modules;

/** Checks of regions and of routing by them: clause 9. */
package org.tactus.conformance.suite.ddm;

/** Checks of publication, subscription and their advisories: clause 5. */
package org.tactus.conformance.suite.declaration;

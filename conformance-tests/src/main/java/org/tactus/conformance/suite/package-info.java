/**
 * The checks, in a package for each service group. They touch the standard API, JUnit and the
 * fixture, and nothing of any RTI.
 */
package org.tactus.conformance.suite;

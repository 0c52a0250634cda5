/** Checks of divestiture, acquisition and their races: clause 7. */
package org.tactus.conformance.suite.ownership;

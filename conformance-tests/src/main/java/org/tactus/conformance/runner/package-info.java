/**
 * The {@code tactus conformance} command. The command's own process never calls the RTI under test:
 * workers do, so that a hang, a crash or an exit costs one case.
 */
package org.tactus.conformance.runner;

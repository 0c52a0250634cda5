/**
 * Runs a federation as child processes, and cleans up after them. It knows no example, and of the
 * RTI only its command line.
 */
package org.tactus.examples.launch;

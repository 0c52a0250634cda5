/**
 * The command line: one class for each subcommand of {@code tactus}. It may use any package of the
 * RTI, and none may use it. Only here does the RTI print on stdout or exit the JVM.
 */
package org.tactus.rti.cli;

/**
 * {@code tactus bench}. The federates use the standard API and the JDK alone, as they also run on
 * other RTIs' class paths.
 */
package org.tactus.examples.bench;

/**
 * The entry point of the examples, the demo and the benchmark. Each example is a package below this
 * one, written on the standard API or on RTI+.
 */
package org.tactus.examples;

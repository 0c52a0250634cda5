/**
 * JMH benchmarks of single parts, which may reach into any package of the RTI. Run them with {@code
 * mvn -q -DskipTests test -Djmh=REGEX}.
 */
package org.tactus.examples.jmh;

/**
 * Keeps the JIT's work on the hot path small: a mark for methods, and the build step that makes it
 * take effect. It touches nothing else of Tactus.
 */
package org.tactus.rti.jit;

/**
 * Handles, their encodings, and the sets, maps and lists of them that cross the standard API.
 * Touches only that API.
 */
package org.tactus.rti.handle;

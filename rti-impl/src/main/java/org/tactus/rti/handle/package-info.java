/**
 * Handles, their encodings, and the sets, maps and lists of them that cross the standard API. A
 * handle is the same object in IEEE 1516-2000 and 1516-2010. Touches only the standard APIs.
 *
 * <p>The handles of hot calls spell out equals and hashCode. A record's own go through method
 * handles, which are slow until they are compiled.
 */
package org.tactus.rti.handle;

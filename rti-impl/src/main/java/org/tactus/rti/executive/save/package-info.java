/**
 * The executive's side of save and restore: the two protocols, and the format of a save. It sees
 * the other parts' state only as bytes, and reaches storage only through the store that it is
 * handed.
 */
package org.tactus.rti.executive.save;

/** The data representations of IEEE 1516.2-2010, 4.13. Touches only the standard API. */
package org.tactus.rti.encoding;

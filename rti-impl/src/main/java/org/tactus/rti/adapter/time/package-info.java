/**
 * The time types that older federates supply, as 1516-2010 time types. Touches the standard APIs,
 * the two standard time types, and the core's look-up of time factories.
 */
package org.tactus.rti.adapter.time;

/**
 * The MIM's names and datatypes (11.6), as both sides of a link write and read them. It keeps no
 * federation's state.
 */
package org.tactus.rti.mom;

/**
 * What a user may set, and where it is read from. It touches the JDK and the standard's exceptions
 * only.
 */
package org.tactus.rti.settings;

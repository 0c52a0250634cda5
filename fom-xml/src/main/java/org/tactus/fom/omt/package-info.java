/**
 * The tables of the Object Model Template as plain values: what a file says, whatever its format,
 * and what a merge of files comes to. Entries refer to each other by name. Uses only the JDK.
 */
package org.tactus.fom.omt;

/**
 * Merges modules into an object model by the rules of 1516.1-2010, 4.1.4. Only what is ambiguous is
 * refused. Uses the model and the standard MIM; reads no file and loads no XML parser.
 */
package org.tactus.fom.merge;

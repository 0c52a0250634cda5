/** The standard MOM and Initialization Module. Uses the model and the writer, and no XML parser. */
package org.tactus.fom.mim;

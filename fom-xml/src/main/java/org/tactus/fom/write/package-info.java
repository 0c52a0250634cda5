/** Writes object models as 1516-2010 XML. Uses the model and its tables, and no XML library. */
package org.tactus.fom.write;

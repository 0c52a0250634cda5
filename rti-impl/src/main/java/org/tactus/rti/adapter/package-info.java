/**
 * What the HLA 1.3 and IEEE 1516-2000 adapters share: the connection that those APIs leave
 * implicit, and the translation of calls and exceptions. Reaches the RTI only through the 1516-2010
 * API, as found on the class path, so that RTI+ can sit beneath.
 */
package org.tactus.rti.adapter;

/**
 * The IEEE 1516-2000 API, as a translation to 1516-2010. Most services differ only in the package
 * of their types. Touches the standard APIs, handles, encoders and what the adapters share; decides
 * nothing about routing, time or ownership.
 */
package org.tactus.rti.hla2000;

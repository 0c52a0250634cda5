/** The checked exceptions of the IEEE 1516.1-2010 services. */
package hla.rti1516e.exceptions;

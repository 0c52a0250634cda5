/** Encoders for the data representations of IEEE 1516.2-2010. */
package hla.rti1516e.encoding;

/**
 * What lets an IEEE 1516-2000 federate change RTI without being compiled again: factories and
 * encoders.
 */
package hla.rti1516.jlc;

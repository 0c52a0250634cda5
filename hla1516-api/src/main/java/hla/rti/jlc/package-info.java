/**
 * What lets an HLA 1.3 federate change RTI without being compiled again: factories and encoding
 * helpers.
 */
package hla.rti.jlc;

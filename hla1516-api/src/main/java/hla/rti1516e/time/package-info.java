/** The two standard logical time types, HLAfloat64Time and HLAinteger64Time. */
package hla.rti1516e.time;

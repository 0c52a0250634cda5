/**
 * The Java API of IEEE 1516.1-2010 (HLA Evolved). A federate starts at {@link
 * hla.rti1516e.RtiFactoryFactory}.
 */
package hla.rti1516e;

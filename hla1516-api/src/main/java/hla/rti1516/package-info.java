/**
 * The Java API of IEEE 1516.1-2000. A federate starts at {@link hla.rti1516.jlc.RtiFactoryFactory}.
 */
package hla.rti1516;

/** The Java API of HLA 1.3. A federate starts at {@link hla.rti.jlc.RtiFactoryFactory}. */
package hla.rti;

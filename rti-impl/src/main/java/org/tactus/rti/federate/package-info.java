/**
 * The local RTI component. This package holds what is common to all services: the ambassador, which
 * locks and checks each call and hands it to the class of its service group, the connection, and
 * the delivery of callbacks. The groups are the packages below it.
 */
package org.tactus.rti.federate;

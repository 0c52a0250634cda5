/**
 * A federate's side of data distribution management: its regions, and the services that use them.
 * It touches the session, declaration and object packages.
 */
package org.tactus.rti.federate.ddm;

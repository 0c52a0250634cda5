/**
 * Clause 11 at the federate: the facts that only its local component has, the services that a
 * manager invokes for it, and the reports of its calls. It reads the other parts, and acts only
 * through the ambassador.
 */
package org.tactus.rti.federate.mom;

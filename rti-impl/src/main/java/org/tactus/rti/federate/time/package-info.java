/**
 * A federate's side of time management. Its TSO queue and its grants are local, decided from the
 * GALT that the executive announces. It touches only the session package.
 */
package org.tactus.rti.federate.time;

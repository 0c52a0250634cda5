/**
 * A federate's side of ownership management. It checks each call against what the federate has been
 * told, and the executive settles the races. It touches the session, declaration and object
 * packages.
 */
package org.tactus.rti.federate.ownership;

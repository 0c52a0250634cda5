/**
 * A federate's side of object management: the instances that it knows, and the sending and
 * receiving of updates, interactions and deletions. It touches the session, time and declaration
 * packages.
 */
package org.tactus.rti.federate.object;

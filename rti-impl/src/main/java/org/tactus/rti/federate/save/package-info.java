/**
 * A federate's side of save and restore. It outlives the state that it saves and replaces, and sees
 * that state only as bytes. It touches the session and time packages.
 */
package org.tactus.rti.federate.save;

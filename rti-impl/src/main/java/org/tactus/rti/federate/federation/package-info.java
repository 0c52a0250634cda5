/**
 * A federate's side of federation management: federation executions, object model files, and
 * synchronization points. It touches only the session package.
 */
package org.tactus.rti.federate.federation;

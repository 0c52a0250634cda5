/**
 * A federate's side of declaration management: what it publishes, and its subscribe calls. It
 * touches only the session package.
 */
package org.tactus.rti.federate.declaration;

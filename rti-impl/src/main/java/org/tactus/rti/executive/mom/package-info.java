/**
 * Clause 11 at the executive: the RTI's own instances, and the interactions that it acts on. It
 * reads every other part, and asks a federate's local component for what only that knows.
 */
package org.tactus.rti.executive.mom;

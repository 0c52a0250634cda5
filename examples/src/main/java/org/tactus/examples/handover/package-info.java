/** Ownership management: an aircraft that controllers hand to each other. Standard API only. */
package org.tactus.examples.handover;

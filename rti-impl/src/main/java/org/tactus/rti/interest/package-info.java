/**
 * Who wants what: subscriptions, regions and their overlap. The executive routes by these
 * structures, and a federate checks deliveries by the same ones. They touch only the object model.
 */
package org.tactus.rti.interest;

/**
 * What all services of the local RTI component share: the channel to the executive, the queues of
 * callbacks, the federate's identity, and the checking of handles. It knows no service, and all of
 * it runs under the ambassador's one lock.
 */
package org.tactus.rti.federate.session;

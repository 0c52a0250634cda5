/**
 * The messages between a federate and the executive, and their encoding. Hot messages are SBE
 * flyweights from {@code wire.xml}; rare ones are records, grouped by service, inside the schema's
 * control message. Decoding trusts no length, and throws a RuntimeException on bad bytes.
 */
package org.tactus.rti.wire;

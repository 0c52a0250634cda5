/**
 * What a link between a federate and the executive promises, seen from both ends. It knows nothing
 * of HLA, and touches only Agrona's buffers.
 */
package org.tactus.rti.link;

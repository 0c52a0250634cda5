/**
 * Records a federation's traffic to a file, prints it, and plays it back. The recorder and the
 * replayer are ordinary federates: they use the standard API and the object-model library alone.
 */
package org.tactus.rti.recording;

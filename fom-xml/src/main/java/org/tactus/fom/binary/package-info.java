/**
 * The binary form in which modules travel to the executive and models travel back. Decoders trust
 * no length or reference. Uses the model and its tables, and no XML parser.
 */
package org.tactus.fom.binary;

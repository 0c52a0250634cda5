/**
 * The executive's side of data distribution management: committed regions in a spatial index, so
 * that a change reconsiders only the instances near it. It touches the federation and object parts.
 */
package org.tactus.rti.executive.ddm;

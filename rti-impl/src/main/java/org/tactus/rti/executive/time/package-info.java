/**
 * The executive's side of time management: it solves for everyone's GALT, announces it to those it
 * helps, and admits new regulators. It touches only the federation part.
 */
package org.tactus.rti.executive.time;

/**
 * The executive's side of ownership management: it settles every transfer and race, one attribute
 * at a time. It touches the federation and object parts.
 */
package org.tactus.rti.executive.ownership;

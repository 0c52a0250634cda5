/**
 * The executive's side of object management: instances, who knows them, what is in scope, and the
 * routing of updates, interactions and deletions. It touches the federation and time parts.
 */
package org.tactus.rti.executive.object;

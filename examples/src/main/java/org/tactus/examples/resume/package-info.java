/** Save and restore: the airports are saved, killed and resumed. Standard API only. */
package org.tactus.examples.resume;

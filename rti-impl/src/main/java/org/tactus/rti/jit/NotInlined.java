package org.tactus.rti.jit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a hot method that HotSpot is to compile once, and not again inside each of its callers.
 *
 * <p>The methods of a call chain all get hot together, and each is compiled with all that lies
 * below it. Federates that share few cores then wait seconds for their compilers. A drop-in jar can
 * set no JVM flag against that, so {@link Padder} makes the marked methods too long to inline.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface NotInlined {}

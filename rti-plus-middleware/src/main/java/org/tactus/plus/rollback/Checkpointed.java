package org.tactus.plus.rollback;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field of the federate ambassador as state. It is copied in depth with Kryo, and a
 * rollback assigns it the copy, so it must be neither final nor static.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Checkpointed {}

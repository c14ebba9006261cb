package dev.fpe;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Silences the findings of a method or class, with the lambdas and classes inside it. Errors still flow through it, so
 * a later line that loses digits is still reported.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface SuppressFindings {
    /** Why the findings are acceptable, for the next reader. */
    String value() default "";
}

/** The paper's experiment (§5 to §7): how close an estimated error comes to the true one. */
@NullMarked
package com.acme.pentagon;

import org.jspecify.annotations.NullMarked;

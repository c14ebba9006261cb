package dev.fpe.agent.rewrite.method;

import org.objectweb.asm.tree.LabelNode;

/**
 * An element load or store, whose way to the shadow is chosen once the whole method is known.
 *
 * @param place where that code goes. The stack holds the array, the index and the value, and for a store the shadow.
 * @param storesShadow whether it may give the array its first shadow
 */
record ArrayAccess(int index, Operand array, LabelNode place, boolean isStore, boolean storesShadow) {}

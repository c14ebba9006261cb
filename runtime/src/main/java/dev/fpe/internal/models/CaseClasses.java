package dev.fpe.internal.models;

import dev.fpe.internal.findings.Losses;
import dev.fpe.internal.heap.FieldShadows;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Lets the components of a Scala case class leave when it is printed. They are read as fields, so that none of its code runs. */
public final class CaseClasses {
    private static final ClassValue<List<Component>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<Component> computeValue(Class<?> type) {
            try {
                return componentsOf(type);
            } catch (LinkageError fieldOfAMissingType) {
                return List.of();
            }
        }
    };

    private CaseClasses() {}

    public static void shown(Object product, Object text, int site) {
        for (Component component : COMPONENTS.get(product.getClass())) {
            Object value = component.in(product);
            if (component.link == 0) {
                Outlets.leave(value, site);
            } else {
                double number = Boxes.valueOf(value);
                Losses.leave(number, FieldShadows.load(product, number, component.link), site);
            }
        }
    }

    /** The constructor's parameters come first; the fields of the class's body are not printed. */
    private static List<Component> componentsOf(Class<?> type) {
        List<Component> components = new ArrayList<>();
        int unseen = type.getDeclaredConstructors()[0].getParameterCount();
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && unseen-- > 0 && field.trySetAccessible()) {
                boolean number = field.getType() == double.class || field.getType() == float.class;
                components.add(
                        new Component(field, number ? FieldShadows.newLink(type.getName(), field.getName()) : 0));
            }
        }
        return components;
    }

    private record Component(Field field, int link) {
        Object in(Object product) {
            try {
                return field.get(product);
            } catch (IllegalAccessException e) {
                throw new LinkageError("The field was made accessible", e);
            }
        }
    }
}

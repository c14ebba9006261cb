package models;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Lists the static methods of the given classes that take or give floating point: owner, result, name, parameters. */
public class EveryFunction {
    public static void main(String[] args) throws Exception {
        for (String name : System.getProperty("owners").split(",")) {
            for (Method method : Class.forName(name).getMethods()) {
                String types = Arrays.stream(method.getParameterTypes()).map(Class::getName).collect(Collectors.joining(" "));
                String line = (name + " " + method.getReturnType().getName() + " " + method.getName() + " " + types).trim();
                if (Modifier.isStatic(method.getModifiers()) && line.matches(".* (double|float)\\b.*")) {
                    System.out.println(line);
                }
            }
        }
    }
}

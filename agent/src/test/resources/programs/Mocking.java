package app;

import static org.mockito.Mockito.*;

import org.mockito.MockedStatic;

public class Mocking {
    static final class Scale {
        double factor = 0.1;

        double apply(double x) {
            return x * factor;
        }

        static float half(float x) {
            return x / 2;
        }
    }

    public static void main(String[] arguments) {
        Scale scale = mock(Scale.class);
        when(scale.apply(0.1 * 3)).thenReturn(7.5);
        System.out.println(scale.apply(0.1 * 3) + " " + scale.apply(1));
        verify(scale, times(2)).apply(anyDouble());
        try (MockedStatic<Scale> statics = mockStatic(Scale.class)) {
            statics.when(() -> Scale.half(1)).thenReturn(9f);
            System.out.println(Scale.half(1));
        }
        System.out.println(Scale.half(1) + " " + spy(new Scale()).apply(3));

        Subject spy = spy(new Subject());
        spy.drift(0.5);
        verify(spy).raise(0.5);
        System.out.println(mockingDetails(spy).getInvocations().size());

        // Mockito has rewritten the class, and its plain objects are still audited.
        Subject.main(arguments);
        framework().clearInlineMocks();
    }
}

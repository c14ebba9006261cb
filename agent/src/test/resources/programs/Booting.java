package app;

import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Spring subclasses this at run time, in the audited package. */
@Configuration
public class Booting {
    private double step = 0.001;

    public static void main(String[] arguments) {
        SpringApplication.run(Booting.class, "--spring.main.banner-mode=off", "--logging.level.root=warn");
    }

    @Bean
    public Subject subject() {
        return new Subject();
    }

    @Bean
    public CommandLineRunner runner() {
        return arguments -> System.out.println(subject().drift(step));
    }
}

package dev.fpe.agent.session;

/** Starts the agent's own threads. */
final class Daemons {
    private Daemons() {}

    /** Among the JVM's own threads, it does not count in the program's thread group. */
    static void start(Runnable task, String name) {
        ThreadGroup system = Thread.currentThread().getThreadGroup();
        while (system.getParent() != null) {
            system = system.getParent();
        }
        Thread thread = new Thread(system, task, name, 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
    }
}

package io.github.partwise.examples.support;

/** For main methods: the threads of the page server and the drivers would keep the JVM alive after them. */
public final class Program {
    private Program() {}

    public static void runAndExit(Runnable work) {
        Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> {
            error.printStackTrace();
            System.exit(1);
        });
        work.run();
        System.exit(0);
    }
}

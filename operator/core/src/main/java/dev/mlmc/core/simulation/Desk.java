package dev.mlmc.core.simulation;

/** A coordinator or relay as its senders see it: messages travel to it, queue, and are handled one at a time. */
final class Desk {
    private final Timeline time;
    private final Scenario scenario;
    private double freeAt;
    private double busySeconds;
    private long messages;

    Desk(Timeline time, Scenario scenario) {
        this.time = time;
        this.scenario = scenario;
    }

    /** A message of several results takes as long as so many messages. */
    void receive(int results, Runnable handle) {
        double seconds = scenario.serviceTime() * Math.max(1, results);
        time.at(time.now() + scenario.latency(), () -> {
            messages++;
            if (seconds == 0) {
                handle.run();
            } else {
                busySeconds += seconds;
                freeAt = Math.max(freeAt, time.now()) + seconds;
                time.at(freeAt, handle);
            }
        });
    }

    void reply(Runnable arrive) {
        if (scenario.latency() == 0) {
            arrive.run();
        } else {
            time.at(time.now() + scenario.latency(), arrive);
        }
    }

    long messages() {
        return messages;
    }

    /** The share of the time so far that it has been at work. */
    double load() {
        double done = busySeconds - Math.max(0, freeAt - time.now());
        return done <= 0 ? 0 : Math.min(1, done / time.now());
    }
}

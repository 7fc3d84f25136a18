package dev.mlmc.airflow.client;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A user name with its password, or a ready token, whose {@code username} is null. */
public record Credentials(@Nullable String username, String secret) {
    /** Is asked at each login, so that changed credentials take effect. */
    @FunctionalInterface
    public interface Source {
        Credentials get() throws AirflowException;
    }

    /** From {@code token}, or else {@code username} and {@code password}, whichever the store has. */
    public static Optional<Credentials> from(Function<String, @Nullable String> store) {
        String token = store.apply("token");
        String username = store.apply("username");
        String password = store.apply("password");
        if (token != null && !token.isBlank()) {
            return Optional.of(new Credentials(null, token.strip()));
        }
        // A Secret made from a file usually ends in a line break.
        return username == null || password == null
                ? Optional.empty()
                : Optional.of(new Credentials(username.strip(), password.replaceFirst("\\R\\z", "")));
    }

    @Override
    public String toString() {
        return "Credentials[hidden]";
    }
}

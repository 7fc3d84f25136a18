package dev.mlmc.cli.report.source;

import dev.mlmc.api.validation.BadInputException;
import io.fabric8.kubernetes.api.model.NamedContext;
import io.fabric8.kubernetes.client.Config;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the cluster as kubectl does. Where the client would fall back on another cluster, this refuses. */
final class Kubeconfig {
    private static final int RETRIES = 3;

    private Kubeconfig() {}

    /** Empty if no cluster is set up. */
    static Optional<Config> load(@Nullable Path file, @Nullable String context, @Nullable String namespace) {
        if (file != null && !Files.isRegularFile(file)) {
            throw new BadInputException("--kubeconfig " + file + ": no such file");
        }
        Config config;
        try {
            config = file == null ? Config.autoConfigure(context) : Config.fromKubeconfig(context, file.toFile());
        } catch (RuntimeException e) {
            // The parser's message would quote the file, credentials and all.
            throw new BadInputException(
                    (file == null ? "KUBECONFIG" : "--kubeconfig " + file) + ": is not a valid kubeconfig", e);
        }
        NamedContext current = config.getCurrentContext();
        if (context != null && (current == null || !context.equals(current.getName()))) {
            throw new BadInputException("--context: the kubeconfig has no context " + context);
        }
        if (current == null && (file != null || !Files.exists(Path.of(Config.KUBERNETES_SERVICE_ACCOUNT_TOKEN_PATH)))) {
            return Optional.empty();
        }
        config.setNamespace(
                namespace != null ? namespace : Objects.requireNonNullElse(config.getNamespace(), "default"));
        config.setRequestRetryBackoffLimit(RETRIES);
        return Optional.of(config);
    }
}

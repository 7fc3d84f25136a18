package dev.mlmc.controller.airflow;

import dev.mlmc.api.spec.airflow.Airflow;
import dev.mlmc.api.validation.Violation;
import dev.mlmc.controller.settings.Settings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps a run's author from sending the operator, or a Secret, to an address of their choice. */
public final class AirflowAdmission {
    private AirflowAdmission() {}

    public static Optional<Violation> refusal(@Nullable Airflow airflow, Settings.Airflow allowed) {
        if (airflow == null) {
            return Optional.empty();
        }
        if (allowed.allowedUrls().stream().noneMatch(url -> plain(url).equals(plain(airflow.url())))) {
            return Optional.of(new Violation("spec.airflow.url", "is not among the chart's airflow.allowedUrls"));
        }
        if (!allowed.allowedSecrets().contains(airflow.credentialsSecret())) {
            return Optional.of(
                    new Violation("spec.airflow.credentialsSecret", "is not among the chart's airflow.allowedSecrets"));
        }
        return Optional.empty();
    }

    private static String plain(String url) {
        return url.replaceFirst("/$", "");
    }
}

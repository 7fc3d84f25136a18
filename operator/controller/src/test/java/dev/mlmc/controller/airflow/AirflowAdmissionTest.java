package dev.mlmc.controller.airflow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.spec.airflow.Airflow;
import dev.mlmc.api.validation.Violation;
import dev.mlmc.controller.Fixtures;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AirflowAdmissionTest {
    @ParameterizedTest
    @CsvSource({
        "https://airflow.example,       mlmc-airflow,",
        "http://airflow.example,        mlmc-airflow, airflow.allowedUrls",
        "https://airflow.example.test,  mlmc-airflow, airflow.allowedUrls",
        "https://airflow.example/other, mlmc-airflow, airflow.allowedUrls",
        "https://airflow.example,       database,     airflow.allowedSecrets"
    })
    void onlyWhatTheChartListsIsAllowed(String url, String secret, String chartValue) {
        Optional<Violation> refusal =
                AirflowAdmission.refusal(new Airflow(url, secret, null), Fixtures.SETTINGS.airflow());

        assertThat(refusal.map(violation -> violation.message().replaceFirst(".* ", "")))
                .isEqualTo(Optional.ofNullable(chartValue));
    }
}

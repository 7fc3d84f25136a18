package dev.mlmc.airflow.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AirflowClientTest {
    private static final String RUN = "{'dag_id': 'd', 'dag_run_id': 'r', 'state': 'queued', 'conf': {'x': 1}}";
    private static final String ACTIVE = "{'is_paused': false}";

    private final StubAirflow airflow = new StubAirflow();
    private Credentials credentials = new Credentials("ada", "hunter2");
    private final AirflowClient client =
            new AirflowClient(airflow.url(), () -> credentials, new Retry(3, Duration.ofMillis(1)));

    AirflowClientTest() throws IOException {}

    @AfterEach
    void stop() {
        airflow.close();
    }

    @Test
    void aTriggerSendsANullDateOverPlainHttp11() throws Exception {
        airflow.login("one").reply(200, RUN);

        assertThat(client.trigger("d", "r", Map.of("x", 1)).state()).isEqualTo(DagRun.State.QUEUED);
        assertThat(airflow.requests.get(1))
                .isEqualTo(new StubAirflow.Request(
                        "POST /airflow/api/v2/dags/d/dagRuns",
                        "Bearer one",
                        "{\"dag_run_id\":\"r\",\"logical_date\":null,\"conf\":{\"x\":1}}",
                        false));
    }

    @Test
    void aTriggerWhoseReplyWasLostIsAdopted() throws Exception {
        airflow.login("one")
                .reply(StubAirflow.LOST, "")
                .reply(409, "{'detail': {'reason': 'Unique constraint violation'}}")
                .reply(200, RUN);

        assertThat(client.trigger("d", "r", Map.of()).conf().path("x").asInt()).isEqualTo(1);
    }

    @Test
    void aConflictWithAnotherRunIsNoSuccess() {
        airflow.login("one")
                .reply(409, "{'detail': {'reason': 'Unique constraint violation', 'statement': 'INSERT'}}")
                .reply(404, "{}");

        assertThatThrownBy(() -> client.trigger("d", "r", Map.of()))
                .hasMessageEndingWith("dagRuns: Unique constraint violation");
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 403})
    void aTokenIsKeptUntilItIsTurnedDownAndThenTheCredentialsAreReadAgain(int refusal) throws Exception {
        airflow.login("one")
                .reply(200, ACTIVE)
                .reply(200, ACTIVE)
                .reply(refusal, "{}")
                .reply(200, "{'is_paused': true}");

        assertThat(client.isPaused("d")).isFalse();
        credentials = new Credentials(null, "two");
        assertThat(client.isPaused("d")).isFalse();
        assertThat(client.isPaused("d")).isTrue();
        assertThat(airflow.requests)
                .map(StubAirflow.Request::authorization)
                .containsExactly("null", "Bearer one", "Bearer one", "Bearer one", "Bearer two");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            401 | {'detail': 'Invalid credentials'}                                         | AirflowUnauthorized | token: Invalid credentials
            400 | {'detail': 'bad password hunter2'}                                        | AirflowRefused      | bad password ***
            422 | {'detail': [{'loc': ['body', 'a'], 'msg': 'Required', 'input': 'hunter2'}]} | AirflowRefused      | body.a: Required
            404 | <html>hunter2</html>                                                      | AirflowNotFound     | POST /airflow/auth/token
            302 | {}                                                                        | AirflowRefused      | 302 to POST /airflow/auth/token
            200 | <html>                                                                    | AirflowRefused      | API server?
            201 | {}                                                                        | AirflowUnauthorized | empty or malformed
            """)
    void aRefusalIsExplainedAtOnceWithoutThePassword(int status, String body, String reason, String ending) {
        airflow.reply(status, body);

        assertThatThrownBy(() -> client.isPaused("d"))
                .hasMessageEndingWith(ending)
                .hasMessageNotContaining("hunter2")
                .isInstanceOfSatisfying(
                        AirflowException.class, e -> assertThat(e.reason()).isEqualTo(reason));
        assertThat(airflow.requests).hasSize(1);
    }

    @Test
    void retriesEnd() {
        airflow.reply(503, "").reply(429, "").reply(502, "");

        assertThatThrownBy(() -> client.isPaused("d")).hasMessageContaining("502");
        assertThat(airflow.requests).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "null"})
    void shortPagesAreFollowed(String total) throws Exception {
        airflow.login("one");
        for (String rows : List.of("{'dag_run_id': 'a b1'}, {'dag_run_id': 'not a b'}", "{'dag_run_id': 'a b2'}", "")) {
            airflow.reply(200, "{'total_entries': " + total + ", 'dag_runs': [" + rows + "]}");
        }

        assertThat(client.activeDagRuns("a b")).map(DagRun::id).containsExactly("a b1", "a b2");
        assertThat(airflow.requests.get(2).line()).endsWith("run_id_pattern=a%20b&limit=100&offset=2");
    }

    @Test
    void anAssetEventWhoseReplyWasLostIsNotPostedAgain() throws Exception {
        airflow.login("one")
                .reply(
                        200,
                        "{'total_entries': 2, 'assets': [{'id': 1, 'uri': 's3://a/b2'}, {'id': 2, 'uri': 's3://a/b'}]}")
                .reply(200, "{'total_entries': 1, 'asset_events': [{'extra': {'id': 'other'}}]}")
                .reply(StubAirflow.LOST, "")
                .reply(200, "{'total_entries': 1, 'asset_events': [{'extra': {'id': 'ours'}}]}");

        client.postAssetEvent("s3://a/b", Map.of("id", "ours"));

        assertThat(airflow.requests)
                .filteredOn(request -> request.line().equals("POST /airflow/api/v2/assets/events"))
                .singleElement()
                .satisfies(post -> assertThat(post.body()).contains("\"asset_id\":2"));
    }

    @Test
    void credentialsComeFromATokenOrALoginAndAreNeverShown() {
        assertThat(Credentials.from(Map.of("username", "ada\n", "password", " p \n")::get))
                .contains(new Credentials("ada", " p "));
        assertThat(Credentials.from(Map.of("username", "ada", "token", "t\n")::get))
                .contains(new Credentials(null, "t"));
        assertThat(Credentials.from(Map.of("username", "ada")::get)).isEmpty();
        assertThat(credentials.toString()).doesNotContain("hunter2");
    }
}

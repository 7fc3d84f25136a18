package dev.mlmc.bench.cluster;

import java.io.IOException;

/**
 * Counts the operator's writes in one namespace, those that change nothing included. The API server does the counting:
 * a FlowSchema that matches only those requests gives them a metric of their own.
 */
record WriteCounter(Namespace namespace) {
    static WriteCounter start(Namespace namespace) throws IOException, InterruptedException {
        String uid = namespace
                .get("namespace/" + namespace.name())
                .at("/metadata/uid")
                .asText();
        TestCluster.kubectl("create", "-f", TestCluster.file("""
                apiVersion: flowcontrol.apiserver.k8s.io/v1
                kind: FlowSchema
                metadata:
                  name: %1$s
                  ownerReferences: [{apiVersion: v1, kind: Namespace, name: %1$s, uid: %2$s}]
                spec:
                  matchingPrecedence: 1000
                  priorityLevelConfiguration: {name: workload-low}
                  rules:
                    - subjects: [{kind: ServiceAccount, serviceAccount: {namespace: %3$s, name: mlmc-operator}}]
                      resourceRules:
                        - verbs: [create, update, patch, delete, deletecollection]
                          apiGroups: ["*"]
                          resources: ["*"]
                          namespaces: [%1$s]
                """.formatted(namespace.name(), uid, TestCluster.SYSTEM)));
        return new WriteCounter(namespace);
    }

    long count() throws IOException, InterruptedException {
        return TestCluster.metric(
                "/metrics", "apiserver_flowcontrol_dispatched_requests_total{flow_schema=\"" + namespace.name() + "\"");
    }
}

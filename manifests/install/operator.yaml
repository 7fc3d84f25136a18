# Generated from the chart by helm/generate. Do not edit.
---
# Source: mlmc-operator/templates/rbac.yaml
apiVersion: v1
kind: ServiceAccount
metadata:
  name: mlmc-operator
  namespace: "mlmc-system"
  labels:
    app.kubernetes.io/name: mlmc-operator
    app.kubernetes.io/instance: "mlmc"
    app.kubernetes.io/version: "0.2.0"
---
# Source: mlmc-operator/templates/settings.yaml
apiVersion: v1
kind: ConfigMap
metadata:
  name: mlmc-operator
  namespace: "mlmc-system"
  labels:
    app.kubernetes.io/name: mlmc-operator
    app.kubernetes.io/instance: "mlmc"
    app.kubernetes.io/version: "0.2.0"
data:
  settings.yaml: |
    airflow:
      allowedSecrets:
      - mlmc-airflow
      allowedUrls: []
    coordinator:
      nodeSelector: {}
      priorityClassName: ""
      resources:
        limits:
          memory: 384Mi
        requests:
          cpu: 250m
          memory: 256Mi
      storage:
        className: ""
        size: 1Gi
      tolerations: []
    exposure:
      annotations: {}
      host: ""
      serviceType: ClusterIP
    image:
      pullPolicy: IfNotPresent
      pullSecrets: []
    logLevel: info
    maxActiveRuns: 0
    networkPolicy:
      coordinatorPeers: []
      enabled: true
    runAsUser: 65532
    slurm:
      allowedSecrets:
      - mlmc-slurm
      allowedUrls: []
    watchNamespaces: []
    workers:
      allowHostPaths: false
      allowPrivileges: false
      allowedServiceAccounts: []
      gitImage: alpine/git:v2.49.1
      limitCpu: false
---
# Source: mlmc-operator/templates/crds.yaml
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  annotations:
    helm.sh/resource-policy: keep
  name: mlmccampaigns.mlmc.dev
spec:
  group: mlmc.dev
  names:
    kind: MLMCCampaign
    plural: mlmccampaigns
    singular: mlmccampaign
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .status.phase
      name: Phase
      type: string
    - jsonPath: .status.progress
      name: Runs
      type: string
    - jsonPath: .status.reason
      name: Reason
      type: string
    - jsonPath: .status.message
      name: Message
      priority: 1
      type: string
    - jsonPath: .metadata.creationTimestamp
      name: Age
      type: date
    name: v1alpha1
    schema:
      openAPIV3Schema:
        description: 'A family of runs: one for each combination of a matrix''s values.'
        properties:
          spec:
            description: What is asked for.
            properties:
              airflow:
                description: The Airflow server that is told when the campaign ends.
                  Its runs have their own in the template.
                properties:
                  credentialsSecret:
                    default: mlmc-airflow
                    description: The Secret, in the same namespace, with username
                      and password, or token. Local runs read MLMC_AIRFLOW_USERNAME
                      and MLMC_AIRFLOW_PASSWORD, or MLMC_AIRFLOW_TOKEN.
                    maxLength: 253
                    pattern: ^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$
                    type: string
                  onCompletion:
                    description: What to trigger in Airflow at the end, once for each
                      result.
                    properties:
                      asset:
                        description: The URI of the asset to post an event for, with
                          the results as its extra. Give this or dag.
                        maxLength: 1500
                        minLength: 1
                        type: string
                      dag:
                        description: The DAG to trigger, with the results as its conf.
                          Give this or asset.
                        maxLength: 250
                        pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]*$
                        type: string
                      onlyIfSucceeded:
                        default: false
                        description: Tells Airflow nothing of a failure.
                        type: boolean
                    type: object
                    x-kubernetes-validations:
                    - message: needs exactly one of dag, asset
                      rule: has(self.dag) != has(self.asset)
                  url:
                    description: The address of Airflow 3's API server, such as https://airflow.example.org.
                      On a cluster, the chart must list it.
                    maxLength: 512
                    pattern: ^https?://([A-Za-z0-9.-]+|\[[0-9A-Fa-f:]+\])(:[0-9]{1,5})?(/[A-Za-z0-9._~-]+)*/?$
                    type: string
                required:
                - url
                type: object
              matrix:
                description: The fields that vary. There is one run for each combination
                  of their values, 500 at most.
                items:
                  properties:
                    path:
                      description: A field of the run's spec, such as model.builtin.parameters.strike
                        or pools[0].slots. An entry of a list may also be picked by
                        its name, as pools[gpu].slots, and a key with dots is written
                        in brackets.
                      maxLength: 200
                      pattern: ^[A-Za-z]+([.][A-Za-z0-9_-]+|\[[A-Za-z0-9_./-]+\])*$
                      type: string
                    values:
                      description: The values that the field takes. A mapping or a
                        list replaces the field as a whole.
                      items:
                        x-kubernetes-preserve-unknown-fields: true
                      maxItems: 500
                      minItems: 1
                      type: array
                  required:
                  - path
                  - values
                  type: object
                maxItems: 8
                minItems: 1
                type: array
                x-kubernetes-validations:
                - message: a path is used twice
                  rule: self.all(a, self.exists_one(b, a.path == b.path))
              maxConcurrentRuns:
                default: 4
                description: How many runs may be under way at once. Local runs go
                  one at a time.
                format: int32
                maximum: 500
                minimum: 1
                type: integer
              prune:
                default: false
                description: Deletes runs, with their results, that an edit has removed
                  from the campaign. Otherwise they are kept, and suspended if they
                  have not ended.
                type: boolean
              template:
                description: What the runs have in common.
                properties:
                  spec:
                    description: The spec of an MLMCRun, less what the matrix supplies.
                      See `kubectl explain mlmcrun.spec`.
                    properties:
                      airflow:
                        description: The Airflow server that starts the workers of
                          Airflow pools, or is told when the run ends.
                        properties:
                          credentialsSecret:
                            description: The Secret, in the same namespace, with username
                              and password, or token. Local runs read MLMC_AIRFLOW_USERNAME
                              and MLMC_AIRFLOW_PASSWORD, or MLMC_AIRFLOW_TOKEN.
                            maxLength: 253
                            pattern: ^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$
                            type: string
                          onCompletion:
                            description: What to trigger in Airflow at the end, once
                              for each result.
                            properties:
                              asset:
                                description: The URI of the asset to post an event
                                  for, with the results as its extra. Give this or
                                  dag.
                                maxLength: 1500
                                minLength: 1
                                type: string
                              dag:
                                description: The DAG to trigger, with the results
                                  as its conf. Give this or asset.
                                maxLength: 250
                                pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]*$
                                type: string
                              onlyIfSucceeded:
                                description: Tells Airflow nothing of a failure.
                                type: boolean
                            type: object
                          url:
                            description: The address of Airflow 3's API server, such
                              as https://airflow.example.org. On a cluster, the chart
                              must list it.
                            maxLength: 512
                            pattern: ^https?://([A-Za-z0-9.-]+|\[[0-9A-Fa-f:]+\])(:[0-9]{1,5})?(/[A-Za-z0-9._~-]+)*/?$
                            type: string
                        type: object
                      budget:
                        description: The most that the run may spend. Without a target,
                          the run finds the least error that this buys.
                        properties:
                          method:
                            description: How a run without a target spends it. direct,
                              the default, plans for the least error within all that
                              is left. continuation meets one falling tolerance after
                              another, as Baumgarten et al. do.
                            enum:
                            - continuation
                            - direct
                            type: string
                          slotHours:
                            description: The hours of all slots in all pools, added
                              up.
                            exclusiveMinimum: true
                            minimum: 0
                            type: number
                          time:
                            description: Wall time while running, such as 90s, 1h30m
                              or 2d.
                            maxLength: 32
                            pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                            type: string
                        type: object
                      coordinator:
                        description: The pod that plans the run and keeps its state.
                          Ignored by local runs.
                        properties:
                          affinity:
                            description: The coordinator's affinity.
                            properties:
                              nodeAffinity:
                                description: As in a Kubernetes Affinity.
                                properties:
                                  preferredDuringSchedulingIgnoredDuringExecution:
                                    description: As in a Kubernetes Affinity.
                                    items:
                                      properties:
                                        preference:
                                          description: As in a Kubernetes Affinity.
                                          properties:
                                            matchExpressions:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                properties:
                                                  key:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  operator:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  values:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                            matchFields:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                properties:
                                                  key:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  operator:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  values:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                          type: object
                                        weight:
                                          description: As in a Kubernetes Affinity.
                                          type: integer
                                      type: object
                                    type: array
                                  requiredDuringSchedulingIgnoredDuringExecution:
                                    description: As in a Kubernetes Affinity.
                                    properties:
                                      nodeSelectorTerms:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          properties:
                                            matchExpressions:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                properties:
                                                  key:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  operator:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  values:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                            matchFields:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                properties:
                                                  key:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  operator:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  values:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                          type: object
                                        type: array
                                    type: object
                                type: object
                              podAffinity:
                                description: As in a Kubernetes Affinity.
                                properties:
                                  preferredDuringSchedulingIgnoredDuringExecution:
                                    description: As in a Kubernetes Affinity.
                                    items:
                                      properties:
                                        podAffinityTerm:
                                          description: As in a Kubernetes Affinity.
                                          properties:
                                            labelSelector:
                                              description: As in a Kubernetes Affinity.
                                              properties:
                                                matchExpressions:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  items:
                                                    properties:
                                                      key:
                                                        description: As in a Kubernetes
                                                          Affinity.
                                                        type: string
                                                      operator:
                                                        description: As in a Kubernetes
                                                          Affinity.
                                                        type: string
                                                      values:
                                                        description: As in a Kubernetes
                                                          Affinity.
                                                        items:
                                                          type: string
                                                        type: array
                                                    type: object
                                                  type: array
                                                matchLabels:
                                                  additionalProperties:
                                                    type: string
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  type: object
                                              type: object
                                            matchLabelKeys:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                            mismatchLabelKeys:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                            namespaceSelector:
                                              description: As in a Kubernetes Affinity.
                                              properties:
                                                matchExpressions:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  items:
                                                    properties:
                                                      key:
                                                        description: As in a Kubernetes
                                                          Affinity.
                                                        type: string
                                                      operator:
                                                        description: As in a Kubernetes
                                                          Affinity.
                                                        type: string
                                                      values:
                                                        description: As in a Kubernetes
                                                          Affinity.
                                                        items:
                                                          type: string
                                                        type: array
                                                    type: object
                                                  type: array
                                                matchLabels:
                                                  additionalProperties:
                                                    type: string
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  type: object
                                              type: object
                                            namespaces:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                            topologyKey:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                          type: object
                                        weight:
                                          description: As in a Kubernetes Affinity.
                                          type: integer
                                      type: object
                                    type: array
                                  requiredDuringSchedulingIgnoredDuringExecution:
                                    description: As in a Kubernetes Affinity.
                                    items:
                                      properties:
                                        labelSelector:
                                          description: As in a Kubernetes Affinity.
                                          properties:
                                            matchExpressions:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                properties:
                                                  key:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  operator:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  values:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              description: As in a Kubernetes Affinity.
                                              type: object
                                          type: object
                                        matchLabelKeys:
                                          description: As in a Kubernetes Affinity.
                                          items:
                                            type: string
                                          type: array
                                        mismatchLabelKeys:
                                          description: As in a Kubernetes Affinity.
                                          items:
                                            type: string
                                          type: array
                                        namespaceSelector:
                                          description: As in a Kubernetes Affinity.
                                          properties:
                                            matchExpressions:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                properties:
                                                  key:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  operator:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  values:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              description: As in a Kubernetes Affinity.
                                              type: object
                                          type: object
                                        namespaces:
                                          description: As in a Kubernetes Affinity.
                                          items:
                                            type: string
                                          type: array
                                        topologyKey:
                                          description: As in a Kubernetes Affinity.
                                          type: string
                                      type: object
                                    type: array
                                type: object
                              podAntiAffinity:
                                description: As in a Kubernetes Affinity.
                                properties:
                                  preferredDuringSchedulingIgnoredDuringExecution:
                                    description: As in a Kubernetes Affinity.
                                    items:
                                      properties:
                                        podAffinityTerm:
                                          description: As in a Kubernetes Affinity.
                                          properties:
                                            labelSelector:
                                              description: As in a Kubernetes Affinity.
                                              properties:
                                                matchExpressions:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  items:
                                                    properties:
                                                      key:
                                                        description: As in a Kubernetes
                                                          Affinity.
                                                        type: string
                                                      operator:
                                                        description: As in a Kubernetes
                                                          Affinity.
                                                        type: string
                                                      values:
                                                        description: As in a Kubernetes
                                                          Affinity.
                                                        items:
                                                          type: string
                                                        type: array
                                                    type: object
                                                  type: array
                                                matchLabels:
                                                  additionalProperties:
                                                    type: string
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  type: object
                                              type: object
                                            matchLabelKeys:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                            mismatchLabelKeys:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                            namespaceSelector:
                                              description: As in a Kubernetes Affinity.
                                              properties:
                                                matchExpressions:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  items:
                                                    properties:
                                                      key:
                                                        description: As in a Kubernetes
                                                          Affinity.
                                                        type: string
                                                      operator:
                                                        description: As in a Kubernetes
                                                          Affinity.
                                                        type: string
                                                      values:
                                                        description: As in a Kubernetes
                                                          Affinity.
                                                        items:
                                                          type: string
                                                        type: array
                                                    type: object
                                                  type: array
                                                matchLabels:
                                                  additionalProperties:
                                                    type: string
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  type: object
                                              type: object
                                            namespaces:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                            topologyKey:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                          type: object
                                        weight:
                                          description: As in a Kubernetes Affinity.
                                          type: integer
                                      type: object
                                    type: array
                                  requiredDuringSchedulingIgnoredDuringExecution:
                                    description: As in a Kubernetes Affinity.
                                    items:
                                      properties:
                                        labelSelector:
                                          description: As in a Kubernetes Affinity.
                                          properties:
                                            matchExpressions:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                properties:
                                                  key:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  operator:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  values:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              description: As in a Kubernetes Affinity.
                                              type: object
                                          type: object
                                        matchLabelKeys:
                                          description: As in a Kubernetes Affinity.
                                          items:
                                            type: string
                                          type: array
                                        mismatchLabelKeys:
                                          description: As in a Kubernetes Affinity.
                                          items:
                                            type: string
                                          type: array
                                        namespaceSelector:
                                          description: As in a Kubernetes Affinity.
                                          properties:
                                            matchExpressions:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                properties:
                                                  key:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  operator:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: string
                                                  values:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              description: As in a Kubernetes Affinity.
                                              type: object
                                          type: object
                                        namespaces:
                                          description: As in a Kubernetes Affinity.
                                          items:
                                            type: string
                                          type: array
                                        topologyKey:
                                          description: As in a Kubernetes Affinity.
                                          type: string
                                      type: object
                                    type: array
                                type: object
                            type: object
                          annotations:
                            additionalProperties:
                              type: string
                            description: Annotations for those pods.
                            maxProperties: 64
                            type: object
                          expose:
                            description: Lets workers outside the cluster join over
                              TLS. An Airflow or Slurm pool implies it.
                            type: boolean
                          fanOut:
                            description: The most workers that report to the coordinator
                              itself. Beyond that, the operator adds relays, each
                              of which serves this many. By default 1000.
                            format: int32
                            minimum: 1
                            type: integer
                          labels:
                            additionalProperties:
                              type: string
                            description: Labels for the pods of the coordinator and
                              its relays.
                            maxProperties: 64
                            type: object
                          nodeSelector:
                            additionalProperties:
                              type: string
                            description: Labels that the coordinator's node must have.
                            maxProperties: 64
                            type: object
                          resources:
                            additionalProperties:
                              minimum: 0
                              pattern: ^([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([KMGTPE]i|[numkMGTPE]|[eE][-+]?[0-9]{1,2})?$
                              x-kubernetes-preserve-unknown-fields: true
                            description: 'What the coordinator requests, such as {cpu:
                              1, memory: 512Mi}. By default the chart''s.'
                            maxProperties: 16
                            type: object
                          storageClassName:
                            description: The volume's storage class. By default the
                              chart's or the cluster's.
                            maxLength: 253
                            type: string
                          storageSize:
                            description: The size of the volume that holds the run's
                              state. By default the chart's.
                            minimum: 0
                            pattern: ^([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([KMGTPE]i|[numkMGTPE]|[eE][-+]?[0-9]{1,2})?$
                            x-kubernetes-preserve-unknown-fields: true
                          tolerations:
                            description: The coordinator's tolerations.
                            items:
                              properties:
                                effect:
                                  description: As in a Kubernetes Toleration.
                                  type: string
                                key:
                                  description: As in a Kubernetes Toleration.
                                  type: string
                                operator:
                                  description: As in a Kubernetes Toleration.
                                  type: string
                                tolerationSeconds:
                                  description: As in a Kubernetes Toleration.
                                  type: integer
                                value:
                                  description: As in a Kubernetes Toleration.
                                  type: string
                              type: object
                            maxItems: 64
                            type: array
                        type: object
                      correlations:
                        description: Rank correlations between pairs of inputs, imposed
                          by a Gaussian copula. Other pairs have none.
                        items:
                          properties:
                            between:
                              description: The names of two inputs that are single
                                numbers.
                              items:
                                type: string
                              maxItems: 2
                              minItems: 2
                              type: array
                            rank:
                              description: Spearman's rank correlation, from -1 to
                                1.
                              maximum: 1
                              minimum: -1
                              type: number
                          type: object
                        maxItems: 1024
                        type: array
                      estimator:
                        description: 'multilevel, the default: the telescoping sum.
                          bestLinear: the best weights on groups of levels, which
                          pays when a mix of cheap levels predicts the finest well.
                          It cannot change once a sample has succeeded.'
                        enum:
                        - bestLinear
                        - multilevel
                        type: string
                      failurePolicy:
                        description: What the run does when samples fail, or its simulator
                          changes.
                        properties:
                          ifSimulatorChanged:
                            description: 'What a resumed run does if its simulator
                              no longer gives the stored values: refuse to go on (the
                              default), or keep the stored samples unchecked.'
                            enum:
                            - keep
                            - refuse
                            type: string
                          maxAttempts:
                            description: How often a sample that crashes its worker
                              is tried before it counts as failed. Evictions do not
                              count.
                            format: int32
                            maximum: 1000
                            minimum: 1
                            type: integer
                          maxFailedFraction:
                            description: The fraction of a level's samples that the
                              model may fail to compute before the run fails.
                            maximum: 1
                            minimum: 0
                            type: number
                          retryFailed:
                            description: Raise this number to run the samples that
                              have failed so far again, as `mlmc run --retry-failed`
                              does.
                            format: int32
                            minimum: 0
                            type: integer
                        type: object
                      git:
                        description: A Git commit that worker pods check out, in place
                          of the manifest's folder. Local runs use that folder itself.
                        properties:
                          commit:
                            description: The commit's full hash. A branch or a tag
                              could move under the run. It cannot change once a sample
                              has succeeded.
                            maxLength: 40
                            pattern: ^[0-9a-f]{40}$
                            type: string
                          credentialsSecret:
                            description: A Secret, in the same namespace, with username
                              and password. The password may be a token.
                            maxLength: 253
                            pattern: ^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$
                            type: string
                          path:
                            description: The folder in the repository at which relative
                              paths start. By default its top. It cannot change once
                              a sample has succeeded.
                            maxLength: 512
                            pattern: ^[^/].*$
                            type: string
                          url:
                            description: The repository, such as https://git.example.org/lab/beam.git,
                              without a password.
                            maxLength: 512
                            pattern: ^(https?|git)://([A-Za-z0-9.-]+|\[[0-9A-Fa-f:]+\])(:[0-9]{1,5})?/[A-Za-z0-9._~%+/-]+$
                            type: string
                        type: object
                      hierarchy:
                        description: How the levels relate to each other, which the
                          estimate of the bias rests on. By default they are ever
                          finer approximations.
                        properties:
                          extrapolate:
                            description: Removes the bias of that order by Richardson
                              extrapolation, and states what remains.
                            type: boolean
                          kind:
                            description: 'refinement, the default: ever finer approximations
                              of a limit that none reaches. models: unlike models,
                              of which the last is the truth.'
                            enum:
                            - models
                            - refinement
                            type: string
                          order:
                            description: The bias falls as the step, or as 1 over
                              the count, to this power. It is checked against the
                              samples. Without a parameter that measures refinement,
                              each level is taken to halve the step.
                            maximum: 16
                            minimum: 0.1
                            type: number
                          resolution:
                            description: 'The level parameter that measures refinement:
                              a count that rises, or a step that falls. By default
                              the run finds it from the samples.'
                            maxLength: 253
                            minLength: 1
                            type: string
                        type: object
                      inputs:
                        description: Random inputs that mlmc draws for the simulator.
                          The fine and coarse halves of a sample share them.
                        items:
                          properties:
                            beta:
                              description: Beta, stretched between two bounds.
                              properties:
                                alpha:
                                  description: The first shape parameter.
                                  exclusiveMinimum: true
                                  minimum: 0
                                  type: number
                                beta:
                                  description: The second shape parameter.
                                  exclusiveMinimum: true
                                  minimum: 0
                                  type: number
                                lower:
                                  description: The least value. By default 0.0.
                                  type: number
                                upper:
                                  description: The greatest value. By default 1.0.
                                  type: number
                              type: object
                            discrete:
                              description: One of a list of values.
                              properties:
                                values:
                                  description: 'The possible values: numbers or words.'
                                  items:
                                    x-kubernetes-preserve-unknown-fields: true
                                  maxItems: 10000
                                  minItems: 1
                                  type: array
                                weights:
                                  description: Each value's relative weight. By default
                                    they are equally likely.
                                  items:
                                    type: number
                                  maxItems: 10000
                                  type: array
                              type: object
                            exponential:
                              description: Exponential.
                              properties:
                                mean:
                                  description: The mean, which is 1 over the rate.
                                  exclusiveMinimum: true
                                  minimum: 0
                                  type: number
                              type: object
                            gamma:
                              description: Gamma.
                              properties:
                                scale:
                                  description: 'The scale, not the rate: the mean
                                    is shape times scale.'
                                  exclusiveMinimum: true
                                  minimum: 0
                                  type: number
                                shape:
                                  description: The shape.
                                  exclusiveMinimum: true
                                  minimum: 0
                                  type: number
                              type: object
                            group:
                              description: 'For the statistic sensitivity: inputs
                                with the same group get their indices together, under
                                this name.'
                              maxLength: 63
                              pattern: ^[A-Za-z_][A-Za-z0-9_.-]*$
                              type: string
                            gumbel:
                              description: Gumbel, for maxima.
                              properties:
                                location:
                                  description: The most likely value.
                                  type: number
                                scale:
                                  description: The scale.
                                  exclusiveMinimum: true
                                  minimum: 0
                                  type: number
                              type: object
                            logUniform:
                              description: A positive value whose logarithm is uniform.
                              properties:
                                lower:
                                  description: The least value.
                                  exclusiveMinimum: true
                                  minimum: 0
                                  type: number
                                upper:
                                  description: The greatest value.
                                  type: number
                              type: object
                            lognormal:
                              description: A value whose logarithm is normal.
                              properties:
                                logMean:
                                  description: The mean of the natural logarithm.
                                  type: number
                                logStandardDeviation:
                                  description: The standard deviation of the natural
                                    logarithm.
                                  exclusiveMinimum: true
                                  minimum: 0
                                  type: number
                              type: object
                            name:
                              description: The name by which the simulator gets the
                                value.
                              maxLength: 63
                              pattern: ^[A-Za-z_][A-Za-z0-9_.-]*$
                              type: string
                            normal:
                              description: Normal.
                              properties:
                                mean:
                                  description: The mean.
                                  type: number
                                standardDeviation:
                                  description: The standard deviation.
                                  exclusiveMinimum: true
                                  minimum: 0
                                  type: number
                              type: object
                            size:
                              description: Makes the input a vector of this many independent
                                values.
                              format: int32
                              maximum: 1000000
                              minimum: 1
                              type: integer
                            table:
                              description: A row at random from a table. Its cells
                                are named as in site.depth.
                              properties:
                                columns:
                                  description: The columns to use. By default all.
                                  items:
                                    type: string
                                  maxItems: 256
                                  type: array
                                decimal:
                                  description: The file's decimal sign, point or comma.
                                    It is needed only where 1,234 could mean either.
                                  enum:
                                  - comma
                                  - point
                                  type: string
                                file:
                                  description: 'A CSV file with a header: in model.files,
                                    beside the manifest or in model.folder.'
                                  maxLength: 1024
                                  minLength: 1
                                  type: string
                              type: object
                            triangular:
                              description: Triangular.
                              properties:
                                lower:
                                  description: The least value.
                                  type: number
                                mode:
                                  description: The most likely value.
                                  type: number
                                upper:
                                  description: The greatest value.
                                  type: number
                              type: object
                            truncatedNormal:
                              description: A normal distribution cut off at two bounds.
                              properties:
                                lower:
                                  description: The least value. By default there is
                                    none.
                                  type: number
                                mean:
                                  description: The mean before truncation.
                                  type: number
                                standardDeviation:
                                  description: The standard deviation before truncation.
                                  exclusiveMinimum: true
                                  minimum: 0
                                  type: number
                                upper:
                                  description: The greatest value. By default there
                                    is none.
                                  type: number
                              type: object
                            uniform:
                              description: Uniform between two bounds.
                              properties:
                                lower:
                                  description: The least value.
                                  type: number
                                upper:
                                  description: The greatest value.
                                  type: number
                              type: object
                            weibull:
                              description: Weibull.
                              properties:
                                scale:
                                  description: The scale.
                                  exclusiveMinimum: true
                                  minimum: 0
                                  type: number
                                shape:
                                  description: The shape.
                                  exclusiveMinimum: true
                                  minimum: 0
                                  type: number
                              type: object
                          type: object
                        maxItems: 256
                        type: array
                      keepSamples:
                        description: Keeps every sample's outputs in the run's state,
                          for `mlmc export --table samples`. Each value takes 8 bytes.
                        type: boolean
                      levels:
                        description: The levels, coarsest first. A built-in model
                          brings its own. Levels may be added at the end later.
                        items:
                          properties:
                            model:
                              description: 'This level''s simulator, in place of spec.model:
                                a command, a Python function or a UM-Bridge server.
                                It runs in the image of spec.model.'
                              properties:
                                builtin:
                                  description: A model that ships with mlmc; `mlmc
                                    models` lists them.
                                  properties:
                                    name:
                                      description: The model's name, such as gbm.
                                      maxLength: 63
                                      minLength: 1
                                      type: string
                                    parameters:
                                      description: The model's own settings.
                                      type: object
                                      x-kubernetes-preserve-unknown-fields: true
                                  type: object
                                command:
                                  description: Any program, run without a shell.
                                  properties:
                                    after:
                                      description: Steps after run, such as one that
                                        extracts the outputs.
                                      items:
                                        items:
                                          type: string
                                        type: array
                                      maxItems: 16
                                      type: array
                                    before:
                                      description: Steps ahead of run, such as a mesher,
                                        each a program and its arguments. All steps
                                        share the working folder.
                                      items:
                                        items:
                                          type: string
                                        type: array
                                      maxItems: 16
                                      type: array
                                    dakota:
                                      description: 'Call the program as a Dakota analysis
                                        driver, with a parameters file in this format:
                                        standard, aprepro or json.'
                                      enum:
                                      - aprepro
                                      - json
                                      - standard
                                      type: string
                                    format:
                                      description: 'How the outputs are written: numbers
                                        on the last non-empty line, json, or named
                                        (name = value lines). By default numbers.'
                                      enum:
                                      - json
                                      - named
                                      - numbers
                                      type: string
                                    persistent:
                                      description: Keep one process alive and send
                                        it batches over standard input and output.
                                        By default false.
                                      type: boolean
                                    read:
                                      additionalProperties:
                                        properties:
                                          column:
                                            description: 'A column of a table, by
                                              its header: the last row, or with a
                                              size, the whole column.'
                                            maxLength: 255
                                            minLength: 1
                                            type: string
                                          file:
                                            description: A file in the working folder.
                                              By default the command's resultFile,
                                              or else what it prints.
                                            maxLength: 255
                                            minLength: 1
                                            type: string
                                          jsonPath:
                                            description: A place in JSON, such as
                                              forces.drag or steps[-1].flux.
                                            maxLength: 255
                                            minLength: 1
                                            type: string
                                          pattern:
                                            description: A regular expression whose
                                              last match holds the value in parentheses.
                                            maxLength: 1024
                                            minLength: 1
                                            type: string
                                        type: object
                                      description: By output name, in place of outputs[].read,
                                        for levels whose programs write in different
                                        ways. {} leaves an output to format.
                                      maxProperties: 64
                                      type: object
                                    request:
                                      description: What a persistent process is sent
                                        for each call, such as "$(cells) $(porosity)".
                                        By default the level, the seed and every input.
                                      maxLength: 4096
                                      minLength: 1
                                      type: string
                                    resultFile:
                                      description: The file in the working folder
                                        that holds the outputs. By default they are
                                        printed.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    run:
                                      description: The program and its arguments.
                                        $(name) is a level parameter, an input, or
                                        one of level, seed, seed31, slots, pool, sourceFolder,
                                        restartFolder; $$( gives a literal $(. $(name:%10.3f)
                                        formats a value as printf does.
                                      items:
                                        type: string
                                      maxItems: 256
                                      minItems: 1
                                      type: array
                                    templates:
                                      description: Files of model.files or model.folder
                                        in which $(name) is filled in for each call.
                                      items:
                                        type: string
                                      maxItems: 64
                                      type: array
                                  type: object
                                coupled:
                                  description: Whether one call returns the fine level's
                                    values and then the coarse level's. By default
                                    false.
                                  type: boolean
                                files:
                                  additionalProperties:
                                    type: string
                                  description: Small text files by name, laid in the
                                    simulator's working folder.
                                  maxProperties: 64
                                  type: object
                                folder:
                                  description: A folder beside the manifest, such
                                    as a solver's case. What it holds appears in each
                                    call's working folder.
                                  maxLength: 1024
                                  minLength: 1
                                  type: string
                                image:
                                  description: The image that workers run in. It needs
                                    no Java. Ignored by local runs.
                                  maxLength: 512
                                  minLength: 1
                                  type: string
                                java:
                                  description: A Java class in a jar.
                                  properties:
                                    className:
                                      description: The class's full name. By default,
                                        the one model that the jar declares as a service.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    jar:
                                      description: The jar's path, in the image or
                                        relative to the manifest.
                                      maxLength: 1024
                                      minLength: 1
                                      type: string
                                    parameters:
                                      description: The model's own settings.
                                      type: object
                                      x-kubernetes-preserve-unknown-fields: true
                                  type: object
                                python:
                                  description: A Python function.
                                  properties:
                                    function:
                                      description: module:function. The module is
                                        in model.files, beside the manifest or in
                                        the image.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    interpreter:
                                      description: The interpreter to run. By default
                                        python3.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    vectorised:
                                      description: Whether the function takes and
                                        returns NumPy arrays of many samples. By default
                                        false.
                                      type: boolean
                                  type: object
                                restart:
                                  description: 'For samples that take hours: gives
                                    each call a folder that it gets back after an
                                    eviction or a time limit.'
                                  properties:
                                    folder:
                                      description: 'Where each call gets a folder
                                        for its restart files: a path from the manifest''s
                                        folder. On a cluster it must be on a volume
                                        that all workers share.'
                                      maxLength: 1024
                                      minLength: 1
                                      type: string
                                    grace:
                                      description: How long it may take after the
                                        warning to write a restart file and end. By
                                        default 20s.
                                      maxLength: 64
                                      pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                                      type: string
                                    interval:
                                      description: How often the simulator writes
                                        a restart file, such as 10m. It tells the
                                        planner how much work a lost worker costs.
                                      maxLength: 64
                                      pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                                      type: string
                                    signal:
                                      description: 'The signal that warns the simulator
                                        before it is killed: SIGTERM, SIGINT, SIGUSR1
                                        or SIGUSR2. By default SIGTERM.'
                                      enum:
                                      - SIGINT
                                      - SIGTERM
                                      - SIGUSR1
                                      - SIGUSR2
                                      type: string
                                  type: object
                                separable:
                                  description: 'For a coupled or Java model under
                                    estimator: bestLinear. It says that each level,
                                    computed alone, uses a sample''s random input
                                    as all the others do.'
                                  type: boolean
                                timeout:
                                  description: The time limit for one call of a command,
                                    Python function or UM-Bridge server, such as 10m.
                                    The whole process tree is then killed and the
                                    sample fails.
                                  maxLength: 64
                                  pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                                  type: string
                                umbridge:
                                  description: A UM-Bridge server. A level's parameters
                                    are its config.
                                  properties:
                                    name:
                                      description: The model's name on the server.
                                        By default forward.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    server:
                                      description: A server to start beside each worker,
                                        sized for its level. Give this or url.
                                      properties:
                                        command:
                                          description: The command that starts the
                                            server. By default, the image's own. Without
                                            an image it runs in model.image.
                                          items:
                                            type: string
                                          maxItems: 256
                                          type: array
                                        image:
                                          description: The server's image. Ignored
                                            by local runs.
                                          maxLength: 512
                                          minLength: 1
                                          type: string
                                        port:
                                          description: The port that the server listens
                                            on. It is also PORT in the server's environment.
                                            By default 4242.
                                          format: int32
                                          maximum: 65535
                                          minimum: 1
                                          type: integer
                                      type: object
                                    url:
                                      description: The address of a running server.
                                        Give this or server.
                                      maxLength: 2048
                                      minLength: 1
                                      type: string
                                  type: object
                              type: object
                            parameters:
                              description: The simulator's settings on this level,
                                such as a mesh size. They cannot change once a sample
                                has succeeded.
                              type: object
                              x-kubernetes-preserve-unknown-fields: true
                            prior:
                              description: The level's variance and cost, if you know
                                them. `mlmc plan` and `mlmc simulate` then need not
                                measure them.
                              properties:
                                bias:
                                  description: The bias that is left if this is the
                                    finest level.
                                  minimum: 0
                                  type: number
                                covariances:
                                  description: 'For plans with estimator: bestLinear:
                                    the output''s covariance with each level from
                                    0 to this one. The last is its variance.'
                                  items:
                                    type: number
                                  maxItems: 32
                                  type: array
                                evaluationSlotSeconds:
                                  additionalProperties:
                                    type: number
                                  description: 'For estimator: bestLinear: the cost
                                    of this level alone, by pool. A pool left out
                                    cannot run the level.'
                                  maxProperties: 16
                                  type: object
                                failureRate:
                                  description: The chance that the machine loses an
                                    attempt. By default 0.0.
                                  exclusiveMaximum: true
                                  maximum: 1
                                  minimum: 0
                                  type: number
                                outputVariance:
                                  description: The variance of the output itself on
                                    this level.
                                  minimum: 0
                                  type: number
                                samples:
                                  description: Samples already computed. Only `mlmc
                                    plan` counts them. By default 0.
                                  format: int64
                                  minimum: 0
                                  type: integer
                                slotSeconds:
                                  additionalProperties:
                                    type: number
                                  description: The cost of one sample, by pool. A
                                    pool left out cannot run the level.
                                  maxProperties: 16
                                  type: object
                                variance:
                                  description: The variance of fine minus coarse;
                                    at level 0, of the output.
                                  minimum: 0
                                  type: number
                              type: object
                          type: object
                        maxItems: 32
                        type: array
                      model:
                        description: The simulator of each level that has no model
                          of its own. Only `mlmc plan` and `mlmc simulate` work without
                          one, from the levels' priors. It cannot change once a sample
                          has succeeded.
                        properties:
                          builtin:
                            description: A model that ships with mlmc; `mlmc models`
                              lists them.
                            properties:
                              name:
                                description: The model's name, such as gbm.
                                maxLength: 63
                                minLength: 1
                                type: string
                              parameters:
                                description: The model's own settings.
                                type: object
                                x-kubernetes-preserve-unknown-fields: true
                            type: object
                          command:
                            description: Any program, run without a shell.
                            properties:
                              after:
                                description: Steps after run, such as one that extracts
                                  the outputs.
                                items:
                                  items:
                                    type: string
                                  type: array
                                maxItems: 16
                                type: array
                              before:
                                description: Steps ahead of run, such as a mesher,
                                  each a program and its arguments. All steps share
                                  the working folder.
                                items:
                                  items:
                                    type: string
                                  type: array
                                maxItems: 16
                                type: array
                              dakota:
                                description: 'Call the program as a Dakota analysis
                                  driver, with a parameters file in this format: standard,
                                  aprepro or json.'
                                enum:
                                - aprepro
                                - json
                                - standard
                                type: string
                              format:
                                description: 'How the outputs are written: numbers
                                  on the last non-empty line, json, or named (name
                                  = value lines).'
                                enum:
                                - json
                                - named
                                - numbers
                                type: string
                              persistent:
                                description: Keep one process alive and send it batches
                                  over standard input and output.
                                type: boolean
                              read:
                                additionalProperties:
                                  properties:
                                    column:
                                      description: 'A column of a table, by its header:
                                        the last row, or with a size, the whole column.'
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    file:
                                      description: A file in the working folder. By
                                        default the command's resultFile, or else
                                        what it prints.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    jsonPath:
                                      description: A place in JSON, such as forces.drag
                                        or steps[-1].flux.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    pattern:
                                      description: A regular expression whose last
                                        match holds the value in parentheses.
                                      maxLength: 1024
                                      minLength: 1
                                      type: string
                                  type: object
                                description: By output name, in place of outputs[].read,
                                  for levels whose programs write in different ways.
                                  {} leaves an output to format.
                                maxProperties: 64
                                type: object
                              request:
                                description: What a persistent process is sent for
                                  each call, such as "$(cells) $(porosity)". By default
                                  the level, the seed and every input.
                                maxLength: 4096
                                minLength: 1
                                type: string
                              resultFile:
                                description: The file in the working folder that holds
                                  the outputs. By default they are printed.
                                maxLength: 255
                                minLength: 1
                                type: string
                              run:
                                description: The program and its arguments. $(name)
                                  is a level parameter, an input, or one of level,
                                  seed, seed31, slots, pool, sourceFolder, restartFolder;
                                  $$( gives a literal $(. $(name:%10.3f) formats a
                                  value as printf does.
                                items:
                                  type: string
                                maxItems: 256
                                minItems: 1
                                type: array
                              templates:
                                description: Files of model.files or model.folder
                                  in which $(name) is filled in for each call.
                                items:
                                  type: string
                                maxItems: 64
                                type: array
                            type: object
                          coupled:
                            description: Whether one call returns the fine level's
                              values and then the coarse level's.
                            type: boolean
                          files:
                            additionalProperties:
                              type: string
                            description: Small text files by name, laid in the simulator's
                              working folder.
                            maxProperties: 64
                            type: object
                          folder:
                            description: A folder beside the manifest, such as a solver's
                              case. What it holds appears in each call's working folder.
                            maxLength: 1024
                            minLength: 1
                            type: string
                          image:
                            description: The image that workers run in. It needs no
                              Java. Ignored by local runs.
                            maxLength: 512
                            minLength: 1
                            type: string
                          java:
                            description: A Java class in a jar.
                            properties:
                              className:
                                description: The class's full name. By default, the
                                  one model that the jar declares as a service.
                                maxLength: 255
                                minLength: 1
                                type: string
                              jar:
                                description: The jar's path, in the image or relative
                                  to the manifest.
                                maxLength: 1024
                                minLength: 1
                                type: string
                              parameters:
                                description: The model's own settings.
                                type: object
                                x-kubernetes-preserve-unknown-fields: true
                            type: object
                          python:
                            description: A Python function.
                            properties:
                              function:
                                description: module:function. The module is in model.files,
                                  beside the manifest or in the image.
                                maxLength: 255
                                minLength: 1
                                type: string
                              interpreter:
                                description: The interpreter to run.
                                maxLength: 255
                                minLength: 1
                                type: string
                              vectorised:
                                description: Whether the function takes and returns
                                  NumPy arrays of many samples.
                                type: boolean
                            type: object
                          restart:
                            description: 'For samples that take hours: gives each
                              call a folder that it gets back after an eviction or
                              a time limit.'
                            properties:
                              folder:
                                description: 'Where each call gets a folder for its
                                  restart files: a path from the manifest''s folder.
                                  On a cluster it must be on a volume that all workers
                                  share.'
                                maxLength: 1024
                                minLength: 1
                                type: string
                              grace:
                                description: How long it may take after the warning
                                  to write a restart file and end.
                                maxLength: 64
                                pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                                type: string
                              interval:
                                description: How often the simulator writes a restart
                                  file, such as 10m. It tells the planner how much
                                  work a lost worker costs.
                                maxLength: 64
                                pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                                type: string
                              signal:
                                description: 'The signal that warns the simulator
                                  before it is killed: SIGTERM, SIGINT, SIGUSR1 or
                                  SIGUSR2.'
                                enum:
                                - SIGINT
                                - SIGTERM
                                - SIGUSR1
                                - SIGUSR2
                                type: string
                            type: object
                          separable:
                            description: 'For a coupled or Java model under estimator:
                              bestLinear. It says that each level, computed alone,
                              uses a sample''s random input as all the others do.'
                            type: boolean
                          timeout:
                            description: The time limit for one call of a command,
                              Python function or UM-Bridge server, such as 10m. The
                              whole process tree is then killed and the sample fails.
                            maxLength: 64
                            pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                            type: string
                          umbridge:
                            description: A UM-Bridge server. A level's parameters
                              are its config.
                            properties:
                              name:
                                description: The model's name on the server.
                                maxLength: 255
                                minLength: 1
                                type: string
                              server:
                                description: A server to start beside each worker,
                                  sized for its level. Give this or url.
                                properties:
                                  command:
                                    description: The command that starts the server.
                                      By default, the image's own. Without an image
                                      it runs in model.image.
                                    items:
                                      type: string
                                    maxItems: 256
                                    type: array
                                  image:
                                    description: The server's image. Ignored by local
                                      runs.
                                    maxLength: 512
                                    minLength: 1
                                    type: string
                                  port:
                                    description: The port that the server listens
                                      on. It is also PORT in the server's environment.
                                    format: int32
                                    maximum: 65535
                                    minimum: 1
                                    type: integer
                                type: object
                              url:
                                description: The address of a running server. Give
                                  this or server.
                                maxLength: 2048
                                minLength: 1
                                type: string
                            type: object
                        type: object
                      outputs:
                        description: What the simulator returns, in order. By default
                          one output named value, or a built-in model's own.
                        items:
                          properties:
                            axis:
                              description: For a vector, where its components lie.
                                It may change at any time.
                              properties:
                                name:
                                  description: What the components are spread over,
                                    such as time.
                                  maxLength: 63
                                  minLength: 1
                                  type: string
                                start:
                                  description: Where the first component lies. By
                                    default 0.
                                  type: number
                                step:
                                  description: The distance from one component to
                                    the next. By default 1.
                                  type: number
                                unit:
                                  description: Its unit.
                                  maxLength: 63
                                  type: string
                                values:
                                  description: Where each component lies, in place
                                    of start and step.
                                  items:
                                    type: number
                                  maxItems: 100000
                                  type: array
                              type: object
                            name:
                              description: The output's name.
                              maxLength: 63
                              minLength: 1
                              type: string
                            read:
                              description: Where to find it in what a command prints
                                or writes. By default, the command's format says.
                              properties:
                                column:
                                  description: 'A column of a table, by its header:
                                    the last row, or with a size, the whole column.'
                                  maxLength: 255
                                  minLength: 1
                                  type: string
                                file:
                                  description: A file in the working folder. By default
                                    the command's resultFile, or else what it prints.
                                  maxLength: 255
                                  minLength: 1
                                  type: string
                                jsonPath:
                                  description: A place in JSON, such as forces.drag
                                    or steps[-1].flux.
                                  maxLength: 255
                                  minLength: 1
                                  type: string
                                pattern:
                                  description: A regular expression whose last match
                                    holds the value in parentheses.
                                  maxLength: 1024
                                  minLength: 1
                                  type: string
                              type: object
                            size:
                              description: How many values it has, for a time series
                                or a field. The status has a summary; `mlmc export`
                                has each value's mean and variance. By default 1.
                              format: int32
                              maximum: 100000
                              minimum: 1
                              type: integer
                            statistics:
                              description: Statistics to estimate beside the mean.
                              items:
                                properties:
                                  at:
                                    description: The probability for quantile and
                                      cvar; the threshold for exceedance.
                                    type: number
                                  name:
                                    description: Which statistic. exceedance is the
                                      probability of a tail, and cvar its mean. The
                                      values of a distribution are in the report and
                                      the export. sensitivity gives the Sobol' indices
                                      of the inputs, and takes two evaluations a sample
                                      and one more for each input.
                                    enum:
                                    - cvar
                                    - distribution
                                    - exceedance
                                    - kurtosis
                                    - quantile
                                    - sensitivity
                                    - skewness
                                    - standardDeviation
                                    - variance
                                    type: string
                                  tail:
                                    description: 'For exceedance and cvar: upper,
                                      the default, or lower, for the values at or
                                      below the threshold or the quantile.'
                                    enum:
                                    - lower
                                    - upper
                                    type: string
                                type: object
                              maxItems: 16
                              type: array
                            unit:
                              description: Its unit, which results show beside its
                                values. It may change at any time.
                              maxLength: 63
                              type: string
                          type: object
                        maxItems: 64
                        type: array
                      pools:
                        description: The kinds of machine to run on. By default, one
                          pool named cpu.
                        items:
                          properties:
                            affinity:
                              description: The workers' affinity.
                              properties:
                                nodeAffinity:
                                  description: As in a Kubernetes Affinity.
                                  properties:
                                    preferredDuringSchedulingIgnoredDuringExecution:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          preference:
                                            description: As in a Kubernetes Affinity.
                                            properties:
                                              matchExpressions:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  properties:
                                                    key:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    operator:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    values:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                              matchFields:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  properties:
                                                    key:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    operator:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    values:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                            type: object
                                          weight:
                                            description: As in a Kubernetes Affinity.
                                            type: integer
                                        type: object
                                      type: array
                                    requiredDuringSchedulingIgnoredDuringExecution:
                                      description: As in a Kubernetes Affinity.
                                      properties:
                                        nodeSelectorTerms:
                                          description: As in a Kubernetes Affinity.
                                          items:
                                            properties:
                                              matchExpressions:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  properties:
                                                    key:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    operator:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    values:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                              matchFields:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  properties:
                                                    key:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    operator:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    values:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                            type: object
                                          type: array
                                      type: object
                                  type: object
                                podAffinity:
                                  description: As in a Kubernetes Affinity.
                                  properties:
                                    preferredDuringSchedulingIgnoredDuringExecution:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          podAffinityTerm:
                                            description: As in a Kubernetes Affinity.
                                            properties:
                                              labelSelector:
                                                description: As in a Kubernetes Affinity.
                                                properties:
                                                  matchExpressions:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    items:
                                                      properties:
                                                        key:
                                                          description: As in a Kubernetes
                                                            Affinity.
                                                          type: string
                                                        operator:
                                                          description: As in a Kubernetes
                                                            Affinity.
                                                          type: string
                                                        values:
                                                          description: As in a Kubernetes
                                                            Affinity.
                                                          items:
                                                            type: string
                                                          type: array
                                                      type: object
                                                    type: array
                                                  matchLabels:
                                                    additionalProperties:
                                                      type: string
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: object
                                                type: object
                                              matchLabelKeys:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  type: string
                                                type: array
                                              mismatchLabelKeys:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  type: string
                                                type: array
                                              namespaceSelector:
                                                description: As in a Kubernetes Affinity.
                                                properties:
                                                  matchExpressions:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    items:
                                                      properties:
                                                        key:
                                                          description: As in a Kubernetes
                                                            Affinity.
                                                          type: string
                                                        operator:
                                                          description: As in a Kubernetes
                                                            Affinity.
                                                          type: string
                                                        values:
                                                          description: As in a Kubernetes
                                                            Affinity.
                                                          items:
                                                            type: string
                                                          type: array
                                                      type: object
                                                    type: array
                                                  matchLabels:
                                                    additionalProperties:
                                                      type: string
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: object
                                                type: object
                                              namespaces:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  type: string
                                                type: array
                                              topologyKey:
                                                description: As in a Kubernetes Affinity.
                                                type: string
                                            type: object
                                          weight:
                                            description: As in a Kubernetes Affinity.
                                            type: integer
                                        type: object
                                      type: array
                                    requiredDuringSchedulingIgnoredDuringExecution:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          labelSelector:
                                            description: As in a Kubernetes Affinity.
                                            properties:
                                              matchExpressions:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  properties:
                                                    key:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    operator:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    values:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                description: As in a Kubernetes Affinity.
                                                type: object
                                            type: object
                                          matchLabelKeys:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                          mismatchLabelKeys:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                          namespaceSelector:
                                            description: As in a Kubernetes Affinity.
                                            properties:
                                              matchExpressions:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  properties:
                                                    key:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    operator:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    values:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                description: As in a Kubernetes Affinity.
                                                type: object
                                            type: object
                                          namespaces:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                          topologyKey:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                        type: object
                                      type: array
                                  type: object
                                podAntiAffinity:
                                  description: As in a Kubernetes Affinity.
                                  properties:
                                    preferredDuringSchedulingIgnoredDuringExecution:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          podAffinityTerm:
                                            description: As in a Kubernetes Affinity.
                                            properties:
                                              labelSelector:
                                                description: As in a Kubernetes Affinity.
                                                properties:
                                                  matchExpressions:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    items:
                                                      properties:
                                                        key:
                                                          description: As in a Kubernetes
                                                            Affinity.
                                                          type: string
                                                        operator:
                                                          description: As in a Kubernetes
                                                            Affinity.
                                                          type: string
                                                        values:
                                                          description: As in a Kubernetes
                                                            Affinity.
                                                          items:
                                                            type: string
                                                          type: array
                                                      type: object
                                                    type: array
                                                  matchLabels:
                                                    additionalProperties:
                                                      type: string
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: object
                                                type: object
                                              matchLabelKeys:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  type: string
                                                type: array
                                              mismatchLabelKeys:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  type: string
                                                type: array
                                              namespaceSelector:
                                                description: As in a Kubernetes Affinity.
                                                properties:
                                                  matchExpressions:
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    items:
                                                      properties:
                                                        key:
                                                          description: As in a Kubernetes
                                                            Affinity.
                                                          type: string
                                                        operator:
                                                          description: As in a Kubernetes
                                                            Affinity.
                                                          type: string
                                                        values:
                                                          description: As in a Kubernetes
                                                            Affinity.
                                                          items:
                                                            type: string
                                                          type: array
                                                      type: object
                                                    type: array
                                                  matchLabels:
                                                    additionalProperties:
                                                      type: string
                                                    description: As in a Kubernetes
                                                      Affinity.
                                                    type: object
                                                type: object
                                              namespaces:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  type: string
                                                type: array
                                              topologyKey:
                                                description: As in a Kubernetes Affinity.
                                                type: string
                                            type: object
                                          weight:
                                            description: As in a Kubernetes Affinity.
                                            type: integer
                                        type: object
                                      type: array
                                    requiredDuringSchedulingIgnoredDuringExecution:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          labelSelector:
                                            description: As in a Kubernetes Affinity.
                                            properties:
                                              matchExpressions:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  properties:
                                                    key:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    operator:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    values:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                description: As in a Kubernetes Affinity.
                                                type: object
                                            type: object
                                          matchLabelKeys:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                          mismatchLabelKeys:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                          namespaceSelector:
                                            description: As in a Kubernetes Affinity.
                                            properties:
                                              matchExpressions:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  properties:
                                                    key:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    operator:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      type: string
                                                    values:
                                                      description: As in a Kubernetes
                                                        Affinity.
                                                      items:
                                                        type: string
                                                      type: array
                                                  type: object
                                                type: array
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                description: As in a Kubernetes Affinity.
                                                type: object
                                            type: object
                                          namespaces:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                          topologyKey:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                        type: object
                                      type: array
                                  type: object
                              type: object
                            airflow:
                              description: Launches the workers as DAG runs in spec.airflow,
                                in place of pods.
                              properties:
                                dag:
                                  description: The DAG of which each run is one worker.
                                    By default mlmc_worker.
                                  maxLength: 250
                                  pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]*$
                                  type: string
                              type: object
                            annotations:
                              additionalProperties:
                                type: string
                              description: Annotations for the workers' pods.
                              maxProperties: 64
                              type: object
                            env:
                              description: Environment variables for the simulator.
                              items:
                                properties:
                                  name:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                  value:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                  valueFrom:
                                    description: As in a Kubernetes EnvVar.
                                    properties:
                                      configMapKeyRef:
                                        description: As in a Kubernetes EnvVar.
                                        properties:
                                          key:
                                            description: As in a Kubernetes EnvVar.
                                            type: string
                                          name:
                                            description: As in a Kubernetes EnvVar.
                                            type: string
                                          optional:
                                            description: As in a Kubernetes EnvVar.
                                            type: boolean
                                        type: object
                                      fieldRef:
                                        description: As in a Kubernetes EnvVar.
                                        properties:
                                          apiVersion:
                                            description: As in a Kubernetes EnvVar.
                                            type: string
                                          fieldPath:
                                            description: As in a Kubernetes EnvVar.
                                            type: string
                                        type: object
                                      fileKeyRef:
                                        description: As in a Kubernetes EnvVar.
                                        properties:
                                          key:
                                            description: As in a Kubernetes EnvVar.
                                            type: string
                                          optional:
                                            description: As in a Kubernetes EnvVar.
                                            type: boolean
                                          path:
                                            description: As in a Kubernetes EnvVar.
                                            type: string
                                          volumeName:
                                            description: As in a Kubernetes EnvVar.
                                            type: string
                                        type: object
                                      resourceFieldRef:
                                        description: As in a Kubernetes EnvVar.
                                        properties:
                                          containerName:
                                            description: As in a Kubernetes EnvVar.
                                            type: string
                                          divisor:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            description: As in a Kubernetes EnvVar.
                                            x-kubernetes-int-or-string: true
                                          resource:
                                            description: As in a Kubernetes EnvVar.
                                            type: string
                                        type: object
                                      secretKeyRef:
                                        description: As in a Kubernetes EnvVar.
                                        properties:
                                          key:
                                            description: As in a Kubernetes EnvVar.
                                            type: string
                                          name:
                                            description: As in a Kubernetes EnvVar.
                                            type: string
                                          optional:
                                            description: As in a Kubernetes EnvVar.
                                            type: boolean
                                        type: object
                                    type: object
                                type: object
                              maxItems: 128
                              type: array
                            envFrom:
                              description: ConfigMaps and Secrets whose keys become
                                environment variables of the simulator.
                              items:
                                properties:
                                  configMapRef:
                                    description: As in a Kubernetes EnvFromSource.
                                    properties:
                                      name:
                                        description: As in a Kubernetes EnvFromSource.
                                        type: string
                                      optional:
                                        description: As in a Kubernetes EnvFromSource.
                                        type: boolean
                                    type: object
                                  prefix:
                                    description: As in a Kubernetes EnvFromSource.
                                    type: string
                                  secretRef:
                                    description: As in a Kubernetes EnvFromSource.
                                    properties:
                                      name:
                                        description: As in a Kubernetes EnvFromSource.
                                        type: string
                                      optional:
                                        description: As in a Kubernetes EnvFromSource.
                                        type: boolean
                                    type: object
                                type: object
                              maxItems: 16
                              type: array
                            fsGroup:
                              description: Has Kubernetes give every file on the pool's
                                volumes to this group, and make it writable by the
                                group. That is not undone when the run ends.
                              format: int64
                              minimum: 0
                              type: integer
                            image:
                              description: Replaces model.image in this pool, as for
                                a GPU build.
                              maxLength: 512
                              minLength: 1
                              type: string
                            imagePullSecrets:
                              description: Secrets for pulling the workers' images.
                              items:
                                properties:
                                  name:
                                    description: As in a Kubernetes LocalObjectReference.
                                    type: string
                                type: object
                              maxItems: 16
                              type: array
                            initContainers:
                              description: Containers that run in each worker's pod
                                before the simulator, as far as the chart allows them.
                              items:
                                properties:
                                  args:
                                    description: As in a Kubernetes Container.
                                    items:
                                      type: string
                                    type: array
                                  command:
                                    description: As in a Kubernetes Container.
                                    items:
                                      type: string
                                    type: array
                                  env:
                                    description: As in a Kubernetes Container.
                                    items:
                                      properties:
                                        name:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        value:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        valueFrom:
                                          description: As in a Kubernetes Container.
                                          properties:
                                            configMapKeyRef:
                                              description: As in a Kubernetes Container.
                                              properties:
                                                key:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                                name:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                                optional:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: boolean
                                              type: object
                                            fieldRef:
                                              description: As in a Kubernetes Container.
                                              properties:
                                                apiVersion:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                                fieldPath:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                              type: object
                                            fileKeyRef:
                                              description: As in a Kubernetes Container.
                                              properties:
                                                key:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                                optional:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: boolean
                                                path:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                                volumeName:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                              type: object
                                            resourceFieldRef:
                                              description: As in a Kubernetes Container.
                                              properties:
                                                containerName:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                                divisor:
                                                  anyOf:
                                                  - type: integer
                                                  - type: string
                                                  description: As in a Kubernetes
                                                    Container.
                                                  x-kubernetes-int-or-string: true
                                                resource:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                              type: object
                                            secretKeyRef:
                                              description: As in a Kubernetes Container.
                                              properties:
                                                key:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                                name:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                                optional:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: boolean
                                              type: object
                                          type: object
                                      type: object
                                    type: array
                                  envFrom:
                                    description: As in a Kubernetes Container.
                                    items:
                                      properties:
                                        configMapRef:
                                          description: As in a Kubernetes Container.
                                          properties:
                                            name:
                                              description: As in a Kubernetes Container.
                                              type: string
                                            optional:
                                              description: As in a Kubernetes Container.
                                              type: boolean
                                          type: object
                                        prefix:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        secretRef:
                                          description: As in a Kubernetes Container.
                                          properties:
                                            name:
                                              description: As in a Kubernetes Container.
                                              type: string
                                            optional:
                                              description: As in a Kubernetes Container.
                                              type: boolean
                                          type: object
                                      type: object
                                    type: array
                                  image:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  imagePullPolicy:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  lifecycle:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      postStart:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          exec:
                                            description: As in a Kubernetes Container.
                                            properties:
                                              command:
                                                description: As in a Kubernetes Container.
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          httpGet:
                                            description: As in a Kubernetes Container.
                                            properties:
                                              host:
                                                description: As in a Kubernetes Container.
                                                type: string
                                              httpHeaders:
                                                description: As in a Kubernetes Container.
                                                items:
                                                  properties:
                                                    name:
                                                      description: As in a Kubernetes
                                                        Container.
                                                      type: string
                                                    value:
                                                      description: As in a Kubernetes
                                                        Container.
                                                      type: string
                                                  type: object
                                                type: array
                                              path:
                                                description: As in a Kubernetes Container.
                                                type: string
                                              port:
                                                anyOf:
                                                - type: integer
                                                - type: string
                                                description: As in a Kubernetes Container.
                                                x-kubernetes-int-or-string: true
                                              scheme:
                                                description: As in a Kubernetes Container.
                                                type: string
                                            type: object
                                          sleep:
                                            description: As in a Kubernetes Container.
                                            properties:
                                              seconds:
                                                description: As in a Kubernetes Container.
                                                type: integer
                                            type: object
                                          tcpSocket:
                                            description: As in a Kubernetes Container.
                                            properties:
                                              host:
                                                description: As in a Kubernetes Container.
                                                type: string
                                              port:
                                                anyOf:
                                                - type: integer
                                                - type: string
                                                description: As in a Kubernetes Container.
                                                x-kubernetes-int-or-string: true
                                            type: object
                                        type: object
                                      preStop:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          exec:
                                            description: As in a Kubernetes Container.
                                            properties:
                                              command:
                                                description: As in a Kubernetes Container.
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          httpGet:
                                            description: As in a Kubernetes Container.
                                            properties:
                                              host:
                                                description: As in a Kubernetes Container.
                                                type: string
                                              httpHeaders:
                                                description: As in a Kubernetes Container.
                                                items:
                                                  properties:
                                                    name:
                                                      description: As in a Kubernetes
                                                        Container.
                                                      type: string
                                                    value:
                                                      description: As in a Kubernetes
                                                        Container.
                                                      type: string
                                                  type: object
                                                type: array
                                              path:
                                                description: As in a Kubernetes Container.
                                                type: string
                                              port:
                                                anyOf:
                                                - type: integer
                                                - type: string
                                                description: As in a Kubernetes Container.
                                                x-kubernetes-int-or-string: true
                                              scheme:
                                                description: As in a Kubernetes Container.
                                                type: string
                                            type: object
                                          sleep:
                                            description: As in a Kubernetes Container.
                                            properties:
                                              seconds:
                                                description: As in a Kubernetes Container.
                                                type: integer
                                            type: object
                                          tcpSocket:
                                            description: As in a Kubernetes Container.
                                            properties:
                                              host:
                                                description: As in a Kubernetes Container.
                                                type: string
                                              port:
                                                anyOf:
                                                - type: integer
                                                - type: string
                                                description: As in a Kubernetes Container.
                                                x-kubernetes-int-or-string: true
                                            type: object
                                        type: object
                                      stopSignal:
                                        description: As in a Kubernetes Container.
                                        type: string
                                    type: object
                                  livenessProbe:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      exec:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          command:
                                            description: As in a Kubernetes Container.
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      failureThreshold:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      grpc:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          port:
                                            description: As in a Kubernetes Container.
                                            type: integer
                                          service:
                                            description: As in a Kubernetes Container.
                                            type: string
                                        type: object
                                      httpGet:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          host:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          httpHeaders:
                                            description: As in a Kubernetes Container.
                                            items:
                                              properties:
                                                name:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                                value:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                              type: object
                                            type: array
                                          path:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          port:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            description: As in a Kubernetes Container.
                                            x-kubernetes-int-or-string: true
                                          scheme:
                                            description: As in a Kubernetes Container.
                                            type: string
                                        type: object
                                      initialDelaySeconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      periodSeconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      successThreshold:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      tcpSocket:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          host:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          port:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            description: As in a Kubernetes Container.
                                            x-kubernetes-int-or-string: true
                                        type: object
                                      terminationGracePeriodSeconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      timeoutSeconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                    type: object
                                  name:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  ports:
                                    description: As in a Kubernetes Container.
                                    items:
                                      properties:
                                        containerPort:
                                          description: As in a Kubernetes Container.
                                          type: integer
                                        hostIP:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        hostPort:
                                          description: As in a Kubernetes Container.
                                          type: integer
                                        name:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        protocol:
                                          description: As in a Kubernetes Container.
                                          type: string
                                      type: object
                                    type: array
                                  readinessProbe:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      exec:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          command:
                                            description: As in a Kubernetes Container.
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      failureThreshold:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      grpc:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          port:
                                            description: As in a Kubernetes Container.
                                            type: integer
                                          service:
                                            description: As in a Kubernetes Container.
                                            type: string
                                        type: object
                                      httpGet:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          host:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          httpHeaders:
                                            description: As in a Kubernetes Container.
                                            items:
                                              properties:
                                                name:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                                value:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                              type: object
                                            type: array
                                          path:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          port:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            description: As in a Kubernetes Container.
                                            x-kubernetes-int-or-string: true
                                          scheme:
                                            description: As in a Kubernetes Container.
                                            type: string
                                        type: object
                                      initialDelaySeconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      periodSeconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      successThreshold:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      tcpSocket:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          host:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          port:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            description: As in a Kubernetes Container.
                                            x-kubernetes-int-or-string: true
                                        type: object
                                      terminationGracePeriodSeconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      timeoutSeconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                    type: object
                                  resizePolicy:
                                    description: As in a Kubernetes Container.
                                    items:
                                      properties:
                                        resourceName:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        restartPolicy:
                                          description: As in a Kubernetes Container.
                                          type: string
                                      type: object
                                    type: array
                                  resources:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      claims:
                                        description: As in a Kubernetes Container.
                                        items:
                                          properties:
                                            name:
                                              description: As in a Kubernetes Container.
                                              type: string
                                            request:
                                              description: As in a Kubernetes Container.
                                              type: string
                                          type: object
                                        type: array
                                      limits:
                                        additionalProperties:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                        description: As in a Kubernetes Container.
                                        type: object
                                      requests:
                                        additionalProperties:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                        description: As in a Kubernetes Container.
                                        type: object
                                    type: object
                                  restartPolicy:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  restartPolicyRules:
                                    description: As in a Kubernetes Container.
                                    items:
                                      properties:
                                        action:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        exitCodes:
                                          description: As in a Kubernetes Container.
                                          properties:
                                            operator:
                                              description: As in a Kubernetes Container.
                                              type: string
                                            values:
                                              description: As in a Kubernetes Container.
                                              items:
                                                type: integer
                                              type: array
                                          type: object
                                      type: object
                                    type: array
                                  securityContext:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      allowPrivilegeEscalation:
                                        description: As in a Kubernetes Container.
                                        type: boolean
                                      appArmorProfile:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          localhostProfile:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          type:
                                            description: As in a Kubernetes Container.
                                            type: string
                                        type: object
                                      capabilities:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          add:
                                            description: As in a Kubernetes Container.
                                            items:
                                              type: string
                                            type: array
                                          drop:
                                            description: As in a Kubernetes Container.
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      privileged:
                                        description: As in a Kubernetes Container.
                                        type: boolean
                                      procMount:
                                        description: As in a Kubernetes Container.
                                        type: string
                                      readOnlyRootFilesystem:
                                        description: As in a Kubernetes Container.
                                        type: boolean
                                      runAsGroup:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      runAsNonRoot:
                                        description: As in a Kubernetes Container.
                                        type: boolean
                                      runAsUser:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      seLinuxOptions:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          level:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          role:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          type:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          user:
                                            description: As in a Kubernetes Container.
                                            type: string
                                        type: object
                                      seccompProfile:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          localhostProfile:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          type:
                                            description: As in a Kubernetes Container.
                                            type: string
                                        type: object
                                      windowsOptions:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          gmsaCredentialSpec:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          gmsaCredentialSpecName:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          hostProcess:
                                            description: As in a Kubernetes Container.
                                            type: boolean
                                          runAsUserName:
                                            description: As in a Kubernetes Container.
                                            type: string
                                        type: object
                                    type: object
                                  startupProbe:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      exec:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          command:
                                            description: As in a Kubernetes Container.
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      failureThreshold:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      grpc:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          port:
                                            description: As in a Kubernetes Container.
                                            type: integer
                                          service:
                                            description: As in a Kubernetes Container.
                                            type: string
                                        type: object
                                      httpGet:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          host:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          httpHeaders:
                                            description: As in a Kubernetes Container.
                                            items:
                                              properties:
                                                name:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                                value:
                                                  description: As in a Kubernetes
                                                    Container.
                                                  type: string
                                              type: object
                                            type: array
                                          path:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          port:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            description: As in a Kubernetes Container.
                                            x-kubernetes-int-or-string: true
                                          scheme:
                                            description: As in a Kubernetes Container.
                                            type: string
                                        type: object
                                      initialDelaySeconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      periodSeconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      successThreshold:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      tcpSocket:
                                        description: As in a Kubernetes Container.
                                        properties:
                                          host:
                                            description: As in a Kubernetes Container.
                                            type: string
                                          port:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            description: As in a Kubernetes Container.
                                            x-kubernetes-int-or-string: true
                                        type: object
                                      terminationGracePeriodSeconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                      timeoutSeconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                    type: object
                                  stdin:
                                    description: As in a Kubernetes Container.
                                    type: boolean
                                  stdinOnce:
                                    description: As in a Kubernetes Container.
                                    type: boolean
                                  terminationMessagePath:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  terminationMessagePolicy:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  tty:
                                    description: As in a Kubernetes Container.
                                    type: boolean
                                  volumeDevices:
                                    description: As in a Kubernetes Container.
                                    items:
                                      properties:
                                        devicePath:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        name:
                                          description: As in a Kubernetes Container.
                                          type: string
                                      type: object
                                    type: array
                                  volumeMounts:
                                    description: As in a Kubernetes Container.
                                    items:
                                      properties:
                                        mountPath:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        mountPropagation:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        name:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        readOnly:
                                          description: As in a Kubernetes Container.
                                          type: boolean
                                        recursiveReadOnly:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        subPath:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        subPathExpr:
                                          description: As in a Kubernetes Container.
                                          type: string
                                      type: object
                                    type: array
                                  workingDir:
                                    description: As in a Kubernetes Container.
                                    type: string
                                type: object
                              maxItems: 8
                              type: array
                            labels:
                              additionalProperties:
                                type: string
                              description: Labels for the workers' pods.
                              maxProperties: 64
                              type: object
                            maxSlotsPerSample:
                              description: The most slots that a sample may be widened
                                to, by level. The last entry repeats. By default slotsPerSample.
                              items:
                                format: int32
                                type: integer
                              maxItems: 32
                              type: array
                            name:
                              description: The pool's name.
                              maxLength: 32
                              pattern: ^[a-z0-9]([-a-z0-9]*[a-z0-9])?$
                              type: string
                            nodeSelector:
                              additionalProperties:
                                type: string
                              description: Labels that the workers' nodes must have.
                              maxProperties: 64
                              type: object
                            price:
                              description: What one slot costs for an hour, in any
                                currency. Give it for every pool or for none.
                              exclusiveMinimum: true
                              minimum: 0
                              type: number
                            priorityClassName:
                              description: The workers' priority class.
                              maxLength: 253
                              minLength: 1
                              type: string
                            queue:
                              description: The Kueue LocalQueue that admits the workers'
                                pods.
                              maxLength: 63
                              pattern: ^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$
                              type: string
                            resourceClaims:
                              description: Claims on devices, which each worker's
                                pod makes and its simulator gets.
                              items:
                                properties:
                                  name:
                                    description: As in a Kubernetes PodResourceClaim.
                                    type: string
                                  resourceClaimName:
                                    description: As in a Kubernetes PodResourceClaim.
                                    type: string
                                  resourceClaimTemplateName:
                                    description: As in a Kubernetes PodResourceClaim.
                                    type: string
                                type: object
                              maxItems: 8
                              type: array
                            runtimeClassName:
                              description: The workers' runtime class, such as nvidia.
                              maxLength: 253
                              minLength: 1
                              type: string
                            securityContext:
                              description: The security context of the simulator's
                                container, as far as the chart allows it.
                              properties:
                                allowPrivilegeEscalation:
                                  description: As in a Kubernetes SecurityContext.
                                  type: boolean
                                appArmorProfile:
                                  description: As in a Kubernetes SecurityContext.
                                  properties:
                                    localhostProfile:
                                      description: As in a Kubernetes SecurityContext.
                                      type: string
                                    type:
                                      description: As in a Kubernetes SecurityContext.
                                      type: string
                                  type: object
                                capabilities:
                                  description: As in a Kubernetes SecurityContext.
                                  properties:
                                    add:
                                      description: As in a Kubernetes SecurityContext.
                                      items:
                                        type: string
                                      type: array
                                    drop:
                                      description: As in a Kubernetes SecurityContext.
                                      items:
                                        type: string
                                      type: array
                                  type: object
                                privileged:
                                  description: As in a Kubernetes SecurityContext.
                                  type: boolean
                                procMount:
                                  description: As in a Kubernetes SecurityContext.
                                  type: string
                                readOnlyRootFilesystem:
                                  description: As in a Kubernetes SecurityContext.
                                  type: boolean
                                runAsGroup:
                                  description: As in a Kubernetes SecurityContext.
                                  type: integer
                                runAsNonRoot:
                                  description: As in a Kubernetes SecurityContext.
                                  type: boolean
                                runAsUser:
                                  description: As in a Kubernetes SecurityContext.
                                  type: integer
                                seLinuxOptions:
                                  description: As in a Kubernetes SecurityContext.
                                  properties:
                                    level:
                                      description: As in a Kubernetes SecurityContext.
                                      type: string
                                    role:
                                      description: As in a Kubernetes SecurityContext.
                                      type: string
                                    type:
                                      description: As in a Kubernetes SecurityContext.
                                      type: string
                                    user:
                                      description: As in a Kubernetes SecurityContext.
                                      type: string
                                  type: object
                                seccompProfile:
                                  description: As in a Kubernetes SecurityContext.
                                  properties:
                                    localhostProfile:
                                      description: As in a Kubernetes SecurityContext.
                                      type: string
                                    type:
                                      description: As in a Kubernetes SecurityContext.
                                      type: string
                                  type: object
                                windowsOptions:
                                  description: As in a Kubernetes SecurityContext.
                                  properties:
                                    gmsaCredentialSpec:
                                      description: As in a Kubernetes SecurityContext.
                                      type: string
                                    gmsaCredentialSpecName:
                                      description: As in a Kubernetes SecurityContext.
                                      type: string
                                    hostProcess:
                                      description: As in a Kubernetes SecurityContext.
                                      type: boolean
                                    runAsUserName:
                                      description: As in a Kubernetes SecurityContext.
                                      type: string
                                  type: object
                              type: object
                            serviceAccountName:
                              description: The workers' service account, if the chart
                                allows it.
                              maxLength: 253
                              minLength: 1
                              type: string
                            slotLimits:
                              additionalProperties:
                                minimum: 0
                                pattern: ^([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([KMGTPE]i|[numkMGTPE]|[eE][-+]?[0-9]{1,2})?$
                                x-kubernetes-preserve-unknown-fields: true
                              description: 'The most that one slot may use, where
                                that is more than it requests, such as {memory: 8Gi}.'
                              maxProperties: 16
                              type: object
                            slotResources:
                              additionalProperties:
                                minimum: 0
                                pattern: ^([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([KMGTPE]i|[numkMGTPE]|[eE][-+]?[0-9]{1,2})?$
                                x-kubernetes-preserve-unknown-fields: true
                              description: 'What one slot requests, such as {cpu:
                                1, memory: 2Gi}. A pod requests this times its slots.'
                              maxProperties: 16
                              type: object
                            slots:
                              description: The most slots in use at once. By default
                                2 on a cluster, and one per core locally.
                              format: int32
                              maximum: 100000000
                              minimum: 0
                              type: integer
                            slotsPerPod:
                              description: The most slots in one pod. A wider sample
                                runs as a gang of pods with a host file.
                              format: int32
                              maximum: 100000000
                              minimum: 1
                              type: integer
                            slotsPerSample:
                              description: The slots that one sample takes, by level.
                                The last entry repeats. By default 1.
                              items:
                                format: int32
                                type: integer
                              maxItems: 32
                              type: array
                            slurm:
                              description: Submits the workers as Slurm jobs, in place
                                of pods or threads.
                              properties:
                                account:
                                  description: The account to charge.
                                  maxLength: 256
                                  minLength: 1
                                  type: string
                                gpuType:
                                  description: The kind of GPU, such as a100. By default
                                    any.
                                  maxLength: 64
                                  pattern: ^[A-Za-z0-9_.-]+$
                                  type: string
                                maxPendingJobs:
                                  description: The most jobs of this pool that wait
                                    in the queue at once. By default 16.
                                  format: int32
                                  maximum: 10000
                                  minimum: 1
                                  type: integer
                                options:
                                  description: More options for sbatch, one in each
                                    entry, such as --constraint=skylake.
                                  items:
                                    type: string
                                  maxItems: 64
                                  type: array
                                partition:
                                  description: The partition. By default the site's.
                                  maxLength: 256
                                  minLength: 1
                                  type: string
                                program:
                                  description: The path of mlmc on the nodes. By default
                                    the one that submits, or from a cluster the one
                                    on the PATH.
                                  maxLength: 1024
                                  minLength: 1
                                  type: string
                                qos:
                                  description: The quality of service.
                                  maxLength: 256
                                  minLength: 1
                                  type: string
                                setup:
                                  description: Lines for bash that run at the start
                                    of each job, such as module load openmpi.
                                  items:
                                    type: string
                                  maxItems: 64
                                  type: array
                                slotsPerJob:
                                  description: The slots of one job, which its samples
                                    share. At most slotsPerNode, and by default that.
                                  format: int32
                                  maximum: 4096
                                  minimum: 1
                                  type: integer
                                slotsPerNode:
                                  description: The slots that fit one node. A wider
                                    sample gets a job of several nodes. By default
                                    mlmc run asks sinfo.
                                  format: int32
                                  maximum: 4096
                                  minimum: 1
                                  type: integer
                                time:
                                  description: Each job's time limit, such as 2h.
                                    A run may take many jobs. By default the partition's.
                                  maxLength: 64
                                  pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                                  type: string
                                wrapper:
                                  description: A command that the worker runs in,
                                    such as [apptainer, exec, solver.sif].
                                  items:
                                    type: string
                                  maxItems: 64
                                  type: array
                              type: object
                            supplementalGroups:
                              description: Further groups of the simulator's user,
                                such as the one that owns a shared volume.
                              items:
                                format: int64
                                type: integer
                              maxItems: 32
                              type: array
                            tolerations:
                              description: The workers' tolerations.
                              items:
                                properties:
                                  effect:
                                    description: As in a Kubernetes Toleration.
                                    type: string
                                  key:
                                    description: As in a Kubernetes Toleration.
                                    type: string
                                  operator:
                                    description: As in a Kubernetes Toleration.
                                    type: string
                                  tolerationSeconds:
                                    description: As in a Kubernetes Toleration.
                                    type: integer
                                  value:
                                    description: As in a Kubernetes Toleration.
                                    type: string
                                type: object
                              maxItems: 64
                              type: array
                            volumeMounts:
                              description: Where the simulator sees those volumes.
                              items:
                                properties:
                                  mountPath:
                                    description: As in a Kubernetes VolumeMount.
                                    type: string
                                  mountPropagation:
                                    description: As in a Kubernetes VolumeMount.
                                    type: string
                                  name:
                                    description: As in a Kubernetes VolumeMount.
                                    type: string
                                  readOnly:
                                    description: As in a Kubernetes VolumeMount.
                                    type: boolean
                                  recursiveReadOnly:
                                    description: As in a Kubernetes VolumeMount.
                                    type: string
                                  subPath:
                                    description: As in a Kubernetes VolumeMount.
                                    type: string
                                  subPathExpr:
                                    description: As in a Kubernetes VolumeMount.
                                    type: string
                                type: object
                              maxItems: 32
                              type: array
                            volumes:
                              description: Volumes of the workers' pods.
                              items:
                                properties:
                                  awsElasticBlockStore:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      partition:
                                        description: As in a Kubernetes Volume.
                                        type: integer
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      volumeID:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  azureDisk:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      cachingMode:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      diskName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      diskURI:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      kind:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                    type: object
                                  azureFile:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      secretName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      shareName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  cephfs:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      monitors:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          type: string
                                        type: array
                                      path:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      secretFile:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      secretRef:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          name:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                        type: object
                                      user:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  cinder:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      secretRef:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          name:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                        type: object
                                      volumeID:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  configMap:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      defaultMode:
                                        description: As in a Kubernetes Volume.
                                        type: integer
                                      items:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          properties:
                                            key:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                            mode:
                                              description: As in a Kubernetes Volume.
                                              type: integer
                                            path:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                          type: object
                                        type: array
                                      name:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      optional:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                    type: object
                                  csi:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      driver:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      nodePublishSecretRef:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          name:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                        type: object
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      volumeAttributes:
                                        additionalProperties:
                                          type: string
                                        description: As in a Kubernetes Volume.
                                        type: object
                                    type: object
                                  downwardAPI:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      defaultMode:
                                        description: As in a Kubernetes Volume.
                                        type: integer
                                      items:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          properties:
                                            fieldRef:
                                              description: As in a Kubernetes Volume.
                                              properties:
                                                apiVersion:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                fieldPath:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                              type: object
                                            mode:
                                              description: As in a Kubernetes Volume.
                                              type: integer
                                            path:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                            resourceFieldRef:
                                              description: As in a Kubernetes Volume.
                                              properties:
                                                containerName:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                divisor:
                                                  anyOf:
                                                  - type: integer
                                                  - type: string
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  x-kubernetes-int-or-string: true
                                                resource:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                              type: object
                                          type: object
                                        type: array
                                    type: object
                                  emptyDir:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      medium:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      sizeLimit:
                                        anyOf:
                                        - type: integer
                                        - type: string
                                        description: As in a Kubernetes Volume.
                                        x-kubernetes-int-or-string: true
                                    type: object
                                  ephemeral:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      volumeClaimTemplate:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          metadata:
                                            description: As in a Kubernetes Volume.
                                            properties:
                                              annotations:
                                                additionalProperties:
                                                  type: string
                                                description: As in a Kubernetes Volume.
                                                type: object
                                              creationTimestamp:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              deletionGracePeriodSeconds:
                                                description: As in a Kubernetes Volume.
                                                type: integer
                                              deletionTimestamp:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              finalizers:
                                                description: As in a Kubernetes Volume.
                                                items:
                                                  type: string
                                                type: array
                                              generateName:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              generation:
                                                description: As in a Kubernetes Volume.
                                                type: integer
                                              labels:
                                                additionalProperties:
                                                  type: string
                                                description: As in a Kubernetes Volume.
                                                type: object
                                              managedFields:
                                                description: As in a Kubernetes Volume.
                                                items:
                                                  properties:
                                                    apiVersion:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: string
                                                    fieldsType:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: string
                                                    fieldsV1:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: object
                                                    manager:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: string
                                                    operation:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: string
                                                    subresource:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: string
                                                    time:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: string
                                                  type: object
                                                type: array
                                              name:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              namespace:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              ownerReferences:
                                                description: As in a Kubernetes Volume.
                                                items:
                                                  properties:
                                                    apiVersion:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: string
                                                    blockOwnerDeletion:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: boolean
                                                    controller:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: boolean
                                                    kind:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: string
                                                    name:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: string
                                                    uid:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: string
                                                  type: object
                                                type: array
                                              resourceVersion:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              selfLink:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              uid:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                            type: object
                                          spec:
                                            description: As in a Kubernetes Volume.
                                            properties:
                                              accessModes:
                                                description: As in a Kubernetes Volume.
                                                items:
                                                  type: string
                                                type: array
                                              dataSource:
                                                description: As in a Kubernetes Volume.
                                                properties:
                                                  apiGroup:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                  kind:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                  name:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                type: object
                                              dataSourceRef:
                                                description: As in a Kubernetes Volume.
                                                properties:
                                                  apiGroup:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                  kind:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                  name:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                  namespace:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                type: object
                                              resources:
                                                description: As in a Kubernetes Volume.
                                                properties:
                                                  limits:
                                                    additionalProperties:
                                                      anyOf:
                                                      - type: integer
                                                      - type: string
                                                      x-kubernetes-int-or-string: true
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: object
                                                  requests:
                                                    additionalProperties:
                                                      anyOf:
                                                      - type: integer
                                                      - type: string
                                                      x-kubernetes-int-or-string: true
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: object
                                                type: object
                                              selector:
                                                description: As in a Kubernetes Volume.
                                                properties:
                                                  matchExpressions:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    items:
                                                      properties:
                                                        key:
                                                          description: As in a Kubernetes
                                                            Volume.
                                                          type: string
                                                        operator:
                                                          description: As in a Kubernetes
                                                            Volume.
                                                          type: string
                                                        values:
                                                          description: As in a Kubernetes
                                                            Volume.
                                                          items:
                                                            type: string
                                                          type: array
                                                      type: object
                                                    type: array
                                                  matchLabels:
                                                    additionalProperties:
                                                      type: string
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: object
                                                type: object
                                              storageClassName:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              volumeAttributesClassName:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              volumeMode:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              volumeName:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                            type: object
                                        type: object
                                    type: object
                                  fc:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      lun:
                                        description: As in a Kubernetes Volume.
                                        type: integer
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      targetWWNs:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          type: string
                                        type: array
                                      wwids:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          type: string
                                        type: array
                                    type: object
                                  flexVolume:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      driver:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      options:
                                        additionalProperties:
                                          type: string
                                        description: As in a Kubernetes Volume.
                                        type: object
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      secretRef:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          name:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                        type: object
                                    type: object
                                  flocker:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      datasetName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      datasetUUID:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  gcePersistentDisk:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      partition:
                                        description: As in a Kubernetes Volume.
                                        type: integer
                                      pdName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                    type: object
                                  gitRepo:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      directory:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      repository:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      revision:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  glusterfs:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      endpoints:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      path:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                    type: object
                                  hostPath:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      path:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      type:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  image:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      pullPolicy:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      reference:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  iscsi:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      chapAuthDiscovery:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      chapAuthSession:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      initiatorName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      iqn:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      iscsiInterface:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      lun:
                                        description: As in a Kubernetes Volume.
                                        type: integer
                                      portals:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          type: string
                                        type: array
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      secretRef:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          name:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                        type: object
                                      targetPortal:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  name:
                                    description: As in a Kubernetes Volume.
                                    type: string
                                  nfs:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      path:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      server:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  persistentVolumeClaim:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      claimName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                    type: object
                                  photonPersistentDisk:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      pdID:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  portworxVolume:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      volumeID:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  projected:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      defaultMode:
                                        description: As in a Kubernetes Volume.
                                        type: integer
                                      sources:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          properties:
                                            clusterTrustBundle:
                                              description: As in a Kubernetes Volume.
                                              properties:
                                                labelSelector:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  properties:
                                                    matchExpressions:
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      items:
                                                        properties:
                                                          key:
                                                            description: As in a Kubernetes
                                                              Volume.
                                                            type: string
                                                          operator:
                                                            description: As in a Kubernetes
                                                              Volume.
                                                            type: string
                                                          values:
                                                            description: As in a Kubernetes
                                                              Volume.
                                                            items:
                                                              type: string
                                                            type: array
                                                        type: object
                                                      type: array
                                                    matchLabels:
                                                      additionalProperties:
                                                        type: string
                                                      description: As in a Kubernetes
                                                        Volume.
                                                      type: object
                                                  type: object
                                                name:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                optional:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: boolean
                                                path:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                signerName:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                              type: object
                                            configMap:
                                              description: As in a Kubernetes Volume.
                                              properties:
                                                items:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  items:
                                                    properties:
                                                      key:
                                                        description: As in a Kubernetes
                                                          Volume.
                                                        type: string
                                                      mode:
                                                        description: As in a Kubernetes
                                                          Volume.
                                                        type: integer
                                                      path:
                                                        description: As in a Kubernetes
                                                          Volume.
                                                        type: string
                                                    type: object
                                                  type: array
                                                name:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                optional:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: boolean
                                              type: object
                                            downwardAPI:
                                              description: As in a Kubernetes Volume.
                                              properties:
                                                items:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  items:
                                                    properties:
                                                      fieldRef:
                                                        description: As in a Kubernetes
                                                          Volume.
                                                        properties:
                                                          apiVersion:
                                                            description: As in a Kubernetes
                                                              Volume.
                                                            type: string
                                                          fieldPath:
                                                            description: As in a Kubernetes
                                                              Volume.
                                                            type: string
                                                        type: object
                                                      mode:
                                                        description: As in a Kubernetes
                                                          Volume.
                                                        type: integer
                                                      path:
                                                        description: As in a Kubernetes
                                                          Volume.
                                                        type: string
                                                      resourceFieldRef:
                                                        description: As in a Kubernetes
                                                          Volume.
                                                        properties:
                                                          containerName:
                                                            description: As in a Kubernetes
                                                              Volume.
                                                            type: string
                                                          divisor:
                                                            anyOf:
                                                            - type: integer
                                                            - type: string
                                                            description: As in a Kubernetes
                                                              Volume.
                                                            x-kubernetes-int-or-string: true
                                                          resource:
                                                            description: As in a Kubernetes
                                                              Volume.
                                                            type: string
                                                        type: object
                                                    type: object
                                                  type: array
                                              type: object
                                            podCertificate:
                                              description: As in a Kubernetes Volume.
                                              properties:
                                                certificateChainPath:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                credentialBundlePath:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                keyPath:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                keyType:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                maxExpirationSeconds:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: integer
                                                signerName:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                              type: object
                                            secret:
                                              description: As in a Kubernetes Volume.
                                              properties:
                                                items:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  items:
                                                    properties:
                                                      key:
                                                        description: As in a Kubernetes
                                                          Volume.
                                                        type: string
                                                      mode:
                                                        description: As in a Kubernetes
                                                          Volume.
                                                        type: integer
                                                      path:
                                                        description: As in a Kubernetes
                                                          Volume.
                                                        type: string
                                                    type: object
                                                  type: array
                                                name:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                optional:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: boolean
                                              type: object
                                            serviceAccountToken:
                                              description: As in a Kubernetes Volume.
                                              properties:
                                                audience:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                expirationSeconds:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: integer
                                                path:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                              type: object
                                          type: object
                                        type: array
                                    type: object
                                  quobyte:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      group:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      registry:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      tenant:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      user:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      volume:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  rbd:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      image:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      keyring:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      monitors:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          type: string
                                        type: array
                                      pool:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      secretRef:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          name:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                        type: object
                                      user:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  scaleIO:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      gateway:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      protectionDomain:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      secretRef:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          name:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                        type: object
                                      sslEnabled:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      storageMode:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      storagePool:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      system:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      volumeName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  secret:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      defaultMode:
                                        description: As in a Kubernetes Volume.
                                        type: integer
                                      items:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          properties:
                                            key:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                            mode:
                                              description: As in a Kubernetes Volume.
                                              type: integer
                                            path:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                          type: object
                                        type: array
                                      optional:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      secretName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  storageos:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      readOnly:
                                        description: As in a Kubernetes Volume.
                                        type: boolean
                                      secretRef:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          name:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                        type: object
                                      volumeName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      volumeNamespace:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  vsphereVolume:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      fsType:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      storagePolicyID:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      storagePolicyName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      volumePath:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                type: object
                              maxItems: 32
                              type: array
                            writableFolders:
                              description: Folders of the image that the simulator
                                writes in. Each worker gets a copy of its own.
                              items:
                                type: string
                              maxItems: 16
                              type: array
                          type: object
                        maxItems: 16
                        type: array
                      sampling:
                        description: random, or sobol for scrambled quasi-random points
                          in the declared inputs and in gbm. It cannot change once
                          a sample has succeeded.
                        enum:
                        - random
                        - sobol
                        type: string
                      scheduling:
                        description: In which order samples run, and on how many slots
                          each.
                        properties:
                          dispatch:
                            description: Which sample starts next.
                            enum:
                            - greedy
                            - heterogeneous
                            - levelDynamic
                            - levelSynchronous
                            - sampleSynchronous
                            type: string
                          objective:
                            description: 'What to minimise while meeting the target:
                              wallTime (the default), or cost at the pools'' prices.'
                            enum:
                            - cost
                            - wallTime
                            type: string
                          width:
                            description: How many slots a sample gets, between slotsPerSample
                              and maxSlotsPerSample.
                            enum:
                            - annealed
                            - auto
                            - fixed
                            - leastTime
                            - multiSample
                            - robust
                            type: string
                        type: object
                      seed:
                        description: Decides every random input. It cannot change
                          once a sample has succeeded.
                        format: int64
                        maximum: 9007199254740991
                        minimum: 0
                        type: integer
                      slurm:
                        description: The slurmrestd that takes the jobs of Slurm pools
                          on a cluster. Ignored by local runs.
                        properties:
                          credentialsSecret:
                            description: The Secret, in the same namespace, with user,
                              token and workerKey.
                            maxLength: 253
                            pattern: ^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$
                            type: string
                          folder:
                            description: A folder on Slurm's nodes. Workers start
                              in it, and the jobs' logs go there.
                            maxLength: 1024
                            pattern: ^/.*$
                            type: string
                          url:
                            description: The address of slurmrestd, such as https://slurm.example.org:6820.
                              The chart must list it.
                            maxLength: 512
                            pattern: ^https?://([A-Za-z0-9.-]+|\[[0-9A-Fa-f:]+\])(:[0-9]{1,5})?(/[A-Za-z0-9._~-]+)*/?$
                            type: string
                        type: object
                      suspend:
                        description: Frees all pods and keeps every sample. Set it
                          to false to go on.
                        type: boolean
                      target:
                        description: When the run is done. A run needs a target, a
                          budget or both.
                        properties:
                          minSamples:
                            description: The samples that the coarsest level in use
                              gets before the target is judged. Set it to 10 over
                              the probability of the rarest event that matters.
                            format: int64
                            maximum: 1000000000000000
                            minimum: 1
                            type: integer
                          norm:
                            description: 'How the errors of a vector output make one:
                              max (the default) takes the least accurate value, and
                              l2 the root mean square over all values.'
                            enum:
                            - l2
                            - max
                            type: string
                          output:
                            description: The output that must meet the target. By
                              default all must.
                            maxLength: 63
                            minLength: 1
                            type: string
                          relativeRmse:
                            description: The root-mean-square error as a fraction
                              of the mean's size.
                            exclusiveMinimum: true
                            minimum: 0
                            type: number
                          rmse:
                            description: The root-mean-square error, bias included.
                            exclusiveMinimum: true
                            minimum: 0
                            type: number
                          samples:
                            description: Fixed sample counts by level, coarsest first.
                              Zeros at the start leave those levels out.
                            items:
                              format: int64
                              type: integer
                            maxItems: 32
                            type: array
                          standardError:
                            description: The sampling error alone. The finest level
                              is taken as the truth.
                            exclusiveMinimum: true
                            minimum: 0
                            type: number
                          statistic:
                            description: The statistic that must meet the target in
                              place of the mean. It must be among the output's statistics.
                            properties:
                              at:
                                description: The probability for quantile and cvar;
                                  the threshold for exceedance.
                                type: number
                              name:
                                description: Which statistic. exceedance is the probability
                                  of a tail, and cvar its mean. The values of a distribution
                                  are in the report and the export. sensitivity gives
                                  the Sobol' indices of the inputs, and takes two
                                  evaluations a sample and one more for each input.
                                enum:
                                - cvar
                                - distribution
                                - exceedance
                                - kurtosis
                                - quantile
                                - sensitivity
                                - skewness
                                - standardDeviation
                                - variance
                                type: string
                              tail:
                                description: 'For exceedance and cvar: upper, the
                                  default, or lower, for the values at or below the
                                  threshold or the quantile.'
                                enum:
                                - lower
                                - upper
                                type: string
                            type: object
                        type: object
                      targets:
                        description: Several targets in place of target. All must
                          be met.
                        items:
                          properties:
                            minSamples:
                              description: The samples that the coarsest level in
                                use gets before the target is judged. Set it to 10
                                over the probability of the rarest event that matters.
                              format: int64
                              maximum: 1000000000000000
                              minimum: 1
                              type: integer
                            norm:
                              description: 'How the errors of a vector output make
                                one: max (the default) takes the least accurate value,
                                and l2 the root mean square over all values.'
                              enum:
                              - l2
                              - max
                              type: string
                            output:
                              description: The output that must meet the target. By
                                default all must.
                              maxLength: 63
                              minLength: 1
                              type: string
                            relativeRmse:
                              description: The root-mean-square error as a fraction
                                of the mean's size.
                              exclusiveMinimum: true
                              minimum: 0
                              type: number
                            rmse:
                              description: The root-mean-square error, bias included.
                              exclusiveMinimum: true
                              minimum: 0
                              type: number
                            samples:
                              description: Fixed sample counts by level, coarsest
                                first. Zeros at the start leave those levels out.
                              items:
                                format: int64
                                type: integer
                              maxItems: 32
                              type: array
                            standardError:
                              description: The sampling error alone. The finest level
                                is taken as the truth.
                              exclusiveMinimum: true
                              minimum: 0
                              type: number
                            statistic:
                              description: The statistic that must meet the target
                                in place of the mean. It must be among the output's
                                statistics.
                              properties:
                                at:
                                  description: The probability for quantile and cvar;
                                    the threshold for exceedance.
                                  type: number
                                name:
                                  description: Which statistic. exceedance is the
                                    probability of a tail, and cvar its mean. The
                                    values of a distribution are in the report and
                                    the export. sensitivity gives the Sobol' indices
                                    of the inputs, and takes two evaluations a sample
                                    and one more for each input.
                                  enum:
                                  - cvar
                                  - distribution
                                  - exceedance
                                  - kurtosis
                                  - quantile
                                  - sensitivity
                                  - skewness
                                  - standardDeviation
                                  - variance
                                  type: string
                                tail:
                                  description: 'For exceedance and cvar: upper, the
                                    default, or lower, for the values at or below
                                    the threshold or the quantile.'
                                  enum:
                                  - lower
                                  - upper
                                  type: string
                              type: object
                          type: object
                        maxItems: 16
                        type: array
                      ttlSecondsAfterFinished:
                        description: Deletes the run, with its results, this long
                          after it ends. By default it is kept. Leave this out under
                          Flux or Argo CD, which would create it anew and so run it
                          again.
                        format: int32
                        minimum: 0
                        type: integer
                    type: object
                required:
                - spec
                type: object
              ttlSecondsAfterFinished:
                description: Deletes the campaign, with its runs, this long after
                  it ends. By default it is kept. Leave this out under Flux or Argo
                  CD, which would create it anew and so run it again.
                format: int32
                minimum: 0
                type: integer
            required:
            - matrix
            - template
            type: object
          status:
            default:
              observedGeneration: -1
            description: What has come of it.
            properties:
              completionTime:
                description: When the last run ended.
                type: string
              conditions:
                description: Ready, Reconciling and Stalled, as Flux and Argo CD read
                  them.
                items:
                  properties:
                    lastTransitionTime:
                      description: As in a Kubernetes Condition.
                      type: string
                    message:
                      description: As in a Kubernetes Condition.
                      type: string
                    observedGeneration:
                      description: As in a Kubernetes Condition.
                      type: integer
                    reason:
                      description: As in a Kubernetes Condition.
                      type: string
                    status:
                      description: As in a Kubernetes Condition.
                      type: string
                    type:
                      description: As in a Kubernetes Condition.
                      type: string
                  required:
                  - type
                  - status
                  type: object
                type: array
                x-kubernetes-list-map-keys:
                - type
                x-kubernetes-list-type: map
              message:
                description: Why, in words.
                type: string
              observedGeneration:
                description: The generation of the spec that this status describes;
                  -1 until the operator has seen the campaign.
                format: int64
                type: integer
              phase:
                description: Running until every run has ended; then Succeeded if
                  all have, and otherwise Failed.
                enum:
                - Failed
                - Pending
                - Running
                - Succeeded
                - Suspended
                type: string
              progress:
                description: Runs that have ended, out of all, such as 4/6.
                type: string
              reason:
                description: 'Why, as a fixed name: RunsInProgress, RunsHeldUp, RunsSuspended,
                  AllRunsSucceeded, RunsFailed or InvalidSpec.'
                type: string
              runs:
                description: One row per combination, in the order of the matrix.
                items:
                  properties:
                    estimates:
                      description: Its answers. When all rows' would not fit in the
                        status, only the first outputs' are here.
                      items:
                        properties:
                          bias:
                            description: The estimated size of the bias left by the
                              finest level.
                            type: number
                          confidenceInterval:
                            description: A 95% confidence interval for the mean, widened
                              on both sides by the bias.
                            properties:
                              lower:
                                description: The lower end.
                                type: number
                              upper:
                                description: The upper end.
                                type: number
                            type: object
                          largestError:
                            description: For a vector, a bound on the largest error
                              among all its values, which holds with 95% confidence.
                            type: number
                          mean:
                            description: The estimate of its mean; for a vector, averaged
                              over its values, with the errors in the target's norm.
                            type: number
                          name:
                            description: The output's name.
                            type: string
                          range:
                            description: For a vector, the least and the greatest
                              of its values' means.
                            properties:
                              lower:
                                description: The lower end.
                                type: number
                              upper:
                                description: The upper end.
                                type: number
                            type: object
                          rmse:
                            description: The estimated root-mean-square error, bias
                              included.
                            type: number
                          sensitivity:
                            description: With the statistic sensitivity, the Sobol'
                              indices of each input or group of inputs.
                            items:
                              properties:
                                first:
                                  description: The share of the output's variance
                                    that it causes alone.
                                  properties:
                                    bias:
                                      description: The part of the error that the
                                        finest level leaves.
                                      type: number
                                    confidenceInterval:
                                      description: A 95% confidence interval, widened
                                        on both sides by the bias.
                                      properties:
                                        lower:
                                          description: The lower end.
                                          type: number
                                        upper:
                                          description: The upper end.
                                          type: number
                                      type: object
                                    error:
                                      description: Its root-mean-square error, or
                                        its standard error where the bias is absent.
                                      type: number
                                    value:
                                      description: The estimate. Noise may put it
                                        a little below 0 or above 1.
                                      type: number
                                  type: object
                                input:
                                  description: The name of the input or the group.
                                  type: string
                                total:
                                  description: The share of the output's variance
                                    that it has any part in.
                                  properties:
                                    bias:
                                      description: The part of the error that the
                                        finest level leaves.
                                      type: number
                                    confidenceInterval:
                                      description: A 95% confidence interval, widened
                                        on both sides by the bias.
                                      properties:
                                        lower:
                                          description: The lower end.
                                          type: number
                                        upper:
                                          description: The upper end.
                                          type: number
                                      type: object
                                    error:
                                      description: Its root-mean-square error, or
                                        its standard error where the bias is absent.
                                      type: number
                                    value:
                                      description: The estimate. Noise may put it
                                        a little below 0 or above 1.
                                      type: number
                                  type: object
                              type: object
                            type: array
                          standardError:
                            description: The sampling error.
                            type: number
                          statistics:
                            description: The statistics that the spec asks for.
                            items:
                              properties:
                                at:
                                  description: Its probability or threshold, as in
                                    the spec.
                                  type: number
                                bias:
                                  description: The part of the error that the finest
                                    level leaves.
                                  type: number
                                confidenceInterval:
                                  description: A 95% confidence interval, widened
                                    on both sides by the bias.
                                  properties:
                                    lower:
                                      description: The lower end.
                                      type: number
                                    upper:
                                      description: The upper end.
                                      type: number
                                  type: object
                                error:
                                  description: Its root-mean-square error. That includes
                                    the estimated bias, unless the finest level is
                                    taken as the truth.
                                  type: number
                                name:
                                  description: Which statistic.
                                  enum:
                                  - cvar
                                  - distribution
                                  - exceedance
                                  - kurtosis
                                  - quantile
                                  - sensitivity
                                  - skewness
                                  - standardDeviation
                                  - variance
                                  type: string
                                tail:
                                  description: lower, if it is of the lower tail.
                                  enum:
                                  - lower
                                  - upper
                                  type: string
                                value:
                                  description: The estimate.
                                  type: number
                              type: object
                            type: array
                        type: object
                      type: array
                    name:
                      description: The MLMCRun's name.
                      type: string
                    phase:
                      description: Where it stands. Pending includes waiting for its
                        turn.
                      enum:
                      - Failed
                      - Pending
                      - Running
                      - Succeeded
                      - Suspended
                      type: string
                    reason:
                      description: Why.
                      type: string
                    spent:
                      description: What it has cost.
                      properties:
                        computedSamples:
                          description: The successful samples computed since.
                          format: int64
                          type: integer
                        resumedSamples:
                          description: The successful samples that were already stored
                            when the spec was last edited, or `mlmc run` last started.
                          format: int64
                          type: integer
                        slotHours:
                          description: The hours of all slots in all pools, added
                            up.
                          type: number
                        wallSeconds:
                          description: Wall time while running.
                          type: number
                      type: object
                    summary:
                      description: The answer that it aims at, and its warnings, in
                        short.
                      properties:
                        error:
                          description: Its error.
                          type: string
                        estimate:
                          description: Its estimate, to the digits that its error
                            supports.
                          type: string
                        interval:
                          description: Its 95% interval.
                          type: string
                        levels:
                          description: How many levels have samples.
                          format: int32
                          type: integer
                        progress:
                          description: The progress in percent.
                          type: string
                        quantity:
                          description: What the target is set for, or else the first
                            output's mean.
                          type: string
                        warnings:
                          description: The reasons of the warnings.
                          type: string
                      type: object
                    values:
                      description: Its value for each path of the matrix.
                      type: object
                      x-kubernetes-preserve-unknown-fields: true
                  type: object
                type: array
            type: object
        required:
        - spec
        type: object
    served: true
    storage: true
    subresources:
      status: {}
---
# Source: mlmc-operator/templates/crds.yaml
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  annotations:
    helm.sh/resource-policy: keep
  name: mlmcruns.mlmc.dev
spec:
  group: mlmc.dev
  names:
    kind: MLMCRun
    plural: mlmcruns
    shortNames:
    - mlmc
    singular: mlmcrun
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .status.phase
      name: Phase
      type: string
    - jsonPath: .status.summary.quantity
      name: Quantity
      type: string
    - jsonPath: .status.summary.estimate
      name: Estimate
      type: string
    - jsonPath: .status.summary.error
      name: Error
      type: string
    - jsonPath: .status.summary.interval
      name: Interval
      type: string
    - jsonPath: .status.summary.warnings
      name: Warnings
      type: string
    - jsonPath: .status.summary.levels
      name: Levels
      type: integer
    - jsonPath: .status.summary.progress
      name: Progress
      type: string
    - jsonPath: .status.reason
      name: Reason
      type: string
    - jsonPath: .status.message
      name: Message
      priority: 1
      type: string
    - jsonPath: .metadata.creationTimestamp
      name: Age
      type: date
    name: v1alpha1
    schema:
      openAPIV3Schema:
        description: One multilevel Monte Carlo study.
        properties:
          spec:
            description: What is asked for.
            properties:
              airflow:
                description: The Airflow server that starts the workers of Airflow
                  pools, or is told when the run ends.
                properties:
                  credentialsSecret:
                    default: mlmc-airflow
                    description: The Secret, in the same namespace, with username
                      and password, or token. Local runs read MLMC_AIRFLOW_USERNAME
                      and MLMC_AIRFLOW_PASSWORD, or MLMC_AIRFLOW_TOKEN.
                    maxLength: 253
                    pattern: ^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$
                    type: string
                  onCompletion:
                    description: What to trigger in Airflow at the end, once for each
                      result.
                    properties:
                      asset:
                        description: The URI of the asset to post an event for, with
                          the results as its extra. Give this or dag.
                        maxLength: 1500
                        minLength: 1
                        type: string
                      dag:
                        description: The DAG to trigger, with the results as its conf.
                          Give this or asset.
                        maxLength: 250
                        pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]*$
                        type: string
                      onlyIfSucceeded:
                        default: false
                        description: Tells Airflow nothing of a failure.
                        type: boolean
                    type: object
                    x-kubernetes-validations:
                    - message: needs exactly one of dag, asset
                      rule: has(self.dag) != has(self.asset)
                  url:
                    description: The address of Airflow 3's API server, such as https://airflow.example.org.
                      On a cluster, the chart must list it.
                    maxLength: 512
                    pattern: ^https?://([A-Za-z0-9.-]+|\[[0-9A-Fa-f:]+\])(:[0-9]{1,5})?(/[A-Za-z0-9._~-]+)*/?$
                    type: string
                required:
                - url
                type: object
              budget:
                description: The most that the run may spend. Without a target, the
                  run finds the least error that this buys.
                properties:
                  method:
                    description: How a run without a target spends it. direct, the
                      default, plans for the least error within all that is left.
                      continuation meets one falling tolerance after another, as Baumgarten
                      et al. do.
                    enum:
                    - continuation
                    - direct
                    type: string
                  slotHours:
                    description: The hours of all slots in all pools, added up.
                    exclusiveMinimum: true
                    minimum: 0
                    type: number
                  time:
                    description: Wall time while running, such as 90s, 1h30m or 2d.
                    maxLength: 32
                    pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                    type: string
                type: object
                x-kubernetes-validations:
                - message: needs time, slotHours or both
                  rule: has(self.time) || has(self.slotHours)
                - fieldPath: .time
                  message: must be longer than zero
                  rule: '!has(self.time) || self.time.matches(''[1-9]'')'
              coordinator:
                description: The pod that plans the run and keeps its state. Ignored
                  by local runs.
                properties:
                  affinity:
                    description: The coordinator's affinity.
                    properties:
                      nodeAffinity:
                        description: As in a Kubernetes Affinity.
                        properties:
                          preferredDuringSchedulingIgnoredDuringExecution:
                            description: As in a Kubernetes Affinity.
                            items:
                              properties:
                                preference:
                                  description: As in a Kubernetes Affinity.
                                  properties:
                                    matchExpressions:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          key:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          operator:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          values:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                    matchFields:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          key:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          operator:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          values:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                  type: object
                                weight:
                                  description: As in a Kubernetes Affinity.
                                  type: integer
                              type: object
                            type: array
                          requiredDuringSchedulingIgnoredDuringExecution:
                            description: As in a Kubernetes Affinity.
                            properties:
                              nodeSelectorTerms:
                                description: As in a Kubernetes Affinity.
                                items:
                                  properties:
                                    matchExpressions:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          key:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          operator:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          values:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                    matchFields:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          key:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          operator:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          values:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                  type: object
                                type: array
                            type: object
                        type: object
                      podAffinity:
                        description: As in a Kubernetes Affinity.
                        properties:
                          preferredDuringSchedulingIgnoredDuringExecution:
                            description: As in a Kubernetes Affinity.
                            items:
                              properties:
                                podAffinityTerm:
                                  description: As in a Kubernetes Affinity.
                                  properties:
                                    labelSelector:
                                      description: As in a Kubernetes Affinity.
                                      properties:
                                        matchExpressions:
                                          description: As in a Kubernetes Affinity.
                                          items:
                                            properties:
                                              key:
                                                description: As in a Kubernetes Affinity.
                                                type: string
                                              operator:
                                                description: As in a Kubernetes Affinity.
                                                type: string
                                              values:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchLabels:
                                          additionalProperties:
                                            type: string
                                          description: As in a Kubernetes Affinity.
                                          type: object
                                      type: object
                                    matchLabelKeys:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        type: string
                                      type: array
                                    mismatchLabelKeys:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        type: string
                                      type: array
                                    namespaceSelector:
                                      description: As in a Kubernetes Affinity.
                                      properties:
                                        matchExpressions:
                                          description: As in a Kubernetes Affinity.
                                          items:
                                            properties:
                                              key:
                                                description: As in a Kubernetes Affinity.
                                                type: string
                                              operator:
                                                description: As in a Kubernetes Affinity.
                                                type: string
                                              values:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchLabels:
                                          additionalProperties:
                                            type: string
                                          description: As in a Kubernetes Affinity.
                                          type: object
                                      type: object
                                    namespaces:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        type: string
                                      type: array
                                    topologyKey:
                                      description: As in a Kubernetes Affinity.
                                      type: string
                                  type: object
                                weight:
                                  description: As in a Kubernetes Affinity.
                                  type: integer
                              type: object
                            type: array
                          requiredDuringSchedulingIgnoredDuringExecution:
                            description: As in a Kubernetes Affinity.
                            items:
                              properties:
                                labelSelector:
                                  description: As in a Kubernetes Affinity.
                                  properties:
                                    matchExpressions:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          key:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          operator:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          values:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                    matchLabels:
                                      additionalProperties:
                                        type: string
                                      description: As in a Kubernetes Affinity.
                                      type: object
                                  type: object
                                matchLabelKeys:
                                  description: As in a Kubernetes Affinity.
                                  items:
                                    type: string
                                  type: array
                                mismatchLabelKeys:
                                  description: As in a Kubernetes Affinity.
                                  items:
                                    type: string
                                  type: array
                                namespaceSelector:
                                  description: As in a Kubernetes Affinity.
                                  properties:
                                    matchExpressions:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          key:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          operator:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          values:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                    matchLabels:
                                      additionalProperties:
                                        type: string
                                      description: As in a Kubernetes Affinity.
                                      type: object
                                  type: object
                                namespaces:
                                  description: As in a Kubernetes Affinity.
                                  items:
                                    type: string
                                  type: array
                                topologyKey:
                                  description: As in a Kubernetes Affinity.
                                  type: string
                              type: object
                            type: array
                        type: object
                      podAntiAffinity:
                        description: As in a Kubernetes Affinity.
                        properties:
                          preferredDuringSchedulingIgnoredDuringExecution:
                            description: As in a Kubernetes Affinity.
                            items:
                              properties:
                                podAffinityTerm:
                                  description: As in a Kubernetes Affinity.
                                  properties:
                                    labelSelector:
                                      description: As in a Kubernetes Affinity.
                                      properties:
                                        matchExpressions:
                                          description: As in a Kubernetes Affinity.
                                          items:
                                            properties:
                                              key:
                                                description: As in a Kubernetes Affinity.
                                                type: string
                                              operator:
                                                description: As in a Kubernetes Affinity.
                                                type: string
                                              values:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchLabels:
                                          additionalProperties:
                                            type: string
                                          description: As in a Kubernetes Affinity.
                                          type: object
                                      type: object
                                    matchLabelKeys:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        type: string
                                      type: array
                                    mismatchLabelKeys:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        type: string
                                      type: array
                                    namespaceSelector:
                                      description: As in a Kubernetes Affinity.
                                      properties:
                                        matchExpressions:
                                          description: As in a Kubernetes Affinity.
                                          items:
                                            properties:
                                              key:
                                                description: As in a Kubernetes Affinity.
                                                type: string
                                              operator:
                                                description: As in a Kubernetes Affinity.
                                                type: string
                                              values:
                                                description: As in a Kubernetes Affinity.
                                                items:
                                                  type: string
                                                type: array
                                            type: object
                                          type: array
                                        matchLabels:
                                          additionalProperties:
                                            type: string
                                          description: As in a Kubernetes Affinity.
                                          type: object
                                      type: object
                                    namespaces:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        type: string
                                      type: array
                                    topologyKey:
                                      description: As in a Kubernetes Affinity.
                                      type: string
                                  type: object
                                weight:
                                  description: As in a Kubernetes Affinity.
                                  type: integer
                              type: object
                            type: array
                          requiredDuringSchedulingIgnoredDuringExecution:
                            description: As in a Kubernetes Affinity.
                            items:
                              properties:
                                labelSelector:
                                  description: As in a Kubernetes Affinity.
                                  properties:
                                    matchExpressions:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          key:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          operator:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          values:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                    matchLabels:
                                      additionalProperties:
                                        type: string
                                      description: As in a Kubernetes Affinity.
                                      type: object
                                  type: object
                                matchLabelKeys:
                                  description: As in a Kubernetes Affinity.
                                  items:
                                    type: string
                                  type: array
                                mismatchLabelKeys:
                                  description: As in a Kubernetes Affinity.
                                  items:
                                    type: string
                                  type: array
                                namespaceSelector:
                                  description: As in a Kubernetes Affinity.
                                  properties:
                                    matchExpressions:
                                      description: As in a Kubernetes Affinity.
                                      items:
                                        properties:
                                          key:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          operator:
                                            description: As in a Kubernetes Affinity.
                                            type: string
                                          values:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              type: string
                                            type: array
                                        type: object
                                      type: array
                                    matchLabels:
                                      additionalProperties:
                                        type: string
                                      description: As in a Kubernetes Affinity.
                                      type: object
                                  type: object
                                namespaces:
                                  description: As in a Kubernetes Affinity.
                                  items:
                                    type: string
                                  type: array
                                topologyKey:
                                  description: As in a Kubernetes Affinity.
                                  type: string
                              type: object
                            type: array
                        type: object
                    type: object
                  annotations:
                    additionalProperties:
                      type: string
                    description: Annotations for those pods.
                    maxProperties: 64
                    type: object
                  expose:
                    description: Lets workers outside the cluster join over TLS. An
                      Airflow or Slurm pool implies it.
                    type: boolean
                  fanOut:
                    description: The most workers that report to the coordinator itself.
                      Beyond that, the operator adds relays, each of which serves
                      this many. By default 1000.
                    format: int32
                    minimum: 1
                    type: integer
                  labels:
                    additionalProperties:
                      type: string
                    description: Labels for the pods of the coordinator and its relays.
                    maxProperties: 64
                    type: object
                  nodeSelector:
                    additionalProperties:
                      type: string
                    description: Labels that the coordinator's node must have.
                    maxProperties: 64
                    type: object
                  resources:
                    additionalProperties:
                      minimum: 0
                      pattern: ^([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([KMGTPE]i|[numkMGTPE]|[eE][-+]?[0-9]{1,2})?$
                      x-kubernetes-preserve-unknown-fields: true
                    description: 'What the coordinator requests, such as {cpu: 1,
                      memory: 512Mi}. By default the chart''s.'
                    maxProperties: 16
                    type: object
                  storageClassName:
                    description: The volume's storage class. By default the chart's
                      or the cluster's.
                    maxLength: 253
                    type: string
                  storageSize:
                    description: The size of the volume that holds the run's state.
                      By default the chart's.
                    minimum: 0
                    pattern: ^([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([KMGTPE]i|[numkMGTPE]|[eE][-+]?[0-9]{1,2})?$
                    x-kubernetes-preserve-unknown-fields: true
                  tolerations:
                    description: The coordinator's tolerations.
                    items:
                      properties:
                        effect:
                          description: As in a Kubernetes Toleration.
                          type: string
                        key:
                          description: As in a Kubernetes Toleration.
                          type: string
                        operator:
                          description: As in a Kubernetes Toleration.
                          type: string
                        tolerationSeconds:
                          description: As in a Kubernetes Toleration.
                          type: integer
                        value:
                          description: As in a Kubernetes Toleration.
                          type: string
                      type: object
                    maxItems: 64
                    type: array
                type: object
              correlations:
                description: Rank correlations between pairs of inputs, imposed by
                  a Gaussian copula. Other pairs have none.
                items:
                  properties:
                    between:
                      description: The names of two inputs that are single numbers.
                      items:
                        type: string
                      maxItems: 2
                      minItems: 2
                      type: array
                    rank:
                      description: Spearman's rank correlation, from -1 to 1.
                      maximum: 1
                      minimum: -1
                      type: number
                  required:
                  - between
                  - rank
                  type: object
                maxItems: 1024
                type: array
              estimator:
                description: 'multilevel, the default: the telescoping sum. bestLinear:
                  the best weights on groups of levels, which pays when a mix of cheap
                  levels predicts the finest well. It cannot change once a sample
                  has succeeded.'
                enum:
                - bestLinear
                - multilevel
                type: string
              failurePolicy:
                default:
                  maxAttempts: 3
                  maxFailedFraction: 0.1
                description: What the run does when samples fail, or its simulator
                  changes.
                properties:
                  ifSimulatorChanged:
                    description: 'What a resumed run does if its simulator no longer
                      gives the stored values: refuse to go on (the default), or keep
                      the stored samples unchecked.'
                    enum:
                    - keep
                    - refuse
                    type: string
                  maxAttempts:
                    default: 3
                    description: How often a sample that crashes its worker is tried
                      before it counts as failed. Evictions do not count.
                    format: int32
                    maximum: 1000
                    minimum: 1
                    type: integer
                  maxFailedFraction:
                    default: 0.1
                    description: The fraction of a level's samples that the model
                      may fail to compute before the run fails.
                    maximum: 1
                    minimum: 0
                    type: number
                  retryFailed:
                    description: Raise this number to run the samples that have failed
                      so far again, as `mlmc run --retry-failed` does.
                    format: int32
                    minimum: 0
                    type: integer
                type: object
              git:
                description: A Git commit that worker pods check out, in place of
                  the manifest's folder. Local runs use that folder itself.
                properties:
                  commit:
                    description: The commit's full hash. A branch or a tag could move
                      under the run. It cannot change once a sample has succeeded.
                    maxLength: 40
                    pattern: ^[0-9a-f]{40}$
                    type: string
                  credentialsSecret:
                    description: A Secret, in the same namespace, with username and
                      password. The password may be a token.
                    maxLength: 253
                    pattern: ^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$
                    type: string
                  path:
                    description: The folder in the repository at which relative paths
                      start. By default its top. It cannot change once a sample has
                      succeeded.
                    maxLength: 512
                    pattern: ^[^/].*$
                    type: string
                  url:
                    description: The repository, such as https://git.example.org/lab/beam.git,
                      without a password.
                    maxLength: 512
                    pattern: ^(https?|git)://([A-Za-z0-9.-]+|\[[0-9A-Fa-f:]+\])(:[0-9]{1,5})?/[A-Za-z0-9._~%+/-]+$
                    type: string
                required:
                - commit
                - url
                type: object
              hierarchy:
                description: How the levels relate to each other, which the estimate
                  of the bias rests on. By default they are ever finer approximations.
                properties:
                  extrapolate:
                    description: Removes the bias of that order by Richardson extrapolation,
                      and states what remains.
                    type: boolean
                  kind:
                    description: 'refinement, the default: ever finer approximations
                      of a limit that none reaches. models: unlike models, of which
                      the last is the truth.'
                    enum:
                    - models
                    - refinement
                    type: string
                  order:
                    description: The bias falls as the step, or as 1 over the count,
                      to this power. It is checked against the samples. Without a
                      parameter that measures refinement, each level is taken to halve
                      the step.
                    maximum: 16
                    minimum: 0.1
                    type: number
                  resolution:
                    description: 'The level parameter that measures refinement: a
                      count that rises, or a step that falls. By default the run finds
                      it from the samples.'
                    maxLength: 253
                    minLength: 1
                    type: string
                type: object
                x-kubernetes-validations:
                - fieldPath: .extrapolate
                  message: needs an order
                  rule: '!has(self.extrapolate) || !self.extrapolate || has(self.order)'
                - fieldPath: .kind
                  message: unlike models have no resolution and no order
                  rule: '!has(self.kind) || self.kind != ''models'' || !has(self.order)
                    && !has(self.resolution)'
              inputs:
                description: Random inputs that mlmc draws for the simulator. The
                  fine and coarse halves of a sample share them.
                items:
                  properties:
                    beta:
                      description: Beta, stretched between two bounds.
                      properties:
                        alpha:
                          description: The first shape parameter.
                          exclusiveMinimum: true
                          minimum: 0
                          type: number
                        beta:
                          description: The second shape parameter.
                          exclusiveMinimum: true
                          minimum: 0
                          type: number
                        lower:
                          description: The least value. By default 0.0.
                          type: number
                        upper:
                          description: The greatest value. By default 1.0.
                          type: number
                      required:
                      - alpha
                      - beta
                      type: object
                    discrete:
                      description: One of a list of values.
                      properties:
                        values:
                          description: 'The possible values: numbers or words.'
                          items:
                            x-kubernetes-preserve-unknown-fields: true
                          maxItems: 10000
                          minItems: 1
                          type: array
                        weights:
                          description: Each value's relative weight. By default they
                            are equally likely.
                          items:
                            type: number
                          maxItems: 10000
                          type: array
                      required:
                      - values
                      type: object
                    exponential:
                      description: Exponential.
                      properties:
                        mean:
                          description: The mean, which is 1 over the rate.
                          exclusiveMinimum: true
                          minimum: 0
                          type: number
                      required:
                      - mean
                      type: object
                    gamma:
                      description: Gamma.
                      properties:
                        scale:
                          description: 'The scale, not the rate: the mean is shape
                            times scale.'
                          exclusiveMinimum: true
                          minimum: 0
                          type: number
                        shape:
                          description: The shape.
                          exclusiveMinimum: true
                          minimum: 0
                          type: number
                      required:
                      - scale
                      - shape
                      type: object
                    group:
                      description: 'For the statistic sensitivity: inputs with the
                        same group get their indices together, under this name.'
                      maxLength: 63
                      pattern: ^[A-Za-z_][A-Za-z0-9_.-]*$
                      type: string
                    gumbel:
                      description: Gumbel, for maxima.
                      properties:
                        location:
                          description: The most likely value.
                          type: number
                        scale:
                          description: The scale.
                          exclusiveMinimum: true
                          minimum: 0
                          type: number
                      required:
                      - location
                      - scale
                      type: object
                    logUniform:
                      description: A positive value whose logarithm is uniform.
                      properties:
                        lower:
                          description: The least value.
                          exclusiveMinimum: true
                          minimum: 0
                          type: number
                        upper:
                          description: The greatest value.
                          type: number
                      required:
                      - lower
                      - upper
                      type: object
                      x-kubernetes-validations:
                      - message: upper must be greater than lower
                        rule: double(self.lower) < double(self.upper)
                    lognormal:
                      description: A value whose logarithm is normal.
                      properties:
                        logMean:
                          description: The mean of the natural logarithm.
                          type: number
                        logStandardDeviation:
                          description: The standard deviation of the natural logarithm.
                          exclusiveMinimum: true
                          minimum: 0
                          type: number
                      required:
                      - logMean
                      - logStandardDeviation
                      type: object
                    name:
                      description: The name by which the simulator gets the value.
                      maxLength: 63
                      pattern: ^[A-Za-z_][A-Za-z0-9_.-]*$
                      type: string
                    normal:
                      description: Normal.
                      properties:
                        mean:
                          description: The mean.
                          type: number
                        standardDeviation:
                          description: The standard deviation.
                          exclusiveMinimum: true
                          minimum: 0
                          type: number
                      required:
                      - mean
                      - standardDeviation
                      type: object
                    size:
                      description: Makes the input a vector of this many independent
                        values.
                      format: int32
                      maximum: 1000000
                      minimum: 1
                      type: integer
                    table:
                      description: A row at random from a table. Its cells are named
                        as in site.depth.
                      properties:
                        columns:
                          description: The columns to use. By default all.
                          items:
                            type: string
                          maxItems: 256
                          type: array
                        decimal:
                          description: The file's decimal sign, point or comma. It
                            is needed only where 1,234 could mean either.
                          enum:
                          - comma
                          - point
                          type: string
                        file:
                          description: 'A CSV file with a header: in model.files,
                            beside the manifest or in model.folder.'
                          maxLength: 1024
                          minLength: 1
                          type: string
                      required:
                      - file
                      type: object
                    triangular:
                      description: Triangular.
                      properties:
                        lower:
                          description: The least value.
                          type: number
                        mode:
                          description: The most likely value.
                          type: number
                        upper:
                          description: The greatest value.
                          type: number
                      required:
                      - lower
                      - mode
                      - upper
                      type: object
                    truncatedNormal:
                      description: A normal distribution cut off at two bounds.
                      properties:
                        lower:
                          description: The least value. By default there is none.
                          type: number
                        mean:
                          description: The mean before truncation.
                          type: number
                        standardDeviation:
                          description: The standard deviation before truncation.
                          exclusiveMinimum: true
                          minimum: 0
                          type: number
                        upper:
                          description: The greatest value. By default there is none.
                          type: number
                      required:
                      - mean
                      - standardDeviation
                      type: object
                    uniform:
                      description: Uniform between two bounds.
                      properties:
                        lower:
                          description: The least value.
                          type: number
                        upper:
                          description: The greatest value.
                          type: number
                      required:
                      - lower
                      - upper
                      type: object
                      x-kubernetes-validations:
                      - message: upper must be greater than lower
                        rule: double(self.lower) < double(self.upper)
                    weibull:
                      description: Weibull.
                      properties:
                        scale:
                          description: The scale.
                          exclusiveMinimum: true
                          minimum: 0
                          type: number
                        shape:
                          description: The shape.
                          exclusiveMinimum: true
                          minimum: 0
                          type: number
                      required:
                      - scale
                      - shape
                      type: object
                  required:
                  - name
                  type: object
                  x-kubernetes-validations:
                  - message: needs exactly one distribution
                    rule: '[has(self.uniform), has(self.normal), has(self.truncatedNormal),
                      has(self.lognormal), has(self.beta), has(self.gamma), has(self.weibull),
                      has(self.triangular), has(self.discrete), has(self.logUniform),
                      has(self.gumbel), has(self.exponential), has(self.table)].exists_one(given,
                      given)'
                maxItems: 256
                type: array
              keepSamples:
                default: false
                description: Keeps every sample's outputs in the run's state, for
                  `mlmc export --table samples`. Each value takes 8 bytes.
                type: boolean
              levels:
                description: The levels, coarsest first. A built-in model brings its
                  own. Levels may be added at the end later.
                items:
                  properties:
                    model:
                      description: 'This level''s simulator, in place of spec.model:
                        a command, a Python function or a UM-Bridge server. It runs
                        in the image of spec.model.'
                      properties:
                        builtin:
                          description: A model that ships with mlmc; `mlmc models`
                            lists them.
                          properties:
                            name:
                              description: The model's name, such as gbm.
                              maxLength: 63
                              minLength: 1
                              type: string
                            parameters:
                              description: The model's own settings.
                              type: object
                              x-kubernetes-preserve-unknown-fields: true
                          required:
                          - name
                          type: object
                        command:
                          description: Any program, run without a shell.
                          properties:
                            after:
                              description: Steps after run, such as one that extracts
                                the outputs.
                              items:
                                items:
                                  type: string
                                type: array
                              maxItems: 16
                              type: array
                            before:
                              description: Steps ahead of run, such as a mesher, each
                                a program and its arguments. All steps share the working
                                folder.
                              items:
                                items:
                                  type: string
                                type: array
                              maxItems: 16
                              type: array
                            dakota:
                              description: 'Call the program as a Dakota analysis
                                driver, with a parameters file in this format: standard,
                                aprepro or json.'
                              enum:
                              - aprepro
                              - json
                              - standard
                              type: string
                            format:
                              description: 'How the outputs are written: numbers on
                                the last non-empty line, json, or named (name = value
                                lines). By default numbers.'
                              enum:
                              - json
                              - named
                              - numbers
                              type: string
                            persistent:
                              description: Keep one process alive and send it batches
                                over standard input and output. By default false.
                              type: boolean
                            read:
                              additionalProperties:
                                properties:
                                  column:
                                    description: 'A column of a table, by its header:
                                      the last row, or with a size, the whole column.'
                                    maxLength: 255
                                    minLength: 1
                                    type: string
                                  file:
                                    description: A file in the working folder. By
                                      default the command's resultFile, or else what
                                      it prints.
                                    maxLength: 255
                                    minLength: 1
                                    type: string
                                  jsonPath:
                                    description: A place in JSON, such as forces.drag
                                      or steps[-1].flux.
                                    maxLength: 255
                                    minLength: 1
                                    type: string
                                  pattern:
                                    description: A regular expression whose last match
                                      holds the value in parentheses.
                                    maxLength: 1024
                                    minLength: 1
                                    type: string
                                type: object
                              description: By output name, in place of outputs[].read,
                                for levels whose programs write in different ways.
                                {} leaves an output to format.
                              maxProperties: 64
                              type: object
                            request:
                              description: What a persistent process is sent for each
                                call, such as "$(cells) $(porosity)". By default the
                                level, the seed and every input.
                              maxLength: 4096
                              minLength: 1
                              type: string
                            resultFile:
                              description: The file in the working folder that holds
                                the outputs. By default they are printed.
                              maxLength: 255
                              minLength: 1
                              type: string
                            run:
                              description: The program and its arguments. $(name)
                                is a level parameter, an input, or one of level, seed,
                                seed31, slots, pool, sourceFolder, restartFolder;
                                $$( gives a literal $(. $(name:%10.3f) formats a value
                                as printf does.
                              items:
                                type: string
                              maxItems: 256
                              minItems: 1
                              type: array
                            templates:
                              description: Files of model.files or model.folder in
                                which $(name) is filled in for each call.
                              items:
                                type: string
                              maxItems: 64
                              type: array
                          required:
                          - run
                          type: object
                        coupled:
                          description: Whether one call returns the fine level's values
                            and then the coarse level's. By default false.
                          type: boolean
                        files:
                          additionalProperties:
                            type: string
                          description: Small text files by name, laid in the simulator's
                            working folder.
                          maxProperties: 64
                          type: object
                        folder:
                          description: A folder beside the manifest, such as a solver's
                            case. What it holds appears in each call's working folder.
                          maxLength: 1024
                          minLength: 1
                          type: string
                        image:
                          description: The image that workers run in. It needs no
                            Java. Ignored by local runs.
                          maxLength: 512
                          minLength: 1
                          type: string
                        java:
                          description: A Java class in a jar.
                          properties:
                            className:
                              description: The class's full name. By default, the
                                one model that the jar declares as a service.
                              maxLength: 255
                              minLength: 1
                              type: string
                            jar:
                              description: The jar's path, in the image or relative
                                to the manifest.
                              maxLength: 1024
                              minLength: 1
                              type: string
                            parameters:
                              description: The model's own settings.
                              type: object
                              x-kubernetes-preserve-unknown-fields: true
                          required:
                          - jar
                          type: object
                        python:
                          description: A Python function.
                          properties:
                            function:
                              description: module:function. The module is in model.files,
                                beside the manifest or in the image.
                              maxLength: 255
                              minLength: 1
                              type: string
                            interpreter:
                              description: The interpreter to run. By default python3.
                              maxLength: 255
                              minLength: 1
                              type: string
                            vectorised:
                              description: Whether the function takes and returns
                                NumPy arrays of many samples. By default false.
                              type: boolean
                          required:
                          - function
                          type: object
                        restart:
                          description: 'For samples that take hours: gives each call
                            a folder that it gets back after an eviction or a time
                            limit.'
                          properties:
                            folder:
                              description: 'Where each call gets a folder for its
                                restart files: a path from the manifest''s folder.
                                On a cluster it must be on a volume that all workers
                                share.'
                              maxLength: 1024
                              minLength: 1
                              type: string
                            grace:
                              description: How long it may take after the warning
                                to write a restart file and end. By default 20s.
                              maxLength: 64
                              pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                              type: string
                            interval:
                              description: How often the simulator writes a restart
                                file, such as 10m. It tells the planner how much work
                                a lost worker costs.
                              maxLength: 64
                              pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                              type: string
                            signal:
                              description: 'The signal that warns the simulator before
                                it is killed: SIGTERM, SIGINT, SIGUSR1 or SIGUSR2.
                                By default SIGTERM.'
                              enum:
                              - SIGINT
                              - SIGTERM
                              - SIGUSR1
                              - SIGUSR2
                              type: string
                          required:
                          - folder
                          type: object
                        separable:
                          description: 'For a coupled or Java model under estimator:
                            bestLinear. It says that each level, computed alone, uses
                            a sample''s random input as all the others do.'
                          type: boolean
                        timeout:
                          description: The time limit for one call of a command, Python
                            function or UM-Bridge server, such as 10m. The whole process
                            tree is then killed and the sample fails.
                          maxLength: 64
                          pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                          type: string
                        umbridge:
                          description: A UM-Bridge server. A level's parameters are
                            its config.
                          properties:
                            name:
                              description: The model's name on the server. By default
                                forward.
                              maxLength: 255
                              minLength: 1
                              type: string
                            server:
                              description: A server to start beside each worker, sized
                                for its level. Give this or url.
                              properties:
                                command:
                                  description: The command that starts the server.
                                    By default, the image's own. Without an image
                                    it runs in model.image.
                                  items:
                                    type: string
                                  maxItems: 256
                                  type: array
                                image:
                                  description: The server's image. Ignored by local
                                    runs.
                                  maxLength: 512
                                  minLength: 1
                                  type: string
                                port:
                                  description: The port that the server listens on.
                                    It is also PORT in the server's environment. By
                                    default 4242.
                                  format: int32
                                  maximum: 65535
                                  minimum: 1
                                  type: integer
                              type: object
                            url:
                              description: The address of a running server. Give this
                                or server.
                              maxLength: 2048
                              minLength: 1
                              type: string
                          type: object
                          x-kubernetes-validations:
                          - message: needs exactly one of url, server
                            rule: has(self.url) != has(self.server)
                      type: object
                      x-kubernetes-validations:
                      - message: needs exactly one of builtin, command, python, umbridge,
                          java
                        rule: '[has(self.builtin), has(self.command), has(self.python),
                          has(self.umbridge), has(self.java)].exists_one(given, given)'
                    parameters:
                      description: The simulator's settings on this level, such as
                        a mesh size. They cannot change once a sample has succeeded.
                      type: object
                      x-kubernetes-preserve-unknown-fields: true
                    prior:
                      description: The level's variance and cost, if you know them.
                        `mlmc plan` and `mlmc simulate` then need not measure them.
                      properties:
                        bias:
                          description: The bias that is left if this is the finest
                            level.
                          minimum: 0
                          type: number
                        covariances:
                          description: 'For plans with estimator: bestLinear: the
                            output''s covariance with each level from 0 to this one.
                            The last is its variance.'
                          items:
                            type: number
                          maxItems: 32
                          type: array
                        evaluationSlotSeconds:
                          additionalProperties:
                            type: number
                          description: 'For estimator: bestLinear: the cost of this
                            level alone, by pool. A pool left out cannot run the level.'
                          maxProperties: 16
                          type: object
                        failureRate:
                          description: The chance that the machine loses an attempt.
                            By default 0.0.
                          exclusiveMaximum: true
                          maximum: 1
                          minimum: 0
                          type: number
                        outputVariance:
                          description: The variance of the output itself on this level.
                          minimum: 0
                          type: number
                        samples:
                          description: Samples already computed. Only `mlmc plan`
                            counts them. By default 0.
                          format: int64
                          minimum: 0
                          type: integer
                        slotSeconds:
                          additionalProperties:
                            type: number
                          description: The cost of one sample, by pool. A pool left
                            out cannot run the level.
                          maxProperties: 16
                          type: object
                        variance:
                          description: The variance of fine minus coarse; at level
                            0, of the output.
                          minimum: 0
                          type: number
                      type: object
                      x-kubernetes-validations:
                      - fieldPath: .slotSeconds
                        message: must not be negative
                        rule: '!has(self.slotSeconds) || self.slotSeconds.all(pool,
                          self.slotSeconds[pool] >= 0.0)'
                  type: object
                maxItems: 32
                type: array
              model:
                description: The simulator of each level that has no model of its
                  own. Only `mlmc plan` and `mlmc simulate` work without one, from
                  the levels' priors. It cannot change once a sample has succeeded.
                properties:
                  builtin:
                    description: A model that ships with mlmc; `mlmc models` lists
                      them.
                    properties:
                      name:
                        description: The model's name, such as gbm.
                        maxLength: 63
                        minLength: 1
                        type: string
                      parameters:
                        description: The model's own settings.
                        type: object
                        x-kubernetes-preserve-unknown-fields: true
                    required:
                    - name
                    type: object
                  command:
                    description: Any program, run without a shell.
                    properties:
                      after:
                        description: Steps after run, such as one that extracts the
                          outputs.
                        items:
                          items:
                            type: string
                          type: array
                        maxItems: 16
                        type: array
                      before:
                        description: Steps ahead of run, such as a mesher, each a
                          program and its arguments. All steps share the working folder.
                        items:
                          items:
                            type: string
                          type: array
                        maxItems: 16
                        type: array
                      dakota:
                        description: 'Call the program as a Dakota analysis driver,
                          with a parameters file in this format: standard, aprepro
                          or json.'
                        enum:
                        - aprepro
                        - json
                        - standard
                        type: string
                      format:
                        default: numbers
                        description: 'How the outputs are written: numbers on the
                          last non-empty line, json, or named (name = value lines).'
                        enum:
                        - json
                        - named
                        - numbers
                        type: string
                      persistent:
                        default: false
                        description: Keep one process alive and send it batches over
                          standard input and output.
                        type: boolean
                      read:
                        additionalProperties:
                          properties:
                            column:
                              description: 'A column of a table, by its header: the
                                last row, or with a size, the whole column.'
                              maxLength: 255
                              minLength: 1
                              type: string
                            file:
                              description: A file in the working folder. By default
                                the command's resultFile, or else what it prints.
                              maxLength: 255
                              minLength: 1
                              type: string
                            jsonPath:
                              description: A place in JSON, such as forces.drag or
                                steps[-1].flux.
                              maxLength: 255
                              minLength: 1
                              type: string
                            pattern:
                              description: A regular expression whose last match holds
                                the value in parentheses.
                              maxLength: 1024
                              minLength: 1
                              type: string
                          type: object
                        description: By output name, in place of outputs[].read, for
                          levels whose programs write in different ways. {} leaves
                          an output to format.
                        maxProperties: 64
                        type: object
                      request:
                        description: What a persistent process is sent for each call,
                          such as "$(cells) $(porosity)". By default the level, the
                          seed and every input.
                        maxLength: 4096
                        minLength: 1
                        type: string
                      resultFile:
                        description: The file in the working folder that holds the
                          outputs. By default they are printed.
                        maxLength: 255
                        minLength: 1
                        type: string
                      run:
                        description: The program and its arguments. $(name) is a level
                          parameter, an input, or one of level, seed, seed31, slots,
                          pool, sourceFolder, restartFolder; $$( gives a literal $(.
                          $(name:%10.3f) formats a value as printf does.
                        items:
                          type: string
                        maxItems: 256
                        minItems: 1
                        type: array
                      templates:
                        description: Files of model.files or model.folder in which
                          $(name) is filled in for each call.
                        items:
                          type: string
                        maxItems: 64
                        type: array
                    required:
                    - run
                    type: object
                  coupled:
                    default: false
                    description: Whether one call returns the fine level's values
                      and then the coarse level's.
                    type: boolean
                  files:
                    additionalProperties:
                      type: string
                    description: Small text files by name, laid in the simulator's
                      working folder.
                    maxProperties: 64
                    type: object
                  folder:
                    description: A folder beside the manifest, such as a solver's
                      case. What it holds appears in each call's working folder.
                    maxLength: 1024
                    minLength: 1
                    type: string
                  image:
                    description: The image that workers run in. It needs no Java.
                      Ignored by local runs.
                    maxLength: 512
                    minLength: 1
                    type: string
                  java:
                    description: A Java class in a jar.
                    properties:
                      className:
                        description: The class's full name. By default, the one model
                          that the jar declares as a service.
                        maxLength: 255
                        minLength: 1
                        type: string
                      jar:
                        description: The jar's path, in the image or relative to the
                          manifest.
                        maxLength: 1024
                        minLength: 1
                        type: string
                      parameters:
                        description: The model's own settings.
                        type: object
                        x-kubernetes-preserve-unknown-fields: true
                    required:
                    - jar
                    type: object
                  python:
                    description: A Python function.
                    properties:
                      function:
                        description: module:function. The module is in model.files,
                          beside the manifest or in the image.
                        maxLength: 255
                        minLength: 1
                        type: string
                      interpreter:
                        default: python3
                        description: The interpreter to run.
                        maxLength: 255
                        minLength: 1
                        type: string
                      vectorised:
                        default: false
                        description: Whether the function takes and returns NumPy
                          arrays of many samples.
                        type: boolean
                    required:
                    - function
                    type: object
                  restart:
                    description: 'For samples that take hours: gives each call a folder
                      that it gets back after an eviction or a time limit.'
                    properties:
                      folder:
                        description: 'Where each call gets a folder for its restart
                          files: a path from the manifest''s folder. On a cluster
                          it must be on a volume that all workers share.'
                        maxLength: 1024
                        minLength: 1
                        type: string
                      grace:
                        default: 20s
                        description: How long it may take after the warning to write
                          a restart file and end.
                        maxLength: 64
                        pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                        type: string
                      interval:
                        description: How often the simulator writes a restart file,
                          such as 10m. It tells the planner how much work a lost worker
                          costs.
                        maxLength: 64
                        pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                        type: string
                      signal:
                        default: SIGTERM
                        description: 'The signal that warns the simulator before it
                          is killed: SIGTERM, SIGINT, SIGUSR1 or SIGUSR2.'
                        enum:
                        - SIGINT
                        - SIGTERM
                        - SIGUSR1
                        - SIGUSR2
                        type: string
                    required:
                    - folder
                    type: object
                  separable:
                    description: 'For a coupled or Java model under estimator: bestLinear.
                      It says that each level, computed alone, uses a sample''s random
                      input as all the others do.'
                    type: boolean
                  timeout:
                    description: The time limit for one call of a command, Python
                      function or UM-Bridge server, such as 10m. The whole process
                      tree is then killed and the sample fails.
                    maxLength: 64
                    pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                    type: string
                  umbridge:
                    description: A UM-Bridge server. A level's parameters are its
                      config.
                    properties:
                      name:
                        default: forward
                        description: The model's name on the server.
                        maxLength: 255
                        minLength: 1
                        type: string
                      server:
                        description: A server to start beside each worker, sized for
                          its level. Give this or url.
                        properties:
                          command:
                            description: The command that starts the server. By default,
                              the image's own. Without an image it runs in model.image.
                            items:
                              type: string
                            maxItems: 256
                            type: array
                          image:
                            description: The server's image. Ignored by local runs.
                            maxLength: 512
                            minLength: 1
                            type: string
                          port:
                            default: 4242
                            description: The port that the server listens on. It is
                              also PORT in the server's environment.
                            format: int32
                            maximum: 65535
                            minimum: 1
                            type: integer
                        type: object
                      url:
                        description: The address of a running server. Give this or
                          server.
                        maxLength: 2048
                        minLength: 1
                        type: string
                    type: object
                    x-kubernetes-validations:
                    - message: needs exactly one of url, server
                      rule: has(self.url) != has(self.server)
                type: object
                x-kubernetes-validations:
                - message: needs exactly one of builtin, command, python, umbridge,
                    java
                  rule: '[has(self.builtin), has(self.command), has(self.python),
                    has(self.umbridge), has(self.java)].exists_one(given, given)'
              outputs:
                description: What the simulator returns, in order. By default one
                  output named value, or a built-in model's own.
                items:
                  properties:
                    axis:
                      description: For a vector, where its components lie. It may
                        change at any time.
                      properties:
                        name:
                          description: What the components are spread over, such as
                            time.
                          maxLength: 63
                          minLength: 1
                          type: string
                        start:
                          description: Where the first component lies. By default
                            0.
                          type: number
                        step:
                          description: The distance from one component to the next.
                            By default 1.
                          type: number
                        unit:
                          description: Its unit.
                          maxLength: 63
                          type: string
                        values:
                          description: Where each component lies, in place of start
                            and step.
                          items:
                            type: number
                          maxItems: 100000
                          type: array
                      required:
                      - name
                      type: object
                      x-kubernetes-validations:
                      - fieldPath: .values
                        message: cannot be given with start or step
                        rule: '!has(self.values) || size(self.values) == 0 || (!has(self.start)
                          && !has(self.step))'
                    name:
                      description: The output's name.
                      maxLength: 63
                      minLength: 1
                      type: string
                    read:
                      description: Where to find it in what a command prints or writes.
                        By default, the command's format says.
                      properties:
                        column:
                          description: 'A column of a table, by its header: the last
                            row, or with a size, the whole column.'
                          maxLength: 255
                          minLength: 1
                          type: string
                        file:
                          description: A file in the working folder. By default the
                            command's resultFile, or else what it prints.
                          maxLength: 255
                          minLength: 1
                          type: string
                        jsonPath:
                          description: A place in JSON, such as forces.drag or steps[-1].flux.
                          maxLength: 255
                          minLength: 1
                          type: string
                        pattern:
                          description: A regular expression whose last match holds
                            the value in parentheses.
                          maxLength: 1024
                          minLength: 1
                          type: string
                      type: object
                    size:
                      description: How many values it has, for a time series or a
                        field. The status has a summary; `mlmc export` has each value's
                        mean and variance. By default 1.
                      format: int32
                      maximum: 100000
                      minimum: 1
                      type: integer
                    statistics:
                      description: Statistics to estimate beside the mean.
                      items:
                        properties:
                          at:
                            description: The probability for quantile and cvar; the
                              threshold for exceedance.
                            type: number
                          name:
                            description: Which statistic. exceedance is the probability
                              of a tail, and cvar its mean. The values of a distribution
                              are in the report and the export. sensitivity gives
                              the Sobol' indices of the inputs, and takes two evaluations
                              a sample and one more for each input.
                            enum:
                            - cvar
                            - distribution
                            - exceedance
                            - kurtosis
                            - quantile
                            - sensitivity
                            - skewness
                            - standardDeviation
                            - variance
                            type: string
                          tail:
                            description: 'For exceedance and cvar: upper, the default,
                              or lower, for the values at or below the threshold or
                              the quantile.'
                            enum:
                            - lower
                            - upper
                            type: string
                        required:
                        - name
                        type: object
                        x-kubernetes-validations:
                        - fieldPath: .at
                          message: is needed by exceedance, quantile and cvar, and
                            by no other statistic
                          rule: has(self.at) == (self.name in ['exceedance', 'quantile',
                            'cvar'])
                        - fieldPath: .at
                          message: must be a probability between 0 and 1
                          rule: '!has(self.at) || self.name == ''exceedance'' || (self.at
                            > 0.0 && self.at < 1.0)'
                        - fieldPath: .tail
                          message: is only for exceedance and cvar
                          rule: '!has(self.tail) || self.name in [''exceedance'',
                            ''cvar'']'
                      maxItems: 16
                      type: array
                    unit:
                      description: Its unit, which results show beside its values.
                        It may change at any time.
                      maxLength: 63
                      type: string
                  required:
                  - name
                  type: object
                  x-kubernetes-validations:
                  - fieldPath: .statistics
                    message: need an output of size 1; a vector gets the mean and
                      variance of each component
                    rule: '!has(self.size) || self.size == 1 || !has(self.statistics)
                      || size(self.statistics) == 0'
                  - fieldPath: .axis
                    message: needs a size above 1, and as many values as that if it
                      lists any
                    rule: '!has(self.axis) || (has(self.size) && self.size > 1 &&
                      (!has(self.axis.values) || size(self.axis.values) in [0, self.size]))'
                maxItems: 64
                type: array
              pools:
                description: The kinds of machine to run on. By default, one pool
                  named cpu.
                items:
                  properties:
                    affinity:
                      description: The workers' affinity.
                      properties:
                        nodeAffinity:
                          description: As in a Kubernetes Affinity.
                          properties:
                            preferredDuringSchedulingIgnoredDuringExecution:
                              description: As in a Kubernetes Affinity.
                              items:
                                properties:
                                  preference:
                                    description: As in a Kubernetes Affinity.
                                    properties:
                                      matchExpressions:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          properties:
                                            key:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            operator:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            values:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                          type: object
                                        type: array
                                      matchFields:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          properties:
                                            key:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            operator:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            values:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                          type: object
                                        type: array
                                    type: object
                                  weight:
                                    description: As in a Kubernetes Affinity.
                                    type: integer
                                type: object
                              type: array
                            requiredDuringSchedulingIgnoredDuringExecution:
                              description: As in a Kubernetes Affinity.
                              properties:
                                nodeSelectorTerms:
                                  description: As in a Kubernetes Affinity.
                                  items:
                                    properties:
                                      matchExpressions:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          properties:
                                            key:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            operator:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            values:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                          type: object
                                        type: array
                                      matchFields:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          properties:
                                            key:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            operator:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            values:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                          type: object
                                        type: array
                                    type: object
                                  type: array
                              type: object
                          type: object
                        podAffinity:
                          description: As in a Kubernetes Affinity.
                          properties:
                            preferredDuringSchedulingIgnoredDuringExecution:
                              description: As in a Kubernetes Affinity.
                              items:
                                properties:
                                  podAffinityTerm:
                                    description: As in a Kubernetes Affinity.
                                    properties:
                                      labelSelector:
                                        description: As in a Kubernetes Affinity.
                                        properties:
                                          matchExpressions:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              properties:
                                                key:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  type: string
                                                operator:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  type: string
                                                values:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                          matchLabels:
                                            additionalProperties:
                                              type: string
                                            description: As in a Kubernetes Affinity.
                                            type: object
                                        type: object
                                      matchLabelKeys:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          type: string
                                        type: array
                                      mismatchLabelKeys:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          type: string
                                        type: array
                                      namespaceSelector:
                                        description: As in a Kubernetes Affinity.
                                        properties:
                                          matchExpressions:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              properties:
                                                key:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  type: string
                                                operator:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  type: string
                                                values:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                          matchLabels:
                                            additionalProperties:
                                              type: string
                                            description: As in a Kubernetes Affinity.
                                            type: object
                                        type: object
                                      namespaces:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          type: string
                                        type: array
                                      topologyKey:
                                        description: As in a Kubernetes Affinity.
                                        type: string
                                    type: object
                                  weight:
                                    description: As in a Kubernetes Affinity.
                                    type: integer
                                type: object
                              type: array
                            requiredDuringSchedulingIgnoredDuringExecution:
                              description: As in a Kubernetes Affinity.
                              items:
                                properties:
                                  labelSelector:
                                    description: As in a Kubernetes Affinity.
                                    properties:
                                      matchExpressions:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          properties:
                                            key:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            operator:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            values:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                          type: object
                                        type: array
                                      matchLabels:
                                        additionalProperties:
                                          type: string
                                        description: As in a Kubernetes Affinity.
                                        type: object
                                    type: object
                                  matchLabelKeys:
                                    description: As in a Kubernetes Affinity.
                                    items:
                                      type: string
                                    type: array
                                  mismatchLabelKeys:
                                    description: As in a Kubernetes Affinity.
                                    items:
                                      type: string
                                    type: array
                                  namespaceSelector:
                                    description: As in a Kubernetes Affinity.
                                    properties:
                                      matchExpressions:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          properties:
                                            key:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            operator:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            values:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                          type: object
                                        type: array
                                      matchLabels:
                                        additionalProperties:
                                          type: string
                                        description: As in a Kubernetes Affinity.
                                        type: object
                                    type: object
                                  namespaces:
                                    description: As in a Kubernetes Affinity.
                                    items:
                                      type: string
                                    type: array
                                  topologyKey:
                                    description: As in a Kubernetes Affinity.
                                    type: string
                                type: object
                              type: array
                          type: object
                        podAntiAffinity:
                          description: As in a Kubernetes Affinity.
                          properties:
                            preferredDuringSchedulingIgnoredDuringExecution:
                              description: As in a Kubernetes Affinity.
                              items:
                                properties:
                                  podAffinityTerm:
                                    description: As in a Kubernetes Affinity.
                                    properties:
                                      labelSelector:
                                        description: As in a Kubernetes Affinity.
                                        properties:
                                          matchExpressions:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              properties:
                                                key:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  type: string
                                                operator:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  type: string
                                                values:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                          matchLabels:
                                            additionalProperties:
                                              type: string
                                            description: As in a Kubernetes Affinity.
                                            type: object
                                        type: object
                                      matchLabelKeys:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          type: string
                                        type: array
                                      mismatchLabelKeys:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          type: string
                                        type: array
                                      namespaceSelector:
                                        description: As in a Kubernetes Affinity.
                                        properties:
                                          matchExpressions:
                                            description: As in a Kubernetes Affinity.
                                            items:
                                              properties:
                                                key:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  type: string
                                                operator:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  type: string
                                                values:
                                                  description: As in a Kubernetes
                                                    Affinity.
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                          matchLabels:
                                            additionalProperties:
                                              type: string
                                            description: As in a Kubernetes Affinity.
                                            type: object
                                        type: object
                                      namespaces:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          type: string
                                        type: array
                                      topologyKey:
                                        description: As in a Kubernetes Affinity.
                                        type: string
                                    type: object
                                  weight:
                                    description: As in a Kubernetes Affinity.
                                    type: integer
                                type: object
                              type: array
                            requiredDuringSchedulingIgnoredDuringExecution:
                              description: As in a Kubernetes Affinity.
                              items:
                                properties:
                                  labelSelector:
                                    description: As in a Kubernetes Affinity.
                                    properties:
                                      matchExpressions:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          properties:
                                            key:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            operator:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            values:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                          type: object
                                        type: array
                                      matchLabels:
                                        additionalProperties:
                                          type: string
                                        description: As in a Kubernetes Affinity.
                                        type: object
                                    type: object
                                  matchLabelKeys:
                                    description: As in a Kubernetes Affinity.
                                    items:
                                      type: string
                                    type: array
                                  mismatchLabelKeys:
                                    description: As in a Kubernetes Affinity.
                                    items:
                                      type: string
                                    type: array
                                  namespaceSelector:
                                    description: As in a Kubernetes Affinity.
                                    properties:
                                      matchExpressions:
                                        description: As in a Kubernetes Affinity.
                                        items:
                                          properties:
                                            key:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            operator:
                                              description: As in a Kubernetes Affinity.
                                              type: string
                                            values:
                                              description: As in a Kubernetes Affinity.
                                              items:
                                                type: string
                                              type: array
                                          type: object
                                        type: array
                                      matchLabels:
                                        additionalProperties:
                                          type: string
                                        description: As in a Kubernetes Affinity.
                                        type: object
                                    type: object
                                  namespaces:
                                    description: As in a Kubernetes Affinity.
                                    items:
                                      type: string
                                    type: array
                                  topologyKey:
                                    description: As in a Kubernetes Affinity.
                                    type: string
                                type: object
                              type: array
                          type: object
                      type: object
                    airflow:
                      description: Launches the workers as DAG runs in spec.airflow,
                        in place of pods.
                      properties:
                        dag:
                          description: The DAG of which each run is one worker. By
                            default mlmc_worker.
                          maxLength: 250
                          pattern: ^[A-Za-z0-9_][A-Za-z0-9_.-]*$
                          type: string
                      type: object
                    annotations:
                      additionalProperties:
                        type: string
                      description: Annotations for the workers' pods.
                      maxProperties: 64
                      type: object
                    env:
                      description: Environment variables for the simulator.
                      items:
                        properties:
                          name:
                            description: As in a Kubernetes EnvVar.
                            type: string
                          value:
                            description: As in a Kubernetes EnvVar.
                            type: string
                          valueFrom:
                            description: As in a Kubernetes EnvVar.
                            properties:
                              configMapKeyRef:
                                description: As in a Kubernetes EnvVar.
                                properties:
                                  key:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                  name:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                  optional:
                                    description: As in a Kubernetes EnvVar.
                                    type: boolean
                                type: object
                              fieldRef:
                                description: As in a Kubernetes EnvVar.
                                properties:
                                  apiVersion:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                  fieldPath:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                type: object
                              fileKeyRef:
                                description: As in a Kubernetes EnvVar.
                                properties:
                                  key:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                  optional:
                                    description: As in a Kubernetes EnvVar.
                                    type: boolean
                                  path:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                  volumeName:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                type: object
                              resourceFieldRef:
                                description: As in a Kubernetes EnvVar.
                                properties:
                                  containerName:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                  divisor:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    description: As in a Kubernetes EnvVar.
                                    x-kubernetes-int-or-string: true
                                  resource:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                type: object
                              secretKeyRef:
                                description: As in a Kubernetes EnvVar.
                                properties:
                                  key:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                  name:
                                    description: As in a Kubernetes EnvVar.
                                    type: string
                                  optional:
                                    description: As in a Kubernetes EnvVar.
                                    type: boolean
                                type: object
                            type: object
                        type: object
                      maxItems: 128
                      type: array
                    envFrom:
                      description: ConfigMaps and Secrets whose keys become environment
                        variables of the simulator.
                      items:
                        properties:
                          configMapRef:
                            description: As in a Kubernetes EnvFromSource.
                            properties:
                              name:
                                description: As in a Kubernetes EnvFromSource.
                                type: string
                              optional:
                                description: As in a Kubernetes EnvFromSource.
                                type: boolean
                            type: object
                          prefix:
                            description: As in a Kubernetes EnvFromSource.
                            type: string
                          secretRef:
                            description: As in a Kubernetes EnvFromSource.
                            properties:
                              name:
                                description: As in a Kubernetes EnvFromSource.
                                type: string
                              optional:
                                description: As in a Kubernetes EnvFromSource.
                                type: boolean
                            type: object
                        type: object
                      maxItems: 16
                      type: array
                    fsGroup:
                      description: Has Kubernetes give every file on the pool's volumes
                        to this group, and make it writable by the group. That is
                        not undone when the run ends.
                      format: int64
                      minimum: 0
                      type: integer
                    image:
                      description: Replaces model.image in this pool, as for a GPU
                        build.
                      maxLength: 512
                      minLength: 1
                      type: string
                    imagePullSecrets:
                      description: Secrets for pulling the workers' images.
                      items:
                        properties:
                          name:
                            description: As in a Kubernetes LocalObjectReference.
                            type: string
                        type: object
                      maxItems: 16
                      type: array
                    initContainers:
                      description: Containers that run in each worker's pod before
                        the simulator, as far as the chart allows them.
                      items:
                        properties:
                          args:
                            description: As in a Kubernetes Container.
                            items:
                              type: string
                            type: array
                          command:
                            description: As in a Kubernetes Container.
                            items:
                              type: string
                            type: array
                          env:
                            description: As in a Kubernetes Container.
                            items:
                              properties:
                                name:
                                  description: As in a Kubernetes Container.
                                  type: string
                                value:
                                  description: As in a Kubernetes Container.
                                  type: string
                                valueFrom:
                                  description: As in a Kubernetes Container.
                                  properties:
                                    configMapKeyRef:
                                      description: As in a Kubernetes Container.
                                      properties:
                                        key:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        name:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        optional:
                                          description: As in a Kubernetes Container.
                                          type: boolean
                                      type: object
                                    fieldRef:
                                      description: As in a Kubernetes Container.
                                      properties:
                                        apiVersion:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        fieldPath:
                                          description: As in a Kubernetes Container.
                                          type: string
                                      type: object
                                    fileKeyRef:
                                      description: As in a Kubernetes Container.
                                      properties:
                                        key:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        optional:
                                          description: As in a Kubernetes Container.
                                          type: boolean
                                        path:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        volumeName:
                                          description: As in a Kubernetes Container.
                                          type: string
                                      type: object
                                    resourceFieldRef:
                                      description: As in a Kubernetes Container.
                                      properties:
                                        containerName:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        divisor:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          description: As in a Kubernetes Container.
                                          x-kubernetes-int-or-string: true
                                        resource:
                                          description: As in a Kubernetes Container.
                                          type: string
                                      type: object
                                    secretKeyRef:
                                      description: As in a Kubernetes Container.
                                      properties:
                                        key:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        name:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        optional:
                                          description: As in a Kubernetes Container.
                                          type: boolean
                                      type: object
                                  type: object
                              type: object
                            type: array
                          envFrom:
                            description: As in a Kubernetes Container.
                            items:
                              properties:
                                configMapRef:
                                  description: As in a Kubernetes Container.
                                  properties:
                                    name:
                                      description: As in a Kubernetes Container.
                                      type: string
                                    optional:
                                      description: As in a Kubernetes Container.
                                      type: boolean
                                  type: object
                                prefix:
                                  description: As in a Kubernetes Container.
                                  type: string
                                secretRef:
                                  description: As in a Kubernetes Container.
                                  properties:
                                    name:
                                      description: As in a Kubernetes Container.
                                      type: string
                                    optional:
                                      description: As in a Kubernetes Container.
                                      type: boolean
                                  type: object
                              type: object
                            type: array
                          image:
                            description: As in a Kubernetes Container.
                            type: string
                          imagePullPolicy:
                            description: As in a Kubernetes Container.
                            type: string
                          lifecycle:
                            description: As in a Kubernetes Container.
                            properties:
                              postStart:
                                description: As in a Kubernetes Container.
                                properties:
                                  exec:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      command:
                                        description: As in a Kubernetes Container.
                                        items:
                                          type: string
                                        type: array
                                    type: object
                                  httpGet:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      host:
                                        description: As in a Kubernetes Container.
                                        type: string
                                      httpHeaders:
                                        description: As in a Kubernetes Container.
                                        items:
                                          properties:
                                            name:
                                              description: As in a Kubernetes Container.
                                              type: string
                                            value:
                                              description: As in a Kubernetes Container.
                                              type: string
                                          type: object
                                        type: array
                                      path:
                                        description: As in a Kubernetes Container.
                                        type: string
                                      port:
                                        anyOf:
                                        - type: integer
                                        - type: string
                                        description: As in a Kubernetes Container.
                                        x-kubernetes-int-or-string: true
                                      scheme:
                                        description: As in a Kubernetes Container.
                                        type: string
                                    type: object
                                  sleep:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      seconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                    type: object
                                  tcpSocket:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      host:
                                        description: As in a Kubernetes Container.
                                        type: string
                                      port:
                                        anyOf:
                                        - type: integer
                                        - type: string
                                        description: As in a Kubernetes Container.
                                        x-kubernetes-int-or-string: true
                                    type: object
                                type: object
                              preStop:
                                description: As in a Kubernetes Container.
                                properties:
                                  exec:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      command:
                                        description: As in a Kubernetes Container.
                                        items:
                                          type: string
                                        type: array
                                    type: object
                                  httpGet:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      host:
                                        description: As in a Kubernetes Container.
                                        type: string
                                      httpHeaders:
                                        description: As in a Kubernetes Container.
                                        items:
                                          properties:
                                            name:
                                              description: As in a Kubernetes Container.
                                              type: string
                                            value:
                                              description: As in a Kubernetes Container.
                                              type: string
                                          type: object
                                        type: array
                                      path:
                                        description: As in a Kubernetes Container.
                                        type: string
                                      port:
                                        anyOf:
                                        - type: integer
                                        - type: string
                                        description: As in a Kubernetes Container.
                                        x-kubernetes-int-or-string: true
                                      scheme:
                                        description: As in a Kubernetes Container.
                                        type: string
                                    type: object
                                  sleep:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      seconds:
                                        description: As in a Kubernetes Container.
                                        type: integer
                                    type: object
                                  tcpSocket:
                                    description: As in a Kubernetes Container.
                                    properties:
                                      host:
                                        description: As in a Kubernetes Container.
                                        type: string
                                      port:
                                        anyOf:
                                        - type: integer
                                        - type: string
                                        description: As in a Kubernetes Container.
                                        x-kubernetes-int-or-string: true
                                    type: object
                                type: object
                              stopSignal:
                                description: As in a Kubernetes Container.
                                type: string
                            type: object
                          livenessProbe:
                            description: As in a Kubernetes Container.
                            properties:
                              exec:
                                description: As in a Kubernetes Container.
                                properties:
                                  command:
                                    description: As in a Kubernetes Container.
                                    items:
                                      type: string
                                    type: array
                                type: object
                              failureThreshold:
                                description: As in a Kubernetes Container.
                                type: integer
                              grpc:
                                description: As in a Kubernetes Container.
                                properties:
                                  port:
                                    description: As in a Kubernetes Container.
                                    type: integer
                                  service:
                                    description: As in a Kubernetes Container.
                                    type: string
                                type: object
                              httpGet:
                                description: As in a Kubernetes Container.
                                properties:
                                  host:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  httpHeaders:
                                    description: As in a Kubernetes Container.
                                    items:
                                      properties:
                                        name:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        value:
                                          description: As in a Kubernetes Container.
                                          type: string
                                      type: object
                                    type: array
                                  path:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  port:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    description: As in a Kubernetes Container.
                                    x-kubernetes-int-or-string: true
                                  scheme:
                                    description: As in a Kubernetes Container.
                                    type: string
                                type: object
                              initialDelaySeconds:
                                description: As in a Kubernetes Container.
                                type: integer
                              periodSeconds:
                                description: As in a Kubernetes Container.
                                type: integer
                              successThreshold:
                                description: As in a Kubernetes Container.
                                type: integer
                              tcpSocket:
                                description: As in a Kubernetes Container.
                                properties:
                                  host:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  port:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    description: As in a Kubernetes Container.
                                    x-kubernetes-int-or-string: true
                                type: object
                              terminationGracePeriodSeconds:
                                description: As in a Kubernetes Container.
                                type: integer
                              timeoutSeconds:
                                description: As in a Kubernetes Container.
                                type: integer
                            type: object
                          name:
                            description: As in a Kubernetes Container.
                            type: string
                          ports:
                            description: As in a Kubernetes Container.
                            items:
                              properties:
                                containerPort:
                                  description: As in a Kubernetes Container.
                                  type: integer
                                hostIP:
                                  description: As in a Kubernetes Container.
                                  type: string
                                hostPort:
                                  description: As in a Kubernetes Container.
                                  type: integer
                                name:
                                  description: As in a Kubernetes Container.
                                  type: string
                                protocol:
                                  description: As in a Kubernetes Container.
                                  type: string
                              type: object
                            type: array
                          readinessProbe:
                            description: As in a Kubernetes Container.
                            properties:
                              exec:
                                description: As in a Kubernetes Container.
                                properties:
                                  command:
                                    description: As in a Kubernetes Container.
                                    items:
                                      type: string
                                    type: array
                                type: object
                              failureThreshold:
                                description: As in a Kubernetes Container.
                                type: integer
                              grpc:
                                description: As in a Kubernetes Container.
                                properties:
                                  port:
                                    description: As in a Kubernetes Container.
                                    type: integer
                                  service:
                                    description: As in a Kubernetes Container.
                                    type: string
                                type: object
                              httpGet:
                                description: As in a Kubernetes Container.
                                properties:
                                  host:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  httpHeaders:
                                    description: As in a Kubernetes Container.
                                    items:
                                      properties:
                                        name:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        value:
                                          description: As in a Kubernetes Container.
                                          type: string
                                      type: object
                                    type: array
                                  path:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  port:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    description: As in a Kubernetes Container.
                                    x-kubernetes-int-or-string: true
                                  scheme:
                                    description: As in a Kubernetes Container.
                                    type: string
                                type: object
                              initialDelaySeconds:
                                description: As in a Kubernetes Container.
                                type: integer
                              periodSeconds:
                                description: As in a Kubernetes Container.
                                type: integer
                              successThreshold:
                                description: As in a Kubernetes Container.
                                type: integer
                              tcpSocket:
                                description: As in a Kubernetes Container.
                                properties:
                                  host:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  port:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    description: As in a Kubernetes Container.
                                    x-kubernetes-int-or-string: true
                                type: object
                              terminationGracePeriodSeconds:
                                description: As in a Kubernetes Container.
                                type: integer
                              timeoutSeconds:
                                description: As in a Kubernetes Container.
                                type: integer
                            type: object
                          resizePolicy:
                            description: As in a Kubernetes Container.
                            items:
                              properties:
                                resourceName:
                                  description: As in a Kubernetes Container.
                                  type: string
                                restartPolicy:
                                  description: As in a Kubernetes Container.
                                  type: string
                              type: object
                            type: array
                          resources:
                            description: As in a Kubernetes Container.
                            properties:
                              claims:
                                description: As in a Kubernetes Container.
                                items:
                                  properties:
                                    name:
                                      description: As in a Kubernetes Container.
                                      type: string
                                    request:
                                      description: As in a Kubernetes Container.
                                      type: string
                                  type: object
                                type: array
                              limits:
                                additionalProperties:
                                  anyOf:
                                  - type: integer
                                  - type: string
                                  x-kubernetes-int-or-string: true
                                description: As in a Kubernetes Container.
                                type: object
                              requests:
                                additionalProperties:
                                  anyOf:
                                  - type: integer
                                  - type: string
                                  x-kubernetes-int-or-string: true
                                description: As in a Kubernetes Container.
                                type: object
                            type: object
                          restartPolicy:
                            description: As in a Kubernetes Container.
                            type: string
                          restartPolicyRules:
                            description: As in a Kubernetes Container.
                            items:
                              properties:
                                action:
                                  description: As in a Kubernetes Container.
                                  type: string
                                exitCodes:
                                  description: As in a Kubernetes Container.
                                  properties:
                                    operator:
                                      description: As in a Kubernetes Container.
                                      type: string
                                    values:
                                      description: As in a Kubernetes Container.
                                      items:
                                        type: integer
                                      type: array
                                  type: object
                              type: object
                            type: array
                          securityContext:
                            description: As in a Kubernetes Container.
                            properties:
                              allowPrivilegeEscalation:
                                description: As in a Kubernetes Container.
                                type: boolean
                              appArmorProfile:
                                description: As in a Kubernetes Container.
                                properties:
                                  localhostProfile:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  type:
                                    description: As in a Kubernetes Container.
                                    type: string
                                type: object
                              capabilities:
                                description: As in a Kubernetes Container.
                                properties:
                                  add:
                                    description: As in a Kubernetes Container.
                                    items:
                                      type: string
                                    type: array
                                  drop:
                                    description: As in a Kubernetes Container.
                                    items:
                                      type: string
                                    type: array
                                type: object
                              privileged:
                                description: As in a Kubernetes Container.
                                type: boolean
                              procMount:
                                description: As in a Kubernetes Container.
                                type: string
                              readOnlyRootFilesystem:
                                description: As in a Kubernetes Container.
                                type: boolean
                              runAsGroup:
                                description: As in a Kubernetes Container.
                                type: integer
                              runAsNonRoot:
                                description: As in a Kubernetes Container.
                                type: boolean
                              runAsUser:
                                description: As in a Kubernetes Container.
                                type: integer
                              seLinuxOptions:
                                description: As in a Kubernetes Container.
                                properties:
                                  level:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  role:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  type:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  user:
                                    description: As in a Kubernetes Container.
                                    type: string
                                type: object
                              seccompProfile:
                                description: As in a Kubernetes Container.
                                properties:
                                  localhostProfile:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  type:
                                    description: As in a Kubernetes Container.
                                    type: string
                                type: object
                              windowsOptions:
                                description: As in a Kubernetes Container.
                                properties:
                                  gmsaCredentialSpec:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  gmsaCredentialSpecName:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  hostProcess:
                                    description: As in a Kubernetes Container.
                                    type: boolean
                                  runAsUserName:
                                    description: As in a Kubernetes Container.
                                    type: string
                                type: object
                            type: object
                          startupProbe:
                            description: As in a Kubernetes Container.
                            properties:
                              exec:
                                description: As in a Kubernetes Container.
                                properties:
                                  command:
                                    description: As in a Kubernetes Container.
                                    items:
                                      type: string
                                    type: array
                                type: object
                              failureThreshold:
                                description: As in a Kubernetes Container.
                                type: integer
                              grpc:
                                description: As in a Kubernetes Container.
                                properties:
                                  port:
                                    description: As in a Kubernetes Container.
                                    type: integer
                                  service:
                                    description: As in a Kubernetes Container.
                                    type: string
                                type: object
                              httpGet:
                                description: As in a Kubernetes Container.
                                properties:
                                  host:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  httpHeaders:
                                    description: As in a Kubernetes Container.
                                    items:
                                      properties:
                                        name:
                                          description: As in a Kubernetes Container.
                                          type: string
                                        value:
                                          description: As in a Kubernetes Container.
                                          type: string
                                      type: object
                                    type: array
                                  path:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  port:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    description: As in a Kubernetes Container.
                                    x-kubernetes-int-or-string: true
                                  scheme:
                                    description: As in a Kubernetes Container.
                                    type: string
                                type: object
                              initialDelaySeconds:
                                description: As in a Kubernetes Container.
                                type: integer
                              periodSeconds:
                                description: As in a Kubernetes Container.
                                type: integer
                              successThreshold:
                                description: As in a Kubernetes Container.
                                type: integer
                              tcpSocket:
                                description: As in a Kubernetes Container.
                                properties:
                                  host:
                                    description: As in a Kubernetes Container.
                                    type: string
                                  port:
                                    anyOf:
                                    - type: integer
                                    - type: string
                                    description: As in a Kubernetes Container.
                                    x-kubernetes-int-or-string: true
                                type: object
                              terminationGracePeriodSeconds:
                                description: As in a Kubernetes Container.
                                type: integer
                              timeoutSeconds:
                                description: As in a Kubernetes Container.
                                type: integer
                            type: object
                          stdin:
                            description: As in a Kubernetes Container.
                            type: boolean
                          stdinOnce:
                            description: As in a Kubernetes Container.
                            type: boolean
                          terminationMessagePath:
                            description: As in a Kubernetes Container.
                            type: string
                          terminationMessagePolicy:
                            description: As in a Kubernetes Container.
                            type: string
                          tty:
                            description: As in a Kubernetes Container.
                            type: boolean
                          volumeDevices:
                            description: As in a Kubernetes Container.
                            items:
                              properties:
                                devicePath:
                                  description: As in a Kubernetes Container.
                                  type: string
                                name:
                                  description: As in a Kubernetes Container.
                                  type: string
                              type: object
                            type: array
                          volumeMounts:
                            description: As in a Kubernetes Container.
                            items:
                              properties:
                                mountPath:
                                  description: As in a Kubernetes Container.
                                  type: string
                                mountPropagation:
                                  description: As in a Kubernetes Container.
                                  type: string
                                name:
                                  description: As in a Kubernetes Container.
                                  type: string
                                readOnly:
                                  description: As in a Kubernetes Container.
                                  type: boolean
                                recursiveReadOnly:
                                  description: As in a Kubernetes Container.
                                  type: string
                                subPath:
                                  description: As in a Kubernetes Container.
                                  type: string
                                subPathExpr:
                                  description: As in a Kubernetes Container.
                                  type: string
                              type: object
                            type: array
                          workingDir:
                            description: As in a Kubernetes Container.
                            type: string
                        type: object
                      maxItems: 8
                      type: array
                    labels:
                      additionalProperties:
                        type: string
                      description: Labels for the workers' pods.
                      maxProperties: 64
                      type: object
                    maxSlotsPerSample:
                      description: The most slots that a sample may be widened to,
                        by level. The last entry repeats. By default slotsPerSample.
                      items:
                        format: int32
                        type: integer
                      maxItems: 32
                      type: array
                    name:
                      description: The pool's name.
                      maxLength: 32
                      pattern: ^[a-z0-9]([-a-z0-9]*[a-z0-9])?$
                      type: string
                    nodeSelector:
                      additionalProperties:
                        type: string
                      description: Labels that the workers' nodes must have.
                      maxProperties: 64
                      type: object
                    price:
                      description: What one slot costs for an hour, in any currency.
                        Give it for every pool or for none.
                      exclusiveMinimum: true
                      minimum: 0
                      type: number
                    priorityClassName:
                      description: The workers' priority class.
                      maxLength: 253
                      minLength: 1
                      type: string
                    queue:
                      description: The Kueue LocalQueue that admits the workers' pods.
                      maxLength: 63
                      pattern: ^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$
                      type: string
                    resourceClaims:
                      description: Claims on devices, which each worker's pod makes
                        and its simulator gets.
                      items:
                        properties:
                          name:
                            description: As in a Kubernetes PodResourceClaim.
                            type: string
                          resourceClaimName:
                            description: As in a Kubernetes PodResourceClaim.
                            type: string
                          resourceClaimTemplateName:
                            description: As in a Kubernetes PodResourceClaim.
                            type: string
                        type: object
                      maxItems: 8
                      type: array
                    runtimeClassName:
                      description: The workers' runtime class, such as nvidia.
                      maxLength: 253
                      minLength: 1
                      type: string
                    securityContext:
                      description: The security context of the simulator's container,
                        as far as the chart allows it.
                      properties:
                        allowPrivilegeEscalation:
                          description: As in a Kubernetes SecurityContext.
                          type: boolean
                        appArmorProfile:
                          description: As in a Kubernetes SecurityContext.
                          properties:
                            localhostProfile:
                              description: As in a Kubernetes SecurityContext.
                              type: string
                            type:
                              description: As in a Kubernetes SecurityContext.
                              type: string
                          type: object
                        capabilities:
                          description: As in a Kubernetes SecurityContext.
                          properties:
                            add:
                              description: As in a Kubernetes SecurityContext.
                              items:
                                type: string
                              type: array
                            drop:
                              description: As in a Kubernetes SecurityContext.
                              items:
                                type: string
                              type: array
                          type: object
                        privileged:
                          description: As in a Kubernetes SecurityContext.
                          type: boolean
                        procMount:
                          description: As in a Kubernetes SecurityContext.
                          type: string
                        readOnlyRootFilesystem:
                          description: As in a Kubernetes SecurityContext.
                          type: boolean
                        runAsGroup:
                          description: As in a Kubernetes SecurityContext.
                          type: integer
                        runAsNonRoot:
                          description: As in a Kubernetes SecurityContext.
                          type: boolean
                        runAsUser:
                          description: As in a Kubernetes SecurityContext.
                          type: integer
                        seLinuxOptions:
                          description: As in a Kubernetes SecurityContext.
                          properties:
                            level:
                              description: As in a Kubernetes SecurityContext.
                              type: string
                            role:
                              description: As in a Kubernetes SecurityContext.
                              type: string
                            type:
                              description: As in a Kubernetes SecurityContext.
                              type: string
                            user:
                              description: As in a Kubernetes SecurityContext.
                              type: string
                          type: object
                        seccompProfile:
                          description: As in a Kubernetes SecurityContext.
                          properties:
                            localhostProfile:
                              description: As in a Kubernetes SecurityContext.
                              type: string
                            type:
                              description: As in a Kubernetes SecurityContext.
                              type: string
                          type: object
                        windowsOptions:
                          description: As in a Kubernetes SecurityContext.
                          properties:
                            gmsaCredentialSpec:
                              description: As in a Kubernetes SecurityContext.
                              type: string
                            gmsaCredentialSpecName:
                              description: As in a Kubernetes SecurityContext.
                              type: string
                            hostProcess:
                              description: As in a Kubernetes SecurityContext.
                              type: boolean
                            runAsUserName:
                              description: As in a Kubernetes SecurityContext.
                              type: string
                          type: object
                      type: object
                    serviceAccountName:
                      description: The workers' service account, if the chart allows
                        it.
                      maxLength: 253
                      minLength: 1
                      type: string
                    slotLimits:
                      additionalProperties:
                        minimum: 0
                        pattern: ^([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([KMGTPE]i|[numkMGTPE]|[eE][-+]?[0-9]{1,2})?$
                        x-kubernetes-preserve-unknown-fields: true
                      description: 'The most that one slot may use, where that is
                        more than it requests, such as {memory: 8Gi}.'
                      maxProperties: 16
                      type: object
                    slotResources:
                      additionalProperties:
                        minimum: 0
                        pattern: ^([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([KMGTPE]i|[numkMGTPE]|[eE][-+]?[0-9]{1,2})?$
                        x-kubernetes-preserve-unknown-fields: true
                      description: 'What one slot requests, such as {cpu: 1, memory:
                        2Gi}. A pod requests this times its slots.'
                      maxProperties: 16
                      type: object
                    slots:
                      description: The most slots in use at once. By default 2 on
                        a cluster, and one per core locally.
                      format: int32
                      maximum: 100000000
                      minimum: 0
                      type: integer
                    slotsPerPod:
                      description: The most slots in one pod. A wider sample runs
                        as a gang of pods with a host file.
                      format: int32
                      maximum: 100000000
                      minimum: 1
                      type: integer
                    slotsPerSample:
                      description: The slots that one sample takes, by level. The
                        last entry repeats. By default 1.
                      items:
                        format: int32
                        type: integer
                      maxItems: 32
                      type: array
                    slurm:
                      description: Submits the workers as Slurm jobs, in place of
                        pods or threads.
                      properties:
                        account:
                          description: The account to charge.
                          maxLength: 256
                          minLength: 1
                          type: string
                        gpuType:
                          description: The kind of GPU, such as a100. By default any.
                          maxLength: 64
                          pattern: ^[A-Za-z0-9_.-]+$
                          type: string
                        maxPendingJobs:
                          description: The most jobs of this pool that wait in the
                            queue at once. By default 16.
                          format: int32
                          maximum: 10000
                          minimum: 1
                          type: integer
                        options:
                          description: More options for sbatch, one in each entry,
                            such as --constraint=skylake.
                          items:
                            type: string
                          maxItems: 64
                          type: array
                        partition:
                          description: The partition. By default the site's.
                          maxLength: 256
                          minLength: 1
                          type: string
                        program:
                          description: The path of mlmc on the nodes. By default the
                            one that submits, or from a cluster the one on the PATH.
                          maxLength: 1024
                          minLength: 1
                          type: string
                        qos:
                          description: The quality of service.
                          maxLength: 256
                          minLength: 1
                          type: string
                        setup:
                          description: Lines for bash that run at the start of each
                            job, such as module load openmpi.
                          items:
                            type: string
                          maxItems: 64
                          type: array
                        slotsPerJob:
                          description: The slots of one job, which its samples share.
                            At most slotsPerNode, and by default that.
                          format: int32
                          maximum: 4096
                          minimum: 1
                          type: integer
                        slotsPerNode:
                          description: The slots that fit one node. A wider sample
                            gets a job of several nodes. By default mlmc run asks
                            sinfo.
                          format: int32
                          maximum: 4096
                          minimum: 1
                          type: integer
                        time:
                          description: Each job's time limit, such as 2h. A run may
                            take many jobs. By default the partition's.
                          maxLength: 64
                          pattern: ^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$
                          type: string
                        wrapper:
                          description: A command that the worker runs in, such as
                            [apptainer, exec, solver.sif].
                          items:
                            type: string
                          maxItems: 64
                          type: array
                      type: object
                    supplementalGroups:
                      description: Further groups of the simulator's user, such as
                        the one that owns a shared volume.
                      items:
                        format: int64
                        type: integer
                      maxItems: 32
                      type: array
                    tolerations:
                      description: The workers' tolerations.
                      items:
                        properties:
                          effect:
                            description: As in a Kubernetes Toleration.
                            type: string
                          key:
                            description: As in a Kubernetes Toleration.
                            type: string
                          operator:
                            description: As in a Kubernetes Toleration.
                            type: string
                          tolerationSeconds:
                            description: As in a Kubernetes Toleration.
                            type: integer
                          value:
                            description: As in a Kubernetes Toleration.
                            type: string
                        type: object
                      maxItems: 64
                      type: array
                    volumeMounts:
                      description: Where the simulator sees those volumes.
                      items:
                        properties:
                          mountPath:
                            description: As in a Kubernetes VolumeMount.
                            type: string
                          mountPropagation:
                            description: As in a Kubernetes VolumeMount.
                            type: string
                          name:
                            description: As in a Kubernetes VolumeMount.
                            type: string
                          readOnly:
                            description: As in a Kubernetes VolumeMount.
                            type: boolean
                          recursiveReadOnly:
                            description: As in a Kubernetes VolumeMount.
                            type: string
                          subPath:
                            description: As in a Kubernetes VolumeMount.
                            type: string
                          subPathExpr:
                            description: As in a Kubernetes VolumeMount.
                            type: string
                        type: object
                      maxItems: 32
                      type: array
                    volumes:
                      description: Volumes of the workers' pods.
                      items:
                        properties:
                          awsElasticBlockStore:
                            description: As in a Kubernetes Volume.
                            properties:
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              partition:
                                description: As in a Kubernetes Volume.
                                type: integer
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              volumeID:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          azureDisk:
                            description: As in a Kubernetes Volume.
                            properties:
                              cachingMode:
                                description: As in a Kubernetes Volume.
                                type: string
                              diskName:
                                description: As in a Kubernetes Volume.
                                type: string
                              diskURI:
                                description: As in a Kubernetes Volume.
                                type: string
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              kind:
                                description: As in a Kubernetes Volume.
                                type: string
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                            type: object
                          azureFile:
                            description: As in a Kubernetes Volume.
                            properties:
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              secretName:
                                description: As in a Kubernetes Volume.
                                type: string
                              shareName:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          cephfs:
                            description: As in a Kubernetes Volume.
                            properties:
                              monitors:
                                description: As in a Kubernetes Volume.
                                items:
                                  type: string
                                type: array
                              path:
                                description: As in a Kubernetes Volume.
                                type: string
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              secretFile:
                                description: As in a Kubernetes Volume.
                                type: string
                              secretRef:
                                description: As in a Kubernetes Volume.
                                properties:
                                  name:
                                    description: As in a Kubernetes Volume.
                                    type: string
                                type: object
                              user:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          cinder:
                            description: As in a Kubernetes Volume.
                            properties:
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              secretRef:
                                description: As in a Kubernetes Volume.
                                properties:
                                  name:
                                    description: As in a Kubernetes Volume.
                                    type: string
                                type: object
                              volumeID:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          configMap:
                            description: As in a Kubernetes Volume.
                            properties:
                              defaultMode:
                                description: As in a Kubernetes Volume.
                                type: integer
                              items:
                                description: As in a Kubernetes Volume.
                                items:
                                  properties:
                                    key:
                                      description: As in a Kubernetes Volume.
                                      type: string
                                    mode:
                                      description: As in a Kubernetes Volume.
                                      type: integer
                                    path:
                                      description: As in a Kubernetes Volume.
                                      type: string
                                  type: object
                                type: array
                              name:
                                description: As in a Kubernetes Volume.
                                type: string
                              optional:
                                description: As in a Kubernetes Volume.
                                type: boolean
                            type: object
                          csi:
                            description: As in a Kubernetes Volume.
                            properties:
                              driver:
                                description: As in a Kubernetes Volume.
                                type: string
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              nodePublishSecretRef:
                                description: As in a Kubernetes Volume.
                                properties:
                                  name:
                                    description: As in a Kubernetes Volume.
                                    type: string
                                type: object
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              volumeAttributes:
                                additionalProperties:
                                  type: string
                                description: As in a Kubernetes Volume.
                                type: object
                            type: object
                          downwardAPI:
                            description: As in a Kubernetes Volume.
                            properties:
                              defaultMode:
                                description: As in a Kubernetes Volume.
                                type: integer
                              items:
                                description: As in a Kubernetes Volume.
                                items:
                                  properties:
                                    fieldRef:
                                      description: As in a Kubernetes Volume.
                                      properties:
                                        apiVersion:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                        fieldPath:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                      type: object
                                    mode:
                                      description: As in a Kubernetes Volume.
                                      type: integer
                                    path:
                                      description: As in a Kubernetes Volume.
                                      type: string
                                    resourceFieldRef:
                                      description: As in a Kubernetes Volume.
                                      properties:
                                        containerName:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                        divisor:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          description: As in a Kubernetes Volume.
                                          x-kubernetes-int-or-string: true
                                        resource:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                      type: object
                                  type: object
                                type: array
                            type: object
                          emptyDir:
                            description: As in a Kubernetes Volume.
                            properties:
                              medium:
                                description: As in a Kubernetes Volume.
                                type: string
                              sizeLimit:
                                anyOf:
                                - type: integer
                                - type: string
                                description: As in a Kubernetes Volume.
                                x-kubernetes-int-or-string: true
                            type: object
                          ephemeral:
                            description: As in a Kubernetes Volume.
                            properties:
                              volumeClaimTemplate:
                                description: As in a Kubernetes Volume.
                                properties:
                                  metadata:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      annotations:
                                        additionalProperties:
                                          type: string
                                        description: As in a Kubernetes Volume.
                                        type: object
                                      creationTimestamp:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      deletionGracePeriodSeconds:
                                        description: As in a Kubernetes Volume.
                                        type: integer
                                      deletionTimestamp:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      finalizers:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          type: string
                                        type: array
                                      generateName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      generation:
                                        description: As in a Kubernetes Volume.
                                        type: integer
                                      labels:
                                        additionalProperties:
                                          type: string
                                        description: As in a Kubernetes Volume.
                                        type: object
                                      managedFields:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          properties:
                                            apiVersion:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                            fieldsType:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                            fieldsV1:
                                              description: As in a Kubernetes Volume.
                                              type: object
                                            manager:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                            operation:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                            subresource:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                            time:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                          type: object
                                        type: array
                                      name:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      namespace:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      ownerReferences:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          properties:
                                            apiVersion:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                            blockOwnerDeletion:
                                              description: As in a Kubernetes Volume.
                                              type: boolean
                                            controller:
                                              description: As in a Kubernetes Volume.
                                              type: boolean
                                            kind:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                            name:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                            uid:
                                              description: As in a Kubernetes Volume.
                                              type: string
                                          type: object
                                        type: array
                                      resourceVersion:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      selfLink:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      uid:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                  spec:
                                    description: As in a Kubernetes Volume.
                                    properties:
                                      accessModes:
                                        description: As in a Kubernetes Volume.
                                        items:
                                          type: string
                                        type: array
                                      dataSource:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          apiGroup:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                          kind:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                          name:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                        type: object
                                      dataSourceRef:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          apiGroup:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                          kind:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                          name:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                          namespace:
                                            description: As in a Kubernetes Volume.
                                            type: string
                                        type: object
                                      resources:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          limits:
                                            additionalProperties:
                                              anyOf:
                                              - type: integer
                                              - type: string
                                              x-kubernetes-int-or-string: true
                                            description: As in a Kubernetes Volume.
                                            type: object
                                          requests:
                                            additionalProperties:
                                              anyOf:
                                              - type: integer
                                              - type: string
                                              x-kubernetes-int-or-string: true
                                            description: As in a Kubernetes Volume.
                                            type: object
                                        type: object
                                      selector:
                                        description: As in a Kubernetes Volume.
                                        properties:
                                          matchExpressions:
                                            description: As in a Kubernetes Volume.
                                            items:
                                              properties:
                                                key:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                operator:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  type: string
                                                values:
                                                  description: As in a Kubernetes
                                                    Volume.
                                                  items:
                                                    type: string
                                                  type: array
                                              type: object
                                            type: array
                                          matchLabels:
                                            additionalProperties:
                                              type: string
                                            description: As in a Kubernetes Volume.
                                            type: object
                                        type: object
                                      storageClassName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      volumeAttributesClassName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      volumeMode:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                      volumeName:
                                        description: As in a Kubernetes Volume.
                                        type: string
                                    type: object
                                type: object
                            type: object
                          fc:
                            description: As in a Kubernetes Volume.
                            properties:
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              lun:
                                description: As in a Kubernetes Volume.
                                type: integer
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              targetWWNs:
                                description: As in a Kubernetes Volume.
                                items:
                                  type: string
                                type: array
                              wwids:
                                description: As in a Kubernetes Volume.
                                items:
                                  type: string
                                type: array
                            type: object
                          flexVolume:
                            description: As in a Kubernetes Volume.
                            properties:
                              driver:
                                description: As in a Kubernetes Volume.
                                type: string
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              options:
                                additionalProperties:
                                  type: string
                                description: As in a Kubernetes Volume.
                                type: object
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              secretRef:
                                description: As in a Kubernetes Volume.
                                properties:
                                  name:
                                    description: As in a Kubernetes Volume.
                                    type: string
                                type: object
                            type: object
                          flocker:
                            description: As in a Kubernetes Volume.
                            properties:
                              datasetName:
                                description: As in a Kubernetes Volume.
                                type: string
                              datasetUUID:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          gcePersistentDisk:
                            description: As in a Kubernetes Volume.
                            properties:
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              partition:
                                description: As in a Kubernetes Volume.
                                type: integer
                              pdName:
                                description: As in a Kubernetes Volume.
                                type: string
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                            type: object
                          gitRepo:
                            description: As in a Kubernetes Volume.
                            properties:
                              directory:
                                description: As in a Kubernetes Volume.
                                type: string
                              repository:
                                description: As in a Kubernetes Volume.
                                type: string
                              revision:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          glusterfs:
                            description: As in a Kubernetes Volume.
                            properties:
                              endpoints:
                                description: As in a Kubernetes Volume.
                                type: string
                              path:
                                description: As in a Kubernetes Volume.
                                type: string
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                            type: object
                          hostPath:
                            description: As in a Kubernetes Volume.
                            properties:
                              path:
                                description: As in a Kubernetes Volume.
                                type: string
                              type:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          image:
                            description: As in a Kubernetes Volume.
                            properties:
                              pullPolicy:
                                description: As in a Kubernetes Volume.
                                type: string
                              reference:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          iscsi:
                            description: As in a Kubernetes Volume.
                            properties:
                              chapAuthDiscovery:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              chapAuthSession:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              initiatorName:
                                description: As in a Kubernetes Volume.
                                type: string
                              iqn:
                                description: As in a Kubernetes Volume.
                                type: string
                              iscsiInterface:
                                description: As in a Kubernetes Volume.
                                type: string
                              lun:
                                description: As in a Kubernetes Volume.
                                type: integer
                              portals:
                                description: As in a Kubernetes Volume.
                                items:
                                  type: string
                                type: array
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              secretRef:
                                description: As in a Kubernetes Volume.
                                properties:
                                  name:
                                    description: As in a Kubernetes Volume.
                                    type: string
                                type: object
                              targetPortal:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          name:
                            description: As in a Kubernetes Volume.
                            type: string
                          nfs:
                            description: As in a Kubernetes Volume.
                            properties:
                              path:
                                description: As in a Kubernetes Volume.
                                type: string
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              server:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          persistentVolumeClaim:
                            description: As in a Kubernetes Volume.
                            properties:
                              claimName:
                                description: As in a Kubernetes Volume.
                                type: string
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                            type: object
                          photonPersistentDisk:
                            description: As in a Kubernetes Volume.
                            properties:
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              pdID:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          portworxVolume:
                            description: As in a Kubernetes Volume.
                            properties:
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              volumeID:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          projected:
                            description: As in a Kubernetes Volume.
                            properties:
                              defaultMode:
                                description: As in a Kubernetes Volume.
                                type: integer
                              sources:
                                description: As in a Kubernetes Volume.
                                items:
                                  properties:
                                    clusterTrustBundle:
                                      description: As in a Kubernetes Volume.
                                      properties:
                                        labelSelector:
                                          description: As in a Kubernetes Volume.
                                          properties:
                                            matchExpressions:
                                              description: As in a Kubernetes Volume.
                                              items:
                                                properties:
                                                  key:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                  operator:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                  values:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    items:
                                                      type: string
                                                    type: array
                                                type: object
                                              type: array
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              description: As in a Kubernetes Volume.
                                              type: object
                                          type: object
                                        name:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                        optional:
                                          description: As in a Kubernetes Volume.
                                          type: boolean
                                        path:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                        signerName:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                      type: object
                                    configMap:
                                      description: As in a Kubernetes Volume.
                                      properties:
                                        items:
                                          description: As in a Kubernetes Volume.
                                          items:
                                            properties:
                                              key:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              mode:
                                                description: As in a Kubernetes Volume.
                                                type: integer
                                              path:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                            type: object
                                          type: array
                                        name:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                        optional:
                                          description: As in a Kubernetes Volume.
                                          type: boolean
                                      type: object
                                    downwardAPI:
                                      description: As in a Kubernetes Volume.
                                      properties:
                                        items:
                                          description: As in a Kubernetes Volume.
                                          items:
                                            properties:
                                              fieldRef:
                                                description: As in a Kubernetes Volume.
                                                properties:
                                                  apiVersion:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                  fieldPath:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                type: object
                                              mode:
                                                description: As in a Kubernetes Volume.
                                                type: integer
                                              path:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              resourceFieldRef:
                                                description: As in a Kubernetes Volume.
                                                properties:
                                                  containerName:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                  divisor:
                                                    anyOf:
                                                    - type: integer
                                                    - type: string
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    x-kubernetes-int-or-string: true
                                                  resource:
                                                    description: As in a Kubernetes
                                                      Volume.
                                                    type: string
                                                type: object
                                            type: object
                                          type: array
                                      type: object
                                    podCertificate:
                                      description: As in a Kubernetes Volume.
                                      properties:
                                        certificateChainPath:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                        credentialBundlePath:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                        keyPath:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                        keyType:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                        maxExpirationSeconds:
                                          description: As in a Kubernetes Volume.
                                          type: integer
                                        signerName:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                      type: object
                                    secret:
                                      description: As in a Kubernetes Volume.
                                      properties:
                                        items:
                                          description: As in a Kubernetes Volume.
                                          items:
                                            properties:
                                              key:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                              mode:
                                                description: As in a Kubernetes Volume.
                                                type: integer
                                              path:
                                                description: As in a Kubernetes Volume.
                                                type: string
                                            type: object
                                          type: array
                                        name:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                        optional:
                                          description: As in a Kubernetes Volume.
                                          type: boolean
                                      type: object
                                    serviceAccountToken:
                                      description: As in a Kubernetes Volume.
                                      properties:
                                        audience:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                        expirationSeconds:
                                          description: As in a Kubernetes Volume.
                                          type: integer
                                        path:
                                          description: As in a Kubernetes Volume.
                                          type: string
                                      type: object
                                  type: object
                                type: array
                            type: object
                          quobyte:
                            description: As in a Kubernetes Volume.
                            properties:
                              group:
                                description: As in a Kubernetes Volume.
                                type: string
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              registry:
                                description: As in a Kubernetes Volume.
                                type: string
                              tenant:
                                description: As in a Kubernetes Volume.
                                type: string
                              user:
                                description: As in a Kubernetes Volume.
                                type: string
                              volume:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          rbd:
                            description: As in a Kubernetes Volume.
                            properties:
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              image:
                                description: As in a Kubernetes Volume.
                                type: string
                              keyring:
                                description: As in a Kubernetes Volume.
                                type: string
                              monitors:
                                description: As in a Kubernetes Volume.
                                items:
                                  type: string
                                type: array
                              pool:
                                description: As in a Kubernetes Volume.
                                type: string
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              secretRef:
                                description: As in a Kubernetes Volume.
                                properties:
                                  name:
                                    description: As in a Kubernetes Volume.
                                    type: string
                                type: object
                              user:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          scaleIO:
                            description: As in a Kubernetes Volume.
                            properties:
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              gateway:
                                description: As in a Kubernetes Volume.
                                type: string
                              protectionDomain:
                                description: As in a Kubernetes Volume.
                                type: string
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              secretRef:
                                description: As in a Kubernetes Volume.
                                properties:
                                  name:
                                    description: As in a Kubernetes Volume.
                                    type: string
                                type: object
                              sslEnabled:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              storageMode:
                                description: As in a Kubernetes Volume.
                                type: string
                              storagePool:
                                description: As in a Kubernetes Volume.
                                type: string
                              system:
                                description: As in a Kubernetes Volume.
                                type: string
                              volumeName:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          secret:
                            description: As in a Kubernetes Volume.
                            properties:
                              defaultMode:
                                description: As in a Kubernetes Volume.
                                type: integer
                              items:
                                description: As in a Kubernetes Volume.
                                items:
                                  properties:
                                    key:
                                      description: As in a Kubernetes Volume.
                                      type: string
                                    mode:
                                      description: As in a Kubernetes Volume.
                                      type: integer
                                    path:
                                      description: As in a Kubernetes Volume.
                                      type: string
                                  type: object
                                type: array
                              optional:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              secretName:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          storageos:
                            description: As in a Kubernetes Volume.
                            properties:
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              readOnly:
                                description: As in a Kubernetes Volume.
                                type: boolean
                              secretRef:
                                description: As in a Kubernetes Volume.
                                properties:
                                  name:
                                    description: As in a Kubernetes Volume.
                                    type: string
                                type: object
                              volumeName:
                                description: As in a Kubernetes Volume.
                                type: string
                              volumeNamespace:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                          vsphereVolume:
                            description: As in a Kubernetes Volume.
                            properties:
                              fsType:
                                description: As in a Kubernetes Volume.
                                type: string
                              storagePolicyID:
                                description: As in a Kubernetes Volume.
                                type: string
                              storagePolicyName:
                                description: As in a Kubernetes Volume.
                                type: string
                              volumePath:
                                description: As in a Kubernetes Volume.
                                type: string
                            type: object
                        type: object
                      maxItems: 32
                      type: array
                    writableFolders:
                      description: Folders of the image that the simulator writes
                        in. Each worker gets a copy of its own.
                      items:
                        type: string
                      maxItems: 16
                      type: array
                  required:
                  - name
                  type: object
                  x-kubernetes-validations:
                  - fieldPath: .slotsPerSample
                    message: must be at least 1 on each level
                    rule: '!has(self.slotsPerSample) || self.slotsPerSample.all(n,
                      n >= 1)'
                  - fieldPath: .maxSlotsPerSample
                    message: must be at least 1 on each level
                    rule: '!has(self.maxSlotsPerSample) || self.maxSlotsPerSample.all(n,
                      n >= 1)'
                  - fieldPath: .queue
                    message: does not apply to an Airflow pool, which has no pods
                    rule: '!has(self.queue) || !has(self.airflow)'
                  - fieldPath: .slurm
                    message: cannot be combined with airflow or queue
                    rule: '!has(self.slurm) || !has(self.airflow) && !has(self.queue)'
                maxItems: 16
                type: array
              sampling:
                default: random
                description: random, or sobol for scrambled quasi-random points in
                  the declared inputs and in gbm. It cannot change once a sample has
                  succeeded.
                enum:
                - random
                - sobol
                type: string
              scheduling:
                default:
                  dispatch: greedy
                  width: auto
                description: In which order samples run, and on how many slots each.
                properties:
                  dispatch:
                    default: greedy
                    description: Which sample starts next.
                    enum:
                    - greedy
                    - heterogeneous
                    - levelDynamic
                    - levelSynchronous
                    - sampleSynchronous
                    type: string
                  objective:
                    description: 'What to minimise while meeting the target: wallTime
                      (the default), or cost at the pools'' prices.'
                    enum:
                    - cost
                    - wallTime
                    type: string
                  width:
                    default: auto
                    description: How many slots a sample gets, between slotsPerSample
                      and maxSlotsPerSample.
                    enum:
                    - annealed
                    - auto
                    - fixed
                    - leastTime
                    - multiSample
                    - robust
                    type: string
                type: object
              seed:
                default: 0
                description: Decides every random input. It cannot change once a sample
                  has succeeded.
                format: int64
                maximum: 9007199254740991
                minimum: 0
                type: integer
              slurm:
                description: The slurmrestd that takes the jobs of Slurm pools on
                  a cluster. Ignored by local runs.
                properties:
                  credentialsSecret:
                    default: mlmc-slurm
                    description: The Secret, in the same namespace, with user, token
                      and workerKey.
                    maxLength: 253
                    pattern: ^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$
                    type: string
                  folder:
                    description: A folder on Slurm's nodes. Workers start in it, and
                      the jobs' logs go there.
                    maxLength: 1024
                    pattern: ^/.*$
                    type: string
                  url:
                    description: The address of slurmrestd, such as https://slurm.example.org:6820.
                      The chart must list it.
                    maxLength: 512
                    pattern: ^https?://([A-Za-z0-9.-]+|\[[0-9A-Fa-f:]+\])(:[0-9]{1,5})?(/[A-Za-z0-9._~-]+)*/?$
                    type: string
                required:
                - folder
                - url
                type: object
              suspend:
                default: false
                description: Frees all pods and keeps every sample. Set it to false
                  to go on.
                type: boolean
              target:
                description: When the run is done. A run needs a target, a budget
                  or both.
                properties:
                  minSamples:
                    description: The samples that the coarsest level in use gets before
                      the target is judged. Set it to 10 over the probability of the
                      rarest event that matters.
                    format: int64
                    maximum: 1000000000000000
                    minimum: 1
                    type: integer
                  norm:
                    description: 'How the errors of a vector output make one: max
                      (the default) takes the least accurate value, and l2 the root
                      mean square over all values.'
                    enum:
                    - l2
                    - max
                    type: string
                  output:
                    description: The output that must meet the target. By default
                      all must.
                    maxLength: 63
                    minLength: 1
                    type: string
                  relativeRmse:
                    description: The root-mean-square error as a fraction of the mean's
                      size.
                    exclusiveMinimum: true
                    minimum: 0
                    type: number
                  rmse:
                    description: The root-mean-square error, bias included.
                    exclusiveMinimum: true
                    minimum: 0
                    type: number
                  samples:
                    description: Fixed sample counts by level, coarsest first. Zeros
                      at the start leave those levels out.
                    items:
                      format: int64
                      type: integer
                    maxItems: 32
                    type: array
                  standardError:
                    description: The sampling error alone. The finest level is taken
                      as the truth.
                    exclusiveMinimum: true
                    minimum: 0
                    type: number
                  statistic:
                    description: The statistic that must meet the target in place
                      of the mean. It must be among the output's statistics.
                    properties:
                      at:
                        description: The probability for quantile and cvar; the threshold
                          for exceedance.
                        type: number
                      name:
                        description: Which statistic. exceedance is the probability
                          of a tail, and cvar its mean. The values of a distribution
                          are in the report and the export. sensitivity gives the
                          Sobol' indices of the inputs, and takes two evaluations
                          a sample and one more for each input.
                        enum:
                        - cvar
                        - distribution
                        - exceedance
                        - kurtosis
                        - quantile
                        - sensitivity
                        - skewness
                        - standardDeviation
                        - variance
                        type: string
                      tail:
                        description: 'For exceedance and cvar: upper, the default,
                          or lower, for the values at or below the threshold or the
                          quantile.'
                        enum:
                        - lower
                        - upper
                        type: string
                    required:
                    - name
                    type: object
                    x-kubernetes-validations:
                    - fieldPath: .at
                      message: is needed by exceedance, quantile and cvar, and by
                        no other statistic
                      rule: has(self.at) == (self.name in ['exceedance', 'quantile',
                        'cvar'])
                    - fieldPath: .at
                      message: must be a probability between 0 and 1
                      rule: '!has(self.at) || self.name == ''exceedance'' || (self.at
                        > 0.0 && self.at < 1.0)'
                    - fieldPath: .tail
                      message: is only for exceedance and cvar
                      rule: '!has(self.tail) || self.name in [''exceedance'', ''cvar'']'
                type: object
                x-kubernetes-validations:
                - message: needs exactly one of rmse, relativeRmse, standardError,
                    samples
                  rule: '[has(self.rmse), has(self.relativeRmse), has(self.standardError),
                    has(self.samples) && size(self.samples) > 0].exists_one(given,
                    given)'
                - fieldPath: .samples
                  message: must be at least 1 on each level from the first that has
                    any
                  rule: '!has(self.samples) || [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
                    11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26,
                    27, 28, 29, 30, 31].all(i, i >= size(self.samples) || self.samples[i]
                    >= 1 || self.samples[i] == 0 && i < size(self.samples) - 1 &&
                    (i == 0 || self.samples[i - 1] == 0))'
                - fieldPath: .minSamples
                  message: has no meaning beside fixed counts
                  rule: '!has(self.minSamples) || !has(self.samples) || size(self.samples)
                    == 0'
              targets:
                description: Several targets in place of target. All must be met.
                items:
                  properties:
                    minSamples:
                      description: The samples that the coarsest level in use gets
                        before the target is judged. Set it to 10 over the probability
                        of the rarest event that matters.
                      format: int64
                      maximum: 1000000000000000
                      minimum: 1
                      type: integer
                    norm:
                      description: 'How the errors of a vector output make one: max
                        (the default) takes the least accurate value, and l2 the root
                        mean square over all values.'
                      enum:
                      - l2
                      - max
                      type: string
                    output:
                      description: The output that must meet the target. By default
                        all must.
                      maxLength: 63
                      minLength: 1
                      type: string
                    relativeRmse:
                      description: The root-mean-square error as a fraction of the
                        mean's size.
                      exclusiveMinimum: true
                      minimum: 0
                      type: number
                    rmse:
                      description: The root-mean-square error, bias included.
                      exclusiveMinimum: true
                      minimum: 0
                      type: number
                    samples:
                      description: Fixed sample counts by level, coarsest first. Zeros
                        at the start leave those levels out.
                      items:
                        format: int64
                        type: integer
                      maxItems: 32
                      type: array
                    standardError:
                      description: The sampling error alone. The finest level is taken
                        as the truth.
                      exclusiveMinimum: true
                      minimum: 0
                      type: number
                    statistic:
                      description: The statistic that must meet the target in place
                        of the mean. It must be among the output's statistics.
                      properties:
                        at:
                          description: The probability for quantile and cvar; the
                            threshold for exceedance.
                          type: number
                        name:
                          description: Which statistic. exceedance is the probability
                            of a tail, and cvar its mean. The values of a distribution
                            are in the report and the export. sensitivity gives the
                            Sobol' indices of the inputs, and takes two evaluations
                            a sample and one more for each input.
                          enum:
                          - cvar
                          - distribution
                          - exceedance
                          - kurtosis
                          - quantile
                          - sensitivity
                          - skewness
                          - standardDeviation
                          - variance
                          type: string
                        tail:
                          description: 'For exceedance and cvar: upper, the default,
                            or lower, for the values at or below the threshold or
                            the quantile.'
                          enum:
                          - lower
                          - upper
                          type: string
                      required:
                      - name
                      type: object
                      x-kubernetes-validations:
                      - fieldPath: .at
                        message: is needed by exceedance, quantile and cvar, and by
                          no other statistic
                        rule: has(self.at) == (self.name in ['exceedance', 'quantile',
                          'cvar'])
                      - fieldPath: .at
                        message: must be a probability between 0 and 1
                        rule: '!has(self.at) || self.name == ''exceedance'' || (self.at
                          > 0.0 && self.at < 1.0)'
                      - fieldPath: .tail
                        message: is only for exceedance and cvar
                        rule: '!has(self.tail) || self.name in [''exceedance'', ''cvar'']'
                  type: object
                  x-kubernetes-validations:
                  - message: needs exactly one of rmse, relativeRmse, standardError,
                      samples
                    rule: '[has(self.rmse), has(self.relativeRmse), has(self.standardError),
                      has(self.samples) && size(self.samples) > 0].exists_one(given,
                      given)'
                  - fieldPath: .samples
                    message: must be at least 1 on each level from the first that
                      has any
                    rule: '!has(self.samples) || [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
                      11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
                      26, 27, 28, 29, 30, 31].all(i, i >= size(self.samples) || self.samples[i]
                      >= 1 || self.samples[i] == 0 && i < size(self.samples) - 1 &&
                      (i == 0 || self.samples[i - 1] == 0))'
                  - fieldPath: .minSamples
                    message: has no meaning beside fixed counts
                    rule: '!has(self.minSamples) || !has(self.samples) || size(self.samples)
                      == 0'
                maxItems: 16
                type: array
              ttlSecondsAfterFinished:
                description: Deletes the run, with its results, this long after it
                  ends. By default it is kept. Leave this out under Flux or Argo CD,
                  which would create it anew and so run it again.
                format: int32
                minimum: 0
                type: integer
            type: object
            x-kubernetes-validations:
            - fieldPath: .model
              message: is required
              rule: has(self.model) || (has(self.levels) && size(self.levels) > 0
                && (self.levels.all(level, has(level.prior)) || self.levels.all(level,
                has(level.model))))
            - fieldPath: .target
              message: a run needs a target, a budget or both
              rule: has(self.target) || has(self.budget) || has(self.targets) && size(self.targets)
                > 0
            - fieldPath: .inputs
              message: a name is used twice
              rule: '!has(self.inputs) || self.inputs.all(a, self.inputs.exists_one(b,
                a.name == b.name))'
            - fieldPath: .outputs
              message: a name is used twice
              rule: '!has(self.outputs) || self.outputs.all(a, self.outputs.exists_one(b,
                a.name == b.name))'
            - fieldPath: .pools
              message: a name is used twice
              rule: '!has(self.pools) || self.pools.all(a, self.pools.exists_one(b,
                a.name == b.name))'
            - fieldPath: .target.output
              message: is not one of the outputs
              rule: '!has(self.target) || !has(self.target.output) || !has(self.outputs)
                || size(self.outputs) == 0 || self.outputs.exists(o, o.name == self.target.output)'
            - fieldPath: .target.samples
              message: has more entries than there are levels
              rule: '!has(self.target) || !has(self.target.samples) || !has(self.levels)
                || size(self.levels) == 0 || size(self.target.samples) <= size(self.levels)'
            - fieldPath: .airflow
              message: is required by an Airflow pool
              rule: has(self.airflow) || !has(self.pools) || self.pools.all(pool,
                !has(pool.airflow))
            - fieldPath: .target.statistic
              message: must also be listed in the output's statistics
              rule: '!has(self.target) || !has(self.target.statistic) || has(self.outputs)
                && self.outputs.exists(o, (!has(self.target.output) || o.name == self.target.output)
                && has(o.statistics) && o.statistics.exists(s, s.name == self.target.statistic.name
                && (!has(s.at) || has(self.target.statistic.at) && s.at == self.target.statistic.at)
                && (has(s.tail) && s.tail == ''lower'') == (has(self.target.statistic.tail)
                && self.target.statistic.tail == ''lower'')))'
            - fieldPath: .target.statistic
              message: must be one number; aim at a quantile or an exceedance
              rule: '!has(self.target) || !has(self.target.statistic) || self.target.statistic.name
                != ''distribution'''
            - fieldPath: .pools
              message: must all have a price if one has
              rule: '!has(self.pools) || self.pools.all(pool, has(pool.price)) ||
                self.pools.all(pool, !has(pool.price))'
            - fieldPath: .scheduling.objective
              message: cost needs a target; a budget alone is spent whole
              rule: has(self.target) || has(self.targets) && size(self.targets) >
                0 || !has(self.scheduling) || !has(self.scheduling.objective) || self.scheduling.objective
                != 'cost'
            - fieldPath: .budget.method
              message: continuation is for a budget without a target
              rule: '!has(self.budget) || !has(self.budget.method) || self.budget.method
                != ''continuation'' || !has(self.target) && (!has(self.targets) ||
                size(self.targets) == 0)'
            - fieldPath: .targets
              message: takes the place of target; give one of the two
              rule: '!has(self.target) || !has(self.targets) || size(self.targets)
                == 0'
          status:
            default:
              observedGeneration: -1
            description: What has come of it.
            properties:
              bestLinear:
                description: 'The correlations and weights of estimator: bestLinear.
                  The entries of levels are then groups of levels.'
                properties:
                  correlations:
                    description: For each level, its measured correlation with every
                      level from 0 to itself.
                    items:
                      items:
                        type: number
                      type: array
                    type: array
                  groups:
                    description: The group that each entry of status.levels stands
                      for.
                    items:
                      properties:
                        id:
                          description: What status.levels, failures and launches call
                            its level.
                          format: int32
                          type: integer
                        levels:
                          description: Its levels, the finest first.
                          items:
                            format: int32
                            type: integer
                          type: array
                        weights:
                          description: What each of those levels' means, over the
                            group's samples, is multiplied by.
                          items:
                            type: number
                          type: array
                      type: object
                    type: array
                type: object
              coarsestLevel:
                description: The coarsest level in the estimate. Those below it cost
                  more than they save.
                format: int32
                type: integer
              completionTime:
                description: When the run ended.
                type: string
              conditions:
                description: Ready, Reconciling and Stalled, as Flux and Argo CD read
                  them.
                items:
                  properties:
                    lastTransitionTime:
                      description: As in a Kubernetes Condition.
                      type: string
                    message:
                      description: As in a Kubernetes Condition.
                      type: string
                    observedGeneration:
                      description: As in a Kubernetes Condition.
                      type: integer
                    reason:
                      description: As in a Kubernetes Condition.
                      type: string
                    status:
                      description: As in a Kubernetes Condition.
                      type: string
                    type:
                      description: As in a Kubernetes Condition.
                      type: string
                  required:
                  - type
                  - status
                  type: object
                type: array
                x-kubernetes-list-map-keys:
                - type
                x-kubernetes-list-type: map
              estimates:
                description: The answer so far, by output.
                items:
                  properties:
                    bias:
                      description: The estimated size of the bias left by the finest
                        level.
                      type: number
                    confidenceInterval:
                      description: A 95% confidence interval for the mean, widened
                        on both sides by the bias.
                      properties:
                        lower:
                          description: The lower end.
                          type: number
                        upper:
                          description: The upper end.
                          type: number
                      type: object
                    largestError:
                      description: For a vector, a bound on the largest error among
                        all its values, which holds with 95% confidence.
                      type: number
                    mean:
                      description: The estimate of its mean; for a vector, averaged
                        over its values, with the errors in the target's norm.
                      type: number
                    name:
                      description: The output's name.
                      type: string
                    range:
                      description: For a vector, the least and the greatest of its
                        values' means.
                      properties:
                        lower:
                          description: The lower end.
                          type: number
                        upper:
                          description: The upper end.
                          type: number
                      type: object
                    rmse:
                      description: The estimated root-mean-square error, bias included.
                      type: number
                    sensitivity:
                      description: With the statistic sensitivity, the Sobol' indices
                        of each input or group of inputs.
                      items:
                        properties:
                          first:
                            description: The share of the output's variance that it
                              causes alone.
                            properties:
                              bias:
                                description: The part of the error that the finest
                                  level leaves.
                                type: number
                              confidenceInterval:
                                description: A 95% confidence interval, widened on
                                  both sides by the bias.
                                properties:
                                  lower:
                                    description: The lower end.
                                    type: number
                                  upper:
                                    description: The upper end.
                                    type: number
                                type: object
                              error:
                                description: Its root-mean-square error, or its standard
                                  error where the bias is absent.
                                type: number
                              value:
                                description: The estimate. Noise may put it a little
                                  below 0 or above 1.
                                type: number
                            type: object
                          input:
                            description: The name of the input or the group.
                            type: string
                          total:
                            description: The share of the output's variance that it
                              has any part in.
                            properties:
                              bias:
                                description: The part of the error that the finest
                                  level leaves.
                                type: number
                              confidenceInterval:
                                description: A 95% confidence interval, widened on
                                  both sides by the bias.
                                properties:
                                  lower:
                                    description: The lower end.
                                    type: number
                                  upper:
                                    description: The upper end.
                                    type: number
                                type: object
                              error:
                                description: Its root-mean-square error, or its standard
                                  error where the bias is absent.
                                type: number
                              value:
                                description: The estimate. Noise may put it a little
                                  below 0 or above 1.
                                type: number
                            type: object
                        type: object
                      type: array
                    standardError:
                      description: The sampling error.
                      type: number
                    statistics:
                      description: The statistics that the spec asks for.
                      items:
                        properties:
                          at:
                            description: Its probability or threshold, as in the spec.
                            type: number
                          bias:
                            description: The part of the error that the finest level
                              leaves.
                            type: number
                          confidenceInterval:
                            description: A 95% confidence interval, widened on both
                              sides by the bias.
                            properties:
                              lower:
                                description: The lower end.
                                type: number
                              upper:
                                description: The upper end.
                                type: number
                            type: object
                          error:
                            description: Its root-mean-square error. That includes
                              the estimated bias, unless the finest level is taken
                              as the truth.
                            type: number
                          name:
                            description: Which statistic.
                            enum:
                            - cvar
                            - distribution
                            - exceedance
                            - kurtosis
                            - quantile
                            - sensitivity
                            - skewness
                            - standardDeviation
                            - variance
                            type: string
                          tail:
                            description: lower, if it is of the lower tail.
                            enum:
                            - lower
                            - upper
                            type: string
                          value:
                            description: The estimate.
                            type: number
                        type: object
                      type: array
                  type: object
                type: array
              failures:
                description: A few samples that the model could not compute.
                items:
                  properties:
                    index:
                      description: The sample's index on that level.
                      format: int64
                      type: integer
                    level:
                      description: The sample's level.
                      format: int32
                      type: integer
                    message:
                      description: What went wrong, with the end of the simulator's
                        standard error.
                      type: string
                    pool:
                      description: The pool that it ran in.
                      type: string
                  type: object
                type: array
              finestLevel:
                description: The finest level in the estimate. A finer one that is
                  listed was tried and given up.
                format: int32
                type: integer
              heartbeatTime:
                description: When the coordinator of an active run last reported,
                  to ten seconds.
                type: string
              hierarchy:
                description: What the estimate of the bias takes the levels to be.
                properties:
                  basis:
                    description: 'Where the order comes from: stated, fitted, assumed,
                      contradicted (fitted in place of a stated one) or none.'
                    type: string
                  message:
                    description: The same in words.
                    type: string
                  order:
                    description: The power of the step at which the bias falls. Absent
                      if the corrections do not fall.
                    type: number
                  reading:
                    description: 'How it is read: count, step or index.'
                    type: string
                  resolution:
                    description: The level parameter that is taken to measure refinement.
                      If absent, each level is taken to halve the step.
                    type: string
                type: object
              launches:
                description: The workers that the coordinator wants now.
                items:
                  properties:
                    count:
                      description: How many workers.
                      format: int32
                      type: integer
                    level:
                      description: The level that they are sized for.
                      format: int32
                      type: integer
                    pool:
                      description: The workers' pool.
                      type: string
                    slots:
                      description: Slots per worker.
                      format: int32
                      type: integer
                  type: object
                type: array
              levels:
                description: What each level has given.
                items:
                  properties:
                    failed:
                      description: Samples that the model could not compute.
                      format: int64
                      type: integer
                    kurtosis:
                      description: The kurtosis of the same; 3 for a normal distribution.
                      type: number
                    level:
                      description: The level's index.
                      format: int32
                      type: integer
                    mean:
                      description: The mean of fine minus coarse; on the coarsest
                        level, of the output.
                      type: number
                    plannedSamples:
                      description: Samples that the plan wants in all.
                      format: int64
                      type: integer
                    pools:
                      description: Where the samples ran.
                      items:
                        properties:
                          lostAttempts:
                            description: Attempts lost to the machine and run again.
                            format: int64
                            type: integer
                          name:
                            description: The pool's name.
                            type: string
                          samples:
                            description: Samples computed here.
                            format: int64
                            type: integer
                          slotSecondsPerSample:
                            description: The measured cost of one sample.
                            type: number
                        type: object
                      type: array
                    samples:
                      description: Samples in the estimate.
                      format: int64
                      type: integer
                    variance:
                      description: The variance of the same.
                      type: number
                  type: object
                type: array
              levelsOf:
                description: The quantity that the levels' moments, the rates and
                  the hierarchy describe.
                type: string
              message:
                description: Why, in words.
                type: string
              observedGeneration:
                description: The generation of the spec that this status describes;
                  -1 until the operator has seen the run.
                format: int64
                type: integer
              phase:
                description: Where the run stands.
                enum:
                - Failed
                - Pending
                - Running
                - Succeeded
                - Suspended
                type: string
              problems:
                description: What in the cluster holds the run up, or did.
                items:
                  properties:
                    active:
                      description: Whether it still holds; false once it has passed.
                      type: boolean
                    lastSeen:
                      description: When it was last seen.
                      type: string
                    level:
                      description: The level of the pod concerned; absent for the
                        coordinator.
                      format: int32
                      type: integer
                    message:
                      description: The cluster's message.
                      type: string
                    pool:
                      description: The pool of the pod concerned; absent for the coordinator.
                      type: string
                    reason:
                      description: The cluster's reason, such as ImagePullBackOff.
                      type: string
                  type: object
                type: array
              progress:
                description: The fraction of the planned work that is done. It can
                  fall when the plan grows.
                type: number
              rates:
                description: Fitted rates, as powers of two per level.
                properties:
                  alpha:
                    description: How fast the mean of the corrections falls.
                    type: number
                  alphaError:
                    description: One standard error of alpha.
                    type: number
                  beta:
                    description: How fast their variance falls.
                    type: number
                  betaError:
                    description: One standard error of beta.
                    type: number
                  gamma:
                    description: How fast their cost grows.
                    type: number
                  gammaError:
                    description: One standard error of gamma.
                    type: number
                type: object
              reason:
                description: 'Why, as a fixed name: TargetReached, BudgetSpent, FinestLevelTooCoarse,
                  TooManyFailures, InvalidSpec and others.'
                type: string
              remainingSeconds:
                description: The predicted wall time still to go.
                type: number
              spent:
                description: What the run has used.
                properties:
                  computedSamples:
                    description: The successful samples computed since.
                    format: int64
                    type: integer
                  resumedSamples:
                    description: The successful samples that were already stored when
                      the spec was last edited, or `mlmc run` last started.
                    format: int64
                    type: integer
                  slotHours:
                    description: The hours of all slots in all pools, added up.
                    type: number
                  wallSeconds:
                    description: Wall time while running.
                    type: number
                type: object
              startTime:
                description: When the run first started.
                type: string
              summary:
                description: The columns of kubectl get.
                properties:
                  error:
                    description: Its error.
                    type: string
                  estimate:
                    description: Its estimate, to the digits that its error supports.
                    type: string
                  interval:
                    description: Its 95% interval.
                    type: string
                  levels:
                    description: How many levels have samples.
                    format: int32
                    type: integer
                  progress:
                    description: The progress in percent.
                    type: string
                  quantity:
                    description: What the target is set for, or else the first output's
                      mean.
                    type: string
                  warnings:
                    description: The reasons of the warnings.
                    type: string
                type: object
              warnings:
                description: What to know before trusting the result.
                items:
                  properties:
                    message:
                      description: What was seen and what to do.
                      type: string
                    reason:
                      description: A fixed name for the kind of warning.
                      type: string
                  type: object
                type: array
            type: object
        required:
        - spec
        type: object
        x-kubernetes-validations:
        - fieldPath: .spec.seed
          message: cannot change, because the samples so far would be wrong; start
            a new run
          reason: FieldValueForbidden
          rule: '!has(oldSelf.status) || !has(oldSelf.status.levels) || oldSelf.status.levels.all(l,
            !has(l.samples) || l.samples == 0) || has(oldSelf.status.reason) && oldSelf.status.reason
            == ''InvalidSpec'' || ((has(self.spec.seed) ? has(oldSelf.spec.seed) &&
            self.spec.seed == oldSelf.spec.seed : !has(oldSelf.spec.seed)))'
        - fieldPath: .spec.sampling
          message: cannot change, because the samples so far would be wrong; start
            a new run
          reason: FieldValueForbidden
          rule: '!has(oldSelf.status) || !has(oldSelf.status.levels) || oldSelf.status.levels.all(l,
            !has(l.samples) || l.samples == 0) || has(oldSelf.status.reason) && oldSelf.status.reason
            == ''InvalidSpec'' || ((has(self.spec.sampling) ? has(oldSelf.spec.sampling)
            && self.spec.sampling == oldSelf.spec.sampling : !has(oldSelf.spec.sampling)))'
        - fieldPath: .spec.estimator
          message: cannot change, because the samples so far would be wrong; start
            a new run
          reason: FieldValueForbidden
          rule: '!has(oldSelf.status) || !has(oldSelf.status.levels) || oldSelf.status.levels.all(l,
            !has(l.samples) || l.samples == 0) || has(oldSelf.status.reason) && oldSelf.status.reason
            == ''InvalidSpec'' || ((has(self.spec.estimator) && self.spec.estimator
            == ''bestLinear'') == (has(oldSelf.spec.estimator) && oldSelf.spec.estimator
            == ''bestLinear''))'
        - fieldPath: .spec.model
          message: cannot change, because the samples so far would be wrong; start
            a new run
          reason: FieldValueForbidden
          rule: '!has(oldSelf.status) || !has(oldSelf.status.levels) || oldSelf.status.levels.all(l,
            !has(l.samples) || l.samples == 0) || has(oldSelf.status.reason) && oldSelf.status.reason
            == ''InvalidSpec'' || ((has(self.spec.model) ? has(oldSelf.spec.model)
            && (has(self.spec.model.builtin) ? has(oldSelf.spec.model.builtin) &&
            self.spec.model.builtin == oldSelf.spec.model.builtin : !has(oldSelf.spec.model.builtin))
            && (has(self.spec.model.command) ? has(oldSelf.spec.model.command) &&
            self.spec.model.command == oldSelf.spec.model.command : !has(oldSelf.spec.model.command))
            && (has(self.spec.model.python) ? has(oldSelf.spec.model.python) && self.spec.model.python
            == oldSelf.spec.model.python : !has(oldSelf.spec.model.python)) && (has(self.spec.model.umbridge)
            ? has(oldSelf.spec.model.umbridge) && self.spec.model.umbridge == oldSelf.spec.model.umbridge
            : !has(oldSelf.spec.model.umbridge)) && (has(self.spec.model.java) ? has(oldSelf.spec.model.java)
            && self.spec.model.java == oldSelf.spec.model.java : !has(oldSelf.spec.model.java))
            && (has(self.spec.model.image) ? has(oldSelf.spec.model.image) && self.spec.model.image
            == oldSelf.spec.model.image : !has(oldSelf.spec.model.image)) && (has(self.spec.model.files)
            ? has(oldSelf.spec.model.files) && self.spec.model.files == oldSelf.spec.model.files
            : !has(oldSelf.spec.model.files)) && (has(self.spec.model.folder) ? has(oldSelf.spec.model.folder)
            && self.spec.model.folder == oldSelf.spec.model.folder : !has(oldSelf.spec.model.folder))
            && (has(self.spec.model.coupled) ? has(oldSelf.spec.model.coupled) &&
            self.spec.model.coupled == oldSelf.spec.model.coupled : !has(oldSelf.spec.model.coupled))
            && (has(self.spec.model.separable) ? has(oldSelf.spec.model.separable)
            && self.spec.model.separable == oldSelf.spec.model.separable : !has(oldSelf.spec.model.separable))
            : !has(oldSelf.spec.model)))'
        - fieldPath: .spec.git
          message: cannot change, because the samples so far would be wrong; start
            a new run
          reason: FieldValueForbidden
          rule: '!has(oldSelf.status) || !has(oldSelf.status.levels) || oldSelf.status.levels.all(l,
            !has(l.samples) || l.samples == 0) || has(oldSelf.status.reason) && oldSelf.status.reason
            == ''InvalidSpec'' || (has(self.spec.git) ? has(oldSelf.spec.git) && (has(self.spec.git.commit)
            ? has(oldSelf.spec.git.commit) && self.spec.git.commit == oldSelf.spec.git.commit
            : !has(oldSelf.spec.git.commit)) && (has(self.spec.git.path) ? has(oldSelf.spec.git.path)
            && self.spec.git.path == oldSelf.spec.git.path : !has(oldSelf.spec.git.path))
            : !has(oldSelf.spec.git))'
        - fieldPath: .spec.correlations
          message: cannot change, because the samples so far would be wrong; start
            a new run
          reason: FieldValueForbidden
          rule: '!has(oldSelf.status) || !has(oldSelf.status.levels) || oldSelf.status.levels.all(l,
            !has(l.samples) || l.samples == 0) || has(oldSelf.status.reason) && oldSelf.status.reason
            == ''InvalidSpec'' || ((has(self.spec.correlations) ? self.spec.correlations
            : []) == (has(oldSelf.spec.correlations) ? oldSelf.spec.correlations :
            []))'
        - fieldPath: .spec.inputs
          message: cannot change, because the samples so far would be wrong; start
            a new run
          reason: FieldValueForbidden
          rule: '!has(oldSelf.status) || !has(oldSelf.status.levels) || oldSelf.status.levels.all(l,
            !has(l.samples) || l.samples == 0) || has(oldSelf.status.reason) && oldSelf.status.reason
            == ''InvalidSpec'' || ((has(self.spec.inputs) ? self.spec.inputs : [])
            == (has(oldSelf.spec.inputs) ? oldSelf.spec.inputs : []))'
        - fieldPath: .spec.outputs
          message: cannot change, because the samples so far would be wrong; start
            a new run
          reason: FieldValueForbidden
          rule: '!has(oldSelf.status) || !has(oldSelf.status.levels) || oldSelf.status.levels.all(l,
            !has(l.samples) || l.samples == 0) || has(oldSelf.status.reason) && oldSelf.status.reason
            == ''InvalidSpec'' || ((has(self.spec.outputs) ? size(self.spec.outputs)
            : 0) == (has(oldSelf.spec.outputs) ? size(oldSelf.spec.outputs) : 0) &&
            (!has(self.spec.outputs) || [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12,
            13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30,
            31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48,
            49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63].all(i, i >=
            size(self.spec.outputs) || (has(self.spec.outputs[i].name) ? has(oldSelf.spec.outputs[i].name)
            && self.spec.outputs[i].name == oldSelf.spec.outputs[i].name : !has(oldSelf.spec.outputs[i].name))
            && (has(self.spec.outputs[i].size) ? has(oldSelf.spec.outputs[i].size)
            && self.spec.outputs[i].size == oldSelf.spec.outputs[i].size : !has(oldSelf.spec.outputs[i].size))
            && (oldSelf.spec.keepSamples || (has(self.spec.outputs[i].statistics)
            ? has(oldSelf.spec.outputs[i].statistics) && self.spec.outputs[i].statistics
            == oldSelf.spec.outputs[i].statistics : !has(oldSelf.spec.outputs[i].statistics)))
            && (has(self.spec.outputs[i].read) ? has(oldSelf.spec.outputs[i].read)
            && self.spec.outputs[i].read == oldSelf.spec.outputs[i].read : !has(oldSelf.spec.outputs[i].read)))))'
        - fieldPath: .spec.levels
          message: cannot be given to a run that began without; start a new run
          reason: FieldValueForbidden
          rule: '!has(oldSelf.status) || !has(oldSelf.status.levels) || oldSelf.status.levels.all(l,
            !has(l.samples) || l.samples == 0) || has(oldSelf.status.reason) && oldSelf.status.reason
            == ''InvalidSpec'' || ((has(oldSelf.spec.levels) ? size(oldSelf.spec.levels)
            : 0) > 0 || (has(self.spec.levels) ? size(self.spec.levels) : 0) == 0)'
        - fieldPath: .spec.levels
          message: levels may be added, but the parameters of the others cannot change,
            because the samples so far would be wrong; start a new run
          reason: FieldValueForbidden
          rule: '!has(oldSelf.status) || !has(oldSelf.status.levels) || oldSelf.status.levels.all(l,
            !has(l.samples) || l.samples == 0) || has(oldSelf.status.reason) && oldSelf.status.reason
            == ''InvalidSpec'' || ((has(self.spec.levels) ? size(self.spec.levels)
            : 0) >= (has(oldSelf.spec.levels) ? size(oldSelf.spec.levels) : 0) &&
            (!has(oldSelf.spec.levels) || [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12,
            13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30,
            31].all(i, i >= size(oldSelf.spec.levels) || (has(self.spec.levels[i].parameters)
            ? has(oldSelf.spec.levels[i].parameters) && self.spec.levels[i].parameters
            == oldSelf.spec.levels[i].parameters : !has(oldSelf.spec.levels[i].parameters)))))'
        - fieldPath: .spec.levels
          message: a level's model cannot change, because the samples so far would
            be wrong; start a new run
          reason: FieldValueForbidden
          rule: '!has(oldSelf.status) || !has(oldSelf.status.levels) || oldSelf.status.levels.all(l,
            !has(l.samples) || l.samples == 0) || has(oldSelf.status.reason) && oldSelf.status.reason
            == ''InvalidSpec'' || ((has(self.spec.levels) ? size(self.spec.levels)
            : 0) < (has(oldSelf.spec.levels) ? size(oldSelf.spec.levels) : 0) || (!has(oldSelf.spec.levels)
            || [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18,
            19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31].all(i, i >= size(oldSelf.spec.levels)
            || (has(self.spec.levels[i].model) ? has(oldSelf.spec.levels[i].model)
            && (has(self.spec.levels[i].model.builtin) ? has(oldSelf.spec.levels[i].model.builtin)
            && self.spec.levels[i].model.builtin == oldSelf.spec.levels[i].model.builtin
            : !has(oldSelf.spec.levels[i].model.builtin)) && (has(self.spec.levels[i].model.command)
            ? has(oldSelf.spec.levels[i].model.command) && self.spec.levels[i].model.command
            == oldSelf.spec.levels[i].model.command : !has(oldSelf.spec.levels[i].model.command))
            && (has(self.spec.levels[i].model.python) ? has(oldSelf.spec.levels[i].model.python)
            && self.spec.levels[i].model.python == oldSelf.spec.levels[i].model.python
            : !has(oldSelf.spec.levels[i].model.python)) && (has(self.spec.levels[i].model.umbridge)
            ? has(oldSelf.spec.levels[i].model.umbridge) && self.spec.levels[i].model.umbridge
            == oldSelf.spec.levels[i].model.umbridge : !has(oldSelf.spec.levels[i].model.umbridge))
            && (has(self.spec.levels[i].model.java) ? has(oldSelf.spec.levels[i].model.java)
            && self.spec.levels[i].model.java == oldSelf.spec.levels[i].model.java
            : !has(oldSelf.spec.levels[i].model.java)) && (has(self.spec.levels[i].model.image)
            ? has(oldSelf.spec.levels[i].model.image) && self.spec.levels[i].model.image
            == oldSelf.spec.levels[i].model.image : !has(oldSelf.spec.levels[i].model.image))
            && (has(self.spec.levels[i].model.files) ? has(oldSelf.spec.levels[i].model.files)
            && self.spec.levels[i].model.files == oldSelf.spec.levels[i].model.files
            : !has(oldSelf.spec.levels[i].model.files)) && (has(self.spec.levels[i].model.folder)
            ? has(oldSelf.spec.levels[i].model.folder) && self.spec.levels[i].model.folder
            == oldSelf.spec.levels[i].model.folder : !has(oldSelf.spec.levels[i].model.folder))
            && (has(self.spec.levels[i].model.coupled) ? has(oldSelf.spec.levels[i].model.coupled)
            && self.spec.levels[i].model.coupled == oldSelf.spec.levels[i].model.coupled
            : !has(oldSelf.spec.levels[i].model.coupled)) && (has(self.spec.levels[i].model.separable)
            ? has(oldSelf.spec.levels[i].model.separable) && self.spec.levels[i].model.separable
            == oldSelf.spec.levels[i].model.separable : !has(oldSelf.spec.levels[i].model.separable))
            : !has(oldSelf.spec.levels[i].model)))))'
        - fieldPath: .spec.levels
          message: the priors' variances and bias make the synthetic model and cannot
            change, because the samples so far would be wrong; start a new run
          reason: FieldValueForbidden
          rule: '!has(oldSelf.status) || !has(oldSelf.status.levels) || oldSelf.status.levels.all(l,
            !has(l.samples) || l.samples == 0) || has(oldSelf.status.reason) && oldSelf.status.reason
            == ''InvalidSpec'' || (!has(self.spec.model) || !has(self.spec.model.builtin)
            || self.spec.model.builtin.name != ''synthetic'' || (has(self.spec.levels)
            ? size(self.spec.levels) : 0) < (has(oldSelf.spec.levels) ? size(oldSelf.spec.levels)
            : 0) || (!has(oldSelf.spec.levels) || [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
            11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
            29, 30, 31].all(i, i >= size(oldSelf.spec.levels) || !has(self.spec.levels[i].prior)
            || !has(oldSelf.spec.levels[i].prior) || (has(self.spec.levels[i].prior.variance)
            ? has(oldSelf.spec.levels[i].prior.variance) && self.spec.levels[i].prior.variance
            == oldSelf.spec.levels[i].prior.variance : !has(oldSelf.spec.levels[i].prior.variance))
            && (has(self.spec.levels[i].prior.outputVariance) ? has(oldSelf.spec.levels[i].prior.outputVariance)
            && self.spec.levels[i].prior.outputVariance == oldSelf.spec.levels[i].prior.outputVariance
            : !has(oldSelf.spec.levels[i].prior.outputVariance)) && (has(self.spec.levels[i].prior.bias)
            ? has(oldSelf.spec.levels[i].prior.bias) && self.spec.levels[i].prior.bias
            == oldSelf.spec.levels[i].prior.bias : !has(oldSelf.spec.levels[i].prior.bias)))))'
    served: true
    storage: true
    subresources:
      status: {}
---
# Source: mlmc-operator/templates/rbac.yaml
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  labels:
    app.kubernetes.io/instance: mlmc
    app.kubernetes.io/name: mlmc-operator
    app.kubernetes.io/version: 0.2.0
  name: mlmc-operator-runs
rules:
  - apiGroups: [mlmc.dev]
    resources: [mlmcruns]
    verbs: [get, list, watch, create, patch, delete]
  - apiGroups: [mlmc.dev]
    resources: [mlmccampaigns]
    verbs: [get, list, watch, delete]
  - apiGroups: [mlmc.dev]
    resources: [mlmcruns/status, mlmccampaigns/status]
    verbs: [patch]
  - apiGroups: [mlmc.dev]
    resources: [mlmcruns/finalizers]
    verbs: [update]
  - apiGroups: [""]
    resources: [pods, services, serviceaccounts]
    verbs: [list, watch, create, delete]
  - apiGroups: [""]
    resources: [persistentvolumeclaims]
    verbs: [list, watch, create]
  - apiGroups: [""]
    resources: [resourcequotas, limitranges]
    verbs: [list, watch]
  - apiGroups: [""]
    resources: [secrets]
    verbs: [create]
  # Only to grant each coordinator the ConfigMaps of its own results.
  - apiGroups: [""]
    resources: [configmaps]
    verbs: [create, patch]
  - apiGroups: [""]
    resources: [events]
    verbs: [list, create]
  - apiGroups: [apps]
    resources: [statefulsets]
    verbs: [list, watch, create, delete]
  - apiGroups: [rbac.authorization.k8s.io]
    resources: [roles, rolebindings]
    verbs: [list, watch, create, delete]
  - apiGroups: [networking.k8s.io]
    resources: [networkpolicies]
    verbs: [list, watch, create, delete]
---
# Source: mlmc-operator/templates/user-roles.yaml
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: mlmc-operator-edit
  labels:
    app.kubernetes.io/name: mlmc-operator
    app.kubernetes.io/instance: "mlmc"
    app.kubernetes.io/version: "0.2.0"
    rbac.authorization.k8s.io/aggregate-to-edit: "true"
rules:
  - apiGroups: [mlmc.dev]
    resources: [mlmcruns, mlmccampaigns]
    verbs: [create, update, patch, delete, deletecollection]
---
# Source: mlmc-operator/templates/user-roles.yaml
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: mlmc-operator-view
  labels:
    app.kubernetes.io/name: mlmc-operator
    app.kubernetes.io/instance: "mlmc"
    app.kubernetes.io/version: "0.2.0"
    rbac.authorization.k8s.io/aggregate-to-view: "true"
rules:
  - apiGroups: [mlmc.dev]
    resources: [mlmcruns, mlmccampaigns]
    verbs: [get, list, watch]
---
# Source: mlmc-operator/templates/rbac.yaml
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRoleBinding
metadata:
  labels:
    app.kubernetes.io/instance: mlmc
    app.kubernetes.io/name: mlmc-operator
    app.kubernetes.io/version: 0.2.0
  name: mlmc-operator-runs
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: mlmc-operator-runs}
subjects:
  - kind: ServiceAccount
    name: mlmc-operator
    namespace: "mlmc-system"
---
# Source: mlmc-operator/templates/rbac.yaml
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: mlmc-operator
  namespace: "mlmc-system"
  labels:
    app.kubernetes.io/name: mlmc-operator
    app.kubernetes.io/instance: "mlmc"
    app.kubernetes.io/version: "0.2.0"
rules:
  - apiGroups: [coordination.k8s.io]
    resources: [leases]
    verbs: [create]
  - apiGroups: [coordination.k8s.io]
    resources: [leases]
    resourceNames: [mlmc-operator]
    verbs: [get, update, patch]
---
# Source: mlmc-operator/templates/rbac.yaml
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: mlmc-operator
  namespace: "mlmc-system"
  labels:
    app.kubernetes.io/name: mlmc-operator
    app.kubernetes.io/instance: "mlmc"
    app.kubernetes.io/version: "0.2.0"
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: mlmc-operator}
subjects:
  - kind: ServiceAccount
    name: mlmc-operator
    namespace: "mlmc-system"
---
# Source: mlmc-operator/templates/deployment.yaml
apiVersion: v1
kind: Service
metadata:
  name: mlmc-operator
  namespace: "mlmc-system"
  labels:
    app.kubernetes.io/name: mlmc-operator
    app.kubernetes.io/instance: "mlmc"
    app.kubernetes.io/version: "0.2.0"
spec:
  selector:
    app.kubernetes.io/name: mlmc-operator
    app.kubernetes.io/instance: "mlmc"
  ports:
    - {name: http, port: 8080, targetPort: http}
---
# Source: mlmc-operator/templates/deployment.yaml
apiVersion: apps/v1
kind: Deployment
metadata:
  name: mlmc-operator
  namespace: "mlmc-system"
  labels:
    app.kubernetes.io/name: mlmc-operator
    app.kubernetes.io/instance: "mlmc"
    app.kubernetes.io/version: "0.2.0"
spec:
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: mlmc-operator
      app.kubernetes.io/instance: "mlmc"
  template:
    metadata:
      labels:
        app.kubernetes.io/name: mlmc-operator
        app.kubernetes.io/instance: "mlmc"
        app.kubernetes.io/version: "0.2.0"
      annotations:
        mlmc.dev/image: "mlmc:0.2.0"
        checksum/settings: 135d5cfe47ba036dc41b2263d4aed5172f046e6c7f2b06adaa5b5035ce623bb9
    spec:
      serviceAccountName: mlmc-operator
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
        runAsUser: 65532
        runAsGroup: 65532
      containers:
        - name: operator
          image: "mlmc:0.2.0"
          imagePullPolicy: IfNotPresent
          resources:
            limits:
              memory: 384Mi
            requests:
              cpu: 100m
              memory: 256Mi
          terminationMessagePolicy: FallbackToLogsOnError
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          command:
            - java
            - -XX:+UseSerialGC
            - -XX:+ExitOnOutOfMemoryError
            - -XX:TieredStopAtLevel=1
            - -XX:MaxRAMPercentage=45
            - -Xms32m
            - -Xmn20m
            - -XX:MinHeapFreeRatio=25
            - -cp
            - /app/libs/*
            - dev.mlmc.cli.Mlmc
          args:
            - operator
            - --settings=/etc/mlmc/settings.yaml
            - --lease=mlmc-operator
          env:
            - name: MLMC_IMAGE
              valueFrom:
                fieldRef: {fieldPath: "metadata.annotations['mlmc.dev/image']"}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 1
            timeoutSeconds: 5
            failureThreshold: 300
          readinessProbe:
            httpGet: {path: /healthz, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            timeoutSeconds: 10
            failureThreshold: 12
          volumeMounts:
            - {name: settings, mountPath: /etc/mlmc, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: settings
          configMap: {name: mlmc-operator}
        - name: tmp
          emptyDir: {}

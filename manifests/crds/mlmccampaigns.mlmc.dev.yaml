# Generated from the classes in operator/api by: mvn -q -pl operator/api test -Dtest=GeneratedFilesTest -Dregenerate
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: mlmccampaigns.mlmc.dev
spec:
  group: mlmc.dev
  names:
    kind: MLMCCampaign
    plural: mlmccampaigns
    singular: mlmccampaign
  scope: Namespaced
  versions:
  - name: v1alpha1
    schema:
      openAPIV3Schema:
        properties:
          spec:
            required:
            - matrix
            - template
            type: object
            description: What is asked for.
            properties:
              template:
                description: What the runs have in common.
                required:
                - spec
                type: object
                properties:
                  spec:
                    description: The spec of an MLMCRun, less what the matrix supplies. See `kubectl explain mlmcrun.spec`.
                    type: object
                    properties:
                      seed:
                        description: Decides every random input. It cannot change once a sample has succeeded.
                        maximum: 9.007199254740991e+15
                        minimum: 0.0
                        type: integer
                        format: int64
                      sampling:
                        description: random, or sobol for scrambled quasi-random points in the declared inputs and in gbm. It cannot change once a sample has succeeded.
                        enum:
                        - random
                        - sobol
                        type: string
                      model:
                        description: The simulator of each level that has no model of its own. Only `mlmc plan` and `mlmc simulate` work without one, from the levels' priors. It cannot change once a sample has succeeded.
                        type: object
                        properties:
                          builtin:
                            description: A model that ships with mlmc; `mlmc models` lists them.
                            type: object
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
                          command:
                            description: Any program, run without a shell.
                            type: object
                            properties:
                              run:
                                description: The program and its arguments. $(name) is a level parameter, an input, or one of level, seed, seed31, slots, pool, sourceFolder, restartFolder; $$( gives a literal $(. $(name:%10.3f) formats a value as printf does.
                                items:
                                  type: string
                                maxItems: 256
                                minItems: 1
                                type: array
                              before:
                                description: Steps ahead of run, such as a mesher, each a program and its arguments. All steps share the working folder.
                                items:
                                  items:
                                    type: string
                                  type: array
                                maxItems: 16
                                type: array
                              after:
                                description: Steps after run, such as one that extracts the outputs.
                                items:
                                  items:
                                    type: string
                                  type: array
                                maxItems: 16
                                type: array
                              format:
                                description: 'How the outputs are written: numbers on the last non-empty line, json, or named (name = value lines).'
                                enum:
                                - json
                                - named
                                - numbers
                                type: string
                              resultFile:
                                description: The file in the working folder that holds the outputs. By default they are printed.
                                maxLength: 255
                                minLength: 1
                                type: string
                              templates:
                                description: Files of model.files or model.folder in which $(name) is filled in for each call.
                                items:
                                  type: string
                                maxItems: 64
                                type: array
                              read:
                                additionalProperties:
                                  type: object
                                  properties:
                                    file:
                                      description: A file in the working folder. By default the command's resultFile, or else what it prints.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    column:
                                      description: 'A column of a table, by its header: the last row, or with a size, the whole column.'
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    pattern:
                                      description: A regular expression whose last match holds the value in parentheses.
                                      maxLength: 1024
                                      minLength: 1
                                      type: string
                                    jsonPath:
                                      description: A place in JSON, such as forces.drag or steps[-1].flux.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                description: By output name, in place of outputs[].read, for levels whose programs write in different ways. {} leaves an output to format.
                                maxProperties: 64
                                type: object
                              persistent:
                                description: Keep one process alive and send it batches over standard input and output.
                                type: boolean
                              request:
                                description: What a persistent process is sent for each call, such as "$(cells) $(porosity)". By default the level, the seed and every input.
                                maxLength: 4096
                                minLength: 1
                                type: string
                              dakota:
                                description: 'Call the program as a Dakota analysis driver, with a parameters file in this format: standard, aprepro or json.'
                                enum:
                                - aprepro
                                - json
                                - standard
                                type: string
                          python:
                            description: A Python function.
                            type: object
                            properties:
                              function:
                                description: module:function. The module is in model.files, beside the manifest or in the image.
                                maxLength: 255
                                minLength: 1
                                type: string
                              vectorised:
                                description: Whether the function takes and returns NumPy arrays of many samples.
                                type: boolean
                              interpreter:
                                description: The interpreter to run.
                                maxLength: 255
                                minLength: 1
                                type: string
                          umbridge:
                            description: A UM-Bridge server. A level's parameters are its config.
                            type: object
                            properties:
                              url:
                                description: The address of a running server. Give this or server.
                                maxLength: 2048
                                minLength: 1
                                type: string
                              name:
                                description: The model's name on the server.
                                maxLength: 255
                                minLength: 1
                                type: string
                              server:
                                description: A server to start beside each worker, sized for its level. Give this or url.
                                type: object
                                properties:
                                  image:
                                    description: The server's image. Ignored by local runs.
                                    maxLength: 512
                                    minLength: 1
                                    type: string
                                  command:
                                    description: The command that starts the server. By default, the image's own. Without an image it runs in model.image.
                                    items:
                                      type: string
                                    maxItems: 256
                                    type: array
                                  port:
                                    description: The port that the server listens on. It is also PORT in the server's environment.
                                    maximum: 65535.0
                                    minimum: 1.0
                                    type: integer
                                    format: int32
                          java:
                            description: A Java class in a jar.
                            type: object
                            properties:
                              jar:
                                description: The jar's path, in the image or relative to the manifest.
                                maxLength: 1024
                                minLength: 1
                                type: string
                              className:
                                description: The class's full name. By default, the one model that the jar declares as a service.
                                maxLength: 255
                                minLength: 1
                                type: string
                              parameters:
                                description: The model's own settings.
                                type: object
                                x-kubernetes-preserve-unknown-fields: true
                          image:
                            description: The image that workers run in. It needs no Java. Ignored by local runs.
                            maxLength: 512
                            minLength: 1
                            type: string
                          files:
                            additionalProperties:
                              type: string
                            description: Small text files by name, laid in the simulator's working folder.
                            maxProperties: 64
                            type: object
                          folder:
                            description: A folder beside the manifest, such as a solver's case. What it holds appears in each call's working folder.
                            maxLength: 1024
                            minLength: 1
                            type: string
                          coupled:
                            description: Whether one call returns the fine level's values and then the coarse level's.
                            type: boolean
                          separable:
                            description: 'For a coupled or Java model under estimator: bestLinear. It says that each level, computed alone, uses a sample''s random input as all the others do.'
                            type: boolean
                          timeout:
                            description: The time limit for one call of a command, Python function or UM-Bridge server, such as 10m. The whole process tree is then killed and the sample fails.
                            maxLength: 64
                            pattern: "^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$"
                            type: string
                          restart:
                            description: 'For samples that take hours: gives each call a folder that it gets back after an eviction or a time limit.'
                            type: object
                            properties:
                              folder:
                                description: 'Where each call gets a folder for its restart files: a path from the manifest''s folder. On a cluster it must be on a volume that all workers share.'
                                maxLength: 1024
                                minLength: 1
                                type: string
                              interval:
                                description: How often the simulator writes a restart file, such as 10m. It tells the planner how much work a lost worker costs.
                                maxLength: 64
                                pattern: "^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$"
                                type: string
                              signal:
                                description: 'The signal that warns the simulator before it is killed: SIGTERM, SIGINT, SIGUSR1 or SIGUSR2.'
                                enum:
                                - SIGINT
                                - SIGTERM
                                - SIGUSR1
                                - SIGUSR2
                                type: string
                              grace:
                                description: How long it may take after the warning to write a restart file and end.
                                maxLength: 64
                                pattern: "^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$"
                                type: string
                      git:
                        description: A Git commit that worker pods check out, in place of the manifest's folder. Local runs use that folder itself.
                        type: object
                        properties:
                          url:
                            description: The repository, such as https://git.example.org/lab/beam.git, without a password.
                            maxLength: 512
                            pattern: "^(https?|git)://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+\\])(:[0-9]{1,5})?/[A-Za-z0-9._~%+/-]+$"
                            type: string
                          commit:
                            description: The commit's full hash. A branch or a tag could move under the run. It cannot change once a sample has succeeded.
                            maxLength: 40
                            pattern: "^[0-9a-f]{40}$"
                            type: string
                          path:
                            description: The folder in the repository at which relative paths start. By default its top. It cannot change once a sample has succeeded.
                            maxLength: 512
                            pattern: "^[^/].*$"
                            type: string
                          credentialsSecret:
                            description: A Secret, in the same namespace, with username and password. The password may be a token.
                            maxLength: 253
                            pattern: "^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$"
                            type: string
                      inputs:
                        description: Random inputs that mlmc draws for the simulator. The fine and coarse halves of a sample share them.
                        items:
                          type: object
                          properties:
                            name:
                              description: The name by which the simulator gets the value.
                              maxLength: 63
                              pattern: "^[A-Za-z_][A-Za-z0-9_.-]*$"
                              type: string
                            size:
                              description: Makes the input a vector of this many independent values.
                              maximum: 1000000.0
                              minimum: 1.0
                              type: integer
                              format: int32
                            group:
                              description: 'For the statistic sensitivity: inputs with the same group get their indices together, under this name.'
                              maxLength: 63
                              pattern: "^[A-Za-z_][A-Za-z0-9_.-]*$"
                              type: string
                            uniform:
                              description: Uniform between two bounds.
                              type: object
                              properties:
                                lower:
                                  description: The least value.
                                  type: number
                                upper:
                                  description: The greatest value.
                                  type: number
                            normal:
                              description: Normal.
                              type: object
                              properties:
                                mean:
                                  description: The mean.
                                  type: number
                                standardDeviation:
                                  description: The standard deviation.
                                  exclusiveMinimum: true
                                  minimum: 0.0
                                  type: number
                            truncatedNormal:
                              description: A normal distribution cut off at two bounds.
                              type: object
                              properties:
                                mean:
                                  description: The mean before truncation.
                                  type: number
                                standardDeviation:
                                  description: The standard deviation before truncation.
                                  exclusiveMinimum: true
                                  minimum: 0.0
                                  type: number
                                lower:
                                  description: The least value. By default there is none.
                                  type: number
                                upper:
                                  description: The greatest value. By default there is none.
                                  type: number
                            lognormal:
                              description: A value whose logarithm is normal.
                              type: object
                              properties:
                                logMean:
                                  description: The mean of the natural logarithm.
                                  type: number
                                logStandardDeviation:
                                  description: The standard deviation of the natural logarithm.
                                  exclusiveMinimum: true
                                  minimum: 0.0
                                  type: number
                            beta:
                              description: Beta, stretched between two bounds.
                              type: object
                              properties:
                                alpha:
                                  description: The first shape parameter.
                                  exclusiveMinimum: true
                                  minimum: 0.0
                                  type: number
                                beta:
                                  description: The second shape parameter.
                                  exclusiveMinimum: true
                                  minimum: 0.0
                                  type: number
                                lower:
                                  description: The least value. By default 0.0.
                                  type: number
                                upper:
                                  description: The greatest value. By default 1.0.
                                  type: number
                            gamma:
                              description: Gamma.
                              type: object
                              properties:
                                shape:
                                  description: The shape.
                                  exclusiveMinimum: true
                                  minimum: 0.0
                                  type: number
                                scale:
                                  description: 'The scale, not the rate: the mean is shape times scale.'
                                  exclusiveMinimum: true
                                  minimum: 0.0
                                  type: number
                            weibull:
                              description: Weibull.
                              type: object
                              properties:
                                shape:
                                  description: The shape.
                                  exclusiveMinimum: true
                                  minimum: 0.0
                                  type: number
                                scale:
                                  description: The scale.
                                  exclusiveMinimum: true
                                  minimum: 0.0
                                  type: number
                            triangular:
                              description: Triangular.
                              type: object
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
                            discrete:
                              description: One of a list of values.
                              type: object
                              properties:
                                values:
                                  description: 'The possible values: numbers or words.'
                                  items:
                                    x-kubernetes-preserve-unknown-fields: true
                                  maxItems: 10000
                                  minItems: 1
                                  type: array
                                weights:
                                  description: Each value's relative weight. By default they are equally likely.
                                  items:
                                    type: number
                                  maxItems: 10000
                                  type: array
                            logUniform:
                              description: A positive value whose logarithm is uniform.
                              type: object
                              properties:
                                lower:
                                  description: The least value.
                                  exclusiveMinimum: true
                                  minimum: 0.0
                                  type: number
                                upper:
                                  description: The greatest value.
                                  type: number
                            gumbel:
                              description: Gumbel, for maxima.
                              type: object
                              properties:
                                location:
                                  description: The most likely value.
                                  type: number
                                scale:
                                  description: The scale.
                                  exclusiveMinimum: true
                                  minimum: 0.0
                                  type: number
                            exponential:
                              description: Exponential.
                              type: object
                              properties:
                                mean:
                                  description: The mean, which is 1 over the rate.
                                  exclusiveMinimum: true
                                  minimum: 0.0
                                  type: number
                            table:
                              description: A row at random from a table. Its cells are named as in site.depth.
                              type: object
                              properties:
                                file:
                                  description: 'A CSV file with a header: in model.files, beside the manifest or in model.folder.'
                                  maxLength: 1024
                                  minLength: 1
                                  type: string
                                columns:
                                  description: The columns to use. By default all.
                                  items:
                                    type: string
                                  maxItems: 256
                                  type: array
                                decimal:
                                  description: The file's decimal sign, point or comma. It is needed only where 1,234 could mean either.
                                  enum:
                                  - comma
                                  - point
                                  type: string
                        maxItems: 256
                        type: array
                      correlations:
                        description: Rank correlations between pairs of inputs, imposed by a Gaussian copula. Other pairs have none.
                        items:
                          type: object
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
                              maximum: 1.0
                              minimum: -1.0
                              type: number
                        maxItems: 1024
                        type: array
                      outputs:
                        description: What the simulator returns, in order. By default one output named value, or a built-in model's own.
                        items:
                          type: object
                          properties:
                            name:
                              description: The output's name.
                              maxLength: 63
                              minLength: 1
                              type: string
                            size:
                              description: How many values it has, for a time series or a field. The status has a summary; `mlmc export` has each value's mean and variance. By default 1.
                              maximum: 100000.0
                              minimum: 1.0
                              type: integer
                              format: int32
                            statistics:
                              description: Statistics to estimate beside the mean.
                              items:
                                type: object
                                properties:
                                  name:
                                    description: Which statistic. exceedance is the probability of a tail, and cvar its mean. The values of a distribution are in the report and the export. sensitivity gives the Sobol' indices of the inputs, and takes two evaluations a sample and one more for each input.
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
                                  at:
                                    description: The probability for quantile and cvar; the threshold for exceedance.
                                    type: number
                                  tail:
                                    description: 'For exceedance and cvar: upper, the default, or lower, for the values at or below the threshold or the quantile.'
                                    enum:
                                    - lower
                                    - upper
                                    type: string
                              maxItems: 16
                              type: array
                            unit:
                              description: Its unit, which results show beside its values. It may change at any time.
                              maxLength: 63
                              type: string
                            axis:
                              description: For a vector, where its components lie. It may change at any time.
                              type: object
                              properties:
                                name:
                                  description: What the components are spread over, such as time.
                                  maxLength: 63
                                  minLength: 1
                                  type: string
                                unit:
                                  description: Its unit.
                                  maxLength: 63
                                  type: string
                                start:
                                  description: Where the first component lies. By default 0.
                                  type: number
                                step:
                                  description: The distance from one component to the next. By default 1.
                                  type: number
                                values:
                                  description: Where each component lies, in place of start and step.
                                  items:
                                    type: number
                                  maxItems: 100000
                                  type: array
                            read:
                              description: Where to find it in what a command prints or writes. By default, the command's format says.
                              type: object
                              properties:
                                file:
                                  description: A file in the working folder. By default the command's resultFile, or else what it prints.
                                  maxLength: 255
                                  minLength: 1
                                  type: string
                                column:
                                  description: 'A column of a table, by its header: the last row, or with a size, the whole column.'
                                  maxLength: 255
                                  minLength: 1
                                  type: string
                                pattern:
                                  description: A regular expression whose last match holds the value in parentheses.
                                  maxLength: 1024
                                  minLength: 1
                                  type: string
                                jsonPath:
                                  description: A place in JSON, such as forces.drag or steps[-1].flux.
                                  maxLength: 255
                                  minLength: 1
                                  type: string
                        maxItems: 64
                        type: array
                      levels:
                        description: The levels, coarsest first. A built-in model brings its own. Levels may be added at the end later.
                        items:
                          type: object
                          properties:
                            parameters:
                              description: The simulator's settings on this level, such as a mesh size. They cannot change once a sample has succeeded.
                              type: object
                              x-kubernetes-preserve-unknown-fields: true
                            model:
                              description: 'This level''s simulator, in place of spec.model: a command, a Python function or a UM-Bridge server. It runs in the image of spec.model.'
                              type: object
                              properties:
                                builtin:
                                  description: A model that ships with mlmc; `mlmc models` lists them.
                                  type: object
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
                                command:
                                  description: Any program, run without a shell.
                                  type: object
                                  properties:
                                    run:
                                      description: The program and its arguments. $(name) is a level parameter, an input, or one of level, seed, seed31, slots, pool, sourceFolder, restartFolder; $$( gives a literal $(. $(name:%10.3f) formats a value as printf does.
                                      items:
                                        type: string
                                      maxItems: 256
                                      minItems: 1
                                      type: array
                                    before:
                                      description: Steps ahead of run, such as a mesher, each a program and its arguments. All steps share the working folder.
                                      items:
                                        items:
                                          type: string
                                        type: array
                                      maxItems: 16
                                      type: array
                                    after:
                                      description: Steps after run, such as one that extracts the outputs.
                                      items:
                                        items:
                                          type: string
                                        type: array
                                      maxItems: 16
                                      type: array
                                    format:
                                      description: 'How the outputs are written: numbers on the last non-empty line, json, or named (name = value lines). By default numbers.'
                                      enum:
                                      - json
                                      - named
                                      - numbers
                                      type: string
                                    resultFile:
                                      description: The file in the working folder that holds the outputs. By default they are printed.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    templates:
                                      description: Files of model.files or model.folder in which $(name) is filled in for each call.
                                      items:
                                        type: string
                                      maxItems: 64
                                      type: array
                                    read:
                                      additionalProperties:
                                        type: object
                                        properties:
                                          file:
                                            description: A file in the working folder. By default the command's resultFile, or else what it prints.
                                            maxLength: 255
                                            minLength: 1
                                            type: string
                                          column:
                                            description: 'A column of a table, by its header: the last row, or with a size, the whole column.'
                                            maxLength: 255
                                            minLength: 1
                                            type: string
                                          pattern:
                                            description: A regular expression whose last match holds the value in parentheses.
                                            maxLength: 1024
                                            minLength: 1
                                            type: string
                                          jsonPath:
                                            description: A place in JSON, such as forces.drag or steps[-1].flux.
                                            maxLength: 255
                                            minLength: 1
                                            type: string
                                      description: By output name, in place of outputs[].read, for levels whose programs write in different ways. {} leaves an output to format.
                                      maxProperties: 64
                                      type: object
                                    persistent:
                                      description: Keep one process alive and send it batches over standard input and output. By default false.
                                      type: boolean
                                    request:
                                      description: What a persistent process is sent for each call, such as "$(cells) $(porosity)". By default the level, the seed and every input.
                                      maxLength: 4096
                                      minLength: 1
                                      type: string
                                    dakota:
                                      description: 'Call the program as a Dakota analysis driver, with a parameters file in this format: standard, aprepro or json.'
                                      enum:
                                      - aprepro
                                      - json
                                      - standard
                                      type: string
                                python:
                                  description: A Python function.
                                  type: object
                                  properties:
                                    function:
                                      description: module:function. The module is in model.files, beside the manifest or in the image.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    vectorised:
                                      description: Whether the function takes and returns NumPy arrays of many samples. By default false.
                                      type: boolean
                                    interpreter:
                                      description: The interpreter to run. By default python3.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                umbridge:
                                  description: A UM-Bridge server. A level's parameters are its config.
                                  type: object
                                  properties:
                                    url:
                                      description: The address of a running server. Give this or server.
                                      maxLength: 2048
                                      minLength: 1
                                      type: string
                                    name:
                                      description: The model's name on the server. By default forward.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    server:
                                      description: A server to start beside each worker, sized for its level. Give this or url.
                                      type: object
                                      properties:
                                        image:
                                          description: The server's image. Ignored by local runs.
                                          maxLength: 512
                                          minLength: 1
                                          type: string
                                        command:
                                          description: The command that starts the server. By default, the image's own. Without an image it runs in model.image.
                                          items:
                                            type: string
                                          maxItems: 256
                                          type: array
                                        port:
                                          description: The port that the server listens on. It is also PORT in the server's environment. By default 4242.
                                          maximum: 65535.0
                                          minimum: 1.0
                                          type: integer
                                          format: int32
                                java:
                                  description: A Java class in a jar.
                                  type: object
                                  properties:
                                    jar:
                                      description: The jar's path, in the image or relative to the manifest.
                                      maxLength: 1024
                                      minLength: 1
                                      type: string
                                    className:
                                      description: The class's full name. By default, the one model that the jar declares as a service.
                                      maxLength: 255
                                      minLength: 1
                                      type: string
                                    parameters:
                                      description: The model's own settings.
                                      type: object
                                      x-kubernetes-preserve-unknown-fields: true
                                image:
                                  description: The image that workers run in. It needs no Java. Ignored by local runs.
                                  maxLength: 512
                                  minLength: 1
                                  type: string
                                files:
                                  additionalProperties:
                                    type: string
                                  description: Small text files by name, laid in the simulator's working folder.
                                  maxProperties: 64
                                  type: object
                                folder:
                                  description: A folder beside the manifest, such as a solver's case. What it holds appears in each call's working folder.
                                  maxLength: 1024
                                  minLength: 1
                                  type: string
                                coupled:
                                  description: Whether one call returns the fine level's values and then the coarse level's. By default false.
                                  type: boolean
                                separable:
                                  description: 'For a coupled or Java model under estimator: bestLinear. It says that each level, computed alone, uses a sample''s random input as all the others do.'
                                  type: boolean
                                timeout:
                                  description: The time limit for one call of a command, Python function or UM-Bridge server, such as 10m. The whole process tree is then killed and the sample fails.
                                  maxLength: 64
                                  pattern: "^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$"
                                  type: string
                                restart:
                                  description: 'For samples that take hours: gives each call a folder that it gets back after an eviction or a time limit.'
                                  type: object
                                  properties:
                                    folder:
                                      description: 'Where each call gets a folder for its restart files: a path from the manifest''s folder. On a cluster it must be on a volume that all workers share.'
                                      maxLength: 1024
                                      minLength: 1
                                      type: string
                                    interval:
                                      description: How often the simulator writes a restart file, such as 10m. It tells the planner how much work a lost worker costs.
                                      maxLength: 64
                                      pattern: "^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$"
                                      type: string
                                    signal:
                                      description: 'The signal that warns the simulator before it is killed: SIGTERM, SIGINT, SIGUSR1 or SIGUSR2. By default SIGTERM.'
                                      enum:
                                      - SIGINT
                                      - SIGTERM
                                      - SIGUSR1
                                      - SIGUSR2
                                      type: string
                                    grace:
                                      description: How long it may take after the warning to write a restart file and end. By default 20s.
                                      maxLength: 64
                                      pattern: "^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$"
                                      type: string
                            prior:
                              description: The level's variance and cost, if you know them. `mlmc plan` and `mlmc simulate` then need not measure them.
                              type: object
                              properties:
                                variance:
                                  description: The variance of fine minus coarse; at level 0, of the output.
                                  minimum: 0.0
                                  type: number
                                outputVariance:
                                  description: The variance of the output itself on this level.
                                  minimum: 0.0
                                  type: number
                                bias:
                                  description: The bias that is left if this is the finest level.
                                  minimum: 0.0
                                  type: number
                                slotSeconds:
                                  additionalProperties:
                                    type: number
                                  description: The cost of one sample, by pool. A pool left out cannot run the level.
                                  maxProperties: 16
                                  type: object
                                samples:
                                  description: Samples already computed. Only `mlmc plan` counts them. By default 0.
                                  minimum: 0.0
                                  type: integer
                                  format: int64
                                failureRate:
                                  description: The chance that the machine loses an attempt. By default 0.0.
                                  exclusiveMaximum: true
                                  maximum: 1.0
                                  minimum: 0.0
                                  type: number
                                covariances:
                                  description: 'For plans with estimator: bestLinear: the output''s covariance with each level from 0 to this one. The last is its variance.'
                                  items:
                                    type: number
                                  maxItems: 32
                                  type: array
                                evaluationSlotSeconds:
                                  additionalProperties:
                                    type: number
                                  description: 'For estimator: bestLinear: the cost of this level alone, by pool. A pool left out cannot run the level.'
                                  maxProperties: 16
                                  type: object
                        maxItems: 32
                        type: array
                      hierarchy:
                        description: How the levels relate to each other, which the estimate of the bias rests on. By default they are ever finer approximations.
                        type: object
                        properties:
                          kind:
                            description: 'refinement, the default: ever finer approximations of a limit that none reaches. models: unlike models, of which the last is the truth.'
                            enum:
                            - models
                            - refinement
                            type: string
                          resolution:
                            description: 'The level parameter that measures refinement: a count that rises, or a step that falls. By default the run finds it from the samples.'
                            maxLength: 253
                            minLength: 1
                            type: string
                          order:
                            description: The bias falls as the step, or as 1 over the count, to this power. It is checked against the samples. Without a parameter that measures refinement, each level is taken to halve the step.
                            maximum: 16.0
                            minimum: 0.1
                            type: number
                          extrapolate:
                            description: Removes the bias of that order by Richardson extrapolation, and states what remains.
                            type: boolean
                      estimator:
                        description: 'multilevel, the default: the telescoping sum. bestLinear: the best weights on groups of levels, which pays when a mix of cheap levels predicts the finest well. It cannot change once a sample has succeeded.'
                        enum:
                        - bestLinear
                        - multilevel
                        type: string
                      pools:
                        description: The kinds of machine to run on. By default, one pool named cpu.
                        items:
                          type: object
                          properties:
                            name:
                              description: The pool's name.
                              maxLength: 32
                              pattern: "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$"
                              type: string
                            slots:
                              description: The most slots in use at once. By default 2 on a cluster, and one per core locally.
                              maximum: 1.0e+8
                              minimum: 0.0
                              type: integer
                              format: int32
                            slotResources:
                              additionalProperties:
                                x-kubernetes-preserve-unknown-fields: true
                                pattern: "^([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([KMGTPE]i|[numkMGTPE]|[eE][-+]?[0-9]{1,2})?$"
                                minimum: 0
                              description: 'What one slot requests, such as {cpu: 1, memory: 2Gi}. A pod requests this times its slots.'
                              maxProperties: 16
                              type: object
                            slotLimits:
                              additionalProperties:
                                x-kubernetes-preserve-unknown-fields: true
                                pattern: "^([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([KMGTPE]i|[numkMGTPE]|[eE][-+]?[0-9]{1,2})?$"
                                minimum: 0
                              description: 'The most that one slot may use, where that is more than it requests, such as {memory: 8Gi}.'
                              maxProperties: 16
                              type: object
                            slotsPerSample:
                              description: The slots that one sample takes, by level. The last entry repeats. By default 1.
                              items:
                                type: integer
                                format: int32
                              maxItems: 32
                              type: array
                            maxSlotsPerSample:
                              description: The most slots that a sample may be widened to, by level. The last entry repeats. By default slotsPerSample.
                              items:
                                type: integer
                                format: int32
                              maxItems: 32
                              type: array
                            price:
                              description: What one slot costs for an hour, in any currency. Give it for every pool or for none.
                              exclusiveMinimum: true
                              minimum: 0.0
                              type: number
                            slotsPerPod:
                              description: The most slots in one pod. A wider sample runs as a gang of pods with a host file.
                              maximum: 1.0e+8
                              minimum: 1.0
                              type: integer
                              format: int32
                            image:
                              description: Replaces model.image in this pool, as for a GPU build.
                              maxLength: 512
                              minLength: 1
                              type: string
                            env:
                              description: Environment variables for the simulator.
                              items:
                                properties:
                                  name:
                                    type: string
                                    description: As in a Kubernetes EnvVar.
                                  value:
                                    type: string
                                    description: As in a Kubernetes EnvVar.
                                  valueFrom:
                                    properties:
                                      configMapKeyRef:
                                        properties:
                                          key:
                                            type: string
                                            description: As in a Kubernetes EnvVar.
                                          name:
                                            type: string
                                            description: As in a Kubernetes EnvVar.
                                          optional:
                                            type: boolean
                                            description: As in a Kubernetes EnvVar.
                                        type: object
                                        description: As in a Kubernetes EnvVar.
                                      fieldRef:
                                        properties:
                                          apiVersion:
                                            type: string
                                            description: As in a Kubernetes EnvVar.
                                          fieldPath:
                                            type: string
                                            description: As in a Kubernetes EnvVar.
                                        type: object
                                        description: As in a Kubernetes EnvVar.
                                      fileKeyRef:
                                        properties:
                                          key:
                                            type: string
                                            description: As in a Kubernetes EnvVar.
                                          optional:
                                            type: boolean
                                            description: As in a Kubernetes EnvVar.
                                          path:
                                            type: string
                                            description: As in a Kubernetes EnvVar.
                                          volumeName:
                                            type: string
                                            description: As in a Kubernetes EnvVar.
                                        type: object
                                        description: As in a Kubernetes EnvVar.
                                      resourceFieldRef:
                                        properties:
                                          containerName:
                                            type: string
                                            description: As in a Kubernetes EnvVar.
                                          divisor:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            x-kubernetes-int-or-string: true
                                            description: As in a Kubernetes EnvVar.
                                          resource:
                                            type: string
                                            description: As in a Kubernetes EnvVar.
                                        type: object
                                        description: As in a Kubernetes EnvVar.
                                      secretKeyRef:
                                        properties:
                                          key:
                                            type: string
                                            description: As in a Kubernetes EnvVar.
                                          name:
                                            type: string
                                            description: As in a Kubernetes EnvVar.
                                          optional:
                                            type: boolean
                                            description: As in a Kubernetes EnvVar.
                                        type: object
                                        description: As in a Kubernetes EnvVar.
                                    type: object
                                    description: As in a Kubernetes EnvVar.
                                type: object
                              maxItems: 128
                              type: array
                            envFrom:
                              description: ConfigMaps and Secrets whose keys become environment variables of the simulator.
                              items:
                                properties:
                                  configMapRef:
                                    properties:
                                      name:
                                        type: string
                                        description: As in a Kubernetes EnvFromSource.
                                      optional:
                                        type: boolean
                                        description: As in a Kubernetes EnvFromSource.
                                    type: object
                                    description: As in a Kubernetes EnvFromSource.
                                  prefix:
                                    type: string
                                    description: As in a Kubernetes EnvFromSource.
                                  secretRef:
                                    properties:
                                      name:
                                        type: string
                                        description: As in a Kubernetes EnvFromSource.
                                      optional:
                                        type: boolean
                                        description: As in a Kubernetes EnvFromSource.
                                    type: object
                                    description: As in a Kubernetes EnvFromSource.
                                type: object
                              maxItems: 16
                              type: array
                            nodeSelector:
                              additionalProperties:
                                type: string
                              description: Labels that the workers' nodes must have.
                              maxProperties: 64
                              type: object
                            tolerations:
                              description: The workers' tolerations.
                              items:
                                properties:
                                  effect:
                                    type: string
                                    description: As in a Kubernetes Toleration.
                                  key:
                                    type: string
                                    description: As in a Kubernetes Toleration.
                                  operator:
                                    type: string
                                    description: As in a Kubernetes Toleration.
                                  tolerationSeconds:
                                    type: integer
                                    description: As in a Kubernetes Toleration.
                                  value:
                                    type: string
                                    description: As in a Kubernetes Toleration.
                                type: object
                              maxItems: 64
                              type: array
                            affinity:
                              description: The workers' affinity.
                              properties:
                                nodeAffinity:
                                  properties:
                                    preferredDuringSchedulingIgnoredDuringExecution:
                                      items:
                                        properties:
                                          preference:
                                            properties:
                                              matchExpressions:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    operator:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                      description: As in a Kubernetes Affinity.
                                                  type: object
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                              matchFields:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    operator:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                      description: As in a Kubernetes Affinity.
                                                  type: object
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                            type: object
                                            description: As in a Kubernetes Affinity.
                                          weight:
                                            type: integer
                                            description: As in a Kubernetes Affinity.
                                        type: object
                                      type: array
                                      description: As in a Kubernetes Affinity.
                                    requiredDuringSchedulingIgnoredDuringExecution:
                                      properties:
                                        nodeSelectorTerms:
                                          items:
                                            properties:
                                              matchExpressions:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    operator:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                      description: As in a Kubernetes Affinity.
                                                  type: object
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                              matchFields:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    operator:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                      description: As in a Kubernetes Affinity.
                                                  type: object
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                            type: object
                                          type: array
                                          description: As in a Kubernetes Affinity.
                                      type: object
                                      description: As in a Kubernetes Affinity.
                                  type: object
                                  description: As in a Kubernetes Affinity.
                                podAffinity:
                                  properties:
                                    preferredDuringSchedulingIgnoredDuringExecution:
                                      items:
                                        properties:
                                          podAffinityTerm:
                                            properties:
                                              labelSelector:
                                                properties:
                                                  matchExpressions:
                                                    items:
                                                      properties:
                                                        key:
                                                          type: string
                                                          description: As in a Kubernetes Affinity.
                                                        operator:
                                                          type: string
                                                          description: As in a Kubernetes Affinity.
                                                        values:
                                                          items:
                                                            type: string
                                                          type: array
                                                          description: As in a Kubernetes Affinity.
                                                      type: object
                                                    type: array
                                                    description: As in a Kubernetes Affinity.
                                                  matchLabels:
                                                    additionalProperties:
                                                      type: string
                                                    type: object
                                                    description: As in a Kubernetes Affinity.
                                                type: object
                                                description: As in a Kubernetes Affinity.
                                              matchLabelKeys:
                                                items:
                                                  type: string
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                              mismatchLabelKeys:
                                                items:
                                                  type: string
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                              namespaceSelector:
                                                properties:
                                                  matchExpressions:
                                                    items:
                                                      properties:
                                                        key:
                                                          type: string
                                                          description: As in a Kubernetes Affinity.
                                                        operator:
                                                          type: string
                                                          description: As in a Kubernetes Affinity.
                                                        values:
                                                          items:
                                                            type: string
                                                          type: array
                                                          description: As in a Kubernetes Affinity.
                                                      type: object
                                                    type: array
                                                    description: As in a Kubernetes Affinity.
                                                  matchLabels:
                                                    additionalProperties:
                                                      type: string
                                                    type: object
                                                    description: As in a Kubernetes Affinity.
                                                type: object
                                                description: As in a Kubernetes Affinity.
                                              namespaces:
                                                items:
                                                  type: string
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                              topologyKey:
                                                type: string
                                                description: As in a Kubernetes Affinity.
                                            type: object
                                            description: As in a Kubernetes Affinity.
                                          weight:
                                            type: integer
                                            description: As in a Kubernetes Affinity.
                                        type: object
                                      type: array
                                      description: As in a Kubernetes Affinity.
                                    requiredDuringSchedulingIgnoredDuringExecution:
                                      items:
                                        properties:
                                          labelSelector:
                                            properties:
                                              matchExpressions:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    operator:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                      description: As in a Kubernetes Affinity.
                                                  type: object
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                type: object
                                                description: As in a Kubernetes Affinity.
                                            type: object
                                            description: As in a Kubernetes Affinity.
                                          matchLabelKeys:
                                            items:
                                              type: string
                                            type: array
                                            description: As in a Kubernetes Affinity.
                                          mismatchLabelKeys:
                                            items:
                                              type: string
                                            type: array
                                            description: As in a Kubernetes Affinity.
                                          namespaceSelector:
                                            properties:
                                              matchExpressions:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    operator:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                      description: As in a Kubernetes Affinity.
                                                  type: object
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                type: object
                                                description: As in a Kubernetes Affinity.
                                            type: object
                                            description: As in a Kubernetes Affinity.
                                          namespaces:
                                            items:
                                              type: string
                                            type: array
                                            description: As in a Kubernetes Affinity.
                                          topologyKey:
                                            type: string
                                            description: As in a Kubernetes Affinity.
                                        type: object
                                      type: array
                                      description: As in a Kubernetes Affinity.
                                  type: object
                                  description: As in a Kubernetes Affinity.
                                podAntiAffinity:
                                  properties:
                                    preferredDuringSchedulingIgnoredDuringExecution:
                                      items:
                                        properties:
                                          podAffinityTerm:
                                            properties:
                                              labelSelector:
                                                properties:
                                                  matchExpressions:
                                                    items:
                                                      properties:
                                                        key:
                                                          type: string
                                                          description: As in a Kubernetes Affinity.
                                                        operator:
                                                          type: string
                                                          description: As in a Kubernetes Affinity.
                                                        values:
                                                          items:
                                                            type: string
                                                          type: array
                                                          description: As in a Kubernetes Affinity.
                                                      type: object
                                                    type: array
                                                    description: As in a Kubernetes Affinity.
                                                  matchLabels:
                                                    additionalProperties:
                                                      type: string
                                                    type: object
                                                    description: As in a Kubernetes Affinity.
                                                type: object
                                                description: As in a Kubernetes Affinity.
                                              matchLabelKeys:
                                                items:
                                                  type: string
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                              mismatchLabelKeys:
                                                items:
                                                  type: string
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                              namespaceSelector:
                                                properties:
                                                  matchExpressions:
                                                    items:
                                                      properties:
                                                        key:
                                                          type: string
                                                          description: As in a Kubernetes Affinity.
                                                        operator:
                                                          type: string
                                                          description: As in a Kubernetes Affinity.
                                                        values:
                                                          items:
                                                            type: string
                                                          type: array
                                                          description: As in a Kubernetes Affinity.
                                                      type: object
                                                    type: array
                                                    description: As in a Kubernetes Affinity.
                                                  matchLabels:
                                                    additionalProperties:
                                                      type: string
                                                    type: object
                                                    description: As in a Kubernetes Affinity.
                                                type: object
                                                description: As in a Kubernetes Affinity.
                                              namespaces:
                                                items:
                                                  type: string
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                              topologyKey:
                                                type: string
                                                description: As in a Kubernetes Affinity.
                                            type: object
                                            description: As in a Kubernetes Affinity.
                                          weight:
                                            type: integer
                                            description: As in a Kubernetes Affinity.
                                        type: object
                                      type: array
                                      description: As in a Kubernetes Affinity.
                                    requiredDuringSchedulingIgnoredDuringExecution:
                                      items:
                                        properties:
                                          labelSelector:
                                            properties:
                                              matchExpressions:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    operator:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                      description: As in a Kubernetes Affinity.
                                                  type: object
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                type: object
                                                description: As in a Kubernetes Affinity.
                                            type: object
                                            description: As in a Kubernetes Affinity.
                                          matchLabelKeys:
                                            items:
                                              type: string
                                            type: array
                                            description: As in a Kubernetes Affinity.
                                          mismatchLabelKeys:
                                            items:
                                              type: string
                                            type: array
                                            description: As in a Kubernetes Affinity.
                                          namespaceSelector:
                                            properties:
                                              matchExpressions:
                                                items:
                                                  properties:
                                                    key:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    operator:
                                                      type: string
                                                      description: As in a Kubernetes Affinity.
                                                    values:
                                                      items:
                                                        type: string
                                                      type: array
                                                      description: As in a Kubernetes Affinity.
                                                  type: object
                                                type: array
                                                description: As in a Kubernetes Affinity.
                                              matchLabels:
                                                additionalProperties:
                                                  type: string
                                                type: object
                                                description: As in a Kubernetes Affinity.
                                            type: object
                                            description: As in a Kubernetes Affinity.
                                          namespaces:
                                            items:
                                              type: string
                                            type: array
                                            description: As in a Kubernetes Affinity.
                                          topologyKey:
                                            type: string
                                            description: As in a Kubernetes Affinity.
                                        type: object
                                      type: array
                                      description: As in a Kubernetes Affinity.
                                  type: object
                                  description: As in a Kubernetes Affinity.
                              type: object
                            volumes:
                              description: Volumes of the workers' pods.
                              items:
                                properties:
                                  awsElasticBlockStore:
                                    properties:
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      partition:
                                        type: integer
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      volumeID:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  azureDisk:
                                    properties:
                                      cachingMode:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      diskName:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      diskURI:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      kind:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  azureFile:
                                    properties:
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      secretName:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      shareName:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  cephfs:
                                    properties:
                                      monitors:
                                        items:
                                          type: string
                                        type: array
                                        description: As in a Kubernetes Volume.
                                      path:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      secretFile:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      secretRef:
                                        properties:
                                          name:
                                            type: string
                                            description: As in a Kubernetes Volume.
                                        type: object
                                        description: As in a Kubernetes Volume.
                                      user:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  cinder:
                                    properties:
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      secretRef:
                                        properties:
                                          name:
                                            type: string
                                            description: As in a Kubernetes Volume.
                                        type: object
                                        description: As in a Kubernetes Volume.
                                      volumeID:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  configMap:
                                    properties:
                                      defaultMode:
                                        type: integer
                                        description: As in a Kubernetes Volume.
                                      items:
                                        items:
                                          properties:
                                            key:
                                              type: string
                                              description: As in a Kubernetes Volume.
                                            mode:
                                              type: integer
                                              description: As in a Kubernetes Volume.
                                            path:
                                              type: string
                                              description: As in a Kubernetes Volume.
                                          type: object
                                        type: array
                                        description: As in a Kubernetes Volume.
                                      name:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      optional:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  csi:
                                    properties:
                                      driver:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      nodePublishSecretRef:
                                        properties:
                                          name:
                                            type: string
                                            description: As in a Kubernetes Volume.
                                        type: object
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      volumeAttributes:
                                        additionalProperties:
                                          type: string
                                        type: object
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  downwardAPI:
                                    properties:
                                      defaultMode:
                                        type: integer
                                        description: As in a Kubernetes Volume.
                                      items:
                                        items:
                                          properties:
                                            fieldRef:
                                              properties:
                                                apiVersion:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                                fieldPath:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                              type: object
                                              description: As in a Kubernetes Volume.
                                            mode:
                                              type: integer
                                              description: As in a Kubernetes Volume.
                                            path:
                                              type: string
                                              description: As in a Kubernetes Volume.
                                            resourceFieldRef:
                                              properties:
                                                containerName:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                                divisor:
                                                  anyOf:
                                                  - type: integer
                                                  - type: string
                                                  x-kubernetes-int-or-string: true
                                                  description: As in a Kubernetes Volume.
                                                resource:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                              type: object
                                              description: As in a Kubernetes Volume.
                                          type: object
                                        type: array
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  emptyDir:
                                    properties:
                                      medium:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      sizeLimit:
                                        anyOf:
                                        - type: integer
                                        - type: string
                                        x-kubernetes-int-or-string: true
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  ephemeral:
                                    properties:
                                      volumeClaimTemplate:
                                        properties:
                                          metadata:
                                            properties:
                                              annotations:
                                                additionalProperties:
                                                  type: string
                                                type: object
                                                description: As in a Kubernetes Volume.
                                              creationTimestamp:
                                                type: string
                                                description: As in a Kubernetes Volume.
                                              deletionGracePeriodSeconds:
                                                type: integer
                                                description: As in a Kubernetes Volume.
                                              deletionTimestamp:
                                                type: string
                                                description: As in a Kubernetes Volume.
                                              finalizers:
                                                items:
                                                  type: string
                                                type: array
                                                description: As in a Kubernetes Volume.
                                              generateName:
                                                type: string
                                                description: As in a Kubernetes Volume.
                                              generation:
                                                type: integer
                                                description: As in a Kubernetes Volume.
                                              labels:
                                                additionalProperties:
                                                  type: string
                                                type: object
                                                description: As in a Kubernetes Volume.
                                              managedFields:
                                                items:
                                                  properties:
                                                    apiVersion:
                                                      type: string
                                                      description: As in a Kubernetes Volume.
                                                    fieldsType:
                                                      type: string
                                                      description: As in a Kubernetes Volume.
                                                    fieldsV1:
                                                      type: object
                                                      description: As in a Kubernetes Volume.
                                                    manager:
                                                      type: string
                                                      description: As in a Kubernetes Volume.
                                                    operation:
                                                      type: string
                                                      description: As in a Kubernetes Volume.
                                                    subresource:
                                                      type: string
                                                      description: As in a Kubernetes Volume.
                                                    time:
                                                      type: string
                                                      description: As in a Kubernetes Volume.
                                                  type: object
                                                type: array
                                                description: As in a Kubernetes Volume.
                                              name:
                                                type: string
                                                description: As in a Kubernetes Volume.
                                              namespace:
                                                type: string
                                                description: As in a Kubernetes Volume.
                                              ownerReferences:
                                                items:
                                                  properties:
                                                    apiVersion:
                                                      type: string
                                                      description: As in a Kubernetes Volume.
                                                    blockOwnerDeletion:
                                                      type: boolean
                                                      description: As in a Kubernetes Volume.
                                                    controller:
                                                      type: boolean
                                                      description: As in a Kubernetes Volume.
                                                    kind:
                                                      type: string
                                                      description: As in a Kubernetes Volume.
                                                    name:
                                                      type: string
                                                      description: As in a Kubernetes Volume.
                                                    uid:
                                                      type: string
                                                      description: As in a Kubernetes Volume.
                                                  type: object
                                                type: array
                                                description: As in a Kubernetes Volume.
                                              resourceVersion:
                                                type: string
                                                description: As in a Kubernetes Volume.
                                              selfLink:
                                                type: string
                                                description: As in a Kubernetes Volume.
                                              uid:
                                                type: string
                                                description: As in a Kubernetes Volume.
                                            type: object
                                            description: As in a Kubernetes Volume.
                                          spec:
                                            properties:
                                              accessModes:
                                                items:
                                                  type: string
                                                type: array
                                                description: As in a Kubernetes Volume.
                                              dataSource:
                                                properties:
                                                  apiGroup:
                                                    type: string
                                                    description: As in a Kubernetes Volume.
                                                  kind:
                                                    type: string
                                                    description: As in a Kubernetes Volume.
                                                  name:
                                                    type: string
                                                    description: As in a Kubernetes Volume.
                                                type: object
                                                description: As in a Kubernetes Volume.
                                              dataSourceRef:
                                                properties:
                                                  apiGroup:
                                                    type: string
                                                    description: As in a Kubernetes Volume.
                                                  kind:
                                                    type: string
                                                    description: As in a Kubernetes Volume.
                                                  name:
                                                    type: string
                                                    description: As in a Kubernetes Volume.
                                                  namespace:
                                                    type: string
                                                    description: As in a Kubernetes Volume.
                                                type: object
                                                description: As in a Kubernetes Volume.
                                              resources:
                                                properties:
                                                  limits:
                                                    additionalProperties:
                                                      anyOf:
                                                      - type: integer
                                                      - type: string
                                                      x-kubernetes-int-or-string: true
                                                    type: object
                                                    description: As in a Kubernetes Volume.
                                                  requests:
                                                    additionalProperties:
                                                      anyOf:
                                                      - type: integer
                                                      - type: string
                                                      x-kubernetes-int-or-string: true
                                                    type: object
                                                    description: As in a Kubernetes Volume.
                                                type: object
                                                description: As in a Kubernetes Volume.
                                              selector:
                                                properties:
                                                  matchExpressions:
                                                    items:
                                                      properties:
                                                        key:
                                                          type: string
                                                          description: As in a Kubernetes Volume.
                                                        operator:
                                                          type: string
                                                          description: As in a Kubernetes Volume.
                                                        values:
                                                          items:
                                                            type: string
                                                          type: array
                                                          description: As in a Kubernetes Volume.
                                                      type: object
                                                    type: array
                                                    description: As in a Kubernetes Volume.
                                                  matchLabels:
                                                    additionalProperties:
                                                      type: string
                                                    type: object
                                                    description: As in a Kubernetes Volume.
                                                type: object
                                                description: As in a Kubernetes Volume.
                                              storageClassName:
                                                type: string
                                                description: As in a Kubernetes Volume.
                                              volumeAttributesClassName:
                                                type: string
                                                description: As in a Kubernetes Volume.
                                              volumeMode:
                                                type: string
                                                description: As in a Kubernetes Volume.
                                              volumeName:
                                                type: string
                                                description: As in a Kubernetes Volume.
                                            type: object
                                            description: As in a Kubernetes Volume.
                                        type: object
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  fc:
                                    properties:
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      lun:
                                        type: integer
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      targetWWNs:
                                        items:
                                          type: string
                                        type: array
                                        description: As in a Kubernetes Volume.
                                      wwids:
                                        items:
                                          type: string
                                        type: array
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  flexVolume:
                                    properties:
                                      driver:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      options:
                                        additionalProperties:
                                          type: string
                                        type: object
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      secretRef:
                                        properties:
                                          name:
                                            type: string
                                            description: As in a Kubernetes Volume.
                                        type: object
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  flocker:
                                    properties:
                                      datasetName:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      datasetUUID:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  gcePersistentDisk:
                                    properties:
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      partition:
                                        type: integer
                                        description: As in a Kubernetes Volume.
                                      pdName:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  gitRepo:
                                    properties:
                                      directory:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      repository:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      revision:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  glusterfs:
                                    properties:
                                      endpoints:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      path:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  hostPath:
                                    properties:
                                      path:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      type:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  image:
                                    properties:
                                      pullPolicy:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      reference:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  iscsi:
                                    properties:
                                      chapAuthDiscovery:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      chapAuthSession:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      initiatorName:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      iqn:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      iscsiInterface:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      lun:
                                        type: integer
                                        description: As in a Kubernetes Volume.
                                      portals:
                                        items:
                                          type: string
                                        type: array
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      secretRef:
                                        properties:
                                          name:
                                            type: string
                                            description: As in a Kubernetes Volume.
                                        type: object
                                        description: As in a Kubernetes Volume.
                                      targetPortal:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  name:
                                    type: string
                                    description: As in a Kubernetes Volume.
                                  nfs:
                                    properties:
                                      path:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      server:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  persistentVolumeClaim:
                                    properties:
                                      claimName:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  photonPersistentDisk:
                                    properties:
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      pdID:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  portworxVolume:
                                    properties:
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      volumeID:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  projected:
                                    properties:
                                      defaultMode:
                                        type: integer
                                        description: As in a Kubernetes Volume.
                                      sources:
                                        items:
                                          properties:
                                            clusterTrustBundle:
                                              properties:
                                                labelSelector:
                                                  properties:
                                                    matchExpressions:
                                                      items:
                                                        properties:
                                                          key:
                                                            type: string
                                                            description: As in a Kubernetes Volume.
                                                          operator:
                                                            type: string
                                                            description: As in a Kubernetes Volume.
                                                          values:
                                                            items:
                                                              type: string
                                                            type: array
                                                            description: As in a Kubernetes Volume.
                                                        type: object
                                                      type: array
                                                      description: As in a Kubernetes Volume.
                                                    matchLabels:
                                                      additionalProperties:
                                                        type: string
                                                      type: object
                                                      description: As in a Kubernetes Volume.
                                                  type: object
                                                  description: As in a Kubernetes Volume.
                                                name:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                                optional:
                                                  type: boolean
                                                  description: As in a Kubernetes Volume.
                                                path:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                                signerName:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                              type: object
                                              description: As in a Kubernetes Volume.
                                            configMap:
                                              properties:
                                                items:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: string
                                                        description: As in a Kubernetes Volume.
                                                      mode:
                                                        type: integer
                                                        description: As in a Kubernetes Volume.
                                                      path:
                                                        type: string
                                                        description: As in a Kubernetes Volume.
                                                    type: object
                                                  type: array
                                                  description: As in a Kubernetes Volume.
                                                name:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                                optional:
                                                  type: boolean
                                                  description: As in a Kubernetes Volume.
                                              type: object
                                              description: As in a Kubernetes Volume.
                                            downwardAPI:
                                              properties:
                                                items:
                                                  items:
                                                    properties:
                                                      fieldRef:
                                                        properties:
                                                          apiVersion:
                                                            type: string
                                                            description: As in a Kubernetes Volume.
                                                          fieldPath:
                                                            type: string
                                                            description: As in a Kubernetes Volume.
                                                        type: object
                                                        description: As in a Kubernetes Volume.
                                                      mode:
                                                        type: integer
                                                        description: As in a Kubernetes Volume.
                                                      path:
                                                        type: string
                                                        description: As in a Kubernetes Volume.
                                                      resourceFieldRef:
                                                        properties:
                                                          containerName:
                                                            type: string
                                                            description: As in a Kubernetes Volume.
                                                          divisor:
                                                            anyOf:
                                                            - type: integer
                                                            - type: string
                                                            x-kubernetes-int-or-string: true
                                                            description: As in a Kubernetes Volume.
                                                          resource:
                                                            type: string
                                                            description: As in a Kubernetes Volume.
                                                        type: object
                                                        description: As in a Kubernetes Volume.
                                                    type: object
                                                  type: array
                                                  description: As in a Kubernetes Volume.
                                              type: object
                                              description: As in a Kubernetes Volume.
                                            podCertificate:
                                              properties:
                                                certificateChainPath:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                                credentialBundlePath:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                                keyPath:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                                keyType:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                                maxExpirationSeconds:
                                                  type: integer
                                                  description: As in a Kubernetes Volume.
                                                signerName:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                              type: object
                                              description: As in a Kubernetes Volume.
                                            secret:
                                              properties:
                                                items:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: string
                                                        description: As in a Kubernetes Volume.
                                                      mode:
                                                        type: integer
                                                        description: As in a Kubernetes Volume.
                                                      path:
                                                        type: string
                                                        description: As in a Kubernetes Volume.
                                                    type: object
                                                  type: array
                                                  description: As in a Kubernetes Volume.
                                                name:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                                optional:
                                                  type: boolean
                                                  description: As in a Kubernetes Volume.
                                              type: object
                                              description: As in a Kubernetes Volume.
                                            serviceAccountToken:
                                              properties:
                                                audience:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                                expirationSeconds:
                                                  type: integer
                                                  description: As in a Kubernetes Volume.
                                                path:
                                                  type: string
                                                  description: As in a Kubernetes Volume.
                                              type: object
                                              description: As in a Kubernetes Volume.
                                          type: object
                                        type: array
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  quobyte:
                                    properties:
                                      group:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      registry:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      tenant:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      user:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      volume:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  rbd:
                                    properties:
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      image:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      keyring:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      monitors:
                                        items:
                                          type: string
                                        type: array
                                        description: As in a Kubernetes Volume.
                                      pool:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      secretRef:
                                        properties:
                                          name:
                                            type: string
                                            description: As in a Kubernetes Volume.
                                        type: object
                                        description: As in a Kubernetes Volume.
                                      user:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  scaleIO:
                                    properties:
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      gateway:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      protectionDomain:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      secretRef:
                                        properties:
                                          name:
                                            type: string
                                            description: As in a Kubernetes Volume.
                                        type: object
                                        description: As in a Kubernetes Volume.
                                      sslEnabled:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      storageMode:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      storagePool:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      system:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      volumeName:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  secret:
                                    properties:
                                      defaultMode:
                                        type: integer
                                        description: As in a Kubernetes Volume.
                                      items:
                                        items:
                                          properties:
                                            key:
                                              type: string
                                              description: As in a Kubernetes Volume.
                                            mode:
                                              type: integer
                                              description: As in a Kubernetes Volume.
                                            path:
                                              type: string
                                              description: As in a Kubernetes Volume.
                                          type: object
                                        type: array
                                        description: As in a Kubernetes Volume.
                                      optional:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      secretName:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  storageos:
                                    properties:
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      readOnly:
                                        type: boolean
                                        description: As in a Kubernetes Volume.
                                      secretRef:
                                        properties:
                                          name:
                                            type: string
                                            description: As in a Kubernetes Volume.
                                        type: object
                                        description: As in a Kubernetes Volume.
                                      volumeName:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      volumeNamespace:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                  vsphereVolume:
                                    properties:
                                      fsType:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      storagePolicyID:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      storagePolicyName:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                      volumePath:
                                        type: string
                                        description: As in a Kubernetes Volume.
                                    type: object
                                    description: As in a Kubernetes Volume.
                                type: object
                              maxItems: 32
                              type: array
                            volumeMounts:
                              description: Where the simulator sees those volumes.
                              items:
                                properties:
                                  mountPath:
                                    type: string
                                    description: As in a Kubernetes VolumeMount.
                                  mountPropagation:
                                    type: string
                                    description: As in a Kubernetes VolumeMount.
                                  name:
                                    type: string
                                    description: As in a Kubernetes VolumeMount.
                                  readOnly:
                                    type: boolean
                                    description: As in a Kubernetes VolumeMount.
                                  recursiveReadOnly:
                                    type: string
                                    description: As in a Kubernetes VolumeMount.
                                  subPath:
                                    type: string
                                    description: As in a Kubernetes VolumeMount.
                                  subPathExpr:
                                    type: string
                                    description: As in a Kubernetes VolumeMount.
                                type: object
                              maxItems: 32
                              type: array
                            writableFolders:
                              description: Folders of the image that the simulator writes in. Each worker gets a copy of its own.
                              items:
                                type: string
                              maxItems: 16
                              type: array
                            supplementalGroups:
                              description: Further groups of the simulator's user, such as the one that owns a shared volume.
                              items:
                                type: integer
                                format: int64
                              maxItems: 32
                              type: array
                            fsGroup:
                              description: Has Kubernetes give every file on the pool's volumes to this group, and make it writable by the group. That is not undone when the run ends.
                              minimum: 0.0
                              type: integer
                              format: int64
                            initContainers:
                              description: Containers that run in each worker's pod before the simulator, as far as the chart allows them.
                              items:
                                properties:
                                  args:
                                    items:
                                      type: string
                                    type: array
                                    description: As in a Kubernetes Container.
                                  command:
                                    items:
                                      type: string
                                    type: array
                                    description: As in a Kubernetes Container.
                                  env:
                                    items:
                                      properties:
                                        name:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        value:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        valueFrom:
                                          properties:
                                            configMapKeyRef:
                                              properties:
                                                key:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                                name:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                                optional:
                                                  type: boolean
                                                  description: As in a Kubernetes Container.
                                              type: object
                                              description: As in a Kubernetes Container.
                                            fieldRef:
                                              properties:
                                                apiVersion:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                                fieldPath:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                              type: object
                                              description: As in a Kubernetes Container.
                                            fileKeyRef:
                                              properties:
                                                key:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                                optional:
                                                  type: boolean
                                                  description: As in a Kubernetes Container.
                                                path:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                                volumeName:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                              type: object
                                              description: As in a Kubernetes Container.
                                            resourceFieldRef:
                                              properties:
                                                containerName:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                                divisor:
                                                  anyOf:
                                                  - type: integer
                                                  - type: string
                                                  x-kubernetes-int-or-string: true
                                                  description: As in a Kubernetes Container.
                                                resource:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                              type: object
                                              description: As in a Kubernetes Container.
                                            secretKeyRef:
                                              properties:
                                                key:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                                name:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                                optional:
                                                  type: boolean
                                                  description: As in a Kubernetes Container.
                                              type: object
                                              description: As in a Kubernetes Container.
                                          type: object
                                          description: As in a Kubernetes Container.
                                      type: object
                                    type: array
                                    description: As in a Kubernetes Container.
                                  envFrom:
                                    items:
                                      properties:
                                        configMapRef:
                                          properties:
                                            name:
                                              type: string
                                              description: As in a Kubernetes Container.
                                            optional:
                                              type: boolean
                                              description: As in a Kubernetes Container.
                                          type: object
                                          description: As in a Kubernetes Container.
                                        prefix:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        secretRef:
                                          properties:
                                            name:
                                              type: string
                                              description: As in a Kubernetes Container.
                                            optional:
                                              type: boolean
                                              description: As in a Kubernetes Container.
                                          type: object
                                          description: As in a Kubernetes Container.
                                      type: object
                                    type: array
                                    description: As in a Kubernetes Container.
                                  image:
                                    type: string
                                    description: As in a Kubernetes Container.
                                  imagePullPolicy:
                                    type: string
                                    description: As in a Kubernetes Container.
                                  lifecycle:
                                    properties:
                                      postStart:
                                        properties:
                                          exec:
                                            properties:
                                              command:
                                                items:
                                                  type: string
                                                type: array
                                                description: As in a Kubernetes Container.
                                            type: object
                                            description: As in a Kubernetes Container.
                                          httpGet:
                                            properties:
                                              host:
                                                type: string
                                                description: As in a Kubernetes Container.
                                              httpHeaders:
                                                items:
                                                  properties:
                                                    name:
                                                      type: string
                                                      description: As in a Kubernetes Container.
                                                    value:
                                                      type: string
                                                      description: As in a Kubernetes Container.
                                                  type: object
                                                type: array
                                                description: As in a Kubernetes Container.
                                              path:
                                                type: string
                                                description: As in a Kubernetes Container.
                                              port:
                                                anyOf:
                                                - type: integer
                                                - type: string
                                                x-kubernetes-int-or-string: true
                                                description: As in a Kubernetes Container.
                                              scheme:
                                                type: string
                                                description: As in a Kubernetes Container.
                                            type: object
                                            description: As in a Kubernetes Container.
                                          sleep:
                                            properties:
                                              seconds:
                                                type: integer
                                                description: As in a Kubernetes Container.
                                            type: object
                                            description: As in a Kubernetes Container.
                                          tcpSocket:
                                            properties:
                                              host:
                                                type: string
                                                description: As in a Kubernetes Container.
                                              port:
                                                anyOf:
                                                - type: integer
                                                - type: string
                                                x-kubernetes-int-or-string: true
                                                description: As in a Kubernetes Container.
                                            type: object
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      preStop:
                                        properties:
                                          exec:
                                            properties:
                                              command:
                                                items:
                                                  type: string
                                                type: array
                                                description: As in a Kubernetes Container.
                                            type: object
                                            description: As in a Kubernetes Container.
                                          httpGet:
                                            properties:
                                              host:
                                                type: string
                                                description: As in a Kubernetes Container.
                                              httpHeaders:
                                                items:
                                                  properties:
                                                    name:
                                                      type: string
                                                      description: As in a Kubernetes Container.
                                                    value:
                                                      type: string
                                                      description: As in a Kubernetes Container.
                                                  type: object
                                                type: array
                                                description: As in a Kubernetes Container.
                                              path:
                                                type: string
                                                description: As in a Kubernetes Container.
                                              port:
                                                anyOf:
                                                - type: integer
                                                - type: string
                                                x-kubernetes-int-or-string: true
                                                description: As in a Kubernetes Container.
                                              scheme:
                                                type: string
                                                description: As in a Kubernetes Container.
                                            type: object
                                            description: As in a Kubernetes Container.
                                          sleep:
                                            properties:
                                              seconds:
                                                type: integer
                                                description: As in a Kubernetes Container.
                                            type: object
                                            description: As in a Kubernetes Container.
                                          tcpSocket:
                                            properties:
                                              host:
                                                type: string
                                                description: As in a Kubernetes Container.
                                              port:
                                                anyOf:
                                                - type: integer
                                                - type: string
                                                x-kubernetes-int-or-string: true
                                                description: As in a Kubernetes Container.
                                            type: object
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      stopSignal:
                                        type: string
                                        description: As in a Kubernetes Container.
                                    type: object
                                    description: As in a Kubernetes Container.
                                  livenessProbe:
                                    properties:
                                      exec:
                                        properties:
                                          command:
                                            items:
                                              type: string
                                            type: array
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      failureThreshold:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      grpc:
                                        properties:
                                          port:
                                            type: integer
                                            description: As in a Kubernetes Container.
                                          service:
                                            type: string
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      httpGet:
                                        properties:
                                          host:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          httpHeaders:
                                            items:
                                              properties:
                                                name:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                                value:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                              type: object
                                            type: array
                                            description: As in a Kubernetes Container.
                                          path:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          port:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            x-kubernetes-int-or-string: true
                                            description: As in a Kubernetes Container.
                                          scheme:
                                            type: string
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      initialDelaySeconds:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      periodSeconds:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      successThreshold:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      tcpSocket:
                                        properties:
                                          host:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          port:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            x-kubernetes-int-or-string: true
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      terminationGracePeriodSeconds:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      timeoutSeconds:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                    type: object
                                    description: As in a Kubernetes Container.
                                  name:
                                    type: string
                                    description: As in a Kubernetes Container.
                                  ports:
                                    items:
                                      properties:
                                        containerPort:
                                          type: integer
                                          description: As in a Kubernetes Container.
                                        hostIP:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        hostPort:
                                          type: integer
                                          description: As in a Kubernetes Container.
                                        name:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        protocol:
                                          type: string
                                          description: As in a Kubernetes Container.
                                      type: object
                                    type: array
                                    description: As in a Kubernetes Container.
                                  readinessProbe:
                                    properties:
                                      exec:
                                        properties:
                                          command:
                                            items:
                                              type: string
                                            type: array
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      failureThreshold:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      grpc:
                                        properties:
                                          port:
                                            type: integer
                                            description: As in a Kubernetes Container.
                                          service:
                                            type: string
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      httpGet:
                                        properties:
                                          host:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          httpHeaders:
                                            items:
                                              properties:
                                                name:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                                value:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                              type: object
                                            type: array
                                            description: As in a Kubernetes Container.
                                          path:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          port:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            x-kubernetes-int-or-string: true
                                            description: As in a Kubernetes Container.
                                          scheme:
                                            type: string
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      initialDelaySeconds:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      periodSeconds:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      successThreshold:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      tcpSocket:
                                        properties:
                                          host:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          port:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            x-kubernetes-int-or-string: true
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      terminationGracePeriodSeconds:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      timeoutSeconds:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                    type: object
                                    description: As in a Kubernetes Container.
                                  resizePolicy:
                                    items:
                                      properties:
                                        resourceName:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        restartPolicy:
                                          type: string
                                          description: As in a Kubernetes Container.
                                      type: object
                                    type: array
                                    description: As in a Kubernetes Container.
                                  resources:
                                    properties:
                                      claims:
                                        items:
                                          properties:
                                            name:
                                              type: string
                                              description: As in a Kubernetes Container.
                                            request:
                                              type: string
                                              description: As in a Kubernetes Container.
                                          type: object
                                        type: array
                                        description: As in a Kubernetes Container.
                                      limits:
                                        additionalProperties:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                        type: object
                                        description: As in a Kubernetes Container.
                                      requests:
                                        additionalProperties:
                                          anyOf:
                                          - type: integer
                                          - type: string
                                          x-kubernetes-int-or-string: true
                                        type: object
                                        description: As in a Kubernetes Container.
                                    type: object
                                    description: As in a Kubernetes Container.
                                  restartPolicy:
                                    type: string
                                    description: As in a Kubernetes Container.
                                  restartPolicyRules:
                                    items:
                                      properties:
                                        action:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        exitCodes:
                                          properties:
                                            operator:
                                              type: string
                                              description: As in a Kubernetes Container.
                                            values:
                                              items:
                                                type: integer
                                              type: array
                                              description: As in a Kubernetes Container.
                                          type: object
                                          description: As in a Kubernetes Container.
                                      type: object
                                    type: array
                                    description: As in a Kubernetes Container.
                                  securityContext:
                                    properties:
                                      allowPrivilegeEscalation:
                                        type: boolean
                                        description: As in a Kubernetes Container.
                                      appArmorProfile:
                                        properties:
                                          localhostProfile:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          type:
                                            type: string
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      capabilities:
                                        properties:
                                          add:
                                            items:
                                              type: string
                                            type: array
                                            description: As in a Kubernetes Container.
                                          drop:
                                            items:
                                              type: string
                                            type: array
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      privileged:
                                        type: boolean
                                        description: As in a Kubernetes Container.
                                      procMount:
                                        type: string
                                        description: As in a Kubernetes Container.
                                      readOnlyRootFilesystem:
                                        type: boolean
                                        description: As in a Kubernetes Container.
                                      runAsGroup:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      runAsNonRoot:
                                        type: boolean
                                        description: As in a Kubernetes Container.
                                      runAsUser:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      seLinuxOptions:
                                        properties:
                                          level:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          role:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          type:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          user:
                                            type: string
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      seccompProfile:
                                        properties:
                                          localhostProfile:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          type:
                                            type: string
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      windowsOptions:
                                        properties:
                                          gmsaCredentialSpec:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          gmsaCredentialSpecName:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          hostProcess:
                                            type: boolean
                                            description: As in a Kubernetes Container.
                                          runAsUserName:
                                            type: string
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                    type: object
                                    description: As in a Kubernetes Container.
                                  startupProbe:
                                    properties:
                                      exec:
                                        properties:
                                          command:
                                            items:
                                              type: string
                                            type: array
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      failureThreshold:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      grpc:
                                        properties:
                                          port:
                                            type: integer
                                            description: As in a Kubernetes Container.
                                          service:
                                            type: string
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      httpGet:
                                        properties:
                                          host:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          httpHeaders:
                                            items:
                                              properties:
                                                name:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                                value:
                                                  type: string
                                                  description: As in a Kubernetes Container.
                                              type: object
                                            type: array
                                            description: As in a Kubernetes Container.
                                          path:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          port:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            x-kubernetes-int-or-string: true
                                            description: As in a Kubernetes Container.
                                          scheme:
                                            type: string
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      initialDelaySeconds:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      periodSeconds:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      successThreshold:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      tcpSocket:
                                        properties:
                                          host:
                                            type: string
                                            description: As in a Kubernetes Container.
                                          port:
                                            anyOf:
                                            - type: integer
                                            - type: string
                                            x-kubernetes-int-or-string: true
                                            description: As in a Kubernetes Container.
                                        type: object
                                        description: As in a Kubernetes Container.
                                      terminationGracePeriodSeconds:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                      timeoutSeconds:
                                        type: integer
                                        description: As in a Kubernetes Container.
                                    type: object
                                    description: As in a Kubernetes Container.
                                  stdin:
                                    type: boolean
                                    description: As in a Kubernetes Container.
                                  stdinOnce:
                                    type: boolean
                                    description: As in a Kubernetes Container.
                                  terminationMessagePath:
                                    type: string
                                    description: As in a Kubernetes Container.
                                  terminationMessagePolicy:
                                    type: string
                                    description: As in a Kubernetes Container.
                                  tty:
                                    type: boolean
                                    description: As in a Kubernetes Container.
                                  volumeDevices:
                                    items:
                                      properties:
                                        devicePath:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        name:
                                          type: string
                                          description: As in a Kubernetes Container.
                                      type: object
                                    type: array
                                    description: As in a Kubernetes Container.
                                  volumeMounts:
                                    items:
                                      properties:
                                        mountPath:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        mountPropagation:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        name:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        readOnly:
                                          type: boolean
                                          description: As in a Kubernetes Container.
                                        recursiveReadOnly:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        subPath:
                                          type: string
                                          description: As in a Kubernetes Container.
                                        subPathExpr:
                                          type: string
                                          description: As in a Kubernetes Container.
                                      type: object
                                    type: array
                                    description: As in a Kubernetes Container.
                                  workingDir:
                                    type: string
                                    description: As in a Kubernetes Container.
                                type: object
                              maxItems: 8
                              type: array
                            resourceClaims:
                              description: Claims on devices, which each worker's pod makes and its simulator gets.
                              items:
                                properties:
                                  name:
                                    type: string
                                    description: As in a Kubernetes PodResourceClaim.
                                  resourceClaimName:
                                    type: string
                                    description: As in a Kubernetes PodResourceClaim.
                                  resourceClaimTemplateName:
                                    type: string
                                    description: As in a Kubernetes PodResourceClaim.
                                type: object
                              maxItems: 8
                              type: array
                            labels:
                              additionalProperties:
                                type: string
                              description: Labels for the workers' pods.
                              maxProperties: 64
                              type: object
                            annotations:
                              additionalProperties:
                                type: string
                              description: Annotations for the workers' pods.
                              maxProperties: 64
                              type: object
                            imagePullSecrets:
                              description: Secrets for pulling the workers' images.
                              items:
                                properties:
                                  name:
                                    type: string
                                    description: As in a Kubernetes LocalObjectReference.
                                type: object
                              maxItems: 16
                              type: array
                            serviceAccountName:
                              description: The workers' service account, if the chart allows it.
                              maxLength: 253
                              minLength: 1
                              type: string
                            priorityClassName:
                              description: The workers' priority class.
                              maxLength: 253
                              minLength: 1
                              type: string
                            runtimeClassName:
                              description: The workers' runtime class, such as nvidia.
                              maxLength: 253
                              minLength: 1
                              type: string
                            securityContext:
                              description: The security context of the simulator's container, as far as the chart allows it.
                              properties:
                                allowPrivilegeEscalation:
                                  type: boolean
                                  description: As in a Kubernetes SecurityContext.
                                appArmorProfile:
                                  properties:
                                    localhostProfile:
                                      type: string
                                      description: As in a Kubernetes SecurityContext.
                                    type:
                                      type: string
                                      description: As in a Kubernetes SecurityContext.
                                  type: object
                                  description: As in a Kubernetes SecurityContext.
                                capabilities:
                                  properties:
                                    add:
                                      items:
                                        type: string
                                      type: array
                                      description: As in a Kubernetes SecurityContext.
                                    drop:
                                      items:
                                        type: string
                                      type: array
                                      description: As in a Kubernetes SecurityContext.
                                  type: object
                                  description: As in a Kubernetes SecurityContext.
                                privileged:
                                  type: boolean
                                  description: As in a Kubernetes SecurityContext.
                                procMount:
                                  type: string
                                  description: As in a Kubernetes SecurityContext.
                                readOnlyRootFilesystem:
                                  type: boolean
                                  description: As in a Kubernetes SecurityContext.
                                runAsGroup:
                                  type: integer
                                  description: As in a Kubernetes SecurityContext.
                                runAsNonRoot:
                                  type: boolean
                                  description: As in a Kubernetes SecurityContext.
                                runAsUser:
                                  type: integer
                                  description: As in a Kubernetes SecurityContext.
                                seLinuxOptions:
                                  properties:
                                    level:
                                      type: string
                                      description: As in a Kubernetes SecurityContext.
                                    role:
                                      type: string
                                      description: As in a Kubernetes SecurityContext.
                                    type:
                                      type: string
                                      description: As in a Kubernetes SecurityContext.
                                    user:
                                      type: string
                                      description: As in a Kubernetes SecurityContext.
                                  type: object
                                  description: As in a Kubernetes SecurityContext.
                                seccompProfile:
                                  properties:
                                    localhostProfile:
                                      type: string
                                      description: As in a Kubernetes SecurityContext.
                                    type:
                                      type: string
                                      description: As in a Kubernetes SecurityContext.
                                  type: object
                                  description: As in a Kubernetes SecurityContext.
                                windowsOptions:
                                  properties:
                                    gmsaCredentialSpec:
                                      type: string
                                      description: As in a Kubernetes SecurityContext.
                                    gmsaCredentialSpecName:
                                      type: string
                                      description: As in a Kubernetes SecurityContext.
                                    hostProcess:
                                      type: boolean
                                      description: As in a Kubernetes SecurityContext.
                                    runAsUserName:
                                      type: string
                                      description: As in a Kubernetes SecurityContext.
                                  type: object
                                  description: As in a Kubernetes SecurityContext.
                              type: object
                            queue:
                              description: The Kueue LocalQueue that admits the workers' pods.
                              maxLength: 63
                              pattern: "^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$"
                              type: string
                            airflow:
                              description: Launches the workers as DAG runs in spec.airflow, in place of pods.
                              type: object
                              properties:
                                dag:
                                  description: The DAG of which each run is one worker. By default mlmc_worker.
                                  maxLength: 250
                                  pattern: "^[A-Za-z0-9_][A-Za-z0-9_.-]*$"
                                  type: string
                            slurm:
                              description: Submits the workers as Slurm jobs, in place of pods or threads.
                              type: object
                              properties:
                                partition:
                                  description: The partition. By default the site's.
                                  maxLength: 256
                                  minLength: 1
                                  type: string
                                account:
                                  description: The account to charge.
                                  maxLength: 256
                                  minLength: 1
                                  type: string
                                qos:
                                  description: The quality of service.
                                  maxLength: 256
                                  minLength: 1
                                  type: string
                                time:
                                  description: Each job's time limit, such as 2h. A run may take many jobs. By default the partition's.
                                  maxLength: 64
                                  pattern: "^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$"
                                  type: string
                                slotsPerJob:
                                  description: The slots of one job, which its samples share. At most slotsPerNode, and by default that.
                                  maximum: 4096.0
                                  minimum: 1.0
                                  type: integer
                                  format: int32
                                slotsPerNode:
                                  description: The slots that fit one node. A wider sample gets a job of several nodes. By default mlmc run asks sinfo.
                                  maximum: 4096.0
                                  minimum: 1.0
                                  type: integer
                                  format: int32
                                gpuType:
                                  description: The kind of GPU, such as a100. By default any.
                                  maxLength: 64
                                  pattern: "^[A-Za-z0-9_.-]+$"
                                  type: string
                                maxPendingJobs:
                                  description: The most jobs of this pool that wait in the queue at once. By default 16.
                                  maximum: 10000.0
                                  minimum: 1.0
                                  type: integer
                                  format: int32
                                options:
                                  description: More options for sbatch, one in each entry, such as --constraint=skylake.
                                  items:
                                    type: string
                                  maxItems: 64
                                  type: array
                                setup:
                                  description: Lines for bash that run at the start of each job, such as module load openmpi.
                                  items:
                                    type: string
                                  maxItems: 64
                                  type: array
                                wrapper:
                                  description: A command that the worker runs in, such as [apptainer, exec, solver.sif].
                                  items:
                                    type: string
                                  maxItems: 64
                                  type: array
                                program:
                                  description: The path of mlmc on the nodes. By default the one that submits, or from a cluster the one on the PATH.
                                  maxLength: 1024
                                  minLength: 1
                                  type: string
                        maxItems: 16
                        type: array
                      target:
                        description: When the run is done. A run needs a target, a budget or both.
                        type: object
                        properties:
                          rmse:
                            description: The root-mean-square error, bias included.
                            exclusiveMinimum: true
                            minimum: 0.0
                            type: number
                          relativeRmse:
                            description: The root-mean-square error as a fraction of the mean's size.
                            exclusiveMinimum: true
                            minimum: 0.0
                            type: number
                          standardError:
                            description: The sampling error alone. The finest level is taken as the truth.
                            exclusiveMinimum: true
                            minimum: 0.0
                            type: number
                          samples:
                            description: Fixed sample counts by level, coarsest first. Zeros at the start leave those levels out.
                            items:
                              type: integer
                              format: int64
                            maxItems: 32
                            type: array
                          output:
                            description: The output that must meet the target. By default all must.
                            maxLength: 63
                            minLength: 1
                            type: string
                          statistic:
                            description: The statistic that must meet the target in place of the mean. It must be among the output's statistics.
                            type: object
                            properties:
                              name:
                                description: Which statistic. exceedance is the probability of a tail, and cvar its mean. The values of a distribution are in the report and the export. sensitivity gives the Sobol' indices of the inputs, and takes two evaluations a sample and one more for each input.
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
                              at:
                                description: The probability for quantile and cvar; the threshold for exceedance.
                                type: number
                              tail:
                                description: 'For exceedance and cvar: upper, the default, or lower, for the values at or below the threshold or the quantile.'
                                enum:
                                - lower
                                - upper
                                type: string
                          norm:
                            description: 'How the errors of a vector output make one: max (the default) takes the least accurate value, and l2 the root mean square over all values.'
                            enum:
                            - l2
                            - max
                            type: string
                          minSamples:
                            description: The samples that the coarsest level in use gets before the target is judged. Set it to 10 over the probability of the rarest event that matters.
                            maximum: 1.0e+15
                            minimum: 1.0
                            type: integer
                            format: int64
                      targets:
                        description: Several targets in place of target. All must be met.
                        items:
                          type: object
                          properties:
                            rmse:
                              description: The root-mean-square error, bias included.
                              exclusiveMinimum: true
                              minimum: 0.0
                              type: number
                            relativeRmse:
                              description: The root-mean-square error as a fraction of the mean's size.
                              exclusiveMinimum: true
                              minimum: 0.0
                              type: number
                            standardError:
                              description: The sampling error alone. The finest level is taken as the truth.
                              exclusiveMinimum: true
                              minimum: 0.0
                              type: number
                            samples:
                              description: Fixed sample counts by level, coarsest first. Zeros at the start leave those levels out.
                              items:
                                type: integer
                                format: int64
                              maxItems: 32
                              type: array
                            output:
                              description: The output that must meet the target. By default all must.
                              maxLength: 63
                              minLength: 1
                              type: string
                            statistic:
                              description: The statistic that must meet the target in place of the mean. It must be among the output's statistics.
                              type: object
                              properties:
                                name:
                                  description: Which statistic. exceedance is the probability of a tail, and cvar its mean. The values of a distribution are in the report and the export. sensitivity gives the Sobol' indices of the inputs, and takes two evaluations a sample and one more for each input.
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
                                at:
                                  description: The probability for quantile and cvar; the threshold for exceedance.
                                  type: number
                                tail:
                                  description: 'For exceedance and cvar: upper, the default, or lower, for the values at or below the threshold or the quantile.'
                                  enum:
                                  - lower
                                  - upper
                                  type: string
                            norm:
                              description: 'How the errors of a vector output make one: max (the default) takes the least accurate value, and l2 the root mean square over all values.'
                              enum:
                              - l2
                              - max
                              type: string
                            minSamples:
                              description: The samples that the coarsest level in use gets before the target is judged. Set it to 10 over the probability of the rarest event that matters.
                              maximum: 1.0e+15
                              minimum: 1.0
                              type: integer
                              format: int64
                        maxItems: 16
                        type: array
                      budget:
                        description: The most that the run may spend. Without a target, the run finds the least error that this buys.
                        type: object
                        properties:
                          time:
                            description: Wall time while running, such as 90s, 1h30m or 2d.
                            maxLength: 32
                            pattern: "^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$"
                            type: string
                          slotHours:
                            description: The hours of all slots in all pools, added up.
                            exclusiveMinimum: true
                            minimum: 0.0
                            type: number
                          method:
                            description: How a run without a target spends it. direct, the default, plans for the least error within all that is left. continuation meets one falling tolerance after another, as Baumgarten et al. do.
                            enum:
                            - continuation
                            - direct
                            type: string
                      scheduling:
                        description: In which order samples run, and on how many slots each.
                        type: object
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
                          width:
                            description: How many slots a sample gets, between slotsPerSample and maxSlotsPerSample.
                            enum:
                            - annealed
                            - auto
                            - fixed
                            - leastTime
                            - multiSample
                            - robust
                            type: string
                          objective:
                            description: 'What to minimise while meeting the target: wallTime (the default), or cost at the pools'' prices.'
                            enum:
                            - cost
                            - wallTime
                            type: string
                      failurePolicy:
                        description: What the run does when samples fail, or its simulator changes.
                        type: object
                        properties:
                          maxFailedFraction:
                            description: The fraction of a level's samples that the model may fail to compute before the run fails.
                            maximum: 1.0
                            minimum: 0.0
                            type: number
                          maxAttempts:
                            description: How often a sample that crashes its worker is tried before it counts as failed. Evictions do not count.
                            maximum: 1000.0
                            minimum: 1.0
                            type: integer
                            format: int32
                          retryFailed:
                            description: Raise this number to run the samples that have failed so far again, as `mlmc run --retry-failed` does.
                            minimum: 0.0
                            type: integer
                            format: int32
                          ifSimulatorChanged:
                            description: 'What a resumed run does if its simulator no longer gives the stored values: refuse to go on (the default), or keep the stored samples unchecked.'
                            enum:
                            - keep
                            - refuse
                            type: string
                      coordinator:
                        description: The pod that plans the run and keeps its state. Ignored by local runs.
                        type: object
                        properties:
                          storageSize:
                            description: The size of the volume that holds the run's state. By default the chart's.
                            x-kubernetes-preserve-unknown-fields: true
                            pattern: "^([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([KMGTPE]i|[numkMGTPE]|[eE][-+]?[0-9]{1,2})?$"
                            minimum: 0
                          storageClassName:
                            description: The volume's storage class. By default the chart's or the cluster's.
                            maxLength: 253
                            type: string
                          resources:
                            additionalProperties:
                              x-kubernetes-preserve-unknown-fields: true
                              pattern: "^([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([KMGTPE]i|[numkMGTPE]|[eE][-+]?[0-9]{1,2})?$"
                              minimum: 0
                            description: 'What the coordinator requests, such as {cpu: 1, memory: 512Mi}. By default the chart''s.'
                            maxProperties: 16
                            type: object
                          nodeSelector:
                            additionalProperties:
                              type: string
                            description: Labels that the coordinator's node must have.
                            maxProperties: 64
                            type: object
                          tolerations:
                            description: The coordinator's tolerations.
                            items:
                              properties:
                                effect:
                                  type: string
                                  description: As in a Kubernetes Toleration.
                                key:
                                  type: string
                                  description: As in a Kubernetes Toleration.
                                operator:
                                  type: string
                                  description: As in a Kubernetes Toleration.
                                tolerationSeconds:
                                  type: integer
                                  description: As in a Kubernetes Toleration.
                                value:
                                  type: string
                                  description: As in a Kubernetes Toleration.
                              type: object
                            maxItems: 64
                            type: array
                          affinity:
                            description: The coordinator's affinity.
                            properties:
                              nodeAffinity:
                                properties:
                                  preferredDuringSchedulingIgnoredDuringExecution:
                                    items:
                                      properties:
                                        preference:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  operator:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                    description: As in a Kubernetes Affinity.
                                                type: object
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                            matchFields:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  operator:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                    description: As in a Kubernetes Affinity.
                                                type: object
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                          type: object
                                          description: As in a Kubernetes Affinity.
                                        weight:
                                          type: integer
                                          description: As in a Kubernetes Affinity.
                                      type: object
                                    type: array
                                    description: As in a Kubernetes Affinity.
                                  requiredDuringSchedulingIgnoredDuringExecution:
                                    properties:
                                      nodeSelectorTerms:
                                        items:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  operator:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                    description: As in a Kubernetes Affinity.
                                                type: object
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                            matchFields:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  operator:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                    description: As in a Kubernetes Affinity.
                                                type: object
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                          type: object
                                        type: array
                                        description: As in a Kubernetes Affinity.
                                    type: object
                                    description: As in a Kubernetes Affinity.
                                type: object
                                description: As in a Kubernetes Affinity.
                              podAffinity:
                                properties:
                                  preferredDuringSchedulingIgnoredDuringExecution:
                                    items:
                                      properties:
                                        podAffinityTerm:
                                          properties:
                                            labelSelector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: string
                                                        description: As in a Kubernetes Affinity.
                                                      operator:
                                                        type: string
                                                        description: As in a Kubernetes Affinity.
                                                      values:
                                                        items:
                                                          type: string
                                                        type: array
                                                        description: As in a Kubernetes Affinity.
                                                    type: object
                                                  type: array
                                                  description: As in a Kubernetes Affinity.
                                                matchLabels:
                                                  additionalProperties:
                                                    type: string
                                                  type: object
                                                  description: As in a Kubernetes Affinity.
                                              type: object
                                              description: As in a Kubernetes Affinity.
                                            matchLabelKeys:
                                              items:
                                                type: string
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                            mismatchLabelKeys:
                                              items:
                                                type: string
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                            namespaceSelector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: string
                                                        description: As in a Kubernetes Affinity.
                                                      operator:
                                                        type: string
                                                        description: As in a Kubernetes Affinity.
                                                      values:
                                                        items:
                                                          type: string
                                                        type: array
                                                        description: As in a Kubernetes Affinity.
                                                    type: object
                                                  type: array
                                                  description: As in a Kubernetes Affinity.
                                                matchLabels:
                                                  additionalProperties:
                                                    type: string
                                                  type: object
                                                  description: As in a Kubernetes Affinity.
                                              type: object
                                              description: As in a Kubernetes Affinity.
                                            namespaces:
                                              items:
                                                type: string
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                            topologyKey:
                                              type: string
                                              description: As in a Kubernetes Affinity.
                                          type: object
                                          description: As in a Kubernetes Affinity.
                                        weight:
                                          type: integer
                                          description: As in a Kubernetes Affinity.
                                      type: object
                                    type: array
                                    description: As in a Kubernetes Affinity.
                                  requiredDuringSchedulingIgnoredDuringExecution:
                                    items:
                                      properties:
                                        labelSelector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  operator:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                    description: As in a Kubernetes Affinity.
                                                type: object
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              type: object
                                              description: As in a Kubernetes Affinity.
                                          type: object
                                          description: As in a Kubernetes Affinity.
                                        matchLabelKeys:
                                          items:
                                            type: string
                                          type: array
                                          description: As in a Kubernetes Affinity.
                                        mismatchLabelKeys:
                                          items:
                                            type: string
                                          type: array
                                          description: As in a Kubernetes Affinity.
                                        namespaceSelector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  operator:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                    description: As in a Kubernetes Affinity.
                                                type: object
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              type: object
                                              description: As in a Kubernetes Affinity.
                                          type: object
                                          description: As in a Kubernetes Affinity.
                                        namespaces:
                                          items:
                                            type: string
                                          type: array
                                          description: As in a Kubernetes Affinity.
                                        topologyKey:
                                          type: string
                                          description: As in a Kubernetes Affinity.
                                      type: object
                                    type: array
                                    description: As in a Kubernetes Affinity.
                                type: object
                                description: As in a Kubernetes Affinity.
                              podAntiAffinity:
                                properties:
                                  preferredDuringSchedulingIgnoredDuringExecution:
                                    items:
                                      properties:
                                        podAffinityTerm:
                                          properties:
                                            labelSelector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: string
                                                        description: As in a Kubernetes Affinity.
                                                      operator:
                                                        type: string
                                                        description: As in a Kubernetes Affinity.
                                                      values:
                                                        items:
                                                          type: string
                                                        type: array
                                                        description: As in a Kubernetes Affinity.
                                                    type: object
                                                  type: array
                                                  description: As in a Kubernetes Affinity.
                                                matchLabels:
                                                  additionalProperties:
                                                    type: string
                                                  type: object
                                                  description: As in a Kubernetes Affinity.
                                              type: object
                                              description: As in a Kubernetes Affinity.
                                            matchLabelKeys:
                                              items:
                                                type: string
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                            mismatchLabelKeys:
                                              items:
                                                type: string
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                            namespaceSelector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: string
                                                        description: As in a Kubernetes Affinity.
                                                      operator:
                                                        type: string
                                                        description: As in a Kubernetes Affinity.
                                                      values:
                                                        items:
                                                          type: string
                                                        type: array
                                                        description: As in a Kubernetes Affinity.
                                                    type: object
                                                  type: array
                                                  description: As in a Kubernetes Affinity.
                                                matchLabels:
                                                  additionalProperties:
                                                    type: string
                                                  type: object
                                                  description: As in a Kubernetes Affinity.
                                              type: object
                                              description: As in a Kubernetes Affinity.
                                            namespaces:
                                              items:
                                                type: string
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                            topologyKey:
                                              type: string
                                              description: As in a Kubernetes Affinity.
                                          type: object
                                          description: As in a Kubernetes Affinity.
                                        weight:
                                          type: integer
                                          description: As in a Kubernetes Affinity.
                                      type: object
                                    type: array
                                    description: As in a Kubernetes Affinity.
                                  requiredDuringSchedulingIgnoredDuringExecution:
                                    items:
                                      properties:
                                        labelSelector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  operator:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                    description: As in a Kubernetes Affinity.
                                                type: object
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              type: object
                                              description: As in a Kubernetes Affinity.
                                          type: object
                                          description: As in a Kubernetes Affinity.
                                        matchLabelKeys:
                                          items:
                                            type: string
                                          type: array
                                          description: As in a Kubernetes Affinity.
                                        mismatchLabelKeys:
                                          items:
                                            type: string
                                          type: array
                                          description: As in a Kubernetes Affinity.
                                        namespaceSelector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  operator:
                                                    type: string
                                                    description: As in a Kubernetes Affinity.
                                                  values:
                                                    items:
                                                      type: string
                                                    type: array
                                                    description: As in a Kubernetes Affinity.
                                                type: object
                                              type: array
                                              description: As in a Kubernetes Affinity.
                                            matchLabels:
                                              additionalProperties:
                                                type: string
                                              type: object
                                              description: As in a Kubernetes Affinity.
                                          type: object
                                          description: As in a Kubernetes Affinity.
                                        namespaces:
                                          items:
                                            type: string
                                          type: array
                                          description: As in a Kubernetes Affinity.
                                        topologyKey:
                                          type: string
                                          description: As in a Kubernetes Affinity.
                                      type: object
                                    type: array
                                    description: As in a Kubernetes Affinity.
                                type: object
                                description: As in a Kubernetes Affinity.
                            type: object
                          labels:
                            additionalProperties:
                              type: string
                            description: Labels for the pods of the coordinator and its relays.
                            maxProperties: 64
                            type: object
                          annotations:
                            additionalProperties:
                              type: string
                            description: Annotations for those pods.
                            maxProperties: 64
                            type: object
                          expose:
                            description: Lets workers outside the cluster join over TLS. An Airflow or Slurm pool implies it.
                            type: boolean
                          fanOut:
                            description: The most workers that report to the coordinator itself. Beyond that, the operator adds relays, each of which serves this many. By default 1000.
                            minimum: 1.0
                            type: integer
                            format: int32
                      suspend:
                        description: Frees all pods and keeps every sample. Set it to false to go on.
                        type: boolean
                      keepSamples:
                        description: Keeps every sample's outputs in the run's state, for `mlmc export --table samples`. Each value takes 8 bytes.
                        type: boolean
                      ttlSecondsAfterFinished:
                        description: Deletes the run, with its results, this long after it ends. By default it is kept. Leave this out under Flux or Argo CD, which would create it anew and so run it again.
                        minimum: 0.0
                        type: integer
                        format: int32
                      airflow:
                        description: The Airflow server that starts the workers of Airflow pools, or is told when the run ends.
                        type: object
                        properties:
                          url:
                            description: The address of Airflow 3's API server, such as https://airflow.example.org. On a cluster, the chart must list it.
                            maxLength: 512
                            pattern: "^https?://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+\\])(:[0-9]{1,5})?(/[A-Za-z0-9._~-]+)*/?$"
                            type: string
                          credentialsSecret:
                            description: The Secret, in the same namespace, with username and password, or token. Local runs read MLMC_AIRFLOW_USERNAME and MLMC_AIRFLOW_PASSWORD, or MLMC_AIRFLOW_TOKEN.
                            maxLength: 253
                            pattern: "^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$"
                            type: string
                          onCompletion:
                            description: What to trigger in Airflow at the end, once for each result.
                            type: object
                            properties:
                              dag:
                                description: The DAG to trigger, with the results as its conf. Give this or asset.
                                maxLength: 250
                                pattern: "^[A-Za-z0-9_][A-Za-z0-9_.-]*$"
                                type: string
                              asset:
                                description: The URI of the asset to post an event for, with the results as its extra. Give this or dag.
                                maxLength: 1500
                                minLength: 1
                                type: string
                              onlyIfSucceeded:
                                description: Tells Airflow nothing of a failure.
                                type: boolean
                      slurm:
                        description: The slurmrestd that takes the jobs of Slurm pools on a cluster. Ignored by local runs.
                        type: object
                        properties:
                          url:
                            description: The address of slurmrestd, such as https://slurm.example.org:6820. The chart must list it.
                            maxLength: 512
                            pattern: "^https?://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+\\])(:[0-9]{1,5})?(/[A-Za-z0-9._~-]+)*/?$"
                            type: string
                          credentialsSecret:
                            description: The Secret, in the same namespace, with user, token and workerKey.
                            maxLength: 253
                            pattern: "^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$"
                            type: string
                          folder:
                            description: A folder on Slurm's nodes. Workers start in it, and the jobs' logs go there.
                            maxLength: 1024
                            pattern: "^/.*$"
                            type: string
              matrix:
                description: The fields that vary. There is one run for each combination of their values, 500 at most.
                items:
                  required:
                  - path
                  - values
                  type: object
                  properties:
                    path:
                      description: A field of the run's spec, such as model.builtin.parameters.strike or pools[0].slots. An entry of a list may also be picked by its name, as pools[gpu].slots, and a key with dots is written in brackets.
                      maxLength: 200
                      pattern: "^[A-Za-z]+([.][A-Za-z0-9_-]+|\\[[A-Za-z0-9_./-]+\\])*$"
                      type: string
                    values:
                      description: The values that the field takes. A mapping or a list replaces the field as a whole.
                      items:
                        x-kubernetes-preserve-unknown-fields: true
                      maxItems: 500
                      minItems: 1
                      type: array
                maxItems: 8
                minItems: 1
                type: array
                x-kubernetes-validations:
                - rule: self.all(a, self.exists_one(b, a.path == b.path))
                  message: a path is used twice
              maxConcurrentRuns:
                default: 4
                description: How many runs may be under way at once. Local runs go one at a time.
                maximum: 500.0
                minimum: 1.0
                type: integer
                format: int32
              prune:
                default: false
                description: Deletes runs, with their results, that an edit has removed from the campaign. Otherwise they are kept, and suspended if they have not ended.
                type: boolean
              ttlSecondsAfterFinished:
                description: Deletes the campaign, with its runs, this long after it ends. By default it is kept. Leave this out under Flux or Argo CD, which would create it anew and so run it again.
                minimum: 0.0
                type: integer
                format: int32
              airflow:
                description: The Airflow server that is told when the campaign ends. Its runs have their own in the template.
                required:
                - url
                type: object
                properties:
                  url:
                    description: The address of Airflow 3's API server, such as https://airflow.example.org. On a cluster, the chart must list it.
                    maxLength: 512
                    pattern: "^https?://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+\\])(:[0-9]{1,5})?(/[A-Za-z0-9._~-]+)*/?$"
                    type: string
                  credentialsSecret:
                    default: mlmc-airflow
                    description: The Secret, in the same namespace, with username and password, or token. Local runs read MLMC_AIRFLOW_USERNAME and MLMC_AIRFLOW_PASSWORD, or MLMC_AIRFLOW_TOKEN.
                    maxLength: 253
                    pattern: "^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$"
                    type: string
                  onCompletion:
                    description: What to trigger in Airflow at the end, once for each result.
                    type: object
                    x-kubernetes-validations:
                    - message: needs exactly one of dag, asset
                      rule: has(self.dag) != has(self.asset)
                    properties:
                      dag:
                        description: The DAG to trigger, with the results as its conf. Give this or asset.
                        maxLength: 250
                        pattern: "^[A-Za-z0-9_][A-Za-z0-9_.-]*$"
                        type: string
                      asset:
                        description: The URI of the asset to post an event for, with the results as its extra. Give this or dag.
                        maxLength: 1500
                        minLength: 1
                        type: string
                      onlyIfSucceeded:
                        default: false
                        description: Tells Airflow nothing of a failure.
                        type: boolean
          status:
            type: object
            description: What has come of it.
            properties:
              observedGeneration:
                description: The generation of the spec that this status describes; -1 until the operator has seen the campaign.
                type: integer
                format: int64
              phase:
                description: Running until every run has ended; then Succeeded if all have, and otherwise Failed.
                enum:
                - Failed
                - Pending
                - Running
                - Succeeded
                - Suspended
                type: string
              reason:
                description: 'Why, as a fixed name: RunsInProgress, RunsHeldUp, RunsSuspended, AllRunsSucceeded, RunsFailed or InvalidSpec.'
                type: string
              message:
                description: Why, in words.
                type: string
              progress:
                description: Runs that have ended, out of all, such as 4/6.
                type: string
              completionTime:
                description: When the last run ended.
                type: string
              runs:
                description: One row per combination, in the order of the matrix.
                items:
                  type: object
                  properties:
                    name:
                      description: The MLMCRun's name.
                      type: string
                    values:
                      description: Its value for each path of the matrix.
                      type: object
                      x-kubernetes-preserve-unknown-fields: true
                    phase:
                      description: Where it stands. Pending includes waiting for its turn.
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
                    estimates:
                      description: Its answers. When all rows' would not fit in the status, only the first outputs' are here.
                      items:
                        type: object
                        properties:
                          name:
                            description: The output's name.
                            type: string
                          mean:
                            description: The estimate of its mean; for a vector, averaged over its values, with the errors in the target's norm.
                            type: number
                          rmse:
                            description: The estimated root-mean-square error, bias included.
                            type: number
                          standardError:
                            description: The sampling error.
                            type: number
                          bias:
                            description: The estimated size of the bias left by the finest level.
                            type: number
                          statistics:
                            description: The statistics that the spec asks for.
                            items:
                              type: object
                              properties:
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
                                at:
                                  description: Its probability or threshold, as in the spec.
                                  type: number
                                value:
                                  description: The estimate.
                                  type: number
                                error:
                                  description: Its root-mean-square error. That includes the estimated bias, unless the finest level is taken as the truth.
                                  type: number
                                bias:
                                  description: The part of the error that the finest level leaves.
                                  type: number
                                tail:
                                  description: lower, if it is of the lower tail.
                                  enum:
                                  - lower
                                  - upper
                                  type: string
                                confidenceInterval:
                                  description: A 95% confidence interval, widened on both sides by the bias.
                                  type: object
                                  properties:
                                    lower:
                                      description: The lower end.
                                      type: number
                                    upper:
                                      description: The upper end.
                                      type: number
                            type: array
                          confidenceInterval:
                            description: A 95% confidence interval for the mean, widened on both sides by the bias.
                            type: object
                            properties:
                              lower:
                                description: The lower end.
                                type: number
                              upper:
                                description: The upper end.
                                type: number
                          range:
                            description: For a vector, the least and the greatest of its values' means.
                            type: object
                            properties:
                              lower:
                                description: The lower end.
                                type: number
                              upper:
                                description: The upper end.
                                type: number
                          largestError:
                            description: For a vector, a bound on the largest error among all its values, which holds with 95% confidence.
                            type: number
                          sensitivity:
                            description: With the statistic sensitivity, the Sobol' indices of each input or group of inputs.
                            items:
                              type: object
                              properties:
                                input:
                                  description: The name of the input or the group.
                                  type: string
                                first:
                                  description: The share of the output's variance that it causes alone.
                                  type: object
                                  properties:
                                    value:
                                      description: The estimate. Noise may put it a little below 0 or above 1.
                                      type: number
                                    error:
                                      description: Its root-mean-square error, or its standard error where the bias is absent.
                                      type: number
                                    bias:
                                      description: The part of the error that the finest level leaves.
                                      type: number
                                    confidenceInterval:
                                      description: A 95% confidence interval, widened on both sides by the bias.
                                      type: object
                                      properties:
                                        lower:
                                          description: The lower end.
                                          type: number
                                        upper:
                                          description: The upper end.
                                          type: number
                                total:
                                  description: The share of the output's variance that it has any part in.
                                  type: object
                                  properties:
                                    value:
                                      description: The estimate. Noise may put it a little below 0 or above 1.
                                      type: number
                                    error:
                                      description: Its root-mean-square error, or its standard error where the bias is absent.
                                      type: number
                                    bias:
                                      description: The part of the error that the finest level leaves.
                                      type: number
                                    confidenceInterval:
                                      description: A 95% confidence interval, widened on both sides by the bias.
                                      type: object
                                      properties:
                                        lower:
                                          description: The lower end.
                                          type: number
                                        upper:
                                          description: The upper end.
                                          type: number
                            type: array
                      type: array
                    spent:
                      description: What it has cost.
                      type: object
                      properties:
                        wallSeconds:
                          description: Wall time while running.
                          type: number
                        slotHours:
                          description: The hours of all slots in all pools, added up.
                          type: number
                        resumedSamples:
                          description: The successful samples that were already stored when the spec was last edited, or `mlmc run` last started.
                          type: integer
                          format: int64
                        computedSamples:
                          description: The successful samples computed since.
                          type: integer
                          format: int64
                    summary:
                      description: The answer that it aims at, and its warnings, in short.
                      type: object
                      properties:
                        quantity:
                          description: What the target is set for, or else the first output's mean.
                          type: string
                        estimate:
                          description: Its estimate, to the digits that its error supports.
                          type: string
                        error:
                          description: Its error.
                          type: string
                        interval:
                          description: Its 95% interval.
                          type: string
                        warnings:
                          description: The reasons of the warnings.
                          type: string
                        levels:
                          description: How many levels have samples.
                          type: integer
                          format: int32
                        progress:
                          description: The progress in percent.
                          type: string
                type: array
              conditions:
                description: Ready, Reconciling and Stalled, as Flux and Argo CD read them.
                items:
                  properties:
                    lastTransitionTime:
                      type: string
                      description: As in a Kubernetes Condition.
                    message:
                      type: string
                      description: As in a Kubernetes Condition.
                    observedGeneration:
                      type: integer
                      description: As in a Kubernetes Condition.
                    reason:
                      type: string
                      description: As in a Kubernetes Condition.
                    status:
                      type: string
                      description: As in a Kubernetes Condition.
                    type:
                      type: string
                      description: As in a Kubernetes Condition.
                  type: object
                  required:
                  - type
                  - status
                type: array
                x-kubernetes-list-type: map
                x-kubernetes-list-map-keys:
                - type
            default:
              observedGeneration: -1
        type: object
        description: 'A family of runs: one for each combination of a matrix''s values.'
        required:
        - spec
    served: true
    storage: true
    subresources:
      status: {}
    additionalPrinterColumns:
    - name: Phase
      type: string
      jsonPath: ".status.phase"
    - name: Runs
      type: string
      jsonPath: ".status.progress"
    - name: Reason
      type: string
      jsonPath: ".status.reason"
    - name: Message
      type: string
      jsonPath: ".status.message"
      priority: 1
    - name: Age
      type: date
      jsonPath: ".metadata.creationTimestamp"

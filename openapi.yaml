openapi: 3.0.4
info:
  title: ScoringService
  description: 'Rates a Ukrainian enterprise from A to E by its financial statements, scores it with bankruptcy models, explains each verdict, and keeps an audit trail. To begin, open POST /v1/scores, pick an example and press Execute. On a fresh install, the operations run in the order of this page. Amounts are thousands of hryvnias.'
  license:
    name: MIT
  version: '1'
servers:
  - url: /
paths:
  /v1/scores:
    post:
      tags:
        - Scores
      summary: Score one statement
      description: "Gives the `rating`, which is the verdict to act on: a grade from A to E with the firm's weaknesses and strengths, or the reason that it has none. `summary` is the published models' vote, and `results` has each model's score, zone and explanation, or why it cannot be computed. It stores nothing.\n\nScope: `score`."
      operationId: Score
      parameters:
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Statement'
            examples:
              fullForm:
                summary: 'A full form, by line code'
                value:
                  edrpou: '12345678'
                  name: ТОВ «Приклад»
                  kved: '10.71'
                  year: 2025
                  form: full
                  balance:
                    start:
                      '1010': 41000
                      '1011': 62000
                      '1012': 21000
                      '1095': 41000
                      '1100': 14000
                      '1125': 16500
                      '1165': 4500
                      '1195': 35000
                      '1300': 76000
                      '1400': 10000
                      '1420': 33000
                      '1495': 43000
                      '1510': 12000
                      '1595': 12000
                      '1600': 5000
                      '1615': 14000
                      '1620': 2000
                      '1695': 21000
                      '1900': 76000
                    end:
                      '1010': 44000
                      '1011': 70000
                      '1012': 26000
                      '1095': 44000
                      '1100': 15500
                      '1125': 18000
                      '1165': 7500
                      '1195': 41000
                      '1300': 85000
                      '1400': 10000
                      '1420': 42020
                      '1495': 52020
                      '1510': 10000
                      '1595': 10000
                      '1600': 5000
                      '1615': 15780
                      '1620': 2200
                      '1695': 22980
                      '1900': 85000
                  income:
                    '2000': 132000
                    '2050': 101000
                    '2090': 31000
                    '2130': 8500
                    '2150': 7900
                    '2180': 1000
                    '2190': 13600
                    '2250': 2600
                    '2290': 11000
                    '2300': -1980
                    '2350': 9020
                    '2500': 78000
                    '2505': 24000
                    '2510': 5300
                    '2515': 5000
                    '2520': 6100
                    '2550': 118400
                  ratings:
                    marketing: high
                    technology: medium
              microForm:
                summary: A micro form
                value:
                  name: ТОВ «Мікроприклад»
                  kved: '62.01'
                  year: 2025
                  form: micro
                  balance:
                    end:
                      '1155': 210.4
                      '1165': 96.1
                      '1195': 306.5
                      '1300': 306.5
                      '1400': 10
                      '1420': 231.7
                      '1495': 241.7
                      '1615': 52.3
                      '1620': 12.5
                      '1695': 64.8
                      '1900': 306.5
                  income:
                    '2000': 1480
                    '2050': 1105.5
                    '2165': 262.5
                    '2280': 1480
                    '2285': 1368
                    '2290': 112
                    '2300': 20.2
                    '2350': 91.8
              namedItems:
                summary: Named items
                value:
                  year: 2025
                  balance:
                    end:
                      totalAssets: 2100
                      currentAssets: 1000
                      inventories: 350
                      cash: 90
                      fixedAssets: 1050
                      receivables: 560
                      equity: 900
                      retainedEarnings: 400
                      currentLiabilities: 700
                      payables: 450
                      bankLoans: 600
                      marketValueOfEquity: 1500
                  income:
                    revenue: 3000
                    grossProfit: 620
                    profitFromSales: 240
                    ebit: 230
                    profitBeforeTax: 146
                    netProfit: 120
                    totalCosts: 2854
                    depreciation: 80
                    fixedAssetsAdded: 130
              failingFirm:
                summary: 'A failing firm, on the small form'
                value:
                  name: ТОВ «Збитковий приклад»
                  kved: '41.20'
                  year: 2025
                  form: small
                  balance:
                    start:
                      '1010': 6200
                      '1011': 9800
                      '1012': 3600
                      '1095': 6200
                      '1100': 5100
                      '1125': 14800
                      '1165': 420
                      '1195': 20320
                      '1300': 26520
                      '1400': 500
                      '1420': 1120
                      '1495': 1620
                      '1595': 3000
                      '1600': 6500
                      '1615': 14300
                      '1620': 1100
                      '1695': 21900
                      '1900': 26520
                    end:
                      '1010': 5400
                      '1011': 9800
                      '1012': 4400
                      '1095': 5400
                      '1100': 3300
                      '1125': 13900
                      '1165': 12
                      '1195': 17212
                      '1300': 22612
                      '1400': 500
                      '1420': -5280
                      '1495': -4780
                      '1595': 3000
                      '1600': 7200
                      '1615': 15342
                      '1620': 1850
                      '1695': 24392
                      '1900': 22612
                  income:
                    '2000': 9800
                    '2050': 11300
                    '2180': 3100
                    '2270': 1800
                    '2280': 9800
                    '2285': 16200
                    '2290': -6400
                    '2350': -6400
        required: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Evaluation'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/models:
    post:
      tags:
        - Models
      summary: Register a model
      description: "A changed definition becomes the id's next version (201), and an unchanged one adds none (200). Versions never change. An id with no dot joins the default set, though it never votes in the summary. One with `grades` rates once the setting `Rating__Model` names it. The answer comes once every replica has had time to load it.\n\nScope: `admin`."
      operationId: RegisterModel
      parameters:
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ModelView'
            examples:
              linear:
                summary: A linear model
                value:
                  id: bank.linear
                  name:
                    en: The bank’s own model
                    uk: Власна модель банку
                  intercept: -0.2
                  factors:
                    - numerator: equity
                      denominator: totalAssets
                      weight: 2
                    - numerator: netProfit + depreciation
                      denominator: 1595 + 1695
                      weight: 1.5
                      min: -1
                      max: 1
                  zones:
                    - id: weak
                      risk: high
                      below: 0.3
                    - id: watch
                      risk: medium
                      upTo: 0.9
                    - id: sound
                      risk: low
              fuzzy:
                summary: A fuzzy model with its own intervals and rating
                value:
                  id: bank.fuzzy
                  kind: fuzzy
                  name:
                    en: The bank’s fuzzy model
                    uk: Нечітка модель банку
                  factors:
                    - name:
                        en: the quality of management
                        uk: якість управління
                      rating: management
                      rank: 1
                    - numerator: currentAssets
                      denominator: currentLiabilities
                      rank: 2
                      intervals:
                        - 
                          - 0.6
                          - 0.8
                        - 
                          - 1
                          - 1.1
                        - 
                          - 1.3
                          - 1.5
                        - 
                          - 1.9
                          - 2.1
                    - numerator: totalLiabilities
                      denominator: totalAssets
                      rank: 2
                      reversed: true
                      intervals:
                        - 
                          - 0.2
                          - 0.3
                        - 
                          - 0.45
                          - 0.5
                        - 
                          - 0.65
                          - 0.7
                        - 
                          - 0.85
                          - 0.95
                  zones:
                    - id: weak
                      risk: high
                      upTo: 0.4
                    - id: watch
                      risk: medium
                      upTo: 0.6
                    - id: sound
                      risk: low
              scorecard:
                summary: Range tables and classes by industry and form (made-up figures)
                value:
                  id: bank.classes
                  kind: scorecard
                  name:
                    en: The bank’s borrower classes
                    uk: Модель класів позичальників
                  zones:
                    - id: '3'
                      risk: high
                      below: 0.5
                      probabilityRange:
                        from: 0.1
                        to: 0.99
                    - id: '2'
                      risk: medium
                      below: 2.5
                      probabilityRange:
                        from: 0.02
                        to: 0.1
                    - id: '1'
                      risk: low
                      probabilityRange:
                        from: 0.005
                        to: 0.02
                  segments:
                    - name:
                        en: Small farms
                        uk: Малі агропідприємства
                      industries:
                        - '01'
                        - '02'
                        - '03'
                      forms:
                        - small
                        - micro
                      intercept: 2
                      factors:
                        - numerator: '1495'
                          denominator: '1300'
                          scale: 100
                          weight: 0.9
                          bins:
                            - below: 10
                              points: -1.5
                            - below: 50
                              points: 0
                            - points: 1
                    - name:
                        en: All others
                        uk: Усі інші
                      intercept: 1.5
                      factors:
                        - numerator: '1495'
                          denominator: '1300'
                          scale: 100
                          weight: 0.7
                          bins:
                            - below: 15
                              points: -1.2
                            - below: 45
                              points: 0.1
                            - points: 1.1
                        - name:
                            en: payables in days of cost
                            uk: період погашення кредиторської заборгованості
                          numerator: '1615'
                          denominator: '2050'
                          scale: 365
                          weight: 0.5
                          whenZeroDenominator: -1
                          bins:
                            - upTo: 60
                              points: 0.8
                            - upTo: 180
                              points: 0
                            - points: -1
              graded:
                summary: 'Knots and grades, for a model that rates (made-up figures)'
                value:
                  id: bank.graded
                  kind: additive
                  name:
                    en: The bank’s own rating
                    uk: Власний рейтинг банку
                  higherIsWorse: true
                  factors:
                    - numerator: totalLiabilities
                      denominator: totalAssets
                      weight: 1
                      theme: debt
                      knots:
                        - at: 0.2
                          points: -0.6
                        - at: 0.6
                          points: 0
                        - at: 1.2
                          points: 1
                      whenUnknown: 0
                      whenZeroDenominator: 0
                      whenNegativeDenominator: 1
                    - numerator: netProfit
                      denominator: revenue
                      weight: 1
                      theme: profit
                      knots:
                        - at: -0.2
                          points: 0.8
                        - at: 0
                          points: 0
                        - at: 0.15
                          points: -0.5
                      whenUnknown: 0
                      whenZeroDenominator: 0
                      whenNegativeDenominator: 0.8
                    - weight: 1
                      theme: industry
                      whenUnknown: 0
                      divisions:
                        - division: '41'
                          points: 0.3
                        - division: '62'
                          points: -0.2
                  zones:
                    - id: low
                      risk: low
                      below: 0
                    - id: medium
                      risk: medium
                      below: 0.6
                    - id: high
                      risk: high
                  grades:
                    - id: A
                      below: -0.6
                    - id: B
                      below: 0
                    - id: C
                      below: 0.6
                    - id: D
                      below: 1.2
                    - id: E
                  probability:
                    link: logistic
                    intercept: -4
                    slope: 1
        required: true
      responses:
        '201':
          description: Created
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ModelView'
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ModelView'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    get:
      tags:
        - Models
      summary: List the models
      description: "The latest version of each, with its formula, zones, source and notes, and for built-in ones the measured AUC and coverage. An earlier version is at /v1/models/{id}?version=1, and scores as `models=ukraine-pd@1`.\n\nScope: `score` or `read`."
      operationId: ListModels
      parameters:
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ModelViewPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/imports:
    post:
      tags:
        - Imports
      summary: Score and store a file of statements
      description: "**Needs first:** a file, such as [book.csv](../samples/book.csv).\n\nTakes the same files as /v1/scores/batch, and answers when all are stored. A bad record fails alone. Other forms, replaced versions and, without `interims=store`, interim statements are skipped and counted. Resending is always safe. With `Prefer: respond-async` it answers 202 once the upload has arrived, and `Location` shows the progress. An import that is cancelled while its caller waits is a 409.\n\nScope: `write`."
      operationId: Import
      parameters:
        - name: edrpou
          in: query
          description: 'The firm''s code, for a table that does not state it.'
          schema:
            type: string
        - name: year
          in: query
          description: 'The year, for a table that does not state it.'
          schema:
            type: string
        - name: months
          in: query
          description: 'The months in the period, 1 to 15, for a table that does not state it.'
          schema:
            type: string
        - name: name
          in: query
          description: 'The firm''s name, for a table that does not state it.'
          schema:
            type: string
        - name: kved
          in: query
          description: 'The firm''s industry, for a table that does not state it.'
          schema:
            type: string
        - name: form
          in: query
          description: '`full`, `small` or `micro`, for a table that does not state it.'
          schema:
            type: string
        - name: unit
          in: query
          description: '`hryvnias`, `thousands` or `millions`, for a table that does not state it.'
          schema:
            type: string
        - name: decimal
          in: query
          description: '`comma` or `point`: the decimal mark, for a table whose amounts do not settle it.'
          schema:
            type: string
        - name: balances
          in: query
          description: '`averages` says that the balances are already each period''s averages, so none opens the next year. The default is `closing`.'
          schema:
            type: string
        - name: dryRun
          in: query
          description: '`true` gives the counts and errors, and stores no evaluation or enterprise.'
          schema:
            type: boolean
        - name: replaceNewer
          in: query
          description: '`true` lets a filing replace one that was filed, or corrected, later.'
          schema:
            type: boolean
        - name: replaceOwn
          in: query
          description: '`true` lets a group''s consolidated statement replace the enterprise''s own.'
          schema:
            type: boolean
        - name: interims
          in: query
          description: '`store` stores statements of 3, 6 and 9 months too. The default is `skip`.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Prefer
          in: header
          description: '`respond-async` answers 202 once the upload has arrived.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              required:
                - files
              type: object
              properties:
                files:
                  type: array
                  items:
                    type: string
                    format: binary
                  description: One file or several. Each is recognised by its content.
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        '201':
          description: Created
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportView'
        '202':
          description: Accepted
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportView'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    get:
      tags:
        - Imports
      summary: List imports
      description: "Newest first, running ones included, without their errors.\n\nScope: `read` or `write`."
      operationId: ListImports
      parameters:
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportViewPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/evaluations/{year}':
    put:
      tags:
        - Evaluations
      summary: Score and store a statement
      description: "Creates the enterprise if need be. The year's first statement is 201. A different one is a new revision, and the same one is no change; both are 200. With no opening balance, the stored previous year's closing one is used. Every current model is recorded, whichever are shown. A consolidated statement over the enterprise's own is a 409, unless `replaceOwn` is set.\n\nScope: `write`."
      operationId: PutEvaluation
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2025
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: replaceOwn
          in: query
          description: '`true` lets a group''s consolidated statement replace the enterprise''s own.'
          schema:
            type: boolean
        - name: If-Match
          in: header
          description: The ETag last read. The write goes ahead only if it still stands.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: '`*` writes only if nothing is stored.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Statement'
            examples:
              fullForm:
                summary: 'A full form, by line code'
                value:
                  edrpou: '12345678'
                  name: ТОВ «Приклад»
                  kved: '10.71'
                  year: 2025
                  form: full
                  balance:
                    start:
                      '1010': 41000
                      '1011': 62000
                      '1012': 21000
                      '1095': 41000
                      '1100': 14000
                      '1125': 16500
                      '1165': 4500
                      '1195': 35000
                      '1300': 76000
                      '1400': 10000
                      '1420': 33000
                      '1495': 43000
                      '1510': 12000
                      '1595': 12000
                      '1600': 5000
                      '1615': 14000
                      '1620': 2000
                      '1695': 21000
                      '1900': 76000
                    end:
                      '1010': 44000
                      '1011': 70000
                      '1012': 26000
                      '1095': 44000
                      '1100': 15500
                      '1125': 18000
                      '1165': 7500
                      '1195': 41000
                      '1300': 85000
                      '1400': 10000
                      '1420': 42020
                      '1495': 52020
                      '1510': 10000
                      '1595': 10000
                      '1600': 5000
                      '1615': 15780
                      '1620': 2200
                      '1695': 22980
                      '1900': 85000
                  income:
                    '2000': 132000
                    '2050': 101000
                    '2090': 31000
                    '2130': 8500
                    '2150': 7900
                    '2180': 1000
                    '2190': 13600
                    '2250': 2600
                    '2290': 11000
                    '2300': -1980
                    '2350': 9020
                    '2500': 78000
                    '2505': 24000
                    '2510': 5300
                    '2515': 5000
                    '2520': 6100
                    '2550': 118400
                  ratings:
                    marketing: high
                    technology: medium
        required: true
      responses:
        '201':
          description: Created
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
            Content-Location:
              description: 'The path of the revision, which will show it as it is now whatever happens later.'
              schema:
                type: string
            Location:
              description: The path of what was made.
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvaluation'
        '200':
          description: OK
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
            Content-Location:
              description: 'The path of the revision, which will show it as it is now whatever happens later.'
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvaluation'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '412':
          $ref: '#/components/responses/Problem412'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    get:
      tags:
        - Evaluations
      summary: Get a stored evaluation
      description: "The rating and the scores are those recorded, and any that would differ today is marked `stale`. The status `inBankruptcy` follows the firm's outcome as it stands now. For what was answered at the time, see `…/revisions/{revision}`.\n\nScope: `read`."
      operationId: GetEvaluation
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2025
        - name: revision
          in: query
          description: The default is the latest.
          schema:
            type: integer
            format: int32
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: The ETag last read. The answer is 304 while it still stands.
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvaluation'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
        '304':
          description: What was last read still stands.
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    delete:
      tags:
        - Corrections
      summary: Withdraw a stored evaluation
      description: "**Needs first:** a stored statement, from `PUT /v1/enterprises/{edrpou}/evaluations/{year}`.\n\nThe year leaves the history, lists, peers and the portfolio, and reads as 404. Its revisions stay readable, with the withdrawal as the last, and a later statement goes on from them.\n\nScope: `write`."
      operationId: WithdrawEvaluation
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2025
        - name: If-Match
          in: header
          description: The ETag last read. The write goes ahead only if it still stands.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '204':
          description: No Content
          headers:
            Content-Location:
              description: 'The path of the revision, which will show it as it is now whatever happens later.'
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '412':
          $ref: '#/components/responses/Problem412'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/appraisals':
    post:
      tags:
        - Appraisals
      summary: Store an appraisal for approval
      description: "**Needs first:** a stored statement, from `PUT /v1/enterprises/{edrpou}/evaluations/{year}`.\n\nAppraises the credit on the firm's latest period and its final grade, and stores the result and its memo in both languages. Neither ever changes: send a new one that `replaces` it. Repeating a pending one answers 200 with that one. A firm whose rating is stale must be rescored first, which is a 409.\n\nScope: `write`."
      operationId: CreateAppraisal
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreditRequest'
            examples:
              ovens:
                summary: 'A loan for ovens, with a covenant that is hard to keep'
                value:
                  facilities:
                    - name: Ovens
                      amount: 12000
                      ratePercent: 18
                      termMonths: 48
                      graceMonths: 6
                      repayment: annuity
                      use: fixedAssets
                  collateral:
                    - kind: equipment
                      value: 15000
                  purpose: A second baking line
                  conclusion: Earnings cover the payments in every year. I recommend the loan.
                  covenants:
                    - metric: debtServiceCover
                      min: 1.2
                    - metric: netDebtToEbitda
                      max: 3
                    - metric: currentRatio
                      min: 2
                    - metric: grade
                      min: C
        required: true
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '201':
          description: Created
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredAppraisal'
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredAppraisal'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/appraisals/{id}/decision':
    post:
      tags:
        - Appraisals
      summary: Approve or reject an appraisal
      description: "**Needs first:** an appraisal, from `POST /v1/enterprises/{edrpou}/appraisals`.\n\nOnce, and not by its author. Approving one that is `outside`, or that fails under stress, needs a comment. One that was replaced while it was pending takes no decision.\n\nScope: `approve`."
      operationId: DecideAppraisal
      parameters:
        - name: id
          in: path
          description: The appraisal's id.
          required: true
          schema:
            type: integer
            format: int64
          example: 1
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionRequest'
            examples:
              approve:
                summary: Approve
                value:
                  approved: true
                  comment: Agreed at the credit committee.
        required: true
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredAppraisal'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/interims/{year}/{months}':
    put:
      tags:
        - Interims
      summary: Score and store an interim statement
      description: "As for a year: the period's first statement is 201, and a different one is a new revision. It is rated on its last twelve months, with the help of the stored last year and same period of that year, and gets a new revision when either changes. `basis` is `scaled` where they do not suffice. The period must have ended. A caller who may read is warned with `revenueFell` or `sameFigures` when it contradicts another stored period of its year.\n\nScope: `write`."
      operationId: PutInterim
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2026
        - name: months
          in: path
          description: 'The months from 1 January: 3, 6 or 9.'
          required: true
          schema:
            type: integer
            format: int32
          example: 6
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: replaceOwn
          in: query
          description: '`true` lets a group''s consolidated statement replace the enterprise''s own.'
          schema:
            type: boolean
        - name: If-Match
          in: header
          description: The ETag last read. The write goes ahead only if it still stands.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: '`*` writes only if nothing is stored.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Statement'
            examples:
              halfYear:
                summary: A first half-year
                value:
                  edrpou: '12345678'
                  name: ТОВ «Приклад»
                  kved: '10.71'
                  year: 2026
                  months: 6
                  form: full
                  balance:
                    end:
                      '1010': 45000
                      '1011': 73600
                      '1012': 28600
                      '1095': 45000
                      '1100': 17000
                      '1125': 19000
                      '1165': 7000
                      '1195': 43000
                      '1300': 88000
                      '1400': 10000
                      '1420': 46120
                      '1495': 56120
                      '1510': 9000
                      '1595': 9000
                      '1600': 5000
                      '1615': 15680
                      '1620': 2200
                      '1695': 22880
                      '1900': 88000
                  income:
                    '2000': 66000
                    '2050': 50800
                    '2090': 15200
                    '2130': 4400
                    '2150': 4100
                    '2180': 500
                    '2190': 6200
                    '2250': 1200
                    '2290': 5000
                    '2300': -900
                    '2350': 4100
                    '2500': 39000
                    '2505': 12400
                    '2510': 2700
                    '2515': 2600
                    '2520': 3100
                    '2550': 59800
                  previousIncome:
                    '2000': 61000
                    '2050': 47000
                    '2090': 14000
                    '2130': 4100
                    '2150': 3800
                    '2180': 400
                    '2190': 5700
                    '2250': 1300
                    '2290': 4400
                    '2300': -792
                    '2350': 3608
                    '2500': 36300
                    '2505': 11300
                    '2510': 2500
                    '2515': 2400
                    '2520': 2800
                    '2550': 55300
        required: true
      responses:
        '201':
          description: Created
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
            Content-Location:
              description: 'The path of the revision, which will show it as it is now whatever happens later.'
              schema:
                type: string
            Location:
              description: The path of what was made.
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvaluation'
        '200':
          description: OK
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
            Content-Location:
              description: 'The path of the revision, which will show it as it is now whatever happens later.'
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvaluation'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '412':
          $ref: '#/components/responses/Problem412'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    get:
      tags:
        - Interims
      summary: Get a stored interim
      description: "As for a year. For what was answered at the time, see `…/revisions/{revision}`.\n\nScope: `read`."
      operationId: GetInterim
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2026
        - name: months
          in: path
          description: 'The months from 1 January: 3, 6 or 9.'
          required: true
          schema:
            type: integer
            format: int32
          example: 6
        - name: revision
          in: query
          description: The default is the latest.
          schema:
            type: integer
            format: int32
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: The ETag last read. The answer is 304 while it still stands.
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvaluation'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
        '304':
          description: What was last read still stands.
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    delete:
      tags:
        - Corrections
      summary: Withdraw a stored interim
      description: "**Needs first:** a stored interim, from `PUT /v1/enterprises/{edrpou}/interims/{year}/{months}`.\n\nIt then reads as 404. Its revisions stay readable, with the withdrawal as the last.\n\nScope: `write`."
      operationId: WithdrawInterim
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2026
        - name: months
          in: path
          description: 'The months from 1 January: 3, 6 or 9.'
          required: true
          schema:
            type: integer
            format: int32
          example: 6
        - name: If-Match
          in: header
          description: The ETag last read. The write goes ahead only if it still stands.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '204':
          description: No Content
          headers:
            Content-Location:
              description: 'The path of the revision, which will show it as it is now whatever happens later.'
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '412':
          $ref: '#/components/responses/Problem412'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/outcomes:
    post:
      tags:
        - Modelling
      summary: Record bankruptcies
      description: "**Needs first:** a file, such as [outcomes.csv](../samples/outcomes.csv).\n\nA table of firms' codes and the dates of their bankruptcy, with `closedOn` for a case that is closed. `read` shows the columns taken. A case's earliest date counts, and a row with no `closedOn` reopens nothing, so resending is safe. A date in the future fails its row.\n\nScope: `write`."
      operationId: PostOutcomes
      parameters:
        - name: columns
          in: query
          description: 'Columns by letter or heading, in place of the guess: `edrpou:B,exposure:D` or `date:C`. `exposure:C+D` adds two, and `currency:none` reads none. A book''s other fields are named as in its JSON, and a pledge''s are `collateralId`, `collateralKind`, `collateralValue` and `collateralCurrency`.'
          schema:
            type: string
        - name: sheet
          in: query
          description: 'A sheet to read. Repeat it for several, or send `*` for all.'
          schema:
            type: array
            items:
              type: string
        - name: dryRun
          in: query
          description: '`true` shows the reading, with the first rows, and stores nothing.'
          schema:
            type: boolean
        - name: dateOrder
          in: query
          description: '`dayFirst` or `monthFirst`, for dates such as 01/02/2024 that the others do not settle.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              required:
                - files
              type: object
              properties:
                files:
                  type: array
                  items:
                    type: string
                    format: binary
                  description: One file or several. Each is recognised by its content.
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OutcomesResult'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    get:
      tags:
        - Modelling
      summary: List outcomes
      description: "In the order of the firms' codes, each with who recorded it. Closed cases are listed too.\n\nScope: `read`."
      operationId: ListOutcomes
      parameters:
        - name: edrpou
          in: query
          description: Only this enterprise.
          schema:
            type: string
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RecordedOutcomePage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/backtests:
    post:
      tags:
        - Modelling
      summary: Measure models against stored outcomes
      description: "**Needs first:** the samples of `POST /v1/imports` and `POST /v1/outcomes`, uploaded.\n\nScores one year's stored filings with today's models, leaving out firms that had already failed. Among `models`, `rating` measures the grade and `summary` the published models' vote. A model that was fitted on these firms and this year gets a warning, with its cross-validated AUC. With `\"event\": \"distress\"` it needs no outcomes, only the next year's filings. It stores nothing.\n\nScope: `read`."
      operationId: RunBacktest
      parameters:
        - name: book
          in: query
          description: The same as `book` in a JSON body.
          schema:
            type: string
        - name: format
          in: query
          description: '`json`, the default; `html` for a self-contained report; or `xlsx`. The last two always include the grade.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BacktestRequest'
            examples:
              threeModels:
                summary: 'The rating, the vote and one model, over three years'
                value:
                  year: 2022
                  horizonMonths: 36
                  models:
                    - rating
                    - summary
                    - altman-private
        required: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BacktestReport'
            text/html:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/fits:
    post:
      tags:
        - Modelling
      summary: Fit a model
      description: "**Needs first:** the samples of `POST /v1/imports` and `POST /v1/outcomes`, uploaded.\n\nA JSON body fits on stored filings and outcomes. A table with a label column fits on that table, with its options in the query. It stores nothing: post the answer's `definition` to /v1/models to use it. The `additive` method, on stored filings only, gives a model with grades that can be set to rate. Each of its ratios moves the risk one way, and `stressWeight` penalises a score that improves under an adverse event.\n\nScope: `read`."
      operationId: Fit
      parameters:
        - name: method
          in: query
          description: 'For a table: `regression`, `discriminant`, `logistic` or `scorecard`.'
          schema:
            type: string
        - name: label
          in: query
          description: 'For a table: the column to predict. The default is `label`.'
          schema:
            type: string
        - name: event
          in: query
          description: 'For a table: the label''s value that means failure. The default is 1.'
          schema:
            type: number
            format: double
        - name: columns
          in: query
          description: 'For a table: the columns to use, joined by commas. The default is all but those that identify a firm.'
          schema:
            type: string
        - name: id
          in: query
          description: 'For a table: as in the JSON body.'
          schema:
            type: string
        - name: select
          in: query
          description: 'For a table: as in the JSON body.'
          schema:
            type: boolean
        - name: folds
          in: query
          description: 'For a table: as in the JSON body.'
          schema:
            type: integer
            format: int32
        - name: seed
          in: query
          description: 'For a table: as in the JSON body.'
          schema:
            type: integer
            format: int32
        - name: clipPercent
          in: query
          description: 'For a table: as in the JSON body.'
          schema:
            type: number
            format: double
        - name: missing
          in: query
          description: 'For a table: as in the JSON body.'
          schema:
            type: string
        - name: decimal
          in: query
          description: '`comma` or `point`: the decimal mark, for a table whose amounts do not settle it.'
          schema:
            type: string
        - name: book
          in: query
          description: The same as `book` in a JSON body.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FitRequest'
            examples:
              scorecard:
                summary: A scorecard on stored filings
                value:
                  method: scorecard
                  year: 2022
                  horizonMonths: 36
                  id: bank.pd
              additive:
                summary: A graded model that can be set to rate
                value:
                  method: additive
                  year: 2022
                  id: bank.rating
              ownFactors:
                summary: A logit on two ratios of your own
                value:
                  method: logistic
                  year: 2022
                  factors:
                    - numerator: equity
                      denominator: totalAssets
                    - numerator: netProfit
                      denominator: totalAssets
          multipart/form-data:
            schema:
              required:
                - files
              type: object
              properties:
                files:
                  type: array
                  items:
                    type: string
                    format: binary
                  description: One file or several. Each is recognised by its content.
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FitReport'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/appraisals/{id}':
    get:
      tags:
        - Appraisals
      summary: Get an appraisal
      description: "**Needs first:** an appraisal, from `POST /v1/enterprises/{edrpou}/appraisals`.\n\nAs it was stored, whatever has since been corrected, renamed or rescored.\n\nScope: `read`."
      operationId: GetAppraisal
      parameters:
        - name: id
          in: path
          description: The appraisal's id.
          required: true
          schema:
            type: integer
            format: int64
          example: 1
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredAppraisal'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/appraisals/{id}/memo':
    get:
      tags:
        - Appraisals
      summary: Get an appraisal's memo
      description: "**Needs first:** an appraisal, from `POST /v1/enterprises/{edrpou}/appraisals`.\n\nOne self-contained page that prints on two sheets of A4 and an appendix, with the decision.\n\nScope: `read`."
      operationId: GetAppraisalMemo
      parameters:
        - name: id
          in: path
          description: The appraisal's id.
          required: true
          schema:
            type: integer
            format: int64
          example: 1
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            text/html:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/appraisals:
    get:
      tags:
        - Appraisals
      summary: List appraisals
      description: "Newest first. A pending one's `warnings` say what has moved since it was stored, so read them before deciding.\n\nScope: `read`."
      operationId: ListAppraisals
      parameters:
        - name: status
          in: query
          description: '`pending`, `approved`, `rejected` or `replaced`.'
          schema:
            type: string
        - name: edrpou
          in: query
          description: Only this firm's.
          schema:
            type: string
        - name: breached
          in: query
          description: '`true` for those with a covenant in breach, whether or not a book has the firm.'
          schema:
            type: boolean
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AppraisalSummaryPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/audit:
    get:
      tags:
        - Audit
      summary: List who changed what
      description: "Every change to an enterprise, an outcome, a model, a key or a book, newest first. Changes to statements are in each year's revisions. The other subjects are listed when `subject` names them, or is `all`.\n\nScope: `admin`."
      operationId: ListChanges
      parameters:
        - name: subject
          in: query
          description: '`enterprise`, `outcome`, `model`, `key`, `book`, `policy`, `default`, `override`, `appraisal`, `review` or `all`.'
          schema:
            type: string
        - name: subjectId
          in: query
          description: 'A firm''s eight-digit code, or the id of a model, a key or a book.'
          schema:
            type: string
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuditEntryPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/books:
    get:
      tags:
        - Books
      summary: List books
      description: "All of them, in the order of their ids, each on the date that it shows and without their borrowers.\n\nScope: `read`."
      operationId: ListBooks
      parameters:
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BookViewPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/books/{id}':
    put:
      tags:
        - Books
      summary: Store a book's loans on a date
      description: "A loan list in any table format, or a JSON array of codes or of loans. It replaces what the book has for that date, unless the date is closed, and leaves its other dates. Amounts are in thousands unless the file or `unit` says otherwise. `read` shows what was taken. Where two readings are possible, the answer is a 400 that lists them. A bad row, a repeated loan or a wrong total refuses the whole list. The firms need not be stored.\n\nScope: `write`."
      operationId: PutBook
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: asOf
          in: query
          description: 'The date that the loans stood on, such as `2026-11-30`. The default is the one in the list''s title, or else today.'
          schema:
            type: string
        - name: rates
          in: query
          description: 'The hryvnias for a unit of each other currency: `USD:41.5,EUR:48.2`.'
          schema:
            type: string
        - name: equivalents
          in: query
          description: '`true` says that foreign loans and pledges are given in hryvnias already, and `false` that they are not.'
          schema:
            type: boolean
        - name: unit
          in: query
          description: '`hryvnias`, `thousands` or `millions`, for a book that does not state it.'
          schema:
            type: string
        - name: decimal
          in: query
          description: '`comma` or `point`: the decimal mark, for a table whose amounts do not settle it.'
          schema:
            type: string
        - name: repeats
          in: query
          description: '`sum` takes rows of one borrower that no `loan` tells apart for separate loans. The default is `refuse`.'
          schema:
            type: string
        - name: overrideUnit
          in: query
          description: '`true` takes `unit` even where the book states another.'
          schema:
            type: boolean
        - name: columns
          in: query
          description: 'Columns by letter or heading, in place of the guess: `edrpou:B,exposure:D` or `date:C`. `exposure:C+D` adds two, and `currency:none` reads none. A book''s other fields are named as in its JSON, and a pledge''s are `collateralId`, `collateralKind`, `collateralValue` and `collateralCurrency`.'
          schema:
            type: string
        - name: sheet
          in: query
          description: 'A sheet to read. Repeat it for several, or send `*` for all.'
          schema:
            type: array
            items:
              type: string
        - name: dryRun
          in: query
          description: '`true` shows the reading, with the first rows, and stores nothing.'
          schema:
            type: boolean
        - name: If-Match
          in: header
          description: The ETag last read. The write goes ahead only if it still stands.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: '`*` writes only if nothing is stored.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              type: array
              items:
                $ref: '#/components/schemas/LoanInput'
            examples:
              twoBorrowers:
                summary: 'Two borrowers, with exposures in thousands of hryvnias'
                value:
                  - edrpou: '12345678'
                    exposure: 2500
                  - edrpou: '99000005'
                    exposure: 1200.5
              twoLoans:
                summary: Two loans of one borrower that share a pledge
                value:
                  - edrpou: '12345678'
                    name: ТОВ «Приклад»
                    loan: K-17
                    exposure: 2500
                    undrawn: 500
                    currency: UAH
                    daysPastDue: 0
                    restructured: false
                    group: Приклад
                    regulatoryClass: 4
                    collateral:
                      - id: P-3
                        kind: equipment
                        value: 3000
                  - edrpou: '12345678'
                    loan: K-18
                    exposure: 800
                    daysPastDue: 12
                    collateral:
                      - id: P-3
                        kind: equipment
                        value: 3000
          multipart/form-data:
            schema:
              required:
                - files
              type: object
              properties:
                files:
                  type: array
                  items:
                    type: string
                    format: binary
                  description: One file or several. Each is recognised by its content.
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        '201':
          description: Created
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
            Location:
              description: The path of what was made.
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BookView'
        '200':
          description: OK
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BookView'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '412':
          $ref: '#/components/responses/Problem412'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    get:
      tags:
        - Books
      summary: Get a book
      description: "**Needs first:** a book, from `PUT /v1/books/{id}` or `PUT /v1/books/{id}/file`.\n\nWith its borrowers, and all that each owes. They are those of its latest date, unless an earlier list has since been stored without `asOf`. The answer can be sent back as it is.\n\nScope: `read`."
      operationId: GetBook
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: The ETag last read. The answer is 304 while it still stands.
          schema:
            type: string
      responses:
        '200':
          description: OK
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BookView'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
        '304':
          description: What was last read still stands.
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    delete:
      tags:
        - Books
      summary: Delete a book
      description: "**Needs first:** a book, from `PUT /v1/books/{id}` or `PUT /v1/books/{id}/file`.\n\nWith all its dates, unless one is closed. Its borrowers' statements and ratings stay.\n\nScope: `write`."
      operationId: DeleteBook
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: If-Match
          in: header
          description: The ETag last read. The write goes ahead only if it still stands.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '204':
          description: No Content
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '412':
          $ref: '#/components/responses/Problem412'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/books/{id}/file':
    put:
      tags:
        - Books
      summary: 'Store a book''s loans on a date, from a file'
      description: "**Needs first:** a file, such as [loans.csv](../samples/loans.csv).\n\nThe same as `PUT /v1/books/{id}`, for a generated client, which sends only JSON there.\n\nScope: `write`."
      operationId: UploadBook
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: asOf
          in: query
          description: 'The date that the loans stood on, such as `2026-11-30`. The default is the one in the list''s title, or else today.'
          schema:
            type: string
          example: '2026-11-30'
        - name: rates
          in: query
          description: 'The hryvnias for a unit of each other currency: `USD:41.5,EUR:48.2`.'
          schema:
            type: string
        - name: equivalents
          in: query
          description: '`true` says that foreign loans and pledges are given in hryvnias already, and `false` that they are not.'
          schema:
            type: boolean
        - name: unit
          in: query
          description: '`hryvnias`, `thousands` or `millions`, for a book that does not state it.'
          schema:
            type: string
        - name: decimal
          in: query
          description: '`comma` or `point`: the decimal mark, for a table whose amounts do not settle it.'
          schema:
            type: string
        - name: repeats
          in: query
          description: '`sum` takes rows of one borrower that no `loan` tells apart for separate loans. The default is `refuse`.'
          schema:
            type: string
        - name: overrideUnit
          in: query
          description: '`true` takes `unit` even where the book states another.'
          schema:
            type: boolean
        - name: columns
          in: query
          description: 'Columns by letter or heading, in place of the guess: `edrpou:B,exposure:D` or `date:C`. `exposure:C+D` adds two, and `currency:none` reads none. A book''s other fields are named as in its JSON, and a pledge''s are `collateralId`, `collateralKind`, `collateralValue` and `collateralCurrency`.'
          schema:
            type: string
        - name: sheet
          in: query
          description: 'A sheet to read. Repeat it for several, or send `*` for all.'
          schema:
            type: array
            items:
              type: string
        - name: dryRun
          in: query
          description: '`true` shows the reading, with the first rows, and stores nothing.'
          schema:
            type: boolean
        - name: If-Match
          in: header
          description: The ETag last read. The write goes ahead only if it still stands.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: '`*` writes only if nothing is stored.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              required:
                - files
              type: object
              properties:
                files:
                  type: array
                  items:
                    type: string
                    format: binary
                  description: One file or several. Each is recognised by its content.
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        '201':
          description: Created
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
            Location:
              description: The path of what was made.
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BookView'
        '200':
          description: OK
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BookView'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '412':
          $ref: '#/components/responses/Problem412'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/books/{id}/dates':
    get:
      tags:
        - Books
      summary: List a book's dates
      description: "**Needs first:** a book, from `PUT /v1/books/{id}` or `PUT /v1/books/{id}/file`.\n\nNewest first.\n\nScope: `read`."
      operationId: ListBookDates
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BookDateViewPage'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/books/{id}/loans':
    get:
      tags:
        - Books
      summary: 'List a book''s loans, with their risk'
      description: "**Needs first:** a book, from `PUT /v1/books/{id}` or `PUT /v1/books/{id}/file`.\n\nThe loans are those of the latest snapshot up to `asOf`. Grades, bankruptcies and defaults are as they stood on that date. Filters combine.\n\nScope: `read`."
      operationId: ListLoans
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: asOf
          in: query
          description: 'A date, such as 2026-11-30. The default is that of the latest snapshot.'
          schema:
            type: string
        - name: finalGrade
          in: query
          description: 'Keys of `byGrade`, such as `D,E,default`.'
          schema:
            type: string
        - name: class
          in: query
          description: 'Keys of `byClass`, such as `9,10`.'
          schema:
            type: string
        - name: industry
          in: query
          description: 'Keys of `byIndustry`, such as `G`.'
          schema:
            type: string
        - name: currency
          in: query
          description: 'Keys of `byCurrency`, such as `USD,EUR`.'
          schema:
            type: string
        - name: pastDue
          in: query
          description: 'Keys of `byPastDue`, such as `61-90,over90`.'
          schema:
            type: string
        - name: group
          in: query
          description: A group's name.
          schema:
            type: string
        - name: edrpou
          in: query
          description: A borrower's code.
          schema:
            type: string
        - name: change
          in: query
          description: 'The borrower''s part in the book''s change: `new`, `upgraded`, `downgraded` or `other`.'
          schema:
            type: string
        - name: sort
          in: query
          description: '`exposure`, the default, `expectedLoss`, `unsecured` or `daysPastDue`, from the greatest.'
          schema:
            type: string
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LoanList'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/books/{id}/risk':
    get:
      tags:
        - Books
      summary: Get a book's risk
      description: "**Needs first:** a book, from `PUT /v1/books/{id}` or `PUT /v1/books/{id}/file`.\n\nIts exposure and expected loss, in total and by grade, class, industry, currency and days past due; its largest groups; and the change since the snapshot before.\n\nScope: `read`."
      operationId: GetBookRisk
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: asOf
          in: query
          description: 'A date, such as 2026-11-30. The default is that of the latest snapshot.'
          schema:
            type: string
        - name: format
          in: query
          description: '`json`, the default; `html` for the board''s report; or `xlsx` for a workbook with every loan.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BookRisk'
            text/html:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/books/{id}/stress':
    post:
      tags:
        - Books
      summary: Stress a book
      description: "**Needs first:** a book, from `PUT /v1/books/{id}` or `PUT /v1/books/{id}/file`.\n\nThe scenario is posted to the statement behind each borrower's grade, which is then rated again. No grade improves, and none becomes a default. A warning counts the borrowers that the scenario could not reach. Nothing is stored.\n\nScope: `read`."
      operationId: StressBook
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StressTerms'
            examples:
              badYear:
                summary: 'Sales fall by a fifth, pledges lose 30%, and debts in other currencies grow by a quarter'
                value:
                  scenario:
                    type: revenueShock
                    percent: -20
                    variableCostPercent: 90
                  collateralFallPercent: 30
                  devaluationPercent: 25
        required: true
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StressResult'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/books/{id}/close':
    post:
      tags:
        - Books
      summary: Close a book's date
      description: "**Needs first:** a book, from `PUT /v1/books/{id}` or `PUT /v1/books/{id}/file`.\n\nIts loans, risk and watch list are answered as stored from then on, whatever is corrected later, and its snapshot cannot be replaced. Closing it again changes nothing.\n\nScope: `write`."
      operationId: CloseBookDate
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: asOf
          in: query
          description: 'A date, such as 2026-11-30. The default is that of the latest snapshot.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BookRisk'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    delete:
      tags:
        - Books
      summary: Reopen a book's date
      description: "**Needs first:** a closed date, from `POST /v1/books/{id}/close`.\n\nIts stored results are dropped, and worked out afresh from then on. The audit log shows who did it.\n\nScope: `admin`."
      operationId: ReopenBookDate
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: asOf
          in: query
          description: 'A date, such as 2026-11-30. The default is that of the latest snapshot.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '204':
          description: No Content
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/books/{id}/watch-list':
    get:
      tags:
        - Books
      summary: List a book's borrowers to watch
      description: "**Needs first:** a book, from `PUT /v1/books/{id}` or `PUT /v1/books/{id}/file`.\n\nThe worst first, and among equals the largest exposure. Each has all its reasons.\n\nScope: `read`."
      operationId: GetBookWatchList
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: asOf
          in: query
          description: 'A date, such as 2026-11-30. The default is that of the latest snapshot.'
          schema:
            type: string
        - name: reason
          in: query
          description: 'Only entries with this reason: `inBankruptcy`, `inDefault`, `pastDue`, `covenantBreached`, `gradeE`, `gradeD`, `restructured`, `downgraded`, `fell`, `noLongerRated` or `noRecentFiling`.'
          schema:
            type: string
        - name: reviewed
          in: query
          description: '`true` for the reviewed entries alone, and `false` for the rest.'
          schema:
            type: boolean
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BookWatchList'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/books/{id}/watch-list/{edrpou}/review':
    put:
      tags:
        - Books
      summary: Mark a watched borrower reviewed
      description: "**Needs first:** a book, from `PUT /v1/books/{id}` or `PUT /v1/books/{id}/file`.\n\nThe mark holds, on later dates too, until the borrower's reasons change.\n\nScope: `write`."
      operationId: ReviewWatchEntry
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '99000005'
        - name: asOf
          in: query
          description: 'A date, such as 2026-11-30. The default is that of the latest snapshot.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReviewRequest'
            examples:
              note:
                summary: What was agreed
                value:
                  note: The owner will send the statements by Friday.
        required: true
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WatchedBorrower'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    delete:
      tags:
        - Books
      summary: Take back a review
      description: "**Needs first:** a book, from `PUT /v1/books/{id}` or `PUT /v1/books/{id}/file`.\n\nThe borrower stays on the watch list, and awaits a review again.\n\nScope: `write`."
      operationId: UnreviewWatchEntry
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '99000005'
        - name: asOf
          in: query
          description: 'A date, such as 2026-11-30. The default is that of the latest snapshot.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '204':
          description: No Content
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/covenants':
    get:
      tags:
        - Covenants
      summary: List a firm's covenants
      description: "**Needs first:** a stored statement, from `PUT /v1/enterprises/{edrpou}/evaluations/{year}`.\n\nThose of every appraisal that was approved, the newest first. Each is tested on the later periods as they stand now, so a correction changes its results.\n\nScope: `read`."
      operationId: ListCovenants
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CovenantViewPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/appraisals/{id}/waivers':
    post:
      tags:
        - Covenants
      summary: Waive a covenant's breach
      description: "**Needs first:** an appraisal, from `POST /v1/enterprises/{edrpou}/appraisals`, approved, and a later period that breaks its covenant, such as the example interim.\n\nTakes the latest breach off the watch list. A later period's breach is a new one, and so is a correction that deepens this one. The appraisal's author cannot waive.\n\nScope: `approve`."
      operationId: WaiveCovenant
      parameters:
        - name: id
          in: path
          description: The appraisal's id.
          required: true
          schema:
            type: integer
            format: int64
          example: 1
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WaiverRequest'
            examples:
              liquidity:
                summary: A shortfall that the committee accepts
                value:
                  metric: currentRatio
                  reason: Stock was bought early for the season.
        required: true
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CovenantView'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/enterprises:
    get:
      tags:
        - Enterprises
      summary: List enterprises
      description: "In the order of their codes. Filters combine, and those on the rating and the risk look at `year`, or else at each firm's latest. A warning says when firms may be left out because they have no recorded rating yet.\n\nScope: `read`."
      operationId: ListEnterprises
      parameters:
        - name: q
          in: query
          description: 'Words of the name in any order and case, the start of the code, or text with a whole code.'
          schema:
            type: string
        - name: kved
          in: query
          description: 'The start of the KVED, such as `10` or `10.9`.'
          schema:
            type: string
        - name: year
          in: query
          description: Only those with an evaluation for this year.
          schema:
            type: integer
            format: int32
        - name: risk
          in: query
          description: 'The published models'' vote: `low`, `medium`, `high` or `unknown`.'
          schema:
            type: string
        - name: archived
          in: query
          description: '`true` lists the archived ones instead.'
          schema:
            type: boolean
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: grade
          in: query
          description: 'The recorded grade, `A` to `E`, or several joined by commas.'
          schema:
            type: string
        - name: status
          in: query
          description: 'The rating''s status: `rated`, `notRated` or `inBankruptcy`.'
          schema:
            type: string
        - name: recorded
          in: query
          description: '`false` lists those stored before ratings, which await a rescore.'
          schema:
            type: boolean
        - name: book
          in: query
          description: Only the borrowers of this book.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EnterpriseViewPage'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}':
    put:
      tags:
        - Enterprises
      summary: Create or update an enterprise
      description: "Filings never override details set here. A detail left out is cleared, and the next filing fills it. This also restores an archived enterprise, and `{}` does so with the details that it had.\n\nScope: `write`."
      operationId: PutEnterprise
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: If-Match
          in: header
          description: The ETag last read. The write goes ahead only if it still stands.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: '`*` writes only if nothing is stored.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EnterpriseRequest'
            examples:
              details:
                summary: A name and an industry
                value:
                  name: ТОВ «Приклад»
                  kved: '10.71'
        required: true
      responses:
        '201':
          description: Created
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
            Location:
              description: The path of what was made.
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EnterpriseView'
        '200':
          description: OK
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EnterpriseView'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '412':
          $ref: '#/components/responses/Problem412'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    get:
      tags:
        - Enterprises
      summary: Get an enterprise
      description: "An archived one is still shown, marked as such. The ETag changes with its details and rating.\n\nScope: `read`."
      operationId: GetEnterprise
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: The ETag last read. The answer is 304 while it still stands.
          schema:
            type: string
      responses:
        '200':
          description: OK
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EnterpriseView'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
        '304':
          description: What was last read still stands.
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    delete:
      tags:
        - Enterprises
      summary: Archive an enterprise
      description: "It leaves lists, peers and the portfolio. Its history is kept and stays readable.\n\nScope: `write`."
      operationId: ArchiveEnterprise
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: If-Match
          in: header
          description: The ETag last read. The write goes ahead only if it still stands.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '204':
          description: No Content
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '412':
          $ref: '#/components/responses/Problem412'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/rescores:
    post:
      tags:
        - Evaluations
      summary: Bring stored evaluations up to the current models
      description: "Adds a revision to each that lacks a current model's version or a rating, or would score, rate or inherit differently today. Earlier revisions stay. It is safe to resend. Without `edrpou` it needs `admin`.\n\nScope: `admin` or `write`."
      operationId: Rescore
      parameters:
        - name: year
          in: query
          description: Only this year.
          schema:
            type: integer
            format: int32
        - name: edrpou
          in: query
          description: Only this enterprise.
          schema:
            type: string
        - name: interims
          in: query
          description: '`true` counts interims in the answer. They are brought up to date either way.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RescoreResult'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/current':
    get:
      tags:
        - Evaluations
      summary: 'Get the evaluation of the latest period, and the final grade'
      description: "The stored period that ends last, be it a year or an interim. `year` and `months` say which it is, and `href` is the address to keep with a decision. `rating.grade` is the model's, and `rating.finalGrade` the one to act on.\n\nScope: `read`."
      operationId: GetCurrentEvaluation
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CurrentEvaluation'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/evaluations/{year}/analysis':
    get:
      tags:
        - Evaluations
      summary: Analyse a stored statement
      description: "**Needs first:** a stored statement, from `PUT /v1/enterprises/{edrpou}/evaluations/{year}`.\n\nAs `POST /v1/analyses`. The stored year before supplies what the statement lacks of it, and percentiles are among the stored firms of the KVED division and year where 30 or more of them trade.\n\nScope: `read`."
      operationId: GetAnalysis
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2025
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: revision
          in: query
          description: 'The same as `…/revisions/{revision}/analysis`.'
          schema:
            type: integer
            format: int32
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FinancialAnalysis'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/evaluations/{year}/revisions/{revision}/analysis':
    get:
      tags:
        - Evaluations
      summary: Analyse a revision
      description: "**Needs first:** a stored statement, from `PUT /v1/enterprises/{edrpou}/evaluations/{year}`.\n\nOn that revision, with the year before as it stood then. Percentiles come from the shipped quantiles, since the stored firms change.\n\nScope: `read`."
      operationId: GetRevisionAnalysis
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2025
        - name: revision
          in: path
          description: 'The revision''s number, from 1.'
          required: true
          schema:
            type: integer
            format: int32
          example: 1
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FinancialAnalysis'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/evaluations:
    get:
      tags:
        - Evaluations
      summary: Export the stored evaluations
      description: "Streams each firm's years as they stood when the call began, with their statements, ratings and scores. The NDJSON can be imported again. To follow changes, pass the `Next-Changed-Since` header of one answer as the `changedSince` of the next. Here `explain` is false unless it is set. Each line is a `StoredEvaluation`, or a `WithdrawnYear` if it has `withdrawn`.\n\nScope: `read`."
      operationId: Export
      parameters:
        - name: year
          in: query
          description: Only this year.
          schema:
            type: integer
            format: int32
        - name: import
          in: query
          description: 'Only the firms'' years that this import wrote, as they stand now.'
          schema:
            type: string
            format: uuid
        - name: grade
          in: query
          description: 'The grade, `A` to `E`, or several joined by commas.'
          schema:
            type: string
        - name: changedSince
          in: query
          description: 'An ISO 8601 time: only what has changed from then on, withdrawals included.'
          schema:
            type: string
        - name: format
          in: query
          description: '`csv`, `excelCsv` (semicolons and decimal commas, for Ukrainian Excel) or `xlsx`. The default comes from Accept, and then is JSON.'
          schema:
            type: string
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: book
          in: query
          description: Only the borrowers of this book.
          schema:
            type: string
        - name: headings
          in: query
          description: 'For a table: `readable` gives headings in the request''s language. The default, `fields`, is the same in every language.'
          schema:
            type: string
        - name: shape
          in: query
          description: 'A plain table for analysis, in CSV unless `format` says otherwise. `figures` has a row for each firm and period, with its grade and items such as `revenue`. `scores` has one for each model too, with its factors.'
          schema:
            type: string
        - name: interims
          in: query
          description: '`true` adds the interim periods, and to a table the columns `months` and `basis`.'
          schema:
            type: boolean
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          headers:
            Next-Changed-Since:
              description: 'Pass it as `changedSince` next time, once this answer has come whole.'
              schema:
                type: string
          content:
            application/x-ndjson:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/grade-changes:
    get:
      tags:
        - Evaluations
      summary: Follow whose grade changed
      description: "The current grade is that of a firm's latest period, annual or interim, which `year` and `months` name. Lists each move in it, in the firm's status or in its `override`, in the order of commit and missing none. With no `cursor` and no `since` it starts from nothing, so applying each `to` in turn gives every firm's rating. Read on while `hasMore` is true, and keep the last `nextCursor` for the next poll.\n\nScope: `read`."
      operationId: ListGradeChanges
      parameters:
        - name: since
          in: query
          description: 'An ISO 8601 time: only the changes from then on.'
          schema:
            type: string
        - name: book
          in: query
          description: Only the borrowers of this book.
          schema:
            type: string
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GradeChangePage'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/evaluations':
    get:
      tags:
        - Evaluations
      summary: Get an enterprise's history
      description: "Each year's latest revision, oldest first. Where the year before is stored, each result has its change, any zone move, and the change split by factor.\n\nScope: `read`."
      operationId: GetHistory
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvaluationPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/evaluations/{year}/peers':
    get:
      tags:
        - Evaluations
      summary: Compare an enterprise with its peers
      description: "Its percentile for each score and main ratio among the stored firms of its KVED division and year. A group under 30 gives none.\n\nScope: `read`."
      operationId: GetPeers
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2025
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Peers'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/evaluations/{year}/revisions':
    get:
      tags:
        - Evaluations
      summary: Get the audit trail of one year
      description: "Every revision, oldest first, with its statement, results, author and time. `stale` and `inBankruptcy` are today's, and each `href` gives the revision as it was answered then. Here `explain` is false unless it is set.\n\nScope: `read`."
      operationId: ListRevisions
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2025
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvaluationPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/evaluations/{year}/revisions/{revision}':
    get:
      tags:
        - Evaluations
      summary: Get a revision as it was answered
      description: "The address to keep with a decision. No later correction, outcome, model or release changes its statement, grade, status, probability, scores or zones. It shows only what was recorded, and `notRecorded` names any gaps.\n\nScope: `read`."
      operationId: GetRevision
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2025
        - name: revision
          in: path
          description: 'The revision''s number, from 1.'
          required: true
          schema:
            type: integer
            format: int32
          example: 1
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvaluation'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /health/live:
    get:
      tags:
        - Health
      summary: Check that the process is up
      description: 'It does not touch the database, so an outage there never gets a replica restarted.'
      operationId: GetLiveness
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
      security:
        - { }
  /health/ready:
    get:
      tags:
        - Health
      summary: Check that the database answers
      description: '503 while the database is out of reach, read-only or not in UTF-8, or needs migrations. Stateless scoring goes on meanwhile.'
      operationId: GetReadiness
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - { }
  '/v1/imports/{id}/cancel':
    post:
      tags:
        - Imports
      summary: Cancel an import
      description: "**Needs first:** the `id` from `POST /v1/imports`.\n\nOnce this answers, the import writes no more, and its counts are final. It is then `interrupted`, with `cancelledBy`. What it stored stays until it is undone. An import that has ended is returned as it is.\n\nScope: `write`."
      operationId: CancelImport
      parameters:
        - name: id
          in: path
          description: The import's id.
          required: true
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportView'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/imports/{id}/undo':
    post:
      tags:
        - Corrections
      summary: Undo an import
      description: "**Needs first:** the `id` from `POST /v1/imports`.\n\nWherever the import's filing still stands, adds a revision that puts back what stood before, or withdraws the year if nothing did. Later corrections stay, and so does a filing that another import also sent. It is safe to resend. A running import is a 409.\n\nScope: `write`."
      operationId: UndoImport
      parameters:
        - name: id
          in: path
          description: The import's id.
          required: true
          schema:
            type: string
        - name: dryRun
          in: query
          description: '`true` gives the counts, and changes nothing.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UndoResult'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/imports/{id}':
    get:
      tags:
        - Imports
      summary: Get an import
      description: "**Needs first:** the `id` from `POST /v1/imports`.\n\nIts counts so far, and its first 100 errors. One whose process died shows as interrupted within ten seconds.\n\nScope: `read` or `write`."
      operationId: GetImport
      parameters:
        - name: id
          in: path
          description: The import's id.
          required: true
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportView'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/imports/{id}/errors':
    get:
      tags:
        - Imports
      summary: List an import's failed records
      description: "**Needs first:** the `id` from `POST /v1/imports`.\n\nEvery one, with its position and cause, in the order found.\n\nScope: `read` or `write`."
      operationId: ListImportErrors
      parameters:
        - name: id
          in: path
          description: The import's id.
          required: true
          schema:
            type: string
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RecordErrorPage'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/imports/{id}/records':
    get:
      tags:
        - Imports
      summary: 'List the records that an import revised, skipped or warned of'
      description: "**Needs first:** the `id` from `POST /v1/imports`.\n\nWith their position, firm and reason, in the order found. A dry run has the same lists.\n\nScope: `read` or `write`."
      operationId: ListImportRecords
      parameters:
        - name: id
          in: path
          description: The import's id.
          required: true
          schema:
            type: string
        - name: result
          in: query
          description: 'The list, which must be named: `revised`, `skipped` or `warned`.'
          schema:
            type: string
          example: warned
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportRecordViewPage'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/interims/{year}/{months}/analysis':
    get:
      tags:
        - Interims
      summary: Analyse a stored interim statement
      description: "**Needs first:** a stored interim, from `PUT /v1/enterprises/{edrpou}/interims/{year}/{months}`.\n\nRatios and debt service are those of its last twelve months, where it has them, and percentiles are among the last full year's firms. Signals compare it with the same months of last year.\n\nScope: `read`."
      operationId: GetInterimAnalysis
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2026
        - name: months
          in: path
          description: 'The months from 1 January: 3, 6 or 9.'
          required: true
          schema:
            type: integer
            format: int32
          example: 6
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FinancialAnalysis'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/interims/{year}/{months}/revisions':
    get:
      tags:
        - Interims
      summary: Get the audit trail of one interim
      description: "Every revision, oldest first. Here `explain` is false unless it is set.\n\nScope: `read`."
      operationId: ListInterimRevisions
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2026
        - name: months
          in: path
          description: 'The months from 1 January: 3, 6 or 9.'
          required: true
          schema:
            type: integer
            format: int32
          example: 6
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvaluationPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/interims/{year}/{months}/revisions/{revision}':
    get:
      tags:
        - Interims
      summary: Get an interim's revision as it was answered
      description: "The address to keep with a decision. Its trailing year stays as it was rated, even when the last full year is corrected or withdrawn.\n\nScope: `read`."
      operationId: GetInterimRevision
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2026
        - name: months
          in: path
          description: 'The months from 1 January: 3, 6 or 9.'
          required: true
          schema:
            type: integer
            format: int32
          example: 6
        - name: revision
          in: path
          description: 'The revision''s number, from 1.'
          required: true
          schema:
            type: integer
            format: int32
          example: 1
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvaluation'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/periods':
    get:
      tags:
        - Interims
      summary: List an enterprise's periods
      description: "Every stored year and interim, in the order of their ends, with its rating and main figures.\n\nScope: `read`."
      operationId: ListPeriods
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PeriodSummaryPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/keys:
    post:
      tags:
        - Keys
      summary: Make an API key
      description: "The key is shown once, and only its hash is stored. The first key ends the open mode for good: from then on every call needs one, so it must have the `admin` scope. Copy it before leaving the page.\n\nScope: `admin`."
      operationId: CreateKey
      parameters:
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/KeyRequest'
            examples:
              admin:
                summary: 'The first key, with every scope'
                value:
                  name: admin
                  scopes:
                    - score
                    - read
                    - write
                    - admin
              batchJob:
                summary: A key for a batch job
                value:
                  name: batch
                  scopes:
                    - read
                    - write
              approver:
                summary: A key for an approver
                value:
                  name: approver
                  scopes:
                    - read
                  mayApprove: true
        required: true
      responses:
        '201':
          description: Created
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeyView'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    get:
      tags:
        - Keys
      summary: List API keys
      description: "**Needs first:** once a key exists, one with `admin` under Authorize. This page enters the first key for you.\n\nRevoked and expired keys are listed too, since revisions name them.\n\nScope: `admin`."
      operationId: ListKeys
      parameters:
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeyViewPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/keys/{id}':
    delete:
      tags:
        - Keys
      summary: Revoke an API key
      description: "**Needs first:** the `id` from `POST /v1/keys`, with the example `batchJob`. Keep your only `admin` key.\n\nIt answers once every replica has had time to learn of it, which takes a second.\n\nScope: `admin`."
      operationId: RevokeKey
      parameters:
        - name: id
          in: path
          description: 'The key''s id, not the key.'
          required: true
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '204':
          description: No Content
          headers:
            Warning:
              description: 'If no admin key is left: how to make another.'
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/outcomes/{edrpou}':
    delete:
      tags:
        - Modelling
      summary: Withdraw a firm's outcome
      description: "**Needs first:** a firm with an outcome, from `POST /v1/outcomes`.\n\nFor a date that was posted by mistake, which no later upload could replace with a later one.\n\nScope: `write`."
      operationId: DeleteOutcome
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '99000075'
        - name: date
          in: query
          description: 'The date that it began, when the firm has several.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '204':
          description: No Content
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/defaults:
    post:
      tags:
        - Modelling
      summary: Record defaults
      description: "JSON, or a table like that of outcomes, with `curedOn` for a default that is over. Send a default again with that date to cure it. One that begins after the cure is a new default. It makes the firm's final grade `default`, and never makes it `inBankruptcy`.\n\nScope: `write`."
      operationId: PostDefaults
      parameters:
        - name: columns
          in: query
          description: 'Columns by letter or heading, in place of the guess: `edrpou:B,exposure:D` or `date:C`. `exposure:C+D` adds two, and `currency:none` reads none. A book''s other fields are named as in its JSON, and a pledge''s are `collateralId`, `collateralKind`, `collateralValue` and `collateralCurrency`.'
          schema:
            type: string
        - name: sheet
          in: query
          description: 'A sheet to read. Repeat it for several, or send `*` for all.'
          schema:
            type: array
            items:
              type: string
        - name: dryRun
          in: query
          description: '`true` shows the reading, with the first rows, and stores nothing.'
          schema:
            type: boolean
        - name: dateOrder
          in: query
          description: '`dayFirst` or `monthFirst`, for dates such as 01/02/2024 that the others do not settle.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              type: array
              items:
                $ref: '#/components/schemas/DefaultInput'
            examples:
              cured:
                summary: A default that was cured
                value:
                  - edrpou: '12345678'
                    date: '2024-03-29'
                    curedOn: '2024-11-15'
          multipart/form-data:
            schema:
              required:
                - files
              type: object
              properties:
                files:
                  type: array
                  items:
                    type: string
                    format: binary
                  description: One file or several. Each is recognised by its content.
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OutcomesResult'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    get:
      tags:
        - Modelling
      summary: List defaults
      description: "In the order of the firms' codes, and then of their dates. Cured ones are listed too.\n\nScope: `read`."
      operationId: ListDefaults
      parameters:
        - name: edrpou
          in: query
          description: Only this enterprise.
          schema:
            type: string
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RecordedDefaultPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/defaults/{edrpou}':
    delete:
      tags:
        - Modelling
      summary: Withdraw a firm's default
      description: "**Needs first:** a firm with a default, from `POST /v1/defaults`.\n\nFor one that was posted by mistake. One that has ended takes `curedOn` instead.\n\nScope: `write`."
      operationId: DeleteDefault
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: date
          in: query
          description: 'The date that it began, when the firm has several.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '204':
          description: No Content
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/lines:
    get:
      tags:
        - Models
      summary: List line codes and item names
      description: "Every key that a balance or an income statement may hold, with its name in both languages.\n\nScope: `score` or `read`."
      operationId: ListLines
      parameters:
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeyDescriptionPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/models/{id}':
    get:
      tags:
        - Models
      summary: Get one model
      description: "The answer can be edited, given a new id, and posted back as a model of your own.\n\nScope: `score` or `read`."
      operationId: GetModel
      parameters:
        - name: id
          in: path
          description: The model's id.
          required: true
          schema:
            type: string
          example: altman-private
        - name: version
          in: query
          description: The default is the latest.
          schema:
            type: integer
            format: int32
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ModelView'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/overrides':
    post:
      tags:
        - Overrides
      summary: Propose to override a firm's grade
      description: "**Needs first:** a stored statement, from `PUT /v1/enterprises/{edrpou}/evaluations/{year}`.\n\nIt changes nothing until an approver agrees. A firm has one pending at a time, and the same proposal again is a 200. An unrated firm can only be downgraded: under the shipped policy, to D or E.\n\nScope: `write`."
      operationId: ProposeOverride
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OverrideRequest'
            examples:
              downgrade:
                summary: A downgrade for a year
                value:
                  grade: E
                  reason: Its only plant has stopped.
        required: true
      responses:
        '201':
          description: Created
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OverrideView'
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OverrideView'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/overrides:
    get:
      tags:
        - Overrides
      summary: List overrides
      description: "Oldest first, whatever became of them.\n\nScope: `read`."
      operationId: ListOverrides
      parameters:
        - name: edrpou
          in: query
          description: Only this firm's.
          schema:
            type: string
        - name: status
          in: query
          description: '`pending`, `rejected`, `active`, `expired`, `withdrawn`, `replaced` or `lapsed`, as of today.'
          schema:
            type: string
        - name: asOf
          in: query
          description: Only those in force on this date.
          schema:
            type: string
        - name: withdrawalPending
          in: query
          description: '`true` for those alone whose withdrawal awaits a decision.'
          schema:
            type: boolean
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OverrideViewPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/overrides/{id}':
    get:
      tags:
        - Overrides
      summary: Get an override
      description: "**Needs first:** an override, from `POST /v1/enterprises/{edrpou}/overrides`.\n\nWith its decision, and any requests to withdraw it.\n\nScope: `read`."
      operationId: GetOverride
      parameters:
        - name: id
          in: path
          description: The override's id.
          required: true
          schema:
            type: integer
            format: int64
          example: 1
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OverrideView'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/overrides/{id}/decision':
    post:
      tags:
        - Overrides
      summary: Approve or reject an override
      description: "**Needs first:** an override, from `POST /v1/enterprises/{edrpou}/overrides`.\n\nOnce, and not by its author, by a key that the author made, or by whoever made the author's key. It holds from its approval, and replaces the firm's override in force. An upgrade lapses when the model's grade falls.\n\nScope: `approve`."
      operationId: DecideOverride
      parameters:
        - name: id
          in: path
          description: The override's id.
          required: true
          schema:
            type: integer
            format: int64
          example: 1
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionRequest'
            examples:
              approve:
                summary: Approve
                value:
                  approved: true
                  comment: Agreed at the credit committee.
        required: true
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OverrideView'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/overrides/{id}/withdrawal':
    post:
      tags:
        - Overrides
      summary: Withdraw an override
      description: "**Needs first:** an override, from `POST /v1/enterprises/{edrpou}/overrides`.\n\nAn upgrade ends at once, and so does a pending proposal, which only its author can withdraw. A downgrade stays in force, with `withdrawalPending`, until an approver agrees.\n\nScope: `write`."
      operationId: WithdrawOverride
      parameters:
        - name: id
          in: path
          description: The override's id.
          required: true
          schema:
            type: integer
            format: int64
          example: 1
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithdrawalRequest'
            examples:
              reason:
                summary: Why it is no longer needed
                value:
                  reason: The plant is working again.
        required: true
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OverrideView'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/overrides/{id}/withdrawal/decision':
    post:
      tags:
        - Overrides
      summary: Approve or reject the withdrawal of a downgrade
      description: "**Needs first:** an approved downgrade, and `POST /v1/overrides/{id}/withdrawal`.\n\nBy the rules for an override, with whoever asked for the withdrawal as its author.\n\nScope: `approve`."
      operationId: DecideOverrideWithdrawal
      parameters:
        - name: id
          in: path
          description: The override's id.
          required: true
          schema:
            type: integer
            format: int64
          example: 1
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionRequest'
            examples:
              approve:
                summary: Approve
                value:
                  approved: true
                  comment: Agreed at the credit committee.
        required: true
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '200':
          description: OK
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OverrideView'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/policy:
    put:
      tags:
        - Policy
      summary: Change the policy
      description: "A field that is left out keeps its value, at any depth, and a list is replaced whole. A null clears `tier1Capital`, or takes out a kind of collateral that the bank added. Each change is stored as the next version, and holds on every replica by the time of the answer.\n\nScope: `admin`."
      operationId: PutPolicy
      parameters:
        - name: If-Match
          in: header
          description: The ETag last read. The write goes ahead only if it still stands.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: '`*` writes only if nothing is stored.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Policy'
            examples:
              capital:
                summary: 'The bank''s capital, and a kind of collateral of its own'
                value:
                  tier1Capital: 2500000
                  collateral:
                    grainReceipts: 0.3
        required: true
      responses:
        '200':
          description: OK
          headers:
            ETag:
              description: 'Send it in If-Match to guard a write, or in If-None-Match to spare a read.'
              schema:
                type: string
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PolicyView'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '412':
          $ref: '#/components/responses/Problem412'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
    get:
      tags:
        - Policy
      summary: Get the policy
      description: "The bank's own numbers for lending. Each result that uses them names their version.\n\nScope: `read` or `score`."
      operationId: GetPolicy
      parameters:
        - name: version
          in: query
          description: An earlier version. The shipped policy is 0.
          schema:
            type: integer
            format: int32
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PolicyView'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/policy/versions:
    get:
      tags:
        - Policy
      summary: List the policy's versions
      description: "Newest first, down to the shipped one.\n\nScope: `read` or `score`."
      operationId: ListPolicyVersions
      parameters:
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PolicyViewPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/report':
    get:
      tags:
        - Reports
      summary: Get an enterprise's report
      description: "**Needs first:** a stored statement, from `PUT /v1/enterprises/{edrpou}/evaluations/{year}`.\n\nOne self-contained HTML page for a credit committee, which prints on A4. Its first page is the rating, the main figures and the signals; the analysis and the models follow. It covers up to five stored years, and always has its explanations. The workbook has the same figures as numbers, for every year and every model.  It is on a full year unless `months` or `interims` asks for an interim statement, whose last twelve months then stand beside the full years. Where an override, arrears or a default change the grade today, the final grade leads.\n\nScope: `read`."
      operationId: GetReport
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: query
          description: The year to report on. The default is the latest stored.
          schema:
            type: integer
            format: int32
        - name: months
          in: query
          description: 'Reports on the interim statement for the first 3, 6 or 9 months of `year`.'
          schema:
            type: integer
            format: int32
        - name: interims
          in: query
          description: '`true` makes the default the latest period, annual or interim, and says how old it is.'
          schema:
            type: boolean
        - name: detail
          in: query
          description: '`standard`, the default, or `full`, which adds each model''s factors by year, and the published variants.'
          schema:
            type: string
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: revision
          in: query
          description: 'Reports on this revision of `year`, as things stood when it was stored.'
          schema:
            type: integer
            format: int32
        - name: format
          in: query
          description: '`html`, the default, or `xlsx` for a workbook.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            text/html:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/enterprises/{edrpou}/evaluations/{year}/revisions/{revision}/report':
    get:
      tags:
        - Reports
      summary: Get the report on a revision
      description: "**Needs first:** a stored statement, from `PUT /v1/enterprises/{edrpou}/evaluations/{year}`.\n\nThe report as things stood when the revision was stored: its rating and status, the firm's name, and the earlier years as they were then. Percentiles come from the shipped quantiles, since the stored firms change.\n\nScope: `read`."
      operationId: GetRevisionReport
      parameters:
        - name: edrpou
          in: path
          description: The enterprise's EDRPOU code.
          required: true
          schema:
            type: string
          example: '12345678'
        - name: year
          in: path
          description: The year reported on.
          required: true
          schema:
            type: integer
            format: int32
          example: 2025
        - name: revision
          in: path
          description: 'The revision''s number, from 1.'
          required: true
          schema:
            type: integer
            format: int32
          example: 1
        - name: detail
          in: query
          description: '`standard`, the default, or `full`, which adds each model''s factors by year, and the published variants.'
          schema:
            type: string
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: format
          in: query
          description: '`html`, the default, or `xlsx` for a workbook.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            text/html:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/reports:
    post:
      tags:
        - Reports
      summary: Get a report on an uploaded file
      description: "**Needs first:** a file, such as [rows.csv](../samples/rows.csv).\n\nThe same page for one firm's filings, without stored peers, and nothing is stored. From a file of several firms it takes the one named by `edrpou`, or else the first.\n\nScope: `score`."
      operationId: ReportOnFile
      parameters:
        - name: detail
          in: query
          description: '`standard`, the default, or `full`, which adds each model''s factors by year, and the published variants.'
          schema:
            type: string
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: edrpou
          in: query
          description: 'The firm''s code, for a table that does not state it.'
          schema:
            type: string
        - name: year
          in: query
          description: 'The year, for a table that does not state it.'
          schema:
            type: string
        - name: months
          in: query
          description: 'The months in the period, 1 to 15, for a table that does not state it.'
          schema:
            type: string
        - name: name
          in: query
          description: 'The firm''s name, for a table that does not state it.'
          schema:
            type: string
        - name: kved
          in: query
          description: 'The firm''s industry, for a table that does not state it.'
          schema:
            type: string
        - name: form
          in: query
          description: '`full`, `small` or `micro`, for a table that does not state it.'
          schema:
            type: string
        - name: unit
          in: query
          description: '`hryvnias`, `thousands` or `millions`, for a table that does not state it.'
          schema:
            type: string
        - name: decimal
          in: query
          description: '`comma` or `point`: the decimal mark, for a table whose amounts do not settle it.'
          schema:
            type: string
        - name: balances
          in: query
          description: '`averages` says that the balances are already each period''s averages, so none opens the next year. The default is `closing`.'
          schema:
            type: string
        - name: format
          in: query
          description: '`html`, the default, or `xlsx` for a workbook.'
          schema:
            type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              required:
                - files
              type: object
              properties:
                files:
                  type: array
                  items:
                    type: string
                    format: binary
                  description: One file or several. Each is recognised by its content.
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        '200':
          description: OK
          content:
            text/html:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/portfolio:
    get:
      tags:
        - Reports
      summary: View the portfolio
      description: "**Needs first:** a stored statement, from `PUT /v1/enterprises/{edrpou}/evaluations/{year}`.\n\nFirms and exposure by grade, the moves between grades and the first page of the watch list; then grades and the vote by industry, the vote's migration, and the largest deteriorations. As CSV these are blocks, and as XLSX sheets. A table has only the last three unless `book` or `headings=readable` is given.\n\nScope: `read`."
      operationId: GetPortfolio
      parameters:
        - name: year
          in: query
          description: The default is the latest year that has ended and that some firm has filed for.
          schema:
            type: integer
            format: int32
        - name: limit
          in: query
          description: 'How many deteriorations and watched firms to list, from 1 to 1000. The default is 20.'
          schema:
            type: integer
            format: int32
        - name: format
          in: query
          description: '`csv`, `excelCsv` (semicolons and decimal commas, for Ukrainian Excel) or `xlsx`. The default comes from Accept, and then is JSON.'
          schema:
            type: string
        - name: book
          in: query
          description: Only the borrowers of this book.
          schema:
            type: string
        - name: headings
          in: query
          description: 'For a table: `readable` gives headings in the request''s language. The default, `fields`, is the same in every language.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Portfolio'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/portfolio/workbook:
    get:
      tags:
        - Reports
      summary: Download the portfolio as a workbook
      description: "**Needs first:** a stored statement, from `PUT /v1/enterprises/{edrpou}/evaluations/{year}`.\n\nThe same as `GET /v1/portfolio?format=xlsx`, for a generated client, which reads only JSON there.\n\nScope: `read`."
      operationId: GetPortfolioWorkbook
      parameters:
        - name: year
          in: query
          description: The default is the latest year that has ended and that some firm has filed for.
          schema:
            type: integer
            format: int32
        - name: limit
          in: query
          description: 'How many deteriorations and watched firms to list, from 1 to 1000. The default is 20.'
          schema:
            type: integer
            format: int32
        - name: book
          in: query
          description: Only the borrowers of this book.
          schema:
            type: string
        - name: headings
          in: query
          description: 'For a table: `readable` gives headings in the request''s language. The default, `fields`, is the same in every language.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '404':
          $ref: '#/components/responses/Problem404'
        '200':
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/portfolio/watch-list:
    get:
      tags:
        - Reports
      summary: List the firms to watch
      description: "**Needs first:** a stored statement, from `PUT /v1/enterprises/{edrpou}/evaluations/{year}`.\n\nThe worst first, and among equals the largest exposure. Each has its reason.\n\nScope: `read`."
      operationId: GetWatchList
      parameters:
        - name: book
          in: query
          description: Only the borrowers of this book.
          schema:
            type: string
        - name: year
          in: query
          description: The default is the latest year that has ended and that some firm has filed for.
          schema:
            type: integer
            format: int32
        - name: reason
          in: query
          description: '`inBankruptcy`, `gradeE`, `gradeD`, `fell`, `noLongerRated` or `noRecentFiling`.'
          schema:
            type: string
        - name: limit
          in: query
          description: 'Entries on a page, from 1 to 1000. The default is 100.'
          schema:
            type: integer
            format: int32
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BorrowerPage'
        '404':
          $ref: '#/components/responses/Problem404'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/scores/batch:
    post:
      tags:
        - Scores
      summary: Score a file of statements
      description: "**Needs first:** a file, such as [rows.csv](../samples/rows.csv).\n\nTakes statutory XML, PDF forms, XLSX, XLSB, XLS, CSV, HTML tables, JSON or NDJSON, signed or not, or a ZIP or gzip of these, and stores nothing. An upload with no filing is a 400. Answers in input order, XML filings last: as NDJSON, each line an evaluation or a RecordError, or as a table with a row for each filing and the rating in its last columns.\n\nScope: `score`."
      operationId: ScoreFile
      parameters:
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: edrpou
          in: query
          description: 'The firm''s code, for a table that does not state it.'
          schema:
            type: string
        - name: year
          in: query
          description: 'The year, for a table that does not state it.'
          schema:
            type: string
        - name: months
          in: query
          description: 'The months in the period, 1 to 15, for a table that does not state it.'
          schema:
            type: string
        - name: name
          in: query
          description: 'The firm''s name, for a table that does not state it.'
          schema:
            type: string
        - name: kved
          in: query
          description: 'The firm''s industry, for a table that does not state it.'
          schema:
            type: string
        - name: form
          in: query
          description: '`full`, `small` or `micro`, for a table that does not state it.'
          schema:
            type: string
        - name: unit
          in: query
          description: '`hryvnias`, `thousands` or `millions`, for a table that does not state it.'
          schema:
            type: string
        - name: decimal
          in: query
          description: '`comma` or `point`: the decimal mark, for a table whose amounts do not settle it.'
          schema:
            type: string
        - name: balances
          in: query
          description: '`averages` says that the balances are already each period''s averages, so none opens the next year. The default is `closing`.'
          schema:
            type: string
        - name: format
          in: query
          description: '`csv`, `excelCsv` (semicolons and decimal commas, for Ukrainian Excel) or `xlsx`. The default comes from Accept, and then is JSON.'
          schema:
            type: string
        - name: shape
          in: query
          description: 'A plain table for analysis, in CSV unless `format` says otherwise. `figures` has a row for each firm and period, with its grade and items such as `revenue`. `scores` has one for each model too, with its factors.'
          schema:
            type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              required:
                - files
              type: object
              properties:
                files:
                  type: array
                  items:
                    type: string
                    format: binary
                  description: One file or several. Each is recognised by its content.
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        '200':
          description: OK
          content:
            application/x-ndjson:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/scores/what-if:
    post:
      tags:
        - Scores
      summary: Try business events on a statement
      description: "Each scenario starts from the statement as given, keeps it balanced, and shows the grade and the debt service before and after. An adverse one that improves the grade has a `counterintuitive` warning.  `capacity` is the largest loan on `loanTerms` that keeps the `bounds`, as `POST /v1/scores/appraisal` finds it for a loan repaid in even parts. Post its amount as a `newLoan` on the same terms to see its first year. `remedies` are the smallest equity injection, refinancing and cost cut that each reach the next grade.  For each model, `headroom` gives the equity injection that reaches the next better zone, which is never less than what restores equity to zero, and the largest new loan that keeps the present zone and some equity. A firm in its worst zone or with negative equity has no such loan.\n\nScope: `score`."
      operationId: WhatIf
      parameters:
        - name: models
          in: query
          description: 'Model ids joined by commas, or `all`; `ukraine-pd@1` names a version. The default is every id with no dot.'
          schema:
            type: string
        - name: explain
          in: query
          description: '`false` drops all prose and factors, but keeps the grade.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WhatIfRequest'
            examples:
              scenarios:
                summary: 'A loan, a fall in sales, and a rescue'
                value:
                  statement:
                    year: 2025
                    balance:
                      end:
                        '1010': 4200
                        '1095': 4200
                        '1100': 1900
                        '1125': 2400
                        '1165': 500
                        '1195': 4800
                        '1300': 9000
                        '1400': 1000
                        '1420': 2300
                        '1495': 3300
                        '1595': 1500
                        '1600': 400
                        '1615': 3800
                        '1695': 4200
                    income:
                      '2000': 12000
                      '2050': 9300
                      '2180': 1700
                      '2270': 500
                      '2280': 12000
                      '2285': 11500
                      '2290': 500
                      '2300': 90
                      '2350': 410
                      '2515': 800
                  scenarios:
                    - name: Equipment loan
                      type: newLoan
                      amount: 3000
                      termMonths: 48
                      ratePercent: 18
                      use: fixedAssets
                    - name: Bad year
                      type: revenueShock
                      percent: -30
                      then:
                        - type: writeOff
                          asset: receivables
                          percent: 25
                    - name: Rescue
                      type: equityInjection
                      amount: 2000
                      then:
                        - type: refinance
                          amount: 1400
                  loanTerms:
                    termMonths: 36
                    ratePercent: 20
                    use: workingCapital
                  bounds:
                    minDebtServiceCover: 1.2
                    maxNetDebtToEbitda: 4
                    minEquity: 0
                    worstGrade: C
        required: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIfResult'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/scores/appraisal:
    post:
      tags:
        - Scores
      summary: Appraise a loan
      description: "Draws up each facility's schedule, and sets the firm's cash against all its payments, year by year, in the base case and under stress. The `verdict` says whether the base case keeps the bounds. `capacity` is the most that the first new facility could be, and `remedies` are the changes that would make a refused request pass.  Nothing is stored, and the firm's stored years and court cases are not read. An interim statement is appraised on its last twelve months if it has `previousIncome` and `lastYearIncome`. `basis` names the period and its age.\n\nScope: `score`."
      operationId: Appraise
      parameters:
        - name: explain
          in: query
          description: '`false` drops all prose.'
          schema:
            type: boolean
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AppraisalRequest'
            examples:
              equipment:
                summary: 'A loan for equipment, beside a line in dollars'
                value:
                  statement:
                    year: 2025
                    kved: '10.71'
                    balance:
                      end:
                        '1010': 24000
                        '1095': 24000
                        '1100': 9000
                        '1125': 11000
                        '1165': 2000
                        '1195': 22000
                        '1300': 46000
                        '1400': 4000
                        '1420': 21000
                        '1495': 25000
                        '1510': 3000
                        '1595': 3000
                        '1600': 7000
                        '1615': 11000
                        '1695': 18000
                    income:
                      '2000': 80000
                      '2050': 62000
                      '2090': 18000
                      '2130': 9000
                      '2190': 9000
                      '2250': 1500
                      '2290': 7500
                      '2300': -1350
                      '2350': 6150
                      '2500': 68400
                      '2515': 2600
                      '2550': 71000
                  facilities:
                    - name: Ovens
                      amount: 12000
                      ratePercent: 18
                      termMonths: 48
                      graceMonths: 6
                      repayment: annuity
                      use: fixedAssets
                    - name: Credit line
                      existing: true
                      amount: 7000
                      ratePercent: 9
                      termMonths: 12
                      repayment: revolving
                      currency: USD
                    - name: Old loan
                      existing: true
                      amount: 3000
                      ratePercent: 22
                      termMonths: 20
                      repayment: even
                      repaidBy: Ovens
                  collateral:
                    - kind: equipment
                      value: 15000
                  assumptions:
                    growthPercent: 0
                    addedEbitda: 1500
                    addedFromYear: 2
                    upkeep: 800
        required: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Appraisal'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/analyses:
    post:
      tags:
        - Scores
      summary: Analyse one statement
      description: "Gives the main figures, 24 ratios with their industry percentiles, signals, debt service and the textbook diagnostics. The opening balance and `previousIncome` give the year before. None of it counts towards the rating, and nothing is stored.\n\nScope: `score`."
      operationId: Analyze
      parameters:
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Statement'
            examples:
              fullForm:
                summary: 'A full form, by line code'
                value:
                  edrpou: '12345678'
                  name: ТОВ «Приклад»
                  kved: '10.71'
                  year: 2025
                  form: full
                  balance:
                    start:
                      '1010': 41000
                      '1011': 62000
                      '1012': 21000
                      '1095': 41000
                      '1100': 14000
                      '1125': 16500
                      '1165': 4500
                      '1195': 35000
                      '1300': 76000
                      '1400': 10000
                      '1420': 33000
                      '1495': 43000
                      '1510': 12000
                      '1595': 12000
                      '1600': 5000
                      '1615': 14000
                      '1620': 2000
                      '1695': 21000
                      '1900': 76000
                    end:
                      '1010': 44000
                      '1011': 70000
                      '1012': 26000
                      '1095': 44000
                      '1100': 15500
                      '1125': 18000
                      '1165': 7500
                      '1195': 41000
                      '1300': 85000
                      '1400': 10000
                      '1420': 42020
                      '1495': 52020
                      '1510': 10000
                      '1595': 10000
                      '1600': 5000
                      '1615': 15780
                      '1620': 2200
                      '1695': 22980
                      '1900': 85000
                  income:
                    '2000': 132000
                    '2050': 101000
                    '2090': 31000
                    '2130': 8500
                    '2150': 7900
                    '2180': 1000
                    '2190': 13600
                    '2250': 2600
                    '2290': 11000
                    '2300': -1980
                    '2350': 9020
                    '2500': 78000
                    '2505': 24000
                    '2510': 5300
                    '2515': 5000
                    '2520': 6100
                    '2550': 118400
                  ratings:
                    marketing: high
                    technology: medium
              microForm:
                summary: A micro form
                value:
                  name: ТОВ «Мікроприклад»
                  kved: '62.01'
                  year: 2025
                  form: micro
                  balance:
                    end:
                      '1155': 210.4
                      '1165': 96.1
                      '1195': 306.5
                      '1300': 306.5
                      '1400': 10
                      '1420': 231.7
                      '1495': 241.7
                      '1615': 52.3
                      '1620': 12.5
                      '1695': 64.8
                      '1900': 306.5
                  income:
                    '2000': 1480
                    '2050': 1105.5
                    '2165': 262.5
                    '2280': 1480
                    '2285': 1368
                    '2290': 112
                    '2300': 20.2
                    '2350': 91.8
              namedItems:
                summary: Named items
                value:
                  year: 2025
                  balance:
                    end:
                      totalAssets: 2100
                      currentAssets: 1000
                      inventories: 350
                      cash: 90
                      fixedAssets: 1050
                      receivables: 560
                      equity: 900
                      retainedEarnings: 400
                      currentLiabilities: 700
                      payables: 450
                      bankLoans: 600
                      marketValueOfEquity: 1500
                  income:
                    revenue: 3000
                    grossProfit: 620
                    profitFromSales: 240
                    ebit: 230
                    profitBeforeTax: 146
                    netProfit: 120
                    totalCosts: 2854
                    depreciation: 80
                    fixedAssetsAdded: 130
              failingFirm:
                summary: 'A failing firm, on the small form'
                value:
                  name: ТОВ «Збитковий приклад»
                  kved: '41.20'
                  year: 2025
                  form: small
                  balance:
                    start:
                      '1010': 6200
                      '1011': 9800
                      '1012': 3600
                      '1095': 6200
                      '1100': 5100
                      '1125': 14800
                      '1165': 420
                      '1195': 20320
                      '1300': 26520
                      '1400': 500
                      '1420': 1120
                      '1495': 1620
                      '1595': 3000
                      '1600': 6500
                      '1615': 14300
                      '1620': 1100
                      '1695': 21900
                      '1900': 26520
                    end:
                      '1010': 5400
                      '1011': 9800
                      '1012': 4400
                      '1095': 5400
                      '1100': 3300
                      '1125': 13900
                      '1165': 12
                      '1195': 17212
                      '1300': 22612
                      '1400': 500
                      '1420': -5280
                      '1495': -4780
                      '1595': 3000
                      '1600': 7200
                      '1615': 15342
                      '1620': 1850
                      '1695': 24392
                      '1900': 22612
                  income:
                    '2000': 9800
                    '2050': 11300
                    '2180': 3100
                    '2270': 1800
                    '2280': 9800
                    '2285': 16200
                    '2290': -6400
                    '2350': -6400
        required: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FinancialAnalysis'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  /v1/statements:
    post:
      tags:
        - Scores
      summary: Show how an upload is read
      description: "**Needs first:** a file, such as [rows.csv](../samples/rows.csv).\n\nTakes the same files as a batch, and scores and stores nothing. Gives each statement as JSON, with where it came from and what was not used, and names every file and sheet that failed or was skipped.\n\nScope: `score`."
      operationId: ReadStatements
      parameters:
        - name: edrpou
          in: query
          description: 'The firm''s code, for a table that does not state it.'
          schema:
            type: string
        - name: year
          in: query
          description: 'The year, for a table that does not state it.'
          schema:
            type: string
        - name: months
          in: query
          description: 'The months in the period, 1 to 15, for a table that does not state it.'
          schema:
            type: string
        - name: name
          in: query
          description: 'The firm''s name, for a table that does not state it.'
          schema:
            type: string
        - name: kved
          in: query
          description: 'The firm''s industry, for a table that does not state it.'
          schema:
            type: string
        - name: form
          in: query
          description: '`full`, `small` or `micro`, for a table that does not state it.'
          schema:
            type: string
        - name: unit
          in: query
          description: '`hryvnias`, `thousands` or `millions`, for a table that does not state it.'
          schema:
            type: string
        - name: decimal
          in: query
          description: '`comma` or `point`: the decimal mark, for a table whose amounts do not settle it.'
          schema:
            type: string
        - name: balances
          in: query
          description: '`averages` says that the balances are already each period''s averages, so none opens the next year. The default is `closing`.'
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              required:
                - files
              type: object
              properties:
                files:
                  type: array
                  items:
                    type: string
                    format: binary
                  description: One file or several. Each is recognised by its content.
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UploadReading'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
  '/v1/books/{id}/dates/{asOf}':
    delete:
      tags:
        - Books
      summary: Delete one date of a book
      description: "**Needs first:** a book with that date, from `PUT /v1/books/{id}/file` with `asOf`.\n\nFor a list that was uploaded by mistake. A closed date is refused. A book goes with its last date.\n\nScope: `write`."
      operationId: DeleteBookDate
      parameters:
        - name: id
          in: path
          description: 'The book''s name: up to 64 letters, digits, spaces and `.,-_''№()[]«»`.'
          required: true
          schema:
            type: string
          example: corporate
        - name: asOf
          in: path
          description: The date.
          required: true
          schema:
            type: string
          example: '2026-11-30'
        - name: If-Match
          in: header
          description: The ETag last read. The write goes ahead only if it still stands.
          schema:
            type: string
        - name: lang
          in: query
          description: '`en` or `uk`. The default comes from Accept-Language, and then is English.'
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: 'A new UUID for each request. For 24 hours, a retry with it gets the first outcome and stores nothing.'
          schema:
            type: string
      responses:
        '204':
          description: No Content
          headers:
            Idempotent-Replayed:
              description: '`true` when this is the answer to an earlier try with the same Idempotency-Key.'
              schema:
                type: string
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '412':
          $ref: '#/components/responses/Problem412'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      security:
        - ApiKey: [ ]
        - Bearer: [ ]
components:
  schemas:
    Appraisal:
      required:
        - basis
        - bounds
        - capacity
        - decidedBy
        - facilities
        - policyVersion
        - remedies
        - security
        - tests
        - verdict
        - warnings
        - years
      type: object
      properties:
        policyVersion:
          type: integer
          description: The version of the policy that it used.
          format: int32
        verdict:
          allOf:
            - $ref: '#/components/schemas/LoanVerdict'
          description: By the base case alone.
        decidedBy:
          type: string
          description: 'The name of the test that sets the capacity, unless the request fails only others. It may also be notRated, unknownFigures, noRevenue or amountLimit, and for a stored firm inBankruptcy, inDefault or statementTooOld. More may be added.'
        text:
          type: string
          description: 'The verdict and its reason, in words.'
          nullable: true
        tests:
          type: array
          items:
            $ref: '#/components/schemas/BoundTest'
          description: 'Each bound with the firm''s worst figure against it, the gravest first.'
        capacity:
          allOf:
            - $ref: '#/components/schemas/Capacity'
          description: The largest amount of the first new facility.
        remedies:
          type: array
          items:
            $ref: '#/components/schemas/LoanRemedy'
          description: 'For a request that is outside: the smallest believable changes that each make it pass.'
        years:
          type: array
          items:
            $ref: '#/components/schemas/ProjectedYear'
          description: 'The base case. Empty when the statement does not show EBITDA, debt, cash and interest.'
        stress:
          type: object
          oneOf:
            - $ref: '#/components/schemas/StressCase'
          description: 'The same years from worse inputs. Absent when there are none, or revenue is unknown.'
          nullable: true
        security:
          allOf:
            - $ref: '#/components/schemas/Security'
          description: 'The collateral, and the loss to expect on the new facilities.'
        basis:
          allOf:
            - $ref: '#/components/schemas/AppraisalBasis'
          description: The statement's figures that the years start from.
        bounds:
          allOf:
            - $ref: '#/components/schemas/CapacityBounds'
          description: The bounds that applied.
        facilities:
          type: array
          items:
            $ref: '#/components/schemas/ScheduledFacility'
          description: 'Those listed, in their order, and then the assumed ones.'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'lowRate, longTerm, neverRepaid, dueTooSoon, restsOnAssumptions, failsUnderStress, uncollectedSales, unlistedDebt, hiddenDebt, lowInterest, notRenewed, unknownCurrency, looserThanPolicy and counterintuitive, and then the statement''s own. A stored appraisal may also have finalGrade, covenantBroken, covenantUntestable, earlierCovenantBreached and weakGuarantor. More may be added.'
        notes:
          type: array
          items:
            type: string
          description: How each figure was worked out.
          nullable: true
      description: 'A request for credit, set against a firm''s statement. Amounts are thousands of hryvnias.'
    AppraisalBasis:
      required:
        - incomeTax
        - months
        - room
        - uncollected
        - workingCapital
        - year
      type: object
      properties:
        year:
          type: integer
          description: The statement's year.
          format: int32
        months:
          type: integer
          description: The months that the statement covers.
          format: int32
        ageMonths:
          type: integer
          description: The whole months since the period ended. Absent if it has not.
          format: int32
          nullable: true
        flows:
          type: string
          description: 'An evaluation''s `basis`: `trailing` or `scaled`. Absent for a year.'
          nullable: true
        grade:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Grade'
          description: The statement's grade.
          nullable: true
        revenue:
          type: number
          description: Net revenue.
          format: double
          nullable: true
        ebitda:
          type: number
          description: From operations.
          format: double
          nullable: true
        incomeTax:
          type: number
          description: Not below 0.
          format: double
        uncollected:
          type: number
          description: 'The growth of receivables, when they exceed half of revenue.'
          format: double
        workingCapital:
          type: number
          description: 'Lines 1100, 1110, 1125 and 1130, less 1615 and 1635, and not below 0.'
          format: double
        room:
          type: number
          description: The most revolving debt that is renewed.
          format: double
        debt:
          type: number
          description: As the analysis has it.
          format: double
          nullable: true
        interest:
          type: number
          description: Finance costs.
          format: double
          nullable: true
        cash:
          type: number
          description: Cash and current investments.
          format: double
          nullable: true
        equity:
          type: number
          description: Equity.
          format: double
          nullable: true
      description: 'A firm before the loan. Flows are yearly, and an unknown figure is absent.'
    AppraisalRequest:
      required:
        - facilities
        - statement
      type: object
      properties:
        facilities:
          type: array
          items:
            $ref: '#/components/schemas/Facility'
          description: 'Up to 30, of which at least one is new. The capacity and the remedies are those of the first new one. The statement''s debt that is not listed as existing is assumed.'
        collateral:
          type: array
          items:
            $ref: '#/components/schemas/Pledge'
          description: 'Up to 30 pledges for the new facilities. They bear on the expected loss, and not on the verdict.'
          nullable: true
        assumptions:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Forecast'
          description: By default the firm stays as it is.
          nullable: true
        bounds:
          type: object
          oneOf:
            - $ref: '#/components/schemas/OwnBounds'
          description: Bounds in place of the policy's.
          nullable: true
        stress:
          type: object
          oneOf:
            - $ref: '#/components/schemas/OwnStress'
          description: A stress in place of the policy's.
          nullable: true
        statement:
          allOf:
            - $ref: '#/components/schemas/Statement'
          description: 'The statement, as POST /v1/scores takes it.'
      description: 'A statement, and the credit that is asked for on it. Amounts are thousands of hryvnias.'
    AppraisalSummary:
      type: object
      properties:
        id:
          type: integer
          description: Rises with time.
          format: int64
          readOnly: true
        status:
          type: string
          description: 'pending, approved, rejected or replaced. More may be added.'
          readOnly: true
        edrpou:
          type: string
          description: The firm's code.
          readOnly: true
        name:
          type: string
          description: Its name on the day.
          nullable: true
          readOnly: true
        year:
          type: integer
          description: The year of the appraised statement.
          format: int32
          readOnly: true
        months:
          type: integer
          description: The months that it covers.
          format: int32
          readOnly: true
        finalGrade:
          type: string
          description: 'On the day: A to E, unrated or default.'
          readOnly: true
        verdict:
          allOf:
            - $ref: '#/components/schemas/LoanVerdict'
          description: By the base case alone.
          readOnly: true
        failsUnderStress:
          type: boolean
          description: True when a year of stress has a cover under 1.
          readOnly: true
        amount:
          type: number
          description: 'Of all the new facilities, in thousands of hryvnias.'
          format: double
          readOnly: true
        termMonths:
          type: integer
          description: Of the longest of them.
          format: int32
          readOnly: true
        createdAt:
          type: string
          description: When it was stored.
          format: date-time
          readOnly: true
        createdBy:
          type: string
          description: 'Its author: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.'
          readOnly: true
        createdByName:
          type: string
          description: 'The name of that person or key, when it is known.'
          nullable: true
          readOnly: true
        decision:
          type: object
          oneOf:
            - $ref: '#/components/schemas/DecisionView'
          description: Absent until it is taken.
          nullable: true
          readOnly: true
        replaces:
          type: integer
          description: The id of the appraisal that it revises.
          format: int64
          nullable: true
          readOnly: true
        replacedBy:
          type: integer
          description: The id of its revision.
          format: int64
          nullable: true
          readOnly: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'What has moved since a pending one was stored: statementChanged, statementWithdrawn, newerStatement, gradeChanged or policyChanged. For an approved one, covenantBreached. More may be added.'
          nullable: true
      description: A stored appraisal in a list.
    AppraisalSummaryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/AppraisalSummary'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    AppraisalTerms:
      required:
        - facilities
      type: object
      properties:
        facilities:
          type: array
          items:
            $ref: '#/components/schemas/Facility'
          description: 'Up to 30, of which at least one is new. The capacity and the remedies are those of the first new one. The statement''s debt that is not listed as existing is assumed.'
        collateral:
          type: array
          items:
            $ref: '#/components/schemas/Pledge'
          description: 'Up to 30 pledges for the new facilities. They bear on the expected loss, and not on the verdict.'
          nullable: true
        assumptions:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Forecast'
          description: By default the firm stays as it is.
          nullable: true
        bounds:
          type: object
          oneOf:
            - $ref: '#/components/schemas/OwnBounds'
          description: Bounds in place of the policy's.
          nullable: true
        stress:
          type: object
          oneOf:
            - $ref: '#/components/schemas/OwnStress'
          description: A stress in place of the policy's.
          nullable: true
      description: 'What a firm asks for, what it owes and pledges, and what is assumed of it.'
    Assumption:
      type: object
      properties:
        code:
          type: string
          description: 'proxy, closingBalance, priceLevel or unknownFactor.'
        item:
          type: string
          description: The item or factor concerned.
          nullable: true
        text:
          type: string
          description: The assumption in words.
          nullable: true
      description: Something that stood in for a figure that the statement does not give.
    AuditAction:
      enum:
        - created
        - changed
        - archived
        - restored
        - withdrawn
        - revoked
        - approved
        - rejected
      type: string
      description: What was done to it.
    AuditEntry:
      type: object
      properties:
        id:
          type: integer
          description: Rises with time.
          format: int64
        at:
          type: string
          description: When it was made.
          format: date-time
        by:
          type: string
          description: 'Who made it: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.'
        subject:
          allOf:
            - $ref: '#/components/schemas/AuditSubject'
          description: The kind of thing.
        subjectId:
          type: string
          description: 'The firm''s code, the id of the model, key or book, or `policy`.'
        action:
          allOf:
            - $ref: '#/components/schemas/AuditAction'
          description: What was done.
        before:
          type: object
          additionalProperties: { }
          description: What it was. Absent when it is new.
          nullable: true
        after:
          type: object
          additionalProperties: { }
          description: What it became. Absent when it was withdrawn.
          nullable: true
        byName:
          type: string
          description: 'The name of the person or key that made it, when it is known.'
          nullable: true
      description: One change.
    AuditEntryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/AuditEntry'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    AuditSubject:
      enum:
        - enterprise
        - outcome
        - model
        - key
        - book
        - policy
        - default
        - override
        - appraisal
        - review
      type: string
      description: The kind of thing that was changed.
    BacktestReport:
      required:
        - alreadyFailed
        - common
        - events
        - firms
        - horizonMonths
        - results
        - slices
        - warnings
        - year
      type: object
      properties:
        year:
          type: integer
          description: The year of the filings.
          format: int32
        horizonMonths:
          type: integer
          description: The months after the year's end in which a failure counts.
          format: int32
        event:
          allOf:
            - $ref: '#/components/schemas/FailureEvent'
          description: What counted as a failure.
        kved:
          type: string
          description: 'The industries that the test was limited to, joined by commas.'
          nullable: true
        firms:
          type: integer
          description: The firms tested.
          format: int32
        events:
          type: integer
          description: Those that failed within the horizon.
          format: int32
        alreadyFailed:
          type: integer
          description: Firms left out because they had failed by the year's end.
          format: int32
        results:
          type: array
          items:
            $ref: '#/components/schemas/ModelBacktest'
          description: Each model on the firms that it can score.
        common:
          allOf:
            - $ref: '#/components/schemas/Slice'
          description: The models on the firms that all of them can score. A model that scores nobody is left out.
        slices:
          type: array
          items:
            $ref: '#/components/schemas/Slice'
          description: 'The models by KVED division, by form, and by total assets in hryvnias.'
        compareYear:
          type: integer
          description: 'The year that stability is measured against, when filings are stored for it.'
          format: int32
          nullable: true
        defaultRates:
          type: object
          oneOf:
            - $ref: '#/components/schemas/DefaultRates'
          description: 'For the event `default`: how often each grade defaulted, beside what the policy expects.'
          nullable: true
        warnings:
          type: array
          items:
            type: string
          description: Reasons to read the figures with care.
      description: How well each model foresaw the failures that followed one year's filings.
    BacktestRequest:
      required:
        - year
      type: object
      properties:
        year:
          type: integer
          description: The year of the stored filings.
          format: int32
        horizonMonths:
          type: integer
          description: 'The months after that year''s end in which a failure counts. It is 36 unless given, or 12 for `default`.'
          format: int32
          nullable: true
        event:
          type: string
          oneOf:
            - $ref: '#/components/schemas/FailureEvent'
          description: '`bankruptcy`, the default, is a stored outcome. `distress` is read from the next year''s stored filings, needs no outcomes, and has a horizon of 12 months. `default` is a recorded default, or arrears in any book beyond the policy''s limit.'
          nullable: true
        kved:
          type: string
          description: 'Takes only firms of these KVED divisions, groups or classes, joined by commas: `01,10.7`.'
          nullable: true
        models:
          type: array
          items:
            type: string
          description: 'Model ids, `all`, `rating` for the grade, or `summary` for the vote. The default is the default set.'
          nullable: true
        compareYear:
          type: integer
          description: The year to measure population stability against. The default is the year before.
          format: int32
          nullable: true
        book:
          type: string
          description: 'The id of a book, to test only its borrowers.'
          nullable: true
      description: Which filings and models to test.
    Balance:
      required:
        - end
      type: object
      properties:
        start:
          type: object
          additionalProperties:
            type: number
            format: double
            nullable: true
          description: At the start of the year. Averages and estimates of depreciation use it.
          nullable: true
        end:
          type: object
          additionalProperties:
            type: number
            format: double
            nullable: true
          description: At the end of the period.
      description: The balance sheet at two dates.
    BalanceKind:
      enum:
        - closing
        - averages
      type: string
      description: 'What a balance sheet''s amounts are: those at the period''s end, or the period''s averages.'
    BalanceLiquidity:
      required:
        - conditions
        - groups
        - text
      type: object
      properties:
        groups:
          allOf:
            - $ref: '#/components/schemas/LiquidityGroups'
          description: The amount in each group.
        conditions:
          type: array
          items:
            $ref: '#/components/schemas/LiquidityCondition'
          description: 'The four conditions, each with the lines of its two groups, since textbooks differ on those.'
        liquid:
          type: boolean
          description: 'Whether all four hold. Absent when the balance is empty, or that depends on unknown lines.'
          nullable: true
        text:
          type: string
          description: 'The result in words, or why there is none.'
      description: 'The liquidity of the balance sheet, by four groups of assets and four of their sources.'
    Beaver:
      type: object
      properties:
        ratio:
          type: number
          description: 'Beaver''s ratio: net profit and depreciation to liabilities.'
          format: double
          nullable: true
        indicators:
          type: array
          items:
            $ref: '#/components/schemas/BeaverIndicator'
          description: 'That ratio, and then the other four.'
      description: 'Beaver''s five indicators, beside what textbooks give for his groups of firms.'
    BeaverGroup:
      enum:
        - sound
        - fiveYearsBefore
        - oneYearBefore
      type: string
      description: 'Beaver''s groups: sound firms, and failed ones five years and one year before they failed.'
    BeaverIndicator:
      required:
        - fiveYearsBefore
        - formula
        - id
        - name
        - oneYearBefore
        - sound
      type: object
      properties:
        id:
          type: string
          description: 'The ratio in item names, such as `netProfit/totalAssets`.'
        name:
          type: string
          description: Its name.
        formula:
          type: string
          description: In the lines or names that the statement supplied.
        value:
          type: number
          description: 'Absent when a line is unknown, or the denominator is not positive.'
          format: double
          nullable: true
        previous:
          type: number
          description: The value of the year before.
          format: double
          nullable: true
        sound:
          allOf:
            - $ref: '#/components/schemas/BeaverRange'
          description: The value among sound firms.
        fiveYearsBefore:
          allOf:
            - $ref: '#/components/schemas/BeaverRange'
          description: The value five years before failure.
        oneYearBefore:
          allOf:
            - $ref: '#/components/schemas/BeaverRange'
          description: The value one year before failure.
        nearest:
          type: string
          oneOf:
            - $ref: '#/components/schemas/BeaverGroup'
          description: The soundest of the groups that the firm's value is nearest to. It is no forecast.
          nullable: true
      description: One of Beaver's indicators.
    BeaverRange:
      type: object
      properties:
        from:
          type: number
          description: The least. Absent for "up to".
          format: double
          nullable: true
        to:
          type: number
          description: The most.
          format: double
      description: A group's typical values.
    BetterWhen:
      enum:
        - higher
        - lower
      type: string
      description: Which way a ratio is better.
    BinDefinition:
      required:
        - points
      type: object
      properties:
        below:
          type: number
          description: 'The upper bound, which belongs to the next range.'
          format: double
          nullable: true
        upTo:
          type: number
          description: 'The upper bound, which belongs to this range.'
          format: double
          nullable: true
        points:
          type: number
          description: What a value in this range earns.
          format: double
      description: A row of a scorecard's range table.
    BookDateView:
      type: object
      properties:
        asOf:
          type: string
          description: The date that its loans stood on.
          format: date
        loans:
          type: integer
          description: How many loans it has.
          format: int32
        firms:
          type: integer
          description: How many borrowers.
          format: int32
        exposure:
          type: number
          description: 'What they owe together, in thousands of hryvnias. Absent when it has no exposures.'
          format: double
          nullable: true
        uploadedAt:
          type: string
          description: When it was stored.
          format: date-time
        uploadedBy:
          type: string
          description: Who stored it.
        rates:
          type: object
          additionalProperties:
            type: number
            format: double
          description: 'The hryvnias for a unit of each currency, as they were given.'
          nullable: true
        closedAt:
          type: string
          description: 'When it was closed, if it is.'
          format: date-time
          nullable: true
        closedBy:
          type: string
          description: Who closed it.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: What its upload warned of.
          nullable: true
      description: A book on one date.
    BookDateViewPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/BookDateView'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    BookEntry:
      type: object
      properties:
        edrpou:
          type: string
          description: Its code.
        exposure:
          type: number
          description: 'What it owes, in thousands of hryvnias.'
          format: double
          nullable: true
      description: A borrower in a book.
    BookExposure:
      type: object
      properties:
        book:
          type: string
          description: Its id.
        asOf:
          type: string
          description: The date of its latest list.
          format: date
        borrowers:
          type: integer
          description: How many of them are in that list.
          format: int32
        exposure:
          type: number
          description: In thousands of hryvnias. Absent when the list has no amounts.
          format: double
          nullable: true
        group:
          type: string
          description: The group's name. Absent for a firm alone.
          nullable: true
        shareOfTier1Capital:
          type: number
          description: 'The exposure as a share of the policy''s tier 1 capital, once that is set.'
          format: double
          nullable: true
      description: 'What some borrowers owe in one book. Books may overlap, so they are never added up.'
    BookPledge:
      type: object
      properties:
        id:
          type: string
          description: 'With one, it counts once in the book, though each of its loans lists its whole value.'
          nullable: true
        kind:
          type: string
          description: One of the policy's kinds. Any other counts for nothing.
        value:
          type: number
          description: 'In thousands of hryvnias, whatever its currency.'
          format: double
        currency:
          type: string
          description: The ISO letters of the currency that it was valued in.
      description: Something pledged against a loan in a book.
    BookRisk:
      type: object
      properties:
        book:
          type: string
          description: The book's id.
        asOf:
          type: string
          description: 'The date on which grades, bankruptcies and defaults are taken.'
          format: date
        snapshotDate:
          type: string
          description: 'The date of the loans: the book''s latest up to `asOf`.'
          format: date
        policyVersion:
          type: integer
          description: The version of the policy that the figures used.
          format: int32
        closedAt:
          type: string
          description: When this date was closed. Absent while it is open.
          format: date-time
          nullable: true
        closedBy:
          type: string
          description: Who closed it.
          nullable: true
        notices:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'What the figures are not: `notIfrs9` always, and `standIn` until the bank sets its probabilities.'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: What could make the figures mislead. Absent when nothing does.
          nullable: true
        total:
          allOf:
            - $ref: '#/components/schemas/RiskTotal'
          description: The whole book.
        defaultShare:
          type: number
          description: 'The share of the exposure that is in default, from 0 to 1.'
          format: double
        tier1Capital:
          type: number
          description: 'The policy''s tier 1 capital, in thousands of hryvnias, once it is set.'
          format: double
          nullable: true
        byGrade:
          type: array
          items:
            $ref: '#/components/schemas/RiskRow'
          description: 'By final grade: `A` to `E`, `unrated` and `default`.'
        byClass:
          type: array
          items:
            $ref: '#/components/schemas/RiskRow'
          description: 'By the bank''s class: `1` to `10`, and `none`. A borrower is counted under its worst.'
        byIndustry:
          type: array
          items:
            $ref: '#/components/schemas/RiskRow'
          description: 'By the letter of the KVED section, or `none`, from the largest exposure.'
        byCurrency:
          type: array
          items:
            $ref: '#/components/schemas/RiskRow'
          description: 'By the currency lent, from the largest exposure. A borrower is counted with its largest loan.'
        byPastDue:
          type: array
          items:
            $ref: '#/components/schemas/RiskRow'
          description: 'By days past due: `0`, `1-30`, `31-60`, `61-90` and `over90`. A borrower is counted with its worst loan.'
        largest:
          type: array
          items:
            $ref: '#/components/schemas/LargeExposure'
          description: 'The 20 groups, or borrowers outside any, with the largest exposure.'
        disagreements:
          type: array
          items:
            $ref: '#/components/schemas/Disagreement'
          description: Up to 20 borrowers whose final grade and class disagree. First are those where only one says default.
        disagreementCount:
          type: integer
          description: How many disagree in all. The workbook lists every one.
          format: int32
        overrides:
          type: array
          items:
            $ref: '#/components/schemas/OverriddenBorrower'
          description: 'Every borrower with an override in force, from the largest exposure.'
          nullable: true
        change:
          type: object
          oneOf:
            - $ref: '#/components/schemas/RiskChange'
          description: Since the snapshot before. Absent when there is none.
          nullable: true
      description: A book's loans added up. Each breakdown comes to `total` exactly.
    BookTotal:
      type: object
      properties:
        firms:
          type: integer
          description: How many borrowers it has.
          format: int32
        exposure:
          type: number
          description: 'What they owe together, in thousands of hryvnias.'
          format: double
          nullable: true
        asOf:
          type: string
          description: The date that it is of.
          format: date
          nullable: true
      description: A stored book's size.
    BookView:
      type: object
      properties:
        id:
          type: string
          description: Its name.
        firms:
          type: integer
          description: How many borrowers it has.
          format: int32
        exposure:
          type: number
          description: 'What they owe together, in thousands of hryvnias. Absent when it has no exposures.'
          format: double
          nullable: true
        updatedAt:
          type: string
          description: When it last changed.
          format: date-time
        updatedBy:
          type: string
          description: Who changed it.
        asOf:
          type: string
          description: The date that the figures are of.
          format: date
          nullable: true
        asOfSource:
          type: string
          description: 'After an upload: where that date came from. It is request, title or today.'
          nullable: true
        loans:
          type: integer
          description: How many loans it has.
          format: int32
          nullable: true
        items:
          type: array
          items:
            $ref: '#/components/schemas/BookEntry'
          description: 'When one book is read: its borrowers, in the order of their codes.'
          nullable: true
        read:
          type: object
          oneOf:
            - $ref: '#/components/schemas/ListReading'
          description: 'After an upload: the sheets, columns and unit that were taken, and what was not used.'
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'After an upload: what to check in the reading.'
          nullable: true
        dryRun:
          type: boolean
          description: 'True when nothing was stored, and the answer says what would be.'
          nullable: true
        firstRows:
          type: array
          items:
            $ref: '#/components/schemas/PreviewRow'
          description: 'In a dry run: the first ten rows that were read.'
          nullable: true
        replaces:
          type: object
          oneOf:
            - $ref: '#/components/schemas/BookTotal'
          description: 'In a dry run, for a caller who may read: what is stored for that date, or else for the last one before it.'
          nullable: true
      description: 'A book on the date that it shows or, after an upload, on the date that was uploaded.'
    BookViewPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/BookView'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    BookWatchList:
      required:
        - items
        - total
      type: object
      properties:
        book:
          type: string
          description: The book's id.
        asOf:
          type: string
          description: 'The date on which grades, bankruptcies and defaults are taken.'
          format: date
        snapshotDate:
          type: string
          description: 'The date of the loans: the book''s latest up to `asOf`.'
          format: date
        policyVersion:
          type: integer
          description: The version of the policy that the figures used.
          format: int32
        closedAt:
          type: string
          description: When this date was closed. Absent while it is open.
          format: date-time
          nullable: true
        closedBy:
          type: string
          description: Who closed it.
          nullable: true
        notices:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'What the figures are not: `notIfrs9` always, and `standIn` until the bank sets its probabilities.'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: What could make the figures mislead. Absent when nothing does.
          nullable: true
        total:
          allOf:
            - $ref: '#/components/schemas/RiskTotal'
          description: 'All the borrowers that pass the filters, on every page.'
        items:
          type: array
          items:
            $ref: '#/components/schemas/WatchedBorrower'
          description: The borrowers.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
      description: A page of a book's watch list.
    Borrower:
      required:
        - archived
        - edrpou
        - grade
        - previousGrade
        - rough
        - stored
      type: object
      properties:
        edrpou:
          type: string
          description: Its code.
        name:
          type: string
          description: 'Its name, where one is stored.'
          nullable: true
        kved:
          type: string
          description: Its industry.
          nullable: true
        grade:
          allOf:
            - $ref: '#/components/schemas/GradeGroup'
          description: 'Its grade in the portfolio''s year, or why there is none.'
        rough:
          type: boolean
          description: Whether that grade rests on much that is unknown or implausible.
        previousGrade:
          allOf:
            - $ref: '#/components/schemas/GradeGroup'
          description: 'The grade of its figures in the year before, or why there is none.'
        exposure:
          type: number
          description: 'What it owes, in thousands of hryvnias.'
          format: double
          nullable: true
        assets:
          type: number
          description: 'Its total assets in the year, in thousands of hryvnias.'
          format: double
          nullable: true
        lastFiledYear:
          type: integer
          description: Its latest stored year up to the portfolio's. Absent when there is none.
          format: int32
          nullable: true
        stored:
          type: boolean
          description: False when the book is all that is known of it.
        archived:
          type: boolean
          description: 'Whether it is archived, which does not take it out of a book.'
        reason:
          type: object
          oneOf:
            - $ref: '#/components/schemas/WatchReason'
          description: Why it is on the watch list.
          nullable: true
      description: A firm in a portfolio.
    BorrowerPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Borrower'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    BoundTest:
      required:
        - name
        - passes
      type: object
      properties:
        name:
          type: string
          description: 'equity, grade, debtServiceCover or netDebtToEbitda. More may be added.'
        passes:
          type: boolean
          description: False too when the figure is unknown.
        year:
          type: integer
          description: 'The worst year, where 0 is the day of drawing. Absent for equity and the grade.'
          format: int32
          nullable: true
        value:
          type: number
          description: 'The figure in that year, or the equity after the loan. Absent when unknown or without meaning.'
          format: double
          nullable: true
        bound:
          type: number
          description: What it is held to.
          format: double
          nullable: true
        grade:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Grade'
          description: 'For the grade: the worst of those before and after the loans.'
          nullable: true
        text:
          type: string
          description: The same in words.
          nullable: true
      description: 'A bound, and how near the firm comes to it.'
    BusinessEvent:
      required:
        - type
      type: object
      properties:
        termMonths:
          type: integer
          description: 'newLoan: up to 12 makes it a current liability, and more a long-term one. The default is 36.'
          format: int32
          nullable: true
        ratePercent:
          type: number
          description: 'newLoan: yearly interest, charged to the period. The default is 20.'
          format: double
          nullable: true
        use:
          type: string
          oneOf:
            - $ref: '#/components/schemas/LoanUse'
          description: 'newLoan: what the money buys. The default is workingCapital.'
          nullable: true
        type:
          allOf:
            - $ref: '#/components/schemas/EventType'
          description: The kind of event.
        amount:
          type: number
          description: 'In thousands of hryvnias, for every event but the two shocks.'
          format: double
          nullable: true
        percent:
          type: number
          description: 'revenueShock and costShock: the change, such as -20. writeOff: the share of the asset, in place of an amount.'
          format: double
          nullable: true
        variableCostPercent:
          type: number
          description: 'revenueShock: the share of the cost of sales that moves with revenue, from 0 (a fall in prices) to 100 (a fall in volume, the default).'
          format: double
          nullable: true
        asset:
          type: string
          oneOf:
            - $ref: '#/components/schemas/WrittenOffAsset'
          description: 'writeOff: the asset. The default is receivables.'
          nullable: true
      description: 'Something that happens to a firm, posted to both sides of its books.'
    Calibration:
      type: object
      properties:
        expectedEvents:
          type: number
          description: The sum of the probabilities.
          format: double
        events:
          type: integer
          description: The failures seen.
          format: int32
        brier:
          type: number
          description: The mean squared error of the probabilities.
          format: double
        deciles:
          type: array
          items:
            $ref: '#/components/schemas/CalibrationGroup'
          description: 'Ten equal groups, from the lowest probability up.'
      description: How near a model's probabilities come to what happened.
    CalibrationGroup:
      type: object
      properties:
        firms:
          type: integer
          description: How many.
          format: int32
        expectedEvents:
          type: number
          description: The sum of their probabilities.
          format: double
        events:
          type: integer
          description: How many failed.
          format: int32
      description: Firms with similar probabilities.
    Cap:
      enum:
        - noRevenue
        - negativeEquity
      type: string
      description: A fact that limits the grade.
    Capacity:
      required:
        - limitedBy
        - rough
      type: object
      properties:
        amount:
          type: number
          description: 'In thousands of hryvnias, rounded down to four digits. Zero when not even one thousand keeps the bounds, and absent when it cannot be worked out.'
          format: double
          nullable: true
        limitedBy:
          allOf:
            - $ref: '#/components/schemas/CapacityLimit'
          description: 'The bound that a larger loan breaks, or why there is no amount.'
        rough:
          type: boolean
          description: 'True when an amount rests on a rough rating, on part of a year, or on income other than sales, or exceeds the firm''s assets; when current liabilities exceed current assets by more than EBITDA; when finance costs suggest debt on other lines; or when it rests on assumptions, on an unlikely rate or term, on a line for fixed assets that is never repaid, or on cash that comes in after the loan is due.'
        text:
          type: string
          description: The same in words.
          nullable: true
      description: The largest new loan that passes every test.
    CapacityBounds:
      type: object
      properties:
        minDebtServiceCover:
          type: number
          description: The least cash available for each hryvnia of a year's interest and principal. The default is 1.2.
          format: double
        maxNetDebtToEbitda:
          type: number
          description: The most net debt for each hryvnia of EBITDA. The default is 4.
          format: double
        minEquity:
          type: number
          description: 'Equity must stay above this, in thousands of hryvnias. The default is 0.'
          format: double
        worstGrade:
          allOf:
            - $ref: '#/components/schemas/Grade'
          description: The worst grade allowed. The default is C.
      description: What a firm must still meet after a loan.
    CapacityLimit:
      enum:
        - equity
        - grade
        - debtServiceCover
        - netDebtToEbitda
        - noRevenue
        - notRated
        - unknownFigures
        - amountLimit
      type: string
      description: "What sets a capacity. The first four are its bounds. A firm with `noRevenue` can borrow nothing, and one that is\n`notRated` or has `unknownFigures` has no capacity to state. `amountLimit` is the most that a statement can hold."
    CashCycle:
      required:
        - inventoryDays
        - operatingCashFlow
        - payableDays
        - receivableDays
      type: object
      properties:
        receivableDays:
          allOf:
            - $ref: '#/components/schemas/KeyFigure'
          description: 'Closing trade receivables, in days of revenue.'
        inventoryDays:
          allOf:
            - $ref: '#/components/schemas/KeyFigure'
          description: 'Closing inventories, in days of the cost of sales.'
        payableDays:
          allOf:
            - $ref: '#/components/schemas/KeyFigure'
          description: 'Closing trade payables, in days of the cost of sales.'
        operatingCashFlow:
          allOf:
            - $ref: '#/components/schemas/KeyFigure'
          description: 'An estimate from the two balances: net profit and depreciation, less the growth of working capital other than cash and debt. It is the period''s own, after interest and tax.'
        text:
          type: string
          description: 'How they were worked out, and why any is absent.'
          nullable: true
      description: 'How long money stays in working capital, and how much cash the business brings in.'
    ChangePart:
      type: object
      properties:
        loans:
          type: integer
          description: How many loans.
          format: int32
        borrowers:
          type: integer
          description: How many borrowers. One with loans in several rows of a breakdown is counted in one of them.
          format: int32
        exposure:
          type: number
          description: What is owed.
          format: double
        exposureAtDefault:
          type: number
          description: 'That, and the policy''s share of the undrawn limits.'
          format: double
        unsecured:
          type: number
          description: The exposure at default that collateral does not cover.
          format: double
        expectedLoss:
          type: number
          description: 'A one-year estimate for management, and no allowance under IFRS 9.'
          format: double
        count:
          type: integer
          description: How many borrowers the part has. `borrowers` is the change in their number.
          format: int32
      description: 'What some borrowers added to each of a book''s totals, or took from it.'
    Classification:
      type: object
      properties:
        eventsFlagged:
          type: integer
          description: Failures in a high-risk zone.
          format: int32
        eventsMissed:
          type: integer
          description: Failures outside one.
          format: int32
        survivorsFlagged:
          type: integer
          description: Survivors in a high-risk zone.
          format: int32
        survivorsCleared:
          type: integer
          description: Survivors outside one.
          format: int32
      description: Firms by what happened and by whether the model put them in a high-risk zone.
    Coefficient:
      type: object
      properties:
        name:
          type: string
          description: '`intercept`, a formula, or a column''s heading.'
        estimate:
          type: number
          description: 'The weight. In an additive fit, the rise in points from the first knot to the last.'
          format: double
        standardError:
          type: number
          description: Its standard error.
          format: double
          nullable: true
        statistic:
          type: number
          description: 'Student''s t, or Wald''s z for the logistic methods.'
          format: double
          nullable: true
        pValue:
          type: number
          description: The two-sided p-value.
          format: double
          nullable: true
        bins:
          type: array
          items:
            $ref: '#/components/schemas/BinDefinition'
          description: A scorecard's range table for the factor. Points are weights of evidence.
          nullable: true
        knots:
          type: array
          items:
            $ref: '#/components/schemas/KnotDefinition'
          description: An additive model's broken line for the factor.
          nullable: true
      description: 'One weight and its uncertainty. After selection or binning, the p-value is on the hopeful side.'
    ColumnReading:
      type: object
      properties:
        column:
          type: string
          description: Its letter.
        heading:
          type: string
          description: 'All the header''s rows above it, as one text.'
        field:
          type: string
          description: 'What it was read as: edrpou, exposure, date, or another field that `columns` can name.'
          nullable: true
        sum:
          type: number
          description: 'For a book''s column of amounts: their sum, in the column''s own unit.'
          format: double
          nullable: true
      description: A column of a list.
    CovenantTerms:
      required:
        - metric
      type: object
      properties:
        metric:
          type: string
          description: 'debtServiceCover, netDebtToEbitda, equityToAssets, currentRatio or grade. More may be added.'
        min:
          description: 'The least debtServiceCover, equityToAssets (a fraction) or currentRatio. For grade, a letter from A to D: the worst that is allowed.'
        max:
          description: 'The most netDebtToEbitda. For grade, it means the same as `min`.'
      description: A bound that the borrower undertakes to keep.
    CovenantView:
      required:
        - metric
      type: object
      properties:
        metric:
          type: string
          description: 'debtServiceCover, netDebtToEbitda, equityToAssets, currentRatio or grade. More may be added.'
        min:
          description: 'The least debtServiceCover, equityToAssets (a fraction) or currentRatio. For grade, a letter from A to D: the worst that is allowed.'
        max:
          description: 'The most netDebtToEbitda. For grade, it means the same as `min`.'
        appraisal:
          type: integer
          description: The appraisal's id.
          format: int64
          readOnly: true
        text:
          type: string
          description: The covenant in words.
          readOnly: true
        until:
          type: string
          description: 'The day on which the last new facility ends, or on which a revision was approved.'
          format: date
          readOnly: true
        inForce:
          type: boolean
          description: 'False once the facilities have ended, or a revision has been approved.'
          readOnly: true
        status:
          type: string
          description: 'met, breached, unknown or overdue. More may be added.'
          readOnly: true
        watched:
          type: boolean
          description: 'True while a breach is neither mended nor waived, and so is on the watch list.'
          readOnly: true
        breachKey:
          type: string
          description: Stays the same while that breach does. A waiver may quote it.
          nullable: true
          readOnly: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/PeriodResult'
          description: Oldest first.
          readOnly: true
      description: 'A covenant of an approved appraisal, with its result in each later period.'
    CovenantViewPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/CovenantView'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    CreditRequest:
      required:
        - conclusion
        - facilities
      type: object
      properties:
        facilities:
          type: array
          items:
            $ref: '#/components/schemas/Facility'
          description: 'Up to 30, of which at least one is new. The capacity and the remedies are those of the first new one. The statement''s debt that is not listed as existing is assumed.'
        collateral:
          type: array
          items:
            $ref: '#/components/schemas/Pledge'
          description: 'Up to 30 pledges for the new facilities. They bear on the expected loss, and not on the verdict.'
          nullable: true
        assumptions:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Forecast'
          description: By default the firm stays as it is.
          nullable: true
        bounds:
          type: object
          oneOf:
            - $ref: '#/components/schemas/OwnBounds'
          description: Bounds in place of the policy's.
          nullable: true
        stress:
          type: object
          oneOf:
            - $ref: '#/components/schemas/OwnStress'
          description: A stress in place of the policy's.
          nullable: true
        conclusion:
          type: string
          description: 'The analyst''s, in up to 1,500 characters and 15 lines, which is what the memo has room for.'
        purpose:
          type: string
          description: 'What the credit is for, in up to 200 characters.'
          nullable: true
        covenants:
          type: array
          items:
            $ref: '#/components/schemas/CovenantTerms'
          description: One at most on each metric.
          nullable: true
        guarantors:
          type: array
          items:
            type: string
          description: The EDRPOU codes of up to 10 other stored firms. They bear on neither the verdict nor the loss.
          nullable: true
        replaces:
          type: integer
          description: The id of the firm's appraisal that this one revises.
          format: int64
          nullable: true
      description: 'The credit that a stored firm asks for, and what the analyst proposes. Amounts are thousands of hryvnias.'
    CrossValidationReport:
      required:
        - coverage
        - events
        - firms
        - foldAucs
        - folds
      type: object
      properties:
        folds:
          type: integer
          description: The number of folds.
          format: int32
        firms:
          type: integer
          description: 'The firms measured: those that both the final model and their fold''s could score.'
          format: int32
        events:
          type: integer
          description: The failures among them.
          format: int32
        coverage:
          type: number
          description: Their share of the whole sample.
          format: double
        auc:
          type: number
          description: The AUC of all out-of-fold forecasts together.
          format: double
          nullable: true
        aucInterval:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Interval'
          description: DeLong's interval for it.
          nullable: true
        ks:
          type: number
          description: The Kolmogorov-Smirnov statistic.
          format: double
          nullable: true
        foldAucs:
          type: array
          items:
            type: number
            format: double
          description: Each fold's own AUC.
        aucWithoutSize:
          type: number
          description: 'The AUC of the score alone, for a model with size factors.'
          format: double
          nullable: true
        aucBySize:
          type: object
          additionalProperties:
            type: number
            format: double
          description: 'For filings, the AUC by total assets in hryvnias: under1m, 1mTo10m and from10m.'
          nullable: true
        calibration:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Calibration'
          description: For a model that gives a probability.
          nullable: true
        grades:
          type: object
          oneOf:
            - $ref: '#/components/schemas/GradeReport'
          description: 'For a model with grades: how they did, after caps and cautions.'
          nullable: true
        gradesFrom10m:
          type: object
          oneOf:
            - $ref: '#/components/schemas/GradeReport'
          description: The same for firms with assets from 10 million hryvnias.
          nullable: true
        distress:
          type: array
          items:
            $ref: '#/components/schemas/DistressReport'
          description: 'With `distressWeight`: the year whose distress was fitted, then the next one if it is stored.'
          nullable: true
      description: 'Stratified cross-validation. Binning, clipping and selection are done afresh inside each fold.'
    CurrentEvaluation:
      required:
        - form
        - months
        - results
        - summary
        - warnings
        - year
      type: object
      properties:
        edrpou:
          type: string
          description: 'The enterprise''s code, when the statement gives one.'
          nullable: true
        name:
          type: string
          description: 'The enterprise''s name, when the statement gives one.'
          nullable: true
        year:
          type: integer
          description: The statement's year.
          format: int32
        months:
          type: integer
          description: The months that the statement covers.
          format: int32
        basis:
          type: string
          description: 'How the flows of a period other than a year were made a year''s: `trailing` for the last twelve months, or `scaled` by 12/months. It is absent for a year.'
          nullable: true
        trailingIncome:
          type: object
          additionalProperties:
            type: number
            format: double
          description: 'On the `trailing` basis, the income that was rated: this period, plus the last full year, less the same period of last year. It has the keys of a statement''s `income`.'
          nullable: true
        form:
          allOf:
            - $ref: '#/components/schemas/Form'
          description: The form that the statement was read as.
        consolidated:
          type: boolean
          description: True when the statement is of the enterprise's group. It is absent for the enterprise's own.
          nullable: true
        rating:
          allOf:
            - $ref: '#/components/schemas/Rating'
          description: The verdict to act on. It does not depend on which models were asked for.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: Faults of the statement that did not stop it from being scored.
        summary:
          allOf:
            - $ref: '#/components/schemas/Summary'
          description: The published models' vote. It does not depend on which models were asked for.
        results:
          type: array
          items:
            $ref: '#/components/schemas/ModelResult'
          description: One result for each model asked for.
        revision:
          type: integer
          description: 'Counts from 1, and is the ETag.'
          format: int32
          readOnly: true
        href:
          type: string
          description: The path that shows this revision as it was answered when it was stored. An export has none.
          nullable: true
        release:
          type: string
          description: 'The release that scored it. Absent for releases up to 4f5d9be, which did not say.'
          nullable: true
          readOnly: true
        notRecorded:
          type: array
          items:
            type: string
          description: 'At a revision''s own address: what cannot be shown as it was. `rating` and `release` were not kept by early releases. `explanation` means that today''s release reads the statement differently. More may be added.'
          nullable: true
          readOnly: true
        createdAt:
          type: string
          description: When the revision was written.
          format: date-time
          readOnly: true
        createdBy:
          type: string
          description: 'Who wrote it: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.'
          readOnly: true
        createdByName:
          type: string
          description: 'The name of that person or key, when it is known.'
          nullable: true
          readOnly: true
        source:
          allOf:
            - $ref: '#/components/schemas/RevisionSource'
          description: What wrote it.
          readOnly: true
        importId:
          type: string
          description: The import that wrote it.
          format: uuid
          nullable: true
          readOnly: true
        undoneImportId:
          type: string
          description: The import whose undoing wrote it.
          format: uuid
          nullable: true
          readOnly: true
        restores:
          type: integer
          description: 'The revision that an undo, or the restoring of a withdrawn year, put back.'
          format: int32
          nullable: true
          readOnly: true
        fileName:
          type: string
          description: 'The file that held the statement, or the files of its two forms.'
          nullable: true
          readOnly: true
        uploadSha256:
          type: string
          description: 'The SHA-256 of the upload that held the file, in hexadecimal.'
          nullable: true
          readOnly: true
        filedOn:
          type: string
          description: 'The date of filing, where the file gave one as `D_FILL`.'
          format: date
          nullable: true
          readOnly: true
        statement:
          allOf:
            - $ref: '#/components/schemas/Statement'
          description: 'The figures that were scored, with any opening balance taken from the year before.'
          readOnly: true
        finalGradeDecidedBy:
          type: string
          description: 'The step that decided `rating.finalGrade`, as a loan''s `decidedBy` names it.'
          readOnly: true
        override:
          type: object
          oneOf:
            - $ref: '#/components/schemas/OverrideView'
          description: The override in force. Absent when there is none.
          nullable: true
      description: 'The latest period''s evaluation, with the firm''s final grade today.'
    DebtService:
      type: object
      properties:
        ebitda:
          type: number
          description: 'Operating profit before depreciation, without financial and other gains.'
          format: double
          nullable: true
        debt:
          type: number
          description: 'Loans, notes issued and other borrowings, without trade credit.'
          format: double
          nullable: true
        netDebt:
          type: number
          description: Debt less cash and current financial investments. It is negative when they exceed the debt.
          format: double
          nullable: true
        interest:
          type: number
          description: A year's interest.
          format: double
          nullable: true
        principal:
          type: number
          description: The debt to be repaid within a year. Short-term loans count only as far as they exceed the working capital.
          format: double
          nullable: true
        payments:
          type: number
          description: 'That principal, and the coming year''s interest on the debt as it is repaid.'
          format: double
          nullable: true
        cashAvailable:
          type: number
          description: EBITDA less income tax and uncollected sales.
          format: double
          nullable: true
        netDebtToEbitda:
          type: number
          description: Net debt over EBITDA. Absent unless both are positive.
          format: double
          nullable: true
        interestCover:
          type: number
          description: EBITDA over interest. Absent unless both are positive.
          format: double
          nullable: true
        debtServiceCover:
          type: number
          description: Cash available over payments. Absent unless both are positive.
          format: double
          nullable: true
        text:
          type: string
          description: The figures in words.
          nullable: true
        assumptions:
          type: array
          items:
            type: string
          description: 'What counts as debt, and what stood in for figures that the statement does not give.'
          nullable: true
      description: 'How well earnings carry the debt. Amounts are thousands of hryvnias, and flows are yearly. A figure is absent when it is unknown or has no meaning, and `text` says why.'
    DecisionRequest:
      required:
        - approved
      type: object
      properties:
        approved:
          type: boolean
          description: 'True to approve, and false to reject.'
        comment:
          type: string
          description: 'Why, in up to 2,000 characters.'
          nullable: true
      description: An approver's decision.
    DecisionView:
      type: object
      properties:
        approved:
          type: boolean
          description: False when it was rejected.
        comment:
          type: string
          description: The approver's words.
          nullable: true
        decidedBy:
          type: string
          description: 'Who took it: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.'
        decidedAt:
          type: string
          description: When.
          format: date-time
        selfDecided:
          type: boolean
          description: 'True when its author took it, as only the open mode allows.'
        keysMadeBy:
          type: string
          description: 'Who made both the author''s key and the approver''s, if one caller did.'
          nullable: true
        decidedByName:
          type: string
          description: 'The name of the person or key that took it, when it is known.'
          nullable: true
          readOnly: true
      description: A decision on record. It never changes.
    DefaultInput:
      required:
        - date
        - edrpou
      type: object
      properties:
        edrpou:
          type: string
          description: The firm's code.
        date:
          type: string
          description: When it defaulted.
          format: date
        curedOn:
          type: string
          description: When it was cured. From that day it no longer counts.
          format: date
          nullable: true
      description: A borrower's default.
    DefaultProbabilities:
      type: object
      properties:
        A:
          type: number
          description: For grade A.
          format: double
        B:
          type: number
          description: For grade B.
          format: double
        C:
          type: number
          description: For grade C.
          format: double
        D:
          type: number
          description: For grade D.
          format: double
        E:
          type: number
          description: For grade E.
          format: double
        unrated:
          type: number
          description: For a borrower with no grade.
          format: double
      description: 'The probability of a default within a year, from 0 to 1, for each grade.'
    DefaultRates:
      type: object
      properties:
        policyVersion:
          type: integer
          description: The version of the policy.
          format: int32
        grades:
          type: array
          items:
            $ref: '#/components/schemas/GradeDefaultRate'
          description: 'The best first, and the firms with no grade last.'
        isFinal:
          type: boolean
          description: 'False while the horizon runs on, so that defaults are still to come and the rates are too low.'
      description: 'Each grade''s default rate, beside the policy''s.'
    Deterioration:
      type: object
      properties:
        edrpou:
          type: string
          description: Its code.
        name:
          type: string
          description: Its name.
          nullable: true
        kved:
          type: string
          description: Its industry.
          nullable: true
        fromGrade:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Grade'
          description: Its recorded grade in the year before.
          nullable: true
        toGrade:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Grade'
          description: Its recorded grade in this year.
          nullable: true
        bankruptOn:
          type: string
          description: 'The date of its recorded outcome, if it is in bankruptcy.'
          format: date
          nullable: true
        fromRisk:
          allOf:
            - $ref: '#/components/schemas/Risk'
          description: The vote in the year before.
        toRisk:
          allOf:
            - $ref: '#/components/schemas/Risk'
          description: The vote in this year.
        fromProbability:
          type: number
          description: Its probability of bankruptcy in the year before.
          format: double
          nullable: true
        toProbability:
          type: number
          description: Its probability of bankruptcy in this year.
          format: double
          nullable: true
        assets:
          type: number
          description: 'Its total assets, in thousands of hryvnias.'
          format: double
          nullable: true
      description: A firm that got worse.
    Direction:
      enum:
        - better
        - worse
      type: string
      description: Better or worse for the firm.
    Disagreement:
      type: object
      properties:
        edrpou:
          type: string
          description: Its code.
        name:
          type: string
          description: Its name.
          nullable: true
        finalGrade:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: Its final grade.
        regulatoryClass:
          type: integer
          description: The worst class of its loans.
          format: int32
        gap:
          type: integer
          description: 'How many classes lie between that and the grade''s own: 1 and 2 for A, and so on, with 9 for E and 10 for a default. Above 0 the grade is the worse of the two, and below 0 the class is.'
          format: int32
        exposure:
          type: number
          description: 'What it owes, in thousands of hryvnias.'
          format: double
      description: A borrower whose final grade is far from the bank's class.
    DistressReport:
      required:
        - events
        - firms
        - fitted
        - grades
        - gradesFrom10m
        - year
      type: object
      properties:
        year:
          type: integer
          description: The year of the filings.
          format: int32
        fitted:
          type: boolean
          description: False for a year of which the fit saw no firm.
        firms:
          type: integer
          description: 'The solvent trading firms, with assets from 1 million hryvnias, that filed again.'
          format: int32
        events:
          type: integer
          description: Those in distress a year later.
          format: int32
        auc:
          type: number
          description: The AUC of the score.
          format: double
          nullable: true
        grades:
          allOf:
            - $ref: '#/components/schemas/GradeReport'
          description: How the grades did.
        gradesFrom10m:
          allOf:
            - $ref: '#/components/schemas/GradeReport'
          description: The same for firms with assets from 10 million hryvnias.
      description: 'How a model of both outcomes foresaw distress after one year, on firms that were held out.'
    DivisionDefinition:
      required:
        - division
        - points
      type: object
      properties:
        division:
          type: string
          description: The KVED's first two digits.
        points:
          type: number
          description: What a firm of this division earns.
          format: double
      description: The points of one industry.
    EnterpriseRequest:
      type: object
      properties:
        name:
          type: string
          description: Its name.
          nullable: true
        kved:
          type: string
          description: 'Its industry code, such as 10.92.'
          nullable: true
      description: An enterprise's details.
    EnterpriseView:
      type: object
      properties:
        edrpou:
          type: string
          description: Its code.
        name:
          type: string
          description: 'Its name, as set directly or as its latest filing gives it.'
          nullable: true
        kved:
          type: string
          description: 'Its industry, likewise.'
          nullable: true
        rating:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Rating'
          description: 'Its rating in `year`, with no prose.'
          nullable: true
        archived:
          type: boolean
          description: Whether it is archived.
        createdAt:
          type: string
          description: When it was first stored.
          format: date-time
        updatedAt:
          type: string
          description: When its details last changed.
          format: date-time
        year:
          type: integer
          description: 'The year filtered on, or else that of its latest evaluation.'
          format: int32
          nullable: true
        risk:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Risk'
          description: The published models' vote in that year.
          nullable: true
        bankruptcyProbability:
          type: number
          description: 'Its probability of a court case, from that year''s statement.'
          format: double
          nullable: true
      description: A stored enterprise.
    EnterpriseViewPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/EnterpriseView'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    Evaluation:
      required:
        - form
        - months
        - results
        - summary
        - warnings
        - year
      type: object
      properties:
        edrpou:
          type: string
          description: 'The enterprise''s code, when the statement gives one.'
          nullable: true
        name:
          type: string
          description: 'The enterprise''s name, when the statement gives one.'
          nullable: true
        year:
          type: integer
          description: The statement's year.
          format: int32
        months:
          type: integer
          description: The months that the statement covers.
          format: int32
        basis:
          type: string
          description: 'How the flows of a period other than a year were made a year''s: `trailing` for the last twelve months, or `scaled` by 12/months. It is absent for a year.'
          nullable: true
        trailingIncome:
          type: object
          additionalProperties:
            type: number
            format: double
          description: 'On the `trailing` basis, the income that was rated: this period, plus the last full year, less the same period of last year. It has the keys of a statement''s `income`.'
          nullable: true
        form:
          allOf:
            - $ref: '#/components/schemas/Form'
          description: The form that the statement was read as.
        consolidated:
          type: boolean
          description: True when the statement is of the enterprise's group. It is absent for the enterprise's own.
          nullable: true
        rating:
          allOf:
            - $ref: '#/components/schemas/Rating'
          description: The verdict to act on. It does not depend on which models were asked for.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: Faults of the statement that did not stop it from being scored.
        summary:
          allOf:
            - $ref: '#/components/schemas/Summary'
          description: The published models' vote. It does not depend on which models were asked for.
        results:
          type: array
          items:
            $ref: '#/components/schemas/ModelResult'
          description: One result for each model asked for.
      description: What the models say of one statement.
    EventType:
      enum:
        - newLoan
        - revenueShock
        - costShock
        - equityInjection
        - dividend
        - writeOff
        - refinance
      type: string
      description: The kinds of business event.
    Explanation:
      required:
        - factors
        - intercept
        - text
      type: object
      properties:
        text:
          type: string
          description: 'The verdict, what drives it, and how far the next zone is.'
        intercept:
          type: number
          description: The model's constant term.
          format: double
        factors:
          type: array
          items:
            $ref: '#/components/schemas/FactorResult'
          description: 'The factors, whose contributions and the intercept add up to the score.'
        probabilityFactors:
          type: array
          items:
            $ref: '#/components/schemas/FactorResult'
          description: 'Factors, such as size, that move the probability but not the score.'
          nullable: true
        segment:
          type: string
          description: 'The name of the table used, for a model with one for each industry and form.'
          nullable: true
      description: How a score came about.
    Facility:
      required:
        - amount
        - ratePercent
        - termMonths
      type: object
      properties:
        name:
          type: string
          description: 'A label, by which `repaidBy` refers to it.'
          nullable: true
        existing:
          type: boolean
          description: 'True for debt that the firm owes already, to any lender.'
        amount:
          type: number
          description: 'In thousands of hryvnias, whatever the currency. For an existing facility, what is still owed.'
          format: double
        ratePercent:
          type: number
          description: 'Yearly interest, from 0 to 100.'
          format: double
        termMonths:
          type: integer
          description: 'The months from now to the last payment, grace included: 1 to 600.'
          format: int32
        graceMonths:
          type: integer
          description: 'The first months, in which only interest is paid. Fewer than the term.'
          format: int32
        repayment:
          allOf:
            - $ref: '#/components/schemas/Repayment'
          description: The default is even.
        use:
          type: string
          oneOf:
            - $ref: '#/components/schemas/LoanUse'
          description: 'What a new facility buys, which bears on the grade after it. The default is workingCapital.'
          nullable: true
        currency:
          type: string
          description: 'A three-letter code, UAH by default. Any other makes the debt grow under stress.'
          nullable: true
        repaidBy:
          type: string
          description: 'For an existing facility: the name of the new one that pays it off at once.'
          nullable: true
      description: 'A loan or a credit line, asked for or already owed.'
    FactorChange:
      type: object
      properties:
        name:
          type: string
          description: The factor.
        from:
          type: number
          description: Its earlier value.
          format: double
          nullable: true
        to:
          type: number
          description: Its later value.
          format: double
          nullable: true
        change:
          type: number
          description: The change in its contribution. These add up to the change in the score.
          format: double
      description: One factor's part in a change of score.
    FactorDefinition:
      type: object
      properties:
        name:
          type: object
          oneOf:
            - $ref: '#/components/schemas/LocalizedText'
          description: A singular noun phrase in lower case. Common ratios have one already.
          nullable: true
        numerator:
          type: string
          description: 'Item names or line codes joined by + and -, such as `equity - 1095`. A balance term may start with `start.`, `end.`, `average.` or `larger.`.'
          nullable: true
        denominator:
          type: string
          description: Written like the numerator. Absent for a plain amount.
          nullable: true
        scale:
          type: number
          description: 'Multiplies the value: 100 for a percentage, 365 for days.'
          format: double
          nullable: true
        deflated:
          type: boolean
          description: Restates a plain amount in 2022 prices.
          nullable: true
        rating:
          type: string
          description: 'Fuzzy: the key in the statement''s `ratings` to read, in place of a numerator.'
          nullable: true
        weight:
          type: number
          description: Multiplies the points.
          format: double
          nullable: true
        rank:
          type: integer
          description: 'Fuzzy: importance, 1 being the highest, in place of a weight. Fishburn''s rule turns ranks into weights.'
          format: int32
          nullable: true
        min:
          type: number
          description: 'Linear: a smaller value counts as this.'
          format: double
          nullable: true
        max:
          type: number
          description: 'Linear: a larger value counts as this.'
          format: double
          nullable: true
        intervals:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: 'Fuzzy: four rising [from, to] intervals, across which one level turns into the next.'
          nullable: true
        reversed:
          type: boolean
          description: 'Fuzzy: true when a higher value is less healthy, so the intervals lead from very high down to very low.'
          nullable: true
        bins:
          type: array
          items:
            $ref: '#/components/schemas/BinDefinition'
          description: 'Scorecard: the range table, from the lowest value up.'
          nullable: true
        knots:
          type: array
          items:
            $ref: '#/components/schemas/KnotDefinition'
          description: 'Additive: the corners of a broken line, from the lowest value up. It is level beyond both ends.'
          nullable: true
        asinh:
          type: boolean
          description: 'Additive: true when the line is straight on the asinh scale, as suits an amount.'
          nullable: true
        divisions:
          type: array
          items:
            $ref: '#/components/schemas/DivisionDefinition'
          description: 'Additive: points by KVED division, in place of a numerator. A division that is not listed earns 0.'
          nullable: true
        zeroDenominatorIsExtreme:
          type: boolean
          description: 'Linear: true when x/0 counts as `min` or `max`, by the sign of x. A factor with knots always reads it so.'
          nullable: true
        theme:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Theme'
          description: The theme under which a rating counts the factor.
          nullable: true
        whenUnknown:
          type: number
          description: The points when an input is unknown. Absent makes the model not computable then.
          format: double
          nullable: true
        whenZeroDenominator:
          type: number
          description: 'The points when the denominator is zero, or for 0/0 alone where x/0 is an extreme. Absent makes the model not computable then.'
          format: double
          nullable: true
        whenNegativeDenominator:
          type: number
          description: The points when the denominator is negative. Absent makes the model not computable then.
          format: double
          nullable: true
        probabilityOnly:
          type: boolean
          description: True when the factor moves the probability but neither the score nor the zone.
          nullable: true
      description: 'One ratio, amount or rating of a model.'
    FactorResult:
      required:
        - contribution
        - formula
        - name
        - weight
      type: object
      properties:
        name:
          type: string
          description: What analysts call it.
        formula:
          type: string
          description: 'The lines, or named items, that this statement''s value came from.'
        numerator:
          type: number
          description: 'In thousands of hryvnias, with flows scaled to a year.'
          format: double
          nullable: true
        denominator:
          type: number
          description: 'In thousands of hryvnias; for an amount in 2022 prices, the price level.'
          format: double
          nullable: true
        value:
          type: number
          description: Absent when a scorecard's bin stands for a ratio that cannot be computed.
          format: double
          nullable: true
        bin:
          type: string
          description: 'The scorecard''s range that holds the value, or unknown, zeroDenominator or negativeDenominator.'
          nullable: true
        memberships:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Memberships'
          description: How far a fuzzy indicator belongs to each of the five levels.
          nullable: true
        points:
          type: number
          description: 'What the weight multiplies, when that is not the value: a bin''s points, a fuzzy level or a clipped value.'
          format: double
          nullable: true
        weight:
          type: number
          description: The model's weight for the factor.
          format: double
        contribution:
          type: number
          description: 'The weight times the points, or times the value.'
          format: double
      description: One factor of a score.
    FailureEvent:
      enum:
        - bankruptcy
        - distress
        - default
      type: string
      description: "What counts as a failure: a recorded outcome; distress, which the next year's filing shows by itself; or a default,\nwhich is recorded or shown by a book's arrears."
    FinalGrade:
      enum:
        - A
        - B
        - C
        - D
        - E
        - unrated
        - default
      type: string
      description: 'A borrower''s grade on a date, from A to E, or `unrated`, or `default`.'
    FinalGradeMove:
      type: object
      properties:
        from:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: Their grade before.
        to:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: Their grade after.
        borrowers:
          type: integer
          description: How many.
          format: int32
        exposure:
          type: number
          description: 'What they owe after, in thousands of hryvnias.'
          format: double
      description: The borrowers that went from one final grade to another.
    FinancialAnalysis:
      required:
        - assumptions
        - beaver
        - debtService
        - figures
        - form
        - liquidity
        - months
        - ratios
        - signals
        - solvency
        - stability
        - warnings
        - year
        - yearBefore
      type: object
      properties:
        edrpou:
          type: string
          description: 'The enterprise''s code, when the statement gives one.'
          nullable: true
        name:
          type: string
          description: 'The enterprise''s name, when the statement gives one.'
          nullable: true
        year:
          type: integer
          description: The statement's year.
          format: int32
        months:
          type: integer
          description: The months that the statement covers.
          format: int32
        basis:
          type: string
          description: 'As in an evaluation. On the `trailing` basis, ratios and debt service are of the last twelve months, and a ratio''s `previous` is the last full year''s. `figures` and `signals` are always of the period''s own months.'
          nullable: true
        trailingFigures:
          type: object
          oneOf:
            - $ref: '#/components/schemas/KeyFigures'
          description: 'On the `trailing` basis, the main figures of the last twelve months, against the last full year.'
          nullable: true
        form:
          allOf:
            - $ref: '#/components/schemas/Form'
          description: The form that the statement was read as.
        consolidated:
          type: boolean
          description: True when the statement is of the enterprise's group. It is absent for the enterprise's own.
          nullable: true
        yearBefore:
          allOf:
            - $ref: '#/components/schemas/YearBefore'
          description: 'What is known of the year before, and so which changes could be looked for.'
        figures:
          allOf:
            - $ref: '#/components/schemas/KeyFigures'
          description: 'The main figures. Flows are the period''s own, not scaled to a year.'
        cashCycle:
          type: object
          oneOf:
            - $ref: '#/components/schemas/CashCycle'
          description: 'Receivable, inventory and payable days, and operating cash flow.'
          nullable: true
        ratios:
          type: array
          items:
            $ref: '#/components/schemas/RatioResult'
          description: 'The 24 ratios, group by group, on closing balances. A part-year''s flows are scaled to a year.'
        industry:
          type: object
          oneOf:
            - $ref: '#/components/schemas/IndustryGroup'
          description: 'The firms that the percentiles compare with. Absent for a firm that is dormant, out of the rating''s scope or implausible.'
          nullable: true
        signals:
          type: array
          items:
            $ref: '#/components/schemas/Signal'
          description: 'Sharp changes and warning signs, the gravest first.'
        debtService:
          allOf:
            - $ref: '#/components/schemas/DebtService'
          description: How well earnings carry the debt.
        stability:
          allOf:
            - $ref: '#/components/schemas/FinancialStability'
          description: Which sources pay for the inventories.
        liquidity:
          allOf:
            - $ref: '#/components/schemas/BalanceLiquidity'
          description: 'Assets by how soon they turn into cash, against liabilities by how soon they fall due.'
        solvency:
          allOf:
            - $ref: '#/components/schemas/Solvency'
          description: 'The stage of insolvency, as textbooks teach it. It has no legal effect.'
        beaver:
          allOf:
            - $ref: '#/components/schemas/Beaver'
          description: Beaver's indicators beside his groups of firms.
        assumptions:
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
          description: What stood in for figures that the ratios need and the statement does not give.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: Faults of the statement.
      description: 'The figures, ratios and textbook diagnostics of one statement. None of it counts towards the rating. Amounts are thousands of hryvnias, and what is unknown is absent.'
    FinancialStability:
      required:
        - text
      type: object
      properties:
        type:
          type: string
          oneOf:
            - $ref: '#/components/schemas/StabilityType'
          description: 'Absent when the balance is empty, there are neither inventories nor own working capital, or the type depends on unknown lines.'
          nullable: true
        inventories:
          type: number
          description: 'Inventories and current biological assets: 1100 + 1110.'
          format: double
          nullable: true
        ownSurplus:
          type: number
          description: 'What own working capital, 1495 − 1095, leaves over after inventories.'
          format: double
          nullable: true
        longTermSurplus:
          type: number
          description: 'The same with long-term liabilities, 1595, added.'
          format: double
          nullable: true
        totalSurplus:
          type: number
          description: 'The same with short-term bank loans, 1600, added too.'
          format: double
          nullable: true
        text:
          type: string
          description: 'The type in words, or why there is none.'
      description: 'The type of financial stability, by the sources that it takes to cover inventories.'
    FirmSize:
      enum:
        - under1m
        - from1To10m
        - from10m
      type: string
      description: 'Assets in millions of hryvnias, at 2022 prices.'
    FitMethod:
      enum:
        - regression
        - discriminant
        - logistic
        - scorecard
        - additive
      type: string
      description: "Least squares on a 0/1 label, Fisher's discriminant analysis, logistic regression, a weight-of-evidence scorecard,\nor a graded additive model."
    FitReport:
      required:
        - coefficients
        - firms
        - method
        - statistics
        - warnings
      type: object
      properties:
        method:
          allOf:
            - $ref: '#/components/schemas/FitMethod'
          description: The method used.
        firms:
          type: integer
          description: 'The firms, or rows, in the sample.'
          format: int32
        events:
          type: integer
          description: The failures among them. Absent for a label with more than two values.
          format: int32
          nullable: true
        coefficients:
          type: array
          items:
            $ref: '#/components/schemas/Coefficient'
          description: 'The intercept, then each factor. In regression and discriminant analysis a higher score is safer; in the others it is riskier.'
        statistics:
          allOf:
            - $ref: '#/components/schemas/FitStatistics'
          description: How well the model fits the sample it was fitted on.
        crossValidation:
          type: object
          oneOf:
            - $ref: '#/components/schemas/CrossValidationReport'
          description: Absent for a label with more than two values.
          nullable: true
        definition:
          type: object
          oneOf:
            - $ref: '#/components/schemas/ModelDefinition'
          description: 'Ready for POST /v1/models. Absent when a table''s headings are not formulas, such as `netProfit / totalAssets`.'
          nullable: true
        warnings:
          type: array
          items:
            type: string
          description: Reasons to read the result with care.
      description: 'A fitted model, its statistics, and how it does on firms that it was not fitted on.'
    FitRequest:
      required:
        - method
        - year
      type: object
      properties:
        method:
          allOf:
            - $ref: '#/components/schemas/FitMethod'
          description: The method.
        id:
          type: string
          description: The id to give the fitted definition. The default is `bank.fitted`.
          nullable: true
        select:
          type: boolean
          description: 'Whether to choose among the factors. The default is true for regression, for a scorecard, and when the built-in candidates are used.'
          nullable: true
        folds:
          type: integer
          description: 'Folds of the cross-validation, from 2 to 20. The default is 5.'
          format: int32
          nullable: true
        seed:
          type: integer
          description: Decides how firms are dealt into folds. The default is 1.
          format: int32
          nullable: true
        clipPercent:
          type: number
          description: 'The share of values clipped at each end, from 0 to 20. The default is 1. A scorecard needs no clipping.'
          format: double
          nullable: true
        missing:
          type: string
          oneOf:
            - $ref: '#/components/schemas/MissingValues'
          description: The default is `drop` for filings and `median` for a table.
          nullable: true
        year:
          type: integer
          description: The year of the stored filings.
          format: int32
        horizonMonths:
          type: integer
          description: 'The months after that year''s end in which a failure counts. It is 36 unless given, or 12 for `default`.'
          format: int32
          nullable: true
        event:
          type: string
          oneOf:
            - $ref: '#/components/schemas/FailureEvent'
          description: '`bankruptcy`, the default, is a stored outcome. `distress` is read from the next year''s stored filings, needs no outcomes, and has a horizon of 12 months. `default` is a recorded default, or arrears in any book beyond the policy''s limit.'
          nullable: true
        kved:
          type: string
          description: 'Takes only firms of these KVED divisions, groups or classes, joined by commas: `01,10.7`.'
          nullable: true
        factors:
          type: array
          items:
            $ref: '#/components/schemas/FactorDefinition'
          description: 'The candidate factors, each a numerator and a denominator. The default is 24 classic ratios, or for a scorecard 23 ratios and 2 sizes. The additive method takes only its own.'
          nullable: true
        stressWeight:
          type: number
          description: 'Additive: how hard a fall in the score under an adverse event is penalised. The default is 12,000, times 1 + 2 × `distressWeight`.'
          format: double
          nullable: true
        distressWeight:
          type: number
          description: 'Additive: fits distress too, with the same slopes. It is what a row of distress weighs against a row of bankruptcy, from 0 to 10. The default is 0, and `ukraine-pd` has 0.3.'
          format: double
          nullable: true
        distressYear:
          type: integer
          description: 'The year of the filings whose distress is fitted. The next one is tested. The default is the earliest with 30 events, from two years before `year` up to `year`.'
          format: int32
          nullable: true
        book:
          type: string
          description: 'The id of a book, to fit only on its borrowers.'
          nullable: true
      description: A fit on stored filings and outcomes.
    FitStatistics:
      required:
        - rowsUsed
      type: object
      properties:
        rowsUsed:
          type: integer
          description: The rows that the final fit used.
          format: int32
        rSquared:
          type: number
          description: The share of the label's variance explained.
          format: double
          nullable: true
        f:
          type: number
          description: Fisher's F for all factors together.
          format: double
          nullable: true
        fpValue:
          type: number
          description: The p-value of F.
          format: double
          nullable: true
        residualDeviation:
          type: number
          description: The residual standard deviation of a regression.
          format: double
          nullable: true
        wilksLambda:
          type: number
          description: Wilks's lambda of a discriminant analysis.
          format: double
          nullable: true
        logLikelihood:
          type: number
          description: The log-likelihood of a logistic fit.
          format: double
          nullable: true
        pseudoRSquared:
          type: number
          description: McFadden's pseudo R².
          format: double
          nullable: true
        auc:
          type: number
          description: 'The AUC on the rows fitted, which is too hopeful.'
          format: double
          nullable: true
        classification:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Classification'
          description: How the model's zones sort the rows fitted.
          nullable: true
      description: In-sample measures. Each method gives those that apply to it.
    Flag:
      enum:
        - negativeEquity
        - noRevenue
        - netLoss
        - noLiabilities
      type: string
      description: A fact about the firm that matters whatever the models say.
    Forecast:
      type: object
      properties:
        growthPercent:
          type: number
          description: 'The yearly growth of EBITDA, income tax and working capital, from -100 to 100.'
          format: double
        addedEbitda:
          type: number
          description: What the first new facility adds to each year's EBITDA.
          format: double
        addedFromYear:
          type: integer
          description: The first year that has `addedEbitda`. The default is 1.
          format: int32
        upkeep:
          type: number
          description: What must be spent each year to keep the fixed assets working.
          format: double
        newEquity:
          type: number
          description: 'Cash that the owners pay in as capital before the loan is drawn, and that stays in the firm.'
          format: double
      description: What is expected of the firm. Amounts are thousands of hryvnias.
    Form:
      enum:
        - full
        - small
        - micro
      type: string
      description: 'The statutory form: full (1 and 2), small (1-м and 2-м) or micro (1-мс and 2-мс).'
    Grade:
      enum:
        - A
        - B
        - C
        - D
        - E
      type: string
      description: 'From A, the soundest, to E. A and B are low risk, C is medium, and D and E are high.'
    GradeChange:
      type: object
      properties:
        at:
          type: string
          description: When the write that made it began.
          format: date-time
        edrpou:
          type: string
          description: The firm's code.
        from:
          type: object
          oneOf:
            - $ref: '#/components/schemas/GradeState'
          description: 'Null when the firm had no rating, or is new to the follower.'
          nullable: true
        to:
          type: object
          oneOf:
            - $ref: '#/components/schemas/GradeState'
          description: Null when the firm is left with no statement and no outcome.
          nullable: true
        cause:
          type: string
          description: '`statement`, `correction`, `withdrawal`, `model`, `outcome` or `override`; or `book` for a firm that joined the book being followed. More may be added.'
        year:
          type: integer
          description: 'The year of the latest period, on which `to` rests. Absent when the firm has no statement, and in the entries with which an upgrade opens the feed.'
          format: int32
          nullable: true
        months:
          type: integer
          description: 'That period''s length: 12 for a year, and 3, 6 or 9 for an interim.'
          format: int32
          nullable: true
      description: A move in one firm's current grade or status.
    GradeChangePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/GradeChange'
          description: 'The changes, in the order of their commits.'
        nextCursor:
          type: string
          description: 'Pass it as `cursor` next time. The feed has no last page, so it is never null.'
        hasMore:
          type: boolean
          description: True when more changes are waiting now.
      description: A page of the feed of grade changes.
    GradeCounts:
      type: object
      properties:
        A:
          type: integer
          description: 'Firms of grade A, the soundest.'
          format: int32
        B:
          type: integer
          description: Firms of grade B.
          format: int32
        C:
          type: integer
          description: Firms of grade C.
          format: int32
        D:
          type: integer
          description: Firms of grade D.
          format: int32
        E:
          type: integer
          description: Firms of grade E.
          format: int32
      description: How many firms have each grade.
    GradeDefaultRate:
      type: object
      properties:
        grade:
          type: string
          description: 'A to E, or unrated.'
        firms:
          type: integer
          description: The firms that had it.
          format: int32
        defaults:
          type: integer
          description: Those that defaulted within the horizon.
          format: int32
        policyProbability:
          type: number
          description: The policy's probability of a default within a year.
          format: double
        rate:
          type: number
          description: 'The share that defaulted, brought to one year at a steady rate. Absent when no firm had the grade.'
          format: double
          nullable: true
        interval:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Interval'
          description: 'Wilson''s interval for that rate. It takes defaults to be independent, which in a crisis they are not.'
          nullable: true
        suggested:
          type: number
          description: 'What the policy could take. It is the rate, but never zero, and shared with its neighbours where a better grade defaulted more often. Grades that have under 20 firms between them keep the policy''s, as far as the order allows.'
          format: double
      description: How often the firms of one grade defaulted.
    GradeDefinition:
      required:
        - id
      type: object
      properties:
        below:
          type: number
          description: 'The upper bound, which belongs to the next range.'
          format: double
          nullable: true
        upTo:
          type: number
          description: 'The upper bound, which belongs to this range.'
          format: double
          nullable: true
        id:
          allOf:
            - $ref: '#/components/schemas/Grade'
          description: The grade.
        distressRate:
          type: number
          description: 'The share of the grade''s solvent firms that were in distress a year later, where measured.'
          format: double
          nullable: true
      description: The range of scores that earns one grade.
    GradeGroup:
      enum:
        - A
        - B
        - C
        - D
        - E
        - inBankruptcy
        - notRated
        - notRecorded
        - noFiling
      type: string
      description: 'Where a firm is counted for a year: under its grade, or under the reason that it has none.'
    GradeMove:
      type: object
      properties:
        from:
          allOf:
            - $ref: '#/components/schemas/GradeGroup'
          description: 'The grade of their figures in the year before, or why there is none.'
        to:
          allOf:
            - $ref: '#/components/schemas/GradeGroup'
          description: 'Their grade in this year, or why there is none.'
        firms:
          type: integer
          description: How many.
          format: int32
        exposure:
          type: number
          description: 'What they owe, in thousands of hryvnias. Absent unless the book has exposures.'
          format: double
          nullable: true
      description: The firms that made one move between grades.
    GradeReport:
      type: object
      properties:
        auc:
          type: number
          description: 'The AUC of the grade, among the firms that have one.'
          format: double
          nullable: true
        outcomes:
          type: array
          items:
            $ref: '#/components/schemas/ZoneOutcome'
          description: 'What happened to the firms of each grade, and to those that are not rated.'
      description: How the grades did on firms that were held out.
    GradeState:
      type: object
      properties:
        status:
          allOf:
            - $ref: '#/components/schemas/RatingStatus'
          description: '`inBankruptcy` whenever the firm has a recorded outcome.'
        grade:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Grade'
          description: 'The grade that an override sets, or else that of its latest period, which a firm in bankruptcy keeps. Absent if there is none. Arrears and defaults, which can make the final grade worse, are not followed.'
          nullable: true
        overridden:
          type: boolean
          description: 'True while an override sets `grade`, and otherwise absent.'
          nullable: true
        modelGrade:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Grade'
          description: 'While it is overridden: the grade of its latest period, if that has one.'
          nullable: true
      description: 'A firm''s current rating, as far as the feed follows it.'
    GradeTotal:
      type: object
      properties:
        grade:
          allOf:
            - $ref: '#/components/schemas/GradeGroup'
          description: 'The grade, or that reason.'
        firms:
          type: integer
          description: How many.
          format: int32
        exposure:
          type: number
          description: 'What they owe, in thousands of hryvnias. Absent unless the book has exposures.'
          format: double
          nullable: true
        assets:
          type: number
          description: 'Their total assets in the year, in thousands of hryvnias.'
          format: double
      description: 'The firms of one grade, or those that have none for one reason.'
    GradeTransition:
      type: object
      properties:
        from:
          type: string
          description: 'The grade in the earlier of the two years, or `notRated`.'
        to:
          type: string
          description: The grade in the later one.
        firms:
          type: integer
          description: How many they are.
          format: int32
      description: The firms that went from one grade to another.
    Guarantor:
      required:
        - edrpou
      type: object
      properties:
        edrpou:
          type: string
          description: Its code.
        name:
          type: string
          description: Its stored name.
          nullable: true
        grade:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: The model's grade.
        finalGrade:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: 'The grade after overrides, arrears and defaults.'
        periodEnd:
          type: string
          description: The last day of its latest statement.
          format: date
          nullable: true
        debt:
          type: number
          description: To all lenders.
          format: double
          nullable: true
        ebitda:
          type: number
          description: 'For a year, from operations.'
          format: double
          nullable: true
        equity:
          type: number
          description: Equity.
          format: double
          nullable: true
        exposure:
          type: array
          items:
            $ref: '#/components/schemas/BookExposure'
          description: What it owes the bank itself.
      description: 'A firm that stands surety. Amounts are from its latest statement, and absent when unknown.'
    Headroom:
      required:
        - model
        - zone
      type: object
      properties:
        model:
          type: string
          description: The model's id.
        zone:
          type: string
          description: The firm's present zone.
        equityInjection:
          type: number
          description: 'The cash from owners, in thousands of hryvnias, that reaches a better zone and leaves equity at zero or more. Absent in the best zone, or when no amount does.'
          format: double
          nullable: true
        zoneReached:
          type: string
          description: The zone that the injection reaches.
          nullable: true
        largestLoan:
          type: number
          description: 'The largest new loan, in thousands of hryvnias, before the zone worsens, the model stops being computable or equity is gone. Absent in the worst zone, with no equity, or when no loan does that.'
          format: double
          nullable: true
        text:
          type: string
          description: The same in words.
          nullable: true
      description: What it would take to move one model's verdict.
    Health:
      type: object
      properties:
        status:
          type: string
          description: '`live` or `ready`.'
        release:
          type: string
          description: 'The version that this replica runs, with its commit where the build knew it.'
          readOnly: true
      description: The service's state.
    ImportRecordView:
      type: object
      properties:
        position:
          type: string
          description: 'The file, and the sheet and row where it has them.'
        file:
          type: string
          description: 'The file''s name, with its path inside any archives.'
        row:
          type: integer
          description: 'The row, line or array element, counted from 1.'
          format: int32
          nullable: true
        edrpou:
          type: string
          description: 'The enterprise''s code, when that much was read.'
          nullable: true
        year:
          type: integer
          description: 'The statement''s year, unless it was skipped for its period.'
          format: int32
          nullable: true
        months:
          type: integer
          description: 'The length of an interim period, in an import that stores them.'
          format: int32
          nullable: true
        reason:
          type: string
          description: Why it is in this list.
      description: 'A record that an import revised, skipped or warned of.'
    ImportRecordViewPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/ImportRecordView'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    ImportState:
      enum:
        - running
        - completed
        - interrupted
        - failed
      type: string
      description: Interrupted means cut short and safe to resend; failed means the upload itself was refused.
    ImportView:
      type: object
      properties:
        id:
          type: string
          description: Its id.
          format: uuid
          readOnly: true
        state:
          allOf:
            - $ref: '#/components/schemas/ImportState'
          description: Where it stands.
          readOnly: true
        total:
          type: integer
          description: The sum of the five counts below.
          format: int32
          readOnly: true
        created:
          type: integer
          description: Filings that were their firm's first for the year.
          format: int32
          readOnly: true
        revised:
          type: integer
          description: Filings that became a new revision.
          format: int32
          readOnly: true
        unchanged:
          type: integer
          description: Filings that were stored already.
          format: int32
          readOnly: true
        failed:
          type: integer
          description: Records that could not be read or stored.
          format: int32
          readOnly: true
        skipped:
          type: integer
          description: Records passed over on purpose.
          format: int32
          readOnly: true
        warned:
          type: integer
          description: 'Those of the created, revised and unchanged that need a look. Absent for imports made before this was counted.'
          format: int32
          nullable: true
          readOnly: true
        percent:
          type: integer
          description: 'While it runs, roughly how much of it is done, from 0 to 99.'
          format: int32
          nullable: true
          readOnly: true
        cancelledBy:
          type: string
          description: Who cancelled it. Its state is then `interrupted`.
          nullable: true
          readOnly: true
        errors:
          type: array
          items:
            $ref: '#/components/schemas/RecordError'
          description: The first 100 failed records.
          nullable: true
        warnings:
          type: array
          items:
            type: string
          description: 'Columns that were not recognised, and why records were skipped.'
          readOnly: true
        error:
          type: string
          description: 'Why the upload was refused, or what interrupted it in the background.'
          nullable: true
          readOnly: true
        errorCode:
          type: string
          description: 'The kind of that `error`, as in a problem''s `code`.'
          nullable: true
          readOnly: true
        fileName:
          type: string
          description: 'The name of the uploaded file, or of the first of several, when it came with one.'
          nullable: true
          readOnly: true
        fileCount:
          type: integer
          description: How many named files were uploaded. An archive counts as one.
          format: int32
          nullable: true
          readOnly: true
        dryRun:
          type: boolean
          description: 'True when it only counted, and stored no evaluation.'
          nullable: true
          readOnly: true
        uploadSha256:
          type: string
          description: 'The SHA-256 of the uploaded file, or of several one after another, in hexadecimal.'
          nullable: true
          readOnly: true
        undoUnfinished:
          type: boolean
          description: 'True while its undo is under way, or if that was cut short and must be sent again.'
          nullable: true
          readOnly: true
        undoneAt:
          type: string
          description: When its undoing began.
          format: date-time
          nullable: true
          readOnly: true
        undoneBy:
          type: string
          description: Who undid it.
          nullable: true
          readOnly: true
        createdBy:
          type: string
          description: Who sent it.
          readOnly: true
        createdByName:
          type: string
          description: 'The name of that person or key, when it is known.'
          nullable: true
          readOnly: true
        startedAt:
          type: string
          description: When it began.
          format: date-time
          readOnly: true
        updatedAt:
          type: string
          description: 'When it ended, or last reported progress.'
          format: date-time
          readOnly: true
      description: An import and what it has done so far.
    ImportViewPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/ImportView'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    IndustryGroup:
      required:
        - source
        - year
      type: object
      properties:
        source:
          allOf:
            - $ref: '#/components/schemas/IndustrySource'
          description: Where their figures come from.
        year:
          type: integer
          description: 'The year of their filings, which for shipped quantiles may not be the firm''s.'
          format: int32
        section:
          type: string
          description: 'For shipped quantiles: the KVED section''s letter. Absent when they are of all industries.'
          nullable: true
        division:
          type: string
          description: 'For stored peers: the KVED''s first two digits.'
          nullable: true
        size:
          type: string
          oneOf:
            - $ref: '#/components/schemas/FirmSize'
          description: Their size. Absent when they are of all sizes.
          nullable: true
        firms:
          type: integer
          description: 'How many they are. Of stored peers, a sample of 2,000 at most is read.'
          format: int32
        text:
          type: string
          description: The group in words.
          nullable: true
      description: The active firms that a firm's ratios are compared with.
    IndustrySource:
      enum:
        - shipped
        - stored
      type: string
      description: 'Quantiles of real filings that come with the product, or the firms stored in this service.'
    Instalment:
      type: object
      properties:
        month:
          type: integer
          description: From 1.
          format: int32
        interest:
          type: number
          description: The opening balance times a twelfth of the yearly rate.
          format: double
        principal:
          type: number
          description: What is repaid.
          format: double
        balance:
          type: number
          description: What is owed at the month's end.
          format: double
      description: 'One month of a facility, in thousands of hryvnias.'
    Interval:
      type: object
      properties:
        low:
          type: number
          description: Its lower end.
          format: double
        high:
          type: number
          description: Its upper end.
          format: double
      description: A 95% confidence interval.
    KeyDescription:
      type: object
      properties:
        key:
          type: string
          description: The line's code or the item's name.
        kind:
          type: string
          description: '`line` or `item`.'
        section:
          type: string
          description: '`balance` or `income`.'
        name:
          allOf:
            - $ref: '#/components/schemas/LocalizedText'
          description: What it is called.
        magnitude:
          type: boolean
          description: 'For a line: true when 150, -150 and (150) all mean the same.'
          nullable: true
        lines:
          type: object
          additionalProperties:
            type: string
          description: 'For an item: the lines it sums, by form.'
          nullable: true
      description: A key that a statement's section may hold.
    KeyDescriptionPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/KeyDescription'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    KeyFigure:
      type: object
      properties:
        value:
          type: number
          description: 'At the period''s end, or for the period.'
          format: double
          nullable: true
        previous:
          type: number
          description: 'In the opening balance, or for the same period a year before.'
          format: double
          nullable: true
        change:
          type: number
          description: 'A fraction of the previous amount. Absent if that is zero, or either is negative.'
          format: double
          nullable: true
      description: 'An amount, and what it was a year before.'
    KeyFigures:
      type: object
      properties:
        revenue:
          allOf:
            - $ref: '#/components/schemas/KeyFigure'
          description: Net revenue.
        ebitda:
          allOf:
            - $ref: '#/components/schemas/KeyFigure'
          description: 'Operating earnings before interest, tax and depreciation, as `debtService` has them.'
        netProfit:
          allOf:
            - $ref: '#/components/schemas/KeyFigure'
          description: 'Net profit, or a loss as a negative amount.'
        assets:
          allOf:
            - $ref: '#/components/schemas/KeyFigure'
          description: Total assets.
        equity:
          allOf:
            - $ref: '#/components/schemas/KeyFigure'
          description: Equity.
        debt:
          allOf:
            - $ref: '#/components/schemas/KeyFigure'
          description: 'Borrowings, as `debtService` has them.'
        cash:
          allOf:
            - $ref: '#/components/schemas/KeyFigure'
          description: Cash and current investments.
      description: The figures that a credit officer asks for first.
    KeyRequest:
      required:
        - name
        - scopes
      type: object
      properties:
        name:
          type: string
          description: Who will use it. The audit trail shows this name.
        scopes:
          type: array
          items:
            $ref: '#/components/schemas/Scope'
          description: What it may do. No scope implies another.
        mayApprove:
          type: boolean
          description: 'Whether it may decide on what others propose. It cannot on its maker''s proposals, so give each approver a key made by an administrator who proposes nothing.'
        expiresAt:
          type: string
          description: When it stops working. A time with no offset is in UTC. By default it works until it is revoked.
          format: date-time
          nullable: true
      description: A key to make.
    KeyView:
      type: object
      properties:
        id:
          type: string
          description: What to revoke it by.
        name:
          type: string
          description: Who uses it.
        scopes:
          type: array
          items:
            $ref: '#/components/schemas/Scope'
          description: What it may do.
        createdAt:
          type: string
          description: When it was made.
          format: date-time
        createdBy:
          type: string
          description: Who made it.
        revokedAt:
          type: string
          description: When it was revoked.
          format: date-time
          nullable: true
        revokedBy:
          type: string
          description: Who revoked it.
          nullable: true
        createdByName:
          type: string
          description: 'The name of the person or key that made it, when it is known.'
          nullable: true
          readOnly: true
        mayApprove:
          type: boolean
          description: Whether it may decide on what others propose.
        expiresAt:
          type: string
          description: When it stops working.
          format: date-time
          nullable: true
        lastUsedAt:
          type: string
          description: When it was last accepted. Uses on other replicas show within about a minute.
          format: date-time
          nullable: true
        key:
          type: string
          description: The secret to send in X-Api-Key. Only the answer that made the key has it.
          nullable: true
      description: An API key.
    KeyViewPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/KeyView'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    KnotDefinition:
      required:
        - at
        - points
      type: object
      properties:
        at:
          type: number
          description: The factor's value.
          format: double
        points:
          type: number
          description: What that value earns.
          format: double
        typicalProbability:
          type: number
          description: 'On a size factor: the mean probability of firms of about this size.'
          format: double
          nullable: true
      description: A corner of the broken line that turns a factor's value into points.
    LargeExposure:
      type: object
      properties:
        loans:
          type: integer
          description: How many loans.
          format: int32
        borrowers:
          type: integer
          description: How many borrowers. One with loans in several rows of a breakdown is counted in one of them.
          format: int32
        exposure:
          type: number
          description: What is owed.
          format: double
        exposureAtDefault:
          type: number
          description: 'That, and the policy''s share of the undrawn limits.'
          format: double
        unsecured:
          type: number
          description: The exposure at default that collateral does not cover.
          format: double
        expectedLoss:
          type: number
          description: 'A one-year estimate for management, and no allowance under IFRS 9.'
          format: double
        group:
          type: string
          description: The group's name. Absent for a single borrower.
          nullable: true
        edrpou:
          type: string
          description: A single borrower's code.
          nullable: true
        name:
          type: string
          description: The name of the group or the borrower.
          nullable: true
        finalGrade:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: 'The borrower''s final grade. For a group, that of the member most likely to default.'
        share:
          type: number
          description: 'Its share of the book''s exposure, from 0 to 1.'
          format: double
        shareOfTier1Capital:
          type: number
          description: 'Its exposure as a share of the policy''s tier 1 capital, once that is set.'
          format: double
          nullable: true
      description: 'A group of connected borrowers, or one that is in no group.'
    Level:
      enum:
        - veryLow
        - low
        - medium
        - high
        - veryHigh
      type: string
      description: One of the five levels of a fuzzy indicator.
    LiquidityCondition:
      type: object
      properties:
        rule:
          type: string
          description: Such as `a1 >= p1`.
        assets:
          type: string
          description: The lines of the assets.
        sources:
          type: string
          description: The lines of the sources.
        surplus:
          type: number
          description: By how much the rule is met. Negative when it is not.
          format: double
          nullable: true
        holds:
          type: boolean
          description: Whether it is met.
          nullable: true
      description: One group of assets against its sources.
    LiquidityGroups:
      type: object
      properties:
        a1:
          type: number
          description: Cash and current investments.
          format: double
          nullable: true
        a2:
          type: number
          description: Receivables and other current assets.
          format: double
          nullable: true
        a3:
          type: number
          description: 'The rest of current assets, and those held for sale.'
          format: double
          nullable: true
        a4:
          type: number
          description: Non-current assets.
          format: double
          nullable: true
        p1:
          type: number
          description: Current liabilities other than borrowings.
          format: double
          nullable: true
        p2:
          type: number
          description: Short-term borrowings.
          format: double
          nullable: true
        p3:
          type: number
          description: Long-term liabilities.
          format: double
          nullable: true
        p4:
          type: number
          description: Equity.
          format: double
          nullable: true
      description: 'Assets from the most liquid down, and their sources from the most urgent down.'
    ListReading:
      type: object
      properties:
        tables:
          type: array
          items:
            $ref: '#/components/schemas/TableReading'
          description: Each sheet or file that was read.
        unusedSheets:
          type: array
          items:
            type: string
          description: The sheets that were not.
      description: How a list was read.
    LoanInput:
      type: object
      properties:
        edrpou:
          type: string
          description: 'The borrower''s code. A sole trader''s ten-digit number is counted in a warning, and not stored.'
        exposure:
          type: number
          description: What is owed.
          format: double
          nullable: true
        name:
          type: string
          description: 'The borrower''s name, which is shown if it has filed nothing.'
          nullable: true
        loan:
          type: string
          description: 'The contract''s number. With it, the borrower may repeat.'
          nullable: true
        undrawn:
          type: number
          description: The part of the limit that can still be drawn.
          format: double
          nullable: true
        currency:
          type: string
          description: 'An ISO code. The default is UAH, and any other needs its rate in `rates`.'
          nullable: true
        daysPastDue:
          type: integer
          description: How long its oldest unpaid amount is overdue.
          format: int32
          nullable: true
        restructured:
          type: boolean
          description: True when its terms were eased because the borrower was in difficulty.
          nullable: true
        group:
          type: string
          description: The name of the borrower's group of connected firms.
          nullable: true
        regulatoryClass:
          type: integer
          description: 'The bank''s own class under the National Bank''s Regulation 351, from 1 to 10.'
          format: int32
          nullable: true
        collateral:
          type: array
          items:
            $ref: '#/components/schemas/PledgeInput'
          description: What secures it.
          nullable: true
      description: 'A loan in a book, or all that a borrower owes. Amounts are in thousands of its currency.'
    LoanList:
      required:
        - items
        - total
      type: object
      properties:
        book:
          type: string
          description: The book's id.
        asOf:
          type: string
          description: 'The date on which grades, bankruptcies and defaults are taken.'
          format: date
        snapshotDate:
          type: string
          description: 'The date of the loans: the book''s latest up to `asOf`.'
          format: date
        policyVersion:
          type: integer
          description: The version of the policy that the figures used.
          format: int32
        closedAt:
          type: string
          description: When this date was closed. Absent while it is open.
          format: date-time
          nullable: true
        closedBy:
          type: string
          description: Who closed it.
          nullable: true
        notices:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'What the figures are not: `notIfrs9` always, and `standIn` until the bank sets its probabilities.'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: What could make the figures mislead. Absent when nothing does.
          nullable: true
        total:
          allOf:
            - $ref: '#/components/schemas/RiskTotal'
          description: 'All the loans that pass the filters, on every page.'
        items:
          type: array
          items:
            $ref: '#/components/schemas/LoanView'
          description: The loans.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
      description: A page of a book's loans.
    LoanRemedy:
      required:
        - type
      type: object
      properties:
        type:
          type: string
          description: 'smallerAmount, longerTerm or moreEquity. More may be added.'
        amount:
          type: number
          description: 'smallerAmount: the first new facility''s amount.'
          format: double
          nullable: true
        addedEbitda:
          type: number
          description: 'smallerAmount: what is left of `assumptions.addedEbitda`, if there was any.'
          format: double
          nullable: true
        termMonths:
          type: integer
          description: 'longerTerm: the first new facility''s term.'
          format: int32
          nullable: true
        newEquity:
          type: number
          description: 'moreEquity: the whole of `assumptions.newEquity`, rounded up to four digits.'
          format: double
          nullable: true
        text:
          type: string
          description: The same in words.
          nullable: true
      description: One change to the request. Post the request with these fields to see it pass.
    LoanStress:
      type: object
      properties:
        revenueFallPercent:
          type: number
          description: By how many percent revenue falls.
          format: double
        variableCostPercent:
          type: number
          description: 'The percentage of the cost of sales that falls with revenue, if the firm made a gross profit. The rest, such as wages and depreciation, stays.'
          format: double
        rateRisePoints:
          type: number
          description: By how many percentage points every rate rises.
          format: double
        devaluationPercent:
          type: number
          description: By how many percent a debt in another currency grows.
          format: double
      description: The bad year that a loan is tested against.
    LoanTerms:
      type: object
      properties:
        termMonths:
          type: integer
          description: 'newLoan: up to 12 makes it a current liability, and more a long-term one. The default is 36.'
          format: int32
          nullable: true
        ratePercent:
          type: number
          description: 'newLoan: yearly interest, charged to the period. The default is 20.'
          format: double
          nullable: true
        use:
          type: string
          oneOf:
            - $ref: '#/components/schemas/LoanUse'
          description: 'newLoan: what the money buys. The default is workingCapital.'
          nullable: true
      description: The terms of a new loan.
    LoanUse:
      enum:
        - workingCapital
        - fixedAssets
        - cash
      type: string
      description: What a new loan is spent on. Working capital means inventories.
    LoanVerdict:
      enum:
        - within
        - outside
      type: string
      description: Whether a request passes every test in the base case. One that cannot be tested is outside.
    LoanView:
      type: object
      properties:
        edrpou:
          type: string
          description: The borrower's code.
          readOnly: true
        name:
          type: string
          description: 'Its stored name, or else the list''s.'
          nullable: true
          readOnly: true
        kved:
          type: string
          description: Its industry.
          nullable: true
          readOnly: true
        group:
          type: string
          description: Its group of connected firms.
          nullable: true
          readOnly: true
        loan:
          type: string
          description: The contract's number. Absent in a list of borrowers.
          nullable: true
        currency:
          type: string
          description: The currency that it was lent in.
          readOnly: true
        exposure:
          type: number
          description: 'What is owed. Absent if the list left it blank, and then it counts as zero.'
          format: double
          nullable: true
          readOnly: true
        undrawn:
          type: number
          description: The part of the limit that can still be drawn.
          format: double
          readOnly: true
        daysPastDue:
          type: integer
          description: Of this loan. The final grade goes by the borrower's worst.
          format: int32
          readOnly: true
        restructured:
          type: boolean
          description: Whether this loan is restructured.
          readOnly: true
        regulatoryClass:
          type: integer
          description: The bank's own class under Regulation 351.
          format: int32
          nullable: true
          readOnly: true
        collateral:
          type: array
          items:
            $ref: '#/components/schemas/BookPledge'
          description: 'Its pledges, each at its whole value.'
          readOnly: true
        grade:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: The model's grade.
          readOnly: true
        periodEnd:
          type: string
          description: 'The last day of the period that gave it, or else of the latest one.'
          format: date
          nullable: true
          readOnly: true
        finalGrade:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: 'The grade after any override, arrears and defaults.'
          readOnly: true
        decidedBy:
          type: string
          description: 'The step that decided it: `model`, `override`, `pastDue`, `restructured`, `inBankruptcy`, `recordedDefault` or `pastDueDefault`. More may be added.'
          readOnly: true
        text:
          type: string
          description: The same in words.
          readOnly: true
        defaultProbability:
          type: number
          description: 'Within a year, from 0 to 1.'
          format: double
          readOnly: true
        exposureAtDefault:
          type: number
          description: 'The exposure, and the policy''s share of what is undrawn.'
          format: double
          readOnly: true
        countedCollateral:
          type: number
          description: 'Its part of each pledge, at the policy''s share for the kind.'
          format: double
          readOnly: true
        unsecured:
          type: number
          description: 'The exposure at default less that, and not below 0.'
          format: double
          readOnly: true
        expectedLoss:
          type: number
          description: 'A one-year estimate for management, and no allowance under IFRS 9.'
          format: double
          readOnly: true
      description: 'A loan and its risk. Amounts are in thousands of hryvnias, whatever its currency.'
    LocalizedText:
      type: object
      properties:
        en:
          type: string
          description: English.
        uk:
          type: string
          description: Ukrainian. English stands in when it is absent.
          nullable: true
      description: One text in both languages.
    LossRise:
      type: object
      properties:
        edrpou:
          type: string
          description: Its code.
        name:
          type: string
          description: Its name.
          nullable: true
        gradeBefore:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: Its final grade.
        gradeAfter:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: The same under the stress.
        expectedLossBefore:
          type: number
          description: The expected loss on its loans.
          format: double
        expectedLossAfter:
          type: number
          description: The same under the stress.
          format: double
        rise:
          type: number
          description: The difference.
          format: double
      description: A borrower that a stress makes more costly. Amounts are in thousands of hryvnias.
    Measurement:
      required:
        - coverage
        - sample
      type: object
      properties:
        auc:
          type: number
          description: The chance that a firm that went to court ranked as riskier than one that did not. Absent when the model could score nobody.
          format: double
          nullable: true
        aucInterval:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Interval'
          description: DeLong's interval for the AUC.
          nullable: true
        coverage:
          type: number
          description: The share of firms that the model could score.
          format: double
        aucFrom10m:
          type: number
          description: The AUC among firms with assets from 10 million hryvnias.
          format: double
          nullable: true
        aucWithoutSize:
          type: number
          description: 'The AUC of the score alone, for a model whose probability also uses size.'
          format: double
          nullable: true
        gradeAucFrom10m:
          type: number
          description: 'The grade''s AUC among firms with assets from 10 million hryvnias, for a model with grades.'
          format: double
          nullable: true
        gradeDistressAucFrom10m:
          type: number
          description: 'The same for distress a year later, after a year whose distress was not fitted.'
          format: double
          nullable: true
        aucInOwnIndustry:
          type: number
          description: 'For an industry model, the AUC on its own industry. Absent when that had no failures.'
          format: double
          nullable: true
        eventsInOwnIndustry:
          type: integer
          description: 'The failures behind that figure. With only a few, it says little.'
          format: int32
          nullable: true
        sample:
          type: string
          description: The sample and the method.
      description: How a built-in model did on real Ukrainian firms.
    Memberships:
      type: object
      properties:
        veryLow:
          type: number
          description: Node 0.1.
          format: double
        low:
          type: number
          description: Node 0.3.
          format: double
        medium:
          type: number
          description: Node 0.5.
          format: double
        high:
          type: number
          description: Node 0.7.
          format: double
        veryHigh:
          type: number
          description: Node 0.9.
          format: double
      description: 'Degrees of membership, which add up to 1.'
    Migration:
      type: object
      properties:
        from:
          allOf:
            - $ref: '#/components/schemas/Risk'
          description: The risk in the year before.
        to:
          allOf:
            - $ref: '#/components/schemas/Risk'
          description: The risk in this year.
        firms:
          type: integer
          description: How many firms made this move.
          format: int32
        share:
          type: number
          description: Their share of the firms that started at this level. Absent when none did.
          format: double
          nullable: true
      description: One cell of the migration matrix.
    MissingValues:
      enum:
        - drop
        - median
      type: string
      description: "What the three linear methods do with a firm that lacks a value: leave it out, or use the median. A scorecard gives\nit a bin."
    ModelBacktest:
      required:
        - coverage
        - events
        - model
        - scored
        - version
        - zones
      type: object
      properties:
        model:
          type: string
          description: 'The model''s id, or `rating` or `summary`.'
        coverage:
          type: number
          description: The share of the firms that it could score.
          format: double
        scored:
          type: integer
          description: The firms that it could score.
          format: int32
        events:
          type: integer
          description: The failures among them.
          format: int32
        auc:
          type: number
          description: 'The chance that a failure ranks as riskier than a survivor: 0.5 is a coin. Absent without both.'
          format: double
          nullable: true
        aucInterval:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Interval'
          description: DeLong's interval for the AUC.
          nullable: true
        version:
          type: integer
          description: 'The version tested. For `rating` it is that of the model that rates, and for `summary` it is 1.'
          format: int32
        crossValidatedAuc:
          type: number
          description: 'For a model that was fitted on this year''s filings: its AUC on firms held out of that fit. Trust this one.'
          format: double
          nullable: true
        ownIndustry:
          type: object
          oneOf:
            - $ref: '#/components/schemas/ModelRanking'
          description: 'For an industry model: its ranking of the firms of its own industry.'
          nullable: true
        gini:
          type: number
          description: 2 × AUC − 1.
          format: double
          nullable: true
          readOnly: true
        ks:
          type: number
          description: 'The Kolmogorov-Smirnov statistic: the widest gap between the two groups'' distributions.'
          format: double
          nullable: true
        typeIError:
          type: number
          description: The share of failures that were not in a high-risk zone.
          format: double
          nullable: true
        typeIIError:
          type: number
          description: The share of survivors that were in a high-risk zone.
          format: double
          nullable: true
        zones:
          type: array
          items:
            $ref: '#/components/schemas/ZoneOutcome'
          description: What happened to the firms in each zone.
        roc:
          type: array
          items:
            $ref: '#/components/schemas/RocPoint'
          description: 'The ROC curve, thinned to about a hundred points.'
          nullable: true
        calibration:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Calibration'
          description: For a model that gives a probability of this event.
          nullable: true
        stabilityIndex:
          type: number
          description: The population stability index of the scores against the compared year. Over 0.25 is commonly read as a large shift. Absent under 100 firms in either year.
          format: double
          nullable: true
        gradeMoves:
          type: array
          items:
            $ref: '#/components/schemas/GradeTransition'
          description: 'For `rating`: how the tested firms'' grades moved between the compared year and this one.'
          nullable: true
      description: One model's full backtest.
    ModelDefinition:
      required:
        - id
        - name
      type: object
      properties:
        id:
          type: string
          description: '`family` or `family.variant`, in lower case. An id with no dot is in the default set.'
        version:
          type: integer
          description: 'Counts from 1. The service assigns it: a changed definition is the next version.'
          format: int32
        kind:
          allOf:
            - $ref: '#/components/schemas/ModelKind'
          description: How factors become points.
        name:
          allOf:
            - $ref: '#/components/schemas/LocalizedText'
          description: The name that opens an explanation.
        shortName:
          type: object
          oneOf:
            - $ref: '#/components/schemas/LocalizedText'
          description: The name for lists and table rows.
          nullable: true
        source:
          type: string
          description: 'Who published the model, or what it was fitted on.'
          nullable: true
        notes:
          type: array
          items:
            $ref: '#/components/schemas/LocalizedText'
          description: 'Variants, limits and known errors in the source.'
        caution:
          type: object
          oneOf:
            - $ref: '#/components/schemas/LocalizedText'
          description: 'A clause, in lower case, that every explanation repeats.'
          nullable: true
        higherIsWorse:
          type: boolean
          description: True when a higher score means more risk.
        averaged:
          type: boolean
          description: True when balance figures are the mean of opening and closing values.
        industries:
          type: array
          items:
            type: string
          description: 'The KVED codes that the model was built for. Elsewhere it is still computed, with `applicable: false`.'
          nullable: true
        intercept:
          type: number
          description: The constant term.
          format: double
        factors:
          type: array
          items:
            $ref: '#/components/schemas/FactorDefinition'
          description: 'The factors. With segments, these serve the firms that no segment takes, and may be left out.'
        zones:
          type: array
          items:
            $ref: '#/components/schemas/ZoneDefinition'
          description: 'The zones, from the lowest score up.'
        grades:
          type: array
          items:
            $ref: '#/components/schemas/GradeDefinition'
          description: 'The five grades, from the lowest score up. A model that has them can be set to rate.'
          nullable: true
        sample:
          type: object
          oneOf:
            - $ref: '#/components/schemas/SampleDefinition'
          description: What a fitted model was fitted on.
          nullable: true
        segments:
          type: array
          items:
            $ref: '#/components/schemas/SegmentDefinition'
          description: Separate tables by industry and form. The first that matches is used.
          nullable: true
        probability:
          type: object
          oneOf:
            - $ref: '#/components/schemas/ProbabilityDefinition'
          description: 'How the score becomes a probability, if it does.'
          nullable: true
      description: A model as data. Its score is the intercept plus each factor's weight times its points.
    ModelKind:
      enum:
        - linear
        - fuzzy
        - scorecard
        - additive
      type: string
      description: "How a factor's value becomes points: as it is (linear), through five levels (fuzzy), by a range table (scorecard),\nor along a broken line (additive)."
    ModelRanking:
      required:
        - coverage
        - events
        - model
        - scored
      type: object
      properties:
        model:
          type: string
          description: 'The model''s id, or `rating` or `summary`.'
        coverage:
          type: number
          description: The share of the firms that it could score.
          format: double
        scored:
          type: integer
          description: The firms that it could score.
          format: int32
        events:
          type: integer
          description: The failures among them.
          format: int32
        auc:
          type: number
          description: 'The chance that a failure ranks as riskier than a survivor: 0.5 is a coin. Absent without both.'
          format: double
          nullable: true
        aucInterval:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Interval'
          description: DeLong's interval for the AUC.
          nullable: true
      description: A model's ranking of a group of firms.
    ModelResult:
      required:
        - applicable
        - model
        - status
        - version
      type: object
      properties:
        model:
          type: string
          description: The model's id.
        version:
          type: integer
          description: The version of its definition.
          format: int32
        status:
          allOf:
            - $ref: '#/components/schemas/ResultStatus'
          description: Whether the model gave a score.
        applicable:
          type: boolean
          description: 'False for an industry model outside its industry, or when the industry is not given.'
        score:
          type: number
          description: Not rounded. It equals the intercept plus the contributions.
          format: double
          nullable: true
        zone:
          type: string
          description: The id of the model's zone that holds the score.
          nullable: true
        risk:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Risk'
          description: The zone's level on the common scale.
          nullable: true
        probability:
          type: number
          description: 'From 0 to 1, for models that give one. The model''s definition says of what.'
          format: double
          nullable: true
        probabilityRange:
          type: object
          oneOf:
            - $ref: '#/components/schemas/ProbabilityRange'
          description: 'The band that the model''s authors attach to the zone. It is their claim, not a measurement.'
          nullable: true
        explanation:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Explanation'
          description: How the score came about.
          nullable: true
        assumptions:
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
          description: What stood in for figures that the statement does not give.
          nullable: true
        reason:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Reason'
          description: Why the model could not be computed.
          nullable: true
        stale:
          type: boolean
          description: 'On a stored evaluation: true when today''s release and model would give a different result. The stored one is shown.'
          nullable: true
        recorded:
          type: boolean
          description: 'On a stored evaluation: false when the model is newer than the revision, so this result was computed just now.'
          nullable: true
        change:
          type: number
          description: 'In a history: the score less that of the stored year before.'
          format: double
          nullable: true
        zoneMove:
          type: object
          oneOf:
            - $ref: '#/components/schemas/ZoneMove'
          description: 'In a history: set when the zone differs from that of the stored year before.'
          nullable: true
        factorChanges:
          type: array
          items:
            $ref: '#/components/schemas/FactorChange'
          description: 'In a history: the change, split by factor.'
          nullable: true
      description: 'One model''s score, or the reason it has none.'
    ModelView:
      required:
        - id
        - name
      type: object
      properties:
        id:
          type: string
          description: '`family` or `family.variant`, in lower case. An id with no dot is in the default set.'
        version:
          type: integer
          description: 'Counts from 1. The service assigns it: a changed definition is the next version.'
          format: int32
        kind:
          allOf:
            - $ref: '#/components/schemas/ModelKind'
          description: How factors become points.
        name:
          allOf:
            - $ref: '#/components/schemas/LocalizedText'
          description: The name that opens an explanation.
        shortName:
          type: object
          oneOf:
            - $ref: '#/components/schemas/LocalizedText'
          description: The name for lists and table rows.
          nullable: true
        source:
          type: string
          description: 'Who published the model, or what it was fitted on.'
          nullable: true
        notes:
          type: array
          items:
            $ref: '#/components/schemas/LocalizedText'
          description: 'Variants, limits and known errors in the source.'
        caution:
          type: object
          oneOf:
            - $ref: '#/components/schemas/LocalizedText'
          description: 'A clause, in lower case, that every explanation repeats.'
          nullable: true
        higherIsWorse:
          type: boolean
          description: True when a higher score means more risk.
        averaged:
          type: boolean
          description: True when balance figures are the mean of opening and closing values.
        industries:
          type: array
          items:
            type: string
          description: 'The KVED codes that the model was built for. Elsewhere it is still computed, with `applicable: false`.'
          nullable: true
        intercept:
          type: number
          description: The constant term.
          format: double
        factors:
          type: array
          items:
            $ref: '#/components/schemas/FactorDefinition'
          description: 'The factors. With segments, these serve the firms that no segment takes, and may be left out.'
        zones:
          type: array
          items:
            $ref: '#/components/schemas/ZoneDefinition'
          description: 'The zones, from the lowest score up.'
        grades:
          type: array
          items:
            $ref: '#/components/schemas/GradeDefinition'
          description: 'The five grades, from the lowest score up. A model that has them can be set to rate.'
          nullable: true
        sample:
          type: object
          oneOf:
            - $ref: '#/components/schemas/SampleDefinition'
          description: What a fitted model was fitted on.
          nullable: true
        segments:
          type: array
          items:
            $ref: '#/components/schemas/SegmentDefinition'
          description: Separate tables by industry and form. The first that matches is used.
          nullable: true
        probability:
          type: object
          oneOf:
            - $ref: '#/components/schemas/ProbabilityDefinition'
          description: 'How the score becomes a probability, if it does.'
          nullable: true
        formula:
          type: string
          description: 'Derived: the score as one line of text.'
          nullable: true
        default:
          type: boolean
          description: 'Derived: whether the model is in the default set.'
          nullable: true
        builtIn:
          type: boolean
          description: 'Derived: whether the model ships with the service.'
          nullable: true
        measured:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Measurement'
          description: 'Derived: how a built-in model did against real bankruptcies.'
          nullable: true
      description: 'A model''s definition, and what the service knows about it. Posting ignores the version and the fields marked as derived.'
    ModelViewPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/ModelView'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    NotRatedCode:
      enum:
        - incomplete
        - noActivity
        - outOfScope
        - noModel
      type: string
      description: 'Why figures have no grade. `noModel` means that the model set to rate is not registered, or has no grades.'
    NotRatedReason:
      required:
        - code
      type: object
      properties:
        code:
          allOf:
            - $ref: '#/components/schemas/NotRatedCode'
          description: The kind of obstacle.
        items:
          type: array
          items:
            type: string
          description: 'For `incomplete`: the items that are unknown, or that the model cannot divide by.'
          nullable: true
        text:
          type: string
          description: The reason in words.
          nullable: true
      description: Why figures have no grade.
    OutcomesResult:
      type: object
      properties:
        total:
          type: integer
          description: The rows read.
          format: int32
        created:
          type: integer
          description: Failures that were not on record.
          format: int32
        revised:
          type: integer
          description: 'Those that got an earlier date, or an end.'
          format: int32
        unchanged:
          type: integer
          description: 'Rows that added nothing, since as much is known.'
          format: int32
        failed:
          type: integer
          description: Rows that could not be read.
          format: int32
        errors:
          type: array
          items:
            $ref: '#/components/schemas/RecordError'
          description: 'The first 1,000 of those.'
        read:
          type: object
          oneOf:
            - $ref: '#/components/schemas/ListReading'
          description: 'The sheets and columns that were taken, and those that were not.'
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: What to check in the reading.
          nullable: true
        dryRun:
          type: boolean
          description: 'True when nothing was stored, and the counts say what would be.'
          nullable: true
        firstRows:
          type: array
          items:
            $ref: '#/components/schemas/PreviewRow'
          description: 'In a dry run: the first ten rows that were read.'
          nullable: true
      description: What an upload of outcomes or defaults did.
    OverriddenBorrower:
      type: object
      properties:
        id:
          type: integer
          description: The override's id.
          format: int64
          readOnly: true
        edrpou:
          type: string
          description: The borrower's code.
          readOnly: true
        name:
          type: string
          description: Its name.
          nullable: true
          readOnly: true
        grade:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: The model's grade.
          readOnly: true
        overrideGrade:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: The grade that was approved.
          readOnly: true
        finalGrade:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: 'It differs from that when the model''s grade has passed it, or arrears or a default decide.'
          readOnly: true
        downgrade:
          type: boolean
          description: False for an upgrade.
          readOnly: true
        reason:
          type: string
          description: Its author's words.
          readOnly: true
        createdBy:
          type: string
          description: Who proposed it.
          readOnly: true
        approvedBy:
          type: string
          description: Who approved it.
          readOnly: true
        selfDecided:
          type: boolean
          description: 'True when that was its author, as only the open mode allows.'
          readOnly: true
        approvedOn:
          type: string
          description: Its first day.
          format: date
          readOnly: true
        until:
          type: string
          description: Its last day.
          format: date
          readOnly: true
        exposure:
          type: number
          description: 'What the borrower owes, in thousands of hryvnias.'
          format: double
          readOnly: true
      description: A borrower with an override in force.
    OverrideRequest:
      required:
        - grade
        - reason
      type: object
      properties:
        grade:
          allOf:
            - $ref: '#/components/schemas/Grade'
          description: It must differ from the model's grade today.
        reason:
          type: string
          description: 'What the model does not know, in up to 2,000 characters.'
        until:
          type: string
          description: 'Its last day: a year from today at most, and by default.'
          format: date
          nullable: true
      description: An override to propose.
    OverrideView:
      type: object
      properties:
        id:
          type: integer
          description: Rises with time.
          format: int64
          readOnly: true
        edrpou:
          type: string
          description: The firm's code.
          readOnly: true
        name:
          type: string
          description: The firm's name.
          nullable: true
          readOnly: true
        grade:
          allOf:
            - $ref: '#/components/schemas/Grade'
          description: The grade that was proposed.
          readOnly: true
        modelGrade:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Grade'
          description: The model's grade when it was proposed. Absent if the firm was unrated.
          nullable: true
          readOnly: true
        downgrade:
          type: boolean
          description: 'False for an upgrade. It is fixed against `modelGrade`, however the model''s grade moves later.'
          readOnly: true
        reason:
          type: string
          description: Its author's words.
          readOnly: true
        until:
          type: string
          description: Its last day.
          format: date
          readOnly: true
        status:
          type: string
          description: 'Today''s: `pending`, `rejected`, `active`, `expired`, `withdrawn`, `replaced` or `lapsed`. More may be added.'
          readOnly: true
        createdBy:
          type: string
          description: Who proposed it.
          readOnly: true
        createdByName:
          type: string
          description: 'The name of that person or key, when it is known.'
          nullable: true
          readOnly: true
        createdAt:
          type: string
          description: When it was proposed.
          format: date-time
          readOnly: true
        decision:
          type: object
          oneOf:
            - $ref: '#/components/schemas/DecisionView'
          description: Absent until it is approved or rejected.
          nullable: true
          readOnly: true
        endedAt:
          type: string
          description: 'When it was withdrawn, was replaced or lapsed.'
          format: date-time
          nullable: true
          readOnly: true
        withdrawalPending:
          type: boolean
          description: True while a request to withdraw it awaits a decision.
          readOnly: true
        withdrawals:
          type: array
          items:
            $ref: '#/components/schemas/WithdrawalView'
          description: 'The requests to withdraw it, oldest first.'
          readOnly: true
      description: 'An override, with all that has happened to it.'
    OverrideViewPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/OverrideView'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    OwnBounds:
      type: object
      properties:
        minDebtServiceCover:
          type: number
          description: The least cash available for each hryvnia of a year's interest and principal. It ships as 1.2.
          format: double
          nullable: true
        maxNetDebtToEbitda:
          type: number
          description: The most net debt for each hryvnia of EBITDA. It ships as 4.
          format: double
          nullable: true
        minEquity:
          type: number
          description: 'Equity must stay above this, in thousands of hryvnias. It ships as 0.'
          format: double
          nullable: true
        worstGrade:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Grade'
          description: The worst grade allowed. It ships as C.
          nullable: true
      description: What a firm must still meet after a loan. A bound that is left out is the policy's.
    OwnStress:
      type: object
      properties:
        revenueFallPercent:
          type: number
          description: By how many percent revenue falls. It ships as 20.
          format: double
          nullable: true
        variableCostPercent:
          type: number
          description: 'The percentage of the cost of sales that falls with it, given a gross profit. It ships as 90.'
          format: double
          nullable: true
        rateRisePoints:
          type: number
          description: By how many percentage points every rate rises. It ships as 5.
          format: double
          nullable: true
        devaluationPercent:
          type: number
          description: By how many percent a debt in another currency grows. It ships as 20.
          format: double
          nullable: true
      description: The bad times that a loan is tested against. A figure that is left out is the policy's.
    PastDueCap:
      type: object
      properties:
        overDays:
          type: integer
          description: It applies when a loan is past due for more days than this.
          format: int32
        grade:
          allOf:
            - $ref: '#/components/schemas/Grade'
          description: The best grade that the borrower can then have.
      description: A limit on the grade of a borrower in arrears.
    PastDueRules:
      type: object
      properties:
        caps:
          type: array
          items:
            $ref: '#/components/schemas/PastDueCap'
          description: 'The best grade at each length of arrears, shortest first.'
        defaultOverDays:
          type: integer
          description: A loan that is past due for more days than this is in default.
          format: int32
      description: What arrears do to a borrower's grade.
    Peers:
      required:
        - division
        - groupSize
        - ratios
        - scores
        - year
      type: object
      properties:
        division:
          type: string
          description: The KVED's first two digits.
        year:
          type: integer
          description: The year compared.
          format: int32
        groupSize:
          type: integer
          description: The stored firms of that division and year that are not archived.
          format: int32
        scores:
          type: array
          items:
            $ref: '#/components/schemas/Standing'
          description: A standing for each model that scored the firm. Empty for a group under 30.
        ratios:
          type: array
          items:
            $ref: '#/components/schemas/Standing'
          description: A standing for each main ratio that the firm has. Empty for a group under 30.
      description: 'Where a firm stands among the stored firms of its KVED division and year, itself included.'
    PeriodFigures:
      type: object
      properties:
        revenue:
          type: number
          description: Net revenue.
          format: double
          nullable: true
        ebitda:
          type: number
          description: 'Operating earnings before interest, tax and depreciation.'
          format: double
          nullable: true
        netProfit:
          type: number
          description: 'Net profit, or a loss as a negative amount.'
          format: double
          nullable: true
        assets:
          type: number
          description: Total assets at its end.
          format: double
          nullable: true
        equity:
          type: number
          description: Equity at its end.
          format: double
          nullable: true
        debt:
          type: number
          description: Borrowings at its end.
          format: double
          nullable: true
        cash:
          type: number
          description: Cash and current investments at its end.
          format: double
          nullable: true
      description: 'A period''s main figures, in thousands of hryvnias. One that is unknown is absent.'
    PeriodResult:
      type: object
      properties:
        year:
          type: integer
          description: The period's year.
          format: int32
          readOnly: true
        months:
          type: integer
          description: 'Its months: 12 for a year.'
          format: int32
          readOnly: true
        status:
          type: string
          description: 'met, breached or unknown. More may be added.'
          readOnly: true
        value:
          type: number
          description: 'The ratio. Absent when it is unknown or has no meaning, and `text` says which.'
          format: double
          nullable: true
          readOnly: true
        grade:
          type: string
          oneOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: 'For a covenant on the grade: the final grade for the latest period, and else the period''s own.'
          nullable: true
          readOnly: true
        rough:
          type: boolean
          description: True when it rests on an interim's flows scaled to a year. Such a result mends no breach.
          readOnly: true
        text:
          type: string
          description: The result in words.
          readOnly: true
        waiver:
          type: object
          oneOf:
            - $ref: '#/components/schemas/DecisionView'
          description: Set when this breach is waived. Its `comment` is the reason.
          nullable: true
      description: A covenant tested on a period.
    PeriodSummary:
      type: object
      properties:
        year:
          type: integer
          description: Its year.
          format: int32
        months:
          type: integer
          description: '12 for a year, and 3, 6 or 9 for an interim.'
          format: int32
        endsOn:
          type: string
          description: The date of its closing balance.
          format: date
        revision:
          type: integer
          description: The number of the revision that stands.
          format: int32
        href:
          type: string
          description: The path of that revision.
        consolidated:
          type: boolean
          description: True for the statement of the firm's group.
        basis:
          type: string
          description: 'For an interim, how its twelve months were found: `trailing` or `scaled`.'
          nullable: true
        rating:
          allOf:
            - $ref: '#/components/schemas/Rating'
          description: 'As it was recorded, with no prose.'
        figures:
          allOf:
            - $ref: '#/components/schemas/PeriodFigures'
          description: 'What was rated, with flows for twelve months.'
        asFiled:
          type: object
          oneOf:
            - $ref: '#/components/schemas/PeriodFigures'
          description: 'For an interim, the same with the flows of its own months alone.'
          nullable: true
      description: One of a firm's stored periods.
    PeriodSummaryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/PeriodSummary'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    Pledge:
      type: object
      properties:
        kind:
          type: string
          description: 'One of the policy''s kinds, such as equipment.'
        value:
          type: number
          description: 'Its market value, in thousands of hryvnias.'
          format: double
      description: Something pledged against a loan.
    PledgeInput:
      required:
        - kind
        - value
      type: object
      properties:
        id:
          type: string
          description: 'With one, it counts once in the book, and is shared among the loans that list it.'
          nullable: true
        kind:
          type: string
          description: 'One of the policy''s kinds, such as `equipment`.'
        value:
          type: number
          description: 'Its whole market value, in thousands.'
          format: double
        currency:
          type: string
          description: 'The default is UAH, whatever the loan''s currency.'
          nullable: true
      description: Something pledged against a loan.
    Policy:
      type: object
      properties:
        version:
          type: integer
          description: '0 for the shipped policy, and one more for each change.'
          format: int32
        defaultProbability:
          allOf:
            - $ref: '#/components/schemas/DefaultProbabilities'
          description: 'The probability of a default within a year, from 0 to 1, for each grade.'
        standIns:
          type: array
          items:
            type: string
          description: 'The keys of `defaultProbability` that still have the shipped figure. Those are wartime rates of distress, and not default rates.'
        collateral:
          type: object
          additionalProperties:
            type: number
            format: double
          description: 'For each kind of collateral, the share of its value that counts, from 0 to 1.'
        undrawnShare:
          type: number
          description: The share of an undrawn limit that is taken to be drawn by the time of a default.
          format: double
        minLossShare:
          type: number
          description: 'The least that a default loses, as a share of the exposure that cash does not cover.'
          format: double
        workingCapitalShare:
          type: number
          description: 'The most new working capital that revolving debt is taken to fund, as a share of revenue.'
          format: double
        pastDue:
          allOf:
            - $ref: '#/components/schemas/PastDueRules'
          description: What arrears do to a borrower's grade.
        cureDays:
          type: integer
          description: How many days a borrower stays in default after its arrears are paid.
          format: int32
        maxStatementAgeMonths:
          type: integer
          description: How many months after its period's end a statement is too old to grade a borrower.
          format: int32
        tier1Capital:
          type: number
          description: 'The bank''s tier 1 capital, against which large exposures are shown.'
          format: double
          nullable: true
        bounds:
          allOf:
            - $ref: '#/components/schemas/CapacityBounds'
          description: What a firm must still meet after a loan.
        stress:
          allOf:
            - $ref: '#/components/schemas/LoanStress'
          description: The bad year that a loan is tested against.
      description: A bank's own numbers for lending and for the loan book. Amounts are in thousands of hryvnias.
    PolicyView:
      type: object
      properties:
        version:
          type: integer
          description: '0 for the shipped policy, and one more for each change.'
          format: int32
        defaultProbability:
          allOf:
            - $ref: '#/components/schemas/DefaultProbabilities'
          description: 'The probability of a default within a year, from 0 to 1, for each grade.'
        standIns:
          type: array
          items:
            type: string
          description: 'The keys of `defaultProbability` that still have the shipped figure. Those are wartime rates of distress, and not default rates.'
        collateral:
          type: object
          additionalProperties:
            type: number
            format: double
          description: 'For each kind of collateral, the share of its value that counts, from 0 to 1.'
        undrawnShare:
          type: number
          description: The share of an undrawn limit that is taken to be drawn by the time of a default.
          format: double
        minLossShare:
          type: number
          description: 'The least that a default loses, as a share of the exposure that cash does not cover.'
          format: double
        workingCapitalShare:
          type: number
          description: 'The most new working capital that revolving debt is taken to fund, as a share of revenue.'
          format: double
        pastDue:
          allOf:
            - $ref: '#/components/schemas/PastDueRules'
          description: What arrears do to a borrower's grade.
        cureDays:
          type: integer
          description: How many days a borrower stays in default after its arrears are paid.
          format: int32
        maxStatementAgeMonths:
          type: integer
          description: How many months after its period's end a statement is too old to grade a borrower.
          format: int32
        tier1Capital:
          type: number
          description: 'The bank''s tier 1 capital, against which large exposures are shown.'
          format: double
          nullable: true
        bounds:
          allOf:
            - $ref: '#/components/schemas/CapacityBounds'
          description: What a firm must still meet after a loan.
        stress:
          allOf:
            - $ref: '#/components/schemas/LoanStress'
          description: The bad year that a loan is tested against.
        createdAt:
          type: string
          description: When this version was stored. Absent for the shipped one.
          format: date-time
          nullable: true
          readOnly: true
        createdBy:
          type: string
          description: Who stored it.
          nullable: true
          readOnly: true
        createdByName:
          type: string
          description: 'The name of that person or key, when it is known.'
          nullable: true
          readOnly: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Numbers that are not yet the bank''s own, or that look like a slip.'
          nullable: true
      description: A version of the bank's policy. Amounts are in thousands of hryvnias.
    PolicyViewPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/PolicyView'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    Portfolio:
      type: object
      properties:
        year:
          type: integer
          description: The year.
          format: int32
        total:
          allOf:
            - $ref: '#/components/schemas/RiskGroup'
          description: 'The firms that filed for the year, together.'
        industries:
          type: array
          items:
            $ref: '#/components/schemas/RiskGroup'
          description: The firms by KVED division.
        migration:
          type: array
          items:
            $ref: '#/components/schemas/Migration'
          description: How firms stored for both this year and the one before moved between levels of the vote. Every pair of levels is listed.
        deteriorations:
          type: array
          items:
            $ref: '#/components/schemas/Deterioration'
          description: 'The firms that got worse: by the rise in their vote, then by the rise in their probability of bankruptcy.'
        book:
          type: string
          description: The book's id. Absent for all stored firms.
          nullable: true
        borrowers:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Tally'
          description: 'Everyone in the book, or else every unarchived firm that had filed by the year.'
          nullable: true
        byGrade:
          type: array
          items:
            $ref: '#/components/schemas/GradeTotal'
          description: 'The borrowers by grade. Every group is listed, and they add up to `borrowers`.'
          nullable: true
        gradeMoves:
          type: array
          items:
            $ref: '#/components/schemas/GradeMove'
          description: The moves between grades since the year before that some firm made. They add up too.
          nullable: true
        noRecentFiling:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Tally'
          description: 'Borrowers that are not in bankruptcy, and have no statement for this year or a later one.'
          nullable: true
        watchList:
          type: object
          oneOf:
            - $ref: '#/components/schemas/WatchList'
          description: The firms to watch.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: What could make the totals mislead. Absent when nothing does.
          nullable: true
      description: 'A book, or the stored and unarchived firms, in one year.'
    PreviewRow:
      type: object
      properties:
        row:
          type: integer
          description: Its number.
          format: int32
        edrpou:
          type: string
          description: The firm's code.
        exposure:
          type: number
          description: 'In a book: in thousands of hryvnias.'
          format: double
          nullable: true
        date:
          type: string
          description: 'In outcomes: when the firm failed.'
          format: date
          nullable: true
        endedOn:
          type: string
          description: 'In outcomes: when the case was closed, or the default cured.'
          format: date
          nullable: true
        name:
          type: string
          description: 'In a book: the list''s name for the borrower.'
          nullable: true
        loan:
          type: string
          description: 'In a book: the loan''s number.'
          nullable: true
        undrawn:
          type: number
          description: 'In a book: the undrawn limit, in thousands of hryvnias. Absent when there is none.'
          format: double
          nullable: true
        currency:
          type: string
          description: 'In a book: the loan''s currency, unless it is the hryvnia.'
          nullable: true
        daysPastDue:
          type: integer
          description: 'In a book: absent when nothing is past due.'
          format: int32
          nullable: true
        restructured:
          type: boolean
          description: 'In a book: absent unless it is true.'
          nullable: true
        group:
          type: string
          description: 'In a book: the borrower''s group.'
          nullable: true
        regulatoryClass:
          type: integer
          description: 'In a book: the bank''s own class.'
          format: int32
          nullable: true
        collateral:
          type: array
          items:
            $ref: '#/components/schemas/BookPledge'
          description: 'In a book: the loan''s pledges, with those of its further rows.'
          nullable: true
      description: 'A row of a list, as it was read.'
    ProbabilityDefinition:
      type: object
      properties:
        link:
          allOf:
            - $ref: '#/components/schemas/ProbabilityLink'
          description: The curve.
        intercept:
          type: number
          description: Added before the curve is applied.
          format: double
        slope:
          type: number
          description: Negative for a model whose higher score is safer.
          format: double
        event:
          type: object
          oneOf:
            - $ref: '#/components/schemas/LocalizedText'
          description: 'Completes "the probability of …" (in Ukrainian, in the genitive).'
          nullable: true
      description: probability = link(intercept + slope × (score + the probability-only factors)).
    ProbabilityLink:
      enum:
        - logistic
        - normal
      type: string
      description: The logistic function or the standard normal distribution.
    ProbabilityRange:
      type: object
      properties:
        from:
          type: number
          description: The lower end.
          format: double
        to:
          type: number
          description: The upper end.
          format: double
      description: 'A band of probabilities, as fractions.'
    Problem:
      type: object
      properties:
        type:
          type: string
          description: 'Always about:blank: `code` says what kind of problem it is.'
          readOnly: true
        title:
          type: string
          description: The status in words.
          readOnly: true
        status:
          type: integer
          description: The HTTP status.
          format: int32
          readOnly: true
        code:
          type: string
          description: 'The kind of problem, such as `invalidInput` or `unknownFirm`. Match on this, and not on the text. More may be added, so treat one that you do not know by its status.'
          readOnly: true
        detail:
          type: string
          description: The cause.
          readOnly: true
        errors:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
          description: 'The causes by field path, such as `balance.end.1195`. `$` is the body as a whole.'
          nullable: true
          readOnly: true
        traceId:
          type: string
          description: Finds the request in the logs.
          nullable: true
          readOnly: true
      description: 'An error, in the form of RFC 9457.'
    ProjectedYear:
      required:
        - cashAvailable
        - debt
        - ebitda
        - interest
        - principal
        - year
      type: object
      properties:
        year:
          type: integer
          description: From 1.
          format: int32
        ebitda:
          type: number
          description: 'With growth, and with what the loan adds.'
          format: double
        cashAvailable:
          type: number
          description: 'EBITDA less income tax, uncollected sales, the growth of working capital, and upkeep.'
          format: double
        interest:
          type: number
          description: On all facilities.
          format: double
        principal:
          type: number
          description: Repaid on all facilities.
          format: double
        cover:
          type: number
          description: Cash available over interest and principal. Absent when nothing is to be paid.
          format: double
          nullable: true
        debt:
          type: number
          description: At the year's end.
          format: double
        netDebtToEbitda:
          type: number
          description: 'That debt less cash, over EBITDA. Absent unless EBITDA is positive.'
          format: double
          nullable: true
      description: A year after the drawing. Amounts are thousands of hryvnias.
    ProposedCovenant:
      required:
        - metric
      type: object
      properties:
        metric:
          type: string
          description: 'debtServiceCover, netDebtToEbitda, equityToAssets, currentRatio or grade. More may be added.'
        min:
          description: 'The least debtServiceCover, equityToAssets (a fraction) or currentRatio. For grade, a letter from A to D: the worst that is allowed.'
        max:
          description: 'The most netDebtToEbitda. For grade, it means the same as `min`.'
        text:
          type: string
          description: The covenant in words.
        before:
          type: string
          description: 'The figure before the credit, in words.'
      description: 'A covenant, and how the firm stood against it when it was appraised.'
    Rating:
      required:
        - caps
        - model
        - risk
        - rough
        - status
      type: object
      properties:
        status:
          allOf:
            - $ref: '#/components/schemas/RatingStatus'
          description: 'Whether the firm is rated. A stored firm with a recorded outcome is `inBankruptcy`, whatever its figures.'
        grade:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Grade'
          description: 'The grade of the figures, after any caps and cautions. Absent when they cannot be rated.'
          nullable: true
        finalGrade:
          type: string
          description: 'At a firm''s `current` only: its grade today after any override, arrears and defaults. It is `A` to `E`, `unrated` or `default`.'
          nullable: true
        risk:
          allOf:
            - $ref: '#/components/schemas/Risk'
          description: 'Low for A and B, medium for C, high for D, E and a firm in bankruptcy, and otherwise unknown.'
        model:
          type: string
          description: The id of the model that rates.
        version:
          type: integer
          description: Its version. Absent when the model is not there.
          format: int32
          nullable: true
        distressRate:
          type: number
          description: 'The share of this grade''s firms that were in distress a year later. For `ukraine-pd` it is of solvent firms that filed for 2021 and again for 2022. Absent with negative equity, and for a model that has no such rates.'
          format: double
          nullable: true
        probability:
          type: number
          description: 'The model''s probability of failure. It allows for size, which the grade does not.'
          format: double
          nullable: true
        typicalProbability:
          type: number
          description: The mean probability of firms of the same size.
          format: double
          nullable: true
        caps:
          type: array
          items:
            $ref: '#/components/schemas/Cap'
          description: 'The limits that hold for this firm: no better than C with no revenue, and than D with negative equity.'
        cautions:
          type: array
          items:
            type: string
          description: 'What holds the grade at C at best: thinEquity, heavyLoss, debtBeyondRevenue, slowCollection or tiny. More may be added. Absent on a revision that was graded before there were cautions.'
          nullable: true
        rough:
          type: boolean
          description: 'True when a control sum fails, or an asset or liability is negative, by over 1% of assets; when a figure is implausible; when factors that carry over a third of the model''s range are unknown; or when an interim statement''s flows are scaled to a year.'
        reason:
          type: object
          oneOf:
            - $ref: '#/components/schemas/NotRatedReason'
          description: Why the figures have no grade.
          nullable: true
        date:
          type: string
          description: 'For a firm in bankruptcy: the date of its recorded outcome.'
          format: date
          nullable: true
        recorded:
          type: boolean
          description: 'On a stored evaluation: false when the revision is older than ratings, so this one was computed just now. The revision''s own address computes none, and says `notRated` with an empty `model`.'
          nullable: true
        stale:
          type: boolean
          description: 'On a stored evaluation: true when another model rates now, or the result would differ today.'
          nullable: true
        themes:
          type: array
          items:
            $ref: '#/components/schemas/ThemeContribution'
          description: 'What each theme adds to the score, the worst for the firm first.'
          nullable: true
        weaknesses:
          type: array
          items:
            $ref: '#/components/schemas/Remark'
          description: 'Up to three: its caps and cautions, then how it stands badly for its industry and size.'
          nullable: true
        strengths:
          type: array
          items:
            $ref: '#/components/schemas/Remark'
          description: Up to three ways in which it stands well. A firm graded A or B has at least one.
          nullable: true
        text:
          type: string
          description: The rating in words.
          nullable: true
      description: The one verdict to act on.
    RatingStatus:
      enum:
        - rated
        - notRated
        - inBankruptcy
      type: string
      description: Whether a firm is rated.
    RatioGroup:
      enum:
        - liquidity
        - stability
        - turnover
        - profitability
      type: string
      description: What a ratio measures.
    RatioNote:
      enum:
        - missingInput
        - zeroDenominator
        - negativeDenominator
        - smallBase
      type: string
      description: "Why a ratio has no value. `smallBase` goes with a value whose denominator is under 1% of assets, or with a net\nmargin over 100%."
    RatioResult:
      required:
        - formula
        - group
        - id
        - name
      type: object
      properties:
        id:
          type: string
          description: 'The ratio in item names, such as `equity/totalAssets`. `workingCapital` alone is an amount.'
        group:
          allOf:
            - $ref: '#/components/schemas/RatioGroup'
          description: What it measures.
        name:
          type: string
          description: Its name.
        formula:
          type: string
          description: In the lines or names that the statement supplied.
        value:
          type: number
          description: 'Returns and margins are fractions. When it is absent, `note` says why.'
          format: double
          nullable: true
        previous:
          type: number
          description: 'The value of the year before. For a part-year, a ratio of flows to balances has none.'
          format: double
          nullable: true
        better:
          type: string
          oneOf:
            - $ref: '#/components/schemas/BetterWhen'
          description: Which way is better. Absent when it could be either.
          nullable: true
        norm:
          type: number
          description: 'The least value that textbooks ask for, where they agree on one.'
          format: double
          nullable: true
        meetsNorm:
          type: boolean
          description: Whether the value reaches the norm.
          nullable: true
        median:
          type: number
          description: The industry's median.
          format: double
          nullable: true
        percentile:
          type: number
          description: 'From 1 to 99: the share of the industry that looks weaker, ties counting half; without `better`, the share with a lower value. There is none for an amount, a small base, a part-year''s flows, or under 30 firms.'
          format: double
          nullable: true
        note:
          type: string
          oneOf:
            - $ref: '#/components/schemas/RatioNote'
          description: 'Why there is no value, or why it should not be read as it stands.'
          nullable: true
      description: 'One ratio of a firm, against the year before, the norm and the industry.'
    ReadStatement:
      type: object
      properties:
        statement:
          allOf:
            - $ref: '#/components/schemas/Statement'
          description: 'It in thousands of hryvnias, ready to post to /v1/scores.'
        sources:
          type: array
          items:
            $ref: '#/components/schemas/SourcePlace'
          description: Where it was read from.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'What was not used, and what is wrong with its figures.'
      description: One statement of an upload.
    Reason:
      required:
        - code
        - items
      type: object
      properties:
        code:
          allOf:
            - $ref: '#/components/schemas/ReasonCode'
          description: The kind of obstacle.
        items:
          type: array
          items:
            type: string
          description: 'The items, lines or ratings that are unknown, or that make up the denominator.'
        text:
          type: string
          description: 'The reason in words, with the statement''s lines.'
          nullable: true
      description: Why a model has no score.
    ReasonCode:
      enum:
        - missingInput
        - zeroDenominator
        - negativeDenominator
      type: string
      description: Why a model could not be computed.
    ReasonToWatch:
      type: object
      properties:
        code:
          type: string
          description: 'For programs, as the filter `reason` takes it. More may be added.'
        text:
          type: string
          description: 'For people, in the request''s language.'
      description: One reason to watch a borrower.
    RecordError:
      type: object
      properties:
        position:
          type: string
          description: 'The file, and the sheet and row where it has them.'
        file:
          type: string
          description: 'The file''s name, with its path inside any archives.'
        row:
          type: integer
          description: 'The row, line or array element, counted from 1.'
          format: int32
          nullable: true
        edrpou:
          type: string
          description: 'The enterprise''s code, when that much could be read.'
          nullable: true
        error:
          type: string
          description: The cause.
        code:
          type: string
          description: 'The kind of failure: `invalidInput`, `unreadableFile`, `missingBalance`, `missingIncome`, `unpairedForm`, `missingEdrpou`, `tooLarge`, `unavailable`, or `notRecorded` in an old import. More may be added.'
        year:
          type: integer
          description: 'The statement''s year, when that much could be read.'
          format: int32
          nullable: true
      description: A record that could not be read or stored.
    RecordErrorPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/RecordError'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    RecordedDefault:
      required:
        - date
        - edrpou
        - recordedAt
        - recordedBy
      type: object
      properties:
        edrpou:
          type: string
          description: The firm's code.
        date:
          type: string
          description: When it defaulted.
          format: date
        curedOn:
          type: string
          description: When it was cured. From that day it no longer counts.
          format: date
          nullable: true
        recordedBy:
          type: string
          description: Who last changed it.
        recordedAt:
          type: string
          description: When they did.
          format: date-time
      description: A default on record.
    RecordedDefaultPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/RecordedDefault'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    RecordedOutcome:
      type: object
      properties:
        edrpou:
          type: string
          description: The firm's code.
        date:
          type: string
          description: The earliest date that was posted for it.
          format: date
        recordedBy:
          type: string
          description: Who last changed it. Absent on outcomes from before this was kept.
          nullable: true
        recordedAt:
          type: string
          description: When they did.
          format: date-time
          nullable: true
        closedOn:
          type: string
          description: When the case was closed. From that day the firm is rated again.
          format: date
          nullable: true
      description: A firm's bankruptcy.
    RecordedOutcomePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/RecordedOutcome'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    Remark:
      type: object
      properties:
        theme:
          allOf:
            - $ref: '#/components/schemas/Theme'
          description: What it is about.
        text:
          type: string
          description: 'It in words, with the firm''s amounts and those of similar firms.'
      description: A strength or a weakness.
    Remedy:
      required:
        - grade
        - type
      type: object
      properties:
        type:
          allOf:
            - $ref: '#/components/schemas/EventType'
          description: 'equityInjection, refinance or costShock.'
        amount:
          type: number
          description: 'For an injection or a refinancing: thousands of hryvnias, rounded up to four digits.'
          format: double
          nullable: true
        percent:
          type: number
          description: 'For a cut in costs: the change, such as -2.5.'
          format: double
          nullable: true
        grade:
          allOf:
            - $ref: '#/components/schemas/Grade'
          description: The grade that it reaches.
        text:
          type: string
          description: The same in words.
          nullable: true
      description: The smallest event of its kind that reaches a better grade. Post it as a scenario to see it work.
    Repayment:
      enum:
        - even
        - annuity
        - bullet
        - revolving
      type: string
      description: "How the principal is repaid: in `even` parts, by the equal payments of an `annuity`, or as a `bullet` in the last\nmonth. A `revolving` facility is fully drawn and renewed, as far as the firm has working capital for it to fund."
    RescoreResult:
      type: object
      properties:
        total:
          type: integer
          description: The evaluations looked at.
          format: int32
        revised:
          type: integer
          description: Those that got a new revision.
          format: int32
        unchanged:
          type: integer
          description: Those that were up to date.
          format: int32
      description: What a rescore did.
    ResultStatus:
      enum:
        - scored
        - notComputable
      type: string
      description: Whether a model gave a score.
    ReviewRequest:
      type: object
      properties:
        note:
          type: string
          description: 'What was found or decided, in up to 1,000 characters.'
          nullable: true
        reasonKey:
          type: string
          description: 'The entry''s `reasonKey` as it was read. If the reasons have changed since, the answer is a 409.'
          nullable: true
      description: A review of an entry of the watch list.
    ReviewView:
      type: object
      properties:
        note:
          type: string
          description: What was found or decided.
          nullable: true
        reviewedAt:
          type: string
          description: When it was made.
          format: date-time
        reviewedBy:
          type: string
          description: Who made it.
        reviewedByName:
          type: string
          description: 'The name of that person or key, when it is known.'
          nullable: true
          readOnly: true
      description: A person's mark on an entry of the watch list.
    RevisionSource:
      enum:
        - put
        - import
        - rescore
        - withdrawal
        - undo
      type: string
      description: 'What wrote a revision: a PUT, an import, a rescore, a withdrawal or the undoing of an import.'
    Risk:
      enum:
        - unknown
        - low
        - medium
        - high
      type: string
      description: The risk level that makes zones comparable across models. Only a summary can be unknown.
    RiskChange:
      required:
        - before
        - downgraded
        - left
        - moves
        - new
        - other
        - since
        - total
        - upgraded
      type: object
      properties:
        since:
          type: string
          description: The date that it is counted from.
          format: date
        before:
          allOf:
            - $ref: '#/components/schemas/RiskTotal'
          description: That date's `total`.
        total:
          allOf:
            - $ref: '#/components/schemas/RiskTotal'
          description: This date's total less that one.
        new:
          allOf:
            - $ref: '#/components/schemas/ChangePart'
          description: Borrowers that were not in the book.
        left:
          allOf:
            - $ref: '#/components/schemas/ChangePart'
          description: Borrowers that are no longer in it.
        upgraded:
          allOf:
            - $ref: '#/components/schemas/ChangePart'
          description: 'Borrowers with a better final grade, or out of default.'
        downgraded:
          allOf:
            - $ref: '#/components/schemas/ChangePart'
          description: 'Borrowers with a worse final grade, or newly in default.'
        other:
          allOf:
            - $ref: '#/components/schemas/ChangePart'
          description: 'The rest, whose loans were drawn, repaid or revalued, or who gained or lost a grade.'
        moves:
          type: array
          items:
            $ref: '#/components/schemas/FinalGradeMove'
          description: The moves between final grades of those in the book on both dates.
      description: 'How a book changed. Each borrower is in one of five parts, and they add up to `total`.'
    RiskCounts:
      type: object
      properties:
        low:
          type: integer
          description: Models that see low risk.
          format: int32
        medium:
          type: integer
          description: Models that see medium risk.
          format: int32
        high:
          type: integer
          description: Models that see high risk.
          format: int32
        notComputable:
          type: integer
          description: Applicable models that could not be computed.
          format: int32
        notApplicable:
          type: integer
          description: Industry models outside their industry.
          format: int32
      description: The number of models at each level.
    RiskGroup:
      type: object
      properties:
        division:
          type: string
          description: 'The KVED''s first two digits. Absent for the total, and for firms with no KVED.'
          nullable: true
        firms:
          type: integer
          description: How many firms.
          format: int32
        grades:
          allOf:
            - $ref: '#/components/schemas/GradeCounts'
          description: 'The rated firms, by recorded grade. With the next three, they add up to `firms`.'
        notRated:
          type: integer
          description: Firms whose figures have no grade.
          format: int32
        inBankruptcy:
          type: integer
          description: 'Firms with a recorded outcome, whatever their figures.'
          format: int32
        notRecorded:
          type: integer
          description: 'Firms stored before ratings, which get a grade from a rescore.'
          format: int32
        staleRatings:
          type: integer
          description: How many of the rated and not rated were recorded under another rating model.
          format: int32
        low:
          type: integer
          description: Firms that the published models vote low.
          format: int32
        medium:
          type: integer
          description: Firms that they vote medium.
          format: int32
        high:
          type: integer
          description: Firms that they vote high.
          format: int32
        unknown:
          type: integer
          description: Firms on which they have no verdict.
          format: int32
        assets:
          type: number
          description: 'Their total assets, in thousands of hryvnias.'
          format: double
        expectedBankruptcies:
          type: number
          description: The sum of their probabilities of a court case within 36 months.
          format: double
      description: The risk of a group of firms.
    RiskRow:
      type: object
      properties:
        loans:
          type: integer
          description: How many loans.
          format: int32
        borrowers:
          type: integer
          description: How many borrowers. One with loans in several rows of a breakdown is counted in one of them.
          format: int32
        exposure:
          type: number
          description: What is owed.
          format: double
        exposureAtDefault:
          type: number
          description: 'That, and the policy''s share of the undrawn limits.'
          format: double
        unsecured:
          type: number
          description: The exposure at default that collateral does not cover.
          format: double
        expectedLoss:
          type: number
          description: 'A one-year estimate for management, and no allowance under IFRS 9.'
          format: double
        key:
          type: string
          description: 'What its loans share: a grade, a class, a KVED section, a currency or days past due, or `none`.'
      description: One row of a breakdown.
    RiskTotal:
      type: object
      properties:
        loans:
          type: integer
          description: How many loans.
          format: int32
        borrowers:
          type: integer
          description: How many borrowers. One with loans in several rows of a breakdown is counted in one of them.
          format: int32
        exposure:
          type: number
          description: What is owed.
          format: double
        exposureAtDefault:
          type: number
          description: 'That, and the policy''s share of the undrawn limits.'
          format: double
        unsecured:
          type: number
          description: The exposure at default that collateral does not cover.
          format: double
        expectedLoss:
          type: number
          description: 'A one-year estimate for management, and no allowance under IFRS 9.'
          format: double
      description: Some loans together. Amounts are in thousands of hryvnias.
    RocPoint:
      type: object
      properties:
        falsePositiveRate:
          type: number
          description: The share of survivors flagged.
          format: double
        truePositiveRate:
          type: number
          description: The share of failures flagged.
          format: double
      description: One cut-off on the ROC curve.
    SampleDefinition:
      required:
        - events
        - firms
      type: object
      properties:
        year:
          type: integer
          description: The year of the filings. Absent for a fit on a table.
          format: int32
          nullable: true
        horizonMonths:
          type: integer
          description: The months after that year's end in which a failure counted.
          format: int32
          nullable: true
        event:
          type: string
          description: '`distress` for a fit on that event alone, or `default`. Absent for recorded outcomes.'
          nullable: true
        distressYear:
          type: integer
          description: 'For a fit on both events: the year of the filings whose distress was fitted.'
          format: int32
          nullable: true
        firms:
          type: integer
          description: The firms that the fit used.
          format: int32
        events:
          type: integer
          description: The failures among them.
          format: int32
        crossValidatedAuc:
          type: number
          description: The AUC on firms that were held out of the fit.
          format: double
          nullable: true
        crossValidatedGradeAuc:
          type: number
          description: 'The same for the grade, for a model that has grades.'
          format: double
          nullable: true
      description: 'What a definition was fitted on, so that a backtest on the same filings can say so.'
    Scenario:
      required:
        - type
      type: object
      properties:
        termMonths:
          type: integer
          description: 'newLoan: up to 12 makes it a current liability, and more a long-term one. The default is 36.'
          format: int32
          nullable: true
        ratePercent:
          type: number
          description: 'newLoan: yearly interest, charged to the period. The default is 20.'
          format: double
          nullable: true
        use:
          type: string
          oneOf:
            - $ref: '#/components/schemas/LoanUse'
          description: 'newLoan: what the money buys. The default is workingCapital.'
          nullable: true
        type:
          allOf:
            - $ref: '#/components/schemas/EventType'
          description: The kind of event.
        amount:
          type: number
          description: 'In thousands of hryvnias, for every event but the two shocks.'
          format: double
          nullable: true
        percent:
          type: number
          description: 'revenueShock and costShock: the change, such as -20. writeOff: the share of the asset, in place of an amount.'
          format: double
          nullable: true
        variableCostPercent:
          type: number
          description: 'revenueShock: the share of the cost of sales that moves with revenue, from 0 (a fall in prices) to 100 (a fall in volume, the default).'
          format: double
          nullable: true
        asset:
          type: string
          oneOf:
            - $ref: '#/components/schemas/WrittenOffAsset'
          description: 'writeOff: the asset. The default is receivables.'
          nullable: true
        name:
          type: string
          description: 'A label, repeated in the answer.'
          nullable: true
        then:
          type: array
          items:
            $ref: '#/components/schemas/BusinessEvent'
          description: 'Further events, applied in order to the result of this one.'
          nullable: true
      description: 'A business event, and any that follow it.'
    ScenarioResult:
      type: object
      properties:
        scenario:
          allOf:
            - $ref: '#/components/schemas/Scenario'
          description: The scenario as given.
        gradeBefore:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Grade'
          description: The grade of the statement as given. Absent when it is not rated.
          nullable: true
        gradeAfter:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Grade'
          description: The grade after the scenario. Absent when it is not rated.
          nullable: true
        overdraft:
          type: number
          description: 'The short-term borrowing, in thousands of hryvnias, that covered payments beyond the firm''s cash.'
          format: double
        statement:
          allOf:
            - $ref: '#/components/schemas/Statement'
          description: The statement after it.
        after:
          allOf:
            - $ref: '#/components/schemas/Evaluation'
          description: 'Its evaluation, with each model''s change. Its vote is of the same models as before.'
        debtServiceBefore:
          allOf:
            - $ref: '#/components/schemas/DebtService'
          description: The debt service of the statement as given.
        debtServiceAfter:
          allOf:
            - $ref: '#/components/schemas/DebtService'
          description: 'The same after the scenario, with a year''s payments on each new loan.'
      description: One scenario's result.
    ScheduledFacility:
      required:
        - amount
        - ratePercent
        - termMonths
      type: object
      properties:
        name:
          type: string
          description: 'A label, by which `repaidBy` refers to it.'
          nullable: true
        existing:
          type: boolean
          description: 'True for debt that the firm owes already, to any lender.'
        amount:
          type: number
          description: 'In thousands of hryvnias, whatever the currency. For an existing facility, what is still owed.'
          format: double
        ratePercent:
          type: number
          description: 'Yearly interest, from 0 to 100.'
          format: double
        termMonths:
          type: integer
          description: 'The months from now to the last payment, grace included: 1 to 600.'
          format: int32
        graceMonths:
          type: integer
          description: 'The first months, in which only interest is paid. Fewer than the term.'
          format: int32
        repayment:
          allOf:
            - $ref: '#/components/schemas/Repayment'
          description: The default is even.
        use:
          type: string
          oneOf:
            - $ref: '#/components/schemas/LoanUse'
          description: 'What a new facility buys, which bears on the grade after it. The default is workingCapital.'
          nullable: true
        currency:
          type: string
          description: 'A three-letter code, UAH by default. Any other makes the debt grow under stress.'
          nullable: true
        repaidBy:
          type: string
          description: 'For an existing facility: the name of the new one that pays it off at once.'
          nullable: true
        assumed:
          type: boolean
          description: True for a part of the statement's debt that was not listed.
        schedule:
          type: array
          items:
            $ref: '#/components/schemas/Instalment'
          description: 'A row a month, to the end of its term. A revolving facility runs through all the years, and one that is repaid by another has no rows.'
      description: A facility with its payments.
    Scope:
      enum:
        - score
        - read
        - write
        - admin
      type: string
      description: What a caller may do. No scope implies another.
    Security:
      required:
        - counted
        - defaultProbability
        - expectedLoss
        - exposureAtDefault
        - standIn
        - unsecured
        - value
      type: object
      properties:
        value:
          type: number
          description: The collateral's market value.
          format: double
        counted:
          type: number
          description: That value at the policy's shares.
          format: double
        loanToValue:
          type: number
          description: 'The exposure over the market value, as a fraction. Absent with no collateral.'
          format: double
          nullable: true
        exposureAtDefault:
          type: number
          description: The sum of the new facilities.
          format: double
        unsecured:
          type: number
          description: 'The exposure less what counts, and not below 0.'
          format: double
        defaultProbability:
          type: number
          description: 'The policy''s, for a year, at the firm''s grade before the loan.'
          format: double
        standIn:
          type: boolean
          description: 'True while that probability is the shipped wartime stand-in, which is not a default rate.'
        expectedLoss:
          type: number
          description: 'A one-year estimate for management, and not an allowance under IFRS 9.'
          format: double
        text:
          type: string
          description: 'What the expected loss is and is not, in words.'
          nullable: true
      description: 'What stands behind the new facilities, which are taken as fully drawn.'
    SegmentDefinition:
      required:
        - factors
      type: object
      properties:
        name:
          type: object
          oneOf:
            - $ref: '#/components/schemas/LocalizedText'
          description: The group's name.
          nullable: true
        industries:
          type: array
          items:
            type: string
          description: 'KVED divisions, groups or classes. Absent means any industry.'
          nullable: true
        forms:
          type: array
          items:
            $ref: '#/components/schemas/Form'
          description: Absent means any form.
          nullable: true
        intercept:
          type: number
          description: The constant term.
          format: double
        factors:
          type: array
          items:
            $ref: '#/components/schemas/FactorDefinition'
          description: The group's factors.
        zones:
          type: array
          items:
            $ref: '#/components/schemas/ZoneDefinition'
          description: The group's zones. Absent means the model's own.
          nullable: true
      description: The factors and zones for one group of firms.
    Signal:
      type: object
      properties:
        code:
          allOf:
            - $ref: '#/components/schemas/SignalCode'
          description: Its kind.
        text:
          type: string
          description: 'It in words, with the amounts.'
      description: A sharp change or a warning sign.
    SignalCode:
      enum:
        - negativeEquity
        - noRevenue
        - revenueFell
        - netLoss
        - profitFell
        - cashFell
        - wageArrearsGrew
        - taxArrearsGrew
        - debtOutgrewRevenue
        - unexplainedEquityFall
        - illiquid
      type: string
      description: 'The kinds of signal, the gravest first.'
    SkippedPart:
      type: object
      properties:
        position:
          type: string
          description: 'The file, and the sheet and row where it has them.'
        file:
          type: string
          description: 'The file''s name, with its path inside any archives.'
        reason:
          type: string
          description: What it was taken for.
      description: Something that was passed over.
    SkippedRow:
      type: object
      properties:
        row:
          type: integer
          description: Its number.
          format: int32
        text:
          type: string
          description: How it begins.
      description: A row that names no firm.
    Slice:
      type: object
      properties:
        by:
          type: string
          description: 'industry, form, size or common.'
        value:
          type: string
          description: 'The division, the form, or the band of assets: under1m, 1mTo10m or from10m.'
        firms:
          type: integer
          description: The firms in the group.
          format: int32
        events:
          type: integer
          description: The failures among them.
          format: int32
        results:
          type: array
          items:
            $ref: '#/components/schemas/ModelRanking'
          description: Each model's ranking of them.
      description: The models on one group of firms.
    Solvency:
      required:
        - mayBeWorse
        - text
      type: object
      properties:
        stage:
          type: string
          oneOf:
            - $ref: '#/components/schemas/SolvencyStage'
          description: 'The worst stage that is known to hold. Absent when the balance is empty, or none is known to.'
          nullable: true
        mayBeWorse:
          type: boolean
          description: 'True when a worse stage may hold too, which unknown lines leave open.'
        surplus:
          type: number
          description: 'Financial investments and cash less current liabilities: 1030 + 1035 + 1160 + 1165 − 1695.'
          format: double
          nullable: true
        openingSurplus:
          type: number
          description: The same in the opening balance.
          format: double
          nullable: true
        currentRatio:
          type: number
          description: Current assets to current liabilities.
          format: double
          nullable: true
        ownFundsRatio:
          type: number
          description: 'Own working capital to current assets: (1495 − 1095) / 1195.'
          format: double
          nullable: true
        text:
          type: string
          description: 'The stage in words, or why there is none, and that it has no legal effect.'
      description: 'The stage of insolvency, as taught after the Ministry of Economy''s Order 14 of 2006, with no legal effect.'
    SolvencyStage:
      enum:
        - solvent
        - current
        - critical
        - supercritical
      type: string
      description: 'No sign of insolvency, or one of its three stages from the mildest.'
    SourcePlace:
      type: object
      properties:
        position:
          type: string
          description: It in words.
        file:
          type: string
          description: 'The file''s name, with its path inside any archives.'
        sheet:
          type: string
          description: 'The sheet, in a workbook.'
          nullable: true
        row:
          type: integer
          description: 'The row, line or array element, counted from 1; or the year of a column.'
          format: int32
          nullable: true
      description: A place in an upload.
    StabilityType:
      enum:
        - absolute
        - normal
        - unstable
        - crisis
      type: string
      description: Inventories are covered by own working capital; with long-term liabilities; with short-term loans too; or not.
    Standing:
      type: object
      properties:
        id:
          type: string
          description: 'The model''s id, or the ratio''s formula.'
        value:
          type: number
          description: The firm's own value.
          format: double
        groupSize:
          type: integer
          description: The peers that have a value.
          format: int32
        percentile:
          type: number
          description: 'From 0 to 100: the share of them that look weaker than the firm, ties counting half. Absent when they are under 30.'
          format: double
          nullable: true
        version:
          type: integer
          description: 'For a score: the one version of the model by which the firm and its peers are compared.'
          format: int32
          nullable: true
      description: One score or ratio among the peers that have it.
    Statement:
      required:
        - balance
        - year
      type: object
      properties:
        edrpou:
          type: string
          description: 'The eight-digit register code, or a nine-digit tax number.'
          nullable: true
        name:
          type: string
          description: The enterprise's name.
          nullable: true
        kved:
          type: string
          description: 'The industry code, such as 10.92. It decides whether industry models apply.'
          nullable: true
        year:
          type: integer
          description: The year reported on.
          format: int32
        months:
          type: integer
          description: 'The period''s length, from 1 to 15. The default is 12, and other periods'' flows are scaled to a year unless `previousIncome` and `lastYearIncome` give the last twelve months.'
          format: int32
          nullable: true
        form:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Form'
          description: 'When absent, the income lines decide: 2160 or 2165 means micro, 2280 or 2285 small, and otherwise full.'
          nullable: true
        consolidated:
          type: boolean
          description: 'True for the statement of the enterprise''s group, as on forms 1-к and 2-к. The default is false.'
          nullable: true
        balances:
          type: string
          oneOf:
            - $ref: '#/components/schemas/BalanceKind'
          description: '`averages` says that `balance.end` holds the period''s averages. No opening balance is then used, and the next year takes none from it. The default is `closing`.'
          nullable: true
        unit:
          type: string
          oneOf:
            - $ref: '#/components/schemas/Unit'
          description: 'What the amounts are in. The default is thousands of hryvnias, which answers always use.'
          nullable: true
        balance:
          allOf:
            - $ref: '#/components/schemas/Balance'
          description: The balance sheet.
        income:
          type: object
          additionalProperties:
            type: number
            format: double
            nullable: true
          description: 'The income statement. Absent means unknown; {} is a form filed blank.'
          nullable: true
        previousIncome:
          type: object
          additionalProperties:
            type: number
            format: double
            nullable: true
          description: 'The income of the same period a year before, with the keys of `income`.'
          nullable: true
        lastYearIncome:
          type: object
          additionalProperties:
            type: number
            format: double
            nullable: true
          description: 'For an interim statement: the income of the last full year, with the keys of `income`. With `previousIncome`, the statement is then rated on its last twelve months. A stored one takes it from the stored year.'
          nullable: true
        inflationPercent:
          type: number
          description: 'The year''s consumer price inflation. Absent means the official figure, where the service has it.'
          format: double
          nullable: true
        ratings:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/Level'
          description: 'The analyst''s ratings for the fuzzy model: `marketing` and `technology`.'
          nullable: true
      description: 'An enterprise''s financial statement. An amount is a number, a numeric string such as "1 234,5", or null for blank. Keys are line codes or item names; GET /v1/lines lists them.'
    StoredAppraisal:
      required:
        - basis
        - bounds
        - capacity
        - decidedBy
        - facilities
        - policyVersion
        - remedies
        - security
        - tests
        - verdict
        - warnings
        - years
      type: object
      properties:
        policyVersion:
          type: integer
          description: The version of the policy that it used.
          format: int32
        verdict:
          allOf:
            - $ref: '#/components/schemas/LoanVerdict'
          description: By the base case alone.
        decidedBy:
          type: string
          description: 'The name of the test that sets the capacity, unless the request fails only others. It may also be notRated, unknownFigures, noRevenue or amountLimit, and for a stored firm inBankruptcy, inDefault or statementTooOld. More may be added.'
        text:
          type: string
          description: 'The verdict and its reason, in words.'
          nullable: true
        tests:
          type: array
          items:
            $ref: '#/components/schemas/BoundTest'
          description: 'Each bound with the firm''s worst figure against it, the gravest first.'
        capacity:
          allOf:
            - $ref: '#/components/schemas/Capacity'
          description: The largest amount of the first new facility.
        remedies:
          type: array
          items:
            $ref: '#/components/schemas/LoanRemedy'
          description: 'For a request that is outside: the smallest believable changes that each make it pass.'
        years:
          type: array
          items:
            $ref: '#/components/schemas/ProjectedYear'
          description: 'The base case. Empty when the statement does not show EBITDA, debt, cash and interest.'
        stress:
          type: object
          oneOf:
            - $ref: '#/components/schemas/StressCase'
          description: 'The same years from worse inputs. Absent when there are none, or revenue is unknown.'
          nullable: true
        security:
          allOf:
            - $ref: '#/components/schemas/Security'
          description: 'The collateral, and the loss to expect on the new facilities.'
        basis:
          allOf:
            - $ref: '#/components/schemas/AppraisalBasis'
          description: The statement's figures that the years start from.
        bounds:
          allOf:
            - $ref: '#/components/schemas/CapacityBounds'
          description: The bounds that applied.
        facilities:
          type: array
          items:
            $ref: '#/components/schemas/ScheduledFacility'
          description: 'Those listed, in their order, and then the assumed ones.'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'lowRate, longTerm, neverRepaid, dueTooSoon, restsOnAssumptions, failsUnderStress, uncollectedSales, unlistedDebt, hiddenDebt, lowInterest, notRenewed, unknownCurrency, looserThanPolicy and counterintuitive, and then the statement''s own. A stored appraisal may also have finalGrade, covenantBroken, covenantUntestable, earlierCovenantBreached and weakGuarantor. More may be added.'
        notes:
          type: array
          items:
            type: string
          description: How each figure was worked out.
          nullable: true
        edrpou:
          type: string
          description: The firm's code.
        name:
          type: string
          description: Its name on the day.
          nullable: true
        revision:
          type: integer
          description: The revision of the period that `basis` names.
          format: int32
        finalGrade:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: On the day. `basis.grade` is the statement's.
        finalGradeText:
          type: string
          description: Why it had that final grade.
        replaces:
          type: integer
          description: The id of the appraisal that it revises.
          format: int64
          nullable: true
        conclusion:
          type: string
          description: The analyst's.
        purpose:
          type: string
          description: What the credit is for.
          nullable: true
        covenants:
          type: array
          items:
            $ref: '#/components/schemas/ProposedCovenant'
          description: They bind once it is approved.
        guarantors:
          type: array
          items:
            $ref: '#/components/schemas/Guarantor'
          description: As they stood on the day.
        groupExposure:
          type: array
          items:
            $ref: '#/components/schemas/BookExposure'
          description: 'What the firm and its group owed in each book''s latest list, before this credit.'
        terms:
          allOf:
            - $ref: '#/components/schemas/AppraisalTerms'
          description: 'The loans, collateral and assumptions as they were sent.'
        id:
          type: integer
          description: Rises with time.
          format: int64
        status:
          type: string
          description: 'pending, approved, rejected or replaced. More may be added.'
        createdAt:
          type: string
          description: When it was stored.
          format: date-time
        createdBy:
          type: string
          description: 'Its author: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.'
        createdByName:
          type: string
          description: 'The name of that person or key, when it is known.'
          nullable: true
          readOnly: true
        decision:
          type: object
          oneOf:
            - $ref: '#/components/schemas/DecisionView'
          description: Absent until it is taken.
          nullable: true
        replacedBy:
          type: integer
          description: The id of its revision.
          format: int64
          nullable: true
      description: 'An appraisal as it was stored. Only `status`, `decision` and `replacedBy` ever change.'
    StoredEvaluation:
      required:
        - form
        - months
        - results
        - summary
        - warnings
        - year
      type: object
      properties:
        edrpou:
          type: string
          description: 'The enterprise''s code, when the statement gives one.'
          nullable: true
        name:
          type: string
          description: 'The enterprise''s name, when the statement gives one.'
          nullable: true
        year:
          type: integer
          description: The statement's year.
          format: int32
        months:
          type: integer
          description: The months that the statement covers.
          format: int32
        basis:
          type: string
          description: 'How the flows of a period other than a year were made a year''s: `trailing` for the last twelve months, or `scaled` by 12/months. It is absent for a year.'
          nullable: true
        trailingIncome:
          type: object
          additionalProperties:
            type: number
            format: double
          description: 'On the `trailing` basis, the income that was rated: this period, plus the last full year, less the same period of last year. It has the keys of a statement''s `income`.'
          nullable: true
        form:
          allOf:
            - $ref: '#/components/schemas/Form'
          description: The form that the statement was read as.
        consolidated:
          type: boolean
          description: True when the statement is of the enterprise's group. It is absent for the enterprise's own.
          nullable: true
        rating:
          allOf:
            - $ref: '#/components/schemas/Rating'
          description: The verdict to act on. It does not depend on which models were asked for.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: Faults of the statement that did not stop it from being scored.
        summary:
          allOf:
            - $ref: '#/components/schemas/Summary'
          description: The published models' vote. It does not depend on which models were asked for.
        results:
          type: array
          items:
            $ref: '#/components/schemas/ModelResult'
          description: One result for each model asked for.
        revision:
          type: integer
          description: 'Counts from 1, and is the ETag.'
          format: int32
          readOnly: true
        href:
          type: string
          description: The path that shows this revision as it was answered when it was stored. An export has none.
          nullable: true
        release:
          type: string
          description: 'The release that scored it. Absent for releases up to 4f5d9be, which did not say.'
          nullable: true
          readOnly: true
        notRecorded:
          type: array
          items:
            type: string
          description: 'At a revision''s own address: what cannot be shown as it was. `rating` and `release` were not kept by early releases. `explanation` means that today''s release reads the statement differently. More may be added.'
          nullable: true
          readOnly: true
        createdAt:
          type: string
          description: When the revision was written.
          format: date-time
          readOnly: true
        createdBy:
          type: string
          description: 'Who wrote it: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.'
          readOnly: true
        createdByName:
          type: string
          description: 'The name of that person or key, when it is known.'
          nullable: true
          readOnly: true
        source:
          allOf:
            - $ref: '#/components/schemas/RevisionSource'
          description: What wrote it.
          readOnly: true
        importId:
          type: string
          description: The import that wrote it.
          format: uuid
          nullable: true
          readOnly: true
        undoneImportId:
          type: string
          description: The import whose undoing wrote it.
          format: uuid
          nullable: true
          readOnly: true
        restores:
          type: integer
          description: 'The revision that an undo, or the restoring of a withdrawn year, put back.'
          format: int32
          nullable: true
          readOnly: true
        fileName:
          type: string
          description: 'The file that held the statement, or the files of its two forms.'
          nullable: true
          readOnly: true
        uploadSha256:
          type: string
          description: 'The SHA-256 of the upload that held the file, in hexadecimal.'
          nullable: true
          readOnly: true
        filedOn:
          type: string
          description: 'The date of filing, where the file gave one as `D_FILL`.'
          format: date
          nullable: true
          readOnly: true
        statement:
          allOf:
            - $ref: '#/components/schemas/Statement'
          description: 'The figures that were scored, with any opening balance taken from the year before.'
          readOnly: true
      description: An evaluation as it was recorded. Its prose is rebuilt from the stored figures.
    StoredEvaluationPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/StoredEvaluation'
          description: The entries.
        nextCursor:
          type: string
          description: Pass it as `cursor` for the next page. Null on the last.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Why the list may lack entries, or hold more than was meant. Absent when nothing is amiss.'
          nullable: true
      description: 'A list, or one page of it.'
    StressCase:
      type: object
      properties:
        shocks:
          allOf:
            - $ref: '#/components/schemas/LoanStress'
          description: The stress that applied.
        ebitda:
          type: number
          description: The statement's EBITDA after the fall in revenue.
          format: double
        years:
          type: array
          items:
            $ref: '#/components/schemas/ProjectedYear'
          description: As in the base case.
      description: The years under stress.
    StressResult:
      required:
        - after
        - before
        - largestRises
        - moves
      type: object
      properties:
        book:
          type: string
          description: The book's id.
        asOf:
          type: string
          description: 'The date on which grades, bankruptcies and defaults are taken.'
          format: date
        snapshotDate:
          type: string
          description: 'The date of the loans: the book''s latest up to `asOf`.'
          format: date
        policyVersion:
          type: integer
          description: The version of the policy that the figures used.
          format: int32
        closedAt:
          type: string
          description: When this date was closed. Absent while it is open.
          format: date-time
          nullable: true
        closedBy:
          type: string
          description: Who closed it.
          nullable: true
        notices:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'What the figures are not: `notIfrs9` always, and `standIn` until the bank sets its probabilities.'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: What could make the figures mislead. Absent when nothing does.
          nullable: true
        before:
          allOf:
            - $ref: '#/components/schemas/RiskTotal'
          description: The book's `total`.
        after:
          allOf:
            - $ref: '#/components/schemas/RiskTotal'
          description: The same under the stress.
        moves:
          type: array
          items:
            $ref: '#/components/schemas/FinalGradeMove'
          description: The falls between final grades. No grade improves.
        largestRises:
          type: array
          items:
            $ref: '#/components/schemas/LossRise'
          description: The 20 borrowers whose expected loss rises most.
      description: A book before and after a stress.
    StressTerms:
      type: object
      properties:
        asOf:
          type: string
          description: The date of the book. The default is its latest.
          format: date
          nullable: true
        scenario:
          type: object
          oneOf:
            - $ref: '#/components/schemas/Scenario'
          description: 'What happens to every borrower''s statement, as in `POST /v1/scores/what-if`.'
          nullable: true
        collateralFallPercent:
          type: number
          description: 'By how many percent every pledge but cash loses value, from 0 to 100.'
          format: double
          nullable: true
        devaluationPercent:
          type: number
          description: 'By how many percent loans and pledges in other currencies grow in hryvnias, from 0 to 1000.'
          format: double
          nullable: true
      description: What befalls a book. A shock that is left out does not happen.
    Summary:
      required:
        - counts
        - flags
        - risk
      type: object
      properties:
        risk:
          allOf:
            - $ref: '#/components/schemas/Risk'
          description: 'The median level of the applicable, scored models, ties going to the worse. It is high with negative equity, and otherwise unknown with no income statement or under three votes.'
        counts:
          allOf:
            - $ref: '#/components/schemas/RiskCounts'
          description: How the published models of the default set fell.
        flags:
          type: array
          items:
            $ref: '#/components/schemas/Flag'
          description: Facts to know whatever the models say.
        bankruptcyProbability:
          type: number
          description: 'The probability of a court bankruptcy case within 36 months, from `ukraine-pd`.'
          format: double
          nullable: true
        text:
          type: string
          description: 'The vote in words, and whether the rating disagrees.'
          nullable: true
      description: Where the default set's published models agree and disagree.
    TableReading:
      type: object
      properties:
        file:
          type: string
          description: The file's name.
        sheet:
          type: string
          description: 'The sheet''s, in a workbook.'
          nullable: true
        rows:
          type: integer
          description: How many rows name a firm.
          format: int32
        columns:
          type: array
          items:
            $ref: '#/components/schemas/ColumnReading'
          description: 'The columns taken, each with its field.'
        unusedColumns:
          type: array
          items:
            $ref: '#/components/schemas/ColumnReading'
          description: The others.
        skippedRows:
          type: array
          items:
            $ref: '#/components/schemas/SkippedRow'
          description: 'The first 50 rows that were taken for layout, such as branch headings and signatures.'
        exposure:
          type: number
          description: 'In a book: what the rows add up to, in thousands of hryvnias.'
          format: double
          nullable: true
        unit:
          type: string
          description: 'In a book: hryvnias, thousands or millions. Absent when the rows differ.'
          nullable: true
        unitSource:
          type: string
          description: 'Where the unit came from: column, heading, title, cells, request or default.'
          nullable: true
      description: How one sheet or file of a list was read.
    Tally:
      type: object
      properties:
        firms:
          type: integer
          description: How many.
          format: int32
        exposure:
          type: number
          description: 'What they owe, in thousands of hryvnias. Absent unless the book has exposures.'
          format: double
          nullable: true
        assets:
          type: number
          description: 'Their total assets in the year, in thousands of hryvnias.'
          format: double
      description: 'A number of firms, and their size.'
    Theme:
      enum:
        - debt
        - arrears
        - liquidity
        - profit
        - activity
        - trend
        - industry
      type: string
      description: The side of a firm's affairs that a factor speaks of.
    ThemeContribution:
      type: object
      properties:
        theme:
          allOf:
            - $ref: '#/components/schemas/Theme'
          description: The theme.
        contribution:
          type: number
          description: 'The sum of its factors'' contributions. For `ukraine-pd`, more is riskier.'
          format: double
      description: One theme's part in the score.
    UndoResult:
      type: object
      properties:
        restored:
          type: integer
          description: Those put back to what stood before.
          format: int32
        withdrawn:
          type: integer
          description: 'Those withdrawn, since nothing stood before.'
          format: int32
        alreadyUndone:
          type: integer
          description: Those that an earlier undo had dealt with.
          format: int32
        changedSince:
          type: integer
          description: 'Those corrected or withdrawn since the import, and left as they are.'
          format: int32
        kept:
          type: integer
          description: 'Those left as they are, since a later import that is not undone sent them too.'
          format: int32
      description: What an undo found among the evaluations that the import sent.
    Unit:
      enum:
        - hryvnias
        - thousands
        - millions
      type: string
      description: What amounts are given in. They are kept and answered in thousands of hryvnias.
    UploadReading:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/ReadStatement'
          description: The statements in it.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/RecordError'
          description: What looked like a filing and could not be read.
        skipped:
          type: array
          items:
            $ref: '#/components/schemas/SkippedPart'
          description: 'The files, sheets and rows that were passed over on purpose.'
      description: How an upload was read.
    WaiverRequest:
      required:
        - metric
        - reason
      type: object
      properties:
        metric:
          type: string
          description: The covenant's.
        reason:
          type: string
          description: 'Why, in up to 2,000 characters.'
        breachKey:
          type: string
          description: 'The covenant''s `breachKey` as it was read. If the breach has changed since, the answer is a 409.'
          nullable: true
      description: An approver's leave for a covenant's latest breach.
    Warning:
      required:
        - code
      type: object
      properties:
        code:
          type: string
          description: 'controlSum, interim, foreignLines, negativeAmount, implausible, counterintuitive, inheritedOpening, inheritedKved, openingMismatch, comparativeMismatch, stale, notRecorded, queryIgnored, signatureNotVerified, unknownColumns, consolidated, consolidatedNotUsed, recognisedText, blankIncome or hiddenRows. More may be added.'
        section:
          type: string
          description: 'balance.start, balance.end, income, previousIncome or lastYearIncome.'
          nullable: true
        lines:
          type: array
          items:
            type: string
          description: The lines concerned.
          nullable: true
        difference:
          type: number
          description: 'For a control sum, its total less its parts.'
          format: double
          nullable: true
        text:
          type: string
          description: The warning in words.
          nullable: true
      description: 'A fault of the statement, or a note on how it was read.'
    WatchCode:
      enum:
        - inBankruptcy
        - gradeE
        - gradeD
        - fell
        - noLongerRated
        - noRecentFiling
      type: string
      description: 'Why a firm is on the watch list. Where several hold, it is the first.'
    WatchList:
      type: object
      properties:
        firms:
          type: integer
          description: How many firms are on it.
          format: int32
        exposure:
          type: number
          description: 'What they owe, in thousands of hryvnias. Absent unless the book has exposures.'
          format: double
          nullable: true
        items:
          type: array
          items:
            $ref: '#/components/schemas/Borrower'
          description: 'The worst first, and among equals the largest exposure.'
        nextCursor:
          type: string
          description: Pass it as `cursor` to `GET /v1/portfolio/watch-list`. Absent when that is all.
          nullable: true
      description: 'The size of the watch list, and its first page.'
    WatchReason:
      type: object
      properties:
        code:
          allOf:
            - $ref: '#/components/schemas/WatchCode'
          description: For programs.
        text:
          type: string
          description: 'For people, in the request''s language.'
      description: Why a firm is on the watch list.
    WatchedBorrower:
      type: object
      properties:
        edrpou:
          type: string
          description: Its code.
          readOnly: true
        name:
          type: string
          description: 'Its stored name, or else the list''s.'
          nullable: true
          readOnly: true
        grade:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: The model's grade.
          readOnly: true
        finalGrade:
          allOf:
            - $ref: '#/components/schemas/FinalGrade'
          description: 'The grade after any override, arrears and defaults.'
          readOnly: true
        daysPastDue:
          type: integer
          description: Of its worst loan.
          format: int32
          readOnly: true
        exposure:
          type: number
          description: What it owes in this book.
          format: double
          readOnly: true
        expectedLoss:
          type: number
          description: On all its loans in this book.
          format: double
          readOnly: true
        reasons:
          type: array
          items:
            $ref: '#/components/schemas/ReasonToWatch'
          description: 'Why it is watched, gravest first.'
          readOnly: true
        reasonKey:
          type: string
          description: It stays the same while the reasons do.
          readOnly: true
        review:
          type: object
          oneOf:
            - $ref: '#/components/schemas/ReviewView'
          description: Absent until a person has reviewed these reasons.
          nullable: true
      description: A borrower on a book's watch list. Amounts are in thousands of hryvnias.
    WhatIfRequest:
      required:
        - statement
      type: object
      properties:
        statement:
          allOf:
            - $ref: '#/components/schemas/Statement'
          description: 'The statement, as POST /v1/scores takes it.'
        scenarios:
          type: array
          items:
            $ref: '#/components/schemas/Scenario'
          description: Up to 50 scenarios.
        loanTerms:
          type: object
          oneOf:
            - $ref: '#/components/schemas/LoanTerms'
          description: The terms on which the capacity and each model's largest loan are worked out.
          nullable: true
        bounds:
          type: object
          oneOf:
            - $ref: '#/components/schemas/OwnBounds'
          description: 'What the firm must still meet after a loan of its capacity, in place of the policy''s bounds.'
          nullable: true
      description: A statement and what might happen to it.
    WhatIfResult:
      type: object
      properties:
        before:
          allOf:
            - $ref: '#/components/schemas/Evaluation'
          description: The statement as given.
        scenarios:
          type: array
          items:
            $ref: '#/components/schemas/ScenarioResult'
          description: 'Each scenario''s result, in the order asked.'
        headroom:
          type: array
          items:
            $ref: '#/components/schemas/Headroom'
          description: 'For each model that scores the statement, what would move its verdict.'
        capacity:
          allOf:
            - $ref: '#/components/schemas/Capacity'
          description: The largest loan that the firm can carry.
        remedies:
          type: array
          items:
            $ref: '#/components/schemas/Remedy'
          description: 'The smallest steps that each reach the next grade, where a believable one does.'
        policyVersion:
          type: integer
          description: The version of the policy that the capacity used.
          format: int32
      description: The evaluations before and after each scenario.
    WithdrawalRequest:
      required:
        - reason
      type: object
      properties:
        reason:
          type: string
          description: 'Why, in up to 2,000 characters.'
      description: A request to withdraw an override.
    WithdrawalView:
      type: object
      properties:
        id:
          type: integer
          description: What the audit log knows it by.
          format: int64
        reason:
          type: string
          description: Why it was asked for.
        createdBy:
          type: string
          description: Who asked.
        createdAt:
          type: string
          description: When.
          format: date-time
        decision:
          type: object
          oneOf:
            - $ref: '#/components/schemas/DecisionView'
          description: Only the withdrawal of a downgrade in force gets one.
          nullable: true
        createdByName:
          type: string
          description: 'The name of the person or key that asked, when it is known.'
          nullable: true
          readOnly: true
      description: A request to withdraw an override.
    WithdrawnYear:
      type: object
      properties:
        withdrawn:
          type: boolean
          description: Always true. No other line has this field.
        edrpou:
          type: string
          description: The firm's code.
        year:
          type: integer
          description: The year.
          format: int32
        months:
          type: integer
          description: The length of an interim period. Absent for a year.
          format: int32
          nullable: true
        revision:
          type: integer
          description: The number of the revision that withdrew it.
          format: int32
        createdAt:
          type: string
          description: When it was withdrawn.
          format: date-time
        createdBy:
          type: string
          description: Who withdrew it.
        createdByName:
          type: string
          description: 'The name of that person or key, when it is known.'
          nullable: true
          readOnly: true
      description: A line of the export that says that a firm's year or interim no longer stands.
    WrittenOffAsset:
      enum:
        - receivables
        - inventories
        - fixedAssets
      type: string
      description: The assets that can be written off.
    YearBefore:
      type: object
      properties:
        balance:
          type: boolean
          description: Whether there is an opening balance to compare with.
        income:
          type: boolean
          description: Whether there is an income statement of the same period a year earlier.
        text:
          type: string
          description: Which changes could not be looked for. Absent when both are known.
          nullable: true
      description: What is known of the year before.
    ZoneDefinition:
      required:
        - id
        - risk
      type: object
      properties:
        below:
          type: number
          description: 'The upper bound, which belongs to the next range.'
          format: double
          nullable: true
        upTo:
          type: number
          description: 'The upper bound, which belongs to this range.'
          format: double
          nullable: true
        id:
          type: string
          description: What results carry as `zone`.
        risk:
          allOf:
            - $ref: '#/components/schemas/Risk'
          description: 'low, medium or high.'
        name:
          type: object
          oneOf:
            - $ref: '#/components/schemas/LocalizedText'
          description: What explanations call the zone. Absent means the id.
          nullable: true
        meaning:
          type: object
          oneOf:
            - $ref: '#/components/schemas/LocalizedText'
          description: 'A clause, in lower case, on what the verdict means.'
          nullable: true
        probabilityRange:
          type: object
          oneOf:
            - $ref: '#/components/schemas/ProbabilityRange'
          description: The band that the model's authors attach to the zone. It is quoted as theirs and is never a result's `probability`.
          nullable: true
      description: A range of scores with one verdict.
    ZoneMove:
      type: object
      properties:
        from:
          type: string
          description: The earlier zone.
        to:
          type: string
          description: The later zone.
        direction:
          allOf:
            - $ref: '#/components/schemas/Direction'
          description: Whether the later zone is better or worse.
      description: A move from one zone to another.
    ZoneOutcome:
      type: object
      properties:
        zone:
          type: string
          description: 'The zone''s id, or the grade.'
        risk:
          allOf:
            - $ref: '#/components/schemas/Risk'
          description: Its level.
        firms:
          type: integer
          description: The firms in it.
          format: int32
        events:
          type: integer
          description: The failures among them.
          format: int32
        eventRate:
          type: number
          description: Their share. Absent for an empty zone.
          format: double
          nullable: true
      description: What happened to the firms in one zone.
  responses:
    Problem400:
      description: '`invalidInput` or `unreadableFile`. `errors` names each field and cause.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem401:
      description: '`unauthenticated`: the key or token is missing or invalid. In Swagger UI, press Authorize.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem403:
      description: '`forbidden`: the caller lacks the scope.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem404:
      description: '`unknownFirm`, `unknownYear`, `unknownRevision`, or `notFound` for anything else.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem409:
      description: What is stored or still running forbids it. `code` says what.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem412:
      description: If-Match or If-None-Match does not hold. The ETag header has the current tag.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem413:
      description: The input is past a limit.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem422:
      description: The Idempotency-Key came with a different request.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem429:
      description: The caller is past its rate limit. See Retry-After.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem503:
      description: 'The database is unavailable, or the service is short of memory, disk or turns. See Retry-After.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
  securitySchemes:
    ApiKey:
      type: apiKey
      description: Not needed on loopback until the first key is made.
      name: X-Api-Key
      in: header
    Bearer:
      type: http
      description: A token from the configured OIDC provider.
      scheme: bearer
      bearerFormat: JWT
tags:
  - name: Scores
    description: Scoring that stores nothing.
  - name: Models
    description: 'The definitions that score, and the lines that they read.'
  - name: Imports
    description: 'Files of statements, scored and stored.'
  - name: Evaluations
    description: 'Stored statements, with their scores and revisions.'
  - name: Appraisals
    description: 'Loans on record, each with its memo and its decision.'
  - name: Interims
    description: 'Quarterly statements, rated on their last twelve months.'
  - name: Covenants
    description: What approved loans require of later statements.
  - name: Books
    description: 'The firms that a bank lends to, and what they owe.'
  - name: Overrides
    description: 'Grades that people set in place of the model''s, with four eyes.'
  - name: Reports
    description: 'Pages for a credit committee, and the portfolio.'
  - name: Modelling
    description: 'Outcomes, defaults, backtests and fits.'
  - name: Policy
    description: The bank's own numbers for lending.
  - name: Enterprises
    description: Stored firms.
  - name: Corrections
    description: Taking back a mistake. Nothing is erased.
  - name: Audit
    description: Who changed what.
  - name: Keys
    description: API keys. The first one ends the open mode.
  - name: Health
    description: Checks for a balancer or an orchestrator.

#!/usr/bin/env bash
# Fills both databases with a release's own build, and keeps them with its answers, the headings of its tables,
# a session's cookie and its openapi.yaml.
# Usage: record.sh CHECKOUT EMPTY_POSTGRES_DATABASE_URL CONNECTION_STRING, where CHECKOUT is the release, built in Release.
set -euo pipefail
checkout=$(cd "$1" && pwd)
kept=$(cd "$(dirname "$0")" && pwd)/$(git -C "$checkout" rev-parse --short=7 HEAD)
service=$checkout/src/ScoringService.Api/bin/Release/net10.0/ScoringService.Api.dll
examples=$(find "$checkout/src/ScoringService.Api" -type d -path '*/OpenApi/Examples')
url=http://127.0.0.1:5392
work=$(mktemp -d)
trap 'jobs -p | xargs -r kill; rm -rf "$work"' EXIT

# It fails if the release is recorded already, since a recording is never changed.
mkdir "$kept"

call() { curl -sS --fail-with-body -H "X-Api-Key: $key" -X "$1" "$url/$2" "${@:3}"; }
store() { jq "del(.edrpou) | .year = $2 | $4" "$examples/$3" | call PUT "v1/enterprises/$1/evaluations/$2" --data-binary @- >/dev/null; }

fill() {
  store 12345678 2023 full-form.json .
  store 12345678 2023 full-form.json '.name = "ТОВ «Приклад, виправлено»"'
  store 12345678 2024 failing-firm.json 'del(.balance.start, .kved)'
  store 32673400 2024 named-items.json '.ratings = {marketing: "high"} | .inflationPercent = 11.5'
  call POST v1/models --data-binary "@$examples/model-linear.json" >/dev/null
  jq '.intercept = -0.1' "$examples/model-linear.json" | call POST v1/models --data-binary @- >/dev/null
  store 31316718 2024 micro-form.json .
  call POST 'v1/rescores?edrpou=32673400' >/dev/null
  call PUT v1/enterprises/31316718 -d '{"name": "ТОВ «Архів»", "kved": "62.01"}' >/dev/null
  call DELETE v1/enterprises/31316718
  { head -n 7 "$checkout/samples/walkthrough/book.csv"; echo '99000006,01.11,2022,x'; } >"$work/book.csv"
  import=$(call POST v1/imports -F "files=@$work/book.csv" | jq -r .id)
  call POST v1/outcomes --data-binary $'edrpou,date\n99000011,2024-03-31\n99000028,2021-06-30\n' >/dev/null
  call DELETE "v1/keys/$(call POST v1/keys -d '{"name": "revoked", "scopes": ["read"]}' | jq -r .id)"
}

# An import that corrects 99000034 and adds a year of 99000057 is undone, and a year of 99000040 is withdrawn.
retract() {
  sed -n '1p; 5s/,1441,434,2045,1875,170,170$/,1441,534,2045,1975,70,70/p' "$work/book.csv" >"$work/mistake.csv"
  sed -n '7s/,2022,/,2021,/p' "$work/book.csv" >>"$work/mistake.csv"
  undone=$(call POST v1/imports -F "files=@$work/mistake.csv" | jq -r .id)
  call POST "v1/imports/$undone/undo" | jq -e '.restored == 1 and .withdrawn == 1' >/dev/null
  call DELETE v1/enterprises/99000040/evaluations/2022
}

# Of its borrowers one has fallen to E, one is in court, one has stopped filing and one was never stored.
lend() {
  call PUT v1/books/corporate --data-binary @- >/dev/null <<'CSV'
edrpou,exposure
12345678,2500.75
32673400,1200
99000011,640.5
99000005,
00032129,90
CSV
}

sign_in() {
  local jar=$work/$1.cookies token
  token=$(curl -sSf -c "$jar" "$url/sign-in" | sed -n 's/.*name="antiforgery" value="\([^"]*\)".*/\1/p' | head -n 1)
  curl -sSf -b "$jar" -c "$jar" --data-urlencode "key=$key" --data-urlencode "antiforgery=$token" "$url/sign-in"
  grep -F scoring.session "$jar" | cut -f 6,7 | tr '\t' =
}

answer() { call "$1" "$2" ${3:+-d "$3"} | jq -c --arg method "$1" --arg path "$2" --arg body "${3:-}" '{$method, $path, $body, answer: .}'; }

answers() {
  answer GET v1/enterprises
  answer GET 'v1/enterprises?archived=true'
  answer GET 'v1/enterprises?q=%D0%BF%D1%80%D0%B8%D0%BA%D0%BB%D0%B0%D0%B4'
  answer GET 'v1/enterprises?year=2024&risk=high'
  answer GET v1/enterprises/12345678/evaluations/2024
  answer GET 'v1/enterprises/12345678/evaluations?explain=false'
  answer GET v1/enterprises/12345678/evaluations/2023/revisions
  answer GET v1/enterprises/12345678/evaluations/2023/peers
  answer GET 'v1/enterprises/32673400/evaluations/2024/revisions?models=all'
  answer GET 'v1/enterprises/31316718/evaluations/2024?explain=false&models=all'
  answer GET 'v1/enterprises/99000011/evaluations/2022?explain=false'
  answer GET 'v1/portfolio?year=2024'
  answer GET v1/imports
  answer GET "v1/imports/$import"
  answer GET "v1/imports/$import/errors"
  answer GET 'v1/models/bank.linear?version=1'
  answer GET v1/models/bank.linear
  answer GET v1/keys
  answer POST v1/backtests '{"year": 2022, "models": ["altman-private", "bank.linear"]}'
  answer GET "v1/imports/$undone"
  answer GET v1/enterprises/99000034/evaluations/2022
  answer GET 'v1/enterprises/99000034/evaluations/2022/revisions?explain=false'
  answer GET 'v1/enterprises/99000057/evaluations/2021/revisions?explain=false'
  answer GET 'v1/enterprises/99000040/evaluations/2022/revisions?explain=false'
  answer GET 'v1/enterprises?year=2024&grade=E'
  answer GET v1/enterprises/12345678/evaluations/2024/analysis
  answer GET v1/outcomes
  answer GET v1/audit
  answer GET v1/books
  answer GET v1/books/corporate
  answer GET 'v1/enterprises?book=corporate'
  answer GET 'v1/portfolio?book=corporate'
  answer GET 'v1/portfolio/watch-list?book=corporate'
}

# An empty line parts a table's blocks, and the first line of each is its heading.
table() {
  call "$1" "$2" ${3:+-d "$3"} | jq -cRs --arg method "$1" --arg path "$2" --arg body "${3:-}" \
    '{$method, $path, $body, headings: (ltrimstr("\ufeff") | split("\r\n\r\n") | map(split("\r\n")[0]))}'
}

tables() {
  table GET 'v1/evaluations?format=csv'
  table POST 'v1/scores/batch?format=csv' "$(jq -c . "$examples/micro-form.json")"
  table GET 'v1/portfolio?year=2024&format=csv'
  table GET 'v1/portfolio?book=corporate&format=csv'
}

record() {
  key=$(dotnet "$service" keys create --name recorder 2>/dev/null)
  dotnet "$service" --urls "$url" >"$work/service.log" &
  curl -sf -o /dev/null --retry 60 --retry-delay 1 --retry-all-errors "$url/health/ready"
  fill
  retract
  lend
  echo "$key" >"$kept/$1.key"
  sign_in "$1" >"$kept/$1.cookie"
  date -u +%FT%TZ >"$kept/$1.time"
  answers >"$kept/$1.answers.ndjson"
  tables >"$kept/$1.tables.ndjson"
  kill $!
  wait $!
}

Storage__Directory=$work ConnectionStrings__Scoring= record sqlite
cp "$work/scoring.db" "$kept/"
ConnectionStrings__Scoring=$3 record postgres
pg_dump --inserts --no-owner --no-privileges "$2" | grep -vE '^(\\|--|$)' >"$kept/postgres.sql"
cp "$checkout/openapi.yaml" "$kept/"

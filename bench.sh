#!/usr/bin/env bash
# Measures the service beside its baselines. Arguments name the parts to run; see docs/performance.md.
set -euo pipefail
cd "$(dirname "$0")"
. .ci/install.sh

wanted=()
has_postgres || wanted+=(postgresql)
has wrk || wanted+=(wrk)
has curl || wanted+=(curl)
install_packages ${wanted[@]+"${wanted[@]}"}

dotnet build tests/ScoringService.Benchmarks --configuration Release --verbosity quiet >&2
dotnet tests/ScoringService.Benchmarks/bin/Release/net10.0/ScoringService.Benchmarks.dll "$@"

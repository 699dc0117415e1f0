#!/usr/bin/env bash
# Installs what the tests need, builds, and runs them. Arguments go to `dotnet test`.
set -euo pipefail
cd "$(dirname "$0")"
. .ci/install.sh

wanted=()
[ -n "${SCORING_TEST_POSTGRES:-}" ] || has_postgres || wanted+=(postgresql)
[ -n "${SCORING_TEST_CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome || wanted+=(chromium)
[ -f "${SCORING_TEST_FONT:-/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf}" ] || wanted+=(fonts-dejavu-core)
has nginx || [ -x /usr/sbin/nginx ] || wanted+=(nginx)
has curl || wanted+=(curl)
has pgrep || wanted+=(procps)
has jq || wanted+=(jq)
install_packages ${wanted[@]+"${wanted[@]}"}

[ $# -gt 0 ] || set -- --filter 'Category!=SharedData'
dotnet build --configuration Release
dotnet test --configuration Release --no-build --maxcpucount:1 "$@"

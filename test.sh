#!/usr/bin/env bash
# Installs what the tests need, builds, and runs them. Arguments go to `dotnet test`.
# --quick leaves out the slow kinds, and runs a class that is written for both databases on PostgreSQL alone.
set -euo pipefail
cd "$(dirname "$0")"
. .ci/install.sh

wanted=()
[ -n "${SCORING_TEST_POSTGRES:-}" ] || has_postgres || wanted+=(postgresql)
[ -n "${SCORING_TEST_CHROMIUM:-}" ] || has chromium-headless-shell || has chromium || has chromium-browser ||
  has google-chrome || wanted+=(chromium-headless-shell)
[ -f "${SCORING_TEST_FONT:-/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf}" ] || wanted+=(fonts-dejavu-core)
has nginx || [ -x /usr/sbin/nginx ] || wanted+=(nginx)
has curl || wanted+=(curl)
has pgrep || wanted+=(procps)
has jq || wanted+=(jq)
install_packages ${wanted[@]+"${wanted[@]}"}

if [ "${1:-}" = --quick ]; then
  set -- --filter 'Category!=SharedData&Category!=LibreOffice&Category!=Deployment&Category!~Slow&FullyQualifiedName!~+OnSqlite' "${@:2}"
elif [ $# -eq 0 ]; then
  set -- --filter 'Category!=SharedData&Category!=LibreOffice&Category!=Deployment'
fi
dotnet build --configuration Release
dotnet test --configuration Release --no-build "$@"

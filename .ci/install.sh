# Sourced by the scripts that need Debian packages.

has() { command -v "$1" >/dev/null; }

has_postgres() { has initdb || compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null; }

install_packages() {
  [ $# -gt 0 ] || return 0
  has apt-get || { echo "Install these first: $*" >&2; return 1; }
  local as_root=env
  [ "$(id -u)" = 0 ] || as_root=sudo
  echo "Installing: $*"
  $as_root apt-get update -qq

  # The tests start their own servers. Debian's packages ask this file whether to start theirs, and 101 says no.
  local policy=/usr/sbin/policy-rc.d status=0 is_ours=
  if [ ! -e $policy ]; then
    printf '#!/bin/sh\nexit 101\n' | $as_root install -m 755 /dev/stdin $policy
    is_ours=yes
  fi
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null || status=$?
  [ -z "$is_ours" ] || $as_root rm $policy

  # Nor should the next boot start them.
  local package
  for package in "$@"; do
    case $package in nginx | pgbouncer | prometheus) ! has systemctl || $as_root systemctl --quiet disable "$package" || true ;; esac
  done
  return $status
}

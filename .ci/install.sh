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
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
}

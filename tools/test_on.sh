#!/usr/bin/env bash
# test_on.sh SUITE tests|package|bundle: tries the last commit in a bare Debian. `./run test-on` starts it, as root.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
suite=$1
systems=$root/build/debian
checkout=/src/ems-composer

# The system is made once and kept as an archive. Each job starts from a fresh copy.
unpack_bare_system() {
    local archive=$systems/$suite.tar
    rm -rf --one-file-system "$1"
    mkdir -p "$1"
    if [[ -f $archive ]]; then
        tar -C "$1" -xpf "$archive"
    else
        debootstrap --variant=minbase "$suite" "$1" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"}
        tar -C "$1" --exclude='*.deb' -cf "$archive.part" .
        mv "$archive.part" "$archive"
    fi
    cp --remove-destination --dereference /etc/resolv.conf /etc/hosts "$1/etc"
    # Installed packages must not start their services.
    printf '#!/bin/sh\nexit 101\n' | install -m 755 /dev/stdin "$1/usr/sbin/policy-rc.d"
    mkdir -p "$1/src/shared"
}

# inside SYSTEM COMMAND...: the mounts and processes are in namespaces of their own, and end with the command.
inside() {
    unshare --mount --pid --fork --kill-child bash -ec '
        mount -t proc proc "$0/proc"
        mount --rbind /dev "$0/dev"
        [[ ! -d $EMS_SHARED_DIR ]] || mount --bind -o ro "$EMS_SHARED_DIR" "$0/src/shared"
        exec chroot "$0" env -i HOME=/root PATH=/usr/sbin:/usr/bin:/sbin:/bin "$@"' "$@"
}

as_user_inside() {
    inside "$1" setpriv --reuid=nobody --regid=nogroup --clear-groups env HOME=/tmp/home "${@:2}"
}

unpack_system_with_checkout() {
    unpack_bare_system "$1"
    git -c safe.directory='*' clone --quiet --upload-pack="git -c 'safe.directory=*' upload-pack" \
        "file://$root" "$1$checkout"
    echo "Trying commit $(git -C "$1$checkout" rev-parse --short HEAD) on $suite. Uncommitted changes are left out."
}

# expect_window RUNNER SYSTEM COMMAND...: the command must open the main window and keep running.
# The X server is outside the bare system, so that it adds no library to it.
expect_window() (
    local runner=$1 system=$2 number
    read -r number < <(exec Xvfb -displayfd 1 -screen 0 1366x768x24 -nolisten tcp -terminate 2>/dev/null)
    "$runner" "$system" env "DISPLAY=:$number" timeout 20 "${@:3}" &
    DISPLAY=:$number timeout 20 xdotool search --sync --onlyvisible --name 'EMS Composer' >/dev/null
    # The composer must still be running when the time is up, which is exit status 124.
    wait $! || (($? == 124))
    echo "The window opens."
)

# try_programs SYSTEM PREFIX
try_programs() {
    install -m 755 "$root/tests/packaging/smoke_test.sh" "$1/src"
    as_user_inside "$1" /src/smoke_test.sh "$2"
    expect_window as_user_inside "$1" "$2/bin/ems-composer" "$2/share/ems-composer/examples/birthday.ems.json"
}

system=$systems/$suite-$2
case $2 in
tests)
    unpack_system_with_checkout "$system"
    inside "$system" $checkout/run build
    expect_window inside "$system" $checkout/run
    inside "$system" $checkout/run test
    ;;
package)
    # The system in which this commit has passed its tests needs no second build.
    builder=$systems/$suite-tests
    cmp -s <(git -c safe.directory='*' -C "$root" rev-parse HEAD) <(git -C "$builder$checkout" rev-parse HEAD 2>&1) ||
        unpack_system_with_checkout "$builder"
    inside "$builder" $checkout/run package
    unpack_bare_system "$system"
    cp "$builder$checkout"/build/ems-composer_*.deb "$system/src/package.deb"
    inside "$system" apt-get update -q
    inside "$system" DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends /src/package.deb
    try_programs "$system" /usr
    ;;
bundle)
    unpack_bare_system "$system"
    mkdir "$system/src/any folder"
    tar -C "$system/src/any folder" --strip-components=1 -xf "$(ls -t "$root"/build/ems-composer-*-linux-*.tar.xz | head -1)"
    try_programs "$system" "/src/any folder"
    ;;
esac
echo "Passed: $2 on $suite."

# Builds docker/Dockerfile without pulling an image. To be sourced by bash, after
# tests/interop/tools.sh.
# shellcheck shell=bash

has_docker() {
    timeout 30 docker info >/dev/null 2>&1
}

# Names the image in MARKBRIDGE_IMAGE and makes its builder. Both are removed when the script ends.
prepare_image() {
    export MARKBRIDGE_IMAGE=markbridge-test-$$-$RANDOM
    builder=$MARKBRIDGE_IMAGE-builder
    trap remove_images EXIT
    "$root/docker/make-builder" "$builder" ${MARKBRIDGE_BUILD_CACHE:+"$MARKBRIDGE_BUILD_CACHE"}
}

# Starts the build, whose process is $build. It gives way to any other work on the machine.
start_build() {
    docker build --force-rm --network none --cpu-shares 2 --build-arg "BUILDER=$builder" \
        --tag "$MARKBRIDGE_IMAGE" --file "$root/docker/Dockerfile" "$root" &
    build=$!
}

# Waits for the build, and fails if that did.
finish_build() {
    wait "$build" || return
    build=
}

remove_images() {
    if [[ -n ${build:-} ]] && kill "$build" 2>/dev/null; then
        wait "$build" || true
        # The engine takes a moment to remove the build's container, which holds on to the images.
        for _ in {1..30}; do
            [[ -n $(docker ps --all --quiet --filter "label=markbridge.builder=$builder") ]] || break
            sleep 1
        done
    fi
    docker rmi "$MARKBRIDGE_IMAGE" "$builder" >/dev/null || true
    # The build stage has no name, but inherits the builder's label.
    docker image prune --force --filter "label=markbridge.builder=$builder" >/dev/null
}

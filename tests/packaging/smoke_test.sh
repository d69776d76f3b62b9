#!/usr/bin/env bash
# smoke_test.sh PREFIX: the installed emsc does each kind of work, on a system that has only Debian's essential tools.
set -euo pipefail
emsc=$1/bin/emsc
examples=$1/share/ems-composer/examples
mkdir -p "$HOME"
cd "$(mktemp -d)"

fail() {
    echo "Failed: $*" >&2
    exit 1
}

quietly() {
    "$@" 2>errors || fail "$*: $(<errors)"
    [[ ! -s errors ]] || fail "$* printed: $(<errors)"
}

# drawn TEXT: prints a checksum of the handset's screen.
drawn() {
    quietly "$emsc" encode --text "$1" >text.txt
    quietly "$emsc" render text.txt -o text.png
    md5sum <text.png
}

[[ $(quietly "$emsc" encode --text hellohello) == *0AE8329BFD4697D9EC37 ]] || fail "encoding"

# Without a font for a script, each of its letters is drawn as the same box.
pairs=(A/B Ж/Ш 😀/🎂)
[[ $1 == /usr ]] || pairs+=(क/ख த/ப 中/文) # The Debian package only recommends these fonts.
for pair in "${pairs[@]}"; do
    first=$(drawn "${pair%/*}")
    second=$(drawn "${pair#*/}")
    [[ $first != "$second" ]] || fail "no font for $pair"
done

quietly "$emsc" render "$examples/birthday.ems.json" -o sound.wav
(($(tail -c +45 sound.wav | tr -d '\0' | wc -c) > 50000)) || fail "the sound is silent"
quietly "$emsc" render "$examples/birthday.ems.json" -o proof.pdf --proof

echo '<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32"><circle cx="16" cy="16" r="9"/></svg>' >dot.svg
quietly "$emsc" convert dot.svg dot.wvg
quietly "$emsc" convert dot.svg dot.png

[[ $(LANGUAGE=de LC_ALL=C.UTF-8 quietly "$emsc" --help) == *Schreibt* ]] || fail "the translation"
for example in "$examples"/*.ems.json; do
    # A note tells what else a handset would do with the message.
    "$emsc" render "$example" -o example.gif 2>errors || fail "$example: $(<errors)"
    if grep -v ': note: ' errors; then fail "$example is drawn with a warning"; fi
done
echo "emsc encodes, draws text, renders sound and reads SVG."

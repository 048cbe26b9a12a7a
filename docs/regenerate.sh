#!/usr/bin/env bash
# Writes the pages and pictures that come from the program itself. Start it with ./run docs.
set -euo pipefail

frusta=$1
cd "$(dirname "${BASH_SOURCE[0]}")"

"$frusta" keys >keys.md

mkdir -p gallery pictures
{
    printf '# Lessons\n\n'
    printf 'In teaching order. Open one from the Lessons menu or with `frusta --lesson NAME`; the window adds\n'
    printf 'notes on what to notice and what to drag. `./run docs` draws this page.\n'
    "$frusta" lessons | while read -r name title; do
        "$frusta" render --lesson "$name" --size 1280x720 --no-scene -o "gallery/$name.png"
        printf '\n## %s\n\n`%s`\n\n![%s](gallery/%s.png)\n' "$title" "$name" "$title" "$name"
    done
} >gallery.md

"$frusta" render pictures/observer.toml --view outside --size 1600x900 -o pictures/observer.png

#!/usr/bin/env bash
# Packs a built program with its manual page and completions into an archive in target/dist/.
# Usage, from the top of the repository: package.sh FOLDER_OF_THE_PROGRAM TARGET TAG
set -euo pipefail
folder=$1 target=$2 tag=$3

program=$folder/huffman-tui
[[ $target == *windows* ]] && program+=.exe

version=$("$program" --version)
if [[ $version != "huffman-tui ${tag#v}" ]]; then
    echo "error: the tag is $tag, but the program is $version; change Cargo.toml or the tag" >&2
    exit 1
fi

name=huffman-tui-$tag-$target
staging=target/staging/$name
rm -rf "$staging"
mkdir -p "$staging/completions" target/dist
cp -R "$program" README.md docs "$staging"
"$program" man > "$staging/huffman-tui.1"
"$program" completions bash > "$staging/completions/huffman-tui.bash"
"$program" completions zsh > "$staging/completions/_huffman-tui"
"$program" completions fish > "$staging/completions/huffman-tui.fish"
"$program" completions powershell > "$staging/completions/_huffman-tui.ps1"

cd target/staging
if [[ $target == *windows* ]]; then
    7z a "../dist/$name.zip" "$name"
else
    tar -czf "../dist/$name.tar.gz" "$name"
fi

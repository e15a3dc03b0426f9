# Bash completion for rigsmith and rigsmith-cli. Commands, options and choices are read from --help.

_rigsmith()
{
    local program=${1/#\~\//$HOME/} current=$2 previous=$3 help commands word words
    # The editor needs a Qt platform even to print its help.
    local -a ask=(env QT_QPA_PLATFORM=offscreen "${program//\\ / }")

    # Follows the commands typed so far. If there are more to choose from, the last help lists them.
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}" ''; do
        help=$("${ask[@]}" --help 2>/dev/null) || return
        commands=$(awk '/^[^ ]/ { listed = tolower($0) == "subcommands:" }
                        listed && /^  [a-z]/ && $2 != "Internal:" { print $1 }' <<<"$help")
        [[ $word && $'\n'$commands$'\n' == *$'\n'"$word"$'\n'* ]] || break
        ask+=("$word")
    done

    if [[ $current == -* ]]; then
        words=$(awk '/^  -/ { gsub(/,/, " "); for (i = 1; $i ~ /^-/; ++i) print $i }' <<<"$help")
    elif [[ $previous == -* ]]; then
        words=$(awk -v option="$previous" '/^  -/ && index("," $1 ",", "," option ",") && match($0, /:[{][^}]*/) {
                    $0 = substr($0, RSTART + 2, RLENGTH - 2); gsub(/,/, " "); print }' <<<"$help")
    else
        words=$commands
    fi

    if [[ $words ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
    else
        COMPREPLY=()
        compopt -o default 2>/dev/null # file names
    fi
}

complete -F _rigsmith rigsmith rigsmith-cli

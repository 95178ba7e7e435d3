# Completion for splinetutor. The program says what may come next; where it has nothing, files do.
_splinetutor() {
    mapfile -t COMPREPLY < <("$1" --complete "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F _splinetutor splinetutor

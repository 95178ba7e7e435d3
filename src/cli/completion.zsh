#compdef splinetutor
# The program says what may come next; where it has nothing, files do.
local -a offers
offers=(${(f)"$(${words[1]} --complete "${(@Q)words[2,CURRENT]}" 2>/dev/null)"})
compadd -a offers || _files

/* The one table of commands, and the help that comes from it. */
#pragma once

#include "cli/command.h"

/* It ends in NULL. */
extern const Command *const commands[];

Document program_help(void);
Document command_help(const Command *command);

extern const char about_problems[];

/* NULL if there is none of this name. */
const Command *command_named(const char *name);
Strings command_names(void);
/* "-o, --output FILE" */
const char *flag_usage(const Flag *flag);

void print_man_page(void);
/* One a line, for the last of the words that follow the program's name. */
void print_completions(Strings words);

/* The one table of commands, and the help that comes from it. */
#pragma once

#include "cli/command.h"

/* It ends in NULL. */
extern const Command *const commands[];

Document program_help(void);
Document command_help(const Command *command);

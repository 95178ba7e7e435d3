/* A document as Markdown, with the tables and $ formulas that GitHub and pandoc read. */
#include "report/markup.h"

#include <string.h>

/* Words that begin like a list's item or a rule must not become one. */
static const char *inline_text(const char *math) {
    const char *text = string_trimmed(math_as_markup(math ? math : "", MARKUP_MARKDOWN)),
               *mark = text + strspn(text, "0123456789");
    bool misread = mark > text ? strchr(".)", *mark) && *mark && mark[1] == ' '
                               : *text && strchr("-+=", *text);
    return misread ? format("%.*s\\%s", (int)(mark - text), text, mark) : text;
}

static void add_table(Text *text, Grid grid) {
    for (int row = grid.column_heads ? 0 : -1; row < grid.rows.count; row++) {
        for (int column = 0; column < grid.rows.at[0].count; column++)
            text_addf(text, "| %s ",
                      row < 0 ? "" : math_as_markup(grid.rows.at[row].at[column], MARKUP_MARKDOWN));
        text_add(text, "|\n");
        if (row == (grid.column_heads ? 0 : -1)) {
            text_repeat(text, "|---", grid.rows.at[0].count);
            text_add(text, "|\n");
        }
    }
}

static void add_block(Text *text, const Block *block, int depth) {
    if (block->kind <= BLOCK_HEADING) {
        text_repeat(text, "#", depth + (int)block->kind);
        text_addf(text, " %s\n", inline_text(block->text));
    } else if (block->kind == BLOCK_FORMULA) {
        text_addf(text, "- %s%s\n", inline_text(block->text),
                  block->remark ? format("  \n  %s", inline_text(block->remark)) : "");
    } else if (block->kind == BLOCK_FIGURE) {
        text_addf(text, "![The picture](<%s>)\n", block->text);
    } else if (block->kind == BLOCK_TABLE) {
        text_addf(text, "%s%s", inline_text(block->text), block->text ? "\n\n" : "");
        add_table(text, block->grid);
    } else {
        text_addf(text, "%s%s\n", block->kind == BLOCK_ITEM ? "- " : "", inline_text(block->text));
    }
}

const char *document_as_markdown(Document document) {
    Text text = {0};
    for (const Block *block = document.at; block < END_OF(document); block++) {
        if (block->kind >= BLOCK_FIGURE && !block->text)
            continue;
        bool runs_on = text.length && block[-1].kind == block->kind &&
                       (block->kind == BLOCK_FORMULA || block->kind == BLOCK_ITEM);
        text_add(&text, text.length && !runs_on ? "\n" : "");
        add_block(&text, block, document.at[0].kind == BLOCK_PART);
    }
    return text_of(&text);
}

/* A document set in pages, as a PDF with bookmarks and page numbers. */
#pragma once

#include "print/sheet.h"
#include "report/document.h"

/* `title` stands at the foot of each page. The paper is A4 unless the options name another. */
bool pages_write(const char *path, Document document, const char *title, SheetOptions options,
                 Error *error);

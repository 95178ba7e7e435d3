#include "print/sheet.h"

#include "base/file.h"
#include "base/limits.h"

#include <png.h>
#include <stdlib.h>
#include <time.h>

static cairo_status_t keep_bytes(void *closure, const unsigned char *data, unsigned int length) {
    Sheet *sheet = closure;
    Arena *before = arena_use(sheet->arena);
    text_add_bytes(&sheet->bytes, (const char *)data, length);
    arena_use(before);
    return CAIRO_STATUS_SUCCESS;
}

/* No clock is read, so that the same input gives the same bytes. */
static void describe_pdf(cairo_surface_t *surface, const char *title) {
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    time_t seconds = epoch ? (time_t)strtoll(epoch, NULL, 10) : 0;
    struct tm parts;
    char date[32];
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE,
                                   math_for_terminal(title, CHARSET_UNICODE));
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "splinetutor");
    bool dated = epoch && gmtime_r(&seconds, &parts) &&
                 strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%SZ", &parts);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE,
                                   dated ? date : "1970-01-01T00:00:00Z");
}

static cairo_surface_t *make_surface(Sheet *sheet, const char *title) {
    Size size = sheet->options.size;
    double scale = (double)sheet->options.dpi / POINTS_PER_INCH;
    cairo_surface_t *surface = NULL;
    if (sheet->format == FORMAT_PNG) {
        surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)lround(size.width * scale),
                                             (int)lround(size.height * scale));
        cairo_surface_set_device_scale(surface, scale, scale);
    } else if (sheet->format == FORMAT_SVG) {
        surface = cairo_svg_surface_create_for_stream(keep_bytes, sheet, size.width, size.height);
    } else {
        surface = cairo_pdf_surface_create_for_stream(keep_bytes, sheet, size.width, size.height);
        describe_pdf(surface, title);
    }
    return surface;
}

Sheet *sheet_new(const char *path, SheetOptions options, Error *error) {
    const char *extension = file_extension(path);
    SheetFormat kind = string_is(extension, "png")   ? FORMAT_PNG
                       : string_is(extension, "svg") ? FORMAT_SVG
                                                     : FORMAT_PDF;
    options.dpi = options.dpi ? options.dpi : USUAL_DPI;
    if (kind == FORMAT_PDF && !string_is(extension, "pdf")) {
        error_set(error, NOWHERE,
                  "'%s' does not tell the format; end its name in .pdf, .png or .svg", path);
        return NULL;
    }
    if (!libraries_load(error))
        return NULL;
    Sheet sheet = {options, kind, path, .typesetter = typesetter_open(), .arena = arena_current()};
    return COPY(Sheet, &sheet, 1);
}

bool sheet_begin(Sheet *sheet, Size size, const char *title, Error *error) {
    sheet->options.size = size;
    if (sheet->format == FORMAT_PNG &&
        fmax(size.width, size.height) * sheet->options.dpi / POINTS_PER_INCH > LIMIT_PIXELS)
        return FAIL(error, NOWHERE,
                    "this figure would pass the limit of %d pixels a side; lower --dpi or --size",
                    LIMIT_PIXELS);
    cairo_surface_t *surface = make_surface(sheet, title);
    sheet->cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    if (!sheet->options.transparent && sheet->format != FORMAT_PDF) {
        cairo_set_source_rgb(sheet->cairo, 1, 1, 1);
        cairo_paint(sheet->cairo);
    }
    cairo_set_line_cap(sheet->cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(sheet->cairo, CAIRO_LINE_JOIN_ROUND);
    return true;
}

void sheet_abandon(Sheet *sheet) {
    if (sheet->cairo)
        cairo_destroy(sheet->cairo);
    typesetter_close(&sheet->typesetter);
}

static void keep_png_bytes(png_structp png, png_bytep data, size_t length) {
    keep_bytes(png_get_io_ptr(png), data, (unsigned)length);
}

/* cairo's pixels are words with the colours multiplied by alpha; PNG's are plain bytes. */
static void unpack_row(const uint32_t *pixels, int width, bool with_alpha, png_bytep row) {
    for (int x = 0; x < width; x++) {
        uint32_t alpha = pixels[x] >> 24;
        for (int shift = 16; shift >= 0; shift -= 8) {
            uint32_t colour = pixels[x] >> shift & 0xFF;
            *row++ =
                (png_byte)(alpha == 0xFF || !alpha ? colour : (colour * 0xFF + alpha / 2) / alpha);
        }
        if (with_alpha)
            *row++ = (png_byte)alpha;
    }
}

/* cairo's own writer records no resolution, and tries every filter on every row. */
static bool encode_png(Sheet *sheet, cairo_surface_t *image) {
    int width = cairo_image_surface_get_width(image),
        height = cairo_image_surface_get_height(image);
    png_uint_32 per_metre = (png_uint_32)lround(sheet->options.dpi / 0.0254);
    png_bytep row = NEW(png_byte, 4 * width);
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    if (!info || setjmp(png_jmpbuf(png))) {
        png_destroy_write_struct(&png, &info);
        return false;
    }
    png_set_write_fn(png, sheet, keep_png_bytes, NULL);
    png_set_IHDR(png, info, (png_uint_32)width, (png_uint_32)height, 8,
                 sheet->options.transparent ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_pHYs(png, info, per_metre, per_metre, PNG_RESOLUTION_METER);
    png_set_filter(png, 0, PNG_FILTER_UP);
    png_set_compression_level(png, 3);
    png_write_info(png, info);
    for (int y = 0; y < height; y++) {
        unpack_row((const uint32_t *)cairo_image_surface_get_data(image) +
                       (size_t)y * (size_t)width,
                   width, sheet->options.transparent, row);
        png_write_row(png, row);
    }
    png_write_end(png, info);
    png_destroy_write_struct(&png, &info);
    return true;
}

bool sheet_close(Sheet *sheet, Error *error) {
    cairo_surface_t *surface = cairo_get_target(sheet->cairo);
    cairo_status_t status = cairo_status(sheet->cairo);
    cairo_surface_flush(surface);
    if (!status && sheet->format == FORMAT_PNG && !encode_png(sheet, surface))
        status = CAIRO_STATUS_NO_MEMORY;
    cairo_surface_finish(surface);
    status = status ? status : cairo_surface_status(surface);
    sheet_abandon(sheet);
    if (status)
        return FAIL(error, NOWHERE, "cannot make '%s': %s", sheet->path,
                    cairo_status_to_string(status));
    return file_write(sheet->path, &sheet->bytes, error);
}

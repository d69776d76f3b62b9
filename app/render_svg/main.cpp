// Draws an SVG file with librsvg. It is a program of its own because librsvg cannot be stopped halfway and
// aborts on some files. core/media/vector/svg/import/librsvg.cpp runs it, and describes what it reads and
// writes.
#include <cairo-svg.h>
#include <librsvg/rsvg.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <iostream>
#include <iterator>
#include <string>

namespace {

constexpr double kDotsPerInch = 96;
constexpr double kMaxAspectRatio = 1000;
constexpr rlim_t kMostMemory = 2000UL << 20;
constexpr rlim_t kMostProcessorSeconds = 120;

enum ExitStatus : std::uint8_t { Drawn = 0, Unreadable = 1, BadSize = 2 };

struct SvgPicture {
    RsvgHandle* handle = nullptr;
    RsvgRectangle area{};  ///< What is shown of the viewport, in pixels.
    RsvgRectangle viewport{};
    double units = 0;  ///< The file's own units along the longer edge.

    double longerEdge() const { return std::max(area.width, area.height); }
};

/// Without a size or a viewBox, the picture is as large as what it shows.
SvgPicture measure(RsvgHandle* handle) {
    SvgPicture picture{handle};
    gboolean hasViewBox = 0;
    RsvgRectangle viewBox{};
    rsvg_handle_get_intrinsic_dimensions(handle, nullptr, nullptr, nullptr, nullptr, &hasViewBox, &viewBox);
    RsvgRectangle& size = picture.viewport;
    const bool hasSize = rsvg_handle_get_intrinsic_size_in_pixels(handle, &size.width, &size.height) != 0;
    if (!hasSize)
        size = hasViewBox != 0 ? RsvgRectangle{0, 0, viewBox.width, viewBox.height}
                               : RsvgRectangle{0, 0, 100, 100};
    picture.area = size;
    if (RsvgRectangle ink{};
        !hasSize && hasViewBox == 0 &&
        rsvg_handle_get_geometry_for_layer(handle, nullptr, &size, &ink, nullptr, nullptr) != 0 &&
        ink.width > 0)
        picture.area = ink;
    picture.units = hasViewBox != 0 ? std::max(viewBox.width, viewBox.height) : picture.longerEdge();
    return picture;
}

/// The picture's longer edge gets `side` units of the surface.
bool draw(const SvgPicture& picture, cairo_surface_t* surface, double side) {
    cairo_t* context = cairo_create(surface);
    const double scale = side / picture.longerEdge();
    cairo_scale(context, scale, scale);
    cairo_translate(context, -picture.area.x, -picture.area.y);
    GError* error = nullptr;
    rsvg_handle_render_document(picture.handle, context, &picture.viewport, &error);
    cairo_destroy(context);
    if (error)
        std::cerr << "\nfailed: " << error->message << '\n';
    return error == nullptr;
}

bool writePixels(const SvgPicture& picture, double side, std::FILE* out) {
    const auto pixelsOf = [&](double edge) {
        return std::max(1, static_cast<int>(std::lround(edge * side / picture.longerEdge())));
    };
    const int width = pixelsOf(picture.area.width);
    const int height = pixelsOf(picture.area.height);
    cairo_surface_t* surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    const bool drawn = draw(picture, surface, side);
    cairo_surface_flush(surface);
    const bool written = drawn && std::fprintf(out, "%d %d\n", width, height) > 0 &&
                         std::fwrite(cairo_image_surface_get_data(surface), 4UL * width, height, out) > 0;
    cairo_surface_destroy(surface);
    return written;
}

bool writeOutlines(const SvgPicture& picture, double side, std::FILE* out) {
    const auto write = [](void* file, const unsigned char* data, unsigned size) {
        return std::fwrite(data, 1, size, static_cast<std::FILE*>(file)) == size ? CAIRO_STATUS_SUCCESS
                                                                                 : CAIRO_STATUS_WRITE_ERROR;
    };
    const double scale = side / picture.longerEdge();
    cairo_surface_t* surface = cairo_svg_surface_create_for_stream(
        write, out, std::ceil(picture.area.width * scale), std::ceil(picture.area.height * scale));
    // What Cairo cannot say in outlines it writes as an image, of which only the place is used.
    constexpr double kFallbackDotsPerInch = 18;
    cairo_surface_set_fallback_resolution(surface, kFallbackDotsPerInch, kFallbackDotsPerInch);
    const bool drawn = draw(picture, surface, side);
    cairo_surface_destroy(surface);
    return drawn;
}

void limit(int resource, rlim_t most) {
    const rlimit both{most, most};
    setrlimit(resource, &both);
}

}  // namespace

int main(int argc, char** argv) {
    // The processor limit ends it even if the caller has gone.
    limit(RLIMIT_CPU, kMostProcessorSeconds);
    limit(RLIMIT_CORE, 0);

    limit(RLIMIT_DATA, kMostMemory);

    // librsvg logs what it ignores to standard output.
    std::FILE* out = fdopen(dup(STDOUT_FILENO), "wb");
    dup2(STDERR_FILENO, STDOUT_FILENO);
    const std::string file(std::istreambuf_iterator<char>(std::cin), {});

    // Without a base URL, librsvg loads nothing but data: URLs.
    GError* error = nullptr;
    RsvgHandle* handle =
        rsvg_handle_new_from_data(reinterpret_cast<const guint8*>(file.data()), file.size(), &error);
    if (!handle) {
        std::cerr << "\nfailed: " << (error ? error->message : "") << '\n';
        return Unreadable;
    }
    rsvg_handle_set_dpi(handle, kDotsPerInch);
    const SvgPicture picture = measure(handle);
    if (!(std::min(picture.area.width, picture.area.height) * kMaxAspectRatio > picture.longerEdge()))
        return BadSize;

    constexpr double kPixelSide = 512;
    constexpr double kOutlineSide = 1024;
    constexpr double kLargestPicture = 2048;
    const bool asPicture = argc > 1 && std::string_view(argv[1]) == "picture";
    const bool written =
        std::fprintf(out, "%.9g %.9g %.9g\n", picture.area.width, picture.area.height, picture.units) > 0 &&
        writePixels(picture, kPixelSide, out) &&
        (asPicture
             ? writePixels(picture, std::clamp(std::round(picture.longerEdge()), 1.0, kLargestPicture), out)
             : writeOutlines(picture, kOutlineSide, out));
    return written && std::fclose(out) == 0 ? Drawn : Unreadable;
}

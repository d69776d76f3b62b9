// The readers of pictures that are our own, wholly or in part.
#include "core/content/wvg/reader.h"
#include "core/media/imaging/readers.h"
#include "core/media/vector/svg/fit.h"
#include "core/platform/files/files.h"
#include "tests/fuzz/invariants.h"
#include "tests/fuzz/targets.h"

namespace ems::fuzz {

namespace {

void requireFrames(const Result<imaging::SourceImage>& source) {
    if (!accepted(source))
        return;
    requireProblemText(source->notes);
    require(!source->frames.empty() && !source->size().isEmpty(), "a picture has pixels");
    for (const imaging::SourceFrame& frame : source->frames)
        require(frame.image.size() == source->size() && frame.image.format() == QImage::Format_RGB32,
                "all frames are opaque and of one size");
}

}  // namespace

void trySvg(ByteSpan input) {
    const auto artwork = svg::readSvg(toByteArray(input));
    if (!accepted(artwork))
        return;
    if (const auto fitted = svg::fitAtDetail(*artwork, 10); accepted(fitted, artwork->notes))
        requireNoError(wvg::readDrawing(fitted->stream).problems, "a drawing that we write can be read");
}

void tryGif(ByteSpan input) {
    requireFrames(imaging::readGif(toByteArray(input)));
}

void tryXbm(ByteSpan input) {
    requireFrames(imaging::readXbm(toByteArray(input)));
}

}  // namespace ems::fuzz

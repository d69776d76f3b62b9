#pragma once

#include "core/media/imaging/source.h"

/// What the readers behind readSource() share.
namespace ems::imaging {

/// What viewers make of a frame that asks for no delay at all.
constexpr int kViewerDelayMs = 100;

inline constexpr ProblemKind kImageDamaged{"image-damaged", Severity::Error, "",
                                           say("Imaging", "The %1 image cannot be read: %2.")};
inline constexpr ProblemKind kImageCutShort{
    "image-cut-short", Severity::Error, "",
    say("Imaging", "The %1 image is cut short: the file ends before the picture does.")};
inline constexpr Wording kUndecodable =
    say("Imaging", "its data is damaged, incomplete or of an unsupported kind");

/// Refuses `frames` frames of `size` when they are past the limits.
Result<void> checkImageLimits(QSize size, std::size_t frames);

/// By giflib, because Qt shows a damaged GIF without a word.
Result<Source> readGif(const QByteArray& contents);

/// Refuses a JPEG of which a part cannot be decoded.
Result<void> checkJpeg(const QByteArray& contents);

bool looksLikeXbm(const QByteArray& contents);

/// XBM is C source, and Qt reads only one way to lay it out.
Result<Source> readXbm(const QByteArray& contents);

}  // namespace ems::imaging

#pragma once

#include "core/io/files/file_formats.h"

/// Pictures, animations and drawings as files.
namespace ems {

FileTest looksLikeSvg;
FileReader readImageFile, readSvgFile, readWvgFile;
FileWriter writeImageFile, writeSvgFile, writeWvgFile;

/// Accepts only binary formats, since text can look like a picture's signature: a ringing tone may be called
/// "BMW" or "P1".
FileTest isBinaryImage;

/// Renders the drawing at time 0, for conversion to a picture.
Result<imaging::SourceImage> rasterizeDrawing(const Drawing& drawing);

}  // namespace ems

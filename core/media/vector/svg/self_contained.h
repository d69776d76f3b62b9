#pragma once

#include "core/base/problems/problem.h"

#include <QByteArray>

namespace ems::svg {

/// Qt's image plugin for SVG paints whichever file an <image> names, from anywhere on the disk. This refuses
/// such a picture. Contents that the plugin would not take pass.
Result<void> checkSelfContained(const QByteArray& contents);

}  // namespace ems::svg

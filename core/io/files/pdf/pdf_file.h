#pragma once

#include "core/base/bytes/bytes.h"
#include "core/base/problems/problem.h"

#include <QLocale>
#include <QPageLayout>

#include <functional>

class QPagedPaintDevice;

namespace ems {

/// Upright with even margins: Letter in the United States and Canada, and A4 elsewhere.
QPageLayout defaultPageLayout(const QLocale& locale = {});

/// A PDF in the default layout, of the pages that `paint` paints.
Result<Bytes> writePdf(const QString& title, const std::function<Result<void>(QPagedPaintDevice&)>& paint);

}  // namespace ems

#include "core/io/files/pdf/pdf_file.h"

#include "core/platform/files/files.h"

#include <QBuffer>
#include <QPdfWriter>

namespace ems {

QPageLayout defaultPageLayout(const QLocale& locale) {
    constexpr double kMarginMm = 16;
    const bool letter = locale.territory() == QLocale::UnitedStates || locale.territory() == QLocale::Canada;
    return {QPageSize(letter ? QPageSize::Letter : QPageSize::A4), QPageLayout::Portrait,
            QMarginsF(kMarginMm, kMarginMm, kMarginMm, kMarginMm), QPageLayout::Millimeter};
}

Result<Bytes> writePdf(const QString& title, const std::function<Result<void>(QPagedPaintDevice&)>& paint) {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter writer(&file);
    writer.setTitle(title);
    writer.setCreator(QStringLiteral("EMS Composer"));
    writer.setPageLayout(defaultPageLayout());
    if (const auto painted = paint(writer); !painted)
        return fail(painted.error());
    return toBytes(asBytes(file.data()));
}

}  // namespace ems

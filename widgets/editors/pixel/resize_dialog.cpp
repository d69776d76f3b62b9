#include "widgets/editors/pixel/resize_dialog.h"

#include "core/base/bytes/limits.h"
#include "core/content/bitmap/transform.h"
#include "widgets/common/dialog_helpers.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QRadioButton>
#include <QSpinBox>

namespace ems::ui::pixel {

ResizeDialog::ResizeDialog(QSize size, QWidget* parent)
    : QDialog(parent), m_original(size), m_preset(new QComboBox), m_width(new QSpinBox),
      m_height(new QSpinBox), m_proportional(new QCheckBox(tr("&Keep the proportions"))),
      m_scale(new QRadioButton(tr("&Scale the picture"))), m_anchor(new QComboBox) {
    setWindowTitle(tr("Resize"));
    auto* canvas = new QRadioButton(tr("Change the &canvas: crop, or add white"));
    auto* buttons = makeOkCancelButtons(*this);
    auto* form = new QFormLayout(this);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(tr("&Preset:"), m_preset);
    form->addRow(tr("&Width:"), m_width);
    form->addRow(tr("&Height:"), m_height);
    form->addRow(QString(), m_proportional);
    form->addRow(tr("Method:"), m_scale);
    form->addRow(QString(), canvas);
    form->addRow(tr("&Anchor:"), m_anchor);
    form->addRow(buttons);
    fillComboBoxes();
    setChosenSize(size);

    connect(m_preset, &QComboBox::activated, this, [this] {
        if (m_preset->currentData().isValid())
            setChosenSize(m_preset->currentData().toSize());
    });
    connect(m_width, &QSpinBox::valueChanged, this, [this] { keepAspectRatio(Qt::Horizontal); });
    connect(m_height, &QSpinBox::valueChanged, this, [this] { keepAspectRatio(Qt::Vertical); });
    connect(m_proportional, &QCheckBox::toggled, this, [this] { keepAspectRatio(Qt::Horizontal); });
    connect(m_scale, &QRadioButton::toggled, m_anchor, &QWidget::setDisabled);
    m_scale->setChecked(true);
}

BitmapTransform ResizeDialog::transform() const {
    const QSize size = chosenSize();
    if (m_scale->isChecked())
        return [size](const Bitmap& bitmap) { return raster::scaled(bitmap, size.width(), size.height()); };
    const QSize lost = m_original - size;
    const int anchor = m_anchor->currentIndex();
    const QRect area(QPoint(lost.width() * (anchor % 3) / 2, lost.height() * (anchor / 3) / 2), size);
    return [area](const Bitmap& bitmap) {
        return bitmap.cropped(area.x(), area.y(), area.width(), area.height());
    };
}

QSize ResizeDialog::chosenSize() const {
    return {m_width->value(), m_height->value()};
}

void ResizeDialog::fillComboBoxes() {
    m_preset->addItem(tr("Another size"));
    m_preset->addItem(tr("8×8: small animation"), QSize(8, 8));
    m_preset->addItem(tr("16×16: small picture, large animation"), QSize(16, 16));
    m_preset->addItem(tr("32×32: large picture"), QSize(32, 32));
    m_preset->addItem(tr("255×255: the largest extended object"),
                      QSize(limits::kPictureSide, limits::kPictureSide));
    // Row by row, which transform() relies on.
    m_anchor->addItems({tr("Top left"), tr("Top"), tr("Top right"), tr("Left"), tr("Centre"), tr("Right"),
                        tr("Bottom left"), tr("Bottom"), tr("Bottom right")});
    m_anchor->setCurrentIndex(m_anchor->count() / 2);
    for (QSpinBox* side : {m_width, m_height}) {
        side->setRange(1, limits::kPictureSide);
        side->setSuffix(tr(" px"));
    }
}

void ResizeDialog::setChosenSize(QSize size) {
    for (const auto& [side, value] : {std::pair(m_width, size.width()), std::pair(m_height, size.height())}) {
        const QSignalBlocker blocker(side);
        if (side->value() != value)
            side->setValue(value);
    }
    m_preset->setCurrentIndex(std::max(m_preset->findData(chosenSize()), 0));
}

void ResizeDialog::keepAspectRatio(Qt::Orientation side) {
    QSize size = chosenSize();
    const double aspect = static_cast<double>(m_original.width()) / m_original.height();
    if (m_proportional->isChecked() && side == Qt::Horizontal)
        size.setHeight(qRound(size.width() / aspect));
    else if (m_proportional->isChecked())
        size.setWidth(qRound(size.height() * aspect));
    setChosenSize(size);
}

}  // namespace ems::ui::pixel

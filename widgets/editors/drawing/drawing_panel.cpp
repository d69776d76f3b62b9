#include "widgets/editors/drawing/drawing_panel.h"

#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

#include <QColorDialog>
#include <QPainter>

namespace ems::ui::drawing_editor {

namespace {

/// All are web-safe, which a stream codes in 8 bits.
std::vector<std::pair<QString, QColor>> namedColors() {
    return {{DrawingPanel::tr("Black"), 0x000000},  {DrawingPanel::tr("Grey"), 0x999999},
            {DrawingPanel::tr("White"), 0xFFFFFF},  {DrawingPanel::tr("Red"), 0xFF0000},
            {DrawingPanel::tr("Orange"), 0xFF9900}, {DrawingPanel::tr("Yellow"), 0xFFCC00},
            {DrawingPanel::tr("Green"), 0x009933},  {DrawingPanel::tr("Sky blue"), 0x66CCFF},
            {DrawingPanel::tr("Blue"), 0x0033CC},   {DrawingPanel::tr("Purple"), 0x9933CC},
            {DrawingPanel::tr("Pink"), 0xFF99CC},   {DrawingPanel::tr("Brown"), 0x996633}};
}

QIcon swatchOf(const QColor& color) {
    QPixmap swatch(32, 32);
    swatch.fill(Qt::gray);
    QPainter(&swatch).fillRect(2, 2, 28, 28, color);
    return swatch;
}

}  // namespace

DrawingPanel::DrawingPanel(DrawingDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_form(this, m_context) {
    connect(&document, &DrawingDocument::changed, this, &DrawingPanel::refresh);
}

QWidget* DrawingPanel::sideBySide(const QList<QWidget*>& widgets) {
    auto* row = new QWidget;
    QBoxLayout* layout = addRowTo(row);
    layout->setSpacing(2);
    for (QWidget* widget : widgets) {
        widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        layout->addWidget(widget, 1);
    }
    return row;
}

QDoubleSpinBox* DrawingPanel::makeSpinBox(const Range& range, const ValueBinding<double>& binding) {
    auto* box = new QDoubleSpinBox;
    box->setDecimals(range.decimals);
    box->setRange(range.minimum, range.maximum);
    box->setSingleStep(range.decimals > 0 ? 0.1 : 1);
    box->setSuffix(range.unit);
    box->setKeyboardTracking(false);
    box->setFocusPolicy(Qt::StrongFocus);
    return m_context.bindNumber(box, binding);
}

QComboBox* DrawingPanel::makeColorComboBox(const ValueBinding<wvg::Color>& binding) {
    auto* box = new QComboBox;
    box->setFocusPolicy(Qt::TabFocus);
    box->setMaxVisibleItems(16);
    for (const auto& [name, value] : namedColors())
        box->addItem(swatchOf(value), name, value);
    const int named = box->count();
    box->addItem(tr("Other…"));
    const auto choose = [this, box, binding](int row) {
        auto chosen = box->itemData(row).value<QColor>();
        if (!chosen.isValid())
            chosen = QColorDialog::getColor(drawing::toQt(binding.get()), window());
        if (chosen.isValid())
            binding.set(drawing::toWvg(chosen));
    };
    const auto index = [box, named, get = binding.get] {
        const QColor now = drawing::toQt(get());
        if (box->findData(now) < 0) {
            if (box->count() > named + 1)
                box->removeItem(named);
            box->insertItem(named, swatchOf(now), now.name(), now);
        }
        return box->findData(now);
    };
    return m_context.bindIndex(box, {index, choose});
}

QWidget* DrawingPanel::makeSwatches(const std::function<void(wvg::Color)>& set) {
    QList<QWidget*> buttons;
    for (const auto& [name, value] : namedColors()) {
        QToolButton* button = toolButton("", name);
        button->setIcon(swatchOf(value));
        button->setIconSize({14, 14});
        button->setToolTip(name);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QToolButton::clicked, this, [this, set, chosen = drawing::toWvg(value)] {
            set(chosen);
            refresh();
        });
        buttons << button;
    }
    QWidget* row = sideBySide(buttons);
    row->layout()->setSpacing(0);
    return row;
}

}  // namespace ems::ui::drawing_editor

#include "widgets/editors/drawing/property_form.h"

#include <QAction>
#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QToolButton>

namespace ems::ui::drawing_editor {

namespace {

/// All are web-safe, which a stream codes in 8 bits.
std::vector<std::pair<QString, QColor>> namedColors() {
    return {{PropertyForm::tr("Black"), 0x000000},  {PropertyForm::tr("Grey"), 0x999999},
            {PropertyForm::tr("White"), 0xFFFFFF},  {PropertyForm::tr("Red"), 0xFF0000},
            {PropertyForm::tr("Orange"), 0xFF9900}, {PropertyForm::tr("Yellow"), 0xFFCC00},
            {PropertyForm::tr("Green"), 0x009933},  {PropertyForm::tr("Sky blue"), 0x66CCFF},
            {PropertyForm::tr("Blue"), 0x0033CC},   {PropertyForm::tr("Purple"), 0x9933CC},
            {PropertyForm::tr("Pink"), 0xFF99CC},   {PropertyForm::tr("Brown"), 0x996633}};
}

QIcon swatchOf(const QColor& color) {
    QPixmap swatch(32, 32);
    swatch.fill(Qt::gray);
    QPainter(&swatch).fillRect(2, 2, 28, 28, color);
    return swatch;
}

}  // namespace

PropertyForm::PropertyForm(DrawingDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_rows(new QFormLayout(this)) {
    m_rows->setVerticalSpacing(4);
    m_rows->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    connect(&document, &DrawingDocument::changed, this, &PropertyForm::refresh);
}

void PropertyForm::refresh() {
    for (const auto& show : m_refreshCallbacks)
        show();
}

void PropertyForm::addRow(const QString& label, QWidget* field) {
    if (label.isEmpty()) {
        m_rows->addRow(field);
    } else {
        m_rows->addRow(label, field);
        field->setAccessibleName(label);
    }
    if (m_condition)
        onRefresh([this, field, condition = m_condition] { m_rows->setRowVisible(field, condition()); });
}

QWidget* PropertyForm::sideBySide(const QList<QWidget*>& widgets) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    for (QWidget* widget : widgets) {
        widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        layout->addWidget(widget, 1);
    }
    return row;
}

QComboBox* PropertyForm::makeComboBox(const QStringList& names, const ValueBinding<int>& binding) {
    auto* box = new QComboBox;
    box->addItems(names);
    box->setFocusPolicy(Qt::TabFocus);
    connect(box, &QComboBox::activated, this, [this, set = binding.set](int index) {
        set(index);
        refresh();
    });
    onRefresh([box, get = binding.get] { box->setCurrentIndex(get()); });
    return box;
}

QDoubleSpinBox* PropertyForm::makeSpinBox(const Range& range, const ValueBinding<double>& binding) {
    auto* box = new QDoubleSpinBox;
    box->setDecimals(range.decimals);
    box->setRange(range.minimum, range.maximum);
    box->setSingleStep(range.decimals > 0 ? 0.1 : 1);
    box->setSuffix(range.unit);
    box->setKeyboardTracking(false);
    box->setFocusPolicy(Qt::StrongFocus);
    connect(box, &QDoubleSpinBox::valueChanged, this, binding.set);
    onRefresh([box, get = binding.get] {
        const QSignalBlocker blocker(box);
        box->setValue(get());
    });
    return box;
}

QAbstractButton* PropertyForm::bindToggleButton(QAbstractButton* button, const ValueBinding<bool>& binding) {
    button->setCheckable(true);
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QAbstractButton::clicked, this, [this, set = binding.set](bool on) {
        set(on);
        refresh();
    });
    onRefresh([button, get = binding.get] { button->setChecked(get()); });
    return button;
}

QAbstractButton* PropertyForm::makeCheckBox(const QString& text, const ValueBinding<bool>& binding) {
    return bindToggleButton(new QCheckBox(text), binding);
}

QLineEdit* PropertyForm::makeLineEdit(const ValueBinding<std::u16string>& binding) {
    auto* edit = new QLineEdit;
    edit->setMaxLength(kMaxCharacters);
    connect(edit, &QLineEdit::textEdited, this,
            [set = binding.set](const QString& text) { set(text.toStdU16String()); });
    onRefresh([edit, get = binding.get] {
        if (const QString text = QString::fromStdU16String(get()); text != edit->text())
            edit->setText(text);
    });
    return edit;
}

QComboBox* PropertyForm::makeColorComboBox(const ValueBinding<wvg::Color>& binding) {
    auto* box = new QComboBox;
    box->setFocusPolicy(Qt::TabFocus);
    box->setMaxVisibleItems(16);
    for (const auto& [name, value] : namedColors())
        box->addItem(swatchOf(value), name, value);
    const int named = box->count();
    box->addItem(tr("Other…"));
    connect(box, &QComboBox::activated, this, [this, box, binding](int index) {
        auto chosen = box->itemData(index).value<QColor>();
        if (!chosen.isValid())
            chosen = QColorDialog::getColor(drawing::toQt(binding.get()), window());
        if (chosen.isValid())
            binding.set(drawing::toWvg(chosen));
        refresh();
    });
    onRefresh([box, named, get = binding.get] {
        const QColor now = drawing::toQt(get());
        if (box->findData(now) < 0) {
            if (box->count() > named + 1)
                box->removeItem(named);
            box->insertItem(named, swatchOf(now), now.name(), now);
        }
        box->setCurrentIndex(box->findData(now));
    });
    return box;
}

QWidget* PropertyForm::makeSwatches(const std::function<void(wvg::Color)>& set) {
    QList<QWidget*> buttons;
    for (const auto& [name, value] : namedColors()) {
        auto* button = new QToolButton;
        button->setIcon(swatchOf(value));
        button->setToolTip(name);
        button->setAccessibleName(name);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QToolButton::clicked, this, [this, set, chosen = drawing::toWvg(value)] {
            set(chosen);
            refresh();
        });
        buttons << button;
    }
    return sideBySide(buttons);
}

QToolButton* iconButton(QAction* action, int iconSide) {
    QToolButton* button = toolButton(action, iconSide);
    button->setFixedSize(iconSide + 10, iconSide + 10);
    return button;
}

}  // namespace ems::ui::drawing_editor

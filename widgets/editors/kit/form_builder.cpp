#include "widgets/editors/kit/form_builder.h"

#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/text_field.h"

#include <QAbstractItemView>
#include <QCoreApplication>
#include <QFormLayout>
#include <QGroupBox>
#include <QScopedValueRollback>
#include <QStackedWidget>

#include <ranges>

namespace ems::ui {

namespace {

/// A page behind another tab is still in use; a hidden row or group is not.
bool isInUse(const QWidget* control) {
    for (; !control->isWindow() && !qobject_cast<QStackedWidget*>(control->parentWidget());
         control = control->parentWidget())
        if (control->isHidden() && control->testAttribute(Qt::WA_WState_ExplicitShowHide))
            return false;
    return true;
}

}  // namespace

QComboBox* FormContext::bindIndex(QComboBox* box, const ValueBinding<int>& binding) {
    // Choosing the current item again is an edit too: it may be the value of only a part of a selection.
    onEdit(box, &QComboBox::activated, binding.set);
    onRefresh(box, [box, get = binding.get] { box->setCurrentIndex(get()); });
    return box;
}

QAbstractButton* FormContext::bindChecked(QAbstractButton* button, const ValueBinding<bool>& binding) {
    button->setCheckable(true);
    onEdit(button, &QAbstractButton::toggled, binding.set);
    onRefresh(button, [button, get = binding.get] { button->setChecked(get()); });
    return button;
}

QLineEdit* FormContext::bindText(QLineEdit* edit, const ValueBinding<QString>& binding) {
    onEdit(edit, &QLineEdit::textChanged, binding.set);
    onRefresh(edit, [edit, get = binding.get] {
        if (const QString text = get(); text != edit->text()) {
            edit->setText(text);
            if (!edit->hasFocus())
                edit->setCursorPosition(0);
        }
    });
    return edit;
}

void FormContext::onRefresh(const QWidget* control, std::function<void()> show) {
    m_refreshers.emplace_back(control, std::move(show));
}

void FormContext::showWhen(QWidget* control, std::function<bool()> condition) {
    onRefresh(control, [control, condition = std::move(condition)] {
        if (auto* rows = qobject_cast<QFormLayout*>(control->parentWidget()->layout()))
            rows->setRowVisible(control, condition());
        else
            control->setVisible(condition());
    });
}

void FormContext::setError(QWidget* control, const QString& errorText) {
    std::erase_if(m_errors, [control](const auto& entry) { return !entry.first || entry.first == control; });
    if (!errorText.isEmpty())
        m_errors.emplace_back(control, errorText);
}

void FormContext::refresh(const QWidget* except) {
    {
        const QScopedValueRollback refreshing(m_refreshing, true);
        std::erase_if(m_refreshers, [](const auto& entry) { return !entry.first; });
        for (const auto& [control, show] : m_refreshers)
            if (control != except)
                show();
    }
    m_changed();
}

QString FormContext::errorText() const {
    for (const auto& [control, text] : m_errors)
        if (control && isInUse(control))
            return text;
    return {};
}

FormBuilder::FormBuilder(QWidget* container, FormContext& context)
    : m_layout(new QFormLayout(container)), m_context(context) {
    m_layout->setVerticalSpacing(4);
}

FormBuilder::FormBuilder(const QString& title, QBoxLayout& column, FormContext& context)
    : FormBuilder(new QGroupBox(title), context) {
    column.addWidget(m_layout->parentWidget(), 1);
}

void FormBuilder::placeRow(const QString& label, QWidget* control) {
    if (label.isEmpty()) {
        m_layout->addRow(control);
    } else {
        m_layout->addRow(label, control);
        control->setAccessibleName(QString(label).remove(u'&').remove(u':').trimmed());
    }
    if (m_condition)
        m_context.showWhen(control, m_condition);
}

QAbstractButton* FormBuilder::addCheckBox(const QString& text, const ValueBinding<bool>& binding) {
    auto* box = new QCheckBox(text);
    box->setFocusPolicy(Qt::TabFocus);
    return addRow({}, m_context.bindChecked(box, binding));
}

QComboBox* FormBuilder::addComboBox(const QString& label, const QStringList& items,
                                    const ValueBinding<int>& binding) {
    auto* box = new QComboBox;
    box->addItems(items);
    box->setFocusPolicy(Qt::TabFocus);
    return addRow(label, m_context.bindIndex(box, binding));
}

QCheckBox* FormBuilder::addCheckBox(const QString& text, bool& value) {
    return addCheckBox(text, value, [&value](bool on) { value = on; });
}

QCheckBox* FormBuilder::addCheckBox(const QString& text, bool value, std::function<void(bool)> set) {
    auto* box = new QCheckBox(text);
    box->setChecked(value);
    m_context.onEdit(box, &QCheckBox::toggled, std::move(set));
    return addRow({}, box);
}

QComboBox* FormBuilder::addComboBox(const QString& label, const QStringList& items, int index,
                                    std::function<void(int)> set) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItems(items);
    box->setCurrentIndex(index);
    m_context.onEdit(box, &QComboBox::currentIndexChanged, std::move(set));
    return addRow(label, box);
}

QComboBox* FormBuilder::addOctetComboBox(const QString& label, int value, Phrase (*name)(unsigned),
                                         bool (*reserved)(unsigned), std::function<void(int)> set) {
    std::vector<int> codes(256);
    std::ranges::copy(std::views::iota(0, 256), codes.begin());
    const QStringList names = namesOf(256, name);
    std::vector<std::pair<bool, bool>> ranks;
    for (const QString& each : names)
        ranks.emplace_back(reserved(static_cast<unsigned>(ranks.size())), names.count(each) > 1);
    std::ranges::stable_sort(codes, {}, [&ranks](int code) { return ranks[code]; });
    QStringList items;
    for (const int code : codes)
        items << QString::fromStdString(toHex(octet(code)) + "  ") + names[code];
    QComboBox* box =
        addComboBox(label, items, static_cast<int>(std::ranges::find(codes, value) - codes.begin()),
                    [codes, set = std::move(set)](int index) { set(codes[index]); });
    // A list that scrolls, in place of a menu as high as the screen.
    box->setStyleSheet(QStringLiteral("QComboBox { combobox-popup: 0; }"));
    box->setMaxVisibleItems(16);
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 2 * box->fontMetrics().height());
    return box;
}

QLineEdit* FormBuilder::addLineEdit(const QString& label, const QString& text, const QString& placeholder,
                                    const std::function<QString(const QString&)>& set) {
    auto* edit = new QLineEdit(text);
    edit->setPlaceholderText(placeholder);
    m_context.onEdit(edit, &QLineEdit::textChanged,
                     std::function([edit, set, context = &m_context](const QString& typed) {
                         context->setError(edit, set(typed));
                     }));
    return addRow(label, edit);
}

QWidget* FormBuilder::addTextEdit(const QString& label, const QString& text,
                                  std::function<void(const QString&)> set) {
    auto* edit = new TextField;
    edit->setPlainText(text);
    edit->setFixedHeight(4 * edit->fontMetrics().lineSpacing());
    m_context.onEdit(edit, &TextField::textEdited, std::move(set));
    return addRow(label, edit);
}

QLineEdit* FormBuilder::addTimestampEdit(const QString& label, Timestamp& value) {
    return addLineEdit(label, QString::fromStdString(toString(value)), {}, [&value](const QString& text) {
        const auto parsed = parseTimestamp(text.trimmed().toStdString());
        value = parsed.value_or(value);
        return parsed ? QString() : translated(parsed.error().cause);
    });
}

QLineEdit* FormBuilder::addAddressEdit(const QString& label, Address& value) {
    return addLineEdit(label, QString::fromStdString(toString(value)), {}, [&value](const QString& text) {
        value = parseAddress(text.toStdString());
        return QString();
    });
}

QLineEdit* FormBuilder::addHexEdit(const QString& label, const Bytes& value,
                                   const std::function<void(Bytes)>& set) {
    return addLineEdit(
        label, QString::fromStdString(toHex(value)), QCoreApplication::translate("Form", "In hex"),
        [set](const QString& text) {
            auto octets = fromHex(QString(text).remove(u' ').toStdString());
            if (!octets)
                return QCoreApplication::translate("Form", "“%1” is not pairs of hex digits.").arg(text);
            set(std::move(*octets));
            return QString();
        });
}

QSpinBox* FormBuilder::addSpinBox(const QString& label, int value, int most, const QString& absent,
                                  std::function<void(int)> set) {
    auto* box = new QSpinBox;
    box->setRange(absent.isEmpty() ? 0 : -1, most);
    box->setSpecialValueText(absent);
    box->setValue(value);
    m_context.onEdit(box, &QSpinBox::valueChanged, std::move(set));
    return addRow(label, box);
}

QSpinBox* FormBuilder::addSpinBox(const QString& label, std::uint8_t& value, int least, int most) {
    QSpinBox* box = addSpinBox(label, value, most, {}, [&value](int given) { value = octet(given); });
    box->setMinimum(least);
    return box;
}

QSpinBox* FormBuilder::addSpinBox(const QString& label, std::uint16_t& value) {
    return addSpinBox(label, value, 0xFFFF, {},
                      [&value](int given) { value = static_cast<std::uint16_t>(given); });
}

QWidget* FormBuilder::addNote(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setContentsMargins(0, 4, 0, 4);
    return addRow({}, label);
}

void FormBuilder::keepLabelPlain(QWidget* control) {
    if (auto* label = qobject_cast<QLabel*>(m_layout->labelForField(control))) {
        label->setTextFormat(Qt::PlainText);
        label->setText(label->text().replace(u'&', QStringLiteral("&&")));
    }
}

void FormBuilder::showWhen(std::initializer_list<QWidget*> controls, const std::function<bool()>& condition) {
    for (QWidget* control : controls)
        m_context.showWhen(control, condition);
}

void insertInTabOrder(QWidget* first, const QWidget& container) {
    for (QWidget* control : container.findChildren<QWidget*>())
        if ((control->focusPolicy() & Qt::TabFocus) != 0 && !control->focusProxy() &&
            control->window() == first->window())
            QWidget::setTabOrder(std::exchange(first, control), control);
}

QStringList namesOf(int count, const std::function<Phrase(int)>& name, QStringList first) {
    for (int value = 0; value < count; ++value)
        first << translated(name(value));
    return first;
}

}  // namespace ems::ui

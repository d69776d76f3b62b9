#include "widgets/editors/envelope/form_builder.h"

#include "core/platform/translation/language.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>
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

void FormContext::showWhen(QWidget* control, std::function<bool()> condition) {
    m_conditions.emplace_back(control, std::move(condition));
}

void FormContext::setError(QWidget* control, const QString& errorText) {
    std::erase_if(m_errors, [control](const auto& entry) { return !entry.first || entry.first == control; });
    if (!errorText.isEmpty())
        m_errors.emplace_back(control, errorText);
}

void FormContext::refresh() {
    std::erase_if(m_conditions, [](const auto& entry) { return !entry.first; });
    for (const auto& [control, condition] : m_conditions) {
        if (auto* rows = qobject_cast<QFormLayout*>(control->parentWidget()->layout()))
            rows->setRowVisible(control, condition());
        else
            control->setVisible(condition());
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

template <typename Value>
auto FormBuilder::withRefresh(std::function<void(Value)> set) const {
    return [set = std::move(set), context = &m_context](Value value) {
        set(value);
        context->refresh();
    };
}

QCheckBox* FormBuilder::addCheckBox(const QString& text, bool& value) {
    return addCheckBox(text, value, [&value](bool on) { value = on; });
}

QCheckBox* FormBuilder::addCheckBox(const QString& text, bool value, std::function<void(bool)> set) {
    auto* box = new QCheckBox(text);
    box->setChecked(value);
    QObject::connect(box, &QCheckBox::toggled, box, withRefresh(std::move(set)));
    add(box);
    return box;
}

QComboBox* FormBuilder::addComboBox(const QString& label, const QStringList& items, int index,
                                    std::function<void(int)> set) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItems(items);
    box->setCurrentIndex(index);
    QObject::connect(box, &QComboBox::currentIndexChanged, box, withRefresh(std::move(set)));
    m_layout->addRow(label, box);
    return box;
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
    QObject::connect(edit, &QLineEdit::textChanged, edit,
                     withRefresh<const QString&>([edit, set, context = &m_context](const QString& typed) {
                         context->setError(edit, set(typed));
                     }));
    m_layout->addRow(label, edit);
    return edit;
}

QWidget* FormBuilder::addTextEdit(const QString& label, const QString& text,
                                  std::function<void(const QString&)> set) {
    auto* edit = new QPlainTextEdit(text);
    edit->setTabChangesFocus(true);
    edit->setFixedHeight(4 * edit->fontMetrics().lineSpacing());
    QObject::connect(edit, &QPlainTextEdit::textChanged, edit,
                     [edit, report = withRefresh(std::move(set))] { report(edit->toPlainText()); });
    m_layout->addRow(label, edit);
    return edit;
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
    QObject::connect(box, &QSpinBox::valueChanged, box, withRefresh(std::move(set)));
    m_layout->addRow(label, box);
    return box;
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
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setContentsMargins(0, 4, 0, 4);
    add(label);
    return label;
}

void FormBuilder::add(QWidget* wide) {
    m_layout->addRow(wide);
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

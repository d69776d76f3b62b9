#include "widgets/editors/envelope/form.h"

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

void FormContext::setFault(QWidget* control, const QString& fault) {
    std::erase_if(m_faults, [control](const auto& entry) { return !entry.first || entry.first == control; });
    if (!fault.isEmpty())
        m_faults.emplace_back(control, fault);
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

QString FormContext::fault() const {
    for (const auto& [control, text] : m_faults)
        if (control && isInUse(control))
            return text;
    return {};
}

Form::Form(QWidget* holder, FormContext& context) : m_layout(new QFormLayout(holder)), m_context(context) {
    m_layout->setVerticalSpacing(4);
}

Form::Form(const QString& title, QBoxLayout& column, FormContext& context)
    : Form(new QGroupBox(title), context) {
    column.addWidget(m_layout->parentWidget(), 1);
}

template <typename Value>
auto Form::reporting(std::function<void(Value)> set) const {
    return [set = std::move(set), context = &m_context](Value value) {
        set(value);
        context->refresh();
    };
}

QCheckBox* Form::check(const QString& text, bool& value) {
    return check(text, value, [&value](bool on) { value = on; });
}

QCheckBox* Form::check(const QString& text, bool value, std::function<void(bool)> set) {
    auto* box = new QCheckBox(text);
    box->setChecked(value);
    QObject::connect(box, &QCheckBox::toggled, box, reporting(std::move(set)));
    add(box);
    return box;
}

QComboBox* Form::choice(const QString& label, const QStringList& items, int index,
                        std::function<void(int)> set) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItems(items);
    box->setCurrentIndex(index);
    QObject::connect(box, &QComboBox::currentIndexChanged, box, reporting(std::move(set)));
    m_layout->addRow(label, box);
    return box;
}

QComboBox* Form::code(const QString& label, int value, Phrase (*name)(unsigned), bool (*reserved)(unsigned),
                      std::function<void(int)> set) {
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
    QComboBox* box = choice(label, items, static_cast<int>(std::ranges::find(codes, value) - codes.begin()),
                            [codes, set = std::move(set)](int index) { set(codes[index]); });
    // A list that scrolls, in place of a menu as high as the screen.
    box->setStyleSheet(QStringLiteral("QComboBox { combobox-popup: 0; }"));
    box->setMaxVisibleItems(16);
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 2 * box->fontMetrics().height());
    return box;
}

QLineEdit* Form::line(const QString& label, const QString& text, const QString& placeholder,
                      const std::function<QString(const QString&)>& set) {
    auto* edit = new QLineEdit(text);
    edit->setPlaceholderText(placeholder);
    QObject::connect(edit, &QLineEdit::textChanged, edit,
                     reporting<const QString&>([edit, set, context = &m_context](const QString& typed) {
                         context->setFault(edit, set(typed));
                     }));
    m_layout->addRow(label, edit);
    return edit;
}

QWidget* Form::lines(const QString& label, const QString& text, std::function<void(const QString&)> set) {
    auto* edit = new QPlainTextEdit(text);
    edit->setTabChangesFocus(true);
    edit->setFixedHeight(4 * edit->fontMetrics().lineSpacing());
    QObject::connect(edit, &QPlainTextEdit::textChanged, edit,
                     [edit, report = reporting(std::move(set))] { report(edit->toPlainText()); });
    m_layout->addRow(label, edit);
    return edit;
}

QLineEdit* Form::time(const QString& label, Timestamp& value) {
    return line(label, QString::fromStdString(toString(value)), {}, [&value](const QString& text) {
        const auto parsed = parseTimestamp(text.trimmed().toStdString());
        value = parsed.value_or(value);
        return parsed ? QString() : translated(parsed.error().cause);
    });
}

QLineEdit* Form::address(const QString& label, Address& value) {
    return line(label, QString::fromStdString(toString(value)), {}, [&value](const QString& text) {
        value = parseAddress(text.toStdString());
        return QString();
    });
}

QLineEdit* Form::hex(const QString& label, const Bytes& value, const std::function<void(Bytes)>& set) {
    return line(
        label, QString::fromStdString(toHex(value)), QCoreApplication::translate("Form", "In hex"),
        [set](const QString& text) {
            auto octets = fromHex(QString(text).remove(u' ').toStdString());
            if (!octets)
                return QCoreApplication::translate("Form", "“%1” is not pairs of hex digits.").arg(text);
            set(std::move(*octets));
            return QString();
        });
}

QSpinBox* Form::number(const QString& label, int value, int most, const QString& absent,
                       std::function<void(int)> set) {
    auto* box = new QSpinBox;
    box->setRange(absent.isEmpty() ? 0 : -1, most);
    box->setSpecialValueText(absent);
    box->setValue(value);
    QObject::connect(box, &QSpinBox::valueChanged, box, reporting(std::move(set)));
    m_layout->addRow(label, box);
    return box;
}

QSpinBox* Form::number(const QString& label, std::uint8_t& value, int least, int most) {
    QSpinBox* box = number(label, value, most, {}, [&value](int given) { value = octet(given); });
    box->setMinimum(least);
    return box;
}

QSpinBox* Form::number(const QString& label, std::uint16_t& value) {
    return number(label, value, 0xFFFF, {},
                  [&value](int given) { value = static_cast<std::uint16_t>(given); });
}

QWidget* Form::note(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setContentsMargins(0, 4, 0, 4);
    add(label);
    return label;
}

void Form::add(QWidget* wide) {
    m_layout->addRow(wide);
}

void Form::keepLabelPlain(QWidget* control) {
    if (auto* label = qobject_cast<QLabel*>(m_layout->labelForField(control))) {
        label->setTextFormat(Qt::PlainText);
        label->setText(label->text().replace(u'&', QStringLiteral("&&")));
    }
}

void Form::showWhen(std::initializer_list<QWidget*> controls, const std::function<bool()>& condition) {
    for (QWidget* control : controls)
        m_context.showWhen(control, condition);
}

void chainFocus(QWidget* first, const QWidget& holder) {
    for (QWidget* control : holder.findChildren<QWidget*>())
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

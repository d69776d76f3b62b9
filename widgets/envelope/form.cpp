#include "widgets/envelope/form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLineEdit>
#include <QSpinBox>

namespace ems::ui {

Form::Form(const QString& title, QBoxLayout& column, std::function<void()> changed)
    : m_changed(std::move(changed)) {
    auto* group = new QGroupBox(title);
    m_layout = new QFormLayout(group);
    m_layout->setVerticalSpacing(4);
    column.addWidget(group);
}

template <typename Value>
auto Form::reporting(std::function<void(Value)> set) const {
    return [set = std::move(set), changed = m_changed](Value value) {
        set(value);
        changed();
    };
}

QCheckBox* Form::check(const QString& text, bool& value) {
    return check(text, value, [&value](bool on) { value = on; });
}

QCheckBox* Form::check(const QString& text, bool value, std::function<void(bool)> set) {
    auto* box = new QCheckBox(text);
    box->setChecked(value);
    QObject::connect(box, &QCheckBox::toggled, box, reporting(std::move(set)));
    m_layout->addRow(box);
    return box;
}

QComboBox* Form::choice(const QString& label, const QStringList& items, int index,
                        std::function<void(int)> set) {
    auto* box = new QComboBox;
    box->addItems(items);
    box->setCurrentIndex(index);
    QObject::connect(box, &QComboBox::currentIndexChanged, box, reporting(std::move(set)));
    add(label, box);
    return box;
}

QLineEdit* Form::line(const QString& label, const QString& text, const QString& placeholder,
                      std::function<void(const QString&)> set) {
    auto* edit = new QLineEdit(text);
    edit->setPlaceholderText(placeholder);
    QObject::connect(edit, &QLineEdit::textChanged, edit, reporting(std::move(set)));
    add(label, edit);
    return edit;
}

QSpinBox* Form::number(const QString& label, int value, int most, const QString& absent,
                       std::function<void(int)> set) {
    auto* box = new QSpinBox;
    box->setRange(absent.isEmpty() ? 0 : -1, most);
    box->setSpecialValueText(absent);
    box->setValue(value);
    QObject::connect(box, &QSpinBox::valueChanged, box, reporting(std::move(set)));
    add(label, box);
    return box;
}

void Form::add(const QString& label, QWidget* control) {
    m_layout->addRow(label, control);
}

void Form::setShown(QWidget* control, bool shown) {
    qobject_cast<QFormLayout*>(control->parentWidget()->layout())->setRowVisible(control, shown);
}

}  // namespace ems::ui

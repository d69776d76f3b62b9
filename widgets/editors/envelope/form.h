#pragma once

#include "core/sms/tpdu/address.h"
#include "core/sms/tpdu/timestamp.h"

#include <QPointer>
#include <QStringList>

#include <functional>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;
class QWidget;

namespace ems::ui {

/// What the forms of one dialog share: which rows are shown, and whom to tell of a change.
class FormContext {
public:
    explicit FormContext(std::function<void()> changed) : m_changed(std::move(changed)) {}

    void showWhen(QWidget* control, std::function<bool()> condition);
    void setFault(QWidget* control, const QString& fault);

    /// Shows and hides the rows, and reports the change.
    void refresh();

    /// What is wrong with the text of a control that is in use; empty if nothing is.
    QString fault() const;

private:
    std::function<void()> m_changed;
    std::vector<std::pair<QPointer<QWidget>, std::function<bool()>>> m_conditions;
    std::vector<std::pair<QPointer<QWidget>, QString>> m_faults;
};

/// Labelled controls in a widget. Each starts at a value and reports only changes, so that what the user
/// does not touch stays exactly as it was. Values given by reference must outlive the widget.
class Form {
public:
    Form(QWidget* holder, FormContext& context);

    /// In a titled group, added to `column`.
    Form(const QString& title, QBoxLayout& column, FormContext& context);

    QCheckBox* check(const QString& text, bool& value);
    QCheckBox* check(const QString& text, bool value, std::function<void(bool)> set);
    QComboBox* choice(const QString& label, const QStringList& items, int index,
                      std::function<void(int)> set);

    /// Each value of an octet by its words: first those with a name of their own, the reserved ones last.
    QComboBox* code(const QString& label, int value, Phrase (*name)(unsigned), bool (*reserved)(unsigned),
                    std::function<void(int)> set);

    /// `set` gives what is wrong with the text, or nothing.
    QLineEdit* line(const QString& label, const QString& text, const QString& placeholder,
                    const std::function<QString(const QString&)>& set);
    /// For text of several lines.
    QWidget* lines(const QString& label, const QString& text, std::function<void(const QString&)> set);
    QLineEdit* time(const QString& label, Timestamp& value);
    QLineEdit* address(const QString& label, Address& value);
    QLineEdit* hex(const QString& label, const Bytes& value, const std::function<void(Bytes)>& set);

    /// With `absent` as its text, -1 stands for no value.
    QSpinBox* number(const QString& label, int value, int most, const QString& absent,
                     std::function<void(int)> set);
    QSpinBox* number(const QString& label, std::uint8_t& value, int least = 0, int most = 255);
    QSpinBox* number(const QString& label, std::uint16_t& value);

    QWidget* note(const QString& text);
    void add(QWidget* wide);
    /// For a label that may come from a message.
    void keepLabelPlain(QWidget* control);

    FormContext& context() const { return m_context; }
    void showWhen(std::initializer_list<QWidget*> controls, const std::function<bool()>& condition);

private:
    template <typename Value>
    auto reporting(std::function<void(Value)> set) const;

    QFormLayout* m_layout;
    FormContext& m_context;
};

/// Puts the controls of `holder` behind `first` for the Tab key; those made late would come after the
/// buttons.
void chainFocus(QWidget* first, const QWidget& holder);

/// `first`, and then the names of the values from 0.
QStringList namesOf(int count, const std::function<Phrase(int)>& name, QStringList first = {});

}  // namespace ems::ui

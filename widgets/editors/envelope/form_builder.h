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

/// State shared by the forms of one dialog: row visibility, input errors and the change callback.
class FormContext {
public:
    explicit FormContext(std::function<void()> changed) : m_changed(std::move(changed)) {}

    void showWhen(QWidget* control, std::function<bool()> condition);
    void setError(QWidget* control, const QString& errorText);

    /// Shows and hides the rows, and reports the change.
    void refresh();

    /// What is wrong with the text of a control that is in use; empty if nothing is.
    QString errorText() const;

private:
    std::function<void()> m_changed;
    std::vector<std::pair<QPointer<QWidget>, std::function<bool()>>> m_conditions;
    std::vector<std::pair<QPointer<QWidget>, QString>> m_errors;
};

/// Adds labelled controls to a widget. Each has an initial value and reports only changes, so untouched
/// values stay exactly as they were. Values passed by reference must outlive the widget.
class FormBuilder {
public:
    FormBuilder(QWidget* container, FormContext& context);

    /// In a titled group, added to `column`.
    FormBuilder(const QString& title, QBoxLayout& column, FormContext& context);

    QCheckBox* addCheckBox(const QString& text, bool& value);
    QCheckBox* addCheckBox(const QString& text, bool value, std::function<void(bool)> set);
    QComboBox* addComboBox(const QString& label, const QStringList& items, int index,
                           std::function<void(int)> set);

    /// Lists all 256 values by name: those with a unique name first, the reserved ones last.
    QComboBox* addOctetComboBox(const QString& label, int value, Phrase (*name)(unsigned),
                                bool (*reserved)(unsigned), std::function<void(int)> set);

    /// `set` returns an error text, or an empty string if the input is valid.
    QLineEdit* addLineEdit(const QString& label, const QString& text, const QString& placeholder,
                           const std::function<QString(const QString&)>& set);
    /// For text of several lines.
    QWidget* addTextEdit(const QString& label, const QString& text, std::function<void(const QString&)> set);
    QLineEdit* addTimestampEdit(const QString& label, Timestamp& value);
    QLineEdit* addAddressEdit(const QString& label, Address& value);
    QLineEdit* addHexEdit(const QString& label, const Bytes& value, const std::function<void(Bytes)>& set);

    /// If `absent` is not empty, the value -1 is allowed, means "no value" and shows as that text.
    QSpinBox* addSpinBox(const QString& label, int value, int most, const QString& absent,
                         std::function<void(int)> set);
    QSpinBox* addSpinBox(const QString& label, std::uint8_t& value, int least = 0, int most = 255);
    QSpinBox* addSpinBox(const QString& label, std::uint16_t& value);

    QWidget* addNote(const QString& text);
    void add(QWidget* wide);
    /// Shows the control's label as plain text. Use it when the label may come from a message.
    void keepLabelPlain(QWidget* control);

    FormContext& context() const { return m_context; }
    void showWhen(std::initializer_list<QWidget*> controls, const std::function<bool()>& condition);

private:
    template <typename Value>
    auto withRefresh(std::function<void(Value)> set) const;

    QFormLayout* m_layout;
    FormContext& m_context;
};

/// Puts the controls of `container` after `first` in the tab order. Controls created late would otherwise
/// come after the buttons.
void insertInTabOrder(QWidget* first, const QWidget& container);

/// `first`, and then the names of the values from 0.
QStringList namesOf(int count, const std::function<Phrase(int)>& name, QStringList first = {});

}  // namespace ems::ui

#pragma once

#include "core/sms/tpdu/address.h"
#include "core/sms/tpdu/timestamp.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPointer>
#include <QSpinBox>

#include <functional>

class QBoxLayout;
class QFormLayout;

namespace ems::ui {

/// How a control reads a value, and what it does when the user gives another.
template <typename Value>
struct ValueBinding {
    std::function<Value()> get;
    std::function<void(Value)> set;
};

/// Keeps the controls of one or more forms in step with their values, and collects their input errors.
class FormContext {
public:
    /// `changed` is called after each refresh().
    explicit FormContext(std::function<void()> changed = [] {}) : m_changed(std::move(changed)) {}

    /// Makes a spin box or a slider show and edit a value. A box that already has the value is not set
    /// again, because the user may be typing in it.
    template <typename Box>
    Box* bindNumber(Box* box, const ValueBinding<decltype(box->value())>& binding) {
        onEdit(box, &Box::valueChanged, binding.set);
        onRefresh(box, [box, get = binding.get] {
            if (box->value() != get())
                box->setValue(get());
        });
        return box;
    }
    QComboBox* bindIndex(QComboBox* box, const ValueBinding<int>& binding);
    QAbstractButton* bindChecked(QAbstractButton* button, const ValueBinding<bool>& binding);
    QLineEdit* bindText(QLineEdit* edit, const ValueBinding<QString>& binding);

    /// Passes what the user gives to `set`, and refreshes.
    template <typename Control, typename Signal, typename Value>
    void onEdit(Control* control, Signal signal, std::function<void(Value)> set) {
        QObject::connect(control, signal, control, [this, set = std::move(set)](Value value) {
            if (m_refreshing)
                return;
            set(std::move(value));
            refresh();
        });
    }
    /// Calls `show` on each refresh, for as long as `control` exists.
    void onRefresh(const QWidget* control, std::function<void()> show);
    void showWhen(QWidget* control, std::function<bool()> condition);

    /// Brings every control but `except` up to date.
    void refresh(const QWidget* except = nullptr);
    bool isRefreshing() const { return m_refreshing; }

    void setError(QWidget* control, const QString& errorText);
    /// What is wrong with the text of a control that is in use; empty if nothing is.
    QString errorText() const;

private:
    std::function<void()> m_changed;
    std::vector<std::pair<QPointer<const QWidget>, std::function<void()>>> m_refreshers;
    std::vector<std::pair<QPointer<QWidget>, QString>> m_errors;
    bool m_refreshing = false;
};

/// Adds labelled controls to a widget. They report only changes, so untouched values stay exactly as they
/// were. Values passed by reference must outlive the widget.
class FormBuilder {
public:
    FormBuilder(QWidget* container, FormContext& context);

    /// In a titled group, added to `column`.
    FormBuilder(const QString& title, QBoxLayout& column, FormContext& context);

    /// Without a label the control takes the whole width.
    template <typename Control>
    Control* addRow(const QString& label, Control* control) {
        placeRow(label, control);
        return control;
    }
    /// The rows that are added from now on show only while `condition` holds.
    void showRowsWhen(std::function<bool()> condition) { m_condition = std::move(condition); }

    /// These follow a value that can also change elsewhere, as by an undo.
    QAbstractButton* addCheckBox(const QString& text, const ValueBinding<bool>& binding);
    QComboBox* addComboBox(const QString& label, const QStringList& items, const ValueBinding<int>& binding);

    /// These and the rest take an initial value.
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
    /// Shows the control's label as plain text. Use it when the label may come from a message.
    void keepLabelPlain(QWidget* control);

    FormContext& context() const { return m_context; }
    void showWhen(std::initializer_list<QWidget*> controls, const std::function<bool()>& condition);

private:
    void placeRow(const QString& label, QWidget* control);

    QFormLayout* m_layout;
    FormContext& m_context;
    std::function<bool()> m_condition;
};

/// Puts the controls of `container` after `first` in the tab order. Controls created late would otherwise
/// come after the buttons.
void insertInTabOrder(QWidget* first, const QWidget& container);

/// `first`, and then the names of the values from 0.
QStringList namesOf(int count, const std::function<Phrase(int)>& name, QStringList first = {});

}  // namespace ems::ui

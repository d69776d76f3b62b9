#pragma once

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

/// A titled group of labelled controls. Each starts at a value and reports only changes, so that what the
/// user does not touch stays exactly as it was.
class Form {
public:
    /// `changed` is called after each change.
    Form(const QString& title, QBoxLayout& column, std::function<void()> changed);

    QCheckBox* check(const QString& text, bool& value);
    QCheckBox* check(const QString& text, bool value, std::function<void(bool)> set);
    QComboBox* choice(const QString& label, const QStringList& items, int index,
                      std::function<void(int)> set);
    QLineEdit* line(const QString& label, const QString& text, const QString& placeholder,
                    std::function<void(const QString&)> set);
    /// With `absent` as its text, -1 stands for no value.
    QSpinBox* number(const QString& label, int value, int most, const QString& absent,
                     std::function<void(int)> set);
    void add(const QString& label, QWidget* control);

    /// Shows or hides a control with its label.
    static void setShown(QWidget* control, bool shown);

private:
    template <typename Value>
    auto reporting(std::function<void(Value)> set) const;

    QFormLayout* m_layout;
    std::function<void()> m_changed;
};

}  // namespace ems::ui

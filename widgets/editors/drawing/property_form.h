#pragma once

#include "widgets/common/tool_buttons.h"
#include "widgets/editors/drawing/drawing_document.h"

#include <QWidget>

class QAbstractButton;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;

namespace ems::ui::drawing_editor {

/// How a control reads a value, and what it does when the user gives another.
template <typename Value>
struct ValueBinding {
    std::function<Value()> get;
    std::function<void(Value)> set;
};

/// A panel of controls that refresh when the document changes.
class PropertyForm : public QWidget {
    Q_OBJECT

public:
    explicit PropertyForm(DrawingDocument& document, QWidget* parent = nullptr);

    void refresh();

protected:
    using Condition = std::function<bool()>;

    struct Range {
        double minimum = 0;
        double maximum = 0;
        QString unit;
        int decimals = 0;
    };

    DrawingDocument& document() const { return m_document; }
    const DrawingState& state() const { return m_document.state(); }
    void onRefresh(std::function<void()> show) { m_refreshCallbacks.push_back(std::move(show)); }

    /// The rows that are added from now on show only while `condition` holds.
    void showRowsWhen(Condition condition) { m_condition = std::move(condition); }
    /// Without a label it takes the whole width.
    void addRow(const QString& label, QWidget* field);
    static QWidget* sideBySide(const QList<QWidget*>& widgets);

    QComboBox* makeComboBox(const QStringList& names, const ValueBinding<int>& binding);
    QDoubleSpinBox* makeSpinBox(const Range& range, const ValueBinding<double>& binding);
    QAbstractButton* bindToggleButton(QAbstractButton* button, const ValueBinding<bool>& binding);
    QAbstractButton* makeCheckBox(const QString& text, const ValueBinding<bool>& binding);
    QLineEdit* makeLineEdit(const ValueBinding<std::u16string>& binding);
    QComboBox* makeColorComboBox(const ValueBinding<wvg::Color>& binding);
    /// A row of buttons for the colours that makeColorComboBox() lists.
    QWidget* makeSwatches(const std::function<void(wvg::Color)>& set);

private:
    DrawingDocument& m_document;
    QFormLayout* m_rows;
    Condition m_condition;
    std::vector<std::function<void()>> m_refreshCallbacks;
};

/// A toolButton() of a fixed size.
QToolButton* iconButton(QAction* action, int iconSide = 20);

/// The maximum length of an author, a title or a text (G.1.2, G.2.5).
constexpr int kMaxCharacters = 255;

}  // namespace ems::ui::drawing_editor

#pragma once

#include "widgets/common/tool_buttons.h"
#include "widgets/editors/drawing/document.h"

#include <QWidget>

class QAbstractButton;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;

namespace ems::ui::sketch {

/// How a control reads a value, and what it does when the user gives another.
template <typename Value>
struct Binding {
    std::function<Value()> get;
    std::function<void(Value)> set;
};

/// Controls that follow the document.
class Form : public QWidget {
    Q_OBJECT

public:
    explicit Form(Document& document, QWidget* parent = nullptr);

    void refresh();

protected:
    using Condition = std::function<bool()>;

    struct Range {
        double least = 0;
        double most = 0;
        QString unit;
        int decimals = 0;
    };

    Document& document() const { return m_document; }
    const Sheet& sheet() const { return m_document.sheet(); }
    void onRefresh(std::function<void()> show) { m_shows.push_back(std::move(show)); }

    /// The rows that are added from now on show only while `condition` holds.
    void when(Condition condition) { m_condition = std::move(condition); }
    /// Without a label it takes the whole width.
    void addRow(const QString& label, QWidget* field);
    static QWidget* sideBySide(const QList<QWidget*>& widgets);

    QComboBox* choice(const QStringList& names, const Binding<int>& binding);
    QDoubleSpinBox* number(const Range& range, const Binding<double>& binding);
    QAbstractButton* toggle(QAbstractButton* button, const Binding<bool>& binding);
    QAbstractButton* check(const QString& text, const Binding<bool>& binding);
    QLineEdit* line(const Binding<std::u16string>& binding);
    QComboBox* colour(const Binding<wvg::Colour>& binding);
    /// The colours of that list, a click away.
    QWidget* swatches(const std::function<void(wvg::Colour)>& set);

private:
    Document& m_document;
    QFormLayout* m_rows;
    Condition m_condition;
    std::vector<std::function<void()>> m_shows;
};

/// A toolButton() of a fixed size.
QToolButton* iconButton(QAction* action, int iconSide = 20);

/// Of an author, a title or a text (G.1.2, G.2.5).
constexpr int kMostCharacters = 255;

}  // namespace ems::ui::sketch

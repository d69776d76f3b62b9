#pragma once

#include "core/content/vcard/component.h"
#include "widgets/editors/kit/form_builder.h"

#include <QWidget>

#include <map>

class QGridLayout;

namespace ems::ui {

/// Shows one contact, event or to-do. A field changes only its own property, so all others are kept.
class CardForm : public QWidget {
    Q_OBJECT

public:
    void load(card::Component entry);
    const card::Component& entry() const { return m_entry; }

    /// The names of the properties that no field shows.
    QStringList propertiesWithoutField() const;

Q_SIGNALS:
    void edited(const QWidget* field);

protected:
    enum class Cell : std::uint8_t { Left, Right, Row };

    CardForm();

    /// Adds a labelled field, and gives it the label as its accessible name.
    void addField(const QString& label, QWidget* field, Cell cell = Cell::Row);
    void addGap();
    /// A field for one part of the first property of that name.
    void addLineEdit(const QString& label, const std::string& name, std::size_t part = 0,
                     Cell cell = Cell::Row);
    /// The last field, which takes the room that is left.
    void addTextEdit(const QString& label, const std::string& name);

    /// `show` brings `field` up to date, after a load and after an edit of any other field.
    void onRefresh(const QWidget* field, std::function<void()> show) {
        m_context.onRefresh(field, std::move(show));
    }
    /// Applies what the user did in `field`.
    void edit(const QWidget* field, const std::function<void(card::Component&)>& change);
    /// Updates the properties that depend on the edited one.
    virtual void updateDependentProperties(const card::Component& /*before*/,
                                           card::Component& /*after*/) const {}

    void markShown(const std::string& name, bool all = false) { m_shown[name] = all; }

private:
    card::Component m_entry;
    QGridLayout* m_grid;
    int m_row = 0;
    FormContext m_context;
    std::map<std::string, bool> m_shown{{"VERSION", true}};  ///< Per name: all shown, or only the first.
};

}  // namespace ems::ui

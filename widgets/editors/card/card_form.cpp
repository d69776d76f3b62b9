#include "widgets/editors/card/card_form.h"

#include "widgets/common/dialog_helpers.h"
#include "widgets/common/text_field.h"

#include <QGridLayout>

#include <set>

namespace ems::ui {

namespace {

QString propertyPart(const card::Component& entry, const std::string& name, std::size_t part) {
    const card::CardProperty* property = entry.find(name);
    return property ? QString::fromStdString(std::string(property->part(part))) : QString();
}

}  // namespace

CardForm::CardForm() : m_grid(new QGridLayout(this)) {
    m_grid->setContentsMargins(12, 12, 12, 12);
    m_grid->setHorizontalSpacing(10);
    m_grid->setColumnStretch(1, 1);
    m_grid->setColumnStretch(3, 1);
}

void CardForm::load(card::Component entry) {
    m_entry = std::move(entry);
    m_context.refresh();
}

QStringList CardForm::propertiesWithoutField() const {
    QStringList names;
    std::set<std::string_view> seen;
    for (const card::CardProperty& property : m_entry.properties) {
        const auto shown = m_shown.find(property.name);
        const bool first = seen.insert(property.name).second;
        if (shown == m_shown.end() || !(first || shown->second))
            names += QString::fromStdString(property.name);
    }
    names.removeDuplicates();
    return names;
}

void CardForm::addField(const QString& label, QWidget* field, Cell cell) {
    QLabel* caption = labelFor(label, field);
    // A mnemonic passes over a field of several controls unless the field itself can take the focus.
    if (field->focusProxy())
        field->setFocusPolicy(Qt::StrongFocus);
    // Aligns the label with the first line of a multi-line field.
    caption->setMinimumHeight(QLineEdit().sizeHint().height());
    field->setAccessibleName(QString(label).remove(u'&'));
    const int column = cell == Cell::Right ? 2 : 0;
    m_grid->addWidget(caption, m_row, column, Qt::AlignTop | Qt::AlignRight);
    m_grid->addWidget(field, m_row, column + 1, 1, cell == Cell::Row ? 3 : 1);
    m_row += cell == Cell::Left ? 0 : 1;
}

void CardForm::addGap() {
    m_grid->setRowMinimumHeight(m_row++, 8);
}

void CardForm::addLineEdit(const QString& label, const std::string& name, std::size_t part, Cell cell) {
    auto* field = new QLineEdit;
    field->setMaxLength(std::numeric_limits<int>::max());
    addField(label, field, cell);
    markShown(name);
    onRefresh(field, [=, this] {
        if (const QString text = propertyPart(m_entry, name, part); text != field->text()) {
            field->setText(text);
            if (!field->hasFocus())
                field->setCursorPosition(0);
        }
    });
    connect(field, &QLineEdit::textChanged, this, [=, this](const QString& text) {
        edit(field, [&](card::Component& entry) { entry.set(name, text.toStdString(), part); });
    });
    if (!focusProxy())
        setFocusProxy(field);
}

void CardForm::addTextEdit(const QString& label, const std::string& name) {
    auto* field = new TextField;
    field->setUndoRedoEnabled(false);
    field->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    field->setMinimumHeight(3 * fontMetrics().lineSpacing());
    m_grid->setRowStretch(m_row, 1);
    addField(label, field);
    markShown(name);
    onRefresh(field, [=, this] {
        if (field->setText(propertyPart(m_entry, name, 0)) && !field->hasFocus())
            field->moveCursor(QTextCursor::Start);
    });
    connect(field, &TextField::textEdited, this, [=, this](const QString& text) {
        edit(field, [&](card::Component& entry) { entry.set(name, text.toStdString()); });
    });
}

void CardForm::edit(const QWidget* field, const std::function<void(card::Component&)>& change) {
    if (m_context.isRefreshing())
        return;
    const card::Component before = m_entry;
    change(m_entry);
    updateDependentProperties(before, m_entry);
    m_context.refresh(field);
    Q_EMIT edited(field);
}

}  // namespace ems::ui

#include "widgets/editors/envelope/nokia_form.h"

#include "core/media/render/icons.h"
#include "core/platform/translation/language.h"

#include <QAction>
#include <QBoxLayout>
#include <QCompleter>
#include <QCoreApplication>
#include <QPushButton>
#include <QTimer>

#include <set>

namespace ems::ui {

namespace {

void maskPassword(QLineEdit& line) {
    line.setEchoMode(QLineEdit::Password);
    QAction* reveal = line.addAction(icon(QStringLiteral("eye")), QLineEdit::TrailingPosition);
    reveal->setCheckable(true);
    reveal->setShortcut(QCoreApplication::translate("ems::ui::NokiaDialog", "Ctrl+R"));
    reveal->setShortcutContext(Qt::WidgetShortcut);
    reveal->setToolTip(QCoreApplication::translate("ems::ui::NokiaDialog", "Show the password (Ctrl+R)"));
    QObject::connect(reveal, &QAction::toggled, &line, [&line](bool shown) {
        line.setEchoMode(shown ? QLineEdit::Normal : QLineEdit::Password);
    });
}

/// An empty field is left out, unless this action is checked (3.2).
void offerSendingEmpty(QLineEdit& line, bool& sent, FormContext& context) {
    QAction* clear = line.addAction(icon(QStringLiteral("eraser")), QLineEdit::TrailingPosition);
    clear->setShortcut(QCoreApplication::translate("ems::ui::NokiaDialog", "Ctrl+L"));
    clear->setShortcutContext(Qt::WidgetShortcut);
    clear->setToolTip(QCoreApplication::translate(
        "ems::ui::NokiaDialog", "Send it empty, to clear the setting on the handset (Ctrl+L)"));
    QObject::connect(clear, &QAction::triggered, &line, [&line, &sent, &context] {
        const bool wasSentEmpty = sent && line.text().isEmpty();
        line.selectAll();
        line.del();
        sent = !wasSentEmpty;
        context.refresh();
    });
    context.onRefresh(&line, [&line, &sent, hint = line.placeholderText()] {
        line.setPlaceholderText(
            sent ? QCoreApplication::translate("ems::ui::NokiaDialog", "Sent empty: clears the setting")
                 : hint);
    });
}

void offerServerHash(FormBuilder& form, QLineEdit& identifier) {
    form.addLineEdit(QCoreApplication::translate("ems::ui::NokiaDialog", "Work it out from"), {},
                     QCoreApplication::translate("ems::ui::NokiaDialog", "user@host:port"),
                     [&identifier](const QString& account) {
                         if (const auto hash = nokia::serverIdOf(account.toStdU16String())) {
                             identifier.selectAll();
                             identifier.insert(QString::fromStdString(*hash));
                         }
                         return QString();
                     });
}

}  // namespace

NokiaForm::NokiaForm(NokiaKind kind, std::span<const NokiaField> fields, FormContext& context)
    : m_kind(kind), m_context(context) {
    std::vector<Rows::iterator> places;
    for (const NokiaField& field : fields)
        places.push_back(m_rows.insert(m_rows.end(), {field, true}));
    const std::vector<nokia::FormEntry> given = nokia::entriesOf(kind, fields);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    for (const nokia::FormSection& section : nokia::formOf(kind)) {
        auto* entries = new QVBoxLayout;
        column->addLayout(entries);
        for (const nokia::FormEntry& entry : given) {
            if (entry.section != &section)
                continue;
            std::vector<Rows::iterator> rows(entry.fields.size());
            std::ranges::transform(entry.fields, rows.begin(),
                                   [&](std::size_t index) { return places[index]; });
            addEntry(section, rows, *entries);
        }
        if (entries->count() == 0)
            addEntry(section, {}, *entries);
        if (section.repeats)
            addButton(section, *entries, *column);
    }
    if (const auto others = std::ranges::find(given, nullptr, &nokia::FormEntry::section);
        others != given.end()) {
        FormBuilder form(tr("Other fields"), *column, m_context);
        for (const std::size_t index : others->fields)
            addRow(form, {}, *places[index]);
    }
    setAccessibleName(tr("Settings"));
    setWidgetResizable(true);
    setWidget(page);
    setMinimumSize(page->minimumSizeHint().width() + 24, 420);
}

/// The position after the last row of the entries of `section` and of earlier sections.
NokiaForm::Rows::iterator NokiaForm::endOfEntries(const nokia::FormSection* section) {
    std::set<const Row*> earlier;
    for (const Entry& entry : m_entries)
        if (entry.section <= section)
            for (const Rows::iterator& row : entry.rows)
                earlier.insert(&*row);
    auto end = m_rows.end();
    while (end != m_rows.begin() && !earlier.contains(&*std::prev(end)))
        --end;
    return end;
}

/// Returns the entry's group box.
QWidget* NokiaForm::addEntry(const nokia::FormSection& section, std::span<const Rows::iterator> given,
                             QVBoxLayout& column) {
    const auto number = std::ranges::count(m_entries, &section, &Entry::section) + 1;
    const QString title = translated(section.title);
    FormBuilder form(number == 1 ? title : QStringLiteral("%1 (%2)").arg(title).arg(number), column,
                     m_context);
    Entry entry{&section, {}};
    const auto start = given.empty() ? endOfEntries(&section) : given.front();
    for (const nokia::FormField& field : section.fields) {
        const std::size_t first = entry.rows.size();
        std::ranges::copy_if(given, std::back_inserter(entry.rows), [&](Rows::iterator row) {
            return nokia::findField(m_kind, row->field.key) == &field;
        });
        if (entry.rows.size() == first)
            entry.rows.push_back(m_rows.insert(first == 0 ? start : std::next(entry.rows.back()),
                                               {{std::string(field.key), {}}, false}));
        for (const Rows::iterator& row : std::span(entry.rows).subspan(first))
            addRow(form, field, *row);
    }
    m_entries.push_back(std::move(entry));
    return column.itemAt(column.count() - 1)->widget();
}

void NokiaForm::addButton(const nokia::FormSection& section, QVBoxLayout& entries, QVBoxLayout& column) {
    auto* button = new QPushButton(icon(QStringLiteral("add")), tr("Add Another"));
    button->setAutoDefault(false);
    button->setAccessibleDescription(translated(section.title));
    column.addWidget(button, 0, Qt::AlignRight);
    connect(button, &QPushButton::clicked, this, [this, &section, &entries, button] {
        QWidget* group = addEntry(section, {}, entries);
        group->show();
        insertInTabOrder(button->previousInFocusChain(), *group);
        auto* first = group->findChild<QLineEdit*>();
        first->setFocus();
        // Deferred until the group has been laid out.
        QTimer::singleShot(0, first, [this, first] { ensureWidgetVisible(first, 0, height() / 3); });
    });
}

void NokiaForm::addRow(FormBuilder& form, const nokia::FormField& field, Row& row) {
    const QString title = field.key.empty() ? QString::fromStdString(row.field.key) : translated(field.title);
    const QString value = QString::fromStdString(row.field.value);
    const auto set = [&row](const QString& text) {
        row.field.value = text.toStdString();
        row.sent = !text.isEmpty();
        return QString();
    };
    if (field.kind == nokia::FormValueKind::Script) {
        form.addTextEdit(title, value, set);
        return;
    }
    QStringList values;
    QStringList hints;
    for (const nokia::FormOption& option : field.options) {
        values << QString::fromUtf8(option.value);
        hints << (option.title().empty() ? values.back()
                                         : values.back() + QStringLiteral(": ") + translated(option.title));
    }
    QLineEdit* line = form.addLineEdit(title, value, hints.join(u", "), set);
    form.keepLabelPlain(line);
    if (!values.isEmpty()) {
        line->setCompleter(new QCompleter(values, line));
        line->setToolTip(plainToolTip(hints.join(u'\n')));
    }
    if (field.secret())
        maskPassword(*line);
    if (m_kind == NokiaKind::InternetSettings)
        offerSendingEmpty(*line, row.sent, m_context);
    if (field.kind == nokia::FormValueKind::ServerId)
        offerServerHash(form, *line);
}

std::vector<NokiaField> NokiaForm::fields() const {
    std::vector<NokiaField> fields;
    for (const Row& row : m_rows)
        if (row.sent)
            fields.push_back(row.field);
    return fields;
}

QString NokiaForm::errorText() const {
    std::set<const nokia::FormSection*> used;
    for (const Entry& entry : m_entries) {
        if (std::ranges::none_of(entry.rows, [](Rows::iterator row) { return row->sent; }))
            continue;
        if (!used.insert(entry.section).second && !entry.rows.front()->sent)
            return tr("%1: a further entry needs “%2”, which is what starts it.")
                .arg(translated(entry.section->title), translated(entry.section->fields.front().title));
    }
    return {};
}

}  // namespace ems::ui
